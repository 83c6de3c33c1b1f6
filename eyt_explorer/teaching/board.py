"""A board on which a student slides the boxes of a tableau along their rows, and its judge.

The goal is the extended tableau. Each column must count up by one from top to bottom, and there
must be as few columns as possible. Rows and columns count from 1.

The judge names a fault, and a box to move. That box is not at its *home*, which is its column in
`Tableau.extend`, and nothing is in its way there. So the hints never lead to a dead end.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from ..core.extended import ExtendedTableau
from ..core.tableau import Tableau
from ..maths.placement import Box, Column


class Piece(NamedTuple):
    """One box of the board. Its `position` among the boxes of its row counts from 0."""

    label: int
    row: int
    position: int


class Fault(NamedTuple):
    """Why a board is not solved yet, and the box to move next."""

    reason: str
    piece: Piece


@lru_cache(maxsize=4)  # every move makes a new board of the same tableau
def _homes(t: Tableau, n: int) -> dict[Piece, int]:
    homes = {}
    seen: Counter[int] = Counter()  # the boxes of each row so far
    for place, column in enumerate(t.extend(n).columns, 1):
        for label, row in column:
            homes[Piece(label, row, seen[row])] = place
            seen[row] += 1
    return homes


@dataclass(frozen=True)
class Board:
    """`places` is laid out like the tableau's rows, and holds the column of each box.

    >>> board = Board.of(Tableau("12/34"), n=2)
    >>> board.fault().reason
    'Box 3 stands beneath 1, but a column must count up by one.'
    >>> board.moved(row=2, position=0, column=2).fault() is None
    True
    """

    tableau: Tableau
    n: int
    places: tuple[tuple[int, ...], ...]

    @staticmethod
    def of(t: Tableau, n: int) -> Board:
        """The board before any move."""
        return Board(t, n, tuple(tuple(range(1, length + 1)) for length in t.shape))

    @property
    def homes(self) -> dict[Piece, int]:
        """The column of each box in one solution. Where labels repeat, there may be others."""
        return _homes(self.tableau, self.n)

    @cached_property
    def width(self) -> int:
        """One column more than is needed, so that there is room for a mistake."""
        return max(self.homes.values()) + 1

    def column_of(self, piece: Piece) -> int:
        """Where a box stands now."""
        return self.places[piece.row - 1][piece.position]

    def reach(self, row: int, position: int) -> tuple[int, int]:
        """The first and the last column that the box at a position of its row can go to."""
        places = self.places[row - 1]
        first = places[position - 1] + 1 if position else 1
        return first, self.width - (len(places) - 1 - position)

    def moved(self, row: int, position: int, column: int) -> Board:
        """Move a box as near to a column as it can go. The rest of its row moves with it."""
        first, last = self.reach(row, position)
        places = list(self.places[row - 1])
        change = max(first, min(last, column)) - places[position]
        for later in range(position, len(places)):
            _, edge = self.reach(row, later)
            places[later] = min(edge, places[later] + change)
        return replace(self, places=(*self.places[: row - 1], tuple(places), *self.places[row:]))

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        """The boxes of each column from the top, up to the last column that has any."""
        found: list[list[Box]] = [[] for _ in range(max(map(max, self.places)))]
        for row, (labels, places) in enumerate(zip(self.tableau.rows, self.places, strict=True), 1):
            for label, place in zip(labels, places, strict=True):
                found[place - 1].append(Box(label, row))
        return tuple(map(tuple, found))

    @property
    def extension(self) -> ExtendedTableau:
        """The solved board."""
        return ExtendedTableau(self.tableau, self.n, self.columns)

    def fault(self, near: int | None = None) -> Fault | None:
        """The first thing that is wrong. A clash in the column `near` comes before any other."""
        clashes = self._clashes()
        if clashes:
            place = near if near in clashes else min(clashes)
            return self._clash(place, *clashes[place])
        if not all(self.columns):
            return self._empty_column(self.columns.index(()) + 1)
        made = Counter(upper.label for column in self.columns for upper, _ in pairwise(column))
        for k, possible in enumerate(self.tableau.links, 1):
            if made[k] < possible:
                return self._missing_link(k)
        return None

    def _clashes(self) -> dict[int, tuple[Box, Box]]:
        """For each column that is out of sequence, its highest pair that is."""
        clashes: dict[int, tuple[Box, Box]] = {}
        for place, column in enumerate(self.columns, 1):
            for upper, lower in pairwise(column):
                if lower.label != upper.label + 1:
                    clashes.setdefault(place, (upper, lower))
        return clashes

    def _clash(self, place: int, upper: Box, lower: Box) -> Fault:
        reason = (
            f"Box {lower.label} stands beneath {upper.label}, but a column must count up by one."
        )
        standing = sorted(piece for piece in self.homes if self.column_of(piece) == place)
        # Both may be at home, while the box that belongs between them is missing.
        return Fault(reason, self._to_move(standing + self._belonging_in(place)))

    def _empty_column(self, place: int) -> Fault:
        return Fault(f"Column {place} is empty.", self._to_move(self._belonging_in(place)))

    def _belonging_in(self, place: int) -> list[Piece]:
        """The boxes whose home is this column."""
        return sorted(piece for piece, home in self.homes.items() if home == place)

    def _missing_link(self, k: int) -> Fault:
        piece = self._to_move(sorted(one for one in self.homes if one.label in (k, k + 1)))
        if self.tableau.sigma == 1:
            return Fault(f"Box {k + 1} can stand beneath {k}, which saves a column.", piece)
        reason = f"Every column counts up, but one more {k + 1} can stand beneath a {k}."
        lower_rows = [row for row in self.tableau.rows[1:] if k + 1 in row]
        if len(lower_rows) > 1:
            reason += f" Let the highest {k + 1} take the highest {k}."
        return Fault(reason, piece)

    def _to_move(self, suspects: Sequence[Piece]) -> Piece:
        """The first of these boxes that is not at home.

        If its left neighbour blocks its way home, that neighbour must move first.
        """
        piece = next(one for one in suspects if self.column_of(one) != self.homes[one])
        while self.homes[piece] < self.reach(piece.row, piece.position)[0]:
            position = piece.position - 1
            piece = Piece(self.tableau.rows[piece.row - 1][position], piece.row, position)
        return piece
