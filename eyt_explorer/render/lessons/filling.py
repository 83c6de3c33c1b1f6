"""A tally that fills: a stack for each m, with a brick for each tableau dropped into it."""

from collections.abc import Sequence

from ...core.extended import ExtendedTableau
from ..kit.scene import Group, Item, Lines, Rect, Scene, Text, hit_box
from ..tableaux import boxes
from . import WIDTH

_BRICK = 26


def extension(e: ExtendedTableau, links: bool) -> Scene:
    """The tableau in hand, with its spinon numbers."""
    return boxes.extended(e, min(44, WIDTH / len(e.columns)), links=links)


def stacks(names: Sequence[Sequence[str]], tallest: int) -> Scene:
    """`names` has the tableaux of each stack, from the bottom. A click sends "drop:" and an m."""
    slot = min(85, WIDTH / len(names))
    base = (tallest + 1) * _BRICK
    items: list[Item] = []
    for m, stack in enumerate(names):
        x = m * slot
        marks: list[Item] = [Rect(x + 2, 0, slot - 4, base, "panel", radius=6)]
        for level, name in enumerate(stack, 1):
            y = base - level * _BRICK
            marks.append(Rect(x + 2, y, slot - 4, _BRICK - 2, "accent", radius=4))
            if slot > 7 * len(name) + 8:
                marks.append(Text(x + slot / 2, y + _BRICK / 2 - 1, name, 12, "paper"))
        label = f"m = {m}" if slot > 48 else str(m)
        marks.append(Text(x + slot / 2, base + 14, label, 13, bold=True))
        marks.append(hit_box(x, 0, slot, base + 26))
        items.append(Group(marks, target=f"drop:{m}", title=f"Drop it at m = {m}"))
    items.append(Lines([[(0, base), (slot * len(names), base)]], "muted"))
    return Scene(items, slot * len(names), base + 26)
