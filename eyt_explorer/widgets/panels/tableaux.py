"""The Tableaux panel: a paged gallery of the sector's tableaux, each with its momentum.

Where the site has the dot construction, each tableau T stands beside its extended tableau E(T).
Above the gallery, m is worked out for the chosen tableau. See base.py for how a panel works.
"""

from markupsafe import Markup

from ...core.tableau import Tableau
from ...reading.needs import DOTS, LINKS
from ...render.kit.picture import Picture
from ...render.kit.scene import Scene
from ...render.tableaux import boxes, working
from ...wording.numerals import momentum_text
from ..markup import entry, hint, join, tag
from ..state import view_of
from . import calculation
from .base import title
from .chooser import ChoosingPanel

_CELL = 27.0
_WIDTH = 356  # of a pair, beside the tally
_SLIDING = "The boxes slide right until each column counts up by one, and each gap gets a dot."
_LETTERS = "A box has the number of its site, and the letter of its row in that site."


def _fits(columns: float, size: float) -> bool:
    return columns * size + 40 <= _WIDTH


class TableauxPanel(ChoosingPanel):
    """The page in sight is always the one that holds the chosen tableau."""

    answers = "marked"

    def stride(self) -> int:
        """How many tableaux fit on a page, from the height of each."""
        chain, shape = self.selection.chain, self.selection.sector.shape
        rows = len(shape)
        if self._extends():
            rows = chain.n + (0 if self._side_by_side() else len(shape))
        fitting = int(240 // (rows * boxes.cell_size(chain.N, chain.n, _CELL) + 18))
        return max(2 if chain.n * chain.sigma * chain.N <= 400 else 1, fitting)

    def _hides(self, t: Tableau) -> bool:
        """While answers are hidden, only the chosen tableau can show its own."""
        is_revealed = t == self.selection.tableau and self.is_revealed
        return view_of(self.state).hides_answers and not is_revealed

    def _extends(self) -> bool:
        return not DOTS.refusal(self.selection.chain._site)

    def content(self) -> Markup:
        worked = calculation.section(self) if self.selection.tableau else None
        gallery = tag(
            "section.gallery",
            title("Tableaux, one for each multiplet"),
            self.chooser(),
            self.guarded(self._gallery),
        )
        return join([worked, gallery])

    def _side_by_side(self) -> bool:
        """Whether a typical T and E(T) fit in a row. This sets the size of every page."""
        chain, shape = self.selection.chain, self.selection.sector.shape
        typical = shape[0] + (shape[0] + sum(shape)) / 2
        return _fits(typical, boxes.cell_size(chain.N, chain.n, _CELL))

    def _gallery(self) -> Markup:
        now = self.selection
        stride = self.stride()
        n = now.chain.n
        start = now.require_place() // stride * stride
        page = now.tableaux[start : start + stride]
        scenes = [boxes.tableau(t, _CELL, n) for t in page]
        part = f"tableaux[{start}:{start + len(page)}]"
        self.shown.append(f"*{part}")
        meaning = _LETTERS
        if self._extends():
            extensions = [t.extend(n) for t in page]
            widest = now.sector.shape[0] + max(len(e.columns) for e in extensions)
            in_a_row = self._side_by_side() or _fits(widest, boxes.cell_size(now.chain.N, n, _CELL))
            for i, e in enumerate(extensions):
                if not self._hides(e.tableau):
                    after = boxes.extended(e, _CELL, links=self.by_links)
                    scenes[i] = boxes.beside(scenes[i], after, in_a_row)
            if not view_of(self.state).hides_answers:
                drawn = (
                    "eyt.draw(x.extend(chain.n), links=True)"
                    if self.by_links
                    else "x.extend(chain.n)"
                )
                self.shown += [f"page = [{drawn} for x in {part}]", "*page"]
            meaning = f"{_SLIDING} {working.meaning_of_dots(n, now.chain.sigma)}"

        def saved() -> Picture:
            return Picture(boxes.gallery(page, n, links=self.by_links), "tableaux")

        entries = [self._entry(t, scenes[i], start + i) for i, t in enumerate(page)]
        return join(
            [
                tag("div.entries", *entries),
                self.save_links("gallery", saved),
                hint(meaning),
            ]
        )

    def _entry(self, t: Tableau, scene: Scene, place: int) -> Markup:
        momentum = []
        if self._hides(t):
            momentum = [tag("span.result", "m = ?")]
        elif not LINKS.refusal(t._site):
            p = momentum_text(t.m, t.N)
            momentum = [tag("span.result", f"m = {t.m}"), tag("span.hint", f"p = {p}")]
        picture, chosen = Picture(scene, f"tableau {t}"), place == self.selection.place
        return entry(picture, f"place:{place}", chosen, tag("div.momentum", *momentum))
