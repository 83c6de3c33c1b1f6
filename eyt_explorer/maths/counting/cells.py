"""The tally of a ring that repeats only after a cell of several sites.

The translation by one cell has L = N/cell momenta. A state with the momentum number m of single
sites has the number m modulo L of cells. This is the folding of the Brillouin zone.
"""

from collections.abc import Sequence


def tally_of_cells(tally: Sequence[int], cell: int) -> list[int]:
    """Add up the counts whose m are equal modulo the number of cells.

    >>> tally_of_cells([1, 0, 1, 2, 1, 0], 2)
    [3, 1, 1]
    """
    L = len(tally) // cell
    folded = list(tally[:L])
    for m in range(L, len(tally)):
        folded[m % L] += tally[m]
    return folded
