"""The exchange and spin product of two neighbouring sites, taken from those of the conjugate irrep.

Each is a small matrix on the shapes μ (Young diagrams) between the shapes α before the two sites
and β after them. Let these have r rows. Charge conjugation in SU(r) replaces every shape by its
complement in a rectangle, and changes neither operator. That saves work where the conjugate site
has fewer boxes. The S·S of SU(n) differs from that of SU(r) by a constant.
"""

import numpy as np

from ..partitions import Vector
from .pairs import Matrix, Pair, TwoSiteOperators


def operators(site: Vector, theirs: TwoSiteOperators, n: int, rows: int) -> TwoSiteOperators:
    """The operators of the SU(n) site with these row lengths, from its SU(rows) conjugate's."""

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
