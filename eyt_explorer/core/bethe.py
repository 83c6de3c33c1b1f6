"""Wrapping the Bethe states of `solvers/bethe.py` in the public classes.

This module needs numpy, so it is imported on first use.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from ..maths.models import INTEGRABLE
from ..maths.partitions import nearly_full
from ..maths.states.projectors import is_own_mirror
from ..maths.states.ring import Vectors
from ..reading.models import read_model
from ..solvers import bethe, bethe_roots
from ..solvers.bethe import BetheState
from .energies import Energies, Multiplet
from .shape import Shape
from .tableau import Tableau, deferred

if TYPE_CHECKING:
    from .chain import Chain
    from .sector import Sector

_FEW_DOTS = 20  # the shapes that allow so many dots are quickly listed, for any n and N


def of_tableau(chain: Chain, t: Tableau) -> Multiplet:
    """The state of one tableau."""
    return as_multiplet(chain, bethe.of_tableau(t.rows, t._site, chain.n))


def of_chain(chain: Chain, max_spinons: int | None) -> Energies:
    """The states of all sectors. A long ring has very many, and few of them allow few dots."""
    if max_spinons is None or max_spinons > _FEW_DOTS:
        return of_sectors(chain, chain.sectors, max_spinons)
    shapes = nearly_full(chain.N * chain.sigma, chain.n, max_spinons)
    return of_sectors(chain, [chain.sector(shape) for shape in shapes], max_spinons)


def of_sectors(chain: Chain, sectors: Sequence[Sector], max_spinons: int | None) -> Energies:
    """The states of all tableaux of some sectors, or of those with few dots."""
    shapes = [sector.shape for sector in sectors]
    states = bethe.of_shapes(shapes, chain._site, chain.n, max_spinons)
    multiplets = tuple(as_multiplet(chain, state) for state in states)
    return Energies(chain, read_model(INTEGRABLE, chain).J, multiplets)


def as_multiplet(chain: Chain, state: BetheState) -> Multiplet:
    """The public value."""
    t = deferred(bethe.rows_of, state.tableau, None)
    find_vector = None if state.vector is None else partial(bethe.with_standard_phase, state.vector)
    return Multiplet(state.energy, state.m, Shape(state.shape), find_vector, None, chain, t)


def vector_of(multiplet: Multiplet) -> Vectors:
    """The vector of a Bethe state, found from its tableau."""
    t = multiplet.tableau
    assert t is not None
    return bethe.vector_of(t.rows, t._site)


def roots_of(multiplet: Multiplet) -> tuple[bethe_roots.Sea, ...]:
    """The roots of a Bethe state, sea by sea."""
    t, chain = multiplet.tableau, multiplet.sector.chain
    assert t is not None and multiplet.m is not None
    if chain.sigma != 1:
        raise ValueError(
            f"Bethe roots are found only for σ = 1, and this state has σ = {chain.sigma}."
        )
    return bethe_roots.of_state(t.rows, chain.n, multiplet.energy, multiplet.m)


def parity_of(multiplet: Multiplet) -> int | None:
    """A Bethe state's parity, if it has one."""
    chain = multiplet.sector.chain
    if not is_own_mirror(multiplet.m or 0, chain.N):
        return None
    assert multiplet.tableau is not None
    seas = bethe.seas_of(multiplet.tableau.rows, chain._site)
    if seas is not None and not seas[0].has_string:
        return bethe.parity_of_roots(multiplet.shape, seas)
    return bethe.parity_of(multiplet.vector, multiplet.shape, chain._site, chain.n)
