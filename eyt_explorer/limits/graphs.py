"""The size of a branching graph, found without building it, and the costs of work on it.

The graph's nodes are the shapes of the first k sites, in a layer for each k. An edge takes one
site off a shape. Each path from the sector's shape λ to the empty shape is a tableau.
"""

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
from .rates import DIGIT, NUMBER, OBJECT, RECORD, STEP, WORD, digits, integer_size, shape_time

# The widest layer of a branching graph has about this many times the edges of an average one.
WIDEST_LAYER = 4


class GraphSize(NamedTuple):
    """Estimates that err on the large side."""

    nodes: int
    edges: int
    pairs: int  # of an edge and one that follows it
    widest: int  # the most edges between two neighbouring layers
    bits: int  # of the number of paths


def visiting(nodes: int, edges: int, rows: int) -> int:
    """The time to make a shape for each edge, and to read and store that of each node."""
    return shape_time(2 * nodes + edges, rows)


@lru_cache(maxsize=1024)
def building(shape: Vector, site: Site) -> Cost:
    """Counts the nodes and the edges."""
    graph, rows = size(shape, site), len(shape)
    tried = graph.edges * site.height**3  # a site of several rows tries fillings that fail
    node = RECORD + rows * WORD + integer_size(graph.bits // 2)
    memory = graph.nodes * node + graph.edges * (OBJECT + NUMBER)
    linking = 2 * graph.nodes * STEP  # to make each node, and to count its paths
    return Cost(visiting(graph.nodes, tried, rows) + linking, memory).about(
        f"The branching graph of {shape_text(shape)}, with up to {brief(graph.nodes)} nodes,",
        "tally(method='characters') needs no graph; for tableaux, take a smaller N.",
    )


def walking(shape: Vector, site: Site) -> Cost:
    """Counts the graph, and the backtrack lists that a walk through its paths needs."""
    graph, built = size(shape, site), building(shape, site)
    backtracks = Cost(_shifts(graph), graph.pairs * NUMBER)
    return built.plus(backtracks).about(
        f"{built.work} and its backtrack lists,",
        "tally() counts without a walk; for tableaux, take a smaller N.",
    )


def _shifts(graph: GraphSize) -> int:
    """The time to find the change in m at each pair of edges, which takes half a step."""
    return graph.pairs // 2 * STEP


def vectors(shape: Vector, site: Site, keep_all: bool = False) -> Cost:
    """Counts the graph, and the digits of the vectors over m that are carried along its edges.

    A vector is N counts, packed into one integer. Each change in m rotates it.
    """
    graph, N = size(shape, site), site.chain_length(shape)
    bits = N * graph.bits
    rotations = graph.edges * min(site.boxes + 1, graph.pairs // graph.edges)
    rotating = 4 * rotations * digits(bits) * DIGIT  # two shifts, a mask and a sum
    held = graph.edges if keep_all else 2 * graph.widest
    memory = held * max(NUMBER, integer_size(bits))
    return building(shape, site).plus(Cost(_shifts(graph) + rotating + N * STEP, memory))


def indexing(shape: Vector, site: Site) -> Cost:
    """Counts the vectors of every edge, which lead to a tableau of given m."""
    return vectors(shape, site, keep_all=True).about(
        f"Indexing the tableaux of {shape_text(shape)} at one m",
        "Iterate over them, or index tableaux() without m.",
    )


def multiplicity_bits(shape: Vector, site: Site) -> int:
    """At most how many bits the number of tableaux has."""
    N = site.chain_length(shape)
    choosing_edges = N * (site.most_edges(shape) - 1).bit_length()
    labelling_lower_rows = sum(shape[1:]) * N.bit_length()
    return 1 + min(choosing_edges, labelling_lower_rows)


@lru_cache(maxsize=1024)
def size(shape: Vector, site: Site) -> GraphSize:
    """The size of the graph of `shape`. Of the shapes inside it, one in σ has whole sites.

    >>> size((50, 50), Site.of((1,))).nodes
    1326
    """
    shape, site = site.simpler(shape)  # the two graphs are alike
    N, children = site.chain_length(shape), site.most_edges(shape)
    nodes = max(N, count_subshapes(shape) // site.boxes)
    edges = nodes * children
    pairs = edges * children
    # For a few long sites, it is closer to bound each layer by itself.
    if site.makes_every_shape and site.boxes > 2 and len(shape) * N <= 400:
        layer_nodes, layer_edges, layer_pairs = _by_layers(shape, N, children)
        nodes = min(nodes, layer_nodes)
        edges = min(edges, layer_edges)
        pairs = min(pairs, layer_pairs)
    widest = min(edges, WIDEST_LAYER * edges // N + 1)
    return GraphSize(nodes, edges, pairs, widest, multiplicity_bits(shape, site))


def _by_layers(shape: Vector, N: int, children: int) -> tuple[int, int, int]:
    """Bounds on the nodes, edges and pairs. A node has at most one edge to each node below."""
    widths = [1, *(_layer_width(shape, N, k) for k in range(1, N)), 1]
    edges = pairs = 0
    following = 1  # the edges of a node in the layer below
    for below, width in pairwise(widths):
        each = min(children, below)
        edges += width * each
        pairs += width * each * following
        following = each
    return sum(widths[1:]), edges, pairs


def _layer_width(shape: Vector, N: int, k: int) -> int:
    """At most how many shapes have k sites: row i lies between rows i and i + N − k of λ."""
    floors = shape[N - k :] + (0,) * len(shape)
    choices = sorted(top - floor + 1 for top, floor in zip(shape[:k], floors, strict=False))
    return capped_product(choices[:-1])  # the number of boxes fixes one row
