"""The `diagonalise` route: build product states and split them into translation orbits.

A product state is an integer with a field of bits for each site, so a translation rotates it.
"""

from collections import defaultdict
from functools import lru_cache
from operator import le, sub
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..partitions import Vector, alternating_weights
from ..sites import Site
from ..tracking import Track, untracked


def product_states(weight: Vector, site: Site) -> tuple[NDArray[Any], int]:
    """Every product state of a weight, and the number of bits that a site takes."""
    kinds = site.states(weight)
    N, bits = site.chain_length(weight), (len(kinds) - 1).bit_length()
    starts = {tuple(weight): np.zeros(1, np.int64 if N * bits < 64 else object)}
    for _ in range(N):
        longer = defaultdict(list)
        for left, found in starts.items():
            moved = found << bits
            for code, kind in enumerate(kinds):
                if all(map(le, kind, left)):
                    longer[tuple(map(sub, left, kind))].append(moved | code)
        starts = {left: np.concatenate(parts) for left, parts in longer.items()}
    return next(iter(starts.values()), np.zeros(0, np.int64)), bits


@lru_cache(maxsize=8192)  # the sectors of a chain share their weights
def orbit_lengths(weight: Vector, site: Site) -> dict[int, int]:
    """How many translation orbits of each length a weight has.

    Each state is translated until it turns into a smaller one, or comes back. Those that come
    back are the smallest of their orbits.

    >>> orbit_lengths((2, 2), Site.of((1,)))
    {2: 1, 4: 1}
    """
    first, bits = product_states(weight, site)
    N, moved, found = site.chain_length(weight), first, {}
    for period in range(1, N + 1):
        moved = moved >> bits | (moved & (1 << bits) - 1) << bits * (N - 1)
        if closed := int(np.count_nonzero(moved == first)):
            found[period] = closed
        still_smallest = moved > first
        first, moved = first[still_smallest], moved[still_smallest]
    return found


def tally(shape: Vector, site: Site, track: Track = untracked) -> list[int]:
    """The momenta of the weight λ, less those of the higher multiplets that reach it.

    An orbit of length L has each multiple of N/L once.
    """
    N = site.chain_length(shape)
    counts = [0] * N
    for weight, sign in track(alternating_weights(shape).items()):
        for period, orbits in orbit_lengths(weight, site).items():
            for m in range(0, N, N // period):
                counts[m] += sign * orbits
    return counts
