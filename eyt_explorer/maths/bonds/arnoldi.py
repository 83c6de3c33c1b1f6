"""The lowest eigenvalues of a matrix that is not symmetric, but whose eigenvalues are real.

This is Arnoldi's iteration with thick restarts (Morgan), for a matrix whose norm is about 1. One
run sees only one state of a degenerate level. So further runs follow, outside the invariant
subspace that is already known, until one finds nothing low enough.

A *ceiling* is an energy above which no state is wanted. Most blocks have nothing below it, and a
run can show that long before any eigenvalue converges. scipy's ARPACK cannot stop in that way.
"""

from math import log
from typing import Any

import numpy as np
from numpy.linalg import norm

from ..states.model import SAME
from .patterns import Array

# The residual of a result. Without symmetry, the error of an eigenvalue is about as large.
_RESIDUAL = 2e-14
# The chance that a run, from its random start, misses a state below the ceiling.
_UNSEEN = 1e-4
_MOST_RESTARTS = 200


class UnreliableError(ArithmeticError):
    """An iteration has not converged, or an eigenvalue is complex beyond rounding."""


def real_parts(eigenvalues: Array) -> Array:
    """Eigenvalues that should be real, in ascending order."""
    if not np.all(abs(eigenvalues.imag) < SAME / 2):
        raise UnreliableError
    return np.sort(eigenvalues.real)


def lowest_subspace(A: Any, wanted: int, ceiling: float, most: int) -> Array:
    """Orthonormal rows that span the `wanted` lowest eigenvectors below a ceiling, or a few more.

    The last level is found whole, unless that would take more than `most` rows.
    """
    dice = np.random.default_rng(0)
    known = np.zeros((0, A.shape[0]), A.dtype)
    energies = np.zeros(0)
    while len(known) < A.shape[0]:
        new = _run(A, known, dice.standard_normal(A.shape[0]), wanted, ceiling)
        if len(new) == 0:
            break
        known = np.vstack([known, new])
        if wanted == 1:
            break  # no unseen state lies below the first that a run finds
        energies = real_parts(np.linalg.eigvals(within(A, known)))
        if len(energies) >= wanted:
            margin = 10 * SAME if len(known) < most else -10 * SAME
            ceiling = min(ceiling, energies[wanted - 1] + margin)
    return known


def within(A: Any, rows: Array) -> Array:
    """The small matrix of A in an invariant subspace, which is given by orthonormal rows."""
    return np.asarray(rows.conj() @ (A @ rows.T))


def _run(A: Any, known: Array, start: Array, wanted: int, ceiling: float) -> Array:
    """Up to `wanted` of the lowest states outside the known ones, as further orthonormal rows."""
    size, first = A.shape[0], len(known)
    room = min(size - first, 2 * wanted + 28)
    V = np.empty((first + room + 1, size), A.dtype)  # the known rows, and then the Krylov basis
    V[:first], V[first] = known, start
    _orthogonalise(V[first], V[:first])
    V[first] /= norm(V[first])
    T = np.zeros((room + 1, room), A.dtype)  # A in that basis
    kept = 0
    for _ in range(_MOST_RESTARTS):
        for j in range(kept + 1, room + 1):
            w = A @ V[first + j - 1]
            T[:j, j - 1] = _orthogonalise(w, V[: first + j])[first:]
            T[j, j - 1] = length = norm(w)
            is_exhausted = length < _RESIDUAL or first + j == size
            if is_exhausted:
                T[j, j - 1] = 0
                break
            V[first + j] = w / length
            if kept == 0 and j % 2 == 0 and _has_nothing_below(T[: j + 1, :j], ceiling, size):
                return known[:0]

        values, ritz = np.linalg.eig(T[:j, :j])
        order = np.argsort(values.real)
        energies, ritz = values.real[order], ritz[:, order]
        residuals = abs(T[j, j - 1] * ritz[-1])
        count = min(wanted, int(np.sum(energies < ceiling)))
        if count == 0 and residuals[0] <= max(_RESIDUAL, _UNSEEN * (energies[0] - ceiling)):
            return known[:0]
        if count and residuals[:count].max() < _RESIDUAL:
            return np.asarray(_spanning(values[order], ritz, count, T).T @ V[first : first + j])

        basis = _spanning(values[order], ritz, min(j - 2, max(1, count) + (j - count) // 4), T)
        kept, small, last = basis.shape[1], basis.conj().T @ T[:j, :j] @ basis, T[j, :j] @ basis
        V[first : first + kept], V[first + kept] = basis.T @ V[first : first + j], V[first + j]
        T[:] = 0
        T[:kept, :kept], T[kept, :kept] = small, last
    raise UnreliableError


def _orthogonalise(w: Array, basis: Array) -> Array:
    """Take from w its parts along some orthonormal rows, and return their sizes.

    This is classical Gram–Schmidt. It is repeated if much of w has cancelled.
    """
    before = norm(w)
    sizes = (basis @ w.conj()).conj()
    w -= sizes @ basis
    if norm(w) < 0.5 * before:
        more = (basis @ w.conj()).conj()
        w -= more @ basis
        sizes += more
    return np.asarray(sizes)


def _has_nothing_below(T: Array, ceiling: float, size: int) -> bool:
    """Whether the first steps of a run rule out a state below the ceiling.

    Let χ be the characteristic polynomial of the square part of T. The length of χ(A) times the
    start is the product of T's subdiagonal. So the start's part along a state of energy E is at
    most that product over |χ(E)|. A random start has a part of about 1/√size along any state.
    """
    if not np.isfinite(ceiling):
        return False
    square = T[:-1]
    _, log_chi = np.linalg.slogdet(square - ceiling * np.eye(len(square)))
    log_part = np.log(abs(T.diagonal(-1))).sum() - log_chi
    # If no root of χ lies below the ceiling, then |χ(E)| only grows from there downwards.
    return bool(
        log_part < log(_UNSEEN / size**0.5) and np.linalg.eigvals(square).real.min() > ceiling
    )


def _spanning(values: Array, ritz: Array, count: int, T: Array) -> Array:
    """Orthonormal columns that span the first few Ritz vectors. They are real if T is."""
    columns = ritz[:, :count]
    if T.dtype.kind == "f":
        # Complex vectors come in conjugate pairs, which their real and imaginary parts span too.
        has_half_a_pair = np.sum(np.sign(values[:count].imag)) != 0
        columns, values = ritz[:, : count + has_half_a_pair], values[: count + has_half_a_pair]
        columns = np.where(values.imag < 0, columns.imag, columns.real)
    return np.asarray(np.linalg.qr(columns)[0])
