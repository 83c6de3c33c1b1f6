"""Pictures of one step in building the extended tableau E(T) from a tableau T.

Each step moves one box of T into a column of E(T). core/steps.py decides where it goes, and this
file draws the state after it, as a scene (plain geometry; see kit/scene.py). Each box has a key, by
which the browser recognises it in the next step and animates its move.
"""

from ...core.steps import Step
from ..kit import layout
from ..kit.scene import Group, Item, Scene
from . import boxes
from .boxes import CELL, Cell

_MOST_MOVING = 120  # boxes; a larger tableau is not animated


def source(step: Step, size: float = CELL) -> Scene:
    """T, with the moving box marked and the boxes still to come faded."""
    e = step.extension
    styles = {(s.row, s.source): "faded" for s in e.steps()[step.number :]}
    styles[step.row, step.source] = "marked"
    size = boxes.cell_size(e.N, e.n, size)
    cells = {(s.row, s.source): s for s in e.steps()}
    plain = boxes.filling(e.tableau.rows, size)
    return Scene(_keyed("T", step, cells, size, styles), plain.width, plain.height)


def partial(step: Step, size: float = CELL) -> Scene:
    """The extension after a step. The last step brings the spinon numbers."""
    e = step.extension
    done, waiting = e.steps()[: step.number], e.steps()[step.number :]
    places = {column: i for i, column in enumerate(sorted({s.column for s in done}), 1)}
    cells = {(s.row, places[s.column]): s for s in done}
    styles = {(step.row, places[step.column]): "marked"}
    if e.rule == "slide":  # the rest of each row trails its last settled box
        ends = {s.row: s.column for s in done}
        for s in waiting:
            ends[s.row] = ends.get(s.row, 0) + 1
            cell = (s.row, ends[s.row])
            cells[cell] = s
            styles[cell] = "faded"
    numbers = None if waiting else e.spinon_numbers
    size = boxes.cell_size(e.N, e.n, size)
    dots = boxes.dots(cells, e.n, size, numbers, len(places))
    return dots._replace(items=[*dots.items, *_keyed("E", step, cells, size, styles)])


def side_by_side(step: Step, size: float = CELL, width: float = 780, links: bool = False) -> Scene:
    """T and the extension so far, on a canvas that is the same for every step."""
    e = step.extension
    side = boxes.cell_size(e.N, e.n, size)
    after = partial(step, size)
    if links:
        after = boxes.tied(after, step.columns, side)
    return titled_pair(source(step, size), after._replace(width=len(e.columns) * side), width)


def _keyed(
    side: str, step: Step, cells: dict[Cell, Step], size: float, styles: dict[Cell, str]
) -> list[Item]:
    """The boxes, each with a key that stays the same from step to step."""
    labels = {cell: s.label for cell, s in cells.items()}
    if len(step.extension.steps()) > _MOST_MOVING:
        return boxes.labelled(labels, size, styles)
    name = hash(step.extension.tableau.rows)
    return [
        Group(
            boxes.box(c, labels[c], size, styles.get(c, "plain")),
            key=f"{side}{cells[c].number}.{name}",
        )
        for c in boxes.in_drawing_order(cells, styles)
    ]


def titled_pair(before: Scene, after: Scene, width: float) -> Scene:
    """T beside E(T), or above it if they would pass `width`."""
    first, second = (layout.heading(name, 13, "muted") for name in ("T", "E(T)"))
    if before.width + after.width + 56 > width:
        return layout.column([first, before, second, after], 6, layout.START)
    arrow = Scene([layout.arrow().at(0, min(before.height, after.height) / 2 - 5)], 24, 10)
    return layout.table([[first, layout.EMPTY, second], [before, arrow, after]], 16, 6, down=0)
