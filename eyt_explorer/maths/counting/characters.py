"""The "characters" method: a tally from the characters of the cyclic group of translations.

A *tally* lists the numbers f_m of multiplets of one shape that have the momentum 2πm/N. Let t_d be
the trace, on those multiplets, of a translation by N/d sites. The discrete Fourier transform of the
traces reduces to a sum over the divisors of N:

    f_m = (1/N) Σ_{d|N} c_d(m) t_d

The Ramanujan sums c_d(m) come from Möbius inversion, so everything is an exact integer. The traces
come from `traces.py` for one shape, and from `expansion` for all at once. No tableau is used.
"""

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
    """The Möbius function, from the fact that it adds up to 0 over the divisors of a number > 1."""
    if number == 1:
        return 1
    return -sum(_moebius(d) for d in divisors(number)[:-1])


@lru_cache(maxsize=8192)
def ramanujan(d: int, m: int) -> int:
    """The sum of the m-th powers of the primitive d-th roots of unity.

    >>> [ramanujan(4, m) for m in range(4)]
    [2, 0, -2, 0]
    """
    return sum(e * _moebius(d // e) for e in divisors(gcd(d, m)))


def from_traces(trace: Mapping[int, int], N: int) -> list[int]:
    """The tally, given t_d for each divisor d of N. A count depends on gcd(m, N) alone."""
    by_gcd = {}
    for divisor in trace:
        total = sum(ramanujan(d, divisor) * t for d, t in trace.items() if t)
        by_gcd[divisor] = total // N
    return [by_gcd[gcd(m, N)] for m in range(N)]


def tally(
    shape: Vector, site: Site, algorithm: traces.Algorithm, track: Track = untracked
) -> list[int]:
    """The tally of one sector, with its traces found by the given algorithm.

    >>> tally((3, 2, 1), Site.of((2,)), traces.by_beads)
    [0, 1, 1]
    """
    N = site.chain_length(shape)
    trace = {d: algorithm({shape: 1}, site, d, track) for d in reversed(divisors(N))}
    return from_traces(trace, N)


def expansion(rows: int, site: Site, N: int, d: int, track: Track = untracked) -> dict[Vector, int]:
    """The trace t_d for every shape of at most `rows` rows. Zeros are left out.

    These are the coefficients of s(x^d)^(N/d) in Schur functions, where s is that of the site.
    """
    polynomial: Polynomial = {beads_of((), rows): 1}
    for _ in track(range(N // d)):
        polynomial = move(polynomial, site, d)
    return {shape_of(beads): coefficient for beads, coefficient in polynomial.items()}


def tallies(shapes: Sequence[Vector], site: Site, track: Track = untracked) -> list[list[int]]:
    """The tallies of many sectors of one chain, from one expansion for each divisor of N."""
    rows, N = max(map(len, shapes)), site.chain_length(shapes[0])
    expansions = {d: expansion(rows, site, N, d, track) for d in reversed(divisors(N))}
    found = []
    for shape in shapes:
        trace = {d: by_shape.get(shape, 0) for d, by_shape in expansions.items()}
        found.append(from_traces(trace, N))
    return found
