"""The dynamical structure factor S(q, ω), which neutron scattering measures, as a list of lines.

The Haldane–Shastry ring of spins ½ has a closed form. The Heisenberg ring's lines of two spinons
come from `solvers/two_spinons.py`. Any other ring is diagonalised by `solvers/scattering.py`.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import starmap
from math import gcd
from typing import TYPE_CHECKING, Any, NamedTuple

from ..limits import spectra
from ..limits.budget import TooLargeError
from ..maths import holes
from ..maths.haldane_shastry import neutrons
from ..reading import models
from ..reading.grids import read_grid, read_width
from ..reading.needs import NEUTRONS
from ..wording.numerals import energy_text
from .table import Columns, SequenceTable, json_object
from .tableau import Tableau

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from ..maths.partitions import Vector
    from ..maths.states.sums import WordSum
    from .chain import Chain


class _Numbers(NamedTuple):
    m: int
    omega: float
    weight: float


class Line(_Numbers):
    """One line of a structure factor: a momentum and an energy that a neutron can hand over.

    It is a named tuple of the three attributes below.

    Attributes
    ----------
    m : int
        The momentum transfer is q = 2πm/N.
    omega : float
        The energy transfer ω.
    weight : float
        The squared matrix element. The line's intensity is in proportion to it.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> lines = eyt.Chain(n=2, N=4).structure_factor()
    >>> m, omega, weight = lines[1]
    >>> m, omega, round(weight, 4)
    (2, 1.0, 0.6667)
    """

    # `Holes.full_columns` of its triplet. A plain tuple is quick to make, and pickles hold it.
    _columns: tuple[int, ...] | None = None

    @property
    def _holes(self) -> holes.Holes | None:
        return None if self._columns is None else holes.triplet(*self._columns)

    @property
    def tableau(self) -> Tableau | None:
        """The tableau of the triplet that the neutron makes, or None if it is not known.

        It is known for the lines of two spinons, in the Heisenberg and Haldane–Shastry rings of
        spins ½.
        """
        return None if self._holes is None else Tableau(holes.rows_of(self._holes))


def line_with_tableau(m: int, omega: float, weight: float, columns: tuple[int, ...] | None) -> Line:
    """A line, perhaps of two spinons. Its tableau is made only when it is asked for."""
    line = Line(m, omega, weight)
    line._columns = columns
    return line


@dataclass(frozen=True, repr=False)
class StructureFactor(SequenceTable[Line, "StructureFactor"]):
    """A sequence of lines, by m and then by rising ω.

    `Chain.structure_factor` returns it. It prints as a table, and `draw` plots it. Lines of equal
    m and ω are merged, and weights under 10⁻¹⁴ are left out. Its columns are ``m``, ``omega`` and
    ``weight``.

    Attributes
    ----------
    chain : Chain
        The chain that scatters.
    J : tuple of float, str or None
        The coupling at each distance round the ring, or ``"integrable"`` for that model with σ > 1.
        It is None for a model given as ``H``.
    lanczos_steps : int or None
        It is None if every line is exact. Otherwise the Lanczos method took so many steps at each
        q. The strong low lines and the sums are then exact, but each high line merges many states.
    max_spinons : int or None
        It is 2 if only the lines of two spinons were asked for.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> print(eyt.Chain(n=2, N=4).structure_factor())
    m         omega        weight
    1  2.0000000000  0.1666666667
    2  1.0000000000  0.6666666667
    3  2.0000000000  0.1666666667
    """

    chain: Chain
    J: tuple[float, ...] | str | None
    _lines: tuple[Line, ...]
    lanczos_steps: int | None = None
    _doubt: str = ""  # why the lowest singlet may not be the ground state
    max_spinons: int | None = None

    @property
    def share(self) -> float:
        """The part of the total weight N·C/(n² − 1) that these lines hold, from 0 to 1."""
        chain = self.chain
        total = chain.N * chain._site.casimir(chain.n) / (chain.n**2 - 1)
        return round(sum(line.weight for line in self) / total, 10)

    def broadened(self, omegas: Iterable[float], width: float) -> NDArray[Any]:
        """Compute S(q, ω) on a grid, with a Gaussian in place of each line.

        Parameters
        ----------
        omegas : sequence of float
            The energy transfers ω: at least two, in rising order.
        width : float
            The standard deviation of the Gaussians. Their full width at half maximum is 2.355 times
            as large.

        Returns
        -------
        numpy.ndarray
            The intensity per unit of ω, with a row for each m and a column for each ω. A row's
            integral over ω is the sum of the weights at that m, less what falls outside the grid.
            `draw` shows the array as a heat map.

        Raises
        ------
        ValueError
            If the width is not finite and above 0, or if the grid is not finite and rising.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Notes
        -----
        A grid with a step larger than `width` could miss a line. Each line's values are then scaled
        to keep its weight, so that the result is more like a histogram.

        Examples
        --------
        >>> import numpy as np
        >>> import eyt_explorer as eyt
        >>> lines = eyt.Chain(n=2, N=4).structure_factor()
        >>> S = lines.broadened(np.linspace(0, 3, 301), width=0.1)
        >>> S.shape, (0.01 * S.sum(axis=1)).round(4).tolist()
        ((4, 301), [0.0, 0.1667, 0.6667, 0.1667])
        """
        from .broadened import Broadened, Source

        grid, width = read_grid(omegas), read_width(width)
        with spectra.broadening(len(self), self.chain.N, len(grid)).running():
            return Broadened.of(Source(self, grid, width))

    @property
    def _items(self) -> tuple[Line, ...]:
        return self._lines

    def _sliced(self, items: tuple[Line, ...]) -> StructureFactor:
        return replace(self, _lines=items)

    def _columns(self) -> Columns:
        return {name: [getattr(line, name) for line in self] for name in Line._fields}

    def _json(self) -> str:
        fields = {"J": self.J, "lanczos_steps": self.lanczos_steps, "lines": self.records()}
        limit = {"max_spinons": self.max_spinons, "share": self.share}
        return json_object(self.chain, fields if self.max_spinons is None else fields | limit)

    def _printed_rows(self) -> list[list[str]]:
        scale = max((line.omega for line in self), default=0)
        rows = [[str(x.m), energy_text(x.omega, 10, scale), f"{x.weight:.10f}"] for x in self]
        return [list(Line._fields), *rows]

    def __str__(self) -> str:
        table, note = super().__str__(), caveat(self)
        return f"{table}\n{note}" if note else table

    def __repr__(self) -> str:
        steps = f", lanczos_steps={self.lanczos_steps}" if self.lanczos_steps else ""
        share = f", share={self.share:.4f}" if self.max_spinons else ""
        return f"StructureFactor({self.chain!r}, lines={len(self)}{steps}{share})"


def caveat(found: StructureFactor) -> str:
    """What a reader must know before trusting the lines. It is empty for most results."""
    notes = [found._doubt] if found._doubt else []
    if found.lanczos_steps:
        notes.append(
            f"By {found.lanczos_steps} Lanczos steps: the strong low lines and the sums are exact, "
            "and each high line stands for many."
        )
    if found.max_spinons:
        notes.append(f"These lines of two spinons hold {found.share:.1%} of the total weight.")
    return " ".join(notes)


def structure_factor(
    chain: Chain, J: models.Couplings | None, max_spinons: int | None = None, H: Any = None
) -> StructureFactor:
    """Read J or H, and choose between the closed form, Bethe's equations and diagonalisation."""
    NEUTRONS.require(chain._site)
    model, _, _ = models.read_problem(chain, J, H, m=None, lowest=None, cell=1)
    if model.is_operator and not models.is_function(H):
        raise TypeError(
            "A neutron changes the sector, so H must be a function that takes a sector and returns "
            "its operator, such as lambda sector: sector.hamiltonian(J=1)."
        )
    couplings = model.couplings
    if not couplings and chain.N > 1:
        raise ValueError("J is empty, so the ring has no Hamiltonian. Give a coupling, as in J=1.")
    try:
        singlets = chain.sector("singlet")
    except TooLargeError:
        raise
    except ValueError:
        step = chain.n // gcd(chain.n, chain.sigma)
        advice = f"an N that is a multiple of {step}" if chain.N % step else "a longer ring"
        raise ValueError(
            "The structure factor starts from the lowest singlet, and this ring has no singlet. "
            f"Choose {advice}."
        ) from None
    is_heisenberg = model.is_spin_half_antiferromagnet
    has_closed_form = model.has_spins_half and model.is_haldane_shastry
    if max_spinons is not None:
        _require_two_spinons(max_spinons, is_heisenberg or has_closed_form)
    if has_closed_form:
        with spectra.two_spinon_lines(chain.N).running() as track:
            found = track(neutrons.lines(chain.N), chain.N**2 // 8)
            lines = [line_with_tableau(*line) for line in found]
        return StructureFactor(chain, couplings, tuple(lines), max_spinons=max_spinons)

    from ..solvers.scattering import scattered
    from ..solvers.two_spinons import two_spinon_lines, with_triplets
    from .operator import as_sum

    def operator_on(shape: Vector) -> WordSum:
        sector = chain.sector(shape)
        return as_sum(sector, H(sector))

    if max_spinons is not None:
        lines = list(starmap(line_with_tableau, two_spinon_lines(chain.N, float(couplings[0]))))
        return StructureFactor(chain, couplings, tuple(lines), max_spinons=max_spinons)
    numbers, steps, doubt = scattered(
        chain, model, singlets.shape, operator_on if model.is_operator else None
    )
    whole = StructureFactor(chain, model.J, tuple(map(Line._make, numbers)), steps, doubt)
    if is_heisenberg:
        named = with_triplets(whole, chain.N, float(couplings[0]))
        return replace(whole, _lines=tuple(starmap(line_with_tableau, named)))
    return whole


def _require_two_spinons(max_spinons: int, is_solved: bool) -> None:
    if not is_solved:
        raise ValueError(
            "max_spinons needs spins ½, with a positive J between neighbours alone or with "
            "J='haldane-shastry'. Leave it out to diagonalise any other ring."
        )
    if max_spinons != 2:
        raise ValueError(
            f"max_spinons must be 2, not {max_spinons}. A neutron makes at least two spinons, and "
            "the weights of more have no formula here. Leave it out to get every line."
        )
