"""Pictures of an extension under way."""

from collections import Counter

from ..core.steps import Step
from ..teaching.attempt import Attempt
from . import boxes, layout
from .boxes import CELL, Cell
from .scene import Group, Item, Rect, Scene, Text, hit_box


def source(step: Step, size: float = CELL) -> Scene:
    """T, with the moving box marked and the boxes still to come faded."""
    e = step.extension
    styles = {(s.row, s.source): "faded" for s in e.steps()[step.number :]}
    styles[step.row, step.source] = "marked"
    return boxes.filling(e.tableau.rows, boxes.cell_size(e.N, e.n, size), styles)


def partial(step: Step, size: float = CELL) -> Scene:
    """The extension after a step. The last step brings the spinon numbers."""
    e = step.extension
    done, waiting = e.steps()[: step.number], e.steps()[step.number :]
    places = {column: i for i, column in enumerate(sorted({s.column for s in done}), 1)}
    cells = {(s.row, places[s.column]): s.label for s in done}
    styles = {(step.row, places[step.column]): "marked"}
    if e.rule == "slide":  # the rest of each row trails its last settled box
        ends = {s.row: s.column for s in done}
        for s in waiting:
            ends[s.row] = ends.get(s.row, 0) + 1
            cells[s.row, ends[s.row]], styles[s.row, ends[s.row]] = s.label, "faded"
    numbers = None if waiting else e.spinon_numbers
    return boxes.grid(cells, e.n, boxes.cell_size(e.N, e.n, size), numbers, styles, len(places))


def side_by_side(step: Step, size: float = CELL, width: float = 780) -> Scene:
    """T and the extension so far, on a canvas that keeps its size from step to step."""
    e = step.extension
    full = len(e.columns) * boxes.cell_size(e.N, e.n, size)
    return _titled_pair(source(step, size), partial(step, size)._replace(width=full), width)


def attempt(work: Attempt, size: float = 40, width: float = 780) -> Scene:
    """A student's attempt, with a target in each place where the next box might be put."""
    size, rows = boxes.cell_size(work.tableau.N, work.n, size), work.tableau.rows
    styles: dict[Cell, str] = {}
    left = Counter(box.row for box in work.waiting)
    for box in work.waiting:
        cell = (box.row, len(rows[box.row - 1]) - left[box.row] + 1)
        styles[cell] = "faded" if styles else "marked"
        left[box.row] -= 1
    before = boxes.filling(rows, size, styles)
    # Room for the most columns there could be, so that the canvas gives nothing away.
    room = size * (sum(map(len, rows)) - len(rows) + 2)
    if work.next_box is None:
        return _titled_pair(
            before, boxes.extended(work.extension, size)._replace(width=room), width
        )
    cells, row = boxes.cells_of(work.columns), work.next_box.row
    items = list(boxes.grid(cells, work.n, size, dotted_columns=0).items)
    for place in range(len(work.columns) + 1):
        new = place == len(work.columns)
        x, y = place * size, (row - 1) * size
        slot: list[Item] = [hit_box(x, 0, size, work.n * size)]
        if (row, place + 1) not in cells:
            slot.append(Rect(x + 4, y + 4, size - 8, size - 8, None, "accent", 1.4, 6))
            slot.append(Text(x + size / 2, y + size / 2, "+" if new else "?", 16, "accent"))
        name = "a new column" if new else f"column {place + 1}"
        target = f"place:{'new' if new else place}"
        items.append(Group(slot, target=target, title=f"Put it in {name}", chosen=new))
    ground = Rect(0, 0, room, work.n * size, "panel")
    return _titled_pair(before, Scene([ground, *items], room, work.n * size), width)


def _titled_pair(before: Scene, after: Scene, width: float) -> Scene:
    first, second = (layout.heading(name, 13, "muted") for name in ("T", "E(T)"))
    if before.width + after.width + 56 > width:
        return layout.column([first, before, second, after], 6, layout.START)
    arrow = Scene([layout.arrow().at(0, min(before.height, after.height) / 2 - 5)], 24, 10)
    return layout.table([[first, layout.EMPTY, second], [before, arrow, after]], 16, 6, down=0)
