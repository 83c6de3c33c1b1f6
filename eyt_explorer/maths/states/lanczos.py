"""The lowest eigenvectors of a Hermitian operator of norm 1 or less, by Lanczos' iteration.

Rounding makes its vectors drift: towards each other, and out of the space that is searched.
Removing that costs far more than a step, so it is done only as often as the measured drift needs.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf, log

import numpy as np
from numpy.linalg import norm

from .ring import Action, Vectors

_PRECISE = 1e-11  # the residual of an eigenvector
_ROUGH = 1e-6  # that of one which only shows that no lower one is left
_ROUNDING = 1e-16


def _room(wanted: int, size: int) -> int:
    """How many vectors are held. When they are used up, the best of them start a new round."""
    return max(2 * wanted + 36, min(10 * wanted + 36, 10**7 // size))


@dataclass
class _Drift:
    """When next to remove a drift that grows exponentially, so that it stays near an aim."""

    aim: float
    limit: float
    longest: int
    interval: int
    waited: int = 0

    def is_due(self) -> bool:
        self.waited += 1
        return self.waited >= self.interval

    def is_tolerable(self, measured: float) -> bool:
        share = log(self.aim / _ROUNDING) / log(max(measured / _ROUNDING, 10))
        self.interval = max(1, min(int(self.waited * share), 2 * self.interval, self.longest))
        waited, self.waited = self.waited, 0
        return measured < self.limit or waited == 1


def outside(rows: Vectors, basis: Vectors) -> Vectors:
    """The parts of some rows that are orthogonal to the orthonormal rows of a basis."""
    return np.asarray(rows - (basis @ rows.conj().T).conj().T @ basis)


def lowest(
    H: Action,
    start: Vectors,
    confine: Callable[[Vectors], Vectors],
    wanted: int,
    ceiling: float = inf,
    pace: int = 12,
) -> list[Vectors]:
    """Up to `wanted` eigenvectors below a ceiling, one for each energy, from the lowest up.

    `confine` projects rows onto the space to search, which H must keep. A drift is first looked
    for after `pace` steps. If one has grown too far, the run starts again at a slower pace.
    """
    V = np.empty((_room(wanted, len(start)) + 1, len(start)), start.dtype)
    T = np.zeros((len(V), len(V)))
    V[0] = confine(start[None])[0]
    if norm(V[0]) < 1e-7 * norm(start):
        return []
    V[0] /= norm(V[0])
    # A drift out of the space enters the energies squared, so it may grow larger.
    leak, overlap = _Drift(1e-7, 2e-5, 4 * pace, pace), _Drift(1e-11, 1e-8, 2 * pace, pace)
    j = first = 0
    while True:
        w = H(V[j])
        before = slice(0 if j == first else j - 1, j)
        w -= T[j, before] @ V[before]
        T[j, j] = np.vdot(V[j], w).real
        np.subtract(w, T[j, j] * V[j], out=V[j + 1])
        pair, full, length = V[j : j + 2], j + 2 == len(V), norm(V[j + 1])
        sudden = length < 1e-2 * (T[j, j - 1] if j else 1e-2)
        for drift in (leak, overlap):
            if drift.is_due() or sudden or (full if drift is overlap else j == first > 0):
                cleaned = confine(pair) if drift is leak else outside(pair, V[:j])
                measured = norm(cleaned[0] - pair[0])
                pair[:] = cleaned
                if not drift.is_tolerable(float(measured)):
                    return lowest(H, start, confine, wanted, ceiling, pace // 4 or 1)
        V[j + 1] -= np.vdot(V[j], V[j + 1]) * V[j] if sudden else 0
        T[j, j + 1] = T[j + 1, j] = length = norm(V[j + 1])
        if j % 3 == 0 or full or sudden:
            energies, ritz = np.linalg.eigh(T[: j + 1, : j + 1])
            residuals = length * abs(ritz[-1])
            below = min(wanted, int(np.count_nonzero(energies < ceiling)))
            rest = residuals[below : min(below + 1, wanted)]
            above = rest < np.minimum(_ROUGH, energies[below : below + len(rest)] - ceiling)
            complete = below == wanted or any(above | (rest < _PRECISE)) or length < _PRECISE
            if complete and all(residuals[:below] < _PRECISE):
                return list(ritz[:, :below].T @ V[: j + 1])
        V[j + 1] /= length
        j += 1
        if full:
            first = wanted + 10
            V[:first], V[first] = ritz[:, :first].T @ V[:j], V[j]
            T[:] = 0
            T[:first, :first] = np.diag(energies[:first])
            T[first, :first] = T[:first, first] = length * ritz[-1, :first]
            j, overlap.interval = first, 3  # the kept vectors pass on their errors
