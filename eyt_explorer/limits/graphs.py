"""The size of a branching graph, found without building it, and the costs of work on it."""

from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ..maths.capped import capped_product
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..wording.names import shape_text
from ..wording.numerals import brief
from .bounds import count_subshapes
from .budget import Cost


class GraphSize(NamedTuple):
    """Estimates that err on the large side. `pairs` counts an edge with each one after it."""

    nodes: int
    edges: int
    pairs: int
    widest: int  # edges between two neighbouring layers
    bits: int  # of the number of paths


@lru_cache(maxsize=1024)
def building(shape: Vector, site: Site) -> Cost:
    """Counts the nodes and the edges."""
    g, rows = size(shape, site), len(shape)
    steps = g.nodes * (4 + rows // 2) + g.edges * (1 + rows // 4) * site.height**3
    return Cost(steps, g.nodes * (400 + 16 * rows + g.bits // 16) + g.edges * 160).about(
        f"The branching graph of {shape_text(shape)}, with up to {brief(g.nodes)} nodes,",
        "tally(method='characters') needs no graph; for tableaux, take a smaller N.",
    )


def walking(shape: Vector, site: Site) -> Cost:
    """Counts the graph, and the pairs of edges that make its backtrack lists."""
    g, graph = size(shape, site), building(shape, site)
    return graph.plus(Cost(g.edges + g.pairs // 2, g.pairs * 60)).about(
        f"{graph.work} and its backtrack lists,",
        "tally() counts without a walk; for tableaux, take a smaller N.",
    )


def vectors(shape: Vector, site: Site, keep_all: bool = False) -> Cost:
    """Counts the graph, and the bytes of the vectors over m that are carried along its edges."""
    g, N = size(shape, site), site.chain_length(shape)
    vector = 32 + N * g.bits // 7
    steps = g.pairs // 2 + g.edges * (1 + min(site.boxes + 1, g.pairs // g.edges) * vector // 900)
    memory = vector * (g.edges if keep_all else 2 * g.widest)
    return building(shape, site).plus(Cost(steps + N, memory))


def indexing(shape: Vector, site: Site) -> Cost:
    """Counts the vectors of every edge, which lead to a tableau of given m."""
    return vectors(shape, site, keep_all=True).about(
        f"Indexing the tableaux of {shape_text(shape)} at one m",
        "Iterate over them, or index tableaux() without m.",
    )


def multiplicity_bits(shape: Vector, site: Site) -> int:
    """At most how many bits the number of tableaux has."""
    N = site.chain_length(shape)
    return 1 + min(N * (site.most_edges(shape) - 1).bit_length(), sum(shape[1:]) * N.bit_length())


@lru_cache(maxsize=1024)
def size(shape: Vector, site: Site) -> GraphSize:
    """The size of the graph of `shape`.

    >>> size((50, 50), Site.of((1,))).nodes
    1326
    """
    shape, site = site.simpler(shape)  # the two graphs are alike
    N, children = site.chain_length(shape), site.most_edges(shape)
    nodes = max(N, count_subshapes(shape) // site.boxes)
    edges = nodes * children
    pairs = edges * children
    # With few, thick layers their own bounds are better.
    if site.makes_every_shape and site.boxes > 2 and len(shape) * N <= 400:
        widths = [1, *(_layer_width(shape, N, k) for k in range(1, N)), 1]
        fans = [min(children, width) for width in widths]
        between = [(w * min(children, below)) for below, w in pairwise(widths)]
        nodes, edges = min(nodes, sum(widths[1:])), min(edges, sum(between))
        pairs = min(pairs, sum(e * fan for e, fan in zip(between, [1, *fans], strict=False)))
    widest = min(edges, 4 * edges // N + 1)
    return GraphSize(nodes, edges, pairs, widest, multiplicity_bits(shape, site))


def _layer_width(shape: Vector, N: int, k: int) -> int:
    """At most how many shapes have k sites: row i lies between rows i and i + N − k of λ."""
    floors = shape[N - k :] + (0,) * len(shape)
    choices = sorted(top - floor + 1 for top, floor in zip(shape[:k], floors, strict=False))
    return capped_product(choices[:-1])
