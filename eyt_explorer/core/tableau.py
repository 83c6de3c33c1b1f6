"""Tableaux: one for each multiplet."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any

from ..limits import lists
from ..maths import placement, rule
from ..maths.cocharge import cocharge
from ..maths.partitions import trimmed
from ..maths.sites import Site
from ..maths.tableaux import Filling, Rows, spelled, strips_of
from ..reading.chains import read_n_for
from ..reading.fillings import read_tableau
from ..reading.needs import COCHARGE, DOTS, KETS, LINKS
from ..wording.names import letter_text
from .extended import ExtendedTableau, extend
from .shape import Shape
from .state import State, of_tableau


class Tableau:
    """A filling that holds each of 1…N equally often, with rising columns and no falling row.

    If the sites have several rows, each box also has the letter of its row in the site.

    >>> t = Tableau("112/23/3")
    >>> t.rows, t.shape, t.sigma, t.N, t.m
    (((1, 1, 2), (2, 3), (3,)), (3, 2, 1), 2, 3, 1)
    >>> t = Tableau("1a 2a / 1b 3a / 2b 4a / 3b 4b")
    >>> t.site, t.links, t.m
    ((1, 1), (1, 1, 1), 2)
    """

    __slots__ = ("_find_rows", "_letters", "_m", "_path", "_rows")
    _rows: Rows | None  # None until first use, in a tableau made by `deferred`
    _letters: Rows | None  # None for sites of one row
    _m: int | None
    _find_rows: Callable[[Any], Rows]
    _path: Any

    def __init__(self, rows: str | Iterable[Iterable[int | str]] | Tableau) -> None:
        if isinstance(rows, Tableau):
            self._rows, self._letters = rows.rows, rows._letters
        else:
            self._rows, self._letters = read_tableau(rows)
        self._m = None

    @property
    def rows(self) -> Rows:
        """The labels, row by row from the top."""
        if self._rows is None:
            self._rows = self._find_rows(self._path)
        return self._rows

    @property
    def letters(self) -> Rows:
        """For each box, its row in its site, counted from 0."""
        return self._letters or tuple((0,) * len(row) for row in self.rows)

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
        return self._site.boxes if self._letters else self.rows[0].count(1)

    @property
    def site(self) -> Shape:
        """The shape of one site."""
        return Shape(trimmed([row.count(1) for row in self.rows]))

    @property
    def _site(self) -> Site:
        return Site.of(self.site)

    @property
    def links(self) -> tuple[int, ...]:
        """d_k for k = 1…N − 1: how many boxes k + 1 stand beneath a box k in the extension.

        For a site that is a taller rectangle, slide the sites k and k + 1 together. Then d_k is
        the number of boxes below the site's own rows.

        >>> Tableau("112/23/3").links
        (1, 2)
        """
        if not self._letters:
            return tuple(placement.links(self.rows))
        LINKS.require(self._site)
        return tuple(rule.links(*pair) for pair in pairwise(path_of(self)))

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
        COCHARGE.require(self._site)
        return cocharge(self.rows)

    def extend(self, n: int, rule: str = "boxes") -> ExtendedTableau:
        """The extended tableau for SU(n), built box by box or, for σ = 1, by `rule="slide"`.

        >>> Tableau("12/34").extend(n=2).grid
        ((1, 2, None), (None, 3, 4))
        """
        if self._letters:
            DOTS.require(self._site)
        return extend(self, n, rule)

    def state(self, n: int) -> State:
        """The tableau's own state of highest weight: site 2 coupled to site 1, then site 3, and on.

        It is in general no eigenstate of the translation, and so does not have the momentum m.

        >>> Tableau("13/24").state(n=2)
        1/2 |↑↓↑↓⟩ − 1/2 |↑↓↓↑⟩ − 1/2 |↓↑↑↓⟩ + 1/2 |↓↑↓↑⟩
        """
        KETS.require(self._site)
        return of_tableau(self, read_n_for(self.rows, n))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tableau):
            return NotImplemented
        return (self.rows, self._letters) == (other.rows, other._letters)

    def __hash__(self) -> int:
        return hash(self.rows)

    def __reduce__(self) -> tuple[type[Tableau], tuple[Rows | str]]:
        return Tableau, (str(self) if self._letters else self.rows,)

    def __str__(self) -> str:
        if self.N > 9 or self._letters:
            between_labels, between_rows = " ", " / "
        else:
            between_labels, between_rows = "", "/"
        rows = [between_labels.join(map(str, row)) for row in labels_of(self)]
        return between_rows.join(rows)

    def __repr__(self) -> str:
        return f"Tableau('{self}')"


def labels_of(tableau: Tableau) -> Sequence[Sequence[int | str]]:
    """What is written in each box: a number, or a text such as 2b if the sites have letters."""
    if not tableau._letters:
        return tableau.rows
    return [[f"{label}{letter_text(letter)}" for label, letter in row] for row in _boxes(tableau)]


def _boxes(tableau: Tableau) -> list[Iterable[tuple[int, int]]]:
    """Each row as pairs of (label, letter)."""
    rows = zip(tableau.rows, tableau.letters, strict=True)
    return [zip(labels, letters, strict=True) for labels, letters in rows]


def path_of(tableau: Tableau) -> list[Filling]:
    """The tableau as a path in the branching graph: the boxes that each site adds to each row."""
    height = tableau._site.height
    # Number the letters 1a, 1b, …, 2a, 2b, … as 1, 2, …. Each number then fills a horizontal strip.
    numbered = [
        tuple((label - 1) * height + letter + 1 for label, letter in row) for row in _boxes(tableau)
    ]
    strips = strips_of(tuple(numbered))
    return [tuple(strips[start : start + height]) for start in range(0, len(strips), height)]


def from_path(path: Sequence[Filling]) -> Tableau:
    """The inverse of `path_of`. It does not check that the path makes a tableau."""
    first_site = path[0]
    sigma = sum(map(sum, first_site))
    lists.tableau(len(path) * sigma).require()
    rows = tuple(filter(None, spelled(path)))  # without empty rows
    return from_spelled(rows, height=len(first_site))


def from_spelled(rows: Rows, height: int) -> Tableau:
    """The tableau whose `rows` write 1a, 1b, …, 2a, … as 1, 2, …, for sites of `height` rows."""
    tableau = object.__new__(Tableau)
    tableau._rows, tableau._letters, tableau._m = rows, None, None
    if height > 1:
        tableau._rows = tuple(tuple((k - 1) // height + 1 for k in row) for row in rows)
        tableau._letters = tuple(tuple((k - 1) % height for k in row) for row in rows)
    return tableau


def deferred(find_rows: Callable[[Any], Rows], path: Any, m: int) -> Tableau:
    """A tableau made in constant time: `find_rows(path)` waits until its rows are wanted."""
    tableau = object.__new__(Tableau)
    tableau._rows = tableau._letters = None
    tableau._m = m
    tableau._find_rows = find_rows
    tableau._path = path
    return tableau
