"""Figures 4 to 9 of the paper, which show extended tableaux.

The extended tableau E(T) of a tableau T has the same boxes, slid to the right within their rows.
Its gaps are dots, which stand for spinons. Each public function returns the parts of one figure, as
scenes (plain geometry; see render/kit/scene.py).
"""

from collections.abc import Callable

from ..core.chain import Chain
from ..core.extended import ExtendedTableau
from ..core.sector import Sector
from ..core.tableau import Tableau, places_of_links
from ..render.kit import layout
from ..render.kit.scene import Scene
from ..render.tableaux import boxes, construction
from ..wording.names import shape_text
from ..wording.numerals import counted, signed
from .parts import captioned, quiet, sector_card, titled

_CELL = 28
_WIDTH = 340  # of a sector's card, which suits a phone


def sliding(links: bool) -> list[Scene]:
    """Figure 4: the lower row of 12/34 slides, and gets its dots for SU(2) and for SU(3)."""
    t = Tableau("12/34")
    slid = boxes.grid(boxes.cells_of(t.extend(2, "slide").columns), 2, dotted_columns=0)
    parts = [titled("(a) The tableau", boxes.tableau(t)), titled("(b) 2 above 3", slid)]
    for letter, n in (("c", 2), ("d", 3)):
        e = t.extend(n, "slide")
        parts.append(
            titled(f"({letter}) SU({n}): {counted(e.dots, 'dot')}", boxes.extended(e, links=links))
        )
    return parts


def box_by_box(links: bool) -> list[Scene]:
    """Figure 5: an SU(3) extended tableau, built one box at a time."""
    e = Tableau("125/36/4").extend(3)
    frames = [("The tableau", boxes.tableau(e.tableau))]
    for step in e.steps():
        where = f"beneath {step.label - 1}" if step.depth else "new column"
        frames.append((f"{step.label}: {where}", construction.partial(step)))
    last, _ = frames.pop()
    frames.append((last, boxes.extended(e, links=links)))
    # Frames of one width line up, however many of them fit side by side.
    parts = [titled(title, scene)._replace(width=135) for title, scene in frames]
    return [*parts, _momentum(e, links)._replace(width=135)]


def four_spins_half(links: bool) -> list[Scene]:
    """Figure 6: every tableau of four spins ½, with its extension and momentum."""
    return [_catalogue(sector, links) for sector in Chain.of_spins("1/2", 4).sectors]


def ambiguity(links: bool) -> list[Scene]:
    """Figure 7: for σ = 2, the order in which equal labels are placed can matter."""
    e = Tableau("112/23/3").extend(3)
    (label,) = e.ambiguous_labels
    *_, before = (step for step in e.steps() if step.label < label)
    start = [
        captioned(boxes.tableau(e.tableau), "the tableau"),
        captioned(construction.partial(before), f"before the {label}s"),
    ]
    return [
        titled(f"(a) Either {label} could be placed next", layout.row(start, 40, layout.START)),
        titled(f"(b) The higher {label} first: right", _outcome(e, label, min, links)),
        titled(
            f"(c) The lower {label} first: wrong",
            _outcome(e.lowest_first(label), label, max, links),
        ),
    ]


def _outcome(
    e: ExtendedTableau, label: int, first: Callable[[list[int]], int], links: bool
) -> Scene:
    """An extension just after the first of its boxes `label` is placed, and when it is done."""
    row = first([box.row for column in e.columns for box in column if box.label == label])
    early = [[b for b in column if b.label < label or b.row == row] for column in e.columns]
    cells = boxes.cells_of([tuple(column) for column in early if column])
    styles = {cell: "marked" for cell in cells if cells[cell] == label}
    verdict = layout.row([layout.heading(f"m = {e.m}", 15, "accent"), quiet(f"{e.dots} dots")], 10)
    steps = boxes.beside(
        boxes.grid(cells, e.n, styles=styles), boxes.extended(e, links=links), fits=True
    )
    return layout.column([steps, verdict], 6, layout.START)


def three_sextets(links: bool) -> list[Scene]:
    """Figure 8: every tableau of three sites of the SU(3) irrep 6, with the tallies."""
    return [_catalogue(sector, links, _tally(sector)) for sector in Chain(3, 2, 3).sectors]


def four_spins_one(links: bool) -> list[Scene]:
    """Figure 9: four spins 1 with total spin 2 or more, and each tally split by irrep of S₄."""
    parts = []
    for sector in Chain.of_spins(1, 4).sectors:
        if (sector.spin or 0) >= 2:
            shares = [
                [quiet("S₄ irrep"), layout.heading(shape_text(irrep), 13), quiet(shape_text(share))]
                for irrep, share in sector.permutation_shares().items()
            ]
            parts.append(_catalogue(sector, links, _tally(sector), layout.table(shares, 8, 0)))
    return parts


def _momentum(e: ExtendedTableau, links: bool) -> Scene:
    """m, over the sum of the links that gives it."""
    if not links:
        return layout.heading(f"m = {e.m}", 15, "accent")
    total = sum(places_of_links(e.tableau))
    working = layout.heading(f"{signed(-total)} mod {e.N}", 12, "green", bold=False)
    return layout.column([layout.heading(f"m = {e.m}", 15, "accent"), working], 0, layout.START)


def _tally(sector: Sector) -> Scene:
    return layout.row([quiet("tally"), layout.heading(shape_text(sector.tally()), 14)], 6)


def _catalogue(sector: Sector, links: bool, *facts: Scene) -> Scene:
    """A sector's name, each of its tableaux with the extension and m, and some facts about it."""
    rows = []
    for t in sector.tableaux():
        e = t.extend(sector.chain.n)
        before, after = boxes.tableau(t, _CELL), boxes.extended(e, _CELL, links=links)
        extension = layout.row([after, _momentum(e, links)], 6)
        rows.append(boxes.beside(before, extension, before.width + 40 + extension.width <= _WIDTH))
    card = sector_card(sector, layout.column([*rows, *facts], 12, layout.START))
    return card._replace(width=max(card.width, _WIDTH))
