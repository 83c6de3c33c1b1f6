"""The Chain panel: the chain's decomposition into sectors, with a card to click for each.

render/sectors/decomposition.py draws the cards, and this file pages through them. See base.py for
how a panel works.
"""

from markupsafe import Markup

from ...render.kit.picture import Picture
from ...render.sectors import decomposition
from ...wording.names import site_text
from ...wording.numerals import brief, counted
from ..choices import number, the_sector
from ..markup import button, hint, join, tag
from .base import Panel, title

_CARDS = 24  # on a page


class ChainPanel(Panel):
    """The decomposition. It opens on the page that holds λ."""

    answers = "none"
    _start = number("card", -1, the_sector, least=-1)  # −1 stands for the card of λ

    def content(self) -> Markup:
        chain, shape = self.selection.chain, self.selection.sector.shape
        count = len(chain.shapes)
        start = self._first_card()
        stop = min(count, start + _CARDS)
        pager = []
        if count > _CARDS:
            pager = [
                tag("span.hint", f"{brief(start + 1)} to {brief(stop)}"),
                button("‹", f"page:{start - 1}", "Previous shapes", off=start == 0),
                button("›", f"page:{stop}", "Next shapes", off=stop == count),
            ]
        scene = decomposition.chain(chain, slice(start, stop), shape, width=790)
        labels = "" if chain.n == 2 else " Dynkin labels are the differences between its rows."
        site = site_text(chain.n, chain._site)
        heading = f"{counted(chain.N, 'site')} of {site}: {counted(count, 'sector')}"
        return join(
            [
                title(heading, *pager),
                hint(
                    f"Each card is a shape λ.{labels} Its last line is multiplicity × dimension: "
                    "the number of multiplets, times the states in each. Click one to choose it."
                ),
                self.figure("sectors", Picture(scene, f"sectors of {chain!r}"), "eyt.draw(chain)"),
            ]
        )

    def _first_card(self) -> int:
        """Pages start at multiples of _CARDS. The last starts early enough to be full."""
        shapes = self.selection.chain.shapes
        wanted = shapes.index(self.selection.sector.shape) if self._start < 0 else self._start
        last = max(0, len(shapes) - _CARDS)
        return last if wanted >= last else wanted // _CARDS * _CARDS

    def on_shape(self, rows: str) -> None:
        start = self._first_card()
        self.state.shape = rows
        if self._first_card() != start:
            self._start = start  # the cards stay put

    def on_page(self, start: str) -> None:
        self._start = max(0, int(start))
