"""Comparing floats so that the result does not depend on their last digits.

Processors round differently. Sorting by rounded values does not cure that, because two equal
numbers can fall on either side of a rounding boundary. Grouping by gaps does.
"""

from collections.abc import Callable, Iterable
from math import floor, log10
from typing import TypeVar

Item = TypeVar("Item")


def clusters(
    items: Iterable[Item], key: Callable[[Item], float], tolerance: float
) -> list[list[Item]]:
    """Sort the items, and group those whose keys lie within a tolerance of the group's first.

    >>> clusters([2.0, 1.0, 1.0 + 1e-15], key=float, tolerance=1e-9)
    [[1.0, 1.000000000000001], [2.0]]
    """
    groups: list[list[Item]] = []
    first = 0.0
    for item in sorted(items, key=key):
        if not groups or key(item) - first > tolerance:
            groups.append([])
            first = key(item)
        groups[-1].append(item)
    return groups


def without_noise(value: float, scale: float) -> float:
    """Round a result to 13 digits of its scale, so that a simple value comes out exactly.

    >>> without_noise(-2.0000000000000004, scale=3), without_noise(-1e-17, scale=3)
    (-2.0, 0.0)
    """
    decimals = 12 - floor(log10(scale))
    return round(value, decimals) + 0.0  # adding zero turns −0.0 into 0.0
