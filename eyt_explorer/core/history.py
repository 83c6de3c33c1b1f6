"""The public values in a picture of a tableau's history; see `solvers/history.py`.

This module needs numpy, so it is imported on first use.
"""

from typing import NamedTuple

from ..reading.chains import read_n_for
from ..reading.needs import INTEGRABLE_RING
from ..solvers.history import states_on_path
from .bethe import as_multiplet
from .chain import Chain
from .energies import Energies, Multiplet
from .tableau import Tableau

# A picture could not tell more levels of one ring apart.
_MOST_LEVELS = 80


class History(NamedTuple):
    """All states of the small rings, and one tableau's state in each. Both start at N = 1."""

    rings: list[Energies]
    path: list[Multiplet]


def small_rings(n: int, sigma: int, longest: int) -> list[Energies]:
    """The Bethe states of the rings of 1, 2, … sites, for as long as they are few."""
    rings = []
    for N in range(1, longest + 1):
        chain = Chain(n, sigma, N)
        if sum(sector.multiplicity for sector in chain.sectors) > _MOST_LEVELS:
            break
        rings.append(chain.bethe_states())
    return rings


def history(t: Tableau, n: int) -> History:
    """The tree up to the tableau's own ring, and its path."""
    INTEGRABLE_RING.require(t._site)
    n = read_n_for(t.rows, n)
    states = states_on_path(t.rows, t._site, n)
    path = [as_multiplet(Chain(n, t.sigma, N), state) for N, state in enumerate(states, 1)]
    return History(small_rings(n, t.sigma, t.N), path)
