"""Parsing the LaTeX of a Young diagram or tableau into rows of cells, by regular expressions.

It knows the packages ytableau, youngtab and young, and the environments array, tabular and matrix.
A *cell* is a label as text, a `DOT`, a `BLANK` box, or "" where there is no box.

`unstyled` first removes what `_STYLE` matches. `picture` then reads what `_PICTURE` matches. A new
styling command goes into the first pattern, and a new kind of picture into the second.
"""

import re

from .scalars import quoted

BLANK = "□"  # a box with no label
DOT = "•"

_GROUP = r"\{[^{}]*\}"
for _ in range(4):  # braces within braces
    _GROUP = rf"\{{(?:[^{{}}]|{_GROUP})*\}}"
_INSIDE = r"(?:(?!\\begin).)*?"
# What only styles a picture, with the arguments that go with it.
_STYLE = re.compile(
    rf"""\\\\(?:\[[^]]{{0,99}}\])?
    | \\def\\[a-z]+(?:\#\d)*{_GROUP}
    | \\multicolumn{_GROUP}{_GROUP}
    | \\(?:ytableausetup|usepackage|cline|raisebox|scalebox|[hv]space|(?:text|cell)?color|label)
        (?:\[[^]]{{0,99}}\])?{_GROUP}
    | \\(?:begin|end)\{{(?:equation|displaymath|align|gather|center)\*?\}}
    | \\(?:(?:math|text)(?:bf|rm|it|sf|tt)|text|boldsymbol|bm|bf|lr|hline|q?quad|left|right|
        centering|noindent|(?:display|text|script|scriptscript)style|tiny|small|[lL]arge)(?![a-z])
    | \\[][(),;:!\ ] | \$ | \*\([^()]*\)""",
    re.X,
)
_PICTURE = re.compile(
    rf"""\\begin\{{(?P<grid>array|tabular)\}}(?:\[.\])?{_GROUP}(?P<table>{_INSIDE})\\end\{{(?P=grid)\}}
    | \\begin\{{(?P<name>ytableau|Young|[a-zA-Z]*matrix)\}}(?P<body>{_INSIDE})\\end\{{(?P=name)\}}
    | \\ytableaushort\s*(?P<short>{_GROUP}) | \\young\s*(?P<young>\([^()]*\))
    | \\ydiagram\s*(?P<diagram>{_GROUP}) | \\yng\s*(?P<yng>\([^()]*\))""",
    re.X | re.S,
)


def unstyled(text: str) -> str:
    r"""The text without comments, dollar signs, colours, fonts and spacing.

    >>> unstyled(r"$\mathbf{10}$ % bold")
    '{10}'
    """
    text = re.sub(r"(?<!\\)%.*", "", text)
    return _STYLE.sub(_without_style, text).strip()


def _without_style(found: re.Match[str]) -> str:
    """A row end stays, without its spacing. Any other match is removed."""
    return r"\\" if found[0].startswith(r"\\") else ""


def picture(text: str) -> list[list[str]] | str:
    """The rows of cells of the one picture in some unstyled LaTeX.

    A command that gives only row lengths, such as ydiagram, returns those as text instead.
    """
    found = list(_PICTURE.finditer(text))
    if len(found) > 1:
        raise ValueError(f"The text holds {len(found)} tableaux or shapes. Give one at a time.")
    if not found:
        if opened := re.search(r"\\begin\{([^{}]{1,20})\}", text):
            raise ValueError(
                f"The LaTeX environment {quoted(opened[1])} is not closed, or is not one of "
                "ytableau, Young, array, tabular and matrix."
            )
        return _cells(text, empty="")
    (one,) = found
    before, after = text[: one.start()], text[one.end() :]
    before = re.sub(r"^[^\s=\d]{1,12}\s*=", "", before)  # a name such as "T =" may come first
    outside = (before + after).strip(" \t\n{}.,;")
    if outside:
        raise ValueError(f"Remove {quoted(outside)}, which is no part of the picture.")
    if lengths := one["diagram"] or one["yng"]:
        return lengths
    if rows := one["short"] or one["young"]:
        cell = rf"\\none(?:\[[^]]{{0,99}}\])?|\\[a-zA-Z]+|{_GROUP}|\S"
        return [[_cell(c, BLANK) for c in re.findall(cell, row)] for row in rows[1:-1].split(",")]
    # An empty entry is a blank box in a tableau's own environment, and no box in a table.
    empty = BLANK if one["name"] in ("ytableau", "Young") else ""
    return _cells(one["table"] or one["body"] or "", empty)


def _cells(body: str, empty: str) -> list[list[str]]:
    """The cells of an environment's body. `empty` is what an empty entry stands for."""
    lines = filter(str.strip, re.split(r"\\\\|\\cr\b", body))
    return [[_cell(cell, empty) for cell in line.split("&")] for line in lines]


def _cell(text: str, empty: str) -> str:
    """A label, a dot, a blank box, or nothing where there is no box."""
    text = text.strip(" \t\n{}")
    if re.match(r"(\\none\s*\[\s*)?\\(bullet|cdot)(?![a-z])", text):
        return DOT
    if text in (r"\none", ":"):
        return ""
    if text == "~" or text.startswith(r"\phantom"):
        return BLANK
    return text or empty
