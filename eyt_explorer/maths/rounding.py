"""Comparing floats so that the result does not depend on their last digits.

Processors round differently. Sorting by rounded values does not cure that, because two equal
numbers can fall on either side of a rounding boundary. Grouping by gaps does.
"""

from collections.abc import Callable, Iterable
from math import floor, log10
from typing import TypeVar

Item = TypeVar("Item")

_NOISE = 1e-13  # the error of an eigenvalue, as a part of the scale of H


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
    """A result that is a short decimal up to rounding errors becomes it. Any other is unchanged.

    To round every result would be wrong: printing rounds again, and can then miss the last digit.

    >>> without_noise(-2.0000000000000004, scale=3), without_noise(-1e-17, scale=3)
    (-2.0, 0.0)
    >>> without_noise(1 / 3, scale=3) == 1 / 3
    True
    """
    short = round(value, 8 - floor(log10(scale))) + 0.0  # adding zero turns −0.0 into 0.0
    return short if abs(value - short) < _NOISE * scale else value
