"""The branching graph of a shape, whose paths are its tableaux (the paper's Appendix A).

This is the Bratteli diagram of adding one site at a time. Level k holds the shapes (Young diagrams)
of the first k sites. The *root* is the shape of the whole chain, and level 0 is the empty shape.
An edge leads down by taking off the last site's boxes, which are its *filling*. The site gives the
edges, by Pieri's rule or the Littlewood–Richardson rule.

A node's edges have a fixed order, from left to right, and this orders the tableaux. The paths are
counted by dynamic programming, and are not listed.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .partitions import Vector, trimmed
from .sites import Site
from .tableaux import Filling
from .tracking import Track, untracked


class Edge(NamedTuple):
    """Taking the boxes of the last site, `filling`, off a shape leaves `child`."""

    filling: Filling
    child: Node


@dataclass(frozen=True, eq=False, repr=False, slots=True)
class Node:
    """A shape of `sites` sites, with its edges, leftmost first, and its number of tableaux."""

    lengths: Vector  # with zeros up to the rows of the root
    sites: int
    edges: tuple[Edge, ...]
    paths: int


Graph = tuple[tuple[Node, ...], ...]
"""The nodes by their number of sites, from the empty shape to the root."""


def build(shape: Vector, site: Site, track: Track = untracked) -> Graph:
    """Find the shapes from the root down, and count their paths from the empty shape up.

    >>> [[node.paths for node in level] for level in build((2, 2), Site.of((1,)))]
    [[1], [1], [1, 1], [2], [2]]
    """
    N = site.chain_length(shape)
    plan = []  # for each level from the root down: its shapes, each with the ways to go on
    shapes = [tuple(shape)]
    for sites in track(range(N, 0, -1)):
        planned = [(lengths, site.edges(lengths, sites)) for lengths in shapes]
        plan.append(planned)
        shapes = sorted({smaller for _, ways in planned for _, smaller in ways}, reverse=True)

    empty = Node((0,) * len(shape), sites=0, edges=(), paths=1)
    graph: list[tuple[Node, ...]] = [(empty,)]
    for sites in track(range(1, N + 1)):
        below = {node.lengths: node for node in graph[-1]}
        level = []
        for lengths, ways in plan.pop():
            edges = [Edge(filling, below[smaller]) for filling, smaller in ways if smaller in below]
            if edges:  # otherwise the sites cannot make this shape
                paths = sum([edge.child.paths for edge in edges])
                level.append(Node(lengths, sites, tuple(edges), paths))
        graph.append(tuple(level))
    return tuple(graph)


def site_of(graph: Graph) -> Site:
    """The site of the graph's chain."""
    return Site.of(trimmed(graph[1][0].lengths))


def entrance(graph: Graph) -> Edge:
    """An extra edge into the root, so that every node of a path is reached by an edge.

    It takes no box off, so it adds nothing to a tableau's momentum.
    """
    (root,) = graph[-1]
    empty_strip = (0,) * len(root.lengths)
    return Edge((empty_strip,) * site_of(graph).height, root)


def leftmost(node: Node) -> Iterator[Node]:
    """The nodes of the leftmost path down from a node, without the empty shape."""
    while node.edges:
        yield node
        node = node.edges[0].child


def nearest_path(graph: Graph, old: Collection[Edge], upper: Node, through: Edge) -> list[Filling]:
    """The path nearest to an `old` one, among those that leave the node `upper` by `through`.

    It shares as many nodes with the old path as it can, and then as many edges. It is found by
    dynamic programming from the empty shape up, and is returned as the filling of each site.
    """
    old_nodes = {edge.child for edge in old}
    # For each node, the score of its best path down, and that path's first edge.
    best_score: dict[Node, float] = {graph[0][0]: 0}
    best_edge: dict[Node, Edge] = {}

    def score(edge: Edge) -> float:
        total = best_score[edge.child]
        if edge.child in old_nodes:
            total += 1
        if edge in old:
            total += 1 / len(graph)  # all the edges together count for less than one node
        return total

    for sites, level in enumerate(graph[1:], 1):
        nodes = (upper,) if sites == upper.sites else level
        for node in nodes:
            edges = (through,) if node is upper else node.edges
            usable = [edge for edge in edges if edge.child in best_score]
            if usable:
                best_edge[node] = max(usable, key=score)
                best_score[node] = score(best_edge[node])

    path = []
    node = graph[-1][0]
    while node.edges:
        path.append(best_edge[node].filling)
        node = best_edge[node].child
    return path[::-1]


def edges_of(graph: Graph, path: Sequence[Filling]) -> Iterator[tuple[Node, Edge]]:
    """Each node of a path, from the root down, with the edge that the path takes from it."""
    (node,) = graph[-1]
    for filling in reversed(path):
        edge = next(edge for edge in node.edges if edge.filling == filling)
        yield node, edge
        node = edge.child
