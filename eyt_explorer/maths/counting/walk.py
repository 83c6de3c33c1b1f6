"""The `enumerate` route: Appendix A's walk through every path of the branching graph.

A path is stored as its turns: the places where it leaves the leftmost way down. For each edge
two things are worked out beforehand. Its tail is what the leftmost path beneath it adds to m.
Its backtrack list holds every turn off that path, with the change in m that the turn makes.
Each path is pushed once and popped once, and the lists share their ends, so the cost per path is
constant and the memory is that of the graph.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from .. import rule
from ..graph import Edge, Graph, Node, entrance, leftmost
from ..tableaux import Rows, spelled
from ..tracking import Track, untracked

# Linked lists of plain lists and tuples, which are the quickest things Python can build.
Path = list[Any]  # the last turn, the path that it turns off, and the rows once they are known
Backtracks = tuple[Edge, int, Any, Any] | None  # a turn, its change in m, its own list, the rest


def paths(graph: Graph) -> Iterator[tuple[Path, int]]:
    """Every path with its m, in the order of the sector's tableaux."""
    N, start = len(graph) - 1, entrance(graph)
    below: dict[Node, list[tuple[int, Backtracks]]] = {}
    for level in graph:
        below = {node: [_prepare(edge, below[edge.child]) for edge in node.edges] for node in level}
    tail, backtracks = _prepare(start, below[start.child])
    nowhere = [None, None, ((),) * len(start.child.lengths)]
    stack: list[tuple[Path, int, Backtracks]] = [([start, nowhere, None], tail, backtracks)]
    push, pop = stack.append, stack.pop
    while stack:
        path, m, backtracks = pop()
        yield path, m % N
        while backtracks:
            edge, change, own, backtracks = backtracks
            push(([edge, path, None], m + change, own))


def tally(graph: Graph, track: Track = untracked) -> list[int]:
    """Count the paths at each m, one by one."""
    counts = [0] * (len(graph) - 1)
    for _, m in track(paths(graph), entrance(graph).child.paths):
        counts[m] += 1
    return counts


def row_finder() -> Callable[[Path], Rows]:
    """A function that gives the rows of the paths of one walk, as `spelled` does.

    Above its last turn a path has the labels of the path that it turns off, and below it those
    of a leftmost path. So its rows are pasted together from rows that are mostly known already.
    """

    @lru_cache(maxsize=1024)
    def from_turn(turn: Edge) -> Rows:
        return spelled(
            [turn.filling, *(node.edges[0].filling for node in leftmost(turn.child))][::-1]
        )

    def rows_of(path: Path) -> Rows:
        unknown = []
        while path[2] is None:
            unknown.append(path)
            path = path[1]
        rows: Rows = path[2]
        for path in reversed(unknown):
            rows = path[2] = tuple(map(_pasted, from_turn(path[0]), rows))
        return rows

    return rows_of


def _pasted(start: tuple[int, ...], row: tuple[int, ...]) -> tuple[int, ...]:
    return start + row[len(start) :]


def _prepare(edge: Edge, below: list[tuple[int, Backtracks]]) -> tuple[int, Backtracks]:
    """The tail and backtrack list of an edge, from those of the edges that follow it."""
    if not below:
        return 0, None
    k, following = edge.child.sites, edge.child.edges
    tail, backtracks = below[0]
    tail += rule.shift(k, following[0].filling, edge.filling)
    for turn, (its_tail, own) in zip(following[1:], below[1:], strict=True):
        change = its_tail + rule.shift(k, turn.filling, edge.filling) - tail
        backtracks = turn, change, own, backtracks
    return tail, backtracks
