"""Operators on two neighbouring sites.

They change only the shape μ between the fixed shapes α and β, so each is a small matrix on the
paths α → μ → β of the branching graph.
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
    """Those of two sites of one row."""
    return TwoSiteOperators(exchange, partial(spin_product, n=n))


def transfer(alpha: Vector, mu: Vector, beta: Vector, r: int) -> float:
    """Gelfand and Tsetlin's element of E, which adds a box to row r of μ."""
    if mu[r] == beta[r] or (r and mu[r] == alpha[r - 1]):
        return 0
    x = mu[r] - r
    top = prod(
        (b - j - x) * (a - j - x - 1) for j, (a, b) in enumerate(zip(alpha, beta, strict=True))
    )
    return sqrt(-top / prod((y - j - x) * (y - j - x - 1) for j, y in enumerate(mu) if j != r))


@lru_cache(maxsize=16384)
def casimir(alpha: Vector, middles: tuple[Vector, ...], beta: Vector) -> Matrix:
    """EᵀE: j(j + 1) with j = σ − d, where the two sites have the shape (2σ − d, d)."""
    larger: dict[Vector, Matrix] = {}
    for place, mu in enumerate(middles):
        for r in range(len(mu)):
            if element := transfer(alpha, mu, beta, r):
                shape = (*mu[:r], mu[r] + 1, *mu[r + 1 :])
                larger.setdefault(shape, np.zeros(len(middles)))[place] = element
    E = np.array(list(larger.values())).reshape(-1, len(middles))
    return np.asarray(E.T @ E)


@lru_cache(maxsize=16384)
def exchange(alpha: Vector, middles: tuple[Vector, ...], beta: Vector) -> Matrix:
    """P = (−1)^d."""
    values, vectors = np.linalg.eigh(casimir(alpha, middles, beta))
    d = (sum(beta) - sum(alpha)) // 2 - np.rint(np.sqrt(values + 0.25) - 0.5)
    return np.asarray(vectors * (-1) ** d @ vectors.T)


def spin_product(alpha: Vector, middles: tuple[Vector, ...], beta: Vector, n: int) -> Matrix:
    """S·S = (EᵀE − σ − σ²/n) / 2."""
    sigma = (sum(beta) - sum(alpha)) // 2
    return (casimir(alpha, middles, beta) - (sigma + sigma**2 / n) * np.eye(len(middles))) / 2
