"""The lowest eigenvectors of a Hermitian operator of norm 1 or less, by Lanczos' iteration.

Rounding makes its vectors drift: towards each other, and out of the space that is searched.
Removing that costs far more than a step, so it is done only as often as the measured drift needs.
"""

from collections.abc import Callable
from math import inf, log
from typing import NamedTuple

import numpy as np
from numpy.linalg import norm

from .ring import Action, Vectors

_PRECISE = 1e-11  # the residual of an eigenvector
_ROUGH = 1e-6  # that of one which only shows that no lower one is left
_LEAK = 1e-6  # out of the space that is searched; it enters the energies squared
_ROUNDING = 1e-16


def _room(wanted: int, size: int) -> int:
    """How many vectors are held. When they are used up, the best of them start a new round."""
    return max(2 * wanted + 36, min(10 * wanted + 36, 10**7 // size))


class Space(NamedTuple):
    """Where to search: a projector for rows, and a quick measure of a vector's part outside."""

    confine: Action
    leak: Callable[[Vectors], float]


def _interval(waited: int, drift: float, longest: int) -> int:
    """After how many steps a drift that grows like this one reaches the precision."""
    share = log(_PRECISE / _ROUNDING) / log(max(drift / _ROUNDING, 10))
    return max(1, min(int(waited * share), 2 * waited, longest))


def outside(rows: Vectors, basis: Vectors) -> Vectors:
    """The parts of some rows that are orthogonal to the orthonormal rows of a basis."""
    return np.asarray(rows - (basis @ rows.conj().T).conj().T @ basis)


def lowest(
    H: Action, start: Vectors, space: Space, wanted: int, ceiling: float = inf, pace: int = 4
) -> list[Vectors]:
    """Eigenvectors of the `wanted` lowest energies below a ceiling, in a space that H keeps.

    A leak is looked for every `pace` steps. If a drift has grown too far, the run starts again
    at a slower pace.
    """
    V = np.empty((_room(wanted, len(start)) + 1, len(start)), start.dtype)
    T = np.zeros((len(V), len(V)))
    V[0] = space.confine(start[None])[0]
    if norm(V[0]) < 1e-7 * norm(start):
        return []
    V[0] /= norm(V[0])
    j = first = cleaned = 0
    interval = 3 * pace - 2
    while True:
        w = H(V[j])
        before = slice(0 if j == first else j - 1, j)
        w -= T[j, before] @ V[before]
        T[j, j] = np.vdot(V[j], w).real
        np.subtract(w, T[j, j] * V[j], out=V[j + 1])
        pair, full, length = V[j : j + 2], j + 2 == len(V), norm(V[j + 1])
        sudden = length < 1e-2 * (T[j, j - 1] if j else 1e-2)
        looking = (j - first) % pace == 0 and j > 0
        leak = space.leak(V[j + 1]) / length if looking and not sudden else 0
        if sudden or leak > _LEAK:
            pair[:] = space.confine(pair)
        overlap = 0.0
        if sudden or full or j - cleaned >= interval:
            orthogonal = outside(pair, V[:j])
            overlap, pair[:] = float(norm(orthogonal[0] - pair[0])), orthogonal
            pair[1] -= np.vdot(pair[0], pair[1]) * pair[0]
            interval, cleaned = _interval(j - cleaned, overlap, 6 * pace - 5), j
        if pace > 1 and max(overlap, leak**2) > 1e-8:
            return lowest(H, start, space, wanted, ceiling, pace // 2)
        T[j, j + 1] = T[j + 1, j] = length = norm(V[j + 1])
        if j % 3 == 0 or full or sudden:
            energies, ritz = np.linalg.eigh(T[: j + 1, : j + 1])
            count = _converged(energies, length * abs(ritz[-1]), wanted, ceiling)
            if count is not None:
                return list(ritz[:, :count].T @ V[: j + 1])
        V[j + 1] /= length
        j += 1
        if full:
            first = min(3 * wanted // 2 + 8, j - 8)
            V[:first], V[first] = ritz[:, :first].T @ V[:j], V[j]
            T[:] = 0
            T[:first, :first] = np.diag(energies[:first])
            T[first, :first] = T[:first, first] = length * ritz[-1, :first]
            j, cleaned, interval = first, first, pace - 1  # the kept vectors pass on their errors


def _converged(energies: Vectors, residuals: Vectors, wanted: int, ceiling: float) -> int | None:
    """How many of the lowest vectors are the result, or None if the run must go on.

    Rounding brings in degenerate partners. Up to half as many again do not count as wanted.
    """
    distinct = np.cumsum(np.diff(energies, prepend=-inf) > 100 * _PRECISE)
    for k, (energy, residual) in enumerate(zip(energies, residuals, strict=True)):
        if energy >= ceiling:
            return k if residual < max(_PRECISE, min(_ROUGH, energy - ceiling)) else None
        if residual > _PRECISE:
            return None
        if distinct[k] == wanted or 2 * k + 2 >= 3 * wanted:
            return k + 1
    return len(energies)


def spectrum_of(H: Action, x: Vectors, steps: int) -> tuple[Vectors, Vectors]:
    """Energies and weights that have the first moments of a real vector's, from so many steps.

    No drift is removed. It only splits a weight among equal energies, or adds energies with none.
    """
    diagonal, lengths, before = list[float](), [norm(x)], 0 * x
    x = x.copy()
    while len(diagonal) < steps and lengths[-1] > _PRECISE:
        x *= 1 / lengths[-1]
        w = H(x)
        before *= lengths[-1]
        w -= before
        diagonal.append(float(x @ w))
        w -= np.multiply(x, diagonal[-1], out=before)
        lengths.append(norm(w))
        before, x = x, w
    energies, ritz = np.linalg.eigh(np.diag(diagonal) + np.diag(lengths[1:-1], -1))
    return energies, (lengths[0] * ritz[0]) ** 2
