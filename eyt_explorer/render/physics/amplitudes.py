"""Typeset the amplitude of one term of a state, as a scene (see kit/scene.py).

The modulus is a stacked fraction, the square root of one, or a decimal. A complex phase is shown by
a dial, which is an arrow in a small circle. `square` is the exact |value|², where it is known.
"""

from cmath import phase
from fractions import Fraction
from math import cos, isqrt, sin

from ...wording.kets import simple_square
from ..kit import layout
from ..kit.scene import Circle, Lines, Scene

_SIZE = 14
_COLOUR = "accent"


def amplitude(value: complex, square: Fraction | None = None, sign: str = "") -> Scene:
    """A real amplitude with its sign, or a complex one as its modulus beside a dial.

    `sign` is what to write before an amplitude that has no minus: "+" or nothing.
    """
    if abs(value.imag) > 1e-9 * abs(value):
        return layout.row([*_signs(sign), size(value, square), dial(value, 13)], 5)
    return layout.row([*_signs("−" if value.real < 0 else sign), size(value, square)], 4)


def size(value: complex, square: Fraction | None = None) -> Scene:
    """|value|: a fraction, the root of one, or else decimals."""
    square = simple_square(value, square)
    if not square:
        return _number(f"{abs(value):.3g}")
    top, bottom = square.as_integer_ratio()
    if isqrt(top) ** 2 == top and isqrt(bottom) ** 2 == bottom:
        return _fraction(isqrt(top), isqrt(bottom))
    return _root(_fraction(top, bottom))


def dial(value: complex, radius: float) -> Scene:
    """An arrow that points right for the phase 1, and up for i."""
    tip = radius * (1 + cos(phase(value))), radius * (1 - sin(phase(value)))
    arrow = layout.arrow_marks((radius, radius), tip, _COLOUR, radius / 9)
    return Scene([Circle(radius, radius, radius, None, "line"), *arrow], 2 * radius, 2 * radius)


def _signs(sign: str) -> list[Scene]:
    return [_number(sign)] if sign else []


def _number(value: object) -> Scene:
    return layout.label(str(value), _SIZE, _COLOUR)


def _fraction(top: int, bottom: int) -> Scene:
    if bottom == 1:
        return _number(top)
    both = layout.column([_number(top), _number(bottom)], -3)
    bar = Lines([[(0, both.height / 2), (both.width + 2, both.height / 2)]], _COLOUR)
    return Scene([both.at(1, 0), bar], both.width + 2, both.height)


def _root(inner: Scene) -> Scene:
    right, low = inner.width + 13, inner.height - 2
    sign = [(0, 0.66 * low), (2.5, 0.6 * low), (6, low), (10.5, 0), (right, 0)]
    return Scene([Lines([sign], _COLOUR, 1.1), inner.at(12, 0)], right, inner.height)
