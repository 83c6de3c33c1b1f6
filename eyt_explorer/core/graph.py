"""The branching graph, whose paths are the tableaux of a sector."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import comb
from operator import add, sub
from typing import NamedTuple

from ..limits import graphs as graph_size
from ..limits.budget import Cost
from ..limits.cache import SizedCache
from ..maths.partitions import Shape, Vector, compositions, shape_text, trimmed
from ..maths.rule import Strip, strip_rows
from ..reading.shapes import read_shape
from ..wording.numerals import brief
from .tableau import Tableau, from_strips, strips_of


class Edge(NamedTuple):
    """Taking the boxes of the largest label, `strip`, off a shape leaves `child`."""

    strip: Strip
    child: Node


@dataclass(frozen=True, eq=False, repr=False, slots=True)
class Node:
    """A shape of `sites` sites, with its edges, leftmost first, and its number of tableaux."""

    lengths: Vector
    sites: int
    edges: tuple[Edge, ...]
    paths: int

    @property
    def shape(self) -> Shape:
        """The row lengths, without zeros."""
        return trimmed(self.lengths)


@dataclass(frozen=True, repr=False)
class BranchingGraph:
    """Every shape met on taking the boxes N, N − 1, … off a tableau; from `Sector.graph`.

    The root is λ, at depth 0, and the leaf is one site. An edge is labelled by the rows of the
    boxes that it takes off.

    >>> from eyt_explorer import Chain
    >>> graph = Chain(n=2, sigma=1, N=4).sector((2, 2)).graph()
    >>> graph.layers
    (((2, 2),), ((2, 1),), ((2,), (1, 1)), ((1,),))
    >>> graph.node_count, graph.edge_count, graph.bound
    (5, 5, 6)
    """

    shape: Shape
    sigma: int
    # The nodes by their number of sites. Level 0 holds the empty shape, so that the boxes 1
    # have an edge like all others; the public view leaves it out.
    _levels: tuple[tuple[Node, ...], ...] = field(compare=False)

    @property
    def N(self) -> int:
        """The number of sites, which is the number of layers."""
        return len(self._levels) - 1

    @cached_property
    def node_count(self) -> int:
        """The number of shapes, root and leaf included."""
        return sum(map(len, self._levels[1:]))

    @cached_property
    def edge_count(self) -> int:
        """The number of edges."""
        return sum(len(node.edges) for level in self._levels[2:] for node in level)

    @property
    def bound(self) -> int:
        """Appendix B's bound on the number of nodes: C(λ₁ + k, k) for a shape of k rows."""
        return comb(self.shape[0] + len(self.shape), len(self.shape))

    @property
    def layers(self) -> tuple[tuple[Shape, ...], ...]:
        """The shapes at each depth, descending."""
        return tuple(tuple(node.shape for node in level) for level in self._levels[:0:-1])

    @property
    def edges(self) -> tuple[tuple[Shape, Shape, Vector], ...]:
        """Each edge as (shape, smaller shape, rows of the boxes taken off)."""
        count, rows = self.edge_count, len(self.shape)
        Cost(count * (4 + self.sigma // 20), count * (300 + 8 * self.sigma + 16 * rows)).require(
            f"A list of {brief(count)} edges of {brief(self.sigma)} boxes", "Use edge_count."
        )
        return tuple(
            (node.shape, edge.child.shape, strip_rows(edge.strip))
            for level in self._levels[:1:-1]
            for node in level
            for edge in node.edges
        )

    def path_count(self, shape: Sequence[int] | str) -> int:
        """The number of paths from a node to the leaf: the tableaux of that shape."""
        return self._node(shape).paths

    def backtrack_list(self, shape: Sequence[int] | str) -> tuple[int, ...]:
        """The depths at which the leftmost path from a node has a choice (Appendix A)."""
        return tuple(self.N - n.sites for n in _leftmost(self._node(shape)) if len(n.edges) > 1)

    def path(self, tableau: Tableau | str | Iterable[Iterable[int]]) -> tuple[Shape, ...]:
        """The shapes that a tableau passes through, from the root to the leaf."""
        tableau = Tableau(tableau)
        if (tableau.shape, tableau.sigma) != (self.shape, self.sigma):
            raise ValueError(
                f"This graph has the shape {shape_text(self.shape)} and σ = {self.sigma}, but the "
                f"tableau has {shape_text(tableau.shape)} and σ = {tableau.sigma}."
            )
        lengths, shapes = (0,) * len(self.shape), []
        for strip in strips_of(tableau):
            lengths = tuple(map(add, lengths, strip))
            shapes.append(trimmed(lengths))
        return tuple(shapes[::-1])

    def _node(self, shape: Sequence[int] | str) -> Node:
        shape = read_shape(shape)
        for node in self._levels[min(sum(shape) // self.sigma, self.N)]:
            if node.shape == shape:
                return node
        raise ValueError(f"{shape_text(shape)} is not a node of {self!r}.")

    def __reduce__(self) -> tuple[object, tuple[Shape, int]]:
        return branching_graph, (self.shape, self.sigma)

    def __repr__(self) -> str:
        return (
            f"BranchingGraph({shape_text(self.shape)}, sigma={self.sigma}, "
            f"nodes={self.node_count}, edges={self.edge_count})"
        )


_graphs: SizedCache[BranchingGraph] = SizedCache(400_000, lambda graph: graph.edge_count)


def branching_graph(shape: Shape, sigma: int) -> BranchingGraph:
    """The graph of a sector, built once and remembered for a while."""
    size = graph_size.estimate(shape, sigma)
    size.cost.require(
        f"The branching graph of {shape_text(shape)}, with up to {brief(size.nodes)} nodes,",
        "tally(method='characters') needs no graph; for tableaux, take a smaller N.",
    )
    return _graphs.get((shape, sigma), lambda: _build(shape, sigma))


def levels(graph: BranchingGraph) -> tuple[tuple[Node, ...], ...]:
    """The nodes by their number of sites, from the empty shape to the root."""
    return graph._levels


def entrance(graph: BranchingGraph) -> Edge:
    """An edge into the root. It takes no box off, so it adds nothing to m."""
    return Edge((0,) * len(graph.shape), graph._levels[-1][0])


def reroute(graph: BranchingGraph, tableau: Tableau, upper: Shape, lower: Shape) -> Tableau:
    """The tableau whose path takes the edge upper → lower and otherwise changes least."""
    old = set(graph.path(tableau))
    forced = {node.sites: (node,) for node in (graph._node(upper), graph._node(lower))}
    best: dict[Node, tuple[int, Edge | None]] = {graph._levels[0][0]: (0, None)}
    for sites, level in enumerate(graph._levels[1:], 1):
        for node in forced.get(sites, level):
            if ways := [edge for edge in node.edges if edge.child in best]:
                way = max(ways, key=lambda edge: best[edge.child][0])
                best[node] = best[way.child][0] + (node.shape in old), way
    node, strips = entrance(graph).child, []
    if node not in best:
        raise ValueError(f"No edge leads from {shape_text(upper)} to {shape_text(lower)}.")
    while edge := best[node][1]:
        strips.append(edge.strip)
        node = edge.child
    return from_strips(strips[::-1])


def _leftmost(node: Node) -> Iterator[Node]:
    while node.edges:
        yield node
        node = node.edges[0].child


def _strips(lengths: Vector, sigma: int, sites: int) -> Sequence[Strip]:
    """The ways to take off σ boxes, no two in one column, and leave at most sites − 1 rows."""
    overhangs = [*map(sub, lengths, lengths[1:]), lengths[-1]]
    if sites > len(lengths) or not lengths[sites - 1]:
        return compositions(sigma, overhangs)
    last = lengths[sites - 1 :]
    return [start + last for start in compositions(sigma - last[0], overhangs[: sites - 1])]


def _build(shape: Shape, sigma: int) -> BranchingGraph:
    plan = []
    layer: list[Vector] = [tuple(shape)]
    for sites in range(sum(shape) // sigma, 0, -1):
        plan.append([(lengths, _strips(lengths, sigma, sites)) for lengths in layer])
        smaller = {tuple(map(sub, lengths, s)) for lengths, strips in plan[-1] for s in strips}
        layer = sorted(smaller, reverse=True)
    built: list[tuple[Node, ...]] = [(Node(layer[0], 0, (), 1),)]
    while plan:
        below = {node.lengths: node for node in built[-1]}
        level = []
        for lengths, strips in plan.pop():
            edges = tuple([Edge(s, below[tuple(map(sub, lengths, s))]) for s in strips])
            level.append(Node(lengths, len(built), edges, sum([e.child.paths for e in edges])))
        built.append(tuple(level))
    return BranchingGraph(shape, sigma, tuple(built))
