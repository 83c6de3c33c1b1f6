"""A new spin beside a ring. As it is dragged in, one bond fades out and two fade in."""

from math import cos, pi, sin

from ..kit import layout
from ..kit.scene import Circle, Group, Handle, Item, Lines, Point, Scene, Text, hit_box
from . import WIDTH
from .parts import grip

STEPS = 10  # from the ring to the new spin's first place
_RADIUS, _SITE = 74, 15
_MIDDLE = _RADIUS + _SITE + 2
_PITCH = 14
_BOND = 7  # the width of a bond of full strength


def ring(N: int, away: int, old: float, new: float, twist: float) -> Scene:
    """Spin N stands `away` steps outside the ring of the others, and is a slider.

    A bond's width is its strength: `old` from N − 1 to 1, and `new` from each of those to N.
    """
    opening = 1 - away / STEPS
    first = (1 - opening) * pi / (N - 1) + opening * 2 * pi / N  # the angle of site 1
    angles = [first + (2 * pi - 2 * first) * site / (N - 2) for site in range(N - 1)]
    places = [(_MIDDLE + _RADIUS * cos(a), _MIDDLE + _RADIUS * sin(a)) for a in angles]
    newest = (_MIDDLE + _RADIUS + away * _PITCH, _MIDDLE)
    items: list[Item] = []
    if twist:
        items.append(Lines([[places[-1], newest, places[0]]], None, fill="panel"))
        items += _twist(((2 * places[0][0] + newest[0]) / 3 + 2, _MIDDLE), twist)
    items.append(Lines([places], "faint", _BOND))
    if old:
        items.append(Lines([[places[-1], places[0]]], "pink", _BOND * old))
    if new:
        items.append(Lines([[places[-1], newest, places[0]]], "accent", _BOND * new))
    for site, (x, y) in enumerate(places, 1):
        items += [Circle(x, y, _SITE, "box", "ink", 1.1), Text(x, y, str(site), 14)]
    spin: list[Item] = [Circle(0, 0, _SITE, "mark", "ink", 2), Text(0, 0, str(N), 14, bold=True)]
    spin += [*grip(4, _SITE + 14), hit_box(-24, -28, 48, 68)]
    handle = Handle("away:", away, 0, STEPS, _PITCH)
    items.append(Group(spin, *newest, title="the new spin", handle=handle))
    keys = [
        Text(WIDTH / 4, 10, f"old bond {old:.0%}", 13, "pink", bold=True),
        Text(3 * WIDTH / 4, 10, f"new bonds {new:.0%}", 13, "accent", bold=True),
    ]
    return layout.column([Scene(items, WIDTH, 2 * _MIDDLE), Scene(keys, WIDTH, 20)], 2)


def _twist(centre: Point, strength: float) -> list[Item]:
    """A clockwise arrow, whose size shows the twist's strength."""
    radius = 6 + 16 * strength
    angles = [1.6 * pi * step / 20 for step in range(21)]
    arc = [(centre[0] + radius * cos(a), centre[1] + radius * sin(a)) for a in angles]
    x, y = arc[-1]
    tip = (x - 7 * sin(angles[-1]), y + 7 * cos(angles[-1]))
    return [Lines([arc], "ink", 1.4), *layout.arrow_marks((x, y), tip, "ink", 1.2)]
