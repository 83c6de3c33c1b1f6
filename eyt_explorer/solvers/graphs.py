"""The branching graph of a sector, built within the limits and kept in a cache of recent graphs."""

from ..limits import graphs as graph_costs
from ..limits.cache import SizedCache
from ..maths.graph import Graph, build
from ..maths.partitions import Vector
from ..maths.sites import Site


def _count_edges(graph: Graph) -> int:
    return sum(len(node.edges) for level in graph for node in level)


_CACHED_EDGES = 400_000
_graphs: SizedCache[Graph] = SizedCache(_CACHED_EDGES, _count_edges)


def graph_of(shape: Vector, site: Site) -> Graph:
    """The nodes of a sector's graph, from a cache of recent graphs if it is there."""
    cost = graph_costs.building(shape, site)
    cost.require()  # a refusal must not depend on what is in the cache

    def compute() -> Graph:
        with cost.running() as track:
            return build(shape, site, track)

    return _graphs.get((shape, site), compute)
