"""One flipped spin as a wave: an arrow for its phase on each site, and the tableau of its link."""

from cmath import phase
from collections.abc import Sequence
from math import cos, pi, sin

from ...core.tableau import Tableau
from ..kit import layout
from ..kit.scene import Circle, Group, Handle, Item, Lines, Point, Scene, Text, hit_box
from ..physics.states import on_ring
from ..tableaux import boxes
from . import WIDTH
from .parts import grip

_RADIUS = 78


def link(t: Tableau, k: int) -> Scene:
    """The extension of a tableau with one link. Its lower box can be dragged to another k."""
    size = min(46, WIDTH / (t.N - 1))
    top = {(1, column): label for column, label in enumerate(t.rows[0], 1)}
    lower: list[Item] = [*boxes.box((2, 1), k + 1, size, "marked"), *grip(size / 2, 2 * size + 13)]
    lower.append(hit_box(-6, size, size + 12, size + 24))
    handle = Handle("link:", k, 1, t.N - 1, size)
    items = [
        *boxes.labelled(top, size),
        Group(lower, (k - 1) * size, 0, title="the link", handle=handle),
    ]
    scene = boxes.tied(Scene(items, (t.N - 1) * size, 2 * size + 24), t.extend(2).columns, size)
    return layout.column(
        [layout.label(f"{t} has a link at k = {k}", 14, "green", bold=True), scene], 4
    )


def arrows(amplitudes: Sequence[complex], shifts: int, turn: float) -> Scene:
    """An arrow for the amplitude on each site, after so many shifts of the ring.

    After a shift, a wedge on each site shows the clockwise angle `turn` from its earlier arrow.
    """
    N = len(amplitudes)
    dial = min(27, 0.9 * _RADIUS * sin(pi / N))
    middle = _RADIUS + dial + 1
    items: list[Item] = [Circle(middle, middle, _RADIUS, None, "line", 2)]
    for site, amplitude in enumerate(amplitudes, 1):
        x, y = on_ring(site, N, _RADIUS, middle)
        items.append(Circle(x, y, dial, "paper", "faint"))
        if shifts:
            angles = [phase(amplitude) + turn * step / 24 for step in range(25)]
            wedge = [(x, y), *(_towards(x, y, angle, 0.8 * dial) for angle in angles)]
            items.append(Lines([wedge], None, fill="tint2"))
        label_x, label_y = on_ring(site, N, _RADIUS - dial - 11, middle)
        items.append(Text(label_x, label_y, str(site), 12, "muted"))
    items.append(Text(middle, middle, "phases", 12, "accent"))
    for origin in range(N):  # each arrow keeps its key, so that it slides to its next site
        site = (origin + shifts) % N + 1
        tip = _towards(0, 0, phase(amplitudes[site - 1]), dial)
        arrow: list[Item] = [Circle(0, 0, dial), *layout.arrow_marks((0, 0), tip, "accent", 2.6)]
        items.append(Group(arrow, *on_ring(site, N, _RADIUS, middle), key=f"E-arrow-{origin}"))
    return Scene(items, 2 * middle, 2 * middle)


def _towards(x: float, y: float, angle: float, length: float) -> Point:
    return x + length * cos(angle), y - length * sin(angle)
