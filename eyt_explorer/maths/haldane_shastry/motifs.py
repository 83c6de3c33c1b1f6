"""Motifs: the column heights of a σ = 1 extension, which fix its m, energy and spinon count.

A motif is an integer whose bit k is d_k: 1 if the box k+1 stands beneath the box k.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from ..partitions import Vector, trimmed
from ..tableaux import Strip

# The partial tableaux with given column heights, counted by their shape (less its full columns)
# and by the row of their last box.
Fillings = frozenset[tuple[tuple[Vector, int], int]]


class Motif(NamedTuple):
    """A motif with its sums over k, its dots, and the tableaux that have it."""

    bits: int
    major: int  # Σ d_k·k
    binding: int  # Σ d_k·k(N − k)
    dots: int
    fillings: Fillings


def motifs(n: int, N: int, max_dots: int) -> Iterator[Motif]:
    """Every motif with at most `max_dots` dots, built column by column."""
    rows = min(n, N)
    majors = list(accumulate(range(N + 1)))
    bindings = list(accumulate(k * (N - k) for k in range(N + 1)))
    grown: dict[tuple[Fillings, int], Fillings] = {}
    known: dict[Fillings, Fillings] = {}

    def add(motif: Motif, boxes: int, height: int) -> Motif:
        if (key := (motif.fillings, height)) not in grown:
            fillings = _with_column(*key)
            grown[key] = known.setdefault(fillings, fillings)
        last = boxes + height - 1
        return Motif(
            motif.bits | (1 << height - 1) - 1 << boxes + 1,
            motif.major + majors[last] - majors[boxes],
            motif.binding + bindings[last] - bindings[boxes],
            motif.dots + n - height,
            grown[key],
        )

    empty = Motif(0, 0, 0, 0, frozenset({(((0,) * rows, 0), 1)}))
    full_from = {N: empty}  # the sums of nothing but full columns from a box onwards
    for boxes in range(N - n, -1, -n):
        full_from[boxes] = add(full_from[boxes + n], boxes, n)
    max_dots -= (max_dots + N) % n
    stack = [(empty, 0)]
    while stack:
        motif, boxes = stack.pop()
        if boxes == N:
            yield motif
        elif motif.dots == max_dots:
            first, rest = add(motif, boxes, n), full_from[boxes + n]
            yield Motif(
                first.bits | rest.bits,
                first.major + rest.major,
                first.binding + rest.binding,
                first.dots,
                first.fillings,
            )
        else:
            stack += [
                (add(motif, boxes, height), boxes + height)
                for height in range(1, min(n, N - boxes) + 1)
                if motif.dots + n - height + (boxes + height - N) % n <= max_dots
            ]


def shapes(fillings: Fillings, N: int) -> Counter[Vector]:
    """The tableaux of a finished motif by shape, with the full columns put back."""
    counts: Counter[Vector] = Counter()
    for (lengths, _), number in fillings:
        full = (N - sum(lengths)) // len(lengths)
        counts[trimmed(length + full for length in lengths)] += number
    return counts


def tableaux_with(bits: int, rows: int, N: int) -> Iterator[list[Strip]]:
    """The strips of each tableau of at most `rows` rows that has a motif."""
    unit = [tuple(int(i == row) for i in range(rows)) for row in range(rows)]
    word: list[int] = []
    stack = [(0, (1,) + (0,) * (rows - 1), 0)]
    while stack:
        k, lengths, row = stack.pop()
        word[k:] = [row]
        if k + 1 == N:
            yield [unit[row] for row in word]
        else:
            stack += [(k + 1, *step) for step in _next_boxes(lengths, row, bits >> k + 1 & 1)][::-1]


def _next_boxes(lengths: Vector, last: int, beneath: int) -> Iterator[tuple[Vector, int]]:
    """The shape and row after one more box, in a lower row than the last or not."""
    for row in range(last + 1, len(lengths)) if beneath else range(last + 1):
        if row == 0 or lengths[row - 1] > lengths[row]:
            yield (*lengths[:row], lengths[row] + 1, *lengths[row + 1 :]), row


def _with_column(fillings: Fillings, height: int) -> Fillings:
    counts = dict(fillings)
    for depth in range(height):
        following: Counter[tuple[Vector, int]] = Counter()
        for (lengths, last), number in counts.items():
            for step in _next_boxes(lengths, last, depth):
                following[step] += number
        counts = following
    return frozenset(
        ((tuple(length - lengths[-1] for length in lengths), last), number)
        for (lengths, last), number in counts.items()
    )
