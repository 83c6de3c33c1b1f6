"""From amplitudes on valence-bond patterns to amplitudes on the coupled states of the tableaux.

In a coupled state, the first k sites have a definite total spin for every k. In a pattern they do
not, since the h bonds that are open there may couple to any spin up to h/2. So the sites are taken
in turn. Where site k opens a bond, the part in which it lowers the total spin is moved to the
patterns in which it closes one.
"""

import numpy as np

from .patterns import Array, Patterns


def in_tableaux(patterns: Patterns, columns: Array) -> Array:
    """Convert vectors, one in each column. The lengths of the results are arbitrary."""
    bits, N = patterns.bits, patterns.N
    partners = patterns.partners(bits)
    columns = columns.copy()
    height = np.zeros(len(bits), np.int8)  # the number of bonds that are open before site k
    closers = np.zeros((N // 2, len(bits)), np.int8)  # for each of those, where it will close
    factors = np.ones(len(bits))
    for k in range(N):
        opens = (bits >> k & 1).astype(bool)
        sources = np.flatnonzero(opens)
        h = height[sources]
        closers[h, sources] = partners[k, sources]
        # Site k closes, and the i-th next site that closed an open bond opens one. The amplitudes
        # of the sources do not change on the way, since site k closes in every target.
        for i in range(1, k + 1):
            sources, h = sources[h >= i], h[h >= i]
            if len(sources) == 0:
                break
            closer = closers[h + 1 - i, sources].astype(bits.dtype)
            targets = patterns.rank(bits[sources] ^ (1 << k | 1 << closer))
            weights = (-1) ** (i - 1) * (h + 1 - i) / (h + 1)
            for column in columns.T:
                np.add.at(column, targets, weights * column[sources])
        # The sign turns each singlet to the direction of the tableaux, and the root normalises.
        factors *= np.where(opens, (-1) ** k, np.sqrt((height + 1) / np.maximum(height, 1.0)))
        height += 2 * opens.astype(np.int8) - 1
    return np.asarray(columns * factors[:, None])
