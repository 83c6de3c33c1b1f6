"""Figures 6, 8 and 9 of the paper, which list tableaux with their extensions and momenta.

Each public function returns the layouts of one figure; see parts.py. A card is a title over the
rows of some tableaux of one sector.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ..core.chain import Chain
from ..core.sector import Sector
from ..core.shape import Shape
from ..core.tableau import Tableau
from ..render.kit import layout
from ..render.kit.scene import Rect, Scene
from ..render.tableaux import boxes
from ..wording.names import shape_text
from . import momenta
from .parts import PHONE, Layouts, clickable, in_columns, quiet, sector_name

_CELL = 23  # of a tableau before its extension


def four_spins_half(links: bool) -> Layouts:
    """Figure 6: every tableau of four spins ½, with its extension and momentum."""
    chain = Chain.of_spins("1/2", 4)
    quintet, triplets, singlets = (
        _card(sector_name(sector), _rows(sector.tableaux(), chain.n, links, PHONE))
        for sector in chain.sectors
    )
    key = _key(chain, links)
    both = in_columns([quintet, triplets], [singlets, key])
    return Layouts([quintet, triplets, singlets, key], both, both)


def three_sextets(links: bool) -> Layouts:
    """Figure 8: every tableau of three sites of the SU(3) irrep 6, with the tallies."""
    chain = Chain(3, 2, 3)
    key = _key(chain, links)
    narrow = [_sextet_card(sector, links, PHONE) for sector in chain.sectors]
    broad = [_sextet_card(sector, links, 440) for sector in chain.sectors[:3]]
    return Layouts(
        [key, *narrow],
        in_columns(broad, [*narrow[3:], key]),
        in_columns([*broad[:2], key], narrow[2:4], narrow[4:], gap=46),
    )


def _sextet_card(sector: Sector, links: bool, width: float) -> Scene:
    """A sector with its tally. The tableau that the paper's text discusses is marked."""
    tableaux = list(sector.tableaux())
    rows = _rows(tableaux, sector.chain.n, links, width)
    discussed = Tableau("112/23/3")
    if discussed in tableaux:
        place = tableaux.index(discussed)
        rows[place] = _marked(rows[place], "The example in the paper’s text", width)
    return _card(_spread(sector_name(sector), _tally(sector), width), rows)


def _marked(row: Scene, remark: str, width: float) -> Scene:
    """A row in a frame, under a remark."""
    inside = layout.column([layout.heading(remark, 12, "accent"), row], 4, layout.START)
    height = inside.height + 12
    frame = Rect(0, 0, width, height, "panel", "accent", 1.4, radius=6)
    return Scene([frame, inside.at(10, 6)], width, height)


class _Guess(NamedTuple):
    """Some tableaux of a sector, and the irreps of S_N that they seem to belong to."""

    sector: Sector
    tableaux: list[Tableau]
    irreps: list[Shape]


def four_spins_one(links: bool) -> Layouts:
    """Figure 9: four spins 1 with total spin 2 or more, and the irreps of S₄ they look like."""
    chain = Chain.of_spins(1, 4)
    guesses = [guess for spin in (4, 3, 2) for guess in _guesses(chain.sector(spin=spin))]
    key = _key(chain, links)
    narrow = [_guess_card(guess, links, PHONE) for guess in guesses]
    broad = [_guess_card(guess, links, 610) for guess in guesses]
    right = [_guess_card(guess, links, 570) for guess in guesses[2:]]
    return Layouts(
        [key, *narrow], in_columns([key, *broad], gap=22), in_columns([*broad[:2], key], right)
    )


def _guesses(sector: Sector) -> list[_Guess]:
    """The paper's ad-hoc identification of tableaux with irreps of S₄.

    Among several irreps, (3,1) is given the tableaux with a 4 in the lower row. The paper's text
    names only their momenta, which fit this choice. It does not say how the others are shared out.
    """
    tableaux, irreps = list(sector.tableaux()), list(sector.permutation_shares())
    if len(irreps) == 1:
        return [_Guess(sector, tableaux, irreps)]
    standard = Shape((3, 1))
    alike = [t for t in tableaux if 4 in t.rows[-1]]
    others = [t for t in tableaux if t not in alike]
    return [
        _Guess(sector, alike, [standard]),
        _Guess(sector, others, [irrep for irrep in irreps if irrep != standard]),
    ]


def _guess_card(guess: _Guess, links: bool, width: float) -> Scene:
    """The tableaux, with the irrep in a column on the right, and a test of their momenta."""
    sector = guess.sector
    name = layout.heading(" or ".join(map(shape_text, guess.irreps)), 13)
    rows = [
        _spread(row, name, width) for row in _rows(guess.tableaux, sector.chain.n, links, width)
    ]
    is_first = guess.tableaux[0] == sector.tableaux()[0]
    title = layout.row(
        [sector_name(sector), _tally(sector) if is_first else quiet("continued")], 10
    )
    return _card(_spread(title, quiet("S₄, ad hoc"), width), [*rows, _verdict(guess, width)])


def _verdict(guess: _Guess, width: float) -> Scene:
    """The momenta of the tableaux, against those of the irreps that they seem to belong to."""
    shares = guess.sector.permutation_shares()
    found = [t.m for t in guess.tableaux]
    expected = sorted(
        m for irrep in guess.irreps for m, count in enumerate(shares[irrep]) for _ in range(count)
    )
    name = " + ".join(map(shape_text, guess.irreps))
    if sorted(found) == expected:
        return layout.note(f"The irrep {name} has m = {_listed(expected)} too.", width)
    if len(guess.irreps) > 1:
        told = f"Here m = {_listed(found)}, but {name} has {_listed(expected)}."
        return layout.note(told, width)
    lines = [
        layout.note(f"With a 4 in the lower row, these look like {name}.", width, colour="ink"),
        layout.heading(f"But m = {_listed(found)}, where {name} has {_listed(expected)}.", 13),
    ]
    mismatch = layout.column(lines, 0, layout.START)
    return layout.padded(mismatch._replace(width=width - 12), 6, "mark")


def _listed(numbers: Sequence[int]) -> str:
    return ", ".join(map(str, numbers))


def _key(chain: Chain, links: bool) -> Scene:
    return momenta.key(chain.sectors[0].tableaux()[0].extend(chain.n), links)


def _tally(sector: Sector) -> Scene:
    return layout.row([quiet("tally"), layout.heading(shape_text(sector.tally()), 13)], 4)


def _rows(tableaux: Sequence[Tableau], n: int, links: bool, width: float) -> list[Scene]:
    """Each tableau beside its extension and m, or above them if one row would pass `width`."""
    pairs = [(boxes.tableau(t, _CELL), momenta.worked(t.extend(n), links)) for t in tableaux]
    fits = all(boxes.beside(*pair, fits=True).width <= width for pair in pairs)
    rows = []
    for t, (before, after) in zip(tableaux, pairs, strict=True):
        if fits:  # so that the arrow points at the grid, and not at the numbers beneath it
            grid = after._replace(height=n * momenta.CELL)
            row = boxes.beside(before, grid, fits)._replace(height=after.height)
        else:
            row = boxes.beside(before, after, fits)
        rows.append(clickable(t, row))
    return rows


def _spread(left: Scene, right: Scene, width: float) -> Scene:
    """Two scenes at the two ends of a line, level at the top."""
    items = [left.at(0, 0), right.at(width - right.width, 0)]
    return Scene(items, width, max(left.height, right.height))


def _card(title: Scene, rows: Sequence[Scene]) -> Scene:
    """A title, a line, and the rows. Cards of one width line up when they wrap."""
    title = title._replace(width=max(title.width, PHONE))
    return layout.table([[title], *([row] for row in rows)], 0, 12, rules=[1])
