"""Binomial coefficients and products that stop at the ceiling `HUGE`.

An estimate of time or memory only needs to know that a count is enormous. Stopping early keeps the
estimate itself quick for any arguments.
"""

from collections.abc import Iterable

HUGE = 10**300


def capped_comb(total: int, chosen: int) -> int:
    """The binomial coefficient, or `HUGE` if it is larger. Quick for any arguments.

    >>> capped_comb(6, 2), capped_comb(10**9, 10**8) == HUGE
    (15, True)
    """
    result = 1
    for k in range(min(chosen, total - chosen)):
        result = result * (total - k) // (k + 1)
        if result >= HUGE:
            return HUGE
    return result


def capped_product(factors: Iterable[int]) -> int:
    """The product of positive integers, or `HUGE` if it is larger."""
    result = 1
    for factor in factors:
        result *= factor
        if result >= HUGE:
            return HUGE
    return result
