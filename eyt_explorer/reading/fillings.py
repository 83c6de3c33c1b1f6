"""Parsing and validating a Young tableau that a user gives as text or as nested sequences.

A filling is any rows of labels. It is a tableau if it is semistandard and holds each of 1…N equally
often. If a site has several rows, each box also has a letter for its row in the site, as in 3b. An
error names the box at fault. ``notation.py`` cuts a text into cells, and ``letters.py`` checks the
letters.
"""

import re
from collections import Counter
from itertools import pairwise, zip_longest

from ..limits.lists import site_letters
from ..maths.partitions import trimmed
from ..maths.sites import Site
from ..maths.tableaux import Rows
from ..wording.names import letter_text
from ..wording.numerals import counted
from . import notation, scalars
from .latex import BLANK, DOT
from .letters import Letters, WrongBox, letters_of
from .shapes import growth

LetteredLabel = tuple[int, int | None]  # a label, and its letter from 0 if it has one


class BoxError(ValueError):
    """The rows given to ``Tableau`` are not a tableau, because of one box. It is a ``ValueError``.

    Parameters
    ----------
    message : str
        What is wrong.
    rows : tuple of tuple of int, optional
        The labels as they were read. They are kept as the attribute ``rows``.
    box : tuple of int, optional
        The row and column of the box at fault, counted from 1. They are kept as the attribute
        ``box``.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> try:
    ...     eyt.Tableau("132")
    ... except eyt.BoxError as error:
    ...     print(error.box, error)
    (1, 3) The box in row 1, column 3 holds 2, but it follows a 3, and a row must not decrease.
    """

    def __init__(self, message: str, rows: Rows = (), box: tuple[int, int] = (1, 1)) -> None:
        super().__init__(message)
        self.rows = rows
        self.box = box


def read_tableau(value: object) -> tuple[Rows, Rows | None]:
    """The labels of a tableau, and their letters if its sites have several rows.

    >>> read_tableau("112/23/3") == read_tableau("[[1, 1, 2], [2, 3], [3]]")
    True
    >>> read_tableau("12/12")
    (((1, 2), (1, 2)), ((0, 0), (1, 1)))
    """
    lines = _text_rows(value) if isinstance(value, str) else _sequence_rows(value)
    while lines and not lines[-1]:
        lines.pop()
    if not lines:
        raise ValueError("A tableau needs at least one box. Write its rows like 112/23/3.")
    rows = tuple(tuple(label for label, _ in line) for line in lines)
    given = [[letter for _, letter in line] for line in lines]
    has_later_letter = any(map(any, given))  # a letter other than a
    site_is_tall = len(rows) > 1 and 1 in rows[1]
    if has_later_letter or (site_is_tall and _is_tableau(rows, strict=False)):
        return rows, _lettered(rows, given)
    try:
        _check_order(rows)
        _check_labels(rows)
    except BoxError as error:
        advice = _advice(rows, typed=isinstance(value, str))
        if advice is None:
            raise
        raise BoxError(f"{error} {advice}", rows, error.box) from None
    return rows, None


def _advice(rows: Rows, typed: bool) -> str | None:
    """A hint at the likely mistake behind rows that are no tableau, if there is one."""
    if _is_tableau(rows[::-1]):
        return "The rows seem to be in the French order; here the longest comes first."
    labels = [label for line in rows for label in line]
    if typed and max(labels) > max(9, len(labels)):  # several digits were read as one label
        return "A slash parts the rows. If any labels are spaced, all must be."
    starts_with_one = [line[:1] == (1,) for line in rows]
    if starts_with_one[0] and any(starts_with_one[1:]):
        return "If these are several tableaux, give one at a time."
    return None


def _lettered(rows: Rows, given: Letters) -> Rows:
    """Check a tableau of sites of several rows. Return its letters, with those left out added."""
    _check_order(rows, strict=False)
    _check_labels(rows)
    site = Site.of(trimmed(row.count(1) for row in rows))
    site_letters(sum(map(len, rows)), site, len(rows)).require()
    try:
        return letters_of(rows, given)
    except WrongBox as error:
        row, column = error.box
        content = str(rows[row - 1][column - 1])
        letter = given[row - 1][column - 1]
        if letter is not None:
            content += letter_text(letter)
        message = f"{_box_name(row, column)} holds {content}, but {error.why}."
        raise BoxError(message, rows, (row, column)) from None


def _box(value: object, row: int, column: int, typed: bool = False) -> LetteredLabel:
    """Read the content of one box, such as 3 or "3b". It is `typed` if it was cut from a text."""
    if isinstance(value, str):
        found = re.fullmatch(notation.LETTERED, value)
        if found:
            return int(found[1]), _letter_number(found[2])
    name = _box_name(row, column)
    if typed:
        return scalars.typed_integer(str(value), name), None
    return scalars.integer(value, name), None


def _letter_number(letters: str) -> int:
    """0 for a, 25 for z, 26 for aa, and so on, like the columns of a spreadsheet."""
    number = 0
    for letter in letters.lower():
        number = 26 * number + ord(letter) - ord("a") + 1
    return number - 1


def _box_name(row: int, column: int) -> str:
    return f"The box in row {row}, column {column}"


def _sequence_rows(value: object) -> list[list[LetteredLabel]]:
    """The boxes of a tableau that is given as a sequence of rows."""
    lines = []
    for row, line in enumerate(scalars.ordered_items(value, "A tableau", "[[1], [2]]"), 1):
        items = scalars.ordered_items(line, "A row", "[1, 2]")
        lines.append([_box(item, row, column) for column, item in enumerate(items, 1)])
    return lines


def _text_rows(text: str) -> list[list[LetteredLabel]]:
    """The boxes of a tableau that is given as text. The dots of an extended tableau are dropped."""
    rows = notation.cells(notation.bare(text))
    if any(BLANK in line for line in rows):
        raise ValueError("Every box of a tableau needs a label, and here some have none.")
    grid: list[list[LetteredLabel | None]] = []
    for row, line in enumerate(rows, 1):
        while line and not line[-1]:
            line.pop()
        if "" in line:
            raise ValueError(
                f"Row {row} has a gap in column {line.index('') + 1}. Each row of a tableau starts "
                "at the left edge and is unbroken, so a skew or shifted one has no momentum."
            )
        grid.append(
            [
                None if cell == DOT else _box(cell, row, column, typed=True)
                for column, cell in enumerate(line, 1)
            ]
        )
    if any(None in line for line in grid):
        _check_extension([[box[0] if box else None for box in line] for line in grid])
    return [[label for label in line if label is not None] for line in grid]


def _check_extension(grid: list[list[int | None]]) -> None:
    """Refuse a grid with dots unless each column counts up by one, as in an extended tableau."""
    for place, column in enumerate(zip_longest(*grid), 1):
        labels = [label for label in column if label is not None]
        counts_up = all(lower == upper + 1 for upper, lower in pairwise(labels))
        if not counts_up or (place == 1 and column[0] != 1):
            start = " from a 1 in the corner" if place == 1 else ""
            raise ValueError(
                f"With its dots this would be an extended tableau, but column {place} does not "
                f"count up by one{start}."
            )


def _is_tableau(rows: Rows, strict: bool = True) -> bool:
    try:
        _check_order(rows, strict)
        _check_labels(rows)
    except BoxError:
        return False
    return True


def _check_order(rows: Rows, strict: bool = True) -> None:
    """Check the shape and the order of the labels. Unless `strict`, a column may repeat a label."""
    least_rise = 1 if strict else 0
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
            elif above is not None and label < above[column - 1] + least_rise:
                why = f"it lies beneath a {above[column - 1]}, and a column must increase"
            else:
                continue
            raise BoxError(
                f"{_box_name(row, column)} holds {label}, but {why}.", rows, (row, column)
            )


def _check_labels(rows: Rows) -> None:
    """Check that the labels are 1…N, and that each occurs equally often."""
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
