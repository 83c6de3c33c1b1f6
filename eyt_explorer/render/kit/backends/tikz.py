"""Write a scene (plain geometry) as a TikZ picture, for pdflatex.

Each mark becomes one TikZ command. pdflatex cannot read most of Unicode, so `escape` replaces Greek
letters, mathematical signs and accented letters by commands. A new sign goes into `_MATHS`.
"""

import re
import unicodedata
from string import ascii_letters

from ....limits.budget import TooLargeError
from ..palette import COLOURS, light
from ..scene import Circle, Lines, Mark, Scene, Text, marks

_POINTS = 0.75  # to a pixel
_LARGEST = 16_000  # points; TeX has no longer length

_MATHS = {
    "σ": r"\sigma",
    "λ": r"\lambda",
    "π": r"\pi",
    "ε": r"\varepsilon",
    "ω": r"\omega",
    "Σ": r"\Sigma",
    "−": "-",
    "×": r"\times",
    "⊕": r"\oplus",
    "⊗": r"\otimes",
    "≥": r"\geq",
    "≤": r"\leq",
    "→": r"\to",
    "·": r"\cdot",
    "…": r"\ldots",
    "½": r"\frac{1}{2}",
    "•": r"\bullet",
    "↑": r"\uparrow",
    "↓": r"\downarrow",
    "√": r"\surd",
    "⟨": r"\langle",
    "⟩": r"\rangle",
    "<": "<",
    ">": ">",
    "|": "|",
    "\\": r"\backslash",
}
# Letters that have a command of their own, and the names of those commands.
_LETTERS = "ŁłØøÆæŒœßı"
_LETTER_COMMANDS = ("L", "l", "O", "o", "AE", "ae", "OE", "oe", "ss", "i")
# Unicode's combining accents, and the one-character command of each.
_ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327"
_ACCENT_COMMANDS = "`'^~=u.\"rHvdcc"


def _escapes() -> dict[str, str]:
    """The LaTeX for each character that cannot be written as it is."""
    escapes = {"^": r"\^{}", "~": r"\~{}", "–": "--", "’": "'", "‘": "`"}
    for character in "#$%&_{}":
        escapes[character] = "\\" + character
    for character, maths in _MATHS.items():
        escapes[character] = f"${maths}$"
    for character in "⁰¹²³⁴⁵⁶⁷⁸⁹":
        escapes[character] = "${}^" + unicodedata.normalize("NFKC", character) + "$"
    for character in "₀₁₂₃₄₅₆₇₈₉ᵢ":
        escapes[character] = "${}_" + unicodedata.normalize("NFKC", character) + "$"
    for character, command in zip(_LETTERS, _LETTER_COMMANDS, strict=True):
        escapes[character] = "{\\" + command + "}"
    for accent, command in zip(_ACCENTS, _ACCENT_COMMANDS, strict=True):
        for letter in ascii_letters:
            accented = unicodedata.normalize("NFC", letter + accent)
            if len(accented) == 1:
                escapes[accented] = "{\\" + command + "{" + letter + "}}"
    return escapes


_ESCAPES = _escapes()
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
    side = max(scene.width, scene.height) * _POINTS
    if side > _LARGEST:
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


def _node(text: Text, x: float, y: float) -> str:
    """The TikZ node of a text whose group is at (x, y)."""
    anchor = {"start": "mid west", "middle": "mid", "end": "mid east"}[text.anchor]
    style = f"anchor={anchor}, text=eyt{text.colour}, scale={text.size * _POINTS / 9.5:.2f}"
    font = r"\fontsize{10}{12}\sffamily"
    if text.bold:
        font += r"\bfseries"
    drop = 0.12 * text.size  # TikZ centres on a small letter, and the scene on a digit
    if text.upward:
        style += ", rotate=90"
        where = _at(x + text.x + drop, y + text.y)
    else:
        where = _at(x + text.x, y + text.y + drop)
    return f"\\node[{style}, font={font}] at {where} {{{escape(text.text)}}};"


def _command(mark: Mark, x: float, y: float) -> str:
    """The TikZ command of a mark whose group is at (x, y)."""
    if isinstance(mark, Text):
        return _node(mark, x, y)
    options = [f"fill=eyt{mark.fill}"] if mark.fill else []
    if mark.stroke:
        options += [f"draw=eyt{mark.stroke}", f"line width={mark.weight * _POINTS:.2f}pt"]
    if isinstance(mark, Circle):
        path = f"{_at(x + mark.x, y + mark.y)} circle ({mark.radius * _POINTS:.2f}pt)"
    elif isinstance(mark, Lines):
        polylines = []
        for chain in mark.chains:
            corners = [_at(x + px, y + py) for px, py in chain]
            if mark.fill:
                corners.append("cycle")
            polylines.append(" -- ".join(corners))
        path = "\n  ".join(polylines)
    else:
        if mark.radius:
            options.append(f"rounded corners={mark.radius * _POINTS:g}pt")
        if mark.opacity < 1:
            options.append(f"fill opacity={mark.opacity:.2f}")
        left, top = x + mark.x, y + mark.y
        path = f"{_at(left, top)} rectangle {_at(left + mark.width, top + mark.height)}"
    return f"\\path[{', '.join(options)}] {path};"
