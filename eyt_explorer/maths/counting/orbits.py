"""The `diagonalise` route: build product states and split them into translation orbits.

A product state is an integer with a field of bits for each site, so a translation rotates it.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from functools import lru_cache
from operator import sub
from typing import TYPE_CHECKING, Any

from ...core.arrays import np
from ...limits.budget import HUGE, Cost, capped_comb
from ...limits.cache import SizedCache
from ..partitions import Shape, Vector, alternating_weights, compositions

if TYPE_CHECKING:
    from numpy.typing import NDArray

_MAX_STATES = 10**8  # counting stops here, past what the limit on memory allows
_MAX_COUNTING = 100_000  # steps spent on an estimate

_tallies: SizedCache[list[int]] = SizedCache(2 * 10**6, len)


@lru_cache(maxsize=4096)
def count_states(weight: Shape, sigma: int) -> int:
    """The size of a weight space, or `HUGE` if it is far past any limit."""
    if len(weight) > 12 or capped_comb(sigma + len(weight) - 1, sigma) > _MAX_COUNTING:
        return HUGE
    ways, work = Counter({tuple(weight): 1}), 0
    for _ in range(sum(weight) // sigma):
        following: Counter[Vector] = Counter()
        for left, count in ways.items():
            sites = compositions(sigma, left)
            work += len(sites)
            if work > _MAX_COUNTING:
                return HUGE
            for site in sites:
                following[tuple(sorted(map(sub, left, site)))] += count
        ways = following
        if ways.total() > _MAX_STATES:
            return HUGE
    return ways.total()


def weight_cost(weight: Shape, sigma: int) -> Cost:
    """The cost of the orbits of one weight."""
    states, N = count_states(weight, sigma), sum(weight) // sigma
    bits = N * (capped_comb(sigma + len(weight) - 1, sigma) - 1).bit_length()
    if bits < 64:
        return Cost(200 * N + states // 8, 48 * states)
    return Cost(200 * N + states * N * (1 + bits // 2000) // 8, states * (150 + bits // 2))


def cost(shape: Shape, sigma: int) -> Cost:
    """The cost of a tally. Of the weights it combines, λ itself has the most states."""
    largest = weight_cost(shape, sigma)
    if not largest.fits:
        return largest
    return Cost(largest.steps * min(len(alternating_weights(shape)), 8), largest.memory)


def product_states(weight: Vector, sigma: int) -> tuple[NDArray[Any], int]:
    """Every product state of a weight, and the number of bits that a site takes."""
    codes = {site: code for code, site in enumerate(compositions(sigma, weight))}
    N, bits = sum(weight) // sigma, (len(codes) - 1).bit_length()
    starts = {tuple(weight): np.zeros(1, np.int64 if N * bits < 64 else object)}
    for _ in range(N):
        longer = defaultdict(list)
        for left, states in starts.items():
            moved = states << bits
            for site in compositions(sigma, left):
                longer[tuple(map(sub, left, site))].append(moved | codes[site])
        starts = {left: np.concatenate(parts) for left, parts in longer.items()}
    (states,) = starts.values()
    return states, bits


def orbit_lengths(weight: Vector, sigma: int) -> dict[int, int]:
    """How many translation orbits of each length a weight has.

    Each state is translated until it turns into a smaller one, or comes back. Those that come
    back are the smallest of their orbits.

    >>> orbit_lengths((2, 2), 1)
    {2: 1, 4: 1}
    """
    states, bits = product_states(weight, sigma)
    N, moved, found = sum(weight) // sigma, states, {}
    for length in range(1, N + 1):
        moved = moved >> bits | (moved & (1 << bits) - 1) << bits * (N - 1)
        if closed := int(np.count_nonzero(moved == states)):
            found[length] = closed
        still_smallest = moved > states
        states, moved = states[still_smallest], moved[still_smallest]
    return found


def weight_tally(weight: Shape, sigma: int) -> list[int]:
    """The momenta of a weight space: an orbit of length L has each multiple of N/L once."""

    def count() -> list[int]:
        counts = [0] * (sum(weight) // sigma)
        for length, orbits in orbit_lengths(weight, sigma).items():
            for m in range(0, len(counts), len(counts) // length):
                counts[m] += orbits
        return counts

    return _tallies.get((weight, sigma), count)


def tally(shape: Shape, sigma: int) -> list[int]:
    """The momenta of the weight λ, less those of the higher multiplets that reach it."""
    counts = [0] * (sum(shape) // sigma)
    for weight, sign in alternating_weights(shape).items():
        for m, count in enumerate(weight_tally(weight, sigma)):
            counts[m] += sign * count
    return counts
