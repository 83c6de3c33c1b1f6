"""The paper's two rules for arranging the boxes of a tableau into columns."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .partitions import Vector
from .tableaux import Rows, rows_by_label


class Box(NamedTuple):
    """A box: its label, and its row counted from 1."""

    label: int
    row: int


Column = tuple[Box, ...]
Move = tuple[Box, int, bool]  # a box, the place of its column, and whether it opens that column


def slide(rows: Rows) -> tuple[Column, ...]:
    """The original rule, for σ = 1: slide rows right until each column is in sequence.

    >>> [[box.label for box in column] for column in slide(((1, 2), (3, 4)))]
    [[1], [2, 3], [4]]
    """
    place = {label: column for labels in rows for column, label in enumerate(labels)}
    slid = [0] * (len(rows) + 1)  # how far the rest of each row has moved
    columns: dict[int, list[Box]] = defaultdict(list)
    for label, (row,) in enumerate(rows_by_label(rows), 1):
        while (column := columns[place[label] + slid[row]]) and not (
            column[-1].label == label - 1 and column[-1].row < row
        ):
            slid[row] += 1
        column.append(Box(label, row))
    return tuple(tuple(columns[position]) for position in sorted(columns))


def box_by_box(rows: Rows, lowest_first_at: int | None = None) -> tuple[Column, ...]:
    """The rule for any σ. The boxes labelled `lowest_first_at` are taken in the wrong order.

    >>> [[box.label for box in column] for column in box_by_box(((1, 1, 2), (2, 3), (3,)))]
    [[1, 2, 3], [1], [2, 3]]
    """
    columns: list[list[Box]] = []
    ends: Vector = ()
    for label, own in enumerate(rows_by_label(rows), 1):
        start = len(columns) - len(ends)
        find = _remembered_moves if len(own) <= 8 else moves
        found, ends = find(label, tuple(own[::-1] if label == lowest_first_at else own), ends)
        for box, place, opens in found:
            if opens:
                columns.insert(start + place, [box])
            else:
                columns[start + place].append(box)
    return tuple(map(tuple, columns))


def moves(label: int, rows: Vector, ends: Vector) -> tuple[list[Move], Vector]:
    """Where the boxes of one label go, which lie in `rows`; and the ends that they leave.

    `ends` has an entry for each column from the leftmost that ends in the label before: the row
    of that box, or 0 for a column that has ended earlier.
    """
    free = sorted((place for place, end in enumerate(ends) if end), key=ends.__getitem__)
    pairs, unpaired = pair([ends[place] for place in free], rows)
    # Among the columns that end in one row, the leftmost takes the lowest box.
    pairs.sort(key=lambda partners: (partners[0], -partners[1]))
    found, after = [], [0] * len(ends)
    for place, (_, row) in zip(free, pairs, strict=False):
        found.append((Box(label, row), place, False))
        after[place] = row
    for row, times in sorted(Counter(unpaired).items()):
        place = opening_place(after, row)
        found += [(Box(label, row), place + k, True) for k in range(times)]
        after[place:place] = [row] * times
    return found, tuple(after[next(place for place, end in enumerate(after) if end) :])


_remembered_moves = lru_cache(maxsize=4096)(moves)  # a sector's tableaux meet the same few cases


def pair(ends: Sequence[int], rows: Sequence[int]) -> tuple[list[tuple[int, int]], list[int]]:
    """Give the box in each of `rows` the highest free end, if that is above it; `ends` ascend.

    Returns the pairs, as (end, row), and the rows of the unpaired boxes.
    """
    pairs: list[tuple[int, int]] = []
    unpaired = []
    for row in rows:
        if len(pairs) < len(ends) and ends[len(pairs)] < row:
            pairs.append((ends[len(pairs)], row))
        else:
            unpaired.append(row)
    return pairs, unpaired


def opening_place(placed: Sequence[int], row: int) -> int:
    """Where an unpaired box opens its column so that every row stays in order.

    That is just left of the leftmost column ending in a higher box of its label, or at the end.
    `placed` has the row of that label in each column, or 0.
    """
    return next((place for place, end in enumerate(placed) if 0 < end < row), len(placed))


def links(rows: Rows, lowest_first: bool = False) -> list[int]:
    """d_k for k = 1…N − 1: how many boxes k+1 stand beneath a box k in the extension.

    >>> links(((1, 1, 2), (2, 3), (3,))), links(((1, 1, 2), (2, 3), (3,)), lowest_first=True)
    ([1, 2], [1, 1])
    """
    return [
        len(pair(upper, lower[::-1] if lowest_first else lower)[0])
        for upper, lower in pairwise(rows_by_label(rows))
    ]


def link_places(columns: Sequence[Column]) -> list[int]:
    """The k of every link in some columns, ascending.

    >>> link_places(box_by_box(((1, 1, 2), (2, 3), (3,))))
    [1, 2, 2]
    """
    return sorted(box.label for column in columns for box in column[:-1])
