"""Discrete lines as a smooth curve on a grid of energies, with a Gaussian in place of each line.

This module needs numpy, so it is imported on first use.
"""

from collections.abc import Iterable, Sequence
from math import erf, pi, sqrt
from typing import Any

import numpy as np
from numpy.typing import NDArray


def edges(grid: Sequence[float]) -> NDArray[Any]:
    """The edges of the points' bins: halfway between points, and as far beyond the ends."""
    points = np.array([2 * grid[0] - grid[1], *grid, 2 * grid[-1] - grid[-2]])
    return np.asarray((points[:-1] + points[1:]) / 2)


def broadened(
    lines: Iterable[tuple[int, float, float]], N: int, grid: Sequence[float], width: float
) -> NDArray[Any]:
    """The sum of the Gaussians of some lines (m, ω, weight), as an array [m, ω].

    Samples of a Gaussian add up to its area only if they lie closer together than its width. On a
    coarser grid, those of each line are scaled to the area that it has within the grid's bins.
    """
    points, bounds = np.array(grid), edges(grid)
    bins = np.diff(bounds)
    is_coarse = np.diff(points).max() > width
    total = np.zeros((N, len(points)))
    for m, omega, weight in lines:
        squares = (points - omega) ** 2
        if is_coarse:
            samples = _gaussian(squares - squares.min(), width)  # the nearest cannot underflow
            low, high = (erf(float(end - omega) / width / sqrt(2)) for end in bounds[[0, -1]])
            total[m] += weight * (high - low) / 2 * samples / (samples @ bins)
        else:
            total[m] += weight * _gaussian(squares, width) / (width * sqrt(2 * pi))
    return total


def _gaussian(squares: NDArray[Any], width: float) -> NDArray[Any]:
    """A Gaussian of height 1, at some squared distances from its middle."""
    with np.errstate(over="ignore"):
        return np.asarray(np.exp(-squares / width / width / 2))
