"""The `graph` route: carry a vector of counts over m along every edge.

A vector is packed into one Python integer, a slot of fixed width for each m. Adding vectors is
then one addition, and shifting m is a rotation of the bits.
"""

from collections.abc import Iterator

from ...core.graph import BranchingGraph, Edge, Node, branching_graph, entrance, levels
from ...limits import graphs as graph_size
from ...limits.budget import Cost
from .. import rule
from ..partitions import Shape

Table = dict[Node, list[int]]  # for each edge of a node, the vector of the paths that start on it


def cost(shape: Shape, sigma: int, keep_all: bool = False) -> Cost:
    """The cost of a tally, or with `keep_all` of the table that finds a tableau of given m."""
    size, N = graph_size.estimate(shape, sigma), sum(shape) // sigma
    vector = 32 + N * size.bits // 7  # bytes
    steps = size.pairs // 2 + size.edges * (
        1 + min(sigma + 1, size.pairs // size.edges) * vector // 900
    )
    return size.cost.plus(Cost(steps + N, vector * (size.edges if keep_all else 2 * size.widest)))


class Vectors:
    """The vectors of one graph."""

    def __init__(self, graph: BranchingGraph) -> None:
        self._graph = graph
        self._N = graph.N
        self._slot = entrance(graph).child.paths.bit_length()
        self._mask = (1 << self._slot * self._N) - 1

    def tables(self) -> Iterator[Table]:
        """The vectors of each level, from the empty shape to the root."""
        table: Table = {}
        for level in levels(self._graph):
            table = {node: [self.carry(edge, table) for edge in node.edges] for node in level}
            yield table

    def carry(self, edge: Edge, below: Table) -> int:
        """The vector of an edge: the sum of those that follow it, each shifted by its links."""
        k = edge.child.sites
        if k == 0:
            return 1
        by_shift: dict[int, int] = {}
        for following, vector in zip(edge.child.edges, below[edge.child], strict=True):
            shift = rule.shift(k, following.strip, edge.strip) % self._N
            by_shift[shift] = by_shift[shift] + vector if shift in by_shift else vector
        total = by_shift.pop(0, 0)
        for shift, vector in by_shift.items():
            total += vector << shift * self._slot & self._mask
            total += vector >> (self._N - shift) * self._slot
        return total

    def count(self, vector: int, m: int) -> int:
        """The entry of a vector at m."""
        return vector >> m % self._N * self._slot & (1 << self._slot) - 1

    def counts(self, vector: int) -> list[int]:
        """All the entries of a vector."""
        bits = f"{vector:0{self._slot * self._N}b}"
        return [int(bits[end - self._slot : end], 2) for end in range(len(bits), 0, -self._slot)]


def tally(shape: Shape, sigma: int) -> list[int]:
    """The vector that arrives at the root."""
    graph = branching_graph(shape, sigma)
    vectors = Vectors(graph)
    last: Table = {}
    for table in vectors.tables():
        last = table
    return vectors.counts(vectors.carry(entrance(graph), last))
