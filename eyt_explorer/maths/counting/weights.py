"""Counting states, rather than multiplets, at each momentum 2πm/N (Pólya's necklace counting).

The list of those counts is a *tally*. It is taken over all the product states, or over those of one
*weight*, which says how many boxes have each flavour. For spins a weight fixes S^z.

A translation by N/d sites has cycles of length d. It leaves a product state unchanged if the state
repeats d times, so its trace is a number of states of N/d sites. `characters.from_traces` turns the
traces into the tally. Three algorithms count the product states of a weight.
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

Algorithm = Callable[[Vector, Site, Track], int]  # to the number of product states of a weight


def by_multinomial(weight: Vector, site: Site, track: Track = untracked) -> int:
    """The number of product states of a weight, for σ = 1: a multinomial coefficient."""
    return factorial(sum(weight)) // prod(map(factorial, weight))


def by_series(weight: Vector, site: Site, track: Track = untracked) -> int:
    """The same for few flavours: a coefficient of the N-th power of the site's Schur function."""
    return coefficients([weight], site, site.chain_length(weight), track)[0]


def by_sites(weight: Vector, site: Site, track: Track = untracked) -> int:
    """The same for many flavours: deal the flavours out site by site."""
    return _left(weight, site, site.chain_length(weight), track).total()


def _left(weight: Vector, site: Site, sites: int, track: Track = untracked) -> Counter[Vector]:
    """Each weight that can remain once `sites` sites have a state, with its number of ways."""
    ways = Counter({weight: 1})
    for _ in track(range(sites)):
        following: Counter[Vector] = Counter()
        for left, count in ways.items():
            for state in site.states(left):
                rest = sorted(map(sub, left, state), reverse=True)  # the flavours are alike
                following[tuple(rest)] += count
        ways = following
    return ways


def trace(
    weight: Vector, site: Site, d: int, fixed: int, algorithm: Algorithm, track: Track = untracked
) -> int:
    """The number of product states of a weight that a permutation leaves unchanged.

    The permutation leaves `fixed` sites in place, and moves the others in cycles of length d.
    """
    total = 0
    for left, count in _left(weight, site, fixed).items():
        if all(boxes % d == 0 for boxes in left):
            one_period = tuple(boxes // d for boxes in left)
            total += count * algorithm(one_period, site, track)
    return total


def tally(weight: Vector, site: Site, algorithm: Algorithm, track: Track = untracked) -> list[int]:
    """The states of a weight at each m.

    >>> tally((3, 3), Site.of((1,)), by_multinomial)
    [4, 3, 3, 4, 3, 3]
    """
    N = site.chain_length(weight)
    traces = {d: trace(weight, site, d, 0, algorithm, track) for d in reversed(divisors(N))}
    return from_traces(traces, N)


def whole_tally(size: int, N: int) -> list[int]:
    """All the states at each m, where one site has `size` states."""
    return from_traces({d: size ** (N // d) for d in divisors(N)}, N)
