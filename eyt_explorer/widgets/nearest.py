"""Choose a sector for the user: when the explorer opens, and when n, σ or N changes.

A change of chain usually makes the old shape λ impossible. The explorer then moves to the shape
whose spin or Dynkin labels are most like the old ones.
"""

from collections.abc import Sequence
from math import dist

from ..core.chain import Chain
from ..core.sector import Sector
from ..core.tableau import Tableau
from ..limits.budget import TooLargeError, budget
from ..limits.counting import occurs
from ..maths import irreps
from ..maths.partitions import Vector, padded, trimmed
from .selection import PATIENCE


def nearest_sector(chain: Chain, old: Sector) -> Sector:
    """The sector of `chain` that is most like one of another chain.

    A singlet stays a singlet if it can, and a shape that still fits stays as it is. Otherwise the
    differences between the rows, and so the spin or the Dynkin labels, change as little as may be.

    >>> nearest_sector(Chain(2, 1, 6), Chain(2, 1, 4).sector(spin=1)).shape
    (4, 2)
    """
    rows, boxes = chain.max_rows, chain.sigma * chain.N
    if irreps.is_singlet(old.shape, old.chain.n) and rows == chain.n and boxes % rows == 0:
        return _nearest_that_occurs(chain, (boxes // rows,) * rows)
    if sum(old.shape) == boxes and len(old.shape) <= rows:
        return _nearest_that_occurs(chain, old.shape)
    lengths = padded(old.shape, max(rows, old.chain.max_rows))[:rows]
    excess = [length - lengths[-1] for length in lengths]  # the shape without its full columns
    for _ in range(sum(excess) - boxes):  # take each surplus box from the last of the longest rows
        longest_rows = excess.count(excess[0])
        excess[longest_rows - 1] -= 1
    return _filled_up(chain, excess)


def opening_sector(chain: Chain) -> Sector:
    """The sector with most multiplets in a small chain, and the nearest to a singlet in others."""
    if chain.sigma * chain.N <= 12:
        return max(chain.sectors, key=lambda sector: sector.multiplicity)
    return _filled_up(chain, [0] * chain.max_rows)


def _filled_up(chain: Chain, lengths: list[int]) -> Sector:
    """Add columns that are as tall as possible until the shape has all the chain's boxes."""
    columns, rest = divmod(chain.sigma * chain.N - sum(lengths), len(lengths))
    shape = [length + columns for length in lengths]
    for row in range(rest):
        shape[row] += 1
    return _nearest_that_occurs(chain, trimmed(shape))


def _nearest_that_occurs(chain: Chain, shape: Vector) -> Sector:
    """The sector of this shape, or else the one whose row lengths are nearest to it.

    Sites of several rows do not give every shape. If the chain's shapes are too many to search,
    this takes the sites' diagrams laid side by side, which is a shape that always occurs.
    """
    with budget(PATIENCE):
        if occurs(shape, chain._site):
            return chain.sector(shape)
        try:
            shapes: Sequence[Vector] = chain.shapes
        except TooLargeError:
            shapes = [tuple(chain.N * row for row in chain.site)]
    rows = chain.max_rows
    return chain.sector(
        min(shapes, key=lambda other: dist(padded(other, rows), padded(shape, rows)))
    )


def least_n(t: Tableau) -> int:
    """The smallest n that has room for a tableau, and in which its site has no full column."""
    return max(len(t.rows), t._site.height + 1)
