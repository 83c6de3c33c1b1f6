"""Reading the rows of a tableau, and checking that they make one."""

import re
from collections import Counter

from ..maths.tableaux import Rows
from ..wording.numerals import counted
from . import scalars
from .shapes import growth


class BoxError(ValueError):
    """A filling is not a tableau because of one box, whose row and column count from 1."""

    def __init__(self, message: str, rows: Rows = (), box: tuple[int, int] = (1, 1)) -> None:
        super().__init__(message)
        self.rows = rows
        self.box = box


def read_rows(value: object) -> Rows:
    """The rows of a tableau, from nested sequences or from text.

    >>> read_rows("112/23/3") == read_rows("[[1, 1, 2], [2, 3], [3]]")
    True
    """
    if isinstance(value, str):
        lines = _text_rows(scalars.tidy(value))
    else:
        lines = [
            [
                scalars.integer(label, _box_name(row, column))
                for column, label in enumerate(scalars.ordered_items(line, "A row", "[1, 2]"), 1)
            ]
            for row, line in enumerate(scalars.ordered_items(value, "A tableau", "[[1], [2]]"), 1)
        ]
    while lines and not lines[-1]:
        lines.pop()
    if not lines:
        raise ValueError("A tableau needs at least one box. Write its rows like 112/23/3.")
    rows = tuple(map(tuple, lines))
    try:
        _check_order(rows)
        _check_labels(rows)
    except BoxError as error:
        run_together = max(max(line, default=0) for line in rows) > max(9, sum(map(len, rows)))
        if not (isinstance(value, str) and run_together):
            raise
        advice = "A slash parts the rows. If any labels are spaced, all must be."
        raise BoxError(f"{error} {advice}", rows, error.box) from None
    return rows


def _box_name(row: int, column: int) -> str:
    return f"The box in row {row}, column {column}"


def _text_rows(text: str) -> list[list[int]]:
    if wrapped := re.fullmatch(r"(?:eyt\.)?Tableau\((.*)\)", text, re.S):
        text = wrapped[1].strip()
    if len(text) > 1 and text[0] == text[-1] and text[0] in "'\"":
        text = text[1:-1].strip()
    if r"\begin{ytableau}" in text:
        items = _latex_items(text)
    elif short := re.fullmatch(r"\\ytableaushort ?\{(.*)\}|\\young ?\((.*)\)", text, re.S):
        cells = (
            re.findall(r"\{[^{}]*\}|\S", line) for line in (short[1] or short[2] or "").split(",")
        )
        items = [[cell.strip("{}") for cell in line] for line in cells]
    elif text.startswith(("[", "(")):
        items = _bracketed_items(text)
    else:
        items = _plain_items(text)
    return [
        [scalars.typed_integer(item, _box_name(row, column)) for column, item in enumerate(line, 1)]
        for row, line in enumerate(items, 1)
    ]


def _plain_items(text: str) -> list[list[str]]:
    lines = [line for line in re.split(r"[/;\n]", text) if line.strip(" ,")]
    items = [scalars.split_items(line, f"Row {row}") for row, line in enumerate(lines, 1)]
    # With no separator in any row, each digit is a label, except in one column of ten or more.
    if all(len(line) == 1 for line in items) and not (len(items) > 9 and items[0] == ["1"]):
        if "0" in text and "9" in text:
            raise ValueError("Put spaces between the labels when they reach 10: 1 2 … 9 10.")
        return [list(line[0]) for line in items]
    return items


def _bracketed_items(text: str) -> list[list[str]]:
    row = r"\[[^][()]*\]|\([^][()]*\)"
    inner = scalars.unbracketed(text)
    for candidate in (inner, text):
        found = re.findall(row, candidate)
        if found and not re.sub(row, "", candidate).strip(", \n"):
            return [scalars.split_items(line[1:-1], f"Row {i}") for i, line in enumerate(found, 1)]
    raise ValueError(
        f"The brackets in {scalars.quoted(text)} do not enclose rows. "
        "Give each row its own pair: [[1, 1, 2], [2, 3], [3]]."
    )


def _latex_items(text: str) -> list[list[str]]:
    body, ended, _ = re.sub(r"%.*", "", text).partition(r"\end{ytableau}")
    if not ended:
        raise ValueError(r"The LaTeX has \begin{ytableau} but no \end{ytableau}.")
    lines = body.partition(r"\begin{ytableau}")[2].split(r"\\")
    cells = [[cell.strip(" \n{}") for cell in line.split("&")] for line in lines if line.strip()]
    return [[cell for cell in line if not cell.startswith(r"\none")] for line in cells]


def _check_order(rows: Rows) -> None:
    fault = growth([len(line) for line in rows])
    for row, line in enumerate(rows, 1):
        above = rows[row - 2] if row > 1 else None
        if above is not None and len(line) > len(above):
            box = (row, len(above) + 1)
            raise BoxError(f"{fault} {_box_name(*box)} has none above it.", rows, box)
        for column, label in enumerate(line, 1):
            if label < 1:
                why = "labels count the sites from 1"
            elif column > 1 and label < line[column - 2]:
                why = f"it follows a {line[column - 2]}, and a row must not decrease"
            elif above is not None and label <= above[column - 1]:
                why = f"it lies beneath a {above[column - 1]}, and a column must increase"
            else:
                continue
            raise BoxError(
                f"{_box_name(row, column)} holds {label}, but {why}.", rows, (row, column)
            )


def _check_labels(rows: Rows) -> None:
    counts = Counter(label for line in rows for label in line)
    for wanted, label in enumerate(sorted(counts), 1):
        if label != wanted:
            why = f"the label {wanted} is missing. Every site from 1 to N must occur"
        elif counts[label] != counts[1]:
            why = (
                f"{label} occurs {counted(counts[label], 'time')} and 1 occurs "
                f"{counted(counts[1], 'time')}. Every label must occur equally often, σ times"
            )
        else:
            continue
        row = next(i for i, line in enumerate(rows, 1) if label in line)
        box = (row, rows[row - 1].index(label) + 1)
        raise BoxError(f"{_box_name(*box)} holds {label}, but {why}.", rows, box)
