"""The history of a tableau: the Bethe states of the rings that it grew through.

Taking the last site off a tableau leaves a tableau of a smaller ring. So the Bethe states of the
rings of 1, 2, 3, … sites form a tree, and a tableau is one path from its root.

This module needs numpy, so it is imported on first use.
"""

from typing import NamedTuple

from . import bethe
from .chain import Chain
from .energies import Energies, Multiplet
from .tableau import Tableau, first_sites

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
    last = t.bethe_state(n)
    with bethe.cost_of_history(t).running() as track:
        path = [first_sites(t, sites).bethe_state(n) for sites in track(range(1, t.N))]
    return History(small_rings(n, t.sigma, t.N), [*path, last])
