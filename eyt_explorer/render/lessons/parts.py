"""Pieces that several of the course's figures share: a spin, plain dots, and a slider's grip."""

from collections.abc import Sequence

from ...maths.placement import Column
from ..kit import layout
from ..kit.scene import Circle, Item, Lines, Rect


def spin(x: float, y: float, is_up: bool, radius: float) -> list[Item]:
    """An arrow on a disc: blue for up, and orange for down."""
    reach = 0.68 * radius if is_up else -0.68 * radius
    arrow = layout.arrow_marks((x, y + reach), (x, y - reach), "ink", 0.12 * radius)
    return [Circle(x, y, radius, "tint1" if is_up else "tint2"), *arrow]


def dots(columns: Sequence[Column], n: int, size: float) -> list[Item]:
    """A dot in each gap of an extension. The course leaves out their spinon numbers."""
    items: list[Item] = [Rect(0, 0, len(columns) * size, n * size, "glow")]
    for place, column in enumerate(columns):
        for row in sorted(set(range(1, n + 1)) - {box.row for box in column}):
            items.append(Circle((place + 0.5) * size, (row - 0.5) * size, 0.15 * size, "spinon"))
    return items


def grip(x: float, y: float, colour: str = "accent") -> list[Item]:
    """Two small arrowheads, which say that something can be dragged sideways."""
    heads = [[(x + side * 3, y - 5), (x + side * 10, y), (x + side * 3, y + 5)] for side in (-1, 1)]
    return [Lines(heads, None, fill=colour)]
