"""``ExtendedTableau``: a Young tableau spread out until each column has consecutive labels.

The cells that stay empty are called dots. For σ = 1 each is a spinon. The places of the dots give
the multiplet's momentum and, in the Haldane–Shastry chain, its energy. This is the construction of
Scharfenberger and Greiter. The boxes are placed in ``maths/placement.py``, and the sums over the
dots are in ``maths/spinons.py``.
"""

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
    """A tableau spread over n rows so that the labels of each column are consecutive.

    Get it from ``Tableau.extend``. Every box keeps its row. Every empty cell is a dot, which stands
    for a spinon. Each dot has a spinon number, and their sum gives the momentum number ``m``.

    Attributes
    ----------
    tableau : Tableau
        The tableau that was extended.
    n : int
        The n of SU(n), which is the number of rows.
    columns : tuple of tuple of Box
        The columns from left to right, each with its boxes from the top down.
    rule : {"boxes", "slide"}
        The rule by which it was built.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> extended = eyt.Tableau("123/4").extend(n=2)
    >>> print(extended)
    1 2 3
    • • 4
    >>> [str(a) for a in extended.spinon_numbers], extended.m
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
        """The number of boxes σ of one site."""
        return self.tableau.sigma

    @property
    def dots(self) -> int:
        """The number of empty cells, which is the number of spinons."""
        return self.n * len(self.columns) - self.sigma * self.N

    @cached_property
    def grid(self) -> tuple[tuple[int | None, ...], ...]:
        """The n rows of cells. A cell holds a label, or ``None`` for a dot.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Tableau("12/34").extend(n=2).grid
        ((1, 2, None), (None, 3, 4))
        """
        lists.grid(self.n * len(self.columns)).require()
        cells: list[list[int | None]] = [[None] * len(self.columns) for _ in range(self.n)]
        for place, column in enumerate(self.columns):
            for box in column:
                cells[box.row - 1][place] = box.label
        return tuple(map(tuple, cells))

    @cached_property
    def column_means(self) -> tuple[Fraction, ...]:
        """The mean label ⟨i⟩ of the boxes in each column, as fractions."""
        return tuple(half(spinons.double_mean(column)) for column in self.columns)

    @cached_property
    def spinon_numbers(self) -> tuple[Fraction, ...]:
        """The spinon number a_i of each dot, as fractions, column by column and from the top down.

        The numbers of a column's dots are spaced by 1, and their mean is the column's mean label.
        They are integers or half-integers.
        """
        lists.spinon_numbers(self.n * len(self.columns)).require()
        return spinons.spinon_numbers(self.columns, self.n)

    @cached_property
    def column_numbers(self) -> tuple[Fraction, ...]:
        """The sum b_c = Σ (a_i − ½) over the dots of each column. It is 0 for a full column."""
        return tuple(half(spinons.double_column_number(c, self.n)) for c in self.columns)

    @property
    def b0(self) -> Fraction:
        """The constant b_0 = −(n − 1) σ N² / 2 in the formula for ``m``."""
        return half(spinons.double_offset(self.n, self.sigma, self.N))

    @property
    def m(self) -> int:
        """The momentum number m = (b_0 + Σ b_c) / n mod N. The momentum is p = 2πm/N.

        It equals ``tableau.m``, unless the extension comes from ``lowest_first``.
        """
        return spinons.momentum_number(self.columns, self.n, self.sigma, self.N)

    @property
    def spinon_momenta(self) -> tuple[float, ...]:
        """The momentum p_i = (2π/n)(a_i − ½)/N of each spinon in the Haldane–Shastry chain.

        These are floats. Unless σ = 1, this raises ``ValueError``.
        """
        return tuple(pi * float(p) for p in self._momenta_over_pi())

    @property
    def energy(self) -> float:
        """The multiplet's energy in the Haldane–Shastry chain, as a float.

        It is a constant, plus the dispersion ε(p_i) of each spinon. It is not an energy of the
        Heisenberg ring with neighbours alone; for that, see ``Sector.energies``. Unless σ = 1, this
        raises ``ValueError``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> round(eyt.Tableau("13/24").extend(n=2).energy, 6)
        -2.158976
        """
        return pi**2 * float(dispersion.energy(self._momenta_over_pi(), self.n, self.N))

    def steps(self) -> tuple[Step, ...]:
        """Explain the construction, one box at a time.

        Returns
        -------
        tuple of Step
            One step for each box, by label and then from the highest row down.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Tableau("12/34").extend(n=2).steps()[2]
        Step 3: Box 3 lies in a lower row than 2, so it joins the column of 2.
        """
        return self._steps

    @cached_property
    def ambiguous_labels(self) -> tuple[int, ...]:
        """The labels for which it matters in which order their boxes are placed.

        The rule places equal labels from the highest row down. For these labels, the opposite order
        would leave more dots. ``lowest_first`` shows the result.
        """
        right = placement.links(self.tableau.rows)
        wrong = placement.links(self.tableau.rows, lowest_first=True)
        # Entry 0 counts the links that are made on placing the boxes 2.
        return tuple(index + 2 for index, links in enumerate(right) if wrong[index] < links)

    def lowest_first(self, label: int) -> ExtendedTableau:
        """Show what goes wrong if the boxes of one label are placed from the lowest row up.

        Parameters
        ----------
        label : int
            The label, from 1 to N. The order matters for those in ``ambiguous_labels``.

        Returns
        -------
        ExtendedTableau
            The result of the wrong order. It may have too many dots and the wrong m.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> extended = eyt.Tableau("112/23/3").extend(n=3)
        >>> extended.ambiguous_labels
        (3,)
        >>> extended.m, extended.lowest_first(3).m
        (1, 0)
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
