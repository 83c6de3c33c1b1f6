"""The costs of states, and of operators on a sector."""

from math import isqrt

from ..maths.capped import HUGE, capped_product
from ..maths.partitions import Vector
from ..maths.sites import BOX, Site
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import graphs
from .budget import Cost
from .orbits import count_states
from .routes import count_tableaux


def kets(shape: Vector, site: Site, tableaux: int = 1) -> Cost:
    """Counts the product states, times the sites, the pairs of flavours and the powers of E."""
    N, rows, sigma = site.chain_length(shape), len(shape), site.boxes
    terms = 1 if rows == 1 else count_states(shape, site)
    each = (1 + N // 8) * N * min(sigma, sum(shape[1:]) + 1) * (1 + rows * (rows - 1) // 3)
    # A sum of many tableaux repeats the work of each length of chain about once for each site.
    steps = terms * each * min(tableaux, N) + tableaux * N * (25 + N // 4) + N * sigma
    return Cost(steps, terms * (700 + 40 * N) + 8 * N * sigma).about(
        f"A state of {shape_text(shape)}" + f", with up to {brief(terms)} kets," * (terms < HUGE),
        "As a vector over the tableaux it is far shorter.",
    )


def all_kets(shape: Vector, site: Site) -> Cost:
    """Counts the state of every tableau, one by one."""
    one = kets(shape, site)
    return Cost(one.steps * count_tableaux(shape, site), one.memory).about(
        f"Finding the state of every tableau of {shape_text(shape)}", "Use translation()."
    )


def ring(shape: Vector, site: Site, gates: int = 0) -> Cost:
    """Counts the graph's pairs of edges, the bond across the cut, and the products of matrices."""
    size, graph, fan = _sizes(shape, site)
    N = site.chain_length(shape)
    gates = min(N + gates, 3 * N + gates // 8)  # most are shared
    steps = 6 * graph.pairs * (2 + len(shape)) + size * fan // 6 + gates * (250 + isqrt(size) * fan)
    steps += _two_sites(shape, site)
    memory = size * (50 + 45 * fan) + gates * isqrt(size) * fan * 100
    work = f"An operator on {shape_text(shape)}" + f", with {brief(size)} tableaux," * (size < HUGE)
    return graphs.building(shape, site).plus(Cost(steps, memory)).about(work, "Take a smaller N.")


def _two_sites(shape: Vector, site: Site) -> int:
    """Counts the work on the small matrices of two neighbouring sites."""
    _, graph, fan = _sizes(shape, site)
    used = site.for_operators(len(shape))
    if used.has_dots:
        return graph.edges * fan**2 // 100 * used.boxes
    # Young's orthogonal form works on every way to add the boxes of two sites, one by one.
    if used != site:
        shape = site.simpler(shape)[0]
    N, boxes = used.chain_length(shape), min(2 * used.boxes, 1000)
    ways = capped_product(min(box, len(shape)) for box in range(1, boxes + 1))
    skew = graph.pairs * ways // fan
    if sum(shape) < 200:  # between two layers there are no more than λ has standard tableaux
        skew = min(skew, N * count_tableaux(shape, BOX))
    return skew * used.boxes**2 // 100


def matrix(size: int) -> Cost:
    """Counts the entries of a dense operator."""
    work = f"A dense matrix, with {brief(size)} rows,"
    return Cost(size**2 // 20, 32 * size**2, work, "Apply the operator with @ instead.")


def basis(shape: Vector, site: Site, count: int) -> Cost:
    """Counts N translations of `count` vectors, and their orthogonalisation."""
    size, N = count_tableaux(shape, site), site.chain_length(shape)
    steps = applying(shape, site, 3 * N, count) + size * count**2 // 4000
    return (
        ring(shape, site)
        .plus(Cost(steps, 80 * size * count))
        .about(
            f"A basis of {brief(count)} states of {shape_text(shape)}",
            "energies(m=…, lowest=…) needs none.",
        )
    )


def _sizes(shape: Vector, site: Site) -> tuple[int, graphs.GraphSize, int]:
    """The tableaux, the graph, and about how many entries a row of a two-site operator has."""
    simple_shape, simple_site = site.simpler(shape)
    fan = simple_site.most_edges(simple_shape)
    return count_tableaux(shape, site), graphs.size(shape, site), fan


def applying(shape: Vector, site: Site, passes: int, vectors: int) -> int:
    """The steps of some passes over some vectors. A pass is some gates on half the chain."""
    size, graph, fan = _sizes(shape, site)
    N = site.chain_length(shape)
    each = size * vectors * (4 + N * isqrt(fan)) // (4000 if vectors == 1 else 6000)
    return 20 + passes * (8 + (1 + vectors // 48) * 6 * graph.nodes // N + each)
