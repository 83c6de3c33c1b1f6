"""What a shape means to SU(n): its dimension, its Dynkin labels and its usual name."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations, pairwise
from math import comb, prod

from ..limits.budget import Cost, big_integer_cost
from ..wording.numerals import brief
from .partitions import Vector, hooks, padded, shape_text


def dimension(shape: Sequence[int], n: int) -> int:
    """The number of states in the SU(n) irrep of this shape.

    >>> dimension((2, 1), 3), dimension((3,), 3)
    (8, 10)
    """
    rows, boxes = len(shape), sum(shape)
    dimension_cost(shape, n).require(
        f"The SU({brief(n)}) dimension of {shape_text(shape)}", "Take a smaller n or shape."
    )
    if _factors(shape, n) == boxes:  # the hook content formula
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


def dimension_cost(shape: Sequence[int], n: int) -> Cost:
    """The cost of `dimension`."""
    return big_integer_cost(_factors(shape, n) * (n + shape[0]).bit_length())


def require_dimensions(shapes: Sequence[Sequence[int]], n: int, instead: str) -> None:
    """Refuse to find the dimensions of too many shapes. The last must be the most even."""
    each = 5 + len(shapes[-1]) ** 2 + dimension_cost(shapes[-1], n).steps
    Cost(len(shapes) * each).require(f"Finding {brief(len(shapes))} dimensions", instead)


def _factors(shape: Sequence[int], n: int) -> int:
    return min(sum(shape), len(shape) ** 2 + sum(min(length, n) for length in shape))


def dynkin(shape: Sequence[int], n: int) -> Vector:
    """The n − 1 differences between neighbouring rows.

    >>> dynkin((4, 1), 3)
    (3, 1)
    """
    Cost(n // 10, 16 * n).require(f"A list of {brief(n - 1)} Dynkin labels", "Use the shape.")
    return tuple(upper - lower for upper, lower in pairwise(padded(shape, n)))


def spin(shape: Sequence[int]) -> Fraction:
    """The total spin of an SU(2) shape."""
    upper, lower = padded(shape, 2)
    return Fraction(upper - lower, 2)


def is_singlet(shape: Sequence[int], n: int) -> bool:
    """Whether the shape is nothing but full columns."""
    return len(shape) == n and shape[0] == shape[-1]


def labels_text(shape: Sequence[int], n: int) -> str:
    """The spin for SU(2), and the Dynkin labels for any other n.

    >>> labels_text((4, 1), 2), labels_text((4, 1), 3)
    ('spin 3/2', 'Dynkin (3,1)')
    """
    return f"spin {spin(shape)}" if n == 2 else f"Dynkin {shape_text(dynkin(shape, n))}"


def site_text(n: int, sigma: int) -> str:
    """What a physicist calls one site.

    >>> site_text(2, 2), site_text(3, 2)
    ('spin 1', 'SU(3) irrep 6')
    """
    if n == 2:
        return labels_text((sigma,), n)
    return f"SU({n}) irrep {brief(dimension((sigma,), n))}"
