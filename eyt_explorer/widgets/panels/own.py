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
from ..choices import number, the_chain, the_tableau, typed
from ..markup import explained, hint, join, main_button, scrolling, tag
from ..state import showing
from . import calculation
from .base import Panel, title


class OwnPanel(Panel):
    """Wrong text stays in the box, over a picture with the offending box marked."""

    per_tableau = True
    answers = "marked"
    _wrong = typed("typed", the_tableau)  # a text that was refused
    _own_n = number(
        "own_n", 0, the_chain, 2, 50
    )  # the user's n, while a tableau needs a larger one

    def content(self) -> Markup:
        error = self._error_in(self._wrong) if self._wrong else None
        if error:
            text = self._wrong
            result = self.guarded(partial(self._mistake, error))
        else:
            text = str(self.selection.tableau or "")
            result = self.guarded(self._outcome)
        box = tag(
            "textarea",
            "\n" + text,  # HTML drops one line end
            data_action="typed",
            aria_label="Your tableau",
            aria_invalid="true" if error else None,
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
        own, n = self._own_n, self.selection.chain.n
        if not own:
            return None
        told = f"This tableau needs n ≥ {n}, so n has gone from {own} to {n}."
        return tag("p.notice", told, role="status")

    def _mistake(self, error: ValueError) -> Markup:
        parts = [tag("p.fault", explained(error), role="alert")]
        if isinstance(error, BoxError) and 0 < sum(map(len, error.rows)) <= 2000:
            scene = boxes.filling(error.rows, 36, {error.box: "marked"})
            parts.append(tag("figure.follow", scrolling(Picture(scene, "the offending box"))))
        return join(parts)

    def _outcome(self) -> Markup:
        t = self.selection.require_tableau()
        figure = self.figure("tableau", Picture(boxes.tableau(t, 36), f"tableau {t}"), "t")
        if DOTS.refusal(t._site):
            told = hint(
                "Here each site has several rows, and a box's letter is its row within its site. "
                "A column may repeat a number only for such sites, and never for spins."
            )
            return join([told, figure, calculation.section(self)])
        if self.is_covered:
            return join([figure, calculation.section(self)])
        return calculation.section(self)

    def _error_in(self, text: str) -> ValueError | None:
        try:
            showing(self.selection, Tableau(text))
        except ValueError as error:
            return error
        return None

    def on_typed(self, text: str) -> None:
        """If the tableau needs a larger n, raise it. The user's own comes back when it can."""
        if self._error_in(text):
            self._wrong = text or " "
            return
        n = self._own_n or self.selection.chain.n
        self.go(showing(self.selection, Tableau(text), n))
        self._wrong, self._own_n = "", n if n < self.selection.chain.n else 0

    on_read = on_typed
