"""The momentum number m of every tableau of a sector, as one numpy array.

On a ring of N sites the momentum is p = 2πm/N, where m = 0, …, N − 1.

A tableau is a path down the branching graph of `graph.py`. Its m is a sum modulo N, with one term
for each two neighbouring edges (`rule.shift`). A *partial path* leads from the root to some node.
The tableaux that share a partial path fill one *block* of the array, and all the blocks of that
node differ only by shifts of m.

A node with few paths below it is *small*. It gets an array of what those paths add to m, built from
the arrays of its children. A depth-first search follows every partial path as far as its first
small node. Each then fills its block with a shifted copy of that node's array.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import rule
from ..graph import Edge, Graph, Node, entrance
from ..tracking import Track, untracked

Array = NDArray[np.unsignedinteger[Any]]

_LARGEST_BLOCK = 1 << 17  # entries; small enough to stay in the processor's cache


def momenta(graph: Graph, track: Track = untracked) -> Array:
    """The m of the tableaux in their order, in the smallest unsigned type that holds N − 1."""
    N, start = len(graph) - 1, entrance(graph)
    # A node is small if it has at most `block` paths. Larger blocks need fewer steps in Python,
    # but their arrays take more memory. 1/200 of the result is a compromise, not a derived value:
    # it leaves some hundreds of blocks to copy, and adds only a few per cent to the memory.
    # The floor of 1024 avoids calling numpy on many tiny blocks.
    block = min(_LARGEST_BLOCK, max(1024, start.child.paths // 200))
    shared = _shared_arrays(graph, block)
    result = np.empty(start.child.paths, np.min_scalar_type(N - 1))
    stack = [(start, 0)]
    small = []  # the last edge of each partial path to a small node, with that path's share of m
    while stack:
        edge, m = stack.pop()
        node = edge.child
        if node.paths <= block:
            small.append((edge, m))
            continue
        for following in reversed(node.edges):
            shift = rule.shift(node.sites, following.filling, edge.filling)
            stack.append((following, m + shift))
    filled = 0
    for edge, m in track(small):
        end = filled + edge.child.paths
        _copy_shifted(shared[edge.child], edge, m, N, result[filled:end])
        filled = end
    return result


def _shared_arrays(graph: Graph, block: int) -> dict[Node, Array]:
    """The arrays of the small nodes that hang directly from a large one, or are the root."""
    N = len(graph) - 1
    sum_dtype = np.min_scalar_type(2 * N - 1)  # holds the sum of two values of m
    below: dict[Node, Array] = {graph[0][0]: np.zeros(1, sum_dtype)}
    kept: dict[Node, Array] = {}
    for level in graph[1:]:
        arrays = {}
        for node in level:
            if node.paths > block:
                kept.update((e.child, below[e.child]) for e in node.edges if e.child in below)
                continue
            arrays[node] = np.empty(node.paths, sum_dtype)
            filled = 0
            for edge in node.edges:
                _copy_shifted(below[edge.child], edge, 0, N, arrays[node][filled:])
                filled += edge.child.paths
        below = arrays
    return kept | below


def _copy_shifted(source: Array, edge: Edge, m: int, N: int, target: Array) -> None:
    """Copy the array of `edge.child` to the start of `target`, adding m and the edge's term."""
    node, start = edge.child, 0
    if not node.edges:
        target[0] = m % N
    for following in node.edges:
        part = slice(start, start + following.child.paths)
        start = part.stop
        shift = (m + rule.shift(node.sites, following.filling, edge.filling)) % N
        if shift:
            # In unsigned arithmetic x − N wraps round when x < N, so the minimum is x mod N.
            moved = source[part] + source.dtype.type(shift)
            np.minimum(moved, moved - source.dtype.type(N), out=target[part], casting="unsafe")
        else:
            target[part] = source[part]
