"""The real roots of the nested Bethe equations of the SU(n) Heisenberg ring, by Newton's method.

In each of the `Seas`, a filled slot c has the quantum number I = c − (slots + 1)/2, and one root x.
With y over the roots of its own sea, and z over those of the two neighbouring seas,

    N atan(2x) − Σ_y atan(x − y) + Σ_z atan(2(x − z)) = π I

Only the first sea has the term with N. Its roots are waves that travel round the ring, and they
alone give the energy and the momentum. Spins ½ have no other sea. Every function takes many states
at once, with one in each row of its arrays.
"""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import pi, tan

import numpy as np
from numpy.typing import NDArray

from ..holes import Holes
from ..seas import Seas
from . import NotSolvedError

Reals = NDArray[np.float64]
MOST_STEPS = 100
# Newton's method doubles the digits in each step, so a step this small is the last that matters.
_LAST_STEP = 1e-8
_LONGEST_STEP = 0.5  # as a share of 1 + |x|


def quantum_numbers(states: Sequence[Holes]) -> Reals:
    """The numbers I of states that have equally many slots and roots."""
    filled: Reals = np.array([holes.filled() for holes in states], float)
    return np.asarray(filled - (states[0].slots + 1) / 2)


def first_guess(states: Sequence[Holes], a: int = 1, n: int = 2) -> Reals:
    """Where each slot's root of sea a lies in the ground state of an endless SU(n) chain.

    The densities of those roots are Hulthén's and Sutherland's. Holes move the roots outwards, and
    Newton's method does best when it starts from inside.
    """
    angles = pi * (1 - a / n) * quantum_numbers(states) / states[0].slots
    return np.asarray(np.arctanh(tan(pi * a / (2 * n)) * np.tan(angles)) * n / pi)


def differences(x: Reals, y: Reals) -> Reals:
    """x_a − y_b for each state."""
    return x[:, :, None] - y[:, None, :]


def left_side(seas: Sequence[Reals], N: int) -> Reals:
    """The left side of Bethe's equations, one sea after another."""
    sides = [-np.arctan(differences(x, x)).sum(axis=2) for x in seas]
    sides[0] += N * np.arctan(2 * seas[0])
    for a, (x, z) in enumerate(pairwise(seas)):
        scattering = np.arctan(2 * differences(x, z))
        sides[a] += scattering.sum(axis=2)
        sides[a + 1] -= scattering.sum(axis=1)
    return np.concatenate(sides, axis=1)


def gaudin_matrix(seas: Sequence[Reals], N: int) -> Reals:
    """The derivatives of `left_side`. Their determinant also gives the state's norm."""
    parts = _parts(seas)
    size = parts[-1].stop
    matrix = np.zeros((len(seas[0]), size, size))
    for x, own in zip(seas, parts, strict=True):
        np.divide(1, 1 + differences(x, x) ** 2, out=matrix[:, own, own])
    for (x, z), (own, below) in zip(pairwise(seas), pairwise(parts), strict=True):
        matrix[:, own, below] = -2 / (1 + 4 * differences(x, z) ** 2)
        matrix[:, below, own] = matrix[:, own, below].swapaxes(1, 2)
    slopes = -matrix.sum(axis=2)
    slopes[:, parts[0]] += 2 * N / (1 + 4 * seas[0] ** 2)
    diagonal = np.arange(size)
    matrix[:, diagonal, diagonal] += slopes
    return matrix


def _parts(seas: Sequence[Reals]) -> list[slice]:
    """Where each sea lies in a row of all roots."""
    ends = accumulate((x.shape[1] for x in seas), initial=0)
    return [slice(start, end) for start, end in pairwise(ends)]


def solved(states: Sequence[Seas], N: int) -> list[Reals]:
    """The roots of each sea, rising, for states of one shape.

    The first guess can be too far off if many holes lie together. Then the roots are followed from
    0, where all I vanish, while the I grow to their values (continuation).
    """
    by_sea = list(zip(*states, strict=True))
    right_side = pi * np.concatenate([quantum_numbers(sea) for sea in by_sea], axis=1)
    seas = [first_guess(sea, a, len(by_sea) + 1) for a, sea in enumerate(by_sea, 1)]
    try:
        return _newton(seas, right_side, N)
    except (NotSolvedError, np.linalg.LinAlgError):
        seas = [np.zeros_like(x) for x in seas]
        for stage in range(1, N.bit_length() + 1):
            seas = _newton(seas, (1 - 0.5**stage) * right_side, N)
        return _newton(seas, right_side, N)


def _newton(seas: Sequence[Reals], right_side: Reals, N: int) -> list[Reals]:
    """Newton's method. The arctangents are flat far out, so a long step is shortened."""
    parts = _parts(seas)
    x = np.concatenate(seas, axis=1)
    for _ in range(MOST_STEPS):
        excess = left_side(seas, N) - right_side
        step = np.linalg.solve(gaudin_matrix(seas, N), excess[:, :, None])[:, :, 0]
        longest = (abs(step) / (1 + abs(x))).max(axis=1, keepdims=True, initial=0)
        x -= step / np.maximum(1, longest / _LONGEST_STEP)
        seas = [x[:, part] for part in parts]
        if longest.max() < _LAST_STEP:
            return seas
    raise NotSolvedError(f"Bethe's equations did not converge in {MOST_STEPS} steps")


def energies(x: Reals) -> Reals:
    """The energy of each state from its first sea, counted from that of the ferromagnet."""
    return np.asarray(-np.sum(2 / (1 + 4 * x**2), axis=1))


def phases(x: Reals) -> NDArray[np.complex128]:
    """Each state's eigenvalue of the translation: the product of those of its waves."""
    return np.asarray(np.prod((x + 0.5j) / (x - 0.5j), axis=1))
