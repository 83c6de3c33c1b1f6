"""A tableau with a *ghost*, an empty box with a plus sign, wherever its next box may go."""

from collections.abc import Collection

from ...core.tableau import Tableau
from ..kit.scene import Group, Item, Rect, Scene, Text, hit_box
from ..tableaux import boxes

_SIZE = 40
# The colour of the ghost in each row, and of the branch of the tree that it leads along.
ROW_COLOURS = {1: "spinon", 2: "pink"}


def tableau(t: Tableau, open_rows: Collection[int], n: int, longest: int) -> Scene:
    """A click on a ghost sends "add:" and its row. The size is that of the longest tableau."""
    cells = {(i, j): label for i, row in enumerate(t.rows, 1) for j, label in enumerate(row, 1)}
    newest = {cell: "marked" for cell, label in cells.items() if label == t.N}
    items: list[Item] = boxes.labelled(cells, _SIZE, newest)
    lengths = [*t.shape, 0]
    for row in open_rows:
        x, y = lengths[row - 1] * _SIZE, (row - 1) * _SIZE
        colour = ROW_COLOURS[row]
        ghost: list[Item] = [
            Rect(x + 3, y + 3, _SIZE - 6, _SIZE - 6, "paper", colour, 2, 6),
            Text(x + _SIZE / 2, y + _SIZE / 2, "+", 20, colour),
            hit_box(x, y, _SIZE + 4, _SIZE),
        ]
        items.append(Group(ghost, target=f"add:{row}", title=f"Put box {t.N + 1} in row {row}"))
    return Scene(items, longest * _SIZE, min(n, longest) * _SIZE)
