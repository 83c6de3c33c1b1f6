"""The `diagonalise` route: build product states and split them into translation orbits.

A product state is an integer with a field of bits for each site, so a translation rotates it.
"""

from collections import defaultdict
from functools import lru_cache
from operator import sub
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..partitions import Vector, alternating_weights, compositions
from ..tracking import Track, untracked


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


@lru_cache(maxsize=8192)  # the sectors of a chain share their weights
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


def tally(shape: Vector, sigma: int, track: Track = untracked) -> list[int]:
    """The momenta of the weight λ, less those of the higher multiplets that reach it.

    An orbit of length L has each multiple of N/L once.
    """
    N = sum(shape) // sigma
    counts = [0] * N
    for weight, sign in track(alternating_weights(shape).items()):
        for length, orbits in orbit_lengths(weight, sigma).items():
            for m in range(0, N, N // length):
                counts[m] += sign * orbits
    return counts
