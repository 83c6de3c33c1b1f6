"""Thick-restart Lanczos with periodic reorthogonalisation (Wu and Simon; Grcar).

It finds the lowest eigenvectors of a Hermitian H of norm 1 or less. Each step adds one vector to an
orthonormal basis V of the Krylov space, in which H is the small matrix T. When the basis is full,
the run restarts from its lowest Ritz vectors. The caller may give a *ceiling*: an energy above
which no state is wanted.

Rounding makes the new vectors *drift* in two ways, and both grow exponentially. They lose their
orthogonality to the basis, and they leak out of the symmetry sector that is being searched.
Removing either costs as much as many steps, so each is removed only as often as it needs.
"""

from contextlib import suppress
from math import floor, inf, log
from typing import NamedTuple

import numpy as np
from numpy.linalg import norm

from .ring import Action, Vectors

# The residual |Hx − Ex| of a result. Two levels that lie further apart than this are resolved.
_RESIDUAL = 1e-11
# The overlap with the basis that may build up. It ends up in the results, so it is nearly as small.
_OVERLAP = 2e-11
# The leak that may build up. It enters T only squared.
_LEAK = 1e-6
# If a drift was this many times its limit before it was removed, the run cannot be trusted.
_SPOILT = 500
# A run may end early at a Ritz value above the ceiling. It then misses a lower state only if the
# random start held very little of it: less than this fraction of the Ritz vector's amplitude. The
# chance of that is below this number too, and far below unless the state is just under the ceiling.
_UNSEEN = 1e-4
# If the new direction is this much shorter than the last, dividing by its length magnifies drift.
_SUDDEN = 1e-2
_ROUNDING = 1e-16
# A larger basis needs fewer restarts. It gets extra room only up to this many entries in all.
_BASIS_ENTRIES = 12_000_000
# A run gives up after so many steps, and so many more for each state. Most runs need a hundredth.
_MOST_STEPS = 20_000
_MORE_STEPS = 1000


class NotConvergedError(ArithmeticError):
    """A run has used up its `steps`."""

    def __init__(self, steps: int) -> None:
        super().__init__(steps)
        self.steps = steps


class Space(NamedTuple):
    """Where to search: within a projector's sector if there is one, and outside the known rows."""

    project: Action | None
    known: Vectors


class _Spoilt(Exception):
    """A drift has grown too far."""


class _Schedule:
    """When to remove one kind of drift.

    Removing a drift also shows how large it had grown. That size sets the next wait.
    """

    def __init__(self, limit: float, longest: int) -> None:
        self._limit = limit
        self._longest = longest
        self._interval = min(12, longest)
        self._waited = 0

    def is_due(self) -> bool:
        """Count a step, and say whether the drift should be removed now."""
        self._waited += 1
        return self._waited >= self._interval

    def removed(self, drift: float) -> None:
        """Wait longer next time if the drift was below its limit, and less long if it was above."""
        if drift > _SPOILT * self._limit and self._longest > 1:
            raise _Spoilt
        # A drift grows about e-fold in a step. That speeds up as Ritz values converge, so the wait
        # gets longer only gradually.
        change = min(4, floor(log(self._limit / max(drift, _ROUNDING))))
        self._interval = max(1, min(self._waited + change, self._longest))
        self._waited = 0


def outside(rows: Vectors, basis: Vectors) -> Vectors:
    """The parts of some rows that are orthogonal to the orthonormal rows of a basis."""
    return np.asarray(rows - (rows.conj() @ basis.T).conj() @ basis)


def lowest(H: Action, start: Vectors, space: Space, wanted: int, ceiling: float = inf) -> Vectors:
    """Up to `wanted` of the lowest eigenvectors below a ceiling, one in each row.

    `start` is a unit vector in the space. A run may find only one state of a degenerate level.
    """
    for longest_wait in (30, 6):
        with suppress(_Spoilt):
            return _run(H, start, space, wanted, ceiling, longest_wait)
    return _run(H, start, space, wanted, ceiling, longest_wait=1)


def _run(
    H: Action, start: Vectors, space: Space, wanted: int, ceiling: float, longest_wait: int
) -> Vectors:
    project, known = space
    room = max(2 * wanted + 36, min(10 * wanted + 50, _BASIS_ENTRIES // len(start)))
    V = np.empty((room + 1, len(start)), start.dtype)
    T = np.zeros((room + 1, room + 1))
    V[0] = start
    overlaps, leaks = _Schedule(_OVERLAP, longest_wait), _Schedule(_LEAK, longest_wait)
    j = kept = 0  # the newest vector, and how many Ritz vectors the last restart kept
    most_steps = _MOST_STEPS + _MORE_STEPS * wanted
    for _ in range(most_steps):
        # The three-term recurrence. The vector after a restart is coupled to all that were kept.
        coupled = slice(0 if j == kept else j - 1, j + 1)
        w = H(V[j])
        T[j, j] = np.vdot(V[j], w).real
        np.subtract(w, T[j, coupled] @ V[coupled], out=V[j + 1])
        if len(known):
            V[j + 1] = outside(V[j + 1], known)

        # The recurrence goes on from two vectors, so a drift must be removed from both.
        is_full = j + 1 == room
        is_sudden = norm(V[j + 1]) < _SUDDEN * (abs(T[j, j - 1]) if j else _SUDDEN)
        # The kept vectors pass on their errors, so the schedules begin afresh after a restart.
        is_urgent = is_sudden or (kept > 0 and j == kept)
        if project is not None and (leaks.is_due() or is_urgent):
            leaks.removed(_replace(V, j, np.array([project(V[j]), project(V[j + 1])])))
        if overlaps.is_due() or is_urgent or is_full:
            overlaps.removed(_replace(V, j, outside(V[j : j + 2], V[:j])))
            V[j + 1] -= np.vdot(V[j], V[j + 1]) * V[j]
        length = norm(V[j + 1])

        if j % 4 == 0 or is_full or is_sudden:
            energies, ritz = np.linalg.eigh(T[: j + 1, : j + 1])
            count = _converged(energies, length * abs(ritz[-1]), wanted, ceiling)
            if count is not None:
                return np.asarray(ritz[:, :count].T @ V[: j + 1])
        V[j + 1] *= 1 / length
        T[j, j + 1] = T[j + 1, j] = length
        j += 1

        if is_full:
            kept = 3 * wanted // 2 + 7
            V[:kept] = ritz[:, :kept].T @ V[:j]
            V[kept] = V[j]
            T[:] = 0
            T[:kept, :kept] = np.diag(energies[:kept])
            T[kept, :kept] = T[:kept, kept] = length * ritz[-1, :kept]
            j = kept
    raise NotConvergedError(most_steps)


def _replace(V: Vectors, j: int, pair: Vectors) -> float:
    """Put a cleaned pair in place of V[j] and V[j + 1]. Returns how far V[j] had drifted."""
    drift = float(norm(pair[0] - V[j]))
    V[j : j + 2] = pair
    return drift


def _converged(energies: Vectors, residuals: Vectors, wanted: int, ceiling: float) -> int | None:
    """How many of the lowest Ritz vectors are the result, or None if the run must go on."""
    for count, (energy, residual) in enumerate(zip(energies[:wanted], residuals, strict=False)):
        if energy >= ceiling:
            is_enough = residual < max(_RESIDUAL, _UNSEEN * (energy - ceiling))
            return count if is_enough else None
        if residual > _RESIDUAL:
            return None
    return min(wanted, len(energies))
