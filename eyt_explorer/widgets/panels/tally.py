"""The Tally panel: a bar chart of the number of multiplets at each momentum m.

It has four views: the plain bars, the bars split by parity, the bars split by irrep of the
permutation group S_N, and a heat map of all the chain's sectors. render/sectors/tallies.py draws
them. See base.py for how a panel works.
"""

from functools import lru_cache

from markupsafe import Markup

from ...core.chain import Chain
from ...core.sector import Sector
from ...reading import scalars
from ...reading.needs import LINKS
from ...render.kit.picture import Picture
from ...render.sectors import tallies
from ..choices import option
from ..markup import choices, exact, hint, join, sub, table, tag
from ..selection import select_block
from .base import Panel, title

_S_N = sub("S", "N")
_VIEWS = {"sector": "Sector", "parity": "Parity", "shares": _S_N, "chain": "Whole chain"}
_WIDTH = 338

# A click on a bar must not count everything again.
_tally = lru_cache(maxsize=2)(Sector.tally)
_shares = lru_cache(maxsize=2)(tallies.by_irrep)
_parities = lru_cache(maxsize=2)(tallies.by_parity)
_tallies = lru_cache(maxsize=1)(Chain.tallies)


class TallyPanel(Panel):
    """Clicking a bar filters the gallery, and clicking it again lifts the filter."""

    answers = "marked"
    _view = option("bars", _VIEWS)

    def content(self) -> Markup:
        views = {
            "sector": self._bars,
            "parity": self._parity,
            "shares": self._split_bars,
            "chain": self._heat_map,
        }
        is_plain = self.is_calm and self._view == "sector"
        heading = title("Tally", None if is_plain else choices(_VIEWS, self._view, "view", "View"))
        return tag("section.tally", heading, self.answer(views[self._view]))

    def _bars(self) -> Markup:
        now = self.selection
        scene = tallies.bars(_tally(now.sector), now.m, None, _WIDTH, 220)
        meaning = "The multiplets at each momentum p = 2πm/N, where m is the momentum number."
        if not LINKS.refusal(now.chain._site):
            meaning += " Click a bar to see only its tableaux."
        return join(
            [
                self.figure("tally", Picture(scene, f"tally of {now.sector!r}"), "sector.tally()"),
                hint(meaning),
            ]
        )

    def _parity(self) -> Markup:
        now = self.selection
        parts, N = _parities(now.sector), now.chain.N
        scene = tallies.bars(_tally(now.sector), now.m, parts, _WIDTH, 200)
        rows = [["m", "even", "odd"]]
        rows += [
            [str(m), exact(parts["even"][m]), exact(parts["odd"][m])]
            for m in range(N)
            if 2 * m % N == 0
        ]
        code = "eyt.draw(sector.tally(), parities=True)"
        return join(
            [
                self.figure("parities", Picture(scene, f"parities of {now.sector!r}"), code),
                table(rows),
                hint(
                    "A mirror exchanges the sites i and N + 1 − i, and turns m into −m. So only "
                    "the multiplets at p = 0 and π are even or odd."
                ),
            ]
        )

    def _split_bars(self) -> Markup:
        now = self.selection
        content, shares = now.sector.permutation_content(), _shares(now.sector)
        scene = tallies.bars(_tally(now.sector), now.m, shares, _WIDTH, 220)
        rows = [["irrep", "copies", "m = 0", *map(str, range(1, now.chain.N))]]
        rows += [
            [name, exact(k), *map(exact, shares[name])]
            for name, k in zip(shares, content.values(), strict=True)
        ]
        code = "eyt.draw(sector.tally(), shares=True)"
        return join(
            [
                self.figure("shares", Picture(scene, f"S_N content of {now.sector!r}"), code),
                table(rows),
                hint(
                    _S_N,
                    " is the group of all permutations of the sites. Each of its irreps in this "
                    "sector supplies a share of every bar.",
                ),
            ]
        )

    def _heat_map(self) -> Markup:
        now = self.selection
        width = max(_WIDTH - 14, 70 + 2.5 * now.chain.N)
        scene = tallies.heat_map(_tallies(now.chain), now.sector.shape, now.m, width)
        return join(
            [
                self.figure(
                    "heat map",
                    Picture(scene, f"tallies of {now.chain!r}"),
                    "chain.tallies()",
                    "tall",
                    "follow",
                ),
                hint("A row for each shape λ. Click a cell to choose its λ and its m."),
            ]
        )

    def on_view(self, view: str) -> None:
        self._view = scalars.option(view, "The view", _VIEWS)

    def on_m(self, m: str) -> None:
        self.state.m = None if int(m) == self.selection.m else int(m)

    def on_cell(self, cell: str) -> None:
        rows, _, m = cell.partition(">")
        self.go(select_block(self.selection.chain.sector(rows), int(m)))
