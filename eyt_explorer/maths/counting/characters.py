"""The `characters` route: f_m = (1/N) Σ_{d|N} c_d(m) t_d, with Ramanujan sums c_d."""

from collections.abc import Mapping
from functools import lru_cache
from math import gcd, isqrt

from ...limits.budget import Cost, capped_comb
from ..partitions import Shape, count_partitions
from . import traces
from .beads import Polynomial, beads_of, move, shape_of


def divisors(number: int) -> list[int]:
    """The divisors, ascending.

    >>> divisors(12)
    [1, 2, 3, 4, 6, 12]
    """
    small = [d for d in range(1, isqrt(number) + 1) if number % d == 0]
    return sorted({*small, *(number // d for d in small)})


@lru_cache(maxsize=1024)
def _moebius(number: int) -> int:
    return 1 if number == 1 else -sum(map(_moebius, divisors(number)[:-1]))


@lru_cache(maxsize=8192)
def ramanujan(d: int, m: int) -> int:
    """The sum of the m-th powers of the primitive d-th roots of unity.

    >>> [ramanujan(4, m) for m in range(4)]
    [2, 0, -2, 0]
    """
    return sum(e * _moebius(d // e) for e in divisors(gcd(d, m)))


def from_traces(trace: Mapping[int, int], N: int) -> list[int]:
    """The tally, given t_d for each divisor d of N. A count depends on gcd(m, N) alone."""
    by_gcd = {g: sum(ramanujan(d, g) * t for d, t in trace.items() if t) // N for g in trace}
    return [by_gcd[gcd(m, N)] for m in range(N)]


def cost(shape: Shape, sigma: int) -> Cost:
    """The cost of a tally by this route."""
    N, (first, _) = sum(shape) // sigma, traces.cheapest(shape, sigma)
    passes = 1 + N.bit_length() // 2 if sigma == 1 else 2
    return Cost(first.steps * passes + N // 4, first.memory + 16 * N)


def tally(shape: Shape, sigma: int) -> list[int]:
    """The tally of one sector.

    >>> tally(Shape((3, 2, 1)), 2)
    [0, 1, 1]
    """
    N, (_, way) = sum(shape) // sigma, traces.cheapest(shape, sigma)
    return from_traces({d: way(shape, sigma, d) for d in divisors(N)}, N)


def expansion_cost(rows: int, sigma: int, N: int) -> Cost:
    """The cost of `expansion` for d = 1."""
    shapes = count_partitions(sigma * N, rows)
    terms = capped_comb(sigma + rows - 1, sigma)
    return Cost(
        shapes * (1 + N // rows) * (2 + terms) * (1 + rows // 3), shapes * (400 + N * sigma)
    )


def expansion(rows: int, sigma: int, N: int, d: int) -> dict[Shape, int]:
    """t_d for every shape of at most `rows` rows at once. Zeros are left out."""
    polynomial: Polynomial = {beads_of((), rows): 1}
    for _ in range(N // d):
        polynomial = move(polynomial, sigma, d)
    return {shape_of(beads): coefficient for beads, coefficient in polynomial.items()}
