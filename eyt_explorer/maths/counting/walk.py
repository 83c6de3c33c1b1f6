"""The `enumerate` route: Appendix A's walk through every path of the branching graph.

A path is stored as its turns: the places where it leaves the leftmost way down. For each edge
two things are worked out beforehand. Its tail is what the leftmost path beneath it adds to m.
Its backtrack list holds every turn off that path, with the change in m that the turn makes.
Each path is pushed once and popped once, and the lists share their ends, so the cost per path is
constant and the memory is that of the graph.
"""

from collections.abc import Iterator
from typing import Any

from ...core.graph import BranchingGraph, Edge, Node, branching_graph, entrance, levels
from ...limits import graphs as graph_size
from ...limits.budget import Cost
from ...wording.numerals import brief
from .. import rule
from ..partitions import Shape, shape_text
from ..rule import Strip

# Linked lists of plain tuples, which are the quickest thing Python can build.
Turns = tuple[Edge, Any]  # the last turn, and the turns before it
Backtracks = tuple[Edge, int, Any, Any] | None  # a turn, its change in m, its own list, the rest


def preparation_cost(shape: Shape, sigma: int) -> Cost:
    """The cost of the graph with its tails and backtrack lists."""
    size = graph_size.estimate(shape, sigma)
    return size.cost.plus(Cost(size.edges + size.pairs // 2, size.pairs * 60))


def walk(shape: Shape, sigma: int) -> Iterator[tuple[Turns, int]]:
    """Every path with its m, in the order of the sector's tableaux."""
    preparation_cost(shape, sigma).require(
        f"The branching graph of {shape_text(shape)}, with up to "
        f"{brief(graph_size.estimate(shape, sigma).nodes)} nodes and its backtrack lists,",
        "tally() counts without a walk; for tableaux, take a smaller N.",
    )
    return _paths(branching_graph(shape, sigma))


def strips_along(turns: Turns | None) -> list[Strip]:
    """The strips of the labels 1…N on the path with these turns."""
    taken = []
    while turns:
        edge, turns = turns
        taken.append(edge)
    node, strips = taken.pop().child, []
    while node.edges:
        turning = taken and taken[-1].child.sites == node.sites - 1
        strip, node = taken.pop() if turning else node.edges[0]
        strips.append(strip)
    return strips[::-1]


def cost(shape: Shape, sigma: int, tableaux: int) -> Cost:
    """The cost of a tally by this route."""
    return preparation_cost(shape, sigma).plus(Cost(tableaux // 3))


def tally(shape: Shape, sigma: int) -> list[int]:
    """Count the paths at each m, one by one."""
    counts = [0] * (sum(shape) // sigma)
    for _, m in walk(shape, sigma):
        counts[m] += 1
    return counts


def _paths(graph: BranchingGraph) -> Iterator[tuple[Turns, int]]:
    N, start = graph.N, entrance(graph)
    below: dict[Node, list[tuple[int, Backtracks]]] = {}
    for level in levels(graph):
        below = {node: [_prepare(edge, below[edge.child]) for edge in node.edges] for node in level}
    tail, backtracks = _prepare(start, below[start.child])
    stack: list[tuple[Turns, int, Backtracks]] = [((start, None), tail, backtracks)]
    push, pop = stack.append, stack.pop
    while stack:
        turns, m, backtracks = pop()
        yield turns, m % N
        while backtracks:
            edge, change, own, backtracks = backtracks
            push(((edge, turns), m + change, own))


def _prepare(edge: Edge, below: list[tuple[int, Backtracks]]) -> tuple[int, Backtracks]:
    """The tail and backtrack list of an edge, from those of the edges that follow it."""
    if not below:
        return 0, None
    k, following = edge.child.sites, edge.child.edges
    tail, backtracks = below[0]
    tail += rule.shift(k, following[0].strip, edge.strip)
    for turn, (its_tail, own) in zip(following[1:], below[1:], strict=True):
        change = its_tail + rule.shift(k, turn.strip, edge.strip) - tail
        backtracks = turn, change, own, backtracks
    return tail, backtracks
