"""Counting the multiplets of one sector: in all, at each momentum, and by parity.

Each function estimates the cost first, so that work which is too large is refused at once.
"""

from functools import partial

from ..limits import characters as character_costs
from ..limits import counting as costs
from ..maths.counting.cells import tally_of_cells
from ..maths.counting.mirror import Parities, split
from ..maths.counting.traces import with_fixed_sites
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..wording.names import shape_text
from .tally_methods import CHARACTERS, Method, cost_with_advice, fastest

_SMALLER = "Take a smaller N, n or σ."


def multiplicity(shape: Vector, site: Site) -> int:
    """The number of tableaux."""
    shape, site = site.simpler(shape)
    if len(shape) == 1:
        return 1
    cost, algorithm = costs.multiplicity(shape, site)
    with cost.running() as track:
        return algorithm({shape: 1}, site, 1, track)


def tally(shape: Vector, site: Site, method: Method | None = None) -> list[int]:
    """The number of multiplets at each momentum, by one method or else by the fastest."""
    if method in (None, CHARACTERS):
        shape, site = site.simpler(shape)
    method = method or fastest(shape, site)
    with cost_with_advice(method, shape, site).running() as track:
        return method.run(shape, site, track)


def block_sizes(shape: Vector, site: Site, cell: int = 1) -> list[int]:
    """The tally for an eigensolver. It avoids the tableau rule, so that the solver can test it."""
    work = f"Splitting {shape_text(shape)} into blocks of one momentum"
    CHARACTERS.cost(*site.simpler(shape)).about(work, _SMALLER).require()
    return tally_of_cells(tally(shape, site, CHARACTERS), cell)


def parities(shape: Vector, site: Site, cell: int = 1) -> Parities:
    """The even and odd multiplets at the momenta 0 and π. Only characters can find them."""
    work = f"Splitting {shape_text(shape)} by parity"
    cost = CHARACTERS.cost(shape, site).about(work, _SMALLER)
    cost.require()
    counts = tally_of_cells(tally(shape, site), cell)
    _, algorithm = character_costs.trace(shape, site)
    with cost.running() as track:
        trace = partial(with_fixed_sites, shape, site, 2, algorithm=algorithm, track=track)
        return split(counts, trace, cell)
