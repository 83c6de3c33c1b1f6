"""A long extended tableau, with each long run of full columns shortened to its two ends.

What is left is where the dots are. The result is a scene (plain geometry; see kit/scene.py).
"""

from itertools import groupby

from ...core.extended import ExtendedTableau
from ..kit.scene import Item, Scene, Text
from . import boxes

_WHOLE = 9  # columns of an extension that is not shortened
_GAP = 18  # pixels for the columns that are left out


def scene(e: ExtendedTableau, size: float = 27, links: bool = False) -> Scene:
    """The columns that are kept, with an ellipsis for the others."""
    boxes.require_grid(e)
    size = boxes.cell_size(e.N, e.n, size)
    numbers, lefts = list(e.spinon_numbers), left_edges(e, size)
    items: list[Item] = []
    for piece in _pieces(e):
        columns, x = [e.columns[place] for place in piece], lefts[piece[0]]
        if items:
            items.append(Text(x - _GAP / 2, e.n * size / 2, "…", 14, "muted"))
        cells = boxes.cells_of(columns)
        dots = e.n * len(columns) - len(cells)
        grid = boxes.grid(cells, e.n, size, numbers[:dots])
        items.append((boxes.tied(grid, columns, size) if links else grid).at(x, 0))
        del numbers[:dots]
    return Scene(items, max(lefts.values()) + size, e.n * size)


def left_edges(e: ExtendedTableau, size: float) -> dict[int, float]:
    """Where each column in sight begins, by its index among all the columns."""
    lefts: dict[int, float] = {}
    for gaps, piece in enumerate(_pieces(e)):
        for place in piece:
            lefts[place] = len(lefts) * size + gaps * _GAP
    return lefts


def _pieces(e: ExtendedTableau) -> list[list[int]]:
    """The stretches of neighbouring columns that stay in sight, as lists of indices."""
    pieces: list[list[int]] = [[]]
    places = range(len(e.columns))
    for is_full, alike in groupby(places, lambda place: len(e.columns[place]) == e.n):
        run = list(alike)
        if is_full and len(run) > 3 and len(e.columns) > _WHOLE:
            pieces[-1].append(run[0])
            pieces.append([run[-1]])
        else:
            pieces[-1] += run
    return pieces
