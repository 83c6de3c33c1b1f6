"""Running the four routes to a tally, on one sector or on a whole chain.

A tally is the number of multiplets at each momentum, and a route is a method of finding it. Each
function here estimates the cost first, so that work which is too large is refused at once.
"""

from collections.abc import Sequence

from ..limits import characters as character_costs
from ..limits import counting as costs
from ..limits.bounds import AnyChain
from ..maths.counting import characters, vectors, walk
from ..maths.counting.mirror import Parities, split
from ..maths.counting.traces import with_fixed_sites
from ..maths.partitions import Vector
from ..maths.sites import Site
from . import whole_chain
from .graphs import graph_of


def multiplicity(shape: Vector, site: Site) -> int:
    """The number of tableaux."""
    shape, site = site.simpler(shape)
    if len(shape) == 1:
        return 1
    cost, way = costs.multiplicity(shape, site)
    with cost.running() as track:
        return way({shape: 1}, site, 1, track)


def tally(shape: Vector, site: Site, method: str | None = None) -> list[int]:
    """The tally by one route, or by the default one, which is nearly always characters."""
    if method in (None, "characters"):
        shape, site = site.simpler(shape)
    method = method or costs.default_method(shape, site)
    with costs.tally(method, shape, site).running() as track:
        if method == "enumerate":
            return walk.tally(graph_of(shape, site), track)
        if method == "graph":
            return vectors.tally(graph_of(shape, site), track)
        if method == "characters":
            _, way = character_costs.trace(shape, site)
            return characters.tally(shape, site, way, track)
        from ..maths.counting import orbits  # here, because it loads numpy

        return orbits.tally(shape, site, track)


def parities(shape: Vector, site: Site) -> Parities:
    """The even and odd multiplets at m = 0 and N/2."""
    counts = tally(shape, site)
    _, way = character_costs.trace(shape, site)
    with costs.tally("characters", shape, site).running() as track:
        return split(counts, lambda fixed: with_fixed_sites(shape, site, 2, fixed, way, track))


def multiplicities(chain: AnyChain) -> Sequence[int]:
    """The multiplicity of each shape."""
    cost, expand = whole_chain.multiplicities(chain)
    with cost.running() as track:
        if not expand:
            return [multiplicity(shape, chain._site) for shape in track(chain.shapes)]
        expansion = characters.expansion(chain.max_rows, chain._site, chain.N, 1, track)
        return [expansion[shape] for shape in chain.shapes]


def tallies(chain: AnyChain, method: str | None) -> list[list[int]]:
    """The tally of each shape."""
    cost, expand = whole_chain.tallies(chain, method)
    with cost.running() as track:
        if expand:
            return characters.tallies(chain.shapes, chain._site, track)
        return [tally(shape, chain._site, method) for shape in track(chain.shapes)]
