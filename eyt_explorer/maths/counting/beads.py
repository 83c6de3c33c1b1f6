"""Multiplying antisymmetric polynomials by a site's Schur function s(x^d), by moving beads.

The antisymmetrised monomial x^(λ+δ) is a set of beads at the positions λ + δ. Each state of the
site moves them by d times its weight, and a term in which two beads meet is zero.
"""

from collections import defaultdict
from collections.abc import Sequence
from operator import add

from ..partitions import Vector, padded, trimmed
from ..sites import Site

Polynomial = dict[Vector, int]  # descending positions → coefficient


def beads_of(shape: Sequence[int], rows: int) -> Vector:
    """λ + δ.

    >>> beads_of((2, 1), 3)
    (4, 2, 0)
    """
    return tuple(map(add, padded(shape, rows), range(rows - 1, -1, -1)))


def shape_of(beads: Vector) -> Vector:
    """λ from λ + δ."""
    return trimmed(map(add, beads, range(1 - len(beads), 1)))


def sorting_sign(values: Sequence[int]) -> int:
    """The sign of the permutation that puts distinct values in descending order."""
    order = sorted(range(len(values)), key=values.__getitem__, reverse=True)
    sign = 1
    for place in range(len(order)):
        while (other := order[place]) != place:
            order[place], order[other] = order[other], other
            sign = -sign
    return sign


def move(polynomial: Polynomial, site: Site, step: int) -> Polynomial:
    """Multiply by s(x^step). A negative step undoes one such factor, for one coefficient.

    >>> move({(1, 0): 1}, Site.of((1,)), 2)
    {(2, 1): -1, (3, 0): 1}
    """
    result: Polynomial = defaultdict(int)
    for beads, coefficient in polynomial.items():
        for moves in site.bead_moves(beads, step):
            moved = [bead + step * times for bead, times in zip(beads, moves, strict=True)]
            ordered = sorted(moved, reverse=True)
            result[tuple(ordered)] += coefficient * (1 if ordered == moved else sorting_sign(moved))
    return {beads: coefficient for beads, coefficient in result.items() if coefficient}
