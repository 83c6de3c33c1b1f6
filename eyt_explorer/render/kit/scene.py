"""A scene: a picture as plain geometry, independent of any file format.

A scene is a small scene graph with a width and a height. Its leaves are marks: rectangles, circles,
lines and texts. A group moves several items together, and can make them clickable. Later items are
drawn over earlier ones.

Lengths are in pixels, and y points down. A colour is the name of a role in palette.py, such as
"ink". `weight` is the width of an outline.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

Point = tuple[float, float]


class Rect(NamedTuple):
    """A rectangle from its top left corner."""

    x: float
    y: float
    width: float
    height: float
    fill: str | None = None
    stroke: str | None = None
    weight: float = 1
    radius: float = 0
    opacity: float = 1


class Circle(NamedTuple):
    """A circle from its centre."""

    x: float
    y: float
    radius: float
    fill: str | None = None
    stroke: str | None = None
    weight: float = 1


class Lines(NamedTuple):
    """Polylines. Each chain is a list of points, and is closed into a polygon if it is filled."""

    chains: Sequence[Sequence[Point]]
    stroke: str | None = "ink"
    weight: float = 1
    fill: str | None = None


class Text(NamedTuple):
    """One line of text, centred on y. `upward` turns it to read from the bottom."""

    x: float
    y: float
    text: str
    size: float = 13
    colour: str = "ink"
    anchor: str = "middle"  # or "start" or "end"
    bold: bool = False
    upward: bool = False


class Handle(NamedTuple):
    """It makes a group a slider, which the user moves sideways by dragging or by the arrow keys.

    The group stands at a whole `value` from `least` to `most`, and neighbouring values are `pitch`
    pixels apart. Each new value is sent to the panel, appended to `action`.

    A finger cannot tell two sliders apart when they touch. Both then have the actions of the left
    and the right one as their `pair`, and a drag takes the one on the side that it goes to.
    """

    action: str
    value: int
    least: int
    most: int
    pitch: float
    pair: tuple[str, str] | None = None


class Group(NamedTuple):
    """Items that are moved together by (x, y).

    With a `target`, the explorer lets the user click them. The target is the action that the click
    sends to the panel, such as "m:3". `title` is the tooltip, and `chosen` says that it is
    selected.
    """

    items: Sequence[Item]
    x: float = 0
    y: float = 0
    target: str | None = None
    title: str | None = None
    chosen: bool = False
    key: str | None = None  # names a box that slides from one picture to the next
    handle: Handle | None = None


class HitArea(NamedTuple):
    """An invisible polygon that makes a group easy to click, and shows the keyboard's focus."""

    corners: Sequence[Point]


Mark = Rect | Circle | Lines | Text
Item = Mark | Group | HitArea


class Scene(NamedTuple):
    """Items within a box whose top left corner is the origin."""

    items: Sequence[Item]
    width: float
    height: float

    def at(self, x: float, y: float) -> Group:
        """The scene as an item of a larger one."""
        return Group(self.items, x, y)


def hit_box(x: float, y: float, width: float, height: float) -> HitArea:
    """A rectangular hit area."""
    return HitArea([(x, y), (x + width, y), (x + width, y + height), (x, y + height)])


def marks(items: Sequence[Item], x: float = 0, y: float = 0) -> Iterator[tuple[Mark, float, float]]:
    """Everything visible, back to front, each with its offset."""
    for item in items:
        if isinstance(item, Group):
            yield from marks(item.items, x + item.x, y + item.y)
        elif not isinstance(item, HitArea):
            yield item, x, y


@lru_cache(maxsize=8192)
def text_width(text: str, size: float, bold: bool = False) -> float:
    """Estimate a text's width in DejaVu Sans, which is wider than the fonts of most browsers."""
    narrow = sum(character in " ,.:;/()[]|ijlftrIᵢ" for character in text)
    wide = sum(character in "mwMW=+−×…⊕⊗≥≤→" for character in text)
    return (0.64 * len(text) - 0.28 * narrow + 0.25 * wide) * size * (1.12 if bold else 1)
