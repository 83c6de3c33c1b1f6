"""The costs of what comes from characters: traces, tallies and the S_N content."""

from functools import lru_cache
from math import factorial

from ..maths.capped import HUGE, capped_product
from ..maths.counting import weights
from ..maths.counting.traces import Way, by_beads, by_hooks, by_series
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import graphs
from .bounds import count_partitions, count_subshapes
from .budget import Cost
from .shapes import big_integer


def trace(shape: Vector, site: Site) -> tuple[Cost, Way]:
    """The cheapest way to a trace, with its cost for d = 1, which is the dearest d."""
    return min(_ways(shape, site), key=lambda way: way[0].rank)


@lru_cache(maxsize=1024)
def _ways(shape: Vector, site: Site) -> list[tuple[Cost, Way]]:
    ways: list[tuple[Cost, Way]] = [(_hooks(shape), by_hooks)] if site.is_box else []
    if len(shape) <= 8:
        ways.append((_series(shape, site), by_series))
    return [*ways, (_beads(shape, site), by_beads)]


def _hooks(shape: Vector) -> Cost:
    """Counts the boxes, and the bits of the hook lengths that do not cancel."""
    N = sum(shape)
    factors = min(N, 2 * (N - max(shape[0], len(shape))) + 1)
    return Cost(N, 250 * N).plus(big_integer(factors * N.bit_length()))


def _series(shape: Vector, site: Site) -> Cost:
    """Counts the coefficients of the series, times the terms that make each."""
    rows, bits = len(shape), graphs.multiplicity_bits(shape, site)
    tops = [max(0, top) + rows for top in site.depth(shape, site.chain_length(shape))]
    entries = capped_product(tops)
    room = capped_product(min(site.boxes, top) + top for top in tops)
    terms = min(entries if site.makes_every_shape else HUGE, site.capped_dimension(rows))
    steps = entries * (8 + terms) * (1 + bits // 2000) // 8 + factorial(rows) * rows
    return Cost(steps, 8 * room + entries * (40 + bits // 8))


def _beads(shape: Vector, site: Site) -> Cost:
    """Counts the shapes inside λ, times the moves from each."""
    rows, N, bits = len(shape), site.chain_length(shape), graphs.multiplicity_bits(shape, site)
    shapes = min(HUGE, max(N, count_subshapes(shape) // site.boxes))
    steps = shapes * (2 + site.most_edges(shape)) * (1 + rows // 3)
    return Cost(steps, (1 + 8 * shapes // N) * (200 + 8 * rows + bits // 8))


def tally(shape: Vector, site: Site) -> Cost:
    """Counts the traces as multiples of the first, and the N counts."""
    N, (first, _) = site.chain_length(shape), trace(shape, site)
    passes = 1 + N.bit_length() // 2 if site.is_box else 2
    return Cost(first.steps * passes + N // 4, first.memory + 16 * N)


def expansion(rows: int, site: Site, N: int, passes: int) -> Cost:
    """Counts the shapes of every shorter chain, times the moves from each."""
    shapes, terms = count_partitions(site.boxes * N, rows), site.capped_dimension(rows)
    steps = shapes * (1 + N // rows) * (2 + terms) * (1 + rows // 3)
    return Cost(steps * passes, shapes * (400 + N * site.boxes))


def content(shape: Vector, site: Site) -> Cost:
    """Counts the classes of S_N, with the moves for each. σ = 1 and one row need none."""
    if site.is_box or len(shape) == 1:
        return Cost(0)
    N, nodes = site.chain_length(shape), graphs.size(shape, site).nodes
    classes, moves = count_partitions(N, N), nodes * site.most_edges(shape)
    return Cost(classes * (N**2 * 5 + moves // N) + moves * N, classes * (300 + 8 * N)).about(
        f"The S_N content of {shape_text(shape)}, with {brief(classes)} or more classes,",
        "tally() gives its content under translations alone.",
    )


def weight_tally(weight: Vector, site: Site) -> tuple[Cost, weights.Way]:
    """The cheapest way to count a weight's states: as for a trace, with its own multinomial."""
    ways: list[tuple[Cost, weights.Way]] = [(_beads(weight, site), weights.by_sites)]
    if site.is_box:
        ways.append((big_integer(sum(weight) * sum(weight).bit_length()), weights.by_multinomial))
    if len(weight) <= 8:
        ways.append((_series(weight, site), weights.by_series))
    cost, way = min(ways, key=lambda way: way[0].rank)
    N, work = site.chain_length(weight), f"The tally of the weight {shape_text(weight)}"
    return Cost(2 * cost.steps + N // 4, cost.memory + 16 * N, work, "Take a smaller N."), way
