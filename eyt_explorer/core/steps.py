"""``Step``: the placing of one box of an extended tableau, with the reason in words.

The steps are for teaching. They are worked out from the finished extension, which is built in
``maths/placement.py``.
"""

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
    """The placing of one box in the construction of an extended tableau.

    Get the steps from ``ExtendedTableau.steps``. Steps, rows and columns are numbered from 1.

    Attributes
    ----------
    extension : ExtendedTableau
        The finished extension.
    number : int
        The number of this step.
    label : int
        The label of the box.
    row : int
        Its row, which is the same in the tableau and in the extension.
    source : int
        Its column in the tableau.
    column : int
        Its column in the finished extension.
    depth : int
        The number of boxes above it in that column. It is 0 if the box opens the column.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> step = eyt.Tableau("12/34").extend(n=2).steps()[2]
    >>> step.label, step.row, step.source, step.column
    (3, 2, 1, 2)
    >>> step.reason
    'Box 3 lies in a lower row than 2, so it joins the column of 2.'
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
        is_repeated = self.extension.sigma > 1
        if self.number == 1:
            box = "The first 1" if is_repeated else "Box 1"
            return f"{box} opens the first column."
        if is_repeated:
            return self._reason_among_several()
        previous = self.label - 1
        if self.extension.rule == "slide":
            outcome = self._slide_text()
        elif self.depth:
            outcome = f"joins the column of {previous}"
        else:
            outcome = "opens a new column"
        position = "in a lower row" if self.depth else "no lower"
        return f"Box {self.label} lies {position} than {previous}, so it {outcome}."

    def _slide_text(self) -> str:
        """What the sliding rule does with the box."""
        earlier = self.extension.steps()[: self.number - 1]
        same_row = [step for step in earlier if step.row == self.row]
        left_neighbour = same_row[-1].column if same_row else 0
        distance = self.column - left_neighbour - 1
        move = f"slides {counted(distance, 'place')} right to stand" if distance else "stays"
        where = "beneath" if self.depth else "one column right of"
        return f"{move} {where} {self.label - 1}"

    def _reason_among_several(self) -> str:
        """The reason for σ > 1, where several boxes have each label."""
        k = self.label
        if k == 1:
            return "Equal labels never share a column, so the next 1 opens another."
        if self.depth:
            partner = self.extension.columns[self.column - 1][self.depth - 1]
            return (
                f"The {k} of row {self.row} finds a free {k - 1} in row {partner.row}, "
                "higher up, so it joins that column."
            )
        reason = (
            f"The {k} of row {self.row} finds no free {k - 1} in a higher row, so it opens a "
            "new column"
        )
        so_far = self.extension.steps()[: self.number]
        if any(step.column > self.column for step in so_far):
            reason += f", left of the higher {k} to keep its row in order"
        return reason + "."

    @property
    def columns(self) -> tuple[Column, ...]:
        """The columns built so far, this box included. Each is a tuple of ``Box``."""
        heights = Counter(step.column for step in self.extension.steps()[: self.number])
        return tuple(self.extension.columns[c - 1][: heights[c]] for c in sorted(heights))

    def __repr__(self) -> str:
        return f"Step {self.number}: {self.reason}"


def steps_of(extension: ExtendedTableau) -> tuple[Step, ...]:
    """Recover the steps from a finished extension.

    They go by label, and then from the highest row down. Within a row, the boxes that join a column
    come before those that open one.
    """
    order = []
    for column, boxes in enumerate(extension.columns, 1):
        for depth, box in enumerate(boxes):
            opens_column = depth == 0
            order.append((box.label, box.row, opens_column, column, depth))
    order.sort()
    placed_in_row: Counter[int] = Counter()
    steps = []
    for number, (label, row, _, column, depth) in enumerate(order, 1):
        placed_in_row[row] += 1
        steps.append(Step(extension, number, label, row, placed_in_row[row], column, depth))
    return tuple(steps)
