"""Pictures of a student's attempt to extend a tableau by hand, for the Practice panel.

Each shows the tableau T beside the columns of its extension E(T) so far. `placing` has clickable
targets, for picking up a box and putting it down. `so_far` has none, and so can be saved. The
results are scenes (plain geometry; see kit/scene.py).
"""

from collections import Counter

from ...maths.placement import Box
from ...teaching.attempt import Attempt
from ..kit import layout
from ..kit.scene import Circle, Group, Item, Rect, Scene, Text, hit_box
from . import boxes
from .boxes import Cell

_SIZE, _GAP = 40, 20


def placing(work: Attempt, held: Box | None) -> list[Scene]:
    """T, where a box can be picked up, and the columns, with a target wherever it might go."""
    size = boxes.cell_size(work.tableau.N, work.n, _SIZE)
    rows = work.tableau.rows
    remaining = Counter(box.row for box in work.waiting)  # the waiting boxes end their rows
    styles: dict[Cell, str] = {}
    picks: list[Item] = []
    for box in work.waiting:
        column = len(rows[box.row - 1]) - remaining[box.row] + 1
        remaining[box.row] -= 1
        cell = (box.row, column)
        first_in_row = (box.row, column - 1) not in styles
        offered = first_in_row and box in work.next_boxes
        styles[cell] = "marked" if offered and box == held else "faded"
        if offered and len(work.next_boxes) > 1:
            x, y = (cell[1] - 1) * size, (cell[0] - 1) * size
            ring: list[Item] = [
                Rect(x + 4, y + 4, size - 8, size - 8, None, "accent", 1.8, 6),
                hit_box(x, y, size, size),
            ]
            title = f"Take the {box.label} of row {box.row}"
            picks.append(Group(ring, target=f"take:{box.row}", title=title, chosen=box == held))
    before = boxes.filling(rows, size, styles)
    before = before._replace(items=[*before.items, *picks])
    return titled(before, _columns(work, held, size))


def _columns(work: Attempt, held: Box | None, size: float) -> Scene:
    """For σ > 1 a new column can open between any two, so there the columns stand apart."""
    gap = _GAP if work.tableau.sigma > 1 else 0
    height = work.n * size
    count = len(work.columns)
    # Room for the most columns there could be, so that the canvas gives nothing away.
    room = (size + gap) * (sum(work.tableau.shape) - len(work.tableau.rows) + 2)
    items: list[Item] = [Rect(0, 0, room, height, "panel")]
    for place, column in enumerate([*work.columns, ()]):
        x = place * (size + gap)
        items.append(Group(boxes.labelled(boxes.cells_of([column]), size), x))
        if held is None:
            continue
        y = (held.row - 1) * size
        new = place == count
        slot: list[Item] = [hit_box(x, 0, size, height)]
        if all(box.row != held.row for box in column):
            slot.append(Rect(x + 4, y + 4, size - 8, size - 8, None, "accent", 1.4, 6))
            slot.append(Text(x + size / 2, y + size / 2, "+" if new else "?", 16, "accent"))
        name = "a new column at the end" if new else f"column {place + 1}"
        target = f"place:{'new' if new else place}"
        items.append(Group(slot, target=target, title=f"Put it in {name}", chosen=new))
        if gap and place + 1 < count:
            middle = x + size + gap / 2, y + size / 2
            plus: list[Item] = [
                Circle(*middle, 7.5, None, "accent"),
                Text(*middle, "+", 12, "accent"),
            ]
            title = f"Put it in a new column after column {place + 1}"
            area = hit_box(x + size, 0, gap, height)
            items.append(Group([area, *plus], target=f"open:{place + 1}", title=title))
    return Scene(items, room, height)


def titled(before: Scene, after: Scene) -> list[Scene]:
    """T and E(T), each under its name."""
    return [
        layout.column([layout.heading(name, 13, "muted"), scene], 4, layout.START)
        for name, scene in (("T", before), ("E(T)", after))
    ]


def so_far(work: Attempt, numbered: int, linked: bool, framed: int | None = None) -> list[Scene]:
    """The attempt, with spinon numbers on its first `numbered` dots.

    `linked` draws the links, and `framed` is the index of a column to frame.
    """
    size = boxes.cell_size(work.tableau.N, work.n, _SIZE)
    numbers = None if work.waiting else work.extension.spinon_numbers[:numbered]
    cells = boxes.cells_of(work.columns)
    after = boxes.grid(cells, work.n, size, numbers, None, 0 if work.waiting else None)
    if framed is not None:
        frame = Rect(framed * size, 0, size, work.n * size, None, "accent", 3, 2)
        after = after._replace(items=[*after.items, frame])
    if linked:
        after = boxes.tied(after, work.columns, size)
    return titled(boxes.filling(work.tableau.rows, size), after)
