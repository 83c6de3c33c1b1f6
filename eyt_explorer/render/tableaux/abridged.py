"""A long extended tableau, with each long run of full columns shortened to its two ends.

What is left is where the dots are. The result is a scene (plain geometry; see kit/scene.py).
"""

from itertools import groupby

from ...core.extended import ExtendedTableau
from ...maths.placement import Column
from ..kit.scene import Item, Scene, Text
from . import boxes

_WHOLE = 9  # columns of an extension that is not shortened
_GAP = 18  # pixels for the columns that are left out


def scene(e: ExtendedTableau, size: float = 27) -> Scene:
    """The pieces that are kept, with an ellipsis between them."""
    boxes.require_grid(e)
    size = boxes.cell_size(e.N, e.n, size)
    numbers = list(e.spinon_numbers)
    items: list[Item] = []
    x = 0.0
    for piece in _pieces(e):
        if items:
            items.append(Text(x + _GAP / 2, e.n * size / 2, "…", 14, "muted"))
            x += _GAP
        cells = boxes.cells_of(piece)
        dots = e.n * len(piece) - len(cells)
        items.append(boxes.grid(cells, e.n, size, numbers[:dots]).at(x, 0))
        del numbers[:dots]
        x += len(piece) * size
    return Scene(items, x, e.n * size)


def _pieces(e: ExtendedTableau) -> list[list[Column]]:
    """The stretches of neighbouring columns that stay in sight."""
    pieces: list[list[Column]] = [[]]
    for is_full, alike in groupby(e.columns, lambda column: len(column) == e.n):
        run = list(alike)
        if is_full and len(run) > 3 and len(e.columns) > _WHOLE:
            pieces[-1].append(run[0])
            pieces.append([run[-1]])
        else:
            pieces[-1] += run
    return pieces
