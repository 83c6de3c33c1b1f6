"""The board on which the boxes of a tableau slide; see teaching/board.py."""

from itertools import pairwise

from ...limits import pictures
from ...teaching.board import Board, Fault, Piece
from ..kit.scene import Group, Handle, Item, Rect, Scene, hit_box
from ..tableaux import boxes
from . import WIDTH
from .parts import grip


def scene(board: Board, fault: Fault | None, links: bool, width: float = WIDTH) -> Scene:
    """Each box is a slider, which sends "slide:row,position=" and its column.

    The box to move next is marked, and hollow dots appear when no fault is left. With `links`, a
    link is drawn as soon as it is made.
    """
    size, items = _rails(board, width)
    if fault is None:
        items += boxes.dots(boxes.cells_of(board.columns), board.n, size, (), None).items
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
    whole = Scene(items, board.width * size, board.n * size)
    return boxes.tied(whole, in_sequence, size) if links else whole


def solved(board: Board, numbered: int, links: bool, width: float = WIDTH) -> Scene:
    """The solved board, which no longer slides. Its first `numbered` dots have their numbers."""
    size, items = _rails(board, width)
    numbers = board.extension.spinon_numbers[:numbered]
    items += boxes.grid(boxes.cells_of(board.columns), board.n, size, numbers).items
    whole = Scene(items, board.width * size, board.n * size)
    return boxes.tied(whole, board.columns, size) if links else whole


def framed(picture: Scene, board: Board, column: int) -> Scene:
    """A picture of the board, with a frame round one column, counted from 0."""
    size = picture.height / board.n
    frame = Rect(column * size, 0, size, picture.height, None, "accent", 3, 2)
    return picture._replace(items=[*picture.items, frame])


def _rails(board: Board, width: float) -> tuple[float, list[Item]]:
    """The side of a box, and a rail for each row."""
    pictures.extension(board.n * board.width).require()
    size = boxes.cell_size(board.tableau.N, board.n, max(30, min(52, width / board.width)))
    rails: list[Item] = [
        Rect(0, row * size + 2, board.width * size, size - 4, "panel", radius=6)
        for row in range(board.n)
    ]
    return size, rails
