"""Checking a student's extension of a tableau move by move, with a hint for each wrong move.

To *extend* a tableau, its boxes slide along their rows until the labels of each column run in
sequence. The empty cells are *dots*, and a *minimal* extension has as few as possible. The student
places the boxes in the order of their labels. Each box either *joins* a column that ends in the
previous label in a higher row, or *opens* a new column.

A move is right if the remaining boxes of its label can still reach the fewest columns. That number
comes from the greedy matching in `maths.placement.pair`.
"""

from __future__ import annotations

from collections import Counter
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

    Rows count from 1, and places among the columns from 0.

    >>> attempt = Attempt(Tableau("13/2"), n=2).open(1, 0).join(2, 0).open(1, 1)
    >>> attempt.next_boxes, attempt.extension.m
    ([], 2)
    """

    tableau: Tableau
    n: int
    columns: tuple[Column, ...] = ()

    @cached_property
    def waiting(self) -> list[Box]:
        """The boxes still to place: by label, and then from the highest row down."""
        boxes: Counter[Box] = Counter()
        for label, rows in enumerate(rows_by_label(self.tableau.rows), 1):
            boxes.update(Box(label, row) for row in rows)
        placed = Counter(box for column in self.columns for box in column)
        return list((boxes - placed).elements())

    @property
    def next_boxes(self) -> list[Box]:
        """The different boxes that may be placed now. There are none at the end."""
        return sorted({box for box in self.waiting if box.label == self.waiting[0].label})

    @property
    def extension(self) -> ExtendedTableau:
        """The completed attempt."""
        return ExtendedTableau(self.tableau, self.n, self.columns)

    def join(self, row: int, place: int) -> Attempt:
        """Put the next box of a row beneath the end of a column."""
        k = self.waiting[0].label
        box = Box(k, row)
        columns = list(self.columns)
        _check_joins(box, columns[place][-1])
        columns[place] += (box,)
        moved = replace(self, columns=tuple(columns))
        if self._keeps_minimal(moved):
            return moved
        if box != self.next_boxes[0]:
            raise WrongMove(
                f"That takes the only {k - 1} that a higher {k} could join, and so costs a column. "
                f"Place the higher {k} first, and give each {k} the highest free {k - 1}."
            )
        raise WrongMove(f"That leaves another {k} with no {k - 1} above it, which costs a column.")

    def open(self, row: int, place: int) -> Attempt:
        """Put the next box of a row into a new column, before the column now at `place`."""
        k = self.waiting[0].label
        left, right = self.columns[:place], self.columns[place:]
        new_column = (Box(k, row),)
        moved = replace(self, columns=(*left, new_column, *right))
        if not self._keeps_minimal(moved):
            raise WrongMove(
                f"A new column adds dots, and there must be as few as possible. "
                f"A {k} joins a column that ends in a {k - 1} in a higher row."
            )
        passed = [box for column in right for box in column if box.row == row]
        smaller = [box.label for box in passed if box.label < k]
        if smaller:
            raise WrongMove(
                f"This {k} does need a new column, but there it would stand left of the "
                f"{max(smaller)} in its row. Boxes slide, and never pass each other."
            )
        return moved

    def right_move(self, row: int) -> tuple[Attempt, str]:
        """The attempt after a right move of the next box of a row, and that move in words."""
        k = self.waiting[0].label
        for place in sorted(range(len(self.columns)), key=lambda p: self.columns[p][-1].row):
            try:
                return self.join(row, place), f"the {k} of row {row} joins column {place + 1}"
            except WrongMove:
                continue
        told = f"the {k} of row {row} has no {k - 1} to join, so it opens a column"
        if k == 1:
            told = "a 1 opens a column"
        # The row of the box k that ends each column, or 0 if it ends in another label.
        placed = [column[-1].row if column[-1].label == k else 0 for column in self.columns]
        try:
            return self.open(row, opening_place(placed, row)), told
        except WrongMove:
            return self.open(row, len(self.columns)), told

    def _keeps_minimal(self, moved: Attempt) -> bool:
        label = self.waiting[0].label
        return moved._fewest_columns(label) == self._fewest_columns(label)

    def _fewest_columns(self, label: int) -> int:
        """The number of columns once the remaining boxes `label` are placed at their best."""
        ends = sorted(c[-1].row for c in self.columns if c[-1].label == label - 1)
        _, unpaired = pair(ends, [box.row for box in self.waiting if box.label == label])
        return len(self.columns) + len(unpaired)


def _check_joins(box: Box, end: Box) -> None:
    """Raise `WrongMove` unless a box may stand beneath the last box of a column."""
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
