"""Spins to touch: a ring whose spins flip, and a row in which two domain walls move apart."""

from collections.abc import Sequence

from ..kit.scene import Circle, Group, Handle, Item, Lines, Rect, Scene, Text, hit_box
from ..physics.states import on_ring
from . import WIDTH
from .parts import grip, spin

SITES = 13  # of the row
MOST_STEPS = (SITES // 2 - 1) // 2  # that a wall can take before the row ends
_PITCH = WIDTH / SITES


def ring(ups: Sequence[bool], radius: float = 66, disc: float = 25) -> Scene:
    """A ring of spins. A click on one sends "flip:" and its site."""
    middle = radius + disc + 1
    items: list[Item] = [Circle(middle, middle, radius, None, "line", 2)]
    for site, is_up in enumerate(ups, 1):
        x, y = on_ring(site, len(ups), radius, middle)
        title = f"spin {site}, {'up' if is_up else 'down'}"
        items.append(Group(spin(x, y, is_up, disc), target=f"flip:{site}", title=title))
    return Scene(items, 2 * middle, 2 * middle)


def walls(left: int, right: int) -> Scene:
    """Alternating spins, of which the middle one was flipped.

    Each wall has since moved outwards by so many steps, or inwards if they are negative. A step
    exchanges two neighbours, and so moves the wall by two sites. The walls cannot pass each other.
    """
    middle = SITES // 2
    first, last = middle - 2 * left, middle + 2 * right  # the reversed sites, counted from 0
    items: list[Item] = [Rect(first * _PITCH, 22, (last + 1 - first) * _PITCH, 40, "glow")]
    for site in range(SITES):
        is_up = (site % 2 == 1) != (first <= site <= last)
        items += spin((site + 0.5) * _PITCH, 42, is_up, 0.46 * _PITCH)
    pair = ("left:", "right:") if first == last else None
    handles = {
        "left wall": (first, Handle("left:", -left, -MOST_STEPS, right, 2 * _PITCH, pair)),
        "right wall": (last + 1, Handle("right:", right, -left, MOST_STEPS, 2 * _PITCH, pair)),
    }
    for title, (bond, handle) in handles.items():
        wall: list[Item] = [Lines([[(0, 16), (0, 70)]], "spinon", 3), *grip(0, 82, "spinon")]
        # The two walls can be neighbours, so each is easier to catch on its outer side.
        wall.append(hit_box(-31 if handle.action == "left:" else -13, 10, 44, 88))
        items.append(Group(wall, bond * _PITCH, 0, title=title, handle=handle))
    centre = (first + last + 1) / 2 * _PITCH
    items.append(Text(centre, 8, "reversed", 12, "spinon"))
    return Scene(items, WIDTH, 98)
