"""The waves of one flip on a growing ring: a row for each ring, and a column for each wave."""

from collections.abc import Mapping, Sequence
from math import sin, tau

from ...core.tableau import Tableau
from ...wording.numerals import counted
from ..kit import layout
from ..kit.scene import Group, Item, Lines, Rect, Scene, Text
from . import WIDTH

_LEFT, _TOP = 52, 22  # room for the headings
_CARD, _ROW = 46, 62  # the heights of a wave's card, and of its row


def table(rings: Sequence[Mapping[Tableau, int]], longest: int) -> Scene:
    """For the rings of 2, 3, … sites, each tableau's wave under its number of turns.

    A wave with a link at its last box is marked as new. An arrow leads to each older one.
    """
    pitch = (WIDTH - _LEFT) / (longest - 1)
    items: list[Item] = []
    for k in range(1, longest):
        items.append(Text(_LEFT + (k - 0.5) * pitch, 8, counted(k, "turn"), 12, "muted"))
        colour = "ink" if k <= len(rings) else "faint"
        y = _TOP + (k - 1) * _ROW + _CARD / 2
        items.append(Text(0, y, f"{k + 1} spins", 12, colour, "start"))
    for row, ring in enumerate(rings):
        for t, turns in ring.items():
            card = _card(t, turns, pitch - 6)
            items.append(Group(card, _LEFT + (turns - 1) * pitch + 3, _TOP + row * _ROW))
    return Scene(items, WIDTH, _TOP + (longest - 2) * _ROW + _CARD + 2)


def _card(t: Tableau, turns: int, width: float) -> list[Item]:
    """A wave along the ring, which is cut open, with its tableau beneath."""
    is_new = t.N in t.rows[1]
    parts = [step / 64 for step in range(65)]
    curve = [(5 + (width - 10) * part, 16 - 9 * sin(tau * turns * part)) for part in parts]
    items: list[Item] = [
        Rect(0, 0, width, _CARD, "mark" if is_new else "panel", "ink" if is_new else "line", 1, 6),
        Lines([curve], "ink" if is_new else "accent", 1.8),
        Text(width / 2, _CARD - 10, str(t), 12, bold=is_new),
    ]
    if not is_new:
        items += layout.arrow_marks((width / 2, _CARD - _ROW + 1), (width / 2, -1))
    return items
