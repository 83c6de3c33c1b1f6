"""The Bethe roots of any tableau of a short ring with σ = 1, from the Wronskian equations.

Row r of a tableau of R rows has a real polynomial q_r(u) of degree λ_r + R − r. Bethe's equations
say that the discrete Wronskian

    W(u) = det q_r(u + i(R + 1 − 2b)/2)        r, b = 1 … R

is a multiple of u^N. The roots of sea a are the zeros of the Wronskian of q_{a+1}, …, q_R. Unlike
the usual form of the equations, this one has no trouble with the singular roots ±i/2.

A tableau's solution is grown box by box, by homotopy continuation. Box k raises the degree of its
row's polynomial, while W = cos φ·u^(k−1) − sin φ·u^k goes from φ = 0 to π/2. That brings the new
site's inhomogeneity in from infinity. See Chernyak, Leurent and Volin, arXiv:2004.02865.

Rounding can lead to another tableau's solution, so the caller must check the result.

In this file `q` is a matrix: q[r, k] is the coefficient of u^k in the polynomial of row r.
"""

from collections.abc import Sequence
from functools import lru_cache
from math import comb, cos, pi, sin
from typing import Any

import numpy as np
from numpy.polynomial.polynomial import polyroots
from numpy.typing import NDArray

from ..tableaux import Rows
from . import NotSolvedError

Reals = NDArray[np.float64]
Powers = tuple[int, ...]  # falling, with one for each row

_CONVERGED = 1e-5  # the last correction of Newton's method on the way, relative to its polynomial
_FARTHEST = 0.05  # the largest first correction; a larger one may lead to another solution
_SHORTEST_STEP = 1e-7  # in φ
_POLISHING = 2  # further iterations at φ = π/2


def roots_of(rows: Rows) -> list[NDArray[Any]]:
    """The roots of each sea, in no particular order."""
    row_of = {box: r for r, row in enumerate(rows) for box in row}
    degrees = list(reversed(range(len(rows))))
    q = np.eye(len(rows[0]) + len(rows))[degrees]
    for box in sorted(row_of):
        q = _with_box(q, degrees, row_of[box])
        degrees[row_of[box]] += 1
    return [polyroots(_Wronskian(degrees[a:])(q[a:])) for a in range(1, len(rows))]


class _Wronskian:
    """W as a function of polynomials of at most some degrees, by the Cauchy–Binet formula."""

    def __init__(self, degrees: Sequence[int]) -> None:
        choices = _powers_up_to(degrees)
        self.powers = np.array(choices)
        self.of_powers = np.zeros((len(choices), sum(degrees) - comb(len(degrees), 2) + 1))
        for place, powers in enumerate(choices):
            coefficients = _of_powers(powers)
            self.of_powers[place, : len(coefficients)] = coefficients

    def __call__(self, q: Reals) -> Reals:
        """The coefficients of W, for one matrix q or for each of a stack."""
        minors = np.linalg.det(q[..., self.powers].swapaxes(-3, -2))
        coefficients: Reals = minors @ self.of_powers
        return coefficients


class _Equations:
    """W = cos φ·u^(k−1) − sin φ·u^k, as k + 1 equations for k + 1 of the coefficients in q.

    Adding a lower polynomial to a higher one leaves W as it is. So each row has a *pivot*: a power
    whose coefficient is held at zero in all the rows above. Only the growing row changes its scale.
    """

    def __init__(self, wronskian: _Wronskian, degrees: Sequence[int], row: int, q: Reals) -> None:
        pivots = list(degrees)
        if abs(q[row, degrees[row] + 1]) > abs(q[row, degrees[row]]):
            pivots[row] += 1
        self.wronskian, self.pivots = wronskian, pivots
        unknowns = [
            (r, power)
            for r, degree in enumerate(degrees)
            for power in range(degree + 2 if r == row else degree)
            if power not in pivots[r + 1 :]
        ]
        self.rows, self.powers = np.array(unknowns).T

    def reduced(self, q: Reals) -> Reals:
        """The same solution, with zeros above the pivots."""
        q = q.copy()
        for r, pivot in enumerate(self.pivots):
            q[:r] -= np.outer(q[:r, pivot] / q[r, pivot], q[r])
        return q

    def change(self, q: Reals, change_of_w: Reals) -> Reals:
        """The change of q that changes W so, to first order. W is linear in each row of q."""
        each = np.arange(len(self.rows))
        derivatives = np.repeat(q[None], len(each), axis=0)
        derivatives[each, self.rows] = 0
        derivatives[each, self.rows, self.powers] = 1
        change = np.zeros_like(q)
        change[self.rows, self.powers] = np.linalg.solve(self.wronskian(derivatives).T, change_of_w)
        return change

    def target(self, angle: float) -> Reals:
        """The coefficients that W must have."""
        return np.array([*[0] * (len(self.rows) - 2), cos(angle), -sin(angle)])

    def correction(self, q: Reals, angle: float) -> Reals:
        """One iteration of Newton's method."""
        return self.change(q, self.target(angle) - self.wronskian(q))

    def solved(self, q: Reals, angle: float) -> Reals | None:
        """The solution near q, or None if Newton's method converges slowly."""
        allowed = _FARTHEST
        while True:
            correction = self.correction(q, angle)
            size = (abs(correction).max(axis=1) / abs(q).max(axis=1)).max()
            if not size < allowed:
                return None
            q = q + correction
            if size < _CONVERGED:
                return q
            allowed = size / 4


def _with_box(q: Reals, degrees: Sequence[int], row: int) -> Reals:
    """The solution with one more box in a row. Euler's method predicts, and Newton's corrects."""
    wronskian = _Wronskian([degree + (r == row) for r, degree in enumerate(degrees)])
    q = q / q[range(len(q)), degrees][:, None]
    q[row] /= wronskian(q)[-2]
    angle, step = 0.0, 0.02
    while angle < pi / 2:
        equations = _Equations(wronskian, degrees, row, q)
        q = equations.reduced(q)
        tangent = equations.change(q, equations.target(angle + pi / 2))
        step = min(1.5 * step, pi / 2 - angle)
        while (found := equations.solved(q + step * tangent, angle + step)) is None:
            step /= 2
            if step < _SHORTEST_STEP:
                raise NotSolvedError("the solution of the Wronskian equations was lost")
        q, angle = found, angle + step
    for _ in range(_POLISHING):
        q = q + equations.correction(q, pi / 2)
    return q


def _powers_up_to(degrees: Sequence[int]) -> list[Powers]:
    """Every choice of falling powers, one from each polynomial."""
    if not degrees:
        return [()]
    return [
        (power, *lower)
        for lower in _powers_up_to(degrees[1:])
        for power in range(max(lower, default=-1) + 1, degrees[0] + 1)
    ]


@lru_cache(maxsize=4096)
def _of_powers(powers: Powers) -> Reals:
    """The Wronskian of some powers of u, up to a factor that depends only on their number.

    It is found in integers, as a polynomial in v = 2u, because most of its terms cancel.
    """
    in_v = _minor(powers, len(powers))
    return np.array([c * 2**k / 2 ** sum(powers) for k, c in enumerate(in_v)])


@lru_cache(maxsize=4096)
def _minor(powers: Powers, R: int) -> NDArray[Any]:
    """The determinant of `_entry` over some powers and the first columns, by Laplace expansion."""
    if not powers:
        return np.ones(1, dtype=object)
    column = len(powers) - 1
    terms = [
        (-1) ** place
        * np.convolve(_entry(power, column, R), _minor(powers[:place] + powers[place + 1 :], R))
        for place, power in enumerate(powers)
        if power >= column
    ]
    total: NDArray[Any] = np.sum(terms, axis=0)
    return total


@lru_cache(maxsize=4096)
def _entry(power: int, column: int, R: int) -> NDArray[Any]:
    """An entry of the Wronskian's matrix, once its columns are combined into real ones.

    Column j is the j-th central difference of v^power, where a difference is Im f(v + i). Every
    other column is then averaged, by Re f(v + i), so that all use the same R points.
    """
    f = [0] * power + [1]
    for _ in range(column):
        f = _shifted(f, imaginary=True)[:-1]
    if (R - 1 - column) % 2:
        f = _shifted(f, imaginary=False)
    return np.array(f, dtype=object)


def _shifted(f: list[int], imaginary: bool) -> list[int]:
    """The real or the imaginary part of the polynomial f(v + i), by the binomial theorem."""
    return [
        sum((-1) ** (j // 2) * comb(k + j, j) * f[k + j] for j in range(imaginary, len(f) - k, 2))
        for k in range(len(f))
    ]
