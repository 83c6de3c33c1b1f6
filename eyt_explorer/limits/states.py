"""The costs of states, and of operators on a sector.

Operators are made of gates, which act on two neighbouring sites. The chain is cut in half, so
that a gate on one half is a matrix of about √size rows; see `maths/states/ring.py`.
"""

from collections.abc import Mapping
from math import isqrt

from ..maths.capped import HUGE, capped_product
from ..maths.partitions import Vector
from ..maths.sites import BOX, Site
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import graphs
from .budget import Cost, with_count
from .counting import count_tableaux
from .orbits import count_states
from .rates import CALL, ENTRY, FLOP, ITEM, NUMBER, OBJECT, RECORD, STEP, WORD

TRANSLATION_PASSES = 3  # one on each half of the chain, and one across the cut
_GATE_CALLS = 50  # to assemble the matrix of one gate
_WRAPPING_CALLS = 4  # to reshape the vectors before and after the passes
_BATCH = 48  # vectors that share the calls of one pass


def kets(shape: Vector, site: Site, tableaux: int = 1) -> Cost:
    """Counts the product states (kets) in a sum of so many tableaux, and the work on each.

    As each site is added, lowering operators for the pairs of flavours act on every ket. They act
    up to σ times, and each takes longer on a longer ket.
    """
    N, rows = site.chain_length(shape), len(shape)
    count = 1 if rows == 1 else count_states(shape, site)
    powers = min(site.boxes, sum(shape[1:]) + 1)
    operators = N * powers * (1 + rows * (rows - 1) // 3)
    # A sum of many tableaux repeats the work of each length of chain about once for each site.
    lowering = count * operators * (1 + N // 8) * min(tableaux, N) * STEP
    paths = tableaux * N * (25 * STEP + 3 * N * ITEM)
    labels = N * site.boxes
    memory = count * (RECORD + 3 * OBJECT + N * NUMBER) + labels * WORD
    return Cost(lowering + paths + labels * STEP, memory).about(
        f"A state of {shape_text(shape)}{with_count(count, 'kets', 'up to ')}",
        "As a vector over the tableaux it is far shorter.",
    )


def ring(shape: Vector, site: Site, gates: int = 0) -> Cost:
    """Counts all that an operator of so many gates needs before it is applied."""
    size = count_tableaux(shape, site)
    work = f"An operator on {shape_text(shape)}{with_count(size, 'tableaux')}"
    both = two_sites(shape, site).plus(assembling(shape, site, gates))
    return both.about(work, "Take a smaller N.")


def storing(vectors: Mapping[Vector, int], site: Site) -> Cost:
    """Counts the making of so many eigenvectors of each shape, for a pickle.

    Each is projected onto its momentum by N translations, and its sites are put back in order.
    """
    steps = entries = 0
    for shape, count in vectors.items():
        passes = 2 * TRANSLATION_PASSES * site.chain_length(shape)
        steps += count * applying(shape, site, passes, 1)
        entries += count * count_tableaux(shape, site)
    work = f"Pickling the {brief(sum(vectors.values()))} eigenvectors of your own H"
    instead = "Pickle a slice, such as levels[:10], or store the energies alone with to_json()."
    return Cost(steps, entries * 2 * WORD, work, instead)


def assembling(shape: Vector, site: Site, gates: int) -> Cost:
    """Counts the graph, its pairs of edges, and the entries of the gates that are made from them.

    The gate across the cut has a row for each tableau, and the others have about √size rows.
    """
    size, N = count_tableaux(shape, site), site.chain_length(shape)
    fan = _fan(shape, site)
    gates = min(N + gates, 3 * N + gates // 8)  # a long H shares most of its products
    across, on_halves = size * fan, gates * isqrt(size) * fan  # the entries of their matrices
    calls = _pairs(shape, site) * (2 + len(shape)) + gates * _GATE_CALLS
    steps = calls * CALL + across * ITEM + on_halves * STEP
    memory = (size + across) * NUMBER + on_halves * OBJECT
    return graphs.building(shape, site).plus(Cost(steps, memory))


def _fan(shape: Vector, site: Site) -> int:
    """About how many entries a row of a gate has: one for each edge of a node."""
    simple_shape, simple_site = site.simpler(shape)
    return min(simple_site.most_edges(simple_shape), count_tableaux(shape, site))


def _pairs(shape: Vector, site: Site) -> int:
    """The graph's pairs of edges. Each lies on a tableau, which has fewer than N of them."""
    on_tableaux = site.chain_length(shape) * count_tableaux(shape, site)
    return min(graphs.size(shape, site).pairs, on_tableaux)


def two_sites(shape: Vector, site: Site) -> Cost:
    """Counts the work on the small matrices of two neighbouring sites.

    For sites of one row, each is diagonalised, in some ten passes for each of its eigenvalues. For
    other sites, each comes from Young's orthogonal form, which lists the skew tableaux of the two
    sites box by box.
    """
    used, graph = site.for_operators(len(shape)), graphs.size(shape, site)
    if used.has_dots:
        fan = _fan(shape, site)
        entries = graph.edges * fan**2
        return Cost(10 * entries * min(fan, used.boxes) * ENTRY)
    matrices = min(graph.nodes, count_tableaux(shape, site))
    boxes = 2 * used.boxes * _skew_tableaux(shape, site)
    return Cost(matrices * boxes * STEP, boxes * NUMBER)


def _skew_tableaux(shape: Vector, site: Site) -> int:
    """About in how many orders the boxes of two sites can be added to a shape.

    The boxes of all N sites have as many orders as λ has standard tableaux. Two sites have the
    power 2/N of that.
    """
    if site.for_operators(len(shape)) != site:
        shape, site = site.simpler(shape)
    standard = count_tableaux(shape, BOX)
    if standard == HUGE:
        return capped_product(len(shape) for _ in range(min(2 * site.boxes, 1000)))
    bits = 2 * standard.bit_length() // max(2, site.chain_length(shape))
    return min(HUGE, 1 << bits)


def matrix(size: int) -> Cost:
    """Counts the entries of a dense operator, with a few dozen passes over them and four copies."""
    work = f"A dense matrix, with {brief(size)} rows,"
    entries = size**2
    return Cost(
        50 * entries * ENTRY, 4 * entries * WORD, work, "Apply the operator with @ instead."
    )


def basis(shape: Vector, site: Site, count: int) -> Cost:
    """Counts N translations of `count` vectors, and their QR decomposition."""
    size, N = count_tableaux(shape, site), site.chain_length(shape)
    steps = applying(shape, site, N * TRANSLATION_PASSES, count) + size * count**2 * FLOP
    vectors = Cost(steps, 5 * size * count * 2 * WORD)  # five complex copies
    work = f"A basis of {brief(count)} states of {shape_text(shape)}"
    return ring(shape, site).plus(vectors).about(work, "energies(m=…, lowest=…) needs none.")


def applying(shape: Vector, site: Site, passes: int, vectors: int) -> int:
    """The time of some passes over some vectors. A pass applies some gates on half the chain.

    It makes a call for each shape at the cut. Each entry of the vectors is then multiplied by a
    row of a fused matrix, which has about 4 + N·√fan entries. A single vector also waits for
    memory, as no other shares the reading of the matrix.
    """
    N = site.chain_length(shape)
    batches = 1 + vectors // _BATCH
    shapes_at_cut = graphs.size(shape, site).nodes // N
    calls = _WRAPPING_CALLS + passes * (2 + batches * shapes_at_cut)
    entries = passes * vectors * count_tableaux(shape, site)
    products = entries * (4 + N * isqrt(_fan(shape, site)))
    waiting = entries * ENTRY if vectors == 1 else 0
    return calls * CALL + products * FLOP + waiting


def amplitudes(site_states: int, N: int) -> Cost:
    """Counts an amplitude for every product state of N sites, which may be complex."""
    entries = capped_product([site_states] * N)
    return Cost(entries * ENTRY, 2 * entries * WORD).about(
        f"An array of {brief(site_states)}^{brief(N)} amplitudes",
        "The state itself is a mapping, which holds only those that are not zero.",
    )
