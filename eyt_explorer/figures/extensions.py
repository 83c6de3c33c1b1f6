"""Figures 4 to 9: extended tableaux."""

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
    """Figure 4."""
    t = Tableau("12/34")
    slid = boxes.grid(boxes.cells_of(t.extend(2, "slide").columns), 2, dotted_columns=0)
    arrow = Scene([layout.arrow().at(0, boxes.CELL - 5)], 24, 2 * boxes.CELL)
    scenes = [boxes.tableau(t), arrow, slid, arrow]
    captions = ["T", "", "2 above 3", ""]
    for n in (2, 3):
        scenes.append(boxes.extended(e := t.extend(n, "slide")))
        captions.append(f"SU({n}): {counted(e.dots, 'dot')}")
    return layout.table(
        [scenes, [layout.label(c, 13, "muted") for c in captions]],
        20,
        8,
        layout.MIDDLE,
        layout.START,
    )


def box_by_box() -> Scene:
    """Figure 5."""
    e = Tableau("125/36/4").extend(3)
    frames = [
        titled(
            f"{step.label}: {f'beneath {step.label - 1}' if step.depth else 'new column'}",
            construction.partial(step),
        )
        for step in e.steps()
    ]
    ends = [titled("T", boxes.tableau(e.tableau)), boxes.momentum_label(e.m, e.N)]
    return layout.table([[ends[0], *frames[:3]], [layout.EMPTY, *frames[3:], ends[1]]], 26, 24)


def four_spins_half() -> Scene:
    """Figure 6."""
    return _catalogue(Chain.of_spins("1/2", 4).sectors)


def ambiguity() -> Scene:
    """Figure 7."""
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
    """Figure 8."""
    sectors = Chain(3, 2, 3).sectors
    return _catalogue(sectors, ["tally"], lambda sector: [_tally(sector)], size=28)


def four_spins_one() -> Scene:
    """Figure 9."""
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
            rows.append(
                [layout.EMPTY, *cells] if place else [sector_name(sector), *cells, *extras(sector)]
            )
    return layout.table(rows, 16, 16, rules=firsts)
