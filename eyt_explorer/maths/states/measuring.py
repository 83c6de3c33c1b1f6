"""How large an operator is, and how well it is known, measured on random vectors.

A bound from the sizes of its terms can be too large by any factor, since terms may cancel. So the
norm comes from the power method. An error is found by stochastic arithmetic: each part of the
operator is disturbed by as much as it may be wrong, and the change in the result is measured.
"""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import numpy as np

from .ring import Action, Ring, Vectors
from .sums import Factors, Matrix, WordSum, is_exchange

_DOUBLE = float(np.finfo(float).eps)
_POWERS = 3  # steps of the power method; they find the norm to within a small factor


def epsilon(dtype: Any) -> float:
    """The relative rounding error of a type's numbers, once they are made doubles."""
    return max(_DOUBLE, float(np.finfo(dtype).eps)) if np.dtype(dtype).kind in "fc" else _DOUBLE


def length(x: Vectors) -> float:
    """A vector's length, even if the squares of its entries would overflow or underflow."""
    largest = float(np.max(abs(x)))
    return largest * float(np.linalg.norm(x / largest)) if 0 < largest < np.inf else largest


def random_vectors(size: int, count: int) -> Vectors:
    """Rows of length 1, which are the same in every call."""
    rows = np.random.default_rng(0).standard_normal((count, size))
    return np.asarray(rows / np.linalg.norm(rows, axis=1, keepdims=True))


def mean_and_spread(H: Action, size: int) -> tuple[float, float]:
    """Estimates of the mean of H's levels, and of the norm of H less that mean."""
    (x,) = random_vectors(size, 1)
    y = H(x)
    mean = float(np.vdot(x, y).real)
    y = y - mean * x
    lengths = [length(y)]
    while len(lengths) < _POWERS and 0 < lengths[-1] < np.inf:
        x = y / lengths[-1]
        y = H(x) - mean * x
        lengths.append(length(y))
    return mean, float(np.max(lengths))


def bound(ring: Ring, terms: Mapping[Factors, complex]) -> float:
    """An upper bound on the norm of a sum of words that have only gates."""
    casimir = ring.site.casimir(ring.n)
    total = 0.0
    for word, coefficient in terms.items():
        size = abs(coefficient)
        for gate in word:
            if not is_exchange(gate):
                size *= casimir
        total += size
    return total


def rounding_error(H: WordSum) -> float:
    """The error that arithmetic in double precision makes in applying H to a unit vector."""

    def error(leaf: WordSum | Matrix) -> float:
        if isinstance(leaf, Matrix):
            return _DOUBLE * _size(leaf)
        return _DOUBLE * bound(leaf.ring, leaf.terms)

    return _propagated(H, error)


def entry_error(H: WordSum) -> float:
    """How far H may be from what was meant, given the types of its coefficients and matrices."""

    def error(leaf: WordSum | Matrix) -> float:
        if isinstance(leaf, Matrix):
            return epsilon(leaf.dtype) * 4 * (_size(leaf) + abs(leaf.removed))
        return bound(leaf.ring, leaf.errors)

    return _propagated(H, error)


def _size(matrix: Matrix) -> float:
    """About the root mean square of a matrix's singular values."""
    (x,) = random_vectors(matrix.value.shape[0], 1)
    return length(np.asarray(matrix.value @ x))


def _propagated(H: WordSum, error: Callable[[WordSum | Matrix], float]) -> float:
    """The error of H on a unit vector, from that of each leaf of its program."""
    if H.has_only_gates:
        return error(H)
    error = cache(error)
    dice = np.random.default_rng(1)

    def disturbed(leaf: WordSum | Matrix, x: Vectors) -> Vectors:
        noise = dice.standard_normal(len(x))
        noise *= error(leaf) * length(x) / length(noise)
        return H.apply_leaf(leaf, x) + noise

    (x,) = random_vectors(H.ring.size, 1)
    exact = H.apply(x)
    return max(length(H.program.run(x, disturbed) - exact), _DOUBLE * length(exact))
