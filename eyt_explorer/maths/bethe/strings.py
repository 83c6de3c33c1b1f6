"""Bethe's equations for the singlets with two spinons, whose roots include one two-string.

Beside the real roots x of `roots.py`, such a state has the pair u ± i(½ + δ). The deviation δ is
kept, so the result is exact. With S(d) = atan(d/(3/2 + δ)) + atan(d/(½ − δ)), the equations are

    N atan(2x_a) − Σ_b atan(x_a − x_b) − S(x_a − u) = π I_a
    N [atan(u/(1 + δ)) + atan(δ/u)] − Σ_b S(u − x_b) = 0
    δ/(1 + δ) = ((z − i/2)/(z + i/2))^N Π_b (z − x_b + i)/(z − x_b − i),    z = u + i(½ + δ)

The second is the product of the pair's two equations, and the third is one of them. Newton's method
solves the first two, and the third gives a better δ after each step.
"""

from collections.abc import Sequence
from math import pi

import numpy as np
from numpy.typing import NDArray

from ..holes import Holes
from . import NotSolvedError, roots
from .roots import Reals

# A symmetric state has u = δ = 0. This stands in for u² + δ² there, and gives the right limits.
_TINY = 1e-300
_LONGEST_STEP = 0.2
_LAST_STEP = 1e-12  # δ gains only a few digits in each step, so the steps must become very small


def solved(states: Sequence[Holes], N: int) -> tuple[Reals, Reals, Reals]:
    """Each state's real roots x, and the u and δ of its pair."""
    numbers = roots.quantum_numbers(states)
    x = roots.first_guess(states)
    # In the endless chain the string lies midway between the two holes.
    all_slots = roots.first_guess([Holes(states[0].slots, ())])[0]
    u = all_slots[np.array([holes.empty for holes in states]) - 1].mean(axis=1, keepdims=True)
    delta = np.zeros_like(u)
    for _ in range(roots.MOST_STEPS):
        step = _newton_step(x, u, delta, numbers, N)
        step /= np.maximum(1, abs(step).max(axis=1, keepdims=True) / _LONGEST_STEP)
        x, u = x - step[:, :-1], u - step[:, -1:]
        is_near = abs(step).max(axis=1, keepdims=True) < 1e-3
        before, delta = delta, np.where(is_near, _deviation(x, u, delta, N), delta)
        if max(abs(step).max(), abs(delta - before).max()) < _LAST_STEP:
            return x, u[:, 0], delta[:, 0]
    raise NotSolvedError(f"Bethe's equations did not converge in {roots.MOST_STEPS} steps")


def energies_and_phases(x: Reals, u: Reals, delta: Reals) -> tuple[Reals, NDArray[np.complex128]]:
    """Each state's energy, counted from the ferromagnet's, and its phase under a translation."""
    energies = delta / (u**2 + delta**2 + _TINY) - (1 + delta) / (u**2 + (1 + delta) ** 2)
    phases = -np.exp(-2j * _pair_angle(u, delta))
    return roots.energies(x) + energies, roots.phases(x) * phases


def _pair_angle(u: Reals, delta: Reals) -> Reals:
    """atan(u/(1 + δ)) + atan(δ/u)."""
    return np.arctan(u / (1 + delta)) + np.arctan(delta * u / (u**2 + _TINY))


def _newton_step(x: Reals, u: Reals, delta: Reals, numbers: Reals, N: int) -> Reals:
    """The change of x, and in the last column of u, at a fixed δ."""
    d, wide, narrow = x - u, 1.5 + delta, 0.5 - delta
    scattering = np.arctan(d / wide) + np.arctan(d / narrow)
    slopes = wide / (wide**2 + d**2) + narrow / (narrow**2 + d**2)
    excess_x = roots.left_side([x], N) - scattering - pi * numbers
    excess_u = N * _pair_angle(u, delta) + scattering.sum(axis=1, keepdims=True)

    count = x.shape[1]
    diagonal = np.arange(count)
    matrix = np.empty((len(x), count + 1, count + 1))
    matrix[:, :count, :count] = roots.gaudin_matrix([x], N)
    matrix[:, diagonal, diagonal] -= slopes
    matrix[:, :count, count] = matrix[:, count, :count] = slopes
    pair_slope = (1 + delta) / (u**2 + (1 + delta) ** 2) - delta / (u**2 + delta**2 + _TINY)
    matrix[:, count, count] = N * pair_slope[:, 0] - slopes.sum(axis=1)
    excess = np.hstack([excess_x, excess_u])
    return np.asarray(np.linalg.solve(matrix, excess[:, :, None])[:, :, 0])


def _deviation(x: Reals, u: Reals, delta: Reals, N: int) -> Reals:
    """δ from the third equation. Its product is taken by logarithms, or it would overflow."""
    z = u + 1j * (0.5 + delta)
    logarithm = N * np.log((z - 0.5j + _TINY) / (z + 0.5j))
    logarithm += np.log((z - x + 1j) / (z - x - 1j)).sum(axis=1, keepdims=True)
    ratio = np.exp(logarithm).real
    return np.asarray(ratio / (1 - ratio))
