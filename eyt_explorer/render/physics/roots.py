"""Bethe roots in the complex plane, with a marker for each sea.

The two axes have scales of their own, since a long ring's roots spread along the real one. The
result is a scene (plain geometry; see kit/scene.py).
"""

from collections.abc import Sequence
from math import ceil

from ...wording.numerals import counted
from ..kit import layout
from ..kit.axes import FONT, axis_title, real_ticks, value_axis
from ..kit.scene import Circle, Item, Lines, Point, Scene, Text
from .spectra import key_entry

_LEFT = 52
_COLOURS = ("accent", "spinon", "green", "ink")
_OUTLINES: Sequence[Sequence[Point]] = (
    [(0, -1.7), (1.7, 0), (0, 1.7), (-1.7, 0)],
    [(-1.5, -1.5), (1.5, -1.5), (1.5, 1.5), (-1.5, 1.5)],
    [(0, -2.1), (1.9, 1.2), (-1.9, 1.2)],
)
_SINGULAR = (-0.5j, 0.5j)


def plane(seas: Sequence[Sequence[complex]], width: float = 440, height: float = 260) -> Scene:
    """The roots of all seas, on axes that cross at zero, over a legend."""
    if not seas:
        return layout.label("no Bethe roots: every site has the same flavour", 13, "muted")
    everything = [root for sea in seas for root in sea]
    if not any(root.imag for root in everything):
        height = min(height, 150)
    reach = 1.1 * max(1, *(abs(root.real) for root in everything))
    rise = max(0.5, *(abs(root.imag) for root in everything)) + 0.25
    base, right = height - 38, width - 12

    def x(real: float) -> float:
        return _LEFT + (right - _LEFT) * (1 + real / reach) / 2

    def y(imaginary: float) -> float:
        return 6 + (base - 6) * (1 - imaginary / rise) / 2

    step = ceil(rise / 2) / 2  # strings have their roots near multiples of ½
    levels = [k * step for k in range(-int(rise / step), int(rise / step) + 1)]
    items = value_axis({y(v): f"{v:g}".replace("-", "−") for v in levels}, _LEFT, right)
    items.append(Lines([[(_LEFT, y(0)), (right, y(0))], [(x(0), 6), (x(0), base)]], "faint", 0.8))
    items.append(Lines([[(_LEFT, base), (right, base)]], "muted"))
    for value, text in real_ticks(-reach, reach).items():
        items.append(Lines([[(x(value), base), (x(value), base + 4)]], "muted"))
        items.append(Text(x(value), base + 14, text, FONT - 1, "muted"))
    items.append(Text(x(0), base + 31, "real part", FONT, "muted"))
    items.append(axis_title("imaginary part", y(0)))

    size = max(1.6, min(4.2, 17 / len(everything) ** 0.5))
    key = []
    for a, sea in enumerate(seas):
        items += [_marker(a, x(root.real), y(root.imag), size) for root in sea]
        name = counted(len(sea), "root")
        key.append(key_entry(_marker(a, 7, 8, 3.6), f"sea {a + 1}: {name}" if seas[1:] else name))
    if all(root in seas[0] for root in _SINGULAR):
        items += [Circle(x(0), y(root.imag), size + 4, None, "pink", 1.2) for root in _SINGULAR]
        key.append(key_entry(Circle(7, 8, 6, None, "pink", 1.2), "singular pair ±i/2"))
    chart = Scene(items, width, height)
    return layout.column([chart, layout.wrap(key, width, 12, 2)], 8, layout.START)


def _marker(sea: int, x: float, y: float, size: float) -> Item:
    """A disc for the first sea. The others get outlines, so that no root hides another."""
    if sea == 0:
        return Circle(x, y, size, _COLOURS[0])
    corners = _OUTLINES[(sea - 1) % len(_OUTLINES)]
    outline = [(x + size * dx, y + size * dy) for dx, dy in (*corners, *corners[:2])]
    return Lines([outline], _COLOURS[sea % len(_COLOURS)], min(1.4, size / 2.5))
