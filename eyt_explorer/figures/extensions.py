"""Figures 4, 5 and 7 of the paper, which show how a tableau is extended.

The extended tableau E(T) of a tableau T has the same boxes, slid to the right within their rows.
Its gaps are dots. Each public function returns the layouts of one figure; see parts.py.
"""

from collections.abc import Callable

from ..core.extended import ExtendedTableau
from ..core.tableau import Tableau
from ..render.kit import layout
from ..render.kit.scene import Scene
from ..render.tableaux import boxes, construction
from ..wording.numerals import counted
from . import momenta
from .parts import Layouts, captioned, in_columns, quiet, titled, wrapped


def sliding(links: bool) -> Layouts:
    """Figure 4: the lower row of 12/34 slides, and gets its dots for SU(2) and for SU(3)."""
    t = Tableau("12/34")
    slid = boxes.grid(boxes.cells_of(t.extend(2, "slide").columns), 2, dotted_columns=0)
    start = [titled("(a) The tableau", boxes.tableau(t)), titled("(b) 2 above 3", slid)]
    dotted = []
    for letter, n in (("c", 2), ("d", 3)):
        e = t.extend(n, "slide")
        title = f"({letter}) SU({n}): {counted(e.dots, 'dot')}"
        dotted.append(titled(title, boxes.extended(e, links=links)))
    fork = Scene(
        [*layout.arrow_marks((0, 50), (36, 10)), *layout.arrow_marks((0, 70), (36, 110))], 36, 90
    )
    arrow = Scene([layout.arrow().at(0, 30)], 24, 40)
    outcomes = layout.column(dotted, 30, layout.START)
    slide = layout.row([start[0], arrow, start[1], fork, outcomes], 10)
    return Layouts([*start, *dotted], wrapped([*start, *dotted]), slide)


def box_by_box(links: bool) -> Layouts:
    """Figure 5: an SU(3) extended tableau, built one box at a time."""
    e = Tableau("125/36/4").extend(3)
    scenes = [titled("The tableau", boxes.tableau(e.tableau))]
    for step in e.steps():
        where = f"beneath {step.label - 1}" if step.depth else "new column"
        if step.label == e.N:
            grid = momenta.worked(e, links, boxes.CELL)
        elif links:
            grid = boxes.tied(construction.partial(step), step.columns, boxes.CELL)
        else:
            grid = construction.partial(step)
        scenes.append(titled(f"{step.label}: {where}", grid))
    # Frames of one width line up, however many of them fit side by side.
    frames = [scene._replace(width=max(scene.width, 135)) for scene in scenes]
    key = momenta.key(e, links)
    lines = [layout.row(line, 30, layout.START) for line in (frames[:4], frames[4:])]
    page = in_columns([*lines, key], gap=18)
    upper, lower = (layout.row(line, 70, layout.START) for line in (frames[:4], frames[4:]))
    slide = in_columns([upper, lower, momenta.key(e, links, upper.width)], gap=12)
    return Layouts([*frames, key], page, slide)


def ambiguity(links: bool) -> Layouts:
    """Figure 7: for σ = 2, the order in which equal labels are placed can matter."""
    e = Tableau("112/23/3").extend(3)
    (label,) = e.ambiguous_labels
    *_, before = (step for step in e.steps() if step.label < label)
    start = [
        captioned(boxes.tableau(e.tableau), "the tableau"),
        captioned(construction.partial(before), f"before the {label}s"),
    ]
    choice = titled(f"(a) Either {label} could be placed next", layout.row(start, 40, layout.START))
    right = titled(f"(b) The higher {label} first: right", _outcome(e, label, min, links))
    wrong = titled(
        f"(c) The lower {label} first: wrong", _outcome(e.lowest_first(label), label, max, links)
    )
    key = momenta.key(e, links)
    both = in_columns([choice, key], [right, wrong], gap=44)
    return Layouts([choice, right, wrong, key], both, both)


def _outcome(
    e: ExtendedTableau, label: int, first: Callable[[list[int]], int], links: bool
) -> Scene:
    """An extension just after the first of its boxes `label` is placed, and when it is done."""
    row = first([box.row for column in e.columns for box in column if box.label == label])
    early = [[b for b in column if b.label < label or b.row == row] for column in e.columns]
    cells = boxes.cells_of([tuple(column) for column in early if column])
    styles = {cell: "marked" for cell in cells if cells[cell] == label}
    begun = boxes.grid(cells, e.n, momenta.CELL, styles=styles)
    done = layout.column([momenta.worked(e, links), quiet(f"{e.dots} dots")], 4, layout.START)
    return layout.row([layout.row([begun, layout.arrow(20)], 8), done], 8, layout.START)
