"""The "enumerate" method: a depth-first walk through every tableau (the paper's Appendix A).

A tableau is a path down the branching graph of `graph.py`. Its momentum number m is a sum with one
term for each two neighbouring edges (`rule.shift`). `paths` yields every tableau with its m, and
`tally` counts them at each m.

A path is stored as its *turns*: the edges where it leaves the leftmost way down. For each edge, two
things are worked out beforehand:

- its *tail* is what the leftmost path beneath it adds to m;
- its *backtrack list* holds every turn off that path, with the change in m that the turn makes.

Each path is pushed once and popped once, and the lists share their ends. So the cost per path is
constant, and the memory is that of the graph.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from .. import rule
from ..graph import Edge, Graph, Node, entrance, leftmost
from ..tableaux import Rows, spelled
from ..tracking import Track, untracked

# Both types are linked lists. They are made of plain lists and tuples, because Python builds those
# faster than any class.
# A path is [its last turn, the path that it turns off, its rows or None until they are known].
Path = list[Any]
# A backtrack list is (a turn, its change in m, the turn's own list, the rest of this list).
Backtracks = tuple[Edge, int, Any, Any] | None


def paths(graph: Graph) -> Iterator[tuple[Path, int]]:
    """Every path with its m, in the order of the sector's tableaux."""
    N, start = len(graph) - 1, entrance(graph)
    below: dict[Node, list[tuple[int, Backtracks]]] = {}
    for level in graph:
        below = {node: [_prepare(edge, below[edge.child]) for edge in node.edges] for node in level}
    tail, backtracks = _prepare(start, below[start.child])
    empty_rows = ((),) * len(start.child.lengths)
    empty_path = [None, None, empty_rows]
    leftmost_path = [start, empty_path, None]
    stack: list[tuple[Path, int, Backtracks]] = [(leftmost_path, tail, backtracks)]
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
        beneath = [node.edges[0].filling for node in leftmost(turn.child)]
        return spelled([*reversed(beneath), turn.filling])

    def rows_of(path: Path) -> Rows:
        unknown = []  # this path and those that it turns off, back to one with known rows
        while path[2] is None:
            unknown.append(path)
            path = path[1]
        rows: Rows = path[2]
        for path in reversed(unknown):
            rows = tuple(map(_pasted, from_turn(path[0]), rows))
            path[2] = rows
        return rows

    return rows_of


def _pasted(start: tuple[int, ...], row: tuple[int, ...]) -> tuple[int, ...]:
    """A row with its first labels replaced."""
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
