"""Validating a grid of energies, and the width by which lines are broadened on it."""

from itertools import pairwise
from math import isinf
from typing import SupportsFloat

from . import scalars

_LARGEST = 1e150  # of an energy; its square still fits in a float


def read_grid(value: object) -> tuple[float, ...]:
    """At least two energies, in rising order."""
    items = scalars.ordered_items(value, "omegas", "numpy.linspace(0, 4, 201)")
    grid = tuple(map(_energy, items))
    if len(grid) < 2:
        raise ValueError(f"omegas must be a grid of at least two energies, but has {len(grid)}.")
    for before, after in pairwise(grid):
        if after <= before:
            raise ValueError(f"omegas must rise, but {before:g} is followed by {after:g}.")
    return grid


def _energy(value: object) -> float:
    is_other = scalars.is_truth_value(value) or scalars.is_sequence(value)
    if is_other or isinstance(value, complex | str) or not isinstance(value, SupportsFloat):
        raise TypeError(f"Each of omegas must be a real number, not {scalars.quoted(value)}.")
    if not abs(float(value)) < _LARGEST:
        raise ValueError(
            f"Each of omegas must be finite, and under 1e150 in size, not {scalars.quoted(value)}."
        )
    return float(value)


def read_width(value: object) -> float:
    """A finite standard deviation above zero."""
    width = scalars.positive(value, "width")
    if isinf(width):
        raise ValueError("width must be finite.")
    return width
