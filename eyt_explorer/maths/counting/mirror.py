"""Parity under the reflection i → N + 1 − i, which turns m into −m."""

from collections.abc import Callable, Sequence

Parities = dict[int, tuple[int, int]]  # m → how many are even, and how many odd


def split(tally: Sequence[int], trace: Callable[[int], int]) -> Parities:
    """The blocks at m = 0 and N/2, given the trace of a mirror that leaves 0, 1 or 2 sites alone.

    >>> split([1, 0, 1, 0], lambda fixed: 2 - fixed)
    {0: (1, 0), 2: (1, 0)}
    """
    if (N := len(tally)) % 2:
        excess = {0: trace(1)}
    else:
        bonds, sites = trace(0), trace(2)
        excess = {0: (bonds + sites) // 2, N // 2: (bonds - sites) // 2}
    return {m: ((tally[m] + more) // 2, (tally[m] - more) // 2) for m, more in excess.items()}
