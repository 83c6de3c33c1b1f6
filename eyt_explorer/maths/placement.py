"""Building an extended Young tableau: the two rules that arrange a tableau's boxes into columns.

Every box keeps its row, and moves right until the labels of each column are consecutive. A box
k + 1 that ends up beneath a box k is called a link at k. ``slide`` is the original rule, for
tableaux in which each label occurs once (σ = 1). ``box_by_box`` works for any σ.

Rows are counted from 1 at the top, so a higher row has a smaller number.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .partitions import Vector
from .tableaux import Rows, rows_by_label


class Box(NamedTuple):
    """One box of an extended tableau, as found in ``ExtendedTableau.columns``. It is a named tuple.

    Attributes
    ----------
    label : int
        The number in the box, which is its site.
    row : int
        Its row, counted from 1 at the top.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> eyt.Tableau("12/34").extend(n=2).columns[1]
    (Box(label=2, row=1), Box(label=3, row=2))
    """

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
    for label, own_rows in enumerate(rows_by_label(rows), 1):
        row = own_rows[0]
        # Slide on until the column is empty, or ends in the previous label in a higher row.
        column = columns[place[label] + slid[row]]
        while column and not (column[-1].label == label - 1 and column[-1].row < row):
            slid[row] += 1
            column = columns[place[label] + slid[row]]
        column.append(Box(label, row))
    return tuple(tuple(columns[position]) for position in sorted(columns))


def box_by_box(rows: Rows, lowest_first_at: int | None = None) -> tuple[Column, ...]:
    """The rule for any σ: place the boxes 1, then the boxes 2, and so on.

    The boxes k + 1 are taken from the highest row down. Each joins the column of the highest free
    box k, if that lies in a higher row, and otherwise opens a column. The boxes labelled
    `lowest_first_at` are taken in the opposite order, to show what goes wrong.

    >>> [[box.label for box in column] for column in box_by_box(((1, 1, 2), (2, 3), (3,)))]
    [[1, 2, 3], [1], [2, 3]]
    """
    columns: list[list[Box]] = []
    ends: Vector = ()
    for label, own_rows in enumerate(rows_by_label(rows), 1):
        if label == lowest_first_at:
            own_rows = own_rows[::-1]
        start = len(columns) - len(ends)  # `ends` describes the columns from here on
        find = _remembered_moves if len(own_rows) <= 8 else moves
        found, ends = find(label, tuple(own_rows), ends)
        for box, place, opens in found:
            if opens:
                columns.insert(start + place, [box])
            else:
                columns[start + place].append(box)
    return tuple(map(tuple, columns))


def moves(label: int, rows: Vector, ends: Vector) -> tuple[list[Move], Vector]:
    """Place the boxes of one label, which lie in `rows`. Returns their moves and the new `ends`.

    `ends` describes the columns built so far, starting from the leftmost that ends in the previous
    label. Its entry for a column is the row of that last box, or 0 if the column ends in an earlier
    label. The places in the moves count from the same column.
    """
    free = [place for place, end in enumerate(ends) if end]
    free.sort(key=lambda place: ends[place])  # the highest first
    pairs, unpaired = pair([ends[place] for place in free], rows)
    # Among the columns that end in one row, the leftmost takes the lowest box.
    pairs.sort(key=lambda partners: (partners[0], -partners[1]))
    found: list[Move] = []
    new_ends = [0] * len(ends)
    paired_rows = [row for _, row in pairs]
    for place, row in zip(free, paired_rows, strict=False):
        found.append((Box(label, row), place, False))
        new_ends[place] = row
    for row, times in sorted(Counter(unpaired).items()):
        place = opening_place(new_ends, row)
        found += [(Box(label, row), place + k, True) for k in range(times)]
        new_ends[place:place] = [row] * times
    leftmost = next(place for place, end in enumerate(new_ends) if end)
    return found, tuple(new_ends[leftmost:])


_remembered_moves = lru_cache(maxsize=4096)(moves)  # a sector's tableaux meet the same few cases


def pair(ends: Sequence[int], rows: Sequence[int]) -> tuple[list[tuple[int, int]], list[int]]:
    """Pair each box in turn with the highest free box of the previous label, if that lies higher.

    `rows` has the rows of the boxes, and `ends` those of the previous label, in ascending order.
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
    for place, end in enumerate(placed):
        if 0 < end < row:
            return place
    return len(placed)


def links(rows: Rows, lowest_first: bool = False) -> list[int]:
    """d_k for k = 1…N − 1: how many boxes k+1 stand beneath a box k in the extension.

    >>> links(((1, 1, 2), (2, 3), (3,))), links(((1, 1, 2), (2, 3), (3,)), lowest_first=True)
    ([1, 2], [1, 1])
    """
    counts = []
    for earlier, later in pairwise(rows_by_label(rows)):
        pairs, _ = pair(earlier, later[::-1] if lowest_first else later)
        counts.append(len(pairs))
    return counts


def link_places(columns: Sequence[Column]) -> list[int]:
    """The k of every link in some columns, ascending.

    >>> link_places(box_by_box(((1, 1, 2), (2, 3), (3,))))
    [1, 2, 2]
    """
    return sorted(box.label for column in columns for box in column[:-1])
