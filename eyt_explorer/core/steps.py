"""The construction of an extended tableau, one box at a time."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..maths.placement import Column
from ..wording.numerals import counted

if TYPE_CHECKING:
    from .extended import ExtendedTableau


@dataclass(frozen=True, repr=False)
class Step:
    """The placing of one box. Steps, rows and columns are numbered from 1.

    `source` is the box's column in T and `column` its column in the finished extension.
    `depth` counts the boxes above it there.
    """

    extension: ExtendedTableau
    number: int
    label: int
    row: int
    source: int
    column: int
    depth: int

    @property
    def reason(self) -> str:
        """One sentence that says why the box goes where it does."""
        if self.number == 1:
            return f"{'The first' if self.extension.sigma > 1 else 'Box'} 1 opens the first column."
        if self.extension.sigma > 1:
            return self._reason_among_several()
        k, above = self.label, self.label - 1
        if self.extension.rule == "slide":
            before = [s for s in self.extension.steps()[: self.number - 1] if s.row == self.row]
            distance = self.column - (before[-1].column if before else 0) - 1
            move = f"slides {counted(distance, 'place')} right to stand" if distance else "stays"
            outcome = f"{move} {'beneath' if self.depth else 'one column right of'} {above}"
        else:
            outcome = f"joins the column of {above}" if self.depth else "opens a new column"
        return (
            f"Box {k} lies {'in a lower row' if self.depth else 'no lower'} than {above}, "
            f"so it {outcome}."
        )

    def _reason_among_several(self) -> str:
        k = self.label
        if k == 1:
            return "Equal labels never share a column, so the next 1 opens another."
        if self.depth:
            partner = self.extension.columns[self.column - 1][self.depth - 1]
            return (
                f"The {k} of row {self.row} finds a free {k - 1} in row {partner.row}, "
                "higher up, so it joins that column."
            )
        inserted = any(s.column > self.column for s in self.extension.steps()[: self.number])
        return (
            f"The {k} of row {self.row} finds no free {k - 1} in a higher row, so it opens a "
            f"new column{f', left of the higher {k} to keep its row in order' * inserted}."
        )

    @property
    def columns(self) -> tuple[Column, ...]:
        """The columns built so far, this box included."""
        heights = Counter(step.column for step in self.extension.steps()[: self.number])
        return tuple(self.extension.columns[c - 1][: heights[c]] for c in sorted(heights))

    def __repr__(self) -> str:
        return f"Step {self.number}: {self.reason}"


def steps_of(extension: ExtendedTableau) -> tuple[Step, ...]:
    """The steps by label; within a label from the highest row down, paired boxes first."""
    order = sorted(
        (box.label, box.row, depth == 0, column, depth)
        for column, boxes in enumerate(extension.columns, 1)
        for depth, box in enumerate(boxes)
    )
    taken: Counter[int] = Counter()
    steps = []
    for number, (label, row, _, column, depth) in enumerate(order, 1):
        taken[row] += 1
        steps.append(Step(extension, number, label, row, taken[row], column, depth))
    return tuple(steps)
