"""LaTeX for shapes and tableaux, reduced to rows of cells."""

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
    return _STYLE.sub(lambda found: r"\\" * found[0].startswith(r"\\"), text).strip()


def picture(text: str) -> list[list[str]] | str:
    """The cells of the one picture in some unstyled LaTeX, or a list of row lengths as text."""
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
    outside = re.sub(r"^[^\s=\d]{1,12}\s*=", "", text[: one.start()]) + text[one.end() :]
    if outside := outside.strip(" \t\n{}.,;"):
        raise ValueError(f"Remove {quoted(outside)}, which is no part of the picture.")
    if lengths := one["diagram"] or one["yng"]:
        return lengths
    if rows := one["short"] or one["young"]:
        cell = rf"\\none(?:\[[^]]{{0,99}}\])?|\\[a-zA-Z]+|{_GROUP}|\S"
        return [[_cell(c, BLANK) for c in re.findall(cell, row)] for row in rows[1:-1].split(",")]
    return _cells(one["table"] or one["body"] or "", BLANK * (one["name"] in ("ytableau", "Young")))


def _cells(body: str, empty: str) -> list[list[str]]:
    lines = filter(str.strip, re.split(r"\\\\|\\cr\b", body))
    return [[_cell(cell, empty) for cell in line.split("&")] for line in lines]


def _cell(text: str, empty: str) -> str:
    """A label, a dot, a blank box, or nothing where there is no box."""
    text = text.strip(" \t\n{}")
    if re.match(r"(\\none\s*\[\s*)?\\(bullet|cdot)(?![a-z])", text):
        return DOT
    if text in (r"\none", ":"):
        return ""
    return BLANK if text == "~" or text.startswith(r"\phantom") else text or empty
