"""The real roots of Bethe's equations for the Heisenberg ring of spins ½, by Newton's method.

A filled slot c of the `Holes` has the quantum number I = c − (slots + 1)/2, and one root x:

    N atan(2x_a) − Σ_b atan(x_a − x_b) = π I_a

Each root is a flipped spin that travels round the ring as a wave. Every function takes many states
at once, with one in each row of its arrays.
"""

from collections.abc import Sequence
from math import pi

import numpy as np
from numpy.typing import NDArray

from ..holes import Holes
from . import NotSolvedError

Reals = NDArray[np.float64]
MOST_STEPS = 100
# Newton's method doubles the digits in each step, so a step this small is the last that matters.
_LAST_STEP = 1e-8


def quantum_numbers(states: Sequence[Holes]) -> Reals:
    """The numbers I of states that have equally many slots and roots."""
    filled: Reals = np.array([holes.filled() for holes in states], float)
    return np.asarray(filled - (states[0].slots + 1) / 2)


def first_guess(states: Sequence[Holes]) -> Reals:
    """Where each slot's root lies in the ground state of an endless chain (Hulthén).

    Holes move the roots outwards, and Newton's method is safe when it starts from inside.
    """
    return np.asarray(np.arcsinh(np.tan(pi * quantum_numbers(states) / states[0].slots)) / pi)


def differences(x: Reals) -> Reals:
    """x_a − x_b for each state."""
    return x[:, :, None] - x[:, None, :]


def left_side(x: Reals, N: int) -> Reals:
    """The left side of Bethe's equations."""
    return np.asarray(N * np.arctan(2 * x) - np.arctan(differences(x)).sum(axis=2))


def gaudin_matrix(x: Reals, N: int) -> Reals:
    """The derivatives of `left_side`. Their determinant also gives the state's norm."""
    matrix = 1 / (1 + differences(x) ** 2)
    diagonal = np.arange(x.shape[1])
    matrix[:, diagonal, diagonal] += 2 * N / (1 + 4 * x**2) - matrix.sum(axis=2)
    return matrix


def solved(states: Sequence[Holes], N: int) -> Reals:
    """The roots of each state, rising."""
    numbers = quantum_numbers(states)
    x = first_guess(states)
    for _ in range(MOST_STEPS):
        excess = left_side(x, N) - pi * numbers
        step = np.linalg.solve(gaudin_matrix(x, N), excess[:, :, None])[:, :, 0]
        x -= step
        if np.all(abs(step) < _LAST_STEP * (1 + abs(x))):
            return x
    raise NotSolvedError(f"Bethe's equations did not converge in {MOST_STEPS} steps")


def energies(x: Reals) -> Reals:
    """The energy of each state, counted from that of the ferromagnet."""
    return np.asarray(-np.sum(2 / (1 + 4 * x**2), axis=1))


def phases(x: Reals) -> NDArray[np.complex128]:
    """Each state's eigenvalue of the translation: the product of those of its waves."""
    return np.asarray(np.prod((x + 0.5j) / (x - 0.5j), axis=1))
