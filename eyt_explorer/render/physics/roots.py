"""Bethe roots in the complex plane, with a marker for each sea.

The two axes have scales of their own, since a long ring's roots spread along the real one. Many
real roots of several seas get a line for each sea. The result is a scene (plain geometry; see
kit/scene.py).
"""

from collections.abc import Callable, Sequence
from math import ceil

from ...wording.numerals import counted
from ..kit import layout
from ..kit.axes import FONT, axis_title, real_ticks, value_axis
from ..kit.scene import Circle, Item, Lines, Point, Scene, Text
from .spectra import key_entry

Seas = Sequence[Sequence[complex]]
Height = Callable[[int, float], float]  # from a root's sea and imaginary part to its y in pixels

_LEFT = 52
_LINE = 28  # pixels between the lines of two seas
_CROWDED = 24  # more real roots than this would hide each other on one line
_COLOURS = ("accent", "spinon", "green", "ink")
_OUTLINES: Sequence[Sequence[Point]] = (
    [(0, -1.7), (1.7, 0), (0, 1.7), (-1.7, 0)],
    [(-1.5, -1.5), (1.5, -1.5), (1.5, 1.5), (-1.5, 1.5)],
    [(0, -2.1), (1.9, 1.2), (-1.9, 1.2)],
)
_SINGULAR = (-0.5j, 0.5j)


def plane(seas: Seas, width: float = 440, height: float = 260) -> Scene:
    """The roots of all seas, on axes that cross at zero, over a legend."""
    if not seas:
        return layout.label("no Bethe roots: every site has the same flavour", 13, "muted")
    everything = [root for sea in seas for root in sea]
    are_real = not any(root.imag for root in everything)
    right = width - 12
    if are_real and len(seas) > 1 and len(everything) > _CROWDED:
        base = 12.0 + _LINE * len(seas)
        y, items = _line_for_each_sea(len(seas), right)
    else:
        base = 112 if are_real else height - 38
        y, items = _imaginary_axis(max(abs(root.imag) for root in everything), base, right)
    x, real_axis = _real_axis(max(abs(root.real) for root in everything), base, right)
    items += real_axis

    size = max(1.6, min(4.2, 17 / len(everything) ** 0.5))
    key = []
    for a, sea in enumerate(seas):
        items += [_marker(a, x(root.real), y(a, root.imag), size) for root in sea]
        name = counted(len(sea), "root")
        key.append(key_entry(_marker(a, 7, 8, 3.6), f"sea {a + 1}: {name}" if seas[1:] else name))
    if all(root in seas[0] for root in _SINGULAR):
        items += [Circle(x(0), y(0, root.imag), size + 4, None, "pink", 1.2) for root in _SINGULAR]
        key.append(key_entry(Circle(7, 8, 6, None, "pink", 1.2), "singular pair ±i/2"))
    chart = Scene(items, width, base + 38)
    return layout.column([chart, layout.wrap(key, width, 12, 2)], 8, layout.START)


def _real_axis(
    largest: float, base: float, right: float
) -> tuple[Callable[[float], float], list[Item]]:
    """The function from a real part to its x in pixels, and the axis's marks."""
    reach = 1.1 * max(1, largest)

    def x(real: float) -> float:
        return _LEFT + (right - _LEFT) * (1 + real / reach) / 2

    items: list[Item] = [Lines([[(x(0), 6), (x(0), base)]], "faint", 0.8)]
    items.append(Lines([[(_LEFT, base), (right, base)]], "muted"))
    for value, text in real_ticks(-reach, reach).items():
        items.append(Lines([[(x(value), base), (x(value), base + 4)]], "muted"))
        items.append(Text(x(value), base + 14, text, FONT - 1, "muted"))
    return x, [*items, Text(x(0), base + 31, "real part", FONT, "muted")]


def _imaginary_axis(largest: float, base: float, right: float) -> tuple[Height, list[Item]]:
    """One vertical axis for all seas. Its grid is at multiples of ½, where strings have roots."""
    reach = max(0.5, largest) + 0.25

    def y(sea: int, imaginary: float) -> float:
        return 6 + (base - 6) * (1 - imaginary / reach) / 2

    step = ceil(reach / 2) / 2
    levels = [k * step for k in range(-int(reach / step), int(reach / step) + 1)]
    items = value_axis({y(0, v): f"{v:g}".replace("-", "−") for v in levels}, _LEFT, right)
    items.append(Lines([[(_LEFT, y(0, 0)), (right, y(0, 0))]], "faint", 0.8))
    return y, [*items, axis_title("imaginary part", y(0, 0))]


def _line_for_each_sea(count: int, right: float) -> tuple[Height, list[Item]]:
    """A copy of the real axis for each sea."""

    def y(sea: int, imaginary: float) -> float:
        return 6 + _LINE * (sea + 0.5)

    return y, value_axis({y(a, 0): f"sea {a + 1}" for a in range(count)}, _LEFT, right)


def _marker(sea: int, x: float, y: float, size: float) -> Item:
    """A disc for the first sea. The others get outlines, so that no root hides another."""
    if sea == 0:
        return Circle(x, y, size, _COLOURS[0])
    corners = _OUTLINES[(sea - 1) % len(_OUTLINES)]
    outline = [(x + size * dx, y + size * dy) for dx, dy in (*corners, *corners[:2])]
    return Lines([outline], _COLOURS[sea % len(_COLOURS)], min(1.4, size / 2.5))
