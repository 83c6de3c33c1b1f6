"""Bethe states: the exact eigenstate of the integrable ring that each tableau names.

There are two methods, and this file chooses between them. Bethe's equations reach long rings, but
only for the tableaux of spins ½ that `maths/holes.py` describes. Adiabatic growth, in
`growing.py`, works for every tableau of a small sector. Both measure m on the state.

This module needs numpy, so it is imported on first use.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..limits import bethe as costs
from ..limits.budget import Cost
from ..limits.counting import count_tableaux
from ..maths import holes
from ..maths.bethe import NotSolvedError, batches, roots
from ..maths.bethe.growth import Eigenstates
from ..maths.bethe.vectors import bethe_vector
from ..maths.models import INTEGRABLE
from ..maths.partitions import Vector
from ..maths.rounding import clusters, without_noise
from ..maths.sites import BOX
from ..maths.states.eigenspaces import with_standard_phases
from ..maths.states.projectors import is_own_mirror
from ..maths.states.ring import Vectors
from ..reading.models import read_model
from ..solvers.growing import grown
from .energies import Energies, Multiplet
from .shape import Shape
from .tableau import Tableau, deferred

if TYPE_CHECKING:
    from .chain import Chain
    from .sector import Sector

_SAME = 1e-12  # energies that differ by less than this for each site are one level
_EXACT = 1e-7  # the largest residual of a vector that counts as an eigenvector


class _Found(NamedTuple):
    """A Bethe state as either method gives it. Its energy is counted from the ferromagnet's."""

    energy: float
    m: int
    shape: Shape
    tableau: Tableau
    column: Vectors | None = None  # Bethe's equations give no vector


def of_tableau(chain: Chain, t: Tableau) -> Multiplet:
    """The state of one tableau."""
    its_holes = _holes_of(t)
    with solved_or_refused():
        if its_holes is None:
            (states,) = grown([t.shape], t._site)
            place = chain.sector(t.shape).tableaux().index(t)
            found = _column_of(states, place, t)
        else:
            costs.equations(t.shape, 1).require()
            energy, m, _ = batches.levels([its_holes], t.N)[its_holes]
            found = _Found(energy, m, t.shape, t)
    return _multiplet(chain, found, found.energy)


def cost_of_history(t: Tableau) -> Cost:
    """The cost of the states of a tableau's first 1, 2, … sites, once its own state is known."""
    return costs.history(t.shape, t.N, is_grown=_holes_of(t) is None)


def of_sectors(chain: Chain, sectors: Sequence[Sector], max_spinons: int | None) -> Energies:
    """The states of all tableaux of some sectors, or of those with few dots."""
    boxes = chain.sigma * chain.N
    most_dots = chain.n * boxes if max_spinons is None else max_spinons
    counts: dict[Vector, int] = {}  # of the states that come from Bethe's equations
    by_growth = []
    for sector in sectors:
        if chain.n * sector.shape[0] - boxes > most_dots:
            continue  # an extension is at least as wide as its tableau
        count = None
        if (chain.n, chain.sigma) == (2, 1):
            count = holes.count(*_two_rows(sector.shape), most_dots)
        if count is None:
            by_growth.append(sector)
        else:
            counts[sector.shape] = count
    total = costs.all_equations(counts)
    total.require()

    found: list[_Found] = []
    with solved_or_refused():
        if by_growth:
            found += _by_growth(chain, by_growth, max_spinons)
        with total.running() as track:
            for shape in counts:
                states = list(holes.with_few_dots(*_two_rows(shape), most_dots))
                solved = batches.levels(states, chain.N, track)
                for its_holes in states:
                    energy, m, _ = solved[its_holes]
                    t = deferred(holes.rows_of, its_holes, None)
                    found.append(_Found(energy, m, Shape(shape), t))

    multiplets = []
    for level in clusters(found, lambda one: one.energy, _SAME * chain.N):
        for one in _in_order(level):
            multiplets.append(_multiplet(chain, one, level[0].energy))
    return Energies(chain, read_model(INTEGRABLE, chain).J, tuple(multiplets))


def _by_growth(
    chain: Chain, sectors: Sequence[Sector], max_spinons: int | None
) -> Iterator[_Found]:
    all_states = grown([sector.shape for sector in sectors], chain._site)
    for sector, states in zip(sectors, all_states, strict=True):
        for place, t in enumerate(sector.tableaux()):
            if max_spinons is None or t.extend(chain.n).dots <= max_spinons:
                yield _column_of(states, place, t)


def _column_of(states: Eigenstates, place: int, t: Tableau) -> _Found:
    column = states.vectors[:, place]
    return _Found(states.energies[place], states.momenta[place], t.shape, t, column)


def _in_order(level: Sequence[_Found]) -> list[_Found]:
    """Sort states of one energy by m and shape. Rows are slow to make, so they only break ties."""
    if len({(one.m, one.shape) for one in level}) == len(level):
        return sorted(level, key=lambda one: (one.m, one.shape))
    return sorted(level, key=lambda one: (one.m, one.shape, one.tableau.rows))


def _multiplet(chain: Chain, found: _Found, energy: float) -> Multiplet:
    """The public value, with the energy as `J="integrable"` counts it."""
    if chain.sigma == 1:
        energy += chain.N * (1 - 1 / chain.n) / 2  # that of the ferromagnet
    energy = without_noise(bond_share(chain.N) * energy, scale=chain.N)
    find_vector = None if found.column is None else partial(_standard, found.column)
    return Multiplet(energy, found.m, found.shape, find_vector, None, chain, found.tableau)


def bond_share(N: int) -> float:
    """The methods sum over N bonds. But a ring of two sites has one, and a single site has none."""
    return min(1, (N - 1) / 2)


def _holes_of(t: Tableau) -> holes.Holes | None:
    return holes.holes_of(t.rows) if t._site.is_box else None


def _two_rows(shape: Vector) -> tuple[int, int]:
    return shape[0], sum(shape[1:])


@contextmanager
def solved_or_refused() -> Iterator[None]:
    """Turn a failure of the numerics into an error that says so."""
    try:
        yield
    except (NotSolvedError, np.linalg.LinAlgError) as failure:
        raise ValueError(
            f"No Bethe state was found: {failure}. "
            'energies(J="integrable") finds the levels of a short ring, without their tableaux.'
        ) from None


def vector_of(multiplet: Multiplet) -> Vectors:
    """The vector of a state that came from Bethe's equations. Complex roots need growth for it."""
    t = multiplet.tableau
    assert t is not None
    its_holes = _holes_of(t)
    with solved_or_refused():
        if its_holes is None or its_holes.has_string or len(t.shape) == 1:
            (states,) = grown([t.shape], t._site)
            return _standard(states.vectors[:, multiplet.sector.tableaux().index(t)])
        with costs.vector(t.shape, count_tableaux(t.shape, BOX)).running() as track:
            (x,) = roots.solved([its_holes], t.N)
            vector = bethe_vector(x, t.N, track)
        # Terms cancel while the vector is built, so it is checked.
        residual = multiplet.sector.hamiltonian() @ vector - multiplet.energy * vector
        if not np.linalg.norm(residual) < _EXACT:
            raise NotSolvedError("rounding has spoilt its vector")
    return _standard(vector)


def _standard(column: Vectors) -> Vectors:
    """A vector with the usual phase. It is real if that phase makes it so."""
    vector: Vectors = with_standard_phases(column[:, None])[:, 0]
    return vector.real.copy() if abs(vector.imag).max() < 1e-10 else vector


def parity_of(multiplet: Multiplet) -> int | None:
    """A Bethe state's parity. It has none if its mirror image is another tableau's state."""
    sector, m = multiplet.sector, multiplet.m or 0
    if not is_own_mirror(m, sector.chain.N):
        return None
    overlap = np.vdot(multiplet.vector, sector.reflection() @ multiplet.vector).real
    return round(overlap) if abs(overlap) > 1 - _EXACT else None
