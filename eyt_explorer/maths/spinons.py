"""From the columns of an extension to its spinon numbers and m (the paper's Section 3).

An *extension* is a tableau whose boxes have slid along their rows until the labels of each column
run in sequence; `placement.py` makes it. A column of k_c boxes leaves n − k_c gaps, or *dots*.
Each dot has a spinon number a_i, which follows from the mean label ⟨i⟩ of the column. Their sum
gives the tableau's momentum 2πm/N.

All the numbers are multiples of ½, so the sums are taken over their doubles.
"""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from .placement import Column


@lru_cache(maxsize=4096)
def half(double: int) -> Fraction:
    """Half of an integer."""
    return Fraction(double, 2)


def double_mean(column: Column) -> int:
    """2⟨i⟩. The labels of a column run in sequence, so the first and the last give their mean."""
    return column[0].label + column[-1].label


def spinon_numbers(columns: Sequence[Column], n: int) -> tuple[Fraction, ...]:
    """The a_i: in each column one for every gap, spaced by 1 around ⟨i⟩."""
    doubles: list[int] = []
    for column in columns:
        middle, gaps = double_mean(column), n - len(column)
        doubles += range(middle - gaps + 1, middle + gaps, 2)
    return tuple(map(half, doubles))


def double_column_number(column: Column, n: int) -> int:
    """2b_c, where b_c = Σ (a_i − ½) = (n − k_c)(⟨i⟩ − ½)."""
    return (n - len(column)) * (double_mean(column) - 1)


def double_offset(n: int, sigma: int, N: int) -> int:
    """2b_0, where b_0 = −(n − 1) σ N² / 2."""
    return -(n - 1) * sigma * N**2


def momentum_number(columns: Sequence[Column], n: int, sigma: int, N: int) -> int:
    """m = (b_0 + Σ b_c) / n mod N.

    >>> from eyt_explorer.maths.placement import box_by_box
    >>> momentum_number(box_by_box(((1, 1, 2), (2, 3), (3,))), n=3, sigma=2, N=3)
    1
    """
    total = double_offset(n, sigma, N) + sum([double_column_number(c, n) for c in columns])
    return total // (2 * n) % N
