"""The SU(n) irrep of a shape: its dimension, Dynkin labels, spin and quadratic Casimir.

A *shape* is a Young diagram, given as its row lengths. It may hold full columns of n boxes, which
do not change the irrep. The dimension comes from the hook content formula or from Weyl's formula,
whichever has fewer factors.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations, pairwise
from math import comb, prod

from .partitions import Vector, hooks, padded


def dimension(shape: Sequence[int], n: int) -> int:
    """The number of states in the SU(n) irrep of this shape.

    >>> dimension((2, 1), 3), dimension((3,), 3)
    (8, 10)
    """
    rows = len(shape)
    if factors(shape, n) == sum(shape):  # the hook content formula
        contents = (n + j - i for i, length in enumerate(shape) for j in range(length))
        return prod(contents) // prod(hooks(shape))
    # Weyl's formula, with the factors of the empty rows gathered into binomials
    pairs = list(combinations(range(rows), 2))
    top = prod(shape[i] - shape[j] + j - i for i, j in pairs)
    bottom = prod(j - i for i, j in pairs)
    for i, length in enumerate(shape, 1):
        top *= comb(length + n - i, length)
        bottom *= comb(length + rows - i, length)
    return top // bottom


def factors(shape: Sequence[int], n: int) -> int:
    """The number of factors in the shorter of the two formulas for the dimension."""
    return min(sum(shape), len(shape) ** 2 + sum(min(length, n) for length in shape))


def dynkin(shape: Sequence[int], n: int) -> Vector:
    """The Dynkin labels: the n − 1 differences between neighbouring rows.

    >>> dynkin((4, 1), 3)
    (3, 1)
    """
    return tuple(upper - lower for upper, lower in pairwise(padded(shape, n)))


def spin(shape: Sequence[int]) -> Fraction:
    """The total spin of an SU(2) shape."""
    upper, lower = padded(shape, 2)
    return Fraction(upper - lower, 2)


def casimir(shape: Sequence[int], n: int) -> Fraction:
    """The quadratic Casimir S·S, which for a spin is S(S + 1).

    >>> casimir((2,), 2), casimir((2, 1), 3)
    (Fraction(2, 1), Fraction(3, 1))
    """
    rows = sum(length * (length + n - 1 - 2 * row) for row, length in enumerate(shape))
    return (rows - Fraction(sum(shape) ** 2, n)) / 2


def is_singlet(shape: Sequence[int], n: int) -> bool:
    """Whether the shape is nothing but full columns."""
    return len(shape) == n and shape[0] == shape[-1]


def conjugation(shape: Sequence[int], n: int) -> int:
    """Which of a conjugate pair an irrep is: 1 for the plain one, −1 for the barred, 0 for both.

    The plain one has Dynkin labels that are lexicographically larger than their reverse.

    >>> conjugation((2,), 3), conjugation((2, 2), 3), conjugation((2, 1), 3)
    (1, -1, 0)
    """
    labels = dynkin(shape, min(n, 2 * len(shape) + 2))  # further zeros change nothing
    conjugate_labels = labels[::-1]
    if labels == conjugate_labels:
        return 0
    return 1 if labels > conjugate_labels else -1
