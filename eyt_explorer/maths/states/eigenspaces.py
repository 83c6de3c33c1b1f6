"""Choosing the eigenvectors of a degenerate level in a way that does not depend on rounding.

An eigensolver returns an arbitrary basis of such a level, with arbitrary phases. Here the level is
split by parity with an SVD, each part gets a fixed basis by Gram–Schmidt, and each vector gets a
fixed phase. Vectors are the columns of an array.
"""

import numpy as np

from .ring import Action, Vectors


def by_parity(columns: Vectors, R: Action) -> dict[int, Vectors]:
    """Diagonalise the reflection R within a level: orthonormal even columns, and odd ones.

    If the columns span only a part of the level, their mirror images add to the result.
    """
    mirrored = R(columns)
    found = {}
    for parity in (1, -1):
        basis, sizes, _ = np.linalg.svd((columns + parity * mirrored) / 2, full_matrices=False)
        found[parity] = basis[:, sizes > 1e-3]
    return found


def standard_basis(columns: Vectors) -> Vectors:
    """The basis of a space that comes from projecting fixed random vectors, by Gram–Schmidt."""
    if columns.shape[1] < 2:
        return columns
    fixed = np.random.default_rng(0).standard_normal(columns.shape[::-1]).T
    mixtures, _ = np.linalg.qr(columns.conj().T @ fixed)
    return np.asarray(columns @ mixtures)


def with_standard_phases(columns: Vectors) -> Vectors:
    """Make the first of each column's largest amplitudes real and positive."""
    sizes = np.abs(columns)
    first = np.argmax(sizes > (1 - 1e-5) * sizes.max(axis=0), axis=0)
    largest = columns[first, np.arange(columns.shape[1])]
    return np.asarray(columns * (np.abs(largest) / largest))
