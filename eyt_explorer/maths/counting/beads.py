"""Multiplying antisymmetric polynomials by a site's Schur function s(x^d), by moving beads.

The antisymmetrised monomial x^(λ+δ) is a set of beads at the positions λ + δ. Each state of the
site moves them by d times its weight, and a term in which two beads meet is zero. For a site of one
row, the terms in which a bead reaches the old place of the next one on its runner (its position
mod d) cancel, so they are never made.
"""

from collections import defaultdict
from collections.abc import Sequence
from operator import add

from ..partitions import Vector, padded, trimmed
from ..sites import Site, states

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

    >>> move({(1, 0): 1}, (1,), 2)
    {(2, 1): -1, (3, 0): 1}
    """
    result: Polynomial = defaultdict(int)
    for beads, coefficient in polynomial.items():
        for moves in _moves(beads, site, step):
            moved = [bead + step * times for bead, times in zip(beads, moves, strict=True)]
            ordered = sorted(moved, reverse=True)
            result[tuple(ordered)] += coefficient * (1 if ordered == moved else sorting_sign(moved))
    return {beads: coefficient for beads, coefficient in result.items() if coefficient}


def _moves(beads: Vector, site: Site, step: int) -> Sequence[Vector]:
    if len(site) == 1:
        return states(site, _room(beads, site[0], step))
    return [
        moves
        for moves in states(site, [site[0] if step > 0 else bead // -step for bead in beads])
        if len({bead + step * times for bead, times in zip(beads, moves, strict=True)})
        == len(beads)
    ]


def _room(beads: Vector, sigma: int, step: int) -> list[int]:
    """How many steps each bead can make."""
    d, room = abs(step), []
    ahead: dict[int, int] = {}
    for bead in beads if step > 0 else reversed(beads):
        if bead % d in ahead:
            room.append(abs(ahead[bead % d] - bead) // d - 1)
        else:
            room.append(sigma if step > 0 else bead // d)
        ahead[bead % d] = bead
    return room if step > 0 else room[::-1]
