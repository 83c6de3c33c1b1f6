"""Checking, or finding, the letters of a tableau whose sites have several rows.

A box such as 3b has the *label* 3, which is its site, and the *letter* b, which says that it comes
from that site's second row. The letters of each site must obey the Littlewood–Richardson rule. A
user may leave out those that the rule forces. So the valid fillings of each site's boxes are
listed, and exactly one must agree with the letters that were written.
"""

from collections import Counter
from collections.abc import Sequence

from ..maths import littlewood_richardson
from ..maths.partitions import Vector, trimmed
from ..maths.tableaux import Filling, Rows
from ..wording.names import letter_text, shape_text

Cell = tuple[int, int]  # row and column, counted from 1
Letters = Sequence[Sequence[int | None]]  # None where a letter is left out


class WrongBox(Exception):
    """A box that no letter fits, or more than one, and the reason in words."""

    def __init__(self, box: Cell, why: str) -> None:
        super().__init__(box, why)
        self.box = box
        self.why = why


def letters_of(rows: Rows, given: Letters) -> Rows:
    """The letter of every box, with 0 for a. Raises `WrongBox` unless exactly one choice fits.

    All labels must occur equally often, and must not fall along a row or down a column.
    """
    site = trimmed(row.count(1) for row in rows)
    boxes: dict[int, list[Cell]] = {}
    for i, row in enumerate(rows, 1):
        for j, label in enumerate(row, 1):
            boxes.setdefault(label, []).append((i, j))
    found: dict[Cell, int] = {}
    inner = (0,) * len(rows)  # the shape before a site, as `outer` is the shape after it
    for label in range(1, len(boxes) + 1):
        added = Counter(i for i, _ in boxes[label])
        outer = tuple(length + added[i] for i, length in enumerate(inner, 1))
        written = {}
        for i, j in boxes[label]:
            letter = given[i - 1][j - 1]
            if letter is not None:
                written[i, j] = letter
        fillings = littlewood_richardson.fillings(outer, site)
        ways = [_placed(filling, inner) for filling, left in fillings if left == inner]
        fitting = [way for way in ways if written.items() <= way.items()]
        if len(fitting) != 1:
            raise WrongBox(*_fault(label, site, boxes[label], written, ways, fitting))
        found.update(fitting[0])
        inner = outer
    return tuple(
        tuple(found[i, j] for j in range(1, len(row) + 1)) for i, row in enumerate(rows, 1)
    )


def _placed(filling: Filling, inner: Vector) -> dict[Cell, int]:
    """The letter in each cell, when a filling is added to the shape `inner`."""
    ends = list(inner)
    placed: dict[Cell, int] = {}
    for letter, strip in enumerate(filling):
        for row, boxes in enumerate(strip):
            placed |= {(row + 1, ends[row] + k + 1): letter for k in range(boxes)}
            ends[row] += boxes
    return placed


def _fault(
    label: int,
    site: Vector,
    boxes: list[Cell],
    written: dict[Cell, int],
    ways: list[dict[Cell, int]],
    fitting: list[dict[Cell, int]],
) -> tuple[Cell, str]:
    """The box to blame, and why, when no filling or several fit the written letters."""
    if not ways:
        return boxes[-1], f"the boxes {label} cannot make a site {shape_text(site)}"
    if fitting:
        box = next(box for box in boxes if len({way[box] for way in fitting}) > 1)
        options = " or ".join(sorted({f"{label}{letter_text(way[box])}" for way in fitting}))
        return box, f"its letter is not forced. Write {options}"
    nearest = max(ways, key=lambda way: len(way.items() & written.items()))
    box = next(box for box, letter in written.items() if nearest[box] != letter)
    return box, (
        f"it must be {label}{letter_text(nearest[box])}. A site {shape_text(site)} has so many "
        "a's, b's and so on. No column holds one of them twice, and no b, with those above it, "
        "outnumbers the a's of the higher rows"
    )
