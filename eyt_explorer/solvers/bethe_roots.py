"""The Bethe roots of a tableau's state, for σ = 1.

Real roots, and those of a singlet with two dots, come from the equations of a long ring. Any others
come from the Wronskian equations, and are checked against the state's energy and momentum.

This module needs numpy, so it is imported on first use.
"""

from math import pi
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..maths.bethe import NotSolvedError, wronskian
from ..maths.rounding import clusters
from ..maths.tableaux import Rows
from .bethe import bond_share, long_ring_roots

Sea = NDArray[Any]

MOST_SITES = 16  # of the Wronskian equations, which lose too many digits on a longer ring
_NEAR = 1e-6  # numbers that differ by less than this count as equal


def of_state(rows: Rows, n: int, energy: float, m: int) -> tuple[Sea, ...]:
    """The roots of each sea, for a tableau whose state has this energy and m."""
    N = sum(map(len, rows))
    seas = long_ring_roots(rows)
    if seas is not None:
        return tuple(map(_tidy, seas))
    if N > MOST_SITES:
        raise ValueError(
            f"This state has complex Bethe roots, which are found for up to {MOST_SITES} sites, "
            f"and not for {N}. t.strings() gives their pattern on a ring of any length."
        )
    try:
        seas = tuple(map(_tidy, wronskian.roots_of(rows)))
        _require_state(seas[0], n, N, energy, m)
    except (NotSolvedError, np.linalg.LinAlgError) as failure:
        raise ValueError(
            f"No Bethe roots were found: {failure}. t.strings() gives their pattern."
        ) from None
    return seas


def _tidy(sea: Sea) -> Sea:
    """A sea by rising real part, and then by rising imaginary part. It is real if its roots are."""
    columns = clusters(map(_without_noise, sea.tolist()), lambda x: x.real, _NEAR)
    ordered = np.array([x for column in columns for x in sorted(column, key=lambda x: x.imag)])
    tidy: Sea = ordered if ordered.imag.any() else ordered.real.copy()
    tidy.flags.writeable = False
    return tidy


def _without_noise(x: complex) -> complex:
    """A root that lies on an axis, or at ±i/2, is put exactly there."""
    real, imaginary = (0.0 if abs(part) < _NEAR / 10 else part for part in (x.real, x.imag))
    if real == 0 and abs(abs(imaginary) - 0.5) < _NEAR / 10:
        imaginary = round(imaginary, 1)
    return complex(real, imaginary)


def _require_state(first_sea: Sea, n: int, N: int, energy: float, m: int) -> None:
    """Refuse roots with another energy or m. The singular pair ±i/2 adds −1 to E, and π to p."""
    x = first_sea[first_sea**2 != -0.25]
    pairs = (len(first_sea) - len(x)) // 2
    found = bond_share(N) * (N * (1 - 1 / n) / 2 - np.sum(2 / (1 + 4 * x**2)) - pairs)
    phase = (-1) ** pairs * np.prod((x + 0.5j) / (x - 0.5j))
    if not (abs(found - energy) < _NEAR and abs(phase - np.exp(2j * pi * m / N)) < _NEAR):
        raise NotSolvedError("those of the Wronskian equations lack the state's energy or m")
