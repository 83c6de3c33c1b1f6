"""The branching graph of a shape, whose paths are its tableaux (the paper's Appendix A)."""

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
    N, plan, layer = site.chain_length(shape), [], [tuple(shape)]
    for sites in track(range(N, 0, -1)):
        plan.append([(lengths, site.edges(lengths, sites)) for lengths in layer])
        layer = sorted({smaller for _, ways in plan[-1] for _, smaller in ways}, reverse=True)
    graph: list[tuple[Node, ...]] = [(Node((0,) * len(shape), 0, (), 1),)]
    for sites in track(range(1, N + 1)):
        below, level = {node.lengths: node for node in graph[-1]}, []
        for lengths, ways in plan.pop():
            if edges := tuple([Edge(way, below[left]) for way, left in ways if left in below]):
                level.append(Node(lengths, sites, edges, sum([e.child.paths for e in edges])))
        graph.append(tuple(level))
    return tuple(graph)


def site_of(graph: Graph) -> Site:
    """The site of the graph's chain."""
    return Site.of(trimmed(graph[1][0].lengths))


def entrance(graph: Graph) -> Edge:
    """An edge into the root. It takes no box off, so it adds nothing to m."""
    (root,) = graph[-1]
    return Edge(((0,) * len(root.lengths),) * site_of(graph).height, root)


def leftmost(node: Node) -> Iterator[Node]:
    """The nodes of the leftmost path down, short of the empty shape."""
    while node.edges:
        yield node
        node = node.edges[0].child


def nearest_path(graph: Graph, old: Collection[Edge], upper: Node, through: Edge) -> list[Filling]:
    """The fillings of the path that takes one edge of a node, and keeps most of an `old` path."""
    nodes = {edge.child for edge in old}
    best: dict[Node, tuple[float, Edge | None]] = {graph[0][0]: (0, None)}

    def score(edge: Edge) -> float:
        return best[edge.child][0] + (edge.child in nodes) + (edge in old) / len(graph)

    for sites, level in enumerate(graph[1:], 1):
        for node in (upper,) if sites == upper.sites else level:
            edges = (through,) if node is upper else node.edges
            if way := max((e for e in edges if e.child in best), key=score, default=None):
                best[node] = score(way), way
    node, path = graph[-1][0], []
    while edge := best[node][1]:
        path.append(edge.filling)
        node = edge.child
    return path[::-1]


def edges_of(graph: Graph, path: Sequence[Filling]) -> Iterator[tuple[Node, Edge]]:
    """Each node of a path, from the root down, with the edge that the path takes from it."""
    (node,) = graph[-1]
    for filling in reversed(path):
        edge = next(edge for edge in node.edges if edge.filling == filling)
        yield node, edge
        node = edge.child
