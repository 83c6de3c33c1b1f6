"""The paper's two rules for arranging the boxes of a tableau into columns."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ..reading.fillings import Rows


class Box(NamedTuple):
    """A box: its label, and its row counted from 1."""

    label: int
    row: int


Column = tuple[Box, ...]


def boxes_by_label(rows: Rows) -> list[list[Box]]:
    """The boxes 1, the boxes 2, and so on, each from the highest row down."""
    found: dict[int, list[Box]] = defaultdict(list)
    for row, labels in enumerate(rows, 1):
        for label in labels:
            found[label].append(Box(label, row))
    return [found[label] for label in sorted(found)]


def slide(rows: Rows) -> tuple[Column, ...]:
    """The original rule, for σ = 1: slide rows right until each column is in sequence.

    >>> [[box.label for box in column] for column in slide(((1, 2), (3, 4)))]
    [[1], [2, 3], [4]]
    """
    place = {label: column for labels in rows for column, label in enumerate(labels)}
    slid = [0] * (len(rows) + 1)  # how far the rest of each row has moved
    columns: dict[int, list[Box]] = defaultdict(list)
    for (box,) in boxes_by_label(rows):
        while (column := columns[place[box.label] + slid[box.row]]) and not (
            column[-1].label == box.label - 1 and column[-1].row < box.row
        ):
            slid[box.row] += 1
        column.append(box)
    return tuple(tuple(columns[position]) for position in sorted(columns))


def box_by_box(rows: Rows, lowest_first_at: int | None = None) -> tuple[Column, ...]:
    """The rule for any σ. The boxes labelled `lowest_first_at` are taken in the wrong order.

    >>> [[box.label for box in column] for column in box_by_box(((1, 1, 2), (2, 3), (3,)))]
    [[1, 2, 3], [1], [2, 3]]
    """
    finished: list[list[Box]] = []
    columns: list[list[Box]] = []  # from the leftmost one that can still grow
    for boxes in boxes_by_label(rows):
        label = boxes[0].label
        ends = [column for column in columns if column[-1].label == label - 1]
        ends.sort(key=lambda column: column[-1].row)
        guests, unpaired = pair(
            [column[-1].row for column in ends], boxes[::-1] if label == lowest_first_at else boxes
        )
        # Among the columns that end in one row, the leftmost takes the lowest box.
        guests.sort(key=lambda guest: (guest[0], -guest[1].row))
        for column, (_, box) in zip(ends, guests, strict=False):
            column.append(box)
        for box, times in sorted(Counter(unpaired).items()):
            place = opening_place(columns, box)
            columns[place:place] = [[box] for _ in range(times)]
        first_open = next(i for i, column in enumerate(columns) if column[-1].label == label)
        finished += columns[:first_open]
        del columns[:first_open]
    return tuple(map(tuple, finished + columns))


def pair(end_rows: Sequence[int], boxes: Sequence[Box]) -> tuple[list[tuple[int, Box]], list[Box]]:
    """Give each box in turn the highest free end, if that is above it; `end_rows` ascend.

    Returns the paired boxes, each with the row of its partner, and the unpaired ones.
    """
    guests: list[tuple[int, Box]] = []
    unpaired = []
    for box in boxes:
        if len(guests) < len(end_rows) and end_rows[len(guests)] < box.row:
            guests.append((end_rows[len(guests)], box))
        else:
            unpaired.append(box)
    return guests, unpaired


def opening_place(columns: Sequence[Sequence[Box]], box: Box) -> int:
    """Where an unpaired box opens its column so that every row stays in order.

    That is just left of the leftmost column ending in a higher box of its label, or at the end.
    """
    for place, column in enumerate(columns):
        if column[-1].label == box.label and column[-1].row < box.row:
            return place
    return len(columns)


def order_matters(upper: Sequence[Box], lower: Sequence[Box]) -> bool:
    """Whether taking the boxes `lower` from the lowest row up would pair fewer of them."""
    end_rows = [box.row for box in upper]
    return len(pair(end_rows, lower[::-1])[0]) < len(pair(end_rows, lower)[0])
