"""The costs of what is computed from characters: traces, tallies and the S_N content.

A tally is the number of multiplets at each momentum. It follows from the traces of the powers of
the translation. `maths/counting/traces.py` has three algorithms for a trace, and the cheapest is
taken.
"""

from functools import lru_cache
from math import factorial

from ..maths.capped import HUGE, capped_product
from ..maths.counting import weights
from ..maths.counting.traces import Algorithm, by_beads, by_hooks, by_series
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import graphs
from .bounds import count_partitions, count_subshapes
from .budget import Cost
from .rates import DIGIT, ITEM, NUMBER, OBJECT, RECORD, STEP, WORD, digits, integer_size
from .shapes import big_integer, whole_tally

# The series is read once for each permutation of the rows, so it suits only shapes of few rows.
_MOST_SERIES_ROWS = 8
# Finding a coefficient's place and dividing it take as long as adding up this many terms.
_DIVISION_TERMS = 8


def trace(shape: Vector, site: Site) -> tuple[Cost, Algorithm]:
    """The cheapest algorithm for a trace, with its cost for the identity, which is the dearest."""
    return min(_candidates(shape, site), key=lambda pair: pair[0].rank)


@lru_cache(maxsize=1024)
def _candidates(shape: Vector, site: Site) -> list[tuple[Cost, Algorithm]]:
    candidates: list[tuple[Cost, Algorithm]] = []
    if site.is_box:
        candidates.append((_hooks(shape), by_hooks))
    if len(shape) <= _MOST_SERIES_ROWS:
        candidates.append((_series(shape, site), by_series))
    candidates.append((_beads(shape, site), by_beads))
    return candidates


def _hooks(shape: Vector) -> Cost:
    """Counts a step for each box, and the product of the hook lengths that do not cancel."""
    N = sum(shape)
    outside_longest_line = N - max(shape[0], len(shape))
    factors = min(N, 2 * outside_longest_line + 1)
    counters = Cost(N * STEP, 2 * N * OBJECT)
    return counters.plus(big_integer(factors * N.bit_length()))


def _series(shape: Vector, site: Site) -> Cost:
    """Counts the coefficients of a power series, times the terms that add up to each."""
    rows, bits = len(shape), graphs.multiplicity_bits(shape, site)
    degrees = [max(0, depth) + rows for depth in site.depth(shape, site.chain_length(shape))]
    coefficients = capped_product(degrees)
    terms_each = site.capped_dimension(rows)
    if site.makes_every_shape:  # a site of one row lists only the terms of low enough degree
        terms_each = min(terms_each, coefficients)
    terms = coefficients * (terms_each + _DIVISION_TERMS)
    adding = max(terms * ITEM, terms * digits(bits) * DIGIT)  # of short or of long integers
    reading = factorial(rows) * rows * STEP
    with_margins = capped_product(degree + min(site.boxes, degree) for degree in degrees)
    memory = with_margins * WORD + coefficients * (NUMBER + integer_size(bits))
    return Cost(adding + reading, memory)


def _beads(shape: Vector, site: Site) -> Cost:
    """Counts the shapes inside λ with the moves from each, and holds those of a few layers."""
    rows, N = len(shape), site.chain_length(shape)
    shapes = min(HUGE, max(N, count_subshapes(shape) // site.boxes))
    held = 1 + 2 * graphs.WIDEST_LAYER * shapes // N
    each = 2 * OBJECT + rows * WORD + integer_size(graphs.multiplicity_bits(shape, site))
    return Cost(graphs.visiting(shapes, shapes * site.most_edges(shape), rows), held * each)


def expansion(rows: int, site: Site, N: int, passes: int) -> Cost:
    """Counts the shapes of this chain and of every shorter one, with the moves from each."""
    shapes = count_partitions(site.boxes * N, rows)
    visited = shapes * (1 + N // rows)  # their number grows as N to the power rows − 1
    one_pass = graphs.visiting(visited, visited * site.capped_dimension(rows), rows)
    return Cost(passes * one_pass, shapes * (RECORD + N * site.boxes))


def content(shape: Vector, site: Site) -> Cost:
    """Counts the character of each class of S_N, and its split into the irreps of S_N.

    Sites of one box and shapes of one row need neither.
    """
    if site.is_box or len(shape) == 1:
        return Cost(0)
    N = site.chain_length(shape)
    classes = count_partitions(N, N)
    moves = graphs.size(shape, site).nodes * site.most_edges(shape)
    # Classes share all but their last cycle, which takes the moves of one layer.
    characters = (moves * N + classes * (moves // N)) * STEP
    splitting = 5 * classes * N**2 * STEP  # some five steps for each row of each move of a bead
    return Cost(characters + splitting, classes * (3 * OBJECT + N * WORD)).about(
        f"The S_N content of {shape_text(shape)}, with {brief(classes)} or more classes,",
        "tally() gives its content under translations alone.",
    )


def weight_tally(weight: Vector, site: Site) -> tuple[Cost, weights.Algorithm]:
    """The cheapest algorithm to count a weight's states at each momentum, and its cost.

    The candidates are those for a trace, with a multinomial in place of the hook lengths.
    """
    N = site.chain_length(weight)
    candidates: list[tuple[Cost, weights.Algorithm]] = [(_beads(weight, site), weights.by_sites)]
    if site.is_box:
        candidates.append((big_integer(N * N.bit_length()), weights.by_multinomial))
    if len(weight) <= _MOST_SERIES_ROWS:
        candidates.append((_series(weight, site), weights.by_series))
    first, algorithm = min(candidates, key=lambda pair: pair[0].rank)
    work = f"The tally of the weight {shape_text(weight)}"
    return whole_tally(first, N).about(work, "Take a smaller N."), algorithm
