"""Checking, or finding, the letters of a tableau whose sites have several rows."""

from collections import Counter
from collections.abc import Sequence

from ..maths import littlewood_richardson
from ..maths.partitions import Vector, trimmed
from ..maths.tableaux import Filling, Rows
from ..wording.names import letter_text, shape_text

Cell = tuple[int, int]  # row and column, counted from 1
Letters = Sequence[Sequence[int | None]]  # None where a letter is left out


class WrongBox(Exception):
    """Its arguments are a box, and what is wrong with it."""


def letters_of(rows: Rows, given: Letters) -> Rows:
    """The letter of every box, from 0. The labels are equally many, and never fall."""
    site = trimmed(row.count(1) for row in rows)
    boxes: dict[int, list[Cell]] = {}
    for i, row in enumerate(rows, 1):
        for j, label in enumerate(row, 1):
            boxes.setdefault(label, []).append((i, j))
    found, inner = dict[Cell, int](), (0,) * len(rows)
    for label in range(1, len(boxes) + 1):
        added = Counter(i for i, _ in boxes[label])
        outer = tuple(length + added[i] for i, length in enumerate(inner, 1))
        written = {
            (i, j): letter for i, j in boxes[label] if (letter := given[i - 1][j - 1]) is not None
        }
        fillings = littlewood_richardson.fillings(outer, site)
        ways = [_placed(filling, inner) for filling, left in fillings if left == inner]
        fitting = [way for way in ways if written.items() <= way.items()]
        if len(fitting) != 1:
            raise WrongBox(*_fault(label, site, boxes[label], written, ways, fitting))
        found, inner = found | fitting[0], outer
    return tuple(
        tuple(found[i, j] for j in range(1, len(row) + 1)) for i, row in enumerate(rows, 1)
    )


def _placed(filling: Filling, inner: Vector) -> dict[Cell, int]:
    ends, placed = list(inner), dict[Cell, int]()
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
