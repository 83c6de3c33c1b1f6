"""The Murnaghan–Nakayama rule on an abacus, generalised from one box to any site.

A shape λ stands for the antisymmetrised monomial x^(λ+δ), where δ = (…, 2, 1, 0). Its exponents
are the positions of *beads*. `move` multiplies a sum of such monomials by s(x^d), where s is the
Schur function of one site. Each state of the site moves the beads by d times its weight. A term in
which two beads meet is zero, and putting the beads back in order gives a sign.

For a site of one box, s(x^d) is the power sum p_d, and a move adds a border strip of d boxes.
"""

from collections import defaultdict
from collections.abc import Sequence
from operator import add

from ..partitions import Vector, padded, trimmed
from ..sites import Site

Polynomial = dict[Vector, int]  # descending positions → coefficient


def beads_of(shape: Sequence[int], rows: int) -> Vector:
    """The positions λ + δ of the beads of a shape, one for each row.

    >>> beads_of((2, 1), 3)
    (4, 2, 0)
    """
    return tuple(map(add, padded(shape, rows), range(rows - 1, -1, -1)))


def shape_of(beads: Vector) -> Vector:
    """The shape λ whose beads are at λ + δ."""
    return trimmed(map(add, beads, range(1 - len(beads), 1)))


def sorting_sign(values: Sequence[int]) -> int:
    """The sign of the permutation that puts distinct values in descending order."""
    order = sorted(range(len(values)), key=values.__getitem__, reverse=True)
    sign = 1
    for place in range(len(order)):
        while order[place] != place:
            other = order[place]
            order[place], order[other] = order[other], other
            sign = -sign
    return sign


def move(polynomial: Polynomial, site: Site, step: int) -> Polynomial:
    """Multiply by s(x^step).

    A negative step applies the adjoint, which takes boxes off. That is enough to find one
    coefficient of a product, and it visits only the shapes inside the wanted one.

    >>> move({(1, 0): 1}, Site.of((1,)), 2)
    {(2, 1): -1, (3, 0): 1}
    """
    result: Polynomial = defaultdict(int)
    for beads, coefficient in polynomial.items():
        for moves in site.bead_moves(beads, step):
            moved = [bead + step * times for bead, times in zip(beads, moves, strict=True)]
            ordered = sorted(moved, reverse=True)
            sign = 1 if ordered == moved else sorting_sign(moved)
            result[tuple(ordered)] += sign * coefficient
    return {beads: coefficient for beads, coefficient in result.items() if coefficient}
