"""Figures 4 to 9 of the paper, which show extended tableaux.

The extended tableau E(T) of a tableau T has the same boxes, slid to the right within their rows.
Its gaps are dots, which stand for spinons. Each function returns one figure as a scene (plain
geometry; see render/kit/scene.py).
"""

from collections.abc import Callable, Sequence

from ..core.chain import Chain
from ..core.extended import ExtendedTableau
from ..core.sector import Sector
from ..core.tableau import Tableau
from ..render.kit import layout
from ..render.kit.scene import Scene
from ..render.tableaux import boxes, construction
from ..wording.names import shape_text
from ..wording.numerals import counted
from .parts import captioned, quiet, sector_name, titled


def sliding() -> Scene:
    """Figure 4: the lower row of 12/34 slides, and gets its dots for SU(2) and for SU(3)."""
    t = Tableau("12/34")
    slid = boxes.grid(boxes.cells_of(t.extend(2, "slide").columns), 2, dotted_columns=0)
    arrow = Scene([layout.arrow().at(0, boxes.CELL - 5)], 24, 2 * boxes.CELL)
    scenes = [boxes.tableau(t), arrow, slid, arrow]
    captions = ["T", "", "2 above 3", ""]
    for n in (2, 3):
        e = t.extend(n, "slide")
        scenes.append(boxes.extended(e))
        captions.append(f"SU({n}): {counted(e.dots, 'dot')}")
    return layout.table(
        [scenes, [layout.label(c, 13, "muted") for c in captions]],
        20,
        8,
        layout.MIDDLE,
        layout.START,
    )


def box_by_box() -> Scene:
    """Figure 5: an SU(3) extended tableau, built one box at a time."""
    e = Tableau("125/36/4").extend(3)
    frames = []
    for step in e.steps():
        where = f"beneath {step.label - 1}" if step.depth else "new column"
        frames.append(titled(f"{step.label}: {where}", construction.partial(step)))
    upper = [titled("T", boxes.tableau(e.tableau)), *frames[:3]]
    lower = [layout.EMPTY, *frames[3:], boxes.momentum_label(e.m, e.N)]
    return layout.table([upper, lower], 26, 24)


def four_spins_half() -> Scene:
    """Figure 6: every tableau of four spins ½, with its extension and momentum."""
    return _catalogue(Chain.of_spins("1/2", 4).sectors)


def ambiguity() -> Scene:
    """Figure 7: for σ = 2, the order in which equal labels are placed can matter."""
    e = Tableau("112/23/3").extend(3)
    (label,) = e.ambiguous_labels
    start = [captioned(boxes.tableau(e.tableau), "T")]
    start += [
        captioned(construction.partial(step), f"a {step.label} in row {step.row}")
        for step in e.steps()
        if step.label < label
    ]
    wrong = e.lowest_first(label)
    outcomes = [
        titled(f"(b) The higher {label} first: minimal", _outcome(e, label, min)),
        titled(f"(c) The lower {label} first: not minimal", _outcome(wrong, label, max)),
    ]
    first = titled(
        "(a) The lower 2 may join either 1, to the same effect", layout.row(start, 26, layout.START)
    )
    return layout.column([first, *outcomes], 24, layout.START)


def _outcome(e: ExtendedTableau, label: int, first: Callable[[list[int]], int]) -> Scene:
    """An extension just after the first of its boxes `label` is placed, and when it is done."""
    row = first([box.row for column in e.columns for box in column if box.label == label])
    early = [[b for b in column if b.label < label or b.row == row] for column in e.columns]
    cells = boxes.cells_of([tuple(column) for column in early if column])
    styles = {cell: "marked" for cell in cells if cells[cell] == label}
    verdict = layout.column(
        [layout.heading(f"m = {e.m}", 15, "accent"), quiet(f"{e.dots} dots")], 0, 0
    )
    return layout.row(
        [boxes.grid(cells, e.n, styles=styles), layout.arrow(), boxes.extended(e), verdict], 20
    )


def three_sextets() -> Scene:
    """Figure 8: every tableau of three sites of the SU(3) irrep 6, with the tallies."""
    sectors = Chain(3, 2, 3).sectors
    return _catalogue(sectors, ["tally"], lambda sector: [_tally(sector)], size=28)


def four_spins_one() -> Scene:
    """Figure 9: four spins 1 with total spin 2 or more, and each tally split by irrep of S₄."""
    sectors = [sector for sector in Chain.of_spins(1, 4).sectors if (sector.spin or 0) >= 2]

    def content(sector: Sector) -> list[Scene]:
        shares = [
            [layout.heading(shape_text(irrep), 13), quiet(shape_text(share))]
            for irrep, share in sector.permutation_shares().items()
        ]
        return [_tally(sector), layout.table(shares, 8, 0)]

    return _catalogue(sectors, ["tally", "S₄ irreps, shares"], content, size=26)


def _tally(sector: Sector) -> Scene:
    return layout.heading(shape_text(sector.tally()), 14, bold=False)


def _catalogue(
    sectors: Sequence[Sector],
    headings: Sequence[str] = (),
    extras: Callable[[Sector], list[Scene]] = lambda sector: [],
    size: float = boxes.CELL,
) -> Scene:
    """A row for each tableau, with the facts of each sector beside its first."""
    rows = [[quiet(text) for text in ("shape", "T", "", "E(T)", "momentum", *headings)]]
    firsts = []
    for sector in sectors:
        firsts.append(len(rows))
        for place, t in enumerate(sector.tableaux()):
            cells = boxes.pair_cells(t.extend(sector.chain.n), size)
            if place == 0:
                rows.append([sector_name(sector), *cells, *extras(sector)])
            else:
                rows.append([layout.EMPTY, *cells])
    return layout.table(rows, 16, 16, rules=firsts)
