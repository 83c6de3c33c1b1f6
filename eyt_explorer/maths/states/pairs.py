"""The exchange and spin product of two neighbouring sites of one row, by Gelfand–Tsetlin formulas.

A tableau is a sequence of shapes (Young diagrams), one after each site. An operator on the sites k
and k + 1 changes only the shape μ after k sites. The shapes α before it and β after it stay fixed.
So the operator is a small matrix, with a row and a column for each μ between α and β.

Both operators are functions of EᵀE, where E moves a box from site k + 1 to site k. E is the raising
operator of an SU(2) that acts on the two sites (Howe duality). A site has σ boxes. `skew.py` treats
sites of several rows.
"""

from collections.abc import Callable
from functools import lru_cache, partial
from math import prod, sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..partitions import Vector

Matrix = NDArray[np.float64]
Pair = Callable[[Vector, tuple[Vector, ...], Vector], Matrix]  # from α, each μ, and β


class TwoSiteOperators(NamedTuple):
    """The two operators on neighbouring sites from which all others are built."""

    exchange: Pair
    spin_product: Pair


def operators(n: int) -> TwoSiteOperators:
    """The operators of two SU(n) sites of one row."""
    return TwoSiteOperators(exchange, partial(spin_product, n=n))


def transfer(alpha: Vector, mu: Vector, beta: Vector, r: int) -> float:
    """Gelfand and Tsetlin's element of E, which adds a box to row r of μ."""
    if mu[r] == beta[r] or (r > 0 and mu[r] == alpha[r - 1]):
        return 0  # α → μ → β would not be two horizontal strips
    x = mu[r] - r
    top = prod((beta[j] - j - x) * (alpha[j] - j - x - 1) for j in range(len(mu)))
    bottom = prod((y - j - x) * (y - j - x - 1) for j, y in enumerate(mu) if j != r)
    return sqrt(-top / bottom)


@lru_cache(maxsize=16384)
def casimir(alpha: Vector, middles: tuple[Vector, ...], beta: Vector) -> Matrix:
    """The matrix EᵀE, on the shapes μ in `middles`.

    Its eigenvalue is j(j + 1) with j = σ − d, when the two sites form the shape (2σ − d, d).
    """
    larger: dict[Vector, Matrix] = {}  # the rows of E, one for each shape μ + box
    for place, mu in enumerate(middles):
        for r in range(len(mu)):
            element = transfer(alpha, mu, beta, r)
            if element:
                shape = (*mu[:r], mu[r] + 1, *mu[r + 1 :])
                larger.setdefault(shape, np.zeros(len(middles)))[place] = element
    E = np.array(list(larger.values())).reshape(-1, len(middles))
    return np.asarray(E.T @ E)


@lru_cache(maxsize=16384)
def _pair_shapes(alpha: Vector, middles: tuple[Vector, ...], beta: Vector) -> tuple[Vector, Matrix]:
    """The j of each eigenvector of EᵀE, and those eigenvectors."""
    values, vectors = np.linalg.eigh(casimir(alpha, middles, beta))
    js = np.rint(np.sqrt(values + 0.25) - 0.5).astype(int)
    return tuple(js.tolist()), vectors


def function_of_shape(
    alpha: Vector, middles: tuple[Vector, ...], beta: Vector, value: Callable[[range], complex]
) -> Matrix:
    """The operator that is `value((σ, σ − 1, …, σ − d + 1))` on the shape (2σ − d, d)."""
    sigma = (sum(beta) - sum(alpha)) // 2
    js, vectors = _pair_shapes(alpha, middles, beta)
    values = [value(range(sigma, j, -1)) for j in js]
    return np.asarray((vectors * values) @ vectors.T)


@lru_cache(maxsize=16384)
def exchange(alpha: Vector, middles: tuple[Vector, ...], beta: Vector) -> Matrix:
    """The exchange P, which is (−1)^d when the two sites form the shape (2σ − d, d)."""
    return function_of_shape(alpha, middles, beta, lambda js: (-1) ** len(js))


def spin_product(alpha: Vector, middles: tuple[Vector, ...], beta: Vector, n: int) -> Matrix:
    """S·S = (EᵀE − σ − σ²/n) / 2."""
    sigma = (sum(beta) - sum(alpha)) // 2
    return (casimir(alpha, middles, beta) - (sigma + sigma**2 / n) * np.eye(len(middles))) / 2
