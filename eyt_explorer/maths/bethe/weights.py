"""The neutron weight of a triplet with two spinons, from Slavnov's determinant.

Let μ be the N/2 roots of the ground state, and λ the N/2 − 1 roots of the triplet. The matrix G has
a row for each μ_a, a column for each λ_b, and a last column 1/(μ_a² + ¼):

    G_ab = [Π_{j≠a} (μ_j − λ_b − i) − ρ_b Π_{j≠a} (μ_j − λ_b + i)] / (μ_a − λ_b)
    ρ_b = ((λ_b + i/2)/(λ_b − i/2))^N
    weight = (N/2) |det G|² Π(μ² + ¼) / (Π(λ² + ¼) norm(μ) norm(λ))

Each column of G is a real column times one complex number, so real arithmetic is enough. The
products would overflow, and are summed as logarithms.
"""

import numpy as np

from . import roots
from .roots import Reals


def two_spinon_weights(ground: Reals, triplets: Reals, N: int) -> Reals:
    """The weight of each row of `triplets`. `ground` has the ground state's roots in one row."""
    d = ground[0][None, :, None] - triplets[:, None, :]  # μ_a − λ_b
    moduli = 1 + d**2
    # Let A = Π_j (μ_j − λ_b − i) and χ = arg(A/√ρ). Column b is 2i √ρ |A| Im(exp(iχ)/(d − i))/d.
    chi = -np.arctan2(1, d).sum(axis=1) - N * np.arctan2(0.5, triplets)
    columns = 2 * (d * np.sin(chi)[:, None] + np.cos(chi)[:, None]) / (moduli * d)
    last = np.broadcast_to(1 / (ground[:, :, None] ** 2 + 0.25), (len(triplets), N // 2, 1))
    _, log_determinant = np.linalg.slogdet(np.concatenate([columns, last], axis=2))

    logarithm = 2 * log_determinant + np.log(moduli).sum(axis=(1, 2))
    logarithm += np.log(ground**2 + 0.25).sum() - np.log(triplets**2 + 0.25).sum(axis=1)
    logarithm -= _log_norm(ground, N) + _log_norm(triplets, N)
    return np.asarray(N / 2 * np.exp(logarithm))


def _log_norm(x: Reals, N: int) -> Reals:
    """Gaudin's formula: norm = det(2 · gaudin_matrix) · Π_{a<b} (1 + (x_a − x_b)²)."""
    _, log_determinant = np.linalg.slogdet(2 * roots.gaudin_matrix([x], N))
    pairs = np.log(1 + roots.differences(x, x) ** 2).sum(axis=(1, 2)) / 2
    return np.asarray(log_determinant + pairs)
