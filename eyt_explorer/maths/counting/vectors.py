"""The "graph" method: a tally by dynamic programming on the branching graph.

A *tally* counts the tableaux of one shape at each momentum number m. A tableau is a path of the
graph in `graph.py`, and its m is a sum with one term for each two neighbouring edges
(`rule.shift`). So each edge gets a *vector* of N counts: the paths that go down from it, by what
they add to m. It is the sum of the next edges' vectors, each shifted cyclically by that term. This
is a transfer matrix method, and it lists no tableau.

A vector is packed into one Python integer, with a slot of fixed width for each m. Adding vectors is
then one addition, and shifting m is a rotation of the bits.
"""

from collections.abc import Iterator

from .. import rule
from ..graph import Edge, Graph, Node, entrance
from ..tracking import Track, untracked

Table = dict[Node, list[int]]  # for each edge of a node, the vector of the paths that start on it


class PackedCounts:
    """The packed vectors of one graph. A slot is wide enough to count all its paths."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._N = len(graph) - 1
        self._slot = entrance(graph).child.paths.bit_length()
        self._mask = (1 << (self._slot * self._N)) - 1

    def tables(self, track: Track = untracked) -> Iterator[Table]:
        """The vectors of each level, from the empty shape to the root."""
        table: Table = {}
        for level in track(self._graph):
            table = {node: [self.carry(edge, table) for edge in node.edges] for node in level}
            yield table

    def carry(self, edge: Edge, below: Table) -> int:
        """The vector of an edge, from the vectors of the edges that follow it."""
        k = edge.child.sites
        if k == 0:
            return 1  # one path, with m = 0
        by_shift: dict[int, int] = {}
        for following, vector in zip(edge.child.edges, below[edge.child], strict=True):
            shift = rule.shift(k, following.filling, edge.filling) % self._N
            by_shift[shift] = by_shift[shift] + vector if shift in by_shift else vector
        total = by_shift.pop(0, 0)
        for shift, vector in by_shift.items():
            total += (vector << (shift * self._slot)) & self._mask
            total += vector >> ((self._N - shift) * self._slot)  # the slots that wrap round
        return total

    def count(self, vector: int, m: int) -> int:
        """The entry of a vector at m."""
        start = (m % self._N) * self._slot
        one_slot = (1 << self._slot) - 1
        return (vector >> start) & one_slot

    def counts(self, vector: int) -> list[int]:
        """All the entries of a vector."""
        bits = f"{vector:0{self._slot * self._N}b}"
        return [int(bits[end - self._slot : end], 2) for end in range(len(bits), 0, -self._slot)]


def tally(graph: Graph, track: Track = untracked) -> list[int]:
    """The number of tableaux at each m, which is the vector of the edge into the root."""
    vectors = PackedCounts(graph)
    last: Table = {}
    for table in vectors.tables(track):
        last = table
    return vectors.counts(vectors.carry(entrance(graph), last))
