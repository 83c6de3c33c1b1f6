"""The two-site operators of the integrable ring, for sites of one row of σ boxes.

Two such sites together have a shape (2σ − d, d). Each operator here is a function of d: a sum or a
product over the d values j = σ, σ − 1, …, σ − d + 1. For σ = 1 the ring is the Heisenberg ring, and
for spin 1 it is the Takhtajan–Babujian chain. The angle φ is that of `bethe/growth.py`.
"""

from math import cos, prod, sin

from ..partitions import Vector
from .pairs import Matrix, function_of_shape


def bond(alpha: Vector, middles: tuple[Vector, ...], beta: Vector) -> Matrix:
    """The bond energy h = −Σ 1/j."""
    return function_of_shape(alpha, middles, beta, lambda js: -sum(1 / j for j in js))


def joining_bond(alpha: Vector, middles: tuple[Vector, ...], beta: Vector, angle: float) -> Matrix:
    """g(φ) = −Σ j sin²φ / (cos²φ + j² sin²φ), which grows from 0 to h."""
    s, c = sin(angle), cos(angle)

    def value(js: range) -> float:
        return -sum(j * s**2 / (c**2 + j**2 * s**2) for j in js)

    return function_of_shape(alpha, middles, beta, value)


def r_matrix(alpha: Vector, middles: tuple[Vector, ...], beta: Vector, angle: float) -> Matrix:
    """R(φ) = Π (ij sin φ − cos φ) / (ij sin φ + cos φ), which turns from the exchange into 1."""
    s, c = sin(angle), cos(angle)

    def value(js: range) -> complex:
        return prod(((1j * j * s - c) / (1j * j * s + c) for j in js), start=1 + 0j)

    return function_of_shape(alpha, middles, beta, value)
