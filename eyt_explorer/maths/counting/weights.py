"""The momenta of all the product states, or of those with given numbers of each flavour.

A power of the translation with cycles of length d leaves alone the states that repeat d times.
"""

from collections import Counter
from collections.abc import Callable
from math import factorial, prod
from operator import sub

from ..partitions import Vector
from ..sites import Site
from ..tracking import Track, untracked
from .characters import divisors, from_traces
from .traces import coefficients

Way = Callable[[Vector, Site, Track], int]  # to the number of product states of a weight


def by_multinomial(weight: Vector, site: Site, track: Track = untracked) -> int:
    """For σ = 1."""
    return factorial(sum(weight)) // prod(map(factorial, weight))


def by_series(weight: Vector, site: Site, track: Track = untracked) -> int:
    """For few flavours: a coefficient of s^N."""
    return coefficients([weight], site, site.chain_length(weight), track)[0]


def by_sites(weight: Vector, site: Site, track: Track = untracked) -> int:
    """For many flavours: deal them out site by site."""
    return _left(weight, site, site.chain_length(weight), track).total()


def _left(weight: Vector, site: Site, sites: int, track: Track = untracked) -> Counter[Vector]:
    """What some sites can leave of a weight, and in how many ways."""
    ways = Counter({weight: 1})
    for _ in track(range(sites)):
        following: Counter[Vector] = Counter()
        for left, count in ways.items():
            for state in site.states(left):
                following[tuple(sorted(map(sub, left, state), reverse=True))] += count
        ways = following
    return ways


def trace(
    weight: Vector, site: Site, d: int, fixed: int, way: Way, track: Track = untracked
) -> int:
    """The states that are kept by a permutation of d-cycles, which leaves `fixed` sites alone."""
    return sum(
        count * way(tuple(k // d for k in left), site, track)
        for left, count in _left(weight, site, fixed).items()
        if not any(k % d for k in left)
    )


def tally(weight: Vector, site: Site, way: Way, track: Track = untracked) -> list[int]:
    """The states of a weight at each m.

    >>> tally((3, 3), Site.of((1,)), by_multinomial)
    [4, 3, 3, 4, 3, 3]
    """
    N = site.chain_length(weight)
    return from_traces({d: trace(weight, site, d, 0, way, track) for d in divisors(N)[::-1]}, N)


def whole_tally(size: int, N: int) -> list[int]:
    """All the states at each m, where one site has `size` states."""
    return from_traces({d: size ** (N // d) for d in divisors(N)}, N)
