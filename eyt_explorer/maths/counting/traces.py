"""The trace t_d of a permutation made of d-cycles, on the multiplets of one sector.

It is the coefficient of x^(λ+δ) in Δ(x)·s(x^d)^(N/d), in as many variables as λ has rows, where
s is the site's Schur function. There are three exact ways to it, each the quickest somewhere.
t_1 is the multiplicity.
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
Way = Callable[[Shapes, Site, int, Track], int]


def with_fixed_sites(
    shape: Vector, site: Site, d: int, fixed: int, way: Way, track: Track = untracked
) -> int:
    """The trace of a permutation that leaves some sites alone, and moves the rest in d-cycles."""
    polynomial = {beads_of(shape, len(shape)): 1}
    for _ in range(fixed):
        polynomial = move(polynomial, site, -1)
    smaller = {padded(shape_of(beads), len(shape)): c for beads, c in polynomial.items()}
    return way(smaller, site, d, track) if smaller else 0


def by_hooks(shapes: Shapes, site: Site, d: int, track: Track = untracked) -> int:
    """For σ = 1: ±(N/d)! over the hook lengths that d divides, each divided by d."""
    return sum(c * _by_hooks(shape, d, track) for shape, c in shapes.items())


def _by_hooks(shape: Vector, d: int, track: Track) -> int:
    on_runner: Counter[int] = Counter()
    settled = []  # where each bead ends when all are pushed down their runners
    for bead in reversed(beads_of(shape, len(shape))):
        settled.append(bead % d + d * on_runner[bead % d])
        on_runner[bead % d] += 1
    if max(settled) >= len(shape):
        return 0
    factors = Counter(range(1, sum(shape) // d + 1))
    factors.subtract(Counter(hook // d for hook in hooks(shape) if hook % d == 0))
    top = prod(factor**times for factor, times in track(factors.items()) if times > 0)
    bottom = prod(factor**-times for factor, times in factors.items() if times < 0)
    return sorting_sign(settled[::-1]) * (top // bottom)


def by_series(shapes: Shapes, site: Site, d: int, track: Track = untracked) -> int:
    """For few rows: expand Δ, and read each coefficient off the series of s^(N/d)."""
    wanted = [
        (c * sign, [part // d for part in padded(weight, len(shape))])
        for shape, c in shapes.items()
        for weight, sign in alternating_weights(shape).items()
        if not any(part % d for part in weight)
    ]
    if not wanted:
        return 0
    signs, powers = zip(*wanted, strict=True)
    M = site.chain_length(next(iter(shapes))) // d
    return sum(map(mul, signs, coefficients(powers, site, M, track)))


def coefficients(
    weights: Sequence[Sequence[int]], site: Site, M: int, track: Track = untracked
) -> list[int]:
    """Those of P = s^M at some weights, with the powers counted from its leading term.

    P obeys s·DP = M·P·Ds, where D multiplies a monomial by its degree. That gives each
    coefficient from those just below it.
    """
    wanted = [site.depth(weight, M) for weight in weights]
    tops = [max(0, *powers) for powers in zip(*wanted, strict=True)]
    steps = [site.depth(weight, 1) for weight in site.states_within(tops)]
    if not steps:
        return [0] * len(weights)
    margins = list(map(max, zip(*steps, strict=True)))  # zeros, in place of negative powers
    sides = [top + 1 + margin for top, margin in zip(tops, margins, strict=True)]
    strides = [prod(sides[axis + 1 :]) for axis in range(len(sides))]
    origin = sum(map(mul, margins, strides))
    terms = [(sum(map(mul, step, strides)), (M + 1) * sum(step)) for step in steps if any(step)]
    series = [0] * prod(sides)
    series[origin] = 1
    for powers in track(product(*(range(top + 1) for top in tops)), prod(t + 1 for t in tops)):
        if degree := sum(powers):
            at = origin + sum(map(mul, powers, strides))
            series[at] = sum([(w - degree) * series[at - back] for back, w in terms]) // degree
    return [
        series[origin + sum(map(mul, powers, strides))] if min(powers, default=0) >= 0 else 0
        for powers in wanted
    ]


def by_beads(shapes: Shapes, site: Site, d: int, track: Track = untracked) -> int:
    """For many rows: undo the factors s(x^d) one by one."""
    polynomial = {beads_of(shape, len(shape)): c for shape, c in shapes.items()}
    for _ in track(range(site.chain_length(next(iter(shapes))) // d)):
        polynomial = move(polynomial, site, -d)
    return sum(polynomial.values())
