"""The `characters` route: f_m = (1/N) Σ_{d|N} c_d(m) t_d, with Ramanujan sums c_d."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import gcd, isqrt

from ..partitions import Vector
from ..sites import Site
from ..tracking import Track, untracked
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


def tally(shape: Vector, site: Site, way: traces.Way, track: Track = untracked) -> list[int]:
    """The tally of one sector, with its traces found in the given way.

    >>> tally((3, 2, 1), Site.of((2,)), traces.by_beads)
    [0, 1, 1]
    """
    N = site.chain_length(shape)
    return from_traces({d: way({shape: 1}, site, d, track) for d in divisors(N)[::-1]}, N)


def expansion(rows: int, site: Site, N: int, d: int, track: Track = untracked) -> dict[Vector, int]:
    """t_d for every shape of at most `rows` rows at once. Zeros are left out."""
    polynomial: Polynomial = {beads_of((), rows): 1}
    for _ in track(range(N // d)):
        polynomial = move(polynomial, site, d)
    return {shape_of(beads): coefficient for beads, coefficient in polynomial.items()}


def tallies(shapes: Sequence[Vector], site: Site, track: Track = untracked) -> list[list[int]]:
    """The tallies of many sectors of one chain, from one expansion for each divisor of N."""
    rows, N = max(map(len, shapes)), site.chain_length(shapes[0])
    found = {d: expansion(rows, site, N, d, track) for d in divisors(N)[::-1]}
    return [from_traces({d: t.get(shape, 0) for d, t in found.items()}, N) for shape in shapes]
