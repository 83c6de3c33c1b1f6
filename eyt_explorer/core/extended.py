"""Extended tableaux: dots, spinon numbers, and the paper's sum for m."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from math import pi
from typing import TYPE_CHECKING

from ..limits import lists
from ..maths import placement, spinons
from ..maths.haldane_shastry import dispersion
from ..maths.placement import Column
from ..maths.spinons import half
from ..reading import scalars
from ..reading.chains import read_n_for, require_fundamental
from ..wording.numerals import brief
from .steps import Step, steps_of

if TYPE_CHECKING:
    from .tableau import Tableau

RULES = ("boxes", "slide")


@dataclass(frozen=True, repr=False)
class ExtendedTableau:
    """A tableau spread over n rows so that each column is in sequence; from `Tableau.extend`.

    Every empty cell is a dot, which is a spinon.

    >>> from eyt_explorer import Tableau
    >>> e = Tableau("123/4").extend(n=2)
    >>> print(e)
    1 2 3
    • • 4
    >>> [str(a) for a in e.spinon_numbers], e.m
    (['1', '2'], 1)
    """

    tableau: Tableau
    n: int
    columns: tuple[Column, ...]
    rule: str = field(default="boxes", compare=False)

    @cached_property
    def N(self) -> int:
        """The number of sites."""
        return self.tableau.N

    @cached_property
    def sigma(self) -> int:
        """The number of boxes on a site."""
        return self.tableau.sigma

    @property
    def dots(self) -> int:
        """The number of empty cells, which is the number of spinons."""
        return self.n * len(self.columns) - self.sigma * self.N

    @cached_property
    def grid(self) -> tuple[tuple[int | None, ...], ...]:
        """n rows of cells: a label, or None for a dot."""
        lists.grid(self.n * len(self.columns)).require()
        cells: list[list[int | None]] = [[None] * len(self.columns) for _ in range(self.n)]
        for place, column in enumerate(self.columns):
            for box in column:
                cells[box.row - 1][place] = box.label
        return tuple(map(tuple, cells))

    @cached_property
    def column_means(self) -> tuple[Fraction, ...]:
        """The mean label ⟨i⟩ of each column."""
        return tuple(half(spinons.double_mean(column)) for column in self.columns)

    @cached_property
    def spinon_numbers(self) -> tuple[Fraction, ...]:
        """The a_i, column by column and top to bottom: spaced by 1 around the column's mean."""
        lists.spinon_numbers(self.n * len(self.columns)).require()
        return spinons.spinon_numbers(self.columns, self.n)

    @cached_property
    def column_numbers(self) -> tuple[Fraction, ...]:
        """b_c = Σ (a_i − ½) for each column; 0 for a full one."""
        return tuple(half(spinons.double_column_number(c, self.n)) for c in self.columns)

    @property
    def b0(self) -> Fraction:
        """The offset b_0 = −(n − 1) σ N² / 2."""
        return half(spinons.double_offset(self.n, self.sigma, self.N))

    @property
    def m(self) -> int:
        """The momentum number (b_0 + Σ b_c) / n mod N."""
        return spinons.momentum_number(self.columns, self.n, self.sigma, self.N)

    @property
    def spinon_momenta(self) -> tuple[float, ...]:
        """p_i = (2π/n)(a_i − ½)/N for each spinon, in the Haldane–Shastry chain (σ = 1)."""
        return tuple(pi * float(p) for p in self._momenta_over_pi())

    @property
    def energy(self) -> float:
        """The Haldane–Shastry energy (σ = 1): a constant plus ε(p_i) for each spinon."""
        return pi**2 * float(dispersion.energy(self._momenta_over_pi(), self.n, self.N))

    def steps(self) -> tuple[Step, ...]:
        """The construction, one box at a time.

        >>> from eyt_explorer import Tableau
        >>> Tableau("12/34").extend(n=2).steps()[2]
        Step 3: Box 3 lies in a lower row than 2, so it joins the column of 2.
        """
        return self._steps

    @cached_property
    def ambiguous_labels(self) -> tuple[int, ...]:
        """The labels whose boxes would leave more dots if the lowest were placed first."""
        right = placement.links(self.tableau.rows)
        wrong = placement.links(self.tableau.rows, lowest_first=True)
        # Entry 0 counts the links that are made on placing the boxes 2.
        return tuple(index + 2 for index, links in enumerate(right) if wrong[index] < links)

    def lowest_first(self, label: int) -> ExtendedTableau:
        """What comes of placing the boxes `label` in the wrong order, from the lowest row up.

        >>> from eyt_explorer import Tableau
        >>> e = Tableau("112/23/3").extend(n=3)
        >>> e.ambiguous_labels, e.m, e.lowest_first(3).m
        ((3,), 1, 0)
        """
        if scalars.integer(label, "The label", 1) > self.N:
            raise ValueError(f"This tableau's labels end at {self.N}, so it has no {brief(label)}.")
        return replace(self, columns=placement.box_by_box(self.tableau.rows, label))

    @cached_property
    def _steps(self) -> tuple[Step, ...]:
        return steps_of(self)

    def _momenta_over_pi(self) -> list[Fraction]:
        require_fundamental(self.tableau._site)
        return [dispersion.momentum(a, self.n, self.N) for a in self.spinon_numbers]

    def __str__(self) -> str:
        width = len(str(self.N))
        lines = []
        for row in self.grid:
            cells = ["•" if label is None else str(label) for label in row]
            lines.append(" ".join(cell.rjust(width) for cell in cells))
        return "\n".join(lines)

    def __repr__(self) -> str:
        return f"ExtendedTableau('{self.tableau}', n={self.n}, dots={self.dots}, m={self.m})"


def extend(tableau: Tableau, n: int, rule: str) -> ExtendedTableau:
    """Check the arguments of `Tableau.extend`, and apply the rule that they name."""
    rows = tableau.rows
    n = read_n_for(rows, n)
    if scalars.option(rule, "The rule", RULES) == "boxes":
        return ExtendedTableau(tableau, n, placement.box_by_box(rows))
    if tableau.sigma > 1:
        raise ValueError(
            f"The sliding rule needs σ = 1, and this tableau has σ = {tableau.sigma}: with "
            "repeated labels it does not say which boxes line up. Use rule='boxes'."
        )
    return ExtendedTableau(tableau, n, placement.slide(rows), rule)
