"""The Tableaux panel: a paged gallery, and the worked calculation of the chosen tableau."""

from markupsafe import Markup

from ...core.extended import ExtendedTableau
from ...render import boxes
from ...render.draw import draw
from ...render.picture import Picture
from ...wording.numerals import momentum_text
from ..markup import entry, hint, join, tag
from . import calculation
from .base import title
from .chooser import ChoosingPanel

_CELL = 27.0
_WIDTH = 356  # of a pair, beside the tally


def _fits(columns: float, size: float) -> bool:
    return columns * size + 40 <= _WIDTH


class TableauxPanel(ChoosingPanel):
    """The page in sight is always the one that holds the chosen tableau."""

    def stride(self) -> int:
        chain, shape = self.selection.chain, self.selection.sector.shape
        rows = chain.n + (0 if self._side_by_side() else len(shape))
        fitting = int(310 // (rows * boxes.cell_size(chain.N, chain.n, _CELL) + 18))
        return max(2 if chain.n * chain.sigma * chain.N <= 400 else 1, fitting)

    def content(self) -> Markup:
        gallery = tag(
            "section.gallery",
            title("Tableaux, one for each multiplet"),
            self.chooser(),
            self.guarded(self._gallery),
        )
        worked = self.guarded(self._calculation) if self.selection.tableau else None
        return join([gallery, worked and tag("section.calculation.ruled", worked)])

    def _side_by_side(self) -> bool:
        """Whether a typical T and E(T) fit in a row. This sets the size of every page."""
        chain, shape = self.selection.chain, self.selection.sector.shape
        typical = shape[0] + (shape[0] + sum(shape)) / 2
        return _fits(typical, boxes.cell_size(chain.N, chain.n, _CELL))

    def _gallery(self) -> Markup:
        now, stride = self.selection, self.stride()
        start = now.require_place() // stride * stride
        page = [t.extend(now.chain.n) for t in now.tableaux[start : start + stride]]
        size = boxes.cell_size(now.chain.N, now.chain.n, _CELL)
        widest = now.sector.shape[0] + max(len(e.columns) for e in page)
        in_a_row = self._side_by_side() or _fits(widest, size)
        entries = [self._entry(e, place, in_a_row) for place, e in enumerate(page, start)]
        part = f"tableaux[{start}:{start + len(page)}]"
        self.shown = [f"page = [x.extend(chain.n) for x in {part}]", "*page"]
        return join(
            [
                tag("div.entries", *entries),
                self.save_links("gallery", lambda: Picture(boxes.gallery(page), "tableaux")),
                hint(
                    "The boxes of a tableau slide right until each column counts up by one. "
                    "Every gap, a dot, is a spinon, shown with its spinon number."
                ),
            ]
        )

    def _entry(self, e: ExtendedTableau, place: int, in_a_row: bool) -> Markup:
        scene, momentum = boxes.tableau(e.tableau, _CELL, e.n), [tag("span.result", "m = ?")]
        if not self.hides(e.tableau):
            scene = boxes.beside(scene, boxes.extended(e, _CELL), in_a_row)
            momentum = [
                tag("span.result", f"m = {e.m}"),
                tag("span.hint", f"p = {momentum_text(e.m, e.N)}"),
            ]
        picture, chosen = Picture(scene, f"tableau {e.tableau}"), place == self.selection.place
        return entry(picture, f"place:{place}", chosen, tag("div.momentum", *momentum))

    def _calculation(self) -> Markup:
        e = self.selection.require_tableau().extend(self.selection.chain.n)
        name = f" of {e.tableau}" if len(str(e.tableau)) <= 40 else " of the chosen tableau"

        def worked() -> Markup:
            return calculation.worked(self, e, self.figure("extension", draw(e, links=True)))

        return join([title(f"The momentum{name}, worked out"), self.answer(worked)])
