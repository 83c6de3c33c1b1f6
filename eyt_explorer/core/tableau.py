"""Tableaux: one for each multiplet."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any

from ..limits.budget import Cost
from ..maths import rule as momentum_rule
from ..maths.cocharge import cocharge
from ..maths.partitions import Shape
from ..maths.rule import Strip
from ..reading.fillings import Rows, read_rows
from ..wording.numerals import brief
from .extended import ExtendedTableau, extend


class Tableau:
    """A filling that holds each of 1…N equally often, with rising columns and no falling row.

    >>> t = Tableau("112/23/3")
    >>> t.rows, t.shape, t.sigma, t.N, t.m
    (((1, 1, 2), (2, 3), (3,)), (3, 2, 1), 2, 3, 1)
    """

    __slots__ = ("_find_strips", "_m", "_path", "_rows")
    _rows: Rows | None
    _m: int | None
    _find_strips: Callable[[Any], Sequence[Strip]]
    _path: Any

    def __init__(self, rows: str | Iterable[Iterable[int]] | Tableau) -> None:
        self._rows = rows.rows if isinstance(rows, Tableau) else read_rows(rows)
        self._m = None

    @property
    def rows(self) -> Rows:
        """The labels, row by row from the top."""
        if self._rows is None:
            self._rows = _filled(self._find_strips(self._path))
        return self._rows

    @property
    def shape(self) -> Shape:
        """The row lengths λ."""
        return Shape(map(len, self.rows))

    @property
    def N(self) -> int:
        """The number of sites, which is the largest label."""
        return max(row[-1] for row in self.rows)

    @property
    def sigma(self) -> int:
        """How often each label occurs."""
        return self.rows[0].count(1)

    @property
    def m(self) -> int:
        """The momentum number, 0…N−1. The momentum is p = 2πm/N, for any n."""
        if self._m is None:
            pairs = enumerate(pairwise(strips_of(self)), 1)
            self._m = sum(momentum_rule.shift(k, *pair) for k, pair in pairs) % self.N
        return self._m

    @property
    def cocharge(self) -> int:
        """The Lascoux–Schützenberger cocharge, found from the reading word alone.

        >>> Tableau("112/23/3").cocharge
        4
        """
        boxes = sum(self.shape)
        Cost(boxes * (1 + self.sigma // 20_000), 150 * boxes).require(
            f"The cocharge of a tableau of {brief(boxes)} boxes", "m is the cocharge modulo N."
        )
        return cocharge(self.rows)

    def extend(self, n: int, rule: str = "boxes") -> ExtendedTableau:
        """The extended tableau for SU(n), built box by box or, for σ = 1, by `rule="slide"`.

        >>> Tableau("12/34").extend(n=2).grid
        ((1, 2, None), (None, 3, 4))
        """
        return extend(self, n, rule)

    def __eq__(self, other: object) -> bool:
        return self.rows == other.rows if isinstance(other, Tableau) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.rows)

    def __reduce__(self) -> tuple[type[Tableau], tuple[Rows]]:
        return Tableau, (self.rows,)

    def __str__(self) -> str:
        between_labels, between_rows = ("", "/") if self.N < 10 else (" ", " / ")
        return between_rows.join(between_labels.join(map(str, row)) for row in self.rows)

    def __repr__(self) -> str:
        return f"Tableau('{self}')"


def strips_of(tableau: Tableau) -> list[Strip]:
    """The strip of each label, from 1 to N."""
    rows, N = tableau.rows, tableau.N
    Cost(N * len(rows) // 4, 16 * N * len(rows)).require(
        f"A tableau with {brief(N)} labels in {brief(len(rows))} rows", "Use cocharge % N for m."
    )
    strips = [[0] * len(rows) for _ in range(N)]
    for row, labels in enumerate(rows):
        for label in labels:
            strips[label - 1][row] += 1
    return list(map(tuple, strips))


def from_strips(strips: Sequence[Strip]) -> Tableau:
    """The tableau whose labels 1…N lie in these strips, which are trusted to make one."""
    tableau = object.__new__(Tableau)
    tableau._rows, tableau._m = _filled(strips), None
    return tableau


def deferred(find_strips: Callable[[Any], Sequence[Strip]], path: Any, m: int) -> Tableau:
    """A tableau made in constant time: `find_strips(path)` waits until its rows are wanted."""
    tableau = object.__new__(Tableau)
    tableau._rows = None
    tableau._m = m
    tableau._find_strips = find_strips
    tableau._path = path
    return tableau


def _filled(strips: Sequence[Strip]) -> Rows:
    if (count := len(strips) * sum(strips[0])) > 10_000:  # small ones are made by the million
        Cost(count // 10, 100 * count).require(
            f"A tableau of {brief(count)} boxes", "tally() and momenta() need no tableau."
        )
    rows: list[list[int]] = [[] for _ in strips[0]]
    for label, strip in enumerate(strips, 1):
        for row, boxes in zip(rows, strip, strict=True):
            if boxes:
                row += [label] * boxes
    return tuple(tuple(row) for row in rows if row)
