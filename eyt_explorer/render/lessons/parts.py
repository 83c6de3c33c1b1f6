"""Pieces that several of the course's figures share: a spin, and a slider's grip."""

from ..kit import layout
from ..kit.scene import Circle, Item, Lines


def spin(x: float, y: float, is_up: bool, radius: float) -> list[Item]:
    """An arrow on a disc: blue for up, and orange for down."""
    reach = 0.68 * radius if is_up else -0.68 * radius
    arrow = layout.arrow_marks((x, y + reach), (x, y - reach), "ink", 0.12 * radius)
    return [Circle(x, y, radius, "tint1" if is_up else "tint2"), *arrow]


def grip(x: float, y: float, colour: str = "accent") -> list[Item]:
    """Two small arrowheads, which say that something can be dragged sideways."""
    heads = [[(x + side * 3, y - 5), (x + side * 10, y), (x + side * 3, y + 5)] for side in (-1, 1)]
    return [Lines(heads, None, fill=colour)]
