"""Estimating the size of a branching graph without building it."""

from functools import lru_cache
from itertools import pairwise
from math import isqrt
from typing import NamedTuple

from ..maths.partitions import Vector, count_subshapes
from .budget import Cost, capped_comb, capped_product


class GraphSize(NamedTuple):
    """Estimates that err on the large side. `pairs` counts an edge with each one after it."""

    nodes: int
    edges: int
    pairs: int
    widest: int  # edges between two neighbouring layers
    bits: int  # of the number of paths
    rows: int

    @property
    def cost(self) -> Cost:
        """The cost of building the graph."""
        steps = self.nodes * (4 + self.rows // 2) + self.edges * (1 + self.rows // 4)
        memory = self.nodes * (400 + 16 * self.rows + self.bits // 16) + self.edges * 160
        return Cost(steps, memory)


def branching(shape: Vector, sigma: int) -> int:
    """At most how many strips of σ boxes can be taken off any shape inside `shape`."""
    corners = min(len(shape), shape[0], isqrt(2 * sum(shape)), 1 + isqrt(2 * sum(shape[1:])))
    return capped_comb(min(sigma, sum(shape[1:])) + corners - 1, corners - 1)


def multiplicity_bits(shape: Vector, sigma: int) -> int:
    """At most how many bits the number of tableaux has."""
    N = sum(shape) // sigma
    return 1 + min(N * (branching(shape, sigma) - 1).bit_length(), sum(shape[1:]) * N.bit_length())


@lru_cache(maxsize=1024)
def estimate(shape: Vector, sigma: int) -> GraphSize:
    """The size of the graph of `shape`.

    >>> estimate((50, 50), 1).nodes
    1326
    """
    N, children = sum(shape) // sigma, branching(shape, sigma)
    nodes = max(N, count_subshapes(shape) // sigma)
    edges = nodes * children
    pairs = edges * children
    if sigma > 2 and len(shape) * N <= 400:  # with few, thick layers their own bounds are better
        widths = [1, *(_layer_width(shape, N, k) for k in range(1, N)), 1]
        fans = [min(children, width) for width in widths]
        between = [(w * min(children, below)) for below, w in pairwise(widths)]
        nodes, edges = min(nodes, sum(widths[1:])), min(edges, sum(between))
        pairs = min(pairs, sum(e * fan for e, fan in zip(between, [1, *fans], strict=False)))
    widest = min(edges, 4 * edges // N + 1)
    return GraphSize(nodes, edges, pairs, widest, multiplicity_bits(shape, sigma), len(shape))


def _layer_width(shape: Vector, N: int, k: int) -> int:
    """At most how many shapes have k sites: row i lies between rows i and i + N − k of λ."""
    floors = shape[N - k :] + (0,) * len(shape)
    choices = sorted(top - floor + 1 for top, floor in zip(shape[:k], floors, strict=False))
    return capped_product(choices[:-1])
