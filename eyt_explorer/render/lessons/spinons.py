"""Two dots to drag along a long tableau, and the band of neutron lines that they move through."""

from functools import lru_cache
from math import pi, sin

from ...core.chain import Chain
from ...core.extended import ExtendedTableau
from ...core.structure import Line, StructureFactor
from ..kit import layout
from ..kit.axes import MomentumAxis, axis_title, value_axis
from ..kit.scene import Circle, Group, Handle, Item, Lines, Rect, Scene, Text, hit_box
from . import WIDTH
from .parts import grip

_LEFT, _HEIGHT = 36, 230
_BASE = _HEIGHT - 40
_TOP = 3.4  # of the axis of ω, a little above π
_ROW = 28  # the height of a box


def dots(e: ExtendedTableau, first: int, second: int) -> Scene:
    """The extension of a triplet whose two dots are in these columns. Each dot is a slider.

    The boxes lose their labels where they are too narrow for them.
    """
    count = len(e.columns)
    pitch = WIDTH / count
    has_labels = pitch >= 20
    items: list[Item] = []
    for place, column in enumerate(e.columns):
        for box in column:
            x, y = place * pitch, (box.row - 1) * _ROW
            items.append(Rect(x, y, pitch, _ROW, "box", "ink" if has_labels else "faint", 1))
            if has_labels:
                items.append(Text(x + pitch / 2, y + _ROW / 2, str(box.label), 12))
    handles = {
        "left dot": Handle("dot:0=", first, 1, second - 1, pitch),
        "right dot": Handle("dot:1=", second, first + 1, count, pitch),
    }
    room = min(22, (second - first) * pitch / 2)  # on the side towards the other dot
    for title, handle in handles.items():
        dot: list[Item] = [Circle(0, 1.5 * _ROW, 9, "spinon", "paper", 1.5)]
        dot += grip(0, 2 * _ROW + 12, "spinon")
        start = -22 if handle.value == first else -room
        dot.append(hit_box(start, 0, 22 + room, 2 * _ROW + 26))
        items.append(Group(dot, (handle.value - 0.5) * pitch, 0, title=title, handle=handle))
    return Scene(items, WIDTH, 2 * _ROW + 26)


@lru_cache(maxsize=4)
def lines_of(N: int) -> StructureFactor:
    """The lines of two spinons."""
    return Chain(2, 1, N).structure_factor(max_spinons=2)


def band(N: int, chosen: Line) -> Scene:
    """Every line as a disc whose area is its weight, and a ring round the chosen one."""
    axis = MomentumAxis(N, _LEFT, WIDTH)
    x, y = axis.x(chosen.m), _y(chosen.omega)
    ring = Group([Circle(x, y, 9, None, "spinon", 3), Circle(x, y, 2, "spinon")])
    chart = Scene([Group(_background(N)), ring], WIDTH, _HEIGHT)
    keys = [
        "A neutron excites a larger disc more often.",
        "On an endless ring, discs fill the blue area.",
    ]
    return layout.column([chart, *(layout.label(key, 12, "muted") for key in keys)], 2)


@lru_cache(maxsize=4)
def _background(N: int) -> list[Item]:
    axis = MomentumAxis(N, _LEFT, WIDTH)
    transfers = [N * step / 96 for step in range(97) if N * step / 96 <= N - 0.5]
    lower = [(axis.x(m), _y(pi / 2 * abs(sin(2 * pi * m / N)))) for m in transfers]
    upper = [(axis.x(m), _y(pi * sin(pi * m / N))) for m in transfers]
    items: list[Item] = [Lines([lower + upper[::-1]], None, fill="box")]
    items += value_axis({_y(omega): str(omega) for omega in range(4)}, _LEFT, WIDTH)
    items += [axis_title("energy transfer ω", _BASE / 2), *axis.transfer_marks(_BASE)]
    # The radii are rounded and sorted, so that equal discs become one element of the page.
    discs = [(round(0.6 + 6.5 * line.weight**0.5, 1), line.m, line.omega) for line in lines_of(N)]
    return items + [Circle(axis.x(m), _y(omega), r, "faint") for r, m, omega in sorted(discs)]


def _y(omega: float) -> float:
    return _BASE - (_BASE - 6) * omega / _TOP
