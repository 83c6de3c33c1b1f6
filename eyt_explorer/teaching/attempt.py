"""A student's attempt at an extension, judged move by move."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from ..core.extended import ExtendedTableau
from ..core.tableau import Tableau
from ..maths.placement import Box, Column, opening_place, pair
from ..maths.tableaux import rows_by_label


class WrongMove(ValueError):
    """The move leads to no minimal extension. The message is a hint that states the rule."""


@dataclass(frozen=True)
class Attempt:
    """The columns built so far. A move is right if some minimal extension contains it.

    >>> attempt = Attempt(Tableau("13/2"), n=2).place(None).place(0).place(None)
    >>> attempt.next_box, attempt.extension.m
    (None, 2)
    """

    tableau: Tableau
    n: int
    columns: tuple[Column, ...] = ()

    @cached_property
    def waiting(self) -> list[Box]:
        """The boxes still to place: by label, and then from the highest row down."""
        labels = enumerate(rows_by_label(self.tableau.rows), 1)
        boxes = [Box(label, row) for label, rows in labels for row in rows]
        return boxes[sum(map(len, self.columns)) :]

    @property
    def next_box(self) -> Box | None:
        """The box to place now, or None when the extension is complete."""
        return self.waiting[0] if self.waiting else None

    @property
    def extension(self) -> ExtendedTableau:
        """The completed attempt."""
        return ExtendedTableau(self.tableau, self.n, self.columns)

    def place(self, column: int | None) -> Attempt:
        """Put the next box into a column, counted from 0, or with None into a new one."""
        box = self.next_box
        if box is None:
            raise WrongMove("Every box is in place.")
        columns, k = list(self.columns), box.label
        if column is None:
            placed = [c[-1].row if c[-1].label == k else 0 for c in columns]
            columns.insert(opening_place(placed, box.row), (box,))
        else:
            _check_joins(box, columns[column][-1])
            columns[column] += (box,)
        moved = replace(self, columns=tuple(columns))
        if moved._fewest_columns(k) == self._fewest_columns(k):
            return moved
        if column is None:
            raise WrongMove(
                f"A new column adds dots, and there must be as few as possible. "
                f"A {k} joins a column that ends in a {k - 1} in a higher row."
            )
        raise WrongMove(
            f"That leaves another {k} with no {k - 1} above it, which costs a column. "
            f"Give each {k} the highest {k - 1} that has nothing beneath it."
        )

    def _fewest_columns(self, label: int) -> int:
        """The number of columns once the remaining boxes `label` are placed at their best."""
        ends = sorted(c[-1].row for c in self.columns if c[-1].label == label - 1)
        _, unpaired = pair(ends, [box.row for box in self.waiting if box.label == label])
        return len(self.columns) + len(unpaired)


def _check_joins(box: Box, end: Box) -> None:
    k = box.label
    if end.label == k:
        raise WrongMove(f"That column has a {k} already. Equal labels never share a column.")
    if end.label != k - 1:
        raise WrongMove(
            f"That column ends in {end.label}. The labels of a column run in sequence, "
            f"so a {k} can only go beneath a {k - 1}."
        )
    if end.row >= box.row:
        raise WrongMove(
            f"Every box keeps its row, and this {k} lies no lower than that {k - 1}. "
            f"Look for a column that ends in a higher {k - 1}; only if there is none, open one."
        )
