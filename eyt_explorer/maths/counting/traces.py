"""The trace t_d of a permutation made of d-cycles, on the multiplets of one sector.

It is the coefficient of x^(λ+δ) in Δ(x)·h_σ(x^d)^(N/d), in as many variables as λ has rows.
There are three exact ways to it, each the quickest somewhere. t_1 is the multiplicity.
"""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from itertools import product
from math import prod
from operator import mul

from ..partitions import Vector, alternating_weights, compositions, hooks, padded
from ..tracking import Track, untracked
from .beads import beads_of, move, shape_of, sorting_sign

Shapes = Mapping[Vector, int]  # of equal size and padded alike, each with its factor in a sum
Way = Callable[[Shapes, int, int, Track], int]


def with_fixed_sites(
    shape: Vector, sigma: int, d: int, fixed: int, way: Way, track: Track = untracked
) -> int:
    """The trace of a permutation that leaves some sites alone, and moves the rest in d-cycles."""
    polynomial = {beads_of(shape, len(shape)): 1}
    for _ in range(fixed):
        polynomial = move(polynomial, sigma, -1)
    smaller = {padded(shape_of(beads), len(shape)): c for beads, c in polynomial.items()}
    return way(smaller, sigma, d, track) if smaller else 0


def by_hooks(shapes: Shapes, sigma: int, d: int, track: Track = untracked) -> int:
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


def by_series(shapes: Shapes, sigma: int, d: int, track: Track = untracked) -> int:
    """For few rows: expand Δ, and read each coefficient off the series of h_σ^(N/d)."""
    wanted = [
        (c * sign, [part // d for part in padded(weight, len(shape))[1:]])
        for shape, c in shapes.items()
        for weight, sign in alternating_weights(shape).items()
        if not any(part % d for part in weight)
    ]
    if not wanted:
        return 0
    signs, powers = zip(*wanted, strict=True)
    M = sum(next(iter(shapes))) // sigma // d
    return sum(map(mul, signs, coefficients(powers, sigma, M, track)))


def coefficients(
    wanted: Sequence[Sequence[int]], sigma: int, M: int, track: Track = untracked
) -> list[int]:
    """Those of P = h_σ^M at some powers of x_2, x_3, …, with x_1 = 1.

    P obeys h·DP = M·P·Dh, where D multiplies a monomial by its degree. That gives each
    coefficient from those just below it.
    """
    tops = [max(powers) for powers in zip(*wanted, strict=True)]
    margins = [min(sigma, top) for top in tops]  # zeros, in place of negative powers
    sides = [top + 1 + margin for top, margin in zip(tops, margins, strict=True)]
    strides = [prod(sides[axis + 1 :]) for axis in range(len(sides))]
    origin = sum(map(mul, margins, strides))
    terms = [
        (sum(map(mul, powers[1:], strides)), (M + 1) * (sigma - powers[0]))
        for powers in compositions(sigma, [sigma, *margins])[:-1]
    ]
    series = [0] * prod(sides)
    series[origin] = 1
    for powers in track(product(*(range(top + 1) for top in tops)), prod(t + 1 for t in tops)):
        if degree := sum(powers):
            at = origin + sum(map(mul, powers, strides))
            series[at] = sum([(w - degree) * series[at - back] for back, w in terms]) // degree
    return [series[origin + sum(map(mul, powers, strides))] for powers in wanted]


def by_beads(shapes: Shapes, sigma: int, d: int, track: Track = untracked) -> int:
    """For many rows: undo the factors h_σ(x^d) one by one."""
    polynomial = {beads_of(shape, len(shape)): c for shape, c in shapes.items()}
    for _ in track(range(sum(next(iter(shapes))) // sigma // d)):
        polynomial = move(polynomial, sigma, -d)
    return sum(polynomial.values())
