"""Counting for estimates, which must be quick for any arguments and need not be exact."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Protocol

from ..maths.capped import capped_comb, capped_product
from ..maths.partitions import Vector, padded
from ..maths.sites import Site


class AnyChain(Protocol):
    """What estimates and readers need of a `Chain`, which lies in a layer above them."""

    @property
    def n(self) -> int: ...
    @property
    def sigma(self) -> int: ...
    @property
    def _site(self) -> Site: ...
    @property
    def N(self) -> int: ...
    @property
    def max_rows(self) -> int: ...
    @property
    def shapes(self) -> Sequence[Vector]: ...


def count_partitions(boxes: int, rows: int, enough: int = 10**7) -> int:
    """How many shapes have so many boxes, in so many rows at most. Past `enough`, a lower bound.

    >>> count_partitions(6, 3)
    7
    """
    if rows == 1:
        return 1
    if rows == 2:
        return boxes // 2 + 1
    in_three_rows = ((boxes + 3) ** 2 + 6) // 12  # the integer nearest to (boxes + 3)²/12
    if rows == 3 or in_three_rows > enough:
        return in_three_rows
    # Count the transposed shapes, whose parts are at most `rows`, by allowing one part at a time.
    ways = [1] * (boxes + 1)
    for part in range(2, min(rows, boxes) + 1):
        for total in range(part, boxes + 1):
            ways[total] += ways[total - part]
        if ways[boxes] > enough:
            break
    return ways[boxes]


def count_subshapes(shape: Sequence[int]) -> int:
    """How many shapes, the empty one too, fit inside `shape`. For a vast one, an upper bound.

    >>> count_subshapes((3, 3))
    10
    """
    if sum(shape[1:]) > 200_000 or len(shape) > 2000:
        in_rectangle = capped_comb(shape[0] + len(shape), len(shape))
        return min(in_rectangle, capped_product(length + 1 for length in shape))
    ways = [1]  # by the length of the highest row placed so far
    for length in reversed(shape[1:]):
        ways = list(accumulate(padded(ways, length + 1)))
    return sum(count * (shape[0] - length + 1) for length, count in enumerate(ways))
