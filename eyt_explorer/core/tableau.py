"""Tableaux: one for each multiplet."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ..limits import lists
from ..maths import placement
from ..maths.cocharge import cocharge
from ..maths.tableaux import Filling, Rows, spelled, strips_of
from ..reading.chains import read_n_for
from ..reading.fillings import read_rows
from .extended import ExtendedTableau, extend
from .shape import Shape
from .state import State, of_tableau


class Tableau:
    """A filling that holds each of 1…N equally often, with rising columns and no falling row.

    >>> t = Tableau("112/23/3")
    >>> t.rows, t.shape, t.sigma, t.N, t.m
    (((1, 1, 2), (2, 3), (3,)), (3, 2, 1), 2, 3, 1)
    """

    __slots__ = ("_find_rows", "_m", "_path", "_rows")
    _rows: Rows | None
    _m: int | None
    _find_rows: Callable[[Any], Rows]
    _path: Any

    def __init__(self, rows: str | Iterable[Iterable[int]] | Tableau) -> None:
        self._rows = rows.rows if isinstance(rows, Tableau) else read_rows(rows)
        self._m = None

    @property
    def rows(self) -> Rows:
        """The labels, row by row from the top."""
        if self._rows is None:
            self._rows = self._find_rows(self._path)
        return self._rows

    @property
    def shape(self) -> Shape:
        """The row lengths λ."""
        return Shape(map(len, self.rows))

    @property
    def N(self) -> int:
        """The number of sites, which is the largest label."""
        return max([row[-1] for row in self.rows])

    @property
    def sigma(self) -> int:
        """How often each label occurs."""
        return self.rows[0].count(1)

    @property
    def site(self) -> Shape:
        """The shape of one site."""
        return Shape((self.sigma,))

    @property
    def links(self) -> tuple[int, ...]:
        """d_k for k = 1…N − 1: how many boxes k + 1 stand beneath a box k in the extension.

        >>> Tableau("112/23/3").links
        (1, 2)
        """
        return tuple(placement.links(self.rows))

    @property
    def m(self) -> int:
        """The momentum number −Σ k·d_k mod N. The momentum is p = 2πm/N, for any n."""
        if self._m is None:
            self._m = -sum(k * d for k, d in enumerate(self.links, 1)) % self.N
        return self._m

    @property
    def cocharge(self) -> int:
        """The Lascoux–Schützenberger cocharge, found from the reading word alone.

        >>> Tableau("112/23/3").cocharge
        4
        """
        return cocharge(self.rows)

    def extend(self, n: int, rule: str = "boxes") -> ExtendedTableau:
        """The extended tableau for SU(n), built box by box or, for σ = 1, by `rule="slide"`.

        >>> Tableau("12/34").extend(n=2).grid
        ((1, 2, None), (None, 3, 4))
        """
        return extend(self, n, rule)

    def state(self, n: int) -> State:
        """The tableau's own state of highest weight: site 2 coupled to site 1, then site 3, and on.

        It is in general no eigenstate of the translation, and so does not have the momentum m.

        >>> Tableau("13/24").state(n=2)
        1/2 |↑↓↑↓⟩ − 1/2 |↑↓↓↑⟩ − 1/2 |↓↑↑↓⟩ + 1/2 |↓↑↓↑⟩
        """
        return of_tableau(self, read_n_for(self.rows, n))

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


def path_of(tableau: Tableau) -> list[Filling]:
    """The filling of each site."""
    return [(strip,) for strip in strips_of(tableau.rows)]


def from_path(path: Sequence[Filling]) -> Tableau:
    """The tableau whose sites have these fillings, which are trusted to make one."""
    lists.tableau(len(path) * sum(map(sum, path[0]))).require()
    tableau = object.__new__(Tableau)
    tableau._rows, tableau._m = tuple(filter(None, spelled(path))), None
    return tableau


def deferred(find_rows: Callable[[Any], Rows], path: Any, m: int) -> Tableau:
    """A tableau made in constant time: `find_rows(path)` waits until its rows are wanted."""
    tableau = object.__new__(Tableau)
    tableau._rows = None
    tableau._m = m
    tableau._find_rows = find_rows
    tableau._path = path
    return tableau
