"""Figures 1 to 3 of the paper, which show ordinary Young tableaux.

Each public function returns the parts of one figure, as scenes (see render/kit/scene.py).
"""

from ..core.chain import Chain
from ..core.tableau import Tableau, first_sites
from ..render.kit import layout
from ..render.kit.scene import Item, Scene, Text
from ..render.tableaux import boxes
from .parts import sector_card, titled

_CELL = 28


def diagrams(links: bool) -> list[Scene]:
    """Figure 1: a Young diagram, a filling of it, and the standard tableaux of (4,2)."""
    shape = (5, 3, 2, 1)
    labels = iter(1 + (7 * k + 3) % sum(shape) for k in range(sum(shape)))  # a fixed shuffle
    filling = [[next(labels) for _ in range(length)] for length in shape]
    standard = [boxes.tableau(t, 25) for t in Chain(2, 1, 6).sector((4, 2)).tableaux()]
    first = [
        titled("(a) Shape (5,3,2,1)", boxes.diagram(shape, _CELL)),
        titled("(b) Filled at random", boxes.filling(filling, _CELL)),
    ]
    nine = titled(f"(c) The {len(standard)} tableaux of (4,2)", layout.flow(standard, 340, 19))
    return [*first, nine]


def branching(links: bool) -> list[Scene]:
    """Figure 2: how tableaux grow from one box to three, for SU(2) and SU(3)."""
    return [_tree(n) for n in (2, 3)]


def _tree(n: int) -> Scene:
    """Each tableau of up to three boxes, with arrows to those that grow out of it."""
    leaves = sorted(
        ((t, sector.dimension) for sector in Chain(n, 1, 3).sectors for t in sector.tableaux()),
        key=lambda leaf: first_sites(leaf[0], 2).shape,
        reverse=True,
    )
    items: list[Item] = []
    heights: dict[Tableau, list[float]] = {}
    y = 0.0
    for t, dimension in leaves:
        middle = y + len(t.rows) * _CELL / 2
        items.append(Text(300, middle, str(dimension), 15, "accent", "end", bold=True))
        for k in (1, 2, 3):
            heights.setdefault(first_sites(t, k), []).append(middle)
        y += len(t.rows) * _CELL + 16
    lefts = {1: 0, 2: 72, 3: 176}  # by number of boxes
    middles = {t: (ys[0] + ys[-1]) / 2 for t, ys in heights.items()}
    for t, middle in middles.items():
        x = lefts[t.N]
        scene = boxes.tableau(t, _CELL)
        items.append(scene.at(x, middle - scene.height / 2))
        if t.N > 1:
            parent = first_sites(t, t.N - 1)
            start = lefts[parent.N] + parent.shape[0] * _CELL + 6, middles[parent]
            items += layout.arrow_marks(start, (x - 6, middle))
    dimensions = sorted(dimension for _, dimension in leaves)
    total = f"{n}³ = {sum(dimensions)} = {' + '.join(map(str, dimensions))}"
    items.append(Text(300, -20, "states", 13, "muted", "end"))
    return titled(f"SU({n}):  {total}", Scene([Scene(items, 300, y).at(0, 28)], 300, y + 12))


def three_spins(links: bool) -> list[Scene]:
    """Figure 3: the tableaux of three spins 1, and the count of their 27 states."""
    chain = Chain.of_spins(1, 3)
    cards = []
    for sector in chain.sectors:
        tableaux = [boxes.tableau(t, 25) for t in sector.tableaux()]
        cards.append(sector_card(sector, layout.wrap(tableaux, 340, 18, 12)))
    terms = [f"{sector.multiplicity} × {sector.dimension}" for sector in chain.sectors]
    total = sum(sector.multiplicity * sector.dimension for sector in chain.sectors)
    return [*cards, layout.heading(f"{' + '.join(terms)} = {total} = 3³", 13, "accent")]
