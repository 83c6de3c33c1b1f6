"""Counting the even and the odd multiplets under the reflection i → N + 1 − i.

The reflection turns the momentum number m into −m, so only m = 0 and m = N/2 have a parity. There,
the number of even multiplets less that of odd ones follows from the characters of the dihedral
group: it is the mean trace of the ring's mirrors, with a sign at m = N/2 for those through sites.
"""

from collections.abc import Callable, Sequence

Parities = dict[int, tuple[int, int]]  # m → how many are even, and how many odd


def split(tally: Sequence[int], trace: Callable[[int], int], cell: int = 1) -> Parities:
    """The numbers of even and odd multiplets at m = 0, and at m = N/2 if N is even.

    `tally[m]` is the number of multiplets at m. `trace(fixed)` is the trace of a mirror that leaves
    `fixed` sites in place: 1 on an odd ring, and 0 or 2 on an even ring.

    With a cell, the tally is that of the L cells, and L/2 takes the place of N/2. The mirrors are
    then the reflection and its translates by whole cells.

    >>> split([1, 0, 1, 0], lambda fixed: 2 - fixed)
    {0: (1, 0), 2: (1, 0)}
    """
    L = len(tally)
    between = trace(L * cell % 2)  # the reflection itself, whose mirror passes between two cells
    if L % 2:
        excess = {0: between}
    else:
        through = trace(2) if cell % 2 else between  # a mirror through the middles of two cells
        excess = {0: (between + through) // 2, L // 2: (between - through) // 2}
    return {m: ((tally[m] + more) // 2, (tally[m] - more) // 2) for m, more in excess.items()}
