"""The "diagonalise" method: a tally from the translation orbits of the product states.

A *tally* counts the multiplets of one shape at each momentum 2πm/N. A *weight* says how many boxes
have each flavour; for spins it fixes S^z. The product states of a weight are listed and split into
orbits, as in exact diagonalisation. An orbit of length L has one state at each multiple m of N/L.
An alternating sum over weights (Jacobi–Trudi) then leaves the multiplets. No tableau is used.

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
    site_states = site.states(weight)
    N = site.chain_length(weight)
    bits = (len(site_states) - 1).bit_length()
    dtype = np.int64 if N * bits < 64 else object
    # The states of the sites so far, grouped by the weight that is left for the other sites.
    starts = {tuple(weight): np.zeros(1, dtype)}
    for _ in range(N):
        longer = defaultdict(list)
        for left, found in starts.items():
            moved = found << bits
            for code, state in enumerate(site_states):
                if all(map(le, state, left)):
                    longer[tuple(map(sub, left, state))].append(moved | code)
        starts = {left: np.concatenate(parts) for left, parts in longer.items()}
    if not starts:
        return np.zeros(0, np.int64), bits
    (states,) = starts.values()
    return states, bits


@lru_cache(maxsize=8192)  # the sectors of a chain share their weights
def orbit_lengths(weight: Vector, site: Site) -> dict[int, int]:
    """How many translation orbits of each length a weight has.

    Each state is translated until it turns into a smaller one, or comes back. Those that come
    back are the smallest of their orbits.

    >>> orbit_lengths((2, 2), Site.of((1,)))
    {2: 1, 4: 1}
    """
    first, bits = product_states(weight, site)
    N = site.chain_length(weight)
    last_site = (1 << bits) - 1  # a mask
    to_the_front = bits * (N - 1)
    moved = first
    found = {}
    for period in range(1, N + 1):
        moved = (moved >> bits) | ((moved & last_site) << to_the_front)
        closed = int(np.count_nonzero(moved == first))
        if closed:
            found[period] = closed
        still_smallest = moved > first
        first, moved = first[still_smallest], moved[still_smallest]
    return found


def tally(shape: Vector, site: Site, track: Track = untracked) -> list[int]:
    """The states of the weight λ at each m, less those that belong to higher multiplets."""
    N = site.chain_length(shape)
    counts = [0] * N
    for weight, sign in track(alternating_weights(shape).items()):
        for period, orbits in orbit_lengths(weight, site).items():
            for m in range(0, N, N // period):
                counts[m] += sign * orbits
    return counts
