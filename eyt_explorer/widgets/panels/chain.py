"""The Chain panel: the chain's decomposition into sectors, with a card to click for each.

render/sectors/decomposition.py draws the cards, and this file pages through them. See base.py for
how a panel works.
"""

from markupsafe import Markup

from ...render.kit.picture import Picture
from ...render.sectors import decomposition
from ...wording.names import site_text
from ...wording.numerals import brief, counted
from ..markup import button, hint, join, tag
from .base import Panel, title

_CARDS = 24  # on a page


class ChainPanel(Panel):
    """The decomposition. It opens on the page that holds λ."""

    _start: int | None = None

    def subject(self) -> object:
        return self.selection.sector

    def restart(self) -> None:
        self._start = None

    def content(self) -> Markup:
        chain, shape = self.selection.chain, self.selection.sector.shape
        count = len(chain.shapes)
        start = chain.shapes.index(shape) if self._start is None else self._start
        last = max(0, count - _CARDS)
        # Pages start at multiples of _CARDS, except the last, which starts early enough to be full.
        start = last if start >= last else max(0, start) // _CARDS * _CARDS
        stop = min(count, start + _CARDS)
        self._start = start
        pager = []
        if count > _CARDS:
            pager = [
                tag("span.hint", f"{brief(start + 1)} to {brief(stop)}"),
                button("‹", f"page:{start - 1}", "Previous shapes", off=start == 0),
                button("›", f"page:{stop}", "Next shapes", off=stop == count),
            ]
        scene = decomposition.chain(chain, slice(start, stop), shape, width=790)
        self.shown = ["eyt.draw(chain)"]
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
                self.figure("sectors", Picture(scene, f"sectors of {chain!r}")),
            ]
        )

    def on_shape(self, rows: str) -> None:
        self.state.shape = rows
        self._subject = self.subject()  # no restart: the cards stay put

    def on_page(self, start: str) -> None:
        self._start = int(start)
