"""The history of a tableau: the Bethe states of the rings that it grew through.

Taking the last site off a tableau leaves a tableau of a smaller ring. So the Bethe states of the
rings of 1, 2, 3, … sites form a tree, and a tableau is one path from its root.

This module needs numpy, so it is imported on first use.
"""

from ..limits import bethe as costs
from ..maths.sites import Site
from ..maths.tableaux import Rows, up_to_label
from . import bethe
from .bethe import BetheState


def states_on_path(rows: Rows, site: Site, n: int) -> list[BetheState]:
    """The states of a tableau's first 1, 2, …, N sites."""
    last = bethe.of_tableau(rows, site, n)
    N, is_grown = site.chain_length(last.shape), last.vector is not None
    with costs.history(last.shape, N, is_grown).running() as track:
        earlier = [bethe.of_tableau(up_to_label(rows, k), site, n) for k in track(range(1, N))]
    return [*earlier, last]
