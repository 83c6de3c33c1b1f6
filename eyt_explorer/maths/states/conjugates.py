"""Operators on two sites, taken from those of the conjugate sites.

Conjugating every shape of a path changes neither the exchange nor the S·S of SU(r), where r is the
number of rows of the shapes.
"""

import numpy as np

from ..partitions import Vector
from .pairs import Matrix, Pair, TwoSiteOperators


def operators(site: Vector, theirs: TwoSiteOperators, n: int, rows: int) -> TwoSiteOperators:
    """Those of a site with these row lengths for SU(n), given its conjugate's for SU(rows)."""

    def turned(pair: Pair, alpha: Vector, middles: tuple[Vector, ...], beta: Vector) -> Matrix:
        width = alpha[0]
        new_middles = tuple(_complement(mu, width + site[0]) for mu in middles)
        return pair(_complement(alpha, width), new_middles, _complement(beta, width + 2 * site[0]))

    def exchange(alpha: Vector, middles: tuple[Vector, ...], beta: Vector) -> Matrix:
        return turned(theirs.exchange, alpha, middles, beta)

    def spin_product(alpha: Vector, middles: tuple[Vector, ...], beta: Vector) -> Matrix:
        constant = sum(site) ** 2 * (1 / rows - 1 / n) / 2  # between SU(rows) and SU(n)
        return turned(theirs.spin_product, alpha, middles, beta) + constant * np.eye(len(middles))

    return TwoSiteOperators(exchange, spin_product)


def _complement(shape: Vector, width: int) -> Vector:
    """What a shape lacks to fill a rectangle of this width, turned round."""
    return tuple(width - length for length in reversed(shape))
