"""The trace t_d of a permutation of the sites, made of d-cycles, on the multiplets of a shape λ.

By Frobenius' formula it is the coefficient of x^(λ+δ) in Δ(x)·s(x^d)^(N/d). Here Δ is the
Vandermonde determinant in as many variables as λ has rows, δ = (…, 2, 1, 0), and s is the Schur
function of a site. t_1 is the number of multiplets.

There are three exact algorithms, and each is the quickest somewhere:

- `by_hooks`, for sites of one box: the hook length formula for border strip tableaux;
- `by_series`, for few rows: J. C. P. Miller's recurrence for the power of a polynomial;
- `by_beads`, for many rows: the Murnaghan–Nakayama rule of `beads.py`.

Each takes a linear combination of shapes, and returns the same combination of their traces.
"""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from itertools import product
from math import prod
from operator import mul

from ..partitions import Vector, alternating_weights, hooks, padded
from ..sites import Site
from ..tracking import Track, untracked
from .beads import beads_of, move, shape_of, sorting_sign

Shapes = Mapping[Vector, int]  # of equal size and padded alike, each with its factor in a sum
Algorithm = Callable[[Shapes, Site, int, Track], int]


def with_fixed_sites(
    shape: Vector, site: Site, d: int, fixed: int, algorithm: Algorithm, track: Track = untracked
) -> int:
    """The trace of a permutation that leaves some sites alone, and moves the rest in d-cycles."""
    polynomial = {beads_of(shape, len(shape)): 1}
    for _ in range(fixed):
        polynomial = move(polynomial, site, -1)
    smaller = {padded(shape_of(beads), len(shape)): c for beads, c in polynomial.items()}
    return algorithm(smaller, site, d, track) if smaller else 0


def by_hooks(shapes: Shapes, site: Site, d: int, track: Track = untracked) -> int:
    """For σ = 1: t_d = ±(N/d)! / Π (h/d), over the hook lengths h that d divides.

    It is zero unless the shape can be tiled by border strips of d boxes.
    """
    return sum(c * _by_hooks(shape, d, track) for shape, c in shapes.items())


def _by_hooks(shape: Vector, d: int, track: Track) -> int:
    """The trace for one shape, on an abacus whose d runners are the positions modulo d."""
    on_runner: Counter[int] = Counter()
    settled = []  # where each bead ends when all are pushed down their runners
    for bead in reversed(beads_of(shape, len(shape))):
        settled.append(bead % d + d * on_runner[bead % d])
        on_runner[bead % d] += 1
    if max(settled) >= len(shape):  # the d-core is not empty
        return 0
    # Cancel equal factors first, which keeps the integers small.
    factors = Counter(range(1, sum(shape) // d + 1))
    factors.subtract(Counter(hook // d for hook in hooks(shape) if hook % d == 0))
    top = prod(factor**times for factor, times in track(factors.items()) if times > 0)
    bottom = prod(factor**-times for factor, times in factors.items() if times < 0)
    return sorting_sign(settled[::-1]) * (top // bottom)


def by_series(shapes: Shapes, site: Site, d: int, track: Track = untracked) -> int:
    """For few rows: expand Δ, and read each coefficient off the series of s^(N/d)."""
    factors, weights = [], []
    for shape, coefficient in shapes.items():
        for weight, sign in alternating_weights(shape).items():
            if all(part % d == 0 for part in weight):
                factors.append(coefficient * sign)
                weights.append([part // d for part in padded(weight, len(shape))])
    if not weights:
        return 0
    cycles = _chain_length(shapes, site) // d
    return sum(map(mul, factors, coefficients(weights, site, cycles, track)))


def coefficients(
    weights: Sequence[Sequence[int]], site: Site, M: int, track: Track = untracked
) -> list[int]:
    """The coefficient of x^weight in P = s(x)^M, for each of some weights.

    That is the number of product states of M sites with the weight. Exponents are counted from the
    leading term, as in `Site.depth`. P obeys s·DP = M·P·Ds, where D multiplies a monomial by its
    degree. This gives each coefficient from those just below it (Miller's recurrence).
    """
    wanted = [site.depth(weight, M) for weight in weights]
    tops = [max(0, *powers) for powers in zip(*wanted, strict=True)]
    steps = [site.depth(weight, 1) for weight in site.states_within(tops)]
    if not steps:
        return [0] * len(weights)

    # The coefficients form an array with an axis for each exponent, stored as one flat list.
    # Each axis starts with a margin of zeros, which stand for the negative exponents.
    margins = [max(exponents) for exponents in zip(*steps, strict=True)]
    sides = [top + 1 + margin for top, margin in zip(tops, margins, strict=True)]
    strides = [prod(sides[axis + 1 :]) for axis in range(len(sides))]
    origin = sum(map(mul, margins, strides))
    series = [0] * prod(sides)
    series[origin] = 1

    # For each term of s but the leading one: how far back it reaches, and M + 1 times its degree.
    terms = [(sum(map(mul, step, strides)), (M + 1) * sum(step)) for step in steps if any(step)]
    all_powers = product(*(range(top + 1) for top in tops))
    for powers in track(all_powers, prod(top + 1 for top in tops)):
        degree = sum(powers)
        if degree:
            at = origin + sum(map(mul, powers, strides))
            series[at] = sum([(w - degree) * series[at - back] for back, w in terms]) // degree

    found = []
    for exponents in wanted:
        if any(exponent < 0 for exponent in exponents):
            found.append(0)
        else:
            found.append(series[origin + sum(map(mul, exponents, strides))])
    return found


def by_beads(shapes: Shapes, site: Site, d: int, track: Track = untracked) -> int:
    """For many rows: take off the factors s(x^d) one by one, down to the empty shape."""
    polynomial = {beads_of(shape, len(shape)): c for shape, c in shapes.items()}
    for _ in track(range(_chain_length(shapes, site) // d)):
        polynomial = move(polynomial, site, -d)
    return sum(polynomial.values())


def _chain_length(shapes: Shapes, site: Site) -> int:
    any_shape = next(iter(shapes))
    return site.chain_length(any_shape)
