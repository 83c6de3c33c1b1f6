"""Projecting vectors onto one momentum, and onto one parity under the reflection.

With the translation C and p = 2πm/N, the projector onto m is Π = (1/N) Σ_t exp(−ipt) C^t.
If C moves by a cell of several sites, then N stands here for the number of cells.

The reflection R turns C into its inverse, and m into −m. That has two uses:

- At m = 0 and m = N/2, it splits the states into even and odd ones.
- At any other m, each level has one real, even state, which is a sum of its states at m and −m.
  So a solver can work with real vectors, and project onto m at the end.

For a vector of one parity, R also supplies the second half of the sum over t.
"""

from collections.abc import Sequence

import numpy as np

from .ring import Action, Ring, Vectors


def is_own_mirror(m: int, N: int) -> bool:
    """Whether −m is m, as it is at p = 0 and p = π."""
    return 2 * m % N == 0


def phases(momenta: Sequence[int], N: int) -> Vectors:
    """exp(−ipt)/N, with a row for each m and a column for each t. It is real if it can be."""
    found = np.exp(-2j * np.pi * np.outer(momenta, range(N)) / N) / N
    return np.asarray(found.real if all(is_own_mirror(m, N) for m in momenta) else found)


def half_phases(momenta: Sequence[int], N: int) -> Vectors:
    """The weights of half of Π, for t up to N/2. The other half is the adjoint of this one."""
    weights = phases(momenta, N)[:, : N // 2 + 1]
    weights[:, 0] /= 2  # t = 0 and t = N/2 belong to both halves
    if N % 2 == 0:
        weights[:, -1] /= 2
    return weights


def translation_sums(x: Vectors, weights: Vectors, C: Action) -> list[Vectors]:
    """Σ_t w_t C^t x, for each row w of the weights."""
    sums = [weight * x for weight in weights[:, 0]]
    for column in weights.T[1:]:
        x = C(x)
        for total, weight in zip(sums, column, strict=True):
            total += weight * x
    return sums


def momentum_part(x: Vectors, m: int, C: Action, N: int) -> Vectors:
    """Πx."""
    (part,) = translation_sums(x, phases([m], N), C)
    return part


def mirrored_sum(x: Vectors, R: Action | None, parity: int | None) -> Vectors:
    """x + parity · Rx, which has that parity. Without a parity it is x itself."""
    if R is None or parity is None:
        return x
    return x + R(x) if parity > 0 else x - R(x)


def real_part(x: Vectors, m: int, C: Action, R: Action, N: int) -> Vectors:
    """The even part of a real vector at both m and −m, where these two differ."""
    (half,) = translation_sums(x + R(x), half_phases([m], N).real, C)
    return half + R(half)


def parity_part(x: Vectors, m: int, parity: int, C: Action, R: Action, N: int) -> Vectors:
    """The part of one parity at m = 0 or m = N/2."""
    (half,) = translation_sums(mirrored_sum(x, R, parity), half_phases([m], N) / 2, C)
    return mirrored_sum(half, R, parity)


def momentum_basis(ring: Ring, C: Action, m: int, count: int) -> Vectors:
    """Orthonormal states of one momentum, from as many random vectors as there are such states."""
    if 2 * m > ring.N:
        return momentum_basis(ring, C, ring.N - m, count).conj()
    if not count:
        return np.zeros((ring.size, 0))
    random = np.random.default_rng(m).standard_normal((ring.size, count))
    basis: Vectors = np.linalg.qr(momentum_part(random, m, C, ring.N))[0]
    return basis
