"""The panel "Your tableau": the user types a tableau, and the whole explorer moves to it.

See base.py for how a panel works.
"""

from functools import partial

from markupsafe import Markup

from ...core.tableau import Tableau
from ...reading.fillings import BoxError
from ...reading.needs import DOTS
from ...render.kit.picture import Picture
from ...render.tableaux import boxes
from ..markup import explained, hint, join, main_button, tag
from ..state import show_typed
from . import calculation
from .base import Panel, title


class OwnPanel(Panel):
    """Wrong text stays in the box, over a picture with the offending box marked."""

    per_tableau = True
    _wrong: tuple[str, ValueError] | None = None  # text that was refused, and why

    def subject(self) -> object:
        return self.selection.tableau

    def restart(self) -> None:
        self._wrong = None

    def content(self) -> Markup:
        if self._wrong:
            text, error = self._wrong
            result = self.guarded(partial(self._mistake, error))
        else:
            text = str(self.selection.tableau or "")
            result = self.guarded(self._outcome)
        box = tag(
            "textarea",
            "\n" + text,  # HTML drops one line end
            data_action="typed",
            aria_label="Your tableau",
            aria_invalid="true" if self._wrong else None,
            spellcheck="false",
        )
        show = main_button("Show it", "read", data_field="textarea")
        return join(
            [
                title("Type a tableau"),
                hint(
                    "Write its rows as 112/23/3, or as 1 1 2 / 2 3 / 3 once labels reach 10, and "
                    "press Enter. Lists, LaTeX and one row to a line (Shift+Enter) work too. Rows "
                    "must not decrease, columns must increase, and all labels occur equally often."
                ),
                tag("div.bar", box, show),
                self._raised_n(),
                result,
            ]
        )

    def _raised_n(self) -> Markup | None:
        """Say so if the typed tableau has changed n."""
        own, n = self.state._own_n, self.selection.chain.n
        if own is None or own == n:
            return None
        told = f"This tableau needs n ≥ {n}, so n has gone from {own} to {n}."
        return tag("p.notice", told, role="status")

    def _mistake(self, error: ValueError) -> Markup:
        parts = [tag("p.fault", explained(error), role="alert")]
        if isinstance(error, BoxError) and 0 < sum(map(len, error.rows)) <= 2000:
            scene = boxes.filling(error.rows, 36, {error.box: "marked"})
            parts.append(self.figure("filling", Picture(scene, "the offending box"), "follow"))
        return join(parts)

    def _outcome(self) -> Markup:
        t = self.selection.require_tableau()
        self.shown = ["t"]
        figure = self.figure("tableau", Picture(boxes.tableau(t, 36), f"tableau {t}"))
        if DOTS.refusal(t._site):
            told = hint(
                "Here each site has several rows, and a box's letter is its row within its site. "
                "A column may repeat a number only for such sites, and never for spins."
            )
            return join([told, figure, calculation.section(self)])
        if self.hides(t):
            return join([figure, calculation.section(self)])
        self.shown.append(f"eyt.draw(e, links={self.by_links})")
        return calculation.section(self)

    def on_typed(self, text: str) -> None:
        try:
            show_typed(self.state, Tableau(text))
            self._wrong = None
        except ValueError as error:
            self._wrong = text, error

    on_read = on_typed
