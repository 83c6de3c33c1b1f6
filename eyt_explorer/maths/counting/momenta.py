"""The m of every tableau of a sector, as one numpy array.

A node with few paths gets an array of what its paths add to m, built from its children's. Every
path from the root to such a node then fills a block of the result with a shifted copy.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.arrays import np
from ...core.graph import BranchingGraph, Edge, Node, entrance, levels
from ...limits.budget import Cost
from .. import rule
from ..partitions import Shape
from . import walk

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[np.unsignedinteger[Any]]

_LARGEST_BLOCK = 1 << 17  # entries; small enough to stay in the processor's cache


def cost(shape: Shape, sigma: int, tableaux: int) -> Cost:
    """The cost of the array."""
    width = ((sum(shape) // sigma - 1).bit_length() + 7) // 8
    graph = walk.preparation_cost(shape, sigma)
    return graph.plus(Cost(graph.steps + tableaux // 200, tableaux * (4 if width > 2 else width)))


def momenta(graph: BranchingGraph) -> Array:
    """The array, in the smallest unsigned type that holds N − 1."""
    N, start = graph.N, entrance(graph)
    block = min(_LARGEST_BLOCK, max(1024, start.child.paths // 200))
    shared = _shared_arrays(graph, block)
    result = np.empty(start.child.paths, np.min_scalar_type(N - 1))
    filled, stack = 0, [(start, 0)]
    while stack:
        edge, m = stack.pop()
        node = edge.child
        if node.paths <= block:
            _copy_shifted(shared[node], edge, m, N, result[filled : filled + node.paths])
            filled += node.paths
        else:
            stack += [
                (e, m + rule.shift(node.sites, e.strip, edge.strip)) for e in node.edges[::-1]
            ]
    return result


def _shared_arrays(graph: BranchingGraph, block: int) -> dict[Node, Array]:
    """The arrays of the small nodes that hang directly from a large one, or are the root."""
    roomy = np.min_scalar_type(2 * graph.N - 1)
    below: dict[Node, Array] = {levels(graph)[0][0]: np.zeros(1, roomy)}
    kept: dict[Node, Array] = {}
    for level in levels(graph)[1:]:
        arrays = {}
        for node in level:
            if node.paths > block:
                kept.update((e.child, below[e.child]) for e in node.edges if e.child in below)
                continue
            arrays[node], filled = np.empty(node.paths, roomy), 0
            for edge in node.edges:
                _copy_shifted(below[edge.child], edge, 0, graph.N, arrays[node][filled:])
                filled += edge.child.paths
        below = arrays
    return kept | below


def _copy_shifted(source: Array, edge: Edge, m: int, N: int, target: Array) -> None:
    """Copy the array of `edge.child` to the start of `target`, adding m and the edge's links."""
    node, start = edge.child, 0
    if not node.edges:
        target[0] = m % N
    for following in node.edges:
        part = slice(start, start + following.child.paths)
        start = part.stop
        if shift := (m + rule.shift(node.sites, following.strip, edge.strip)) % N:
            # In unsigned arithmetic x − N wraps round when x < N, so the minimum is x mod N.
            moved = source[part] + source.dtype.type(shift)
            np.minimum(moved, moved - source.dtype.type(N), out=target[part], casting="unsafe")
        else:
            target[part] = source[part]
