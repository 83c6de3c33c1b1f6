"""The board on which the boxes of a tableau slide; see teaching/board.py."""

from itertools import pairwise

from ...limits import pictures
from ...teaching.board import Board, Fault, Piece
from ..kit.scene import Group, Handle, Item, Rect, Scene, hit_box
from ..tableaux import boxes
from . import WIDTH
from .parts import dots, grip


def scene(board: Board, fault: Fault | None) -> Scene:
    """Each box is a slider, which sends "slide:row,position=" and its column.

    A link is drawn as soon as it is made. The box to move next is yellow, and the dots appear when
    no fault is left.
    """
    pictures.extension(board.n * board.width).require()
    size = max(30, min(52, WIDTH / board.width))
    width, height = board.width * size, board.n * size
    items: list[Item] = [
        Rect(0, row * size + 2, width, size - 4, "panel", radius=6) for row in range(board.n)
    ]
    if fault is None:
        items += dots(board.columns, board.n, size)
    for row, (labels, places) in enumerate(zip(board.tableau.rows, board.places, strict=True), 1):
        for position, (label, column) in enumerate(zip(labels, places, strict=True)):
            is_next = fault is not None and fault.piece == Piece(label, row, position)
            marks = [*boxes.box((row, 1), label, size, "marked" if is_next else "plain")]
            if is_next:
                marks += grip(size / 2, row * size - 8, "ink")
            marks.append(hit_box(0, (row - 1) * size, size, size))
            handle = Handle(f"slide:{row},{position}=", column, *board.reach(row, position), size)
            title = f"box {label} in row {row}"
            items.append(Group(marks, (column - 1) * size, 0, title=title, handle=handle))
    in_sequence = [
        column if all(b.label == a.label + 1 for a, b in pairwise(column)) else ()
        for column in board.columns
    ]
    return boxes.tied(Scene(items, width, height), in_sequence, size)
