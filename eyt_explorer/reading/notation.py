"""Parsing the text of a tableau or Young diagram into rows of cells, by regular expressions.

`bare` first strips whatever wraps the rows, such as quotes or a call. `cells` then picks a parser:

- LaTeX goes to `latex.py`;
- boxes drawn with lines, and Markdown tables, go to `_drawn`;
- nested lists and matrices, as other programs print them, go to `_bracketed`;
- typed rows such as 112/23/3, and the cells of a spreadsheet, go to `_typed`.

A *cell* is a label as text, a dot, a blank box, or "" where there is no box. Every step accounts
for all of its text or refuses it. `fillings.py` checks that the cells form a tableau.
"""

import re
from decimal import Decimal

from . import latex, scalars
from .latex import BLANK, DOT

Cells = list[list[str]]
LETTERED = r"(\d{1,30})_?\{?([a-zA-Z]{1,2})\}?"  # a box such as 3b, of a site of several rows

# A constructor, in any program. The rows of a shifted tableau would pass for those of a plain one.
_NAME = r"(?i:(?![\w.`]*shifted)[\w.`]*(?:tableaux?|partition|diagram))"
# A code fence, quotes, a call, an assignment or a final semicolon. One group holds what is inside.
_WRAPPER = re.compile(
    rf"""```[a-zA-Z]*\n(.*)``` | `+([^`]*)`+ | '([^']*)' | "([^"]*)" | [“‘]([^“‘]*)[”’]
    | (?:{_NAME}|(?:np\.|numpy\.)?array)\ ?\((.*?)(?:,\ n=\d+,\ dots=\d+,\ m=\d+)?\)
    | {_NAME}\ ?(?:\[(.*)\]|(\{{.*\}}))
    | (?:Out\[\d+\]|ans|[Tt]|λ|\\?lambda|shape|tableau)\s*[=:]+(.*)
    | (.*[])}}]);""",
    re.X | re.S,
)
_RULES = "".join(map(chr, range(0x2500, 0x2580)))  # the characters of box drawing
_BOLD = re.compile(r"\\(mathbf|textbf|boldsymbol|bm|bf)(?![a-z])|\*\*\d+\*\*|[𝟎-𝟗𝟬-𝟵]")
# pandas holds short rows as floats, and writes the label 1 as 1.0. numpy.savetxt writes 1.000e+00.
_FLOAT = re.compile(r"(?<![\w.])(\d+\.00?|\d(\.\d+)?[eE]\+0\d)(?![\w.])")
_NO_BOX = ("None", "Null", "NaN", "nan", ".", "_")


def bare(text: str) -> str:
    """The text inside any quotes, code fence, call, assignment or LaTeX styling."""
    text = scalars.plain(text)
    if "\\" in text or "$" in text:
        text = latex.unstyled(text)
    for _ in range(8):
        wrapped = _WRAPPER.fullmatch(text.strip())
        if not wrapped:
            break
        text = wrapped[wrapped.lastindex or 0]
    return text


def without_markdown_bold(text: str) -> str:
    """The text with **8** written as 8."""
    return re.sub(r"\*\*(\d+)\*\*", r"\1", text)


def is_bold_number(text: str) -> bool:
    """Whether a text is one number in bold type, perhaps with a bar or a prime."""
    if not _BOLD.search(text):
        return False
    words = re.sub(r"\\[a-z]+|bar|^su\(\d+\)", "", bare(text).lower())
    return re.fullmatch(r"[\W_]*\d+[\W_]*", words) is not None and not _has_picture(text)


def _has_picture(text: str) -> bool:
    return re.search(r"\\(begin|y)", text) is not None


def cells(text: str) -> Cells:
    """The rows of cells in a bare text.

    >>> cells("[1 2; 3]") == cells("1 & 2 \\\\\\\\ 3") == cells("12/3") == [["1", "2"], ["3"]]
    True
    """
    text = _FLOAT.sub(_as_integer, _without_headings(_without_sep_line(text)))
    if "\\" in text or ("&" in text and "\n" not in text.strip()):
        found = latex.picture(text)
        return [[BLANK]] if isinstance(found, str) else found
    if re.search(f"[|{_RULES}]", text):
        return _drawn(text)
    if text.strip().startswith(("[", "(", "{")):
        return _bracketed(text.strip())
    return _typed(text)


def _as_integer(found: re.Match[str]) -> str:
    """The text of a float as that of an integer, if it is whole."""
    number = Decimal(found[0])
    return f"{number:.0f}" if number == number.to_integral_value() else found[0]


def _without_sep_line(text: str) -> str:
    """A table less Excel's first line, such as sep=;, and with commas for the sign it names."""
    declared = re.match(r'\s*"?sep=(.)"?[,;\t]*\n', text, re.IGNORECASE)
    return text[declared.end() :].replace(declared[1], ",") if declared else text


def _without_headings(text: str) -> str:
    """A table less the numbers 0, 1, … that pandas gives its columns, and perhaps its rows.

    No label is 0, so these cannot be boxes.
    """
    heading, *lines = [re.split("[,;\t]", line) for line in text.strip("\n").split("\n")]
    if heading[0] == "" and _counts_from_zero([line[0] for line in lines]):
        heading, lines = heading[1:], [line[1:] for line in lines]
    if _counts_from_zero(heading) and {len(line) for line in lines} == {len(heading)}:
        return "\n".join(map(",".join, lines))
    return text


def _counts_from_zero(texts: list[str]) -> bool:
    return texts == [str(k) for k in range(len(texts))]


def diagram(text: str) -> str | None:
    """The row lengths, as text, if a bare text is a picture of blank boxes."""
    found = latex.picture(text) if "\\" in text else None
    lengths = found if isinstance(found, str) else _lengths_of_blanks(text)
    if lengths is not None and "+" in lengths:  # as in ydiagram, a + marks an indented row
        raise ValueError("This shape is skew: its rows do not all start at the left edge.")
    return lengths


def _lengths_of_blanks(text: str) -> str | None:
    """The row lengths of a picture that has no labels, with + for a row that has a gap."""
    before_latex = text.partition("\\")[0]
    has_letter_or_digit = re.search(r"[^\W_]", before_latex)
    if not text.strip() or has_letter_or_digit:
        return None
    lengths = []
    for row in cells(text):
        marked = " ".join(cell or "+" for cell in row)
        boxes = marked.rstrip("+ ").split()
        if not set(boxes) <= {BLANK, "+", "*", "#", "☐"}:
            return None
        lengths.append("+" if "+" in boxes else str(len(boxes)))
    return ",".join(lengths) if lengths else None


def _drawn(text: str) -> Cells:
    """Boxes drawn with lines, or a Markdown table."""
    lines = [line.rstrip() for line in text.expandtabs().split("\n") if line.strip()]
    rows = [line for line in lines if re.search("[|│┃║]", line) and not re.search("[-─━═]", line)]
    if not rows:  # corners alone, as Sage draws a partition
        found = [[BLANK] * (len(line.strip()) - 1) for line in lines[1:]]
    else:
        found = [_drawn_row(row) for row in rows]
    for line in lines:
        if line not in rows and line.strip(f"{_RULES}+-=:| "):
            raise ValueError(f"Remove {scalars.quoted(line)}, which is no part of the picture.")
    indents = [len(line) - len(line.lstrip()) for line in rows or lines[:-1]]
    margin = min(indents, default=0)
    # An indented row starts with a gap.
    return [
        ["", *row] if indent > margin else row for indent, row in zip(indents, found, strict=True)
    ]


def _drawn_row(line: str) -> list[str]:
    """The cells between vertical lines. An empty one is a blank box, except in a Markdown table."""
    empty = "" if "|" in line else BLANK
    inner = re.sub(r"^\s*[|│┃║]|[|│┃║]$", "", line)
    return [cell.strip() or empty for cell in re.split("[|│┃║]", inner)]


def _bracketed(text: str) -> Cells:
    """Nested lists, as in Python, Sage, GAP and Mathematica; or a matrix, as in MATLAB."""
    row = r"\[[^][(){}]*\]|\([^][(){}]*\)|\{[^][(){}]*\}"
    inner = scalars.unbracketed(text)
    if re.fullmatch(row, text) and re.search(r";|\w *\n", inner):
        return [_items(line) for line in re.split(r"[;\n]", inner) if line.strip()]
    for candidate in (inner, text):
        found = re.findall(row, candidate)
        if found and not re.sub(row, "", candidate).strip(",; \t\n"):
            return [_items(line[1:-1]) for line in found]
    raise ValueError(
        f"The brackets in {scalars.quoted(text)} do not enclose the rows of one tableau. "
        "Give each row its own pair: [[1, 1, 2], [2, 3], [3]]."
    )


def _typed(text: str) -> Cells:
    """Rows parted by slashes, semicolons or line ends; or a table that a spreadsheet saved."""
    if "\n" in text.lstrip() and re.match(r'[\s;]*"?1_?[aA]?"? *;', text):
        text = text.replace(";", ",")  # a CSV file with semicolons between its cells
    if re.search(r"\w\t+\d", text) and not re.search("[,;/]| \t|\t ", text):
        separator = "\t" if re.search(r"\w\t\d", text) else "\t\t"  # between pasted cells
        text = text.replace(separator, ",")
    rows = [_items(line) for line in re.split(r"[/;\n]", text) if line.strip(" \t,")]
    margin = min(map(_leading_gaps, rows), default=0)
    rows = [row[margin:] or [""] for row in rows]  # a table may start in a later column
    if re.search(r"\d_?\{?[aA]", text):  # a letter ends its box, so no space is needed
        return [
            [box for cell in row for box in re.split(r"(?<=[a-zA-Z])(?=\d)", cell)] for row in rows
        ]
    # With no separator in any row, each digit is a label, except in one column of ten or more.
    is_long_column = len(rows) > 9 and rows[0] == ["1"]
    if all(len(row) == 1 for row in rows) and not is_long_column:
        if "0" in text and "9" in text:
            raise ValueError("Put spaces between the labels when they reach 10: 1 2 … 9 10.")
        return [list(row[0]) for row in rows]
    return rows


def _leading_gaps(row: list[str]) -> int:
    for place, cell in enumerate(row):
        if cell:
            return place
    return len(row)


def _items(line: str) -> list[str]:
    """The cells of a row parted by commas or spaces, less the zeros or gaps that pad it."""
    items = []
    for part in line.split(","):
        for word in part.split() or [""]:
            item = word.strip('"')
            if item and item in "·∙●":
                items.append(DOT)
            elif item in _NO_BOX:
                items.append("")
            else:
                items.append(item)
    while len(items) > 1 and items[-1] in ("", "0"):
        items.pop()
    return items
