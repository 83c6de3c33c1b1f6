"""Which shape to show when the chain changes, or when none is asked for."""

from ..core.chain import Chain
from ..core.sector import Sector
from ..maths import irreps
from ..maths.partitions import padded, trimmed


def nearest_sector(chain: Chain, old: Sector) -> Sector:
    """The sector of `chain` that is most like one of another chain.

    A singlet stays a singlet if it can, and a shape that still fits stays as it is. Otherwise the
    differences between the rows, and so the spin or the Dynkin labels, change as little as may be.

    >>> nearest_sector(Chain(2, 1, 6), Chain(2, 1, 4).sector(spin=1)).shape
    (4, 2)
    """
    rows, boxes = chain.max_rows, chain.sigma * chain.N
    if irreps.is_singlet(old.shape, old.chain.n) and rows == chain.n and boxes % rows == 0:
        return chain.sector("singlet")
    if sum(old.shape) == boxes and len(old.shape) <= rows:
        return chain.sector(old.shape)
    lengths = padded(old.shape, max(rows, old.chain.max_rows))[:rows]
    excess = [length - lengths[-1] for length in lengths]
    for _ in range(sum(excess) - boxes):
        excess[excess.count(excess[0]) - 1] -= 1
    return _filled_up(chain, excess)


def opening_sector(chain: Chain) -> Sector:
    """The sector with most multiplets in a small chain, and the nearest to a singlet in others."""
    if chain.sigma * chain.N <= 12:
        return max(chain.sectors, key=lambda sector: sector.multiplicity)
    return _filled_up(chain, [0] * chain.max_rows)


def _filled_up(chain: Chain, lengths: list[int]) -> Sector:
    """Add columns that are as tall as possible until the shape has all the chain's boxes."""
    columns, rest = divmod(chain.sigma * chain.N - sum(lengths), len(lengths))
    return chain.sector(trimmed(k + columns + (row < rest) for row, k in enumerate(lengths)))
