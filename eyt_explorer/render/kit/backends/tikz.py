"""Scenes as TikZ, for pdflatex."""

import re
import unicodedata
from string import ascii_letters

from ....limits.budget import TooLargeError
from ..palette import COLOURS, light
from ..scene import Circle, Lines, Mark, Scene, Text, marks

_POINTS = 0.75  # to a pixel
_LARGEST = 16_000  # points; TeX has no longer length

_MATHS = {
    **{
        "σ": r"\sigma",
        "λ": r"\lambda",
        "π": r"\pi",
        "ε": r"\varepsilon",
        "ω": r"\omega",
        "Σ": r"\Sigma",
    },
    **{"−": "-", "×": r"\times", "⊕": r"\oplus", "⊗": r"\otimes", "≥": r"\geq", "≤": r"\leq"},
    **{"→": r"\to", "·": r"\cdot", "…": r"\ldots", "½": r"\frac{1}{2}", "•": r"\bullet"},
    **{"↑": r"\uparrow", "↓": r"\downarrow", "√": r"\surd"},
    **{"⟨": r"\langle", "⟩": r"\rangle", "<": "<", ">": ">", "|": "|", "\\": r"\backslash"},
    **{c: f"{{}}^{unicodedata.normalize('NFKC', c)}" for c in "⁰¹²³⁴⁵⁶⁷⁸⁹"},
    **{c: f"{{}}_{unicodedata.normalize('NFKC', c)}" for c in "₀₁₂₃₄₅₆₇₈₉ᵢ"},
}
_MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327"
_ESCAPES = {
    **{character: f"${maths}$" for character, maths in _MATHS.items()},
    **{character: "\\" + character for character in "#$%&_{}"},
    **{"^": r"\^{}", "~": r"\~{}", "–": "--", "’": "'", "‘": "`"},
    **{
        c: f"{{\\{name}}}"
        for c, name in zip(
            "ŁłØøÆæŒœßı", ("L", "l", "O", "o", "AE", "ae", "OE", "oe", "ss", "i"), strict=True
        )
    },
    **{
        accented: f"{{\\{command}{{{letter}}}}}"
        for mark, command in zip(_MARKS, "`'^~=u.\"rHvdcc", strict=True)
        for letter in ascii_letters
        if len(accented := unicodedata.normalize("NFC", letter + mark)) == 1
    },
}
_TABLE = str.maketrans(_ESCAPES)


def can_set(character: str) -> bool:
    """Whether `escape` leaves something that LaTeX's own fonts have."""
    return character.isascii() or character in _ESCAPES


def escape(text: str) -> str:
    r"""Text that LaTeX prints as it stands.

    >>> print(escape("λ = 50% & more"))
    $\lambda$ = 50\% \& more
    """
    return re.sub(r"\s+", " ", text).translate(_TABLE)


def tikz(scene: Scene) -> str:
    """A tikzpicture for \\input, which shrinks if it is wider than the line."""
    if (side := max(scene.width, scene.height) * _POINTS) > _LARGEST:
        raise TooLargeError(
            f"A picture of {side:,.0f} points is too large for TeX (limit {_LARGEST:,}). "
            "Save it as SVG or PDF."
        )
    body = "\n".join(_command(*placed) for placed in marks(scene.items))
    colours = "".join(
        f"\\definecolor{{eyt{role}}}{{HTML}}{{{light(role)[1:].upper()}}}\n"
        for role in COLOURS
        if re.search(rf"eyt{role}\b", body)
    )
    return (
        "% needs \\usepackage{tikz}\n"
        "\\noindent\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
        f"\\begin{{tikzpicture}}[x={_POINTS}pt, y=-{_POINTS}pt, line join=round, inner sep=0]\n"
        f"{colours}\\useasboundingbox (0,0) rectangle {_at(scene.width, scene.height)};\n"
        f"{body}\n\\end{{tikzpicture}}}}%\n"
    )


def _at(x: float, y: float) -> str:
    return f"({x:.2f},{y:.2f})"


def _command(mark: Mark, x: float, y: float) -> str:
    if isinstance(mark, Text):
        anchor = {"start": "mid west", "middle": "mid", "end": "mid east"}[mark.anchor]
        font = f"\\sffamily{chr(92) + 'bfseries' if mark.bold else ''}"
        style = f"anchor={anchor}, text=eyt{mark.colour}, scale={mark.size * _POINTS / 9.5:.2f}"
        drop = 0.12 * mark.size  # TikZ centres on a small letter, and the scene on a digit
        where = _at(x + mark.x + drop * mark.upward, y + mark.y + drop * (not mark.upward))
        return (
            f"\\node[{style}{', rotate=90' * mark.upward}, font=\\fontsize{{10}}{{12}}{font}] "
            f"at {where} {{{escape(mark.text)}}};"
        )
    options = [f"fill=eyt{mark.fill}"] if mark.fill else []
    if mark.stroke:
        options += [f"draw=eyt{mark.stroke}", f"line width={mark.weight * _POINTS:.2f}pt"]
    if isinstance(mark, Circle):
        path = f"{_at(x + mark.x, y + mark.y)} circle ({mark.radius * _POINTS:.2f}pt)"
    elif isinstance(mark, Lines):
        path = "\n  ".join(
            " -- ".join([*(_at(x + px, y + py) for px, py in chain), *["cycle"] * bool(mark.fill)])
            for chain in mark.chains
        )
    else:
        options += [f"rounded corners={mark.radius * _POINTS:g}pt"] * bool(mark.radius)
        options += [f"fill opacity={mark.opacity:.2f}"] * (mark.opacity < 1)
        left, top = x + mark.x, y + mark.y
        path = f"{_at(left, top)} rectangle {_at(left + mark.width, top + mark.height)}"
    return f"\\path[{', '.join(options)}] {path};"
