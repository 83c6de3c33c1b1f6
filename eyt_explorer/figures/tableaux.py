"""Figures 1 to 3 of the paper, which show ordinary Young tableaux.

Each public function returns the layouts of one figure; see parts.py. These figures have no links.
"""

from ..core.chain import Chain
from ..core.tableau import Tableau, first_sites
from ..render.kit import layout
from ..render.kit.scene import Item, Scene, Text
from ..render.tableaux import boxes
from .parts import PHONE, Layouts, clickable, in_columns, sector_name, titled, wrapped

_CELL = 28


def diagrams(links: bool) -> Layouts:
    """Figure 1: a Young diagram, a general tableau on it, and the standard tableaux of (4,2)."""
    shape = (5, 3, 2, 1)
    labels = iter(1 + (7 * k + 3) % sum(shape) for k in range(sum(shape)))  # a fixed shuffle
    filling = [[next(labels) for _ in range(length)] for length in shape]
    tableaux = Chain(2, 1, 6).sector((4, 2)).tableaux()
    standard = [clickable(t, boxes.tableau(t, 25)) for t in tableaux]
    first = [
        titled("(a) Young diagram (5,3,2,1)", boxes.diagram(shape, _CELL)),
        titled("(b) General Young tableau", boxes.filling(filling, _CELL)),
    ]
    title = f"(c) The {len(standard)} standard tableaux of (4,2)"
    nine = titled(title, layout.flow(standard, PHONE, 19))
    large = [boxes.tableau(t, _CELL) for t in tableaux]
    rows = [large[i : i + 3] for i in range(0, len(large), 3)]
    both = in_columns(first, [titled(title, layout.table(rows, 18, 40))], gap=40)
    return Layouts([*first, nine], both, both)


def branching(links: bool) -> Layouts:
    """Figure 2: how tableaux grow from one box to three, for SU(2) and SU(3)."""
    trees = [_tree(n) for n in (2, 3)]
    return Layouts(trees, wrapped(trees), wrapped(trees))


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


def three_spins(links: bool) -> Layouts:
    """Figure 3: the tableaux of three spins 1, and the count of their 27 states."""
    chain = Chain.of_spins(1, 3)
    cards = []
    for sector in chain.sectors:
        tableaux = [clickable(t, boxes.tableau(t, 25)) for t in sector.tableaux()]
        lines = [sector_name(sector), layout.wrap(tableaux, PHONE, 18, 12)]
        cards.append(layout.column(lines, 8, layout.START))
    terms = [f"{sector.multiplicity} × {sector.dimension}" for sector in chain.sectors]
    total = sum(sector.multiplicity * sector.dimension for sector in chain.sectors)
    count = layout.heading(f"{' + '.join(terms)} = {total} = 3³", 13, "accent")
    pairs = [layout.row(pair, 36, layout.START) for pair in (cards[:2], cards[2:])]
    return Layouts([*cards, count], wrapped([*cards, count]), in_columns([*pairs, count], gap=38))
