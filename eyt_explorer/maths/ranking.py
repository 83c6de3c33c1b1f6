"""Ranking and unranking: from a tableau to its index in the sector's order, and back.

A tableau is a path down the branching graph of `graph.py`, given as the boxes (the *filling*) of
each site. Its index, or *place*, is the number of paths that branch off to its left. Each edge
knows how many paths take it, so no tableau has to be listed. The index can count all the tableaux
(`any_m`), or only those with one momentum number m (`one_m`).
"""

from collections.abc import Callable, Iterator, Sequence

from . import rule
from .counting.vectors import PackedCounts
from .graph import Edge, Graph, entrance
from .tableaux import Filling
from .tracking import Track, untracked

Choices = Callable[[Edge, int], Iterator[tuple[Edge, int, int]]]
"""A function of the last edge taken, and of what the rest of the path must add to m.

For each edge that can follow, it yields that edge, the number of such paths that take it, and what
must still be added to m after it.
"""


def any_m(edge: Edge, m: int) -> Iterator[tuple[Edge, int, int]]:
    """The choices among all tableaux."""
    return ((choice, choice.child.paths, 0) for choice in edge.child.edges)


def one_m(graph: Graph, track: Track = untracked) -> Choices:
    """The choices among the tableaux of one m."""
    vectors = PackedCounts(graph)
    tables = {}
    for table in vectors.tables(track):
        for node, edge_vectors in table.items():
            tables[node.lengths] = edge_vectors

    def choices(edge: Edge, m: int) -> Iterator[tuple[Edge, int, int]]:
        node = edge.child
        for choice, vector in zip(node.edges, tables[node.lengths], strict=True):
            rest = m - rule.shift(node.sites, choice.filling, edge.filling)
            yield choice, vectors.count(vector, rest), rest

    return choices


def path_at(place: int, graph: Graph, choices: Choices = any_m, m: int = 0) -> list[Filling]:
    """Unrank: the fillings of the tableau at an index, which counts from 0."""
    edge, path = entrance(graph), []
    while edge.child.edges:
        for choice, count, rest in choices(edge, m):
            if place < count:
                edge, m = choice, rest
                break
            place -= count
        path.append(edge.filling)
    return path[::-1]


def place_of(path: Sequence[Filling], graph: Graph, choices: Choices = any_m, m: int = 0) -> int:
    """Rank: the index of the tableau with these fillings."""
    place, edge = 0, entrance(graph)
    for filling in reversed(path):
        for choice, count, rest in choices(edge, m):
            if choice.filling == filling:
                edge, m = choice, rest
                break
            place += count
    return place
