"""The levels of the Haldane–Shastry chain as Haldane's motifs, listed by depth-first search.

A standard tableau has a *link* (a descent) at k if box k + 1 lies in a lower row than box k. Its
*motif* is the integer whose bit k is d_k: 1 for a link and 0 for none. All the tableaux of a motif
have the same momentum and energy, so the spectrum needs only the motifs.

In the paper's extended tableau, linked boxes share a column, and a column of h boxes has n − h
*dots*, or spinons. So a motif is also a list of column heights, and it is built column by column.
Its tableaux are counted on the way, by dynamic programming over their shapes.
"""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from .. import spinons
from ..partitions import Vector, trimmed
from ..placement import Box
from ..tableaux import Strip

# The partial tableaux with given column heights, counted by their shape (less its full columns)
# and by the row of their last box.
Fillings = frozenset[tuple[tuple[Vector, int], int]]


class Motif(NamedTuple):
    """A motif with its sums over k, its dots, and the tableaux that have it."""

    bits: int
    major: int  # the major index Σ d_k·k, which is −m modulo N
    binding: int  # Σ d_k·k(N − k), which gives the energy
    dots: int
    fillings: Fillings


def motifs(n: int, N: int, max_dots: int) -> Iterator[Motif]:
    """Every motif with at most `max_dots` dots, built column by column."""
    rows = min(n, N)
    majors = list(accumulate(range(N + 1)))
    bindings = list(accumulate(k * (N - k) for k in range(N + 1)))
    grown: dict[tuple[Fillings, int], Fillings] = {}  # the results of `_with_column`
    known: dict[Fillings, Fillings] = {}  # one copy of each, to save memory and comparisons

    def add(motif: Motif, boxes: int, height: int) -> Motif:
        """The motif of `boxes` boxes, with one more column of this height."""
        key = (motif.fillings, height)
        if key not in grown:
            fillings = _with_column(motif.fillings, height)
            grown[key] = known.setdefault(fillings, fillings)
        last = boxes + height - 1  # the new links are at k = boxes + 1, …, last
        links = (1 << (height - 1)) - 1
        return Motif(
            motif.bits | (links << (boxes + 1)),
            motif.major + majors[last] - majors[boxes],
            motif.binding + bindings[last] - bindings[boxes],
            motif.dots + n - height,
            grown[key],
        )

    empty_shape = (0,) * rows
    one_empty_tableau = ((empty_shape, 0), 1)
    empty = Motif(bits=0, major=0, binding=0, dots=0, fillings=frozenset({one_empty_tableau}))
    full_from = {N: empty}  # for a number of boxes, the sums over k if only full columns follow
    for boxes in range(N - n, -1, -n):
        full_from[boxes] = add(full_from[boxes + n], boxes, n)
    max_dots -= (max_dots + N) % n  # the dots and the N boxes fill whole columns
    stack = [(empty, 0)]
    while stack:
        motif, boxes = stack.pop()
        if boxes == N:
            yield motif
        elif motif.dots == max_dots:  # only full columns can follow
            first, rest = add(motif, boxes, n), full_from[boxes + n]
            yield Motif(
                first.bits | rest.bits,
                first.major + rest.major,
                first.binding + rest.binding,
                first.dots,
                first.fillings,
            )
        else:
            for height in range(1, min(n, N - boxes) + 1):
                fewest_later_dots = (boxes + height - N) % n
                if motif.dots + n - height + fewest_later_dots <= max_dots:
                    stack.append((add(motif, boxes, height), boxes + height))


def shapes(fillings: Fillings, N: int) -> Counter[Vector]:
    """The tableaux of a finished motif by shape, with the full columns put back."""
    counts: Counter[Vector] = Counter()
    for (lengths, _), number in fillings:
        full = (N - sum(lengths)) // len(lengths)
        counts[trimmed(length + full for length in lengths)] += number
    return counts


def spinon_numbers(bits: int, n: int, N: int) -> tuple[Fraction, ...]:
    """The a_i that all the tableaux of the motif `bits` share. Linked boxes form a column."""
    links = f"{bits:0{N}b}"[::-1][1:]  # d_1, …, d_(N−1)
    columns, first = [], 1
    for run in links.split("0"):
        height = len(run) + 1
        if height < n:  # a full column has no dots
            columns.append(tuple(Box(first + depth, 1 + depth) for depth in range(height)))
        first += height
    return spinons.spinon_numbers(columns, n)


def tableaux_with(bits: int, rows: int, N: int) -> Iterator[list[Strip]]:
    """Each tableau of at most `rows` rows that has the motif `bits`.

    A tableau is given as one strip for each box: a 1 in the box's row, and 0 in the others.
    """
    strip_in = [tuple(int(i == row) for i in range(rows)) for row in range(rows)]
    box_rows: list[int] = []
    stack = [(0, strip_in[0], 0)]  # a box's index from 0, the shape up to that box, and its row
    while stack:
        k, lengths, row = stack.pop()
        box_rows[k:] = [row]
        if k + 1 == N:
            yield [strip_in[row] for row in box_rows]
            continue
        link = bool(bits & (1 << (k + 1)))
        for longer, next_row in reversed(list(_next_boxes(lengths, row, link))):
            stack.append((k + 1, longer, next_row))


def _next_boxes(lengths: Vector, last: int, beneath: bool) -> Iterator[tuple[Vector, int]]:
    """Each shape with one more box, and its row: below the row `last` if `beneath`, else not."""
    rows = range(last + 1, len(lengths)) if beneath else range(last + 1)
    for row in rows:
        if row == 0 or lengths[row - 1] > lengths[row]:
            yield (*lengths[:row], lengths[row] + 1, *lengths[row + 1 :]), row


def _with_column(fillings: Fillings, height: int) -> Fillings:
    """The partial tableaux after one more column of `height` linked boxes."""
    counts = dict(fillings)
    for depth in range(height):
        following: Counter[tuple[Vector, int]] = Counter()
        for (lengths, last), number in counts.items():
            for step in _next_boxes(lengths, last, beneath=depth > 0):
                following[step] += number
        counts = following
    return frozenset(
        ((tuple(length - lengths[-1] for length in lengths), last), number)
        for (lengths, last), number in counts.items()
    )
