"""From a tableau's place in its sector to its path, and back, by counting the paths passed over."""

from collections.abc import Callable, Iterator, Sequence

from . import rule
from .counting.vectors import PackedCounts
from .graph import Edge, Graph, entrance
from .tableaux import Filling
from .tracking import Track, untracked

Choices = Callable[[Edge, int], Iterator[tuple[Edge, int, int]]]
"""Given an edge and the m still to be made: each next edge, the paths that take it, and its m."""


def any_m(edge: Edge, m: int) -> Iterator[tuple[Edge, int, int]]:
    """The choices among all tableaux."""
    return ((choice, choice.child.paths, 0) for choice in edge.child.edges)


def one_m(graph: Graph, track: Track = untracked) -> Choices:
    """The choices among the tableaux of one m."""
    vectors = PackedCounts(graph)
    tables = {n.lengths: v for table in vectors.tables(track) for n, v in table.items()}

    def choices(edge: Edge, m: int) -> Iterator[tuple[Edge, int, int]]:
        node = edge.child
        for choice, vector in zip(node.edges, tables[node.lengths], strict=True):
            rest = m - rule.shift(node.sites, choice.filling, edge.filling)
            yield choice, vectors.count(vector, rest), rest

    return choices


def path_at(place: int, graph: Graph, choices: Choices = any_m, m: int = 0) -> list[Filling]:
    """The fillings of the tableau at a place."""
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
    """The place of the tableau with these fillings."""
    place, edge = 0, entrance(graph)
    for filling in reversed(path):
        for choice, count, rest in choices(edge, m):
            if choice.filling == filling:
                edge, m = choice, rest
                break
            place += count
    return place
