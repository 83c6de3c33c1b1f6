"""The branching graph of a shape, whose paths are its tableaux (the paper's Appendix A)."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from operator import sub
from typing import NamedTuple

from .partitions import Vector, compositions
from .tableaux import Strip
from .tracking import Track, untracked


class Edge(NamedTuple):
    """Taking the boxes of the largest label, `strip`, off a shape leaves `child`."""

    strip: Strip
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


def build(shape: Vector, sigma: int, track: Track = untracked) -> Graph:
    """Find the shapes from the root down, and count their paths from the empty shape up.

    >>> [[node.paths for node in level] for level in build((2, 2), 1)]
    [[1], [1], [1, 1], [2], [2]]
    """
    N, plan, layer = sum(shape) // sigma, [], [tuple(shape)]
    for sites in track(range(N, 0, -1)):
        plan.append([(lengths, strips(lengths, sigma, sites)) for lengths in layer])
        smaller = {tuple(map(sub, lengths, s)) for lengths, ways in plan[-1] for s in ways}
        layer = sorted(smaller, reverse=True)
    graph: list[tuple[Node, ...]] = [(Node(layer[0], 0, (), 1),)]
    for sites in track(range(1, N + 1)):
        below, level = {node.lengths: node for node in graph[-1]}, []
        for lengths, ways in plan.pop():
            edges = tuple([Edge(s, below[tuple(map(sub, lengths, s))]) for s in ways])
            level.append(Node(lengths, sites, edges, sum([e.child.paths for e in edges])))
        graph.append(tuple(level))
    return tuple(graph)


def strips(lengths: Vector, sigma: int, sites: int) -> Sequence[Strip]:
    """The ways to take off σ boxes, no two in one column, and leave at most sites − 1 rows."""
    overhangs = [*map(sub, lengths, lengths[1:]), lengths[-1]]
    if sites > len(lengths) or not lengths[sites - 1]:
        return compositions(sigma, overhangs)
    last = lengths[sites - 1 :]
    return [start + last for start in compositions(sigma - last[0], overhangs[: sites - 1])]


def entrance(graph: Graph) -> Edge:
    """An edge into the root. It takes no box off, so it adds nothing to m."""
    (root,) = graph[-1]
    return Edge((0,) * len(root.lengths), root)


def leftmost(node: Node) -> Iterator[Node]:
    """The nodes of the leftmost path down, short of the empty shape."""
    while node.edges:
        yield node
        node = node.edges[0].child


def nearest_path(graph: Graph, old: Collection[Node], through: Collection[Node]) -> list[Strip]:
    """The strips of the path that passes `through` some nodes and keeps most of the `old` ones.

    There are none if no path passes through them.
    """
    forced = {node.sites: (node,) for node in through}
    best: dict[Node, tuple[int, Edge | None]] = {graph[0][0]: (0, None)}
    for sites, level in enumerate(graph[1:], 1):
        for node in forced.get(sites, level):
            if ways := [edge for edge in node.edges if edge.child in best]:
                way = max(ways, key=lambda edge: best[edge.child][0])
                best[node] = best[way.child][0] + (node in old), way
    node, path = graph[-1][0], []
    while node in best and (edge := best[node][1]):
        path.append(edge.strip)
        node = edge.child
    return path[::-1]
