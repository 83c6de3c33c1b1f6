"""The figure of a tally that fills: the reader drops each tableau of a sector into its bar."""

from markupsafe import Markup

from ....reading.needs import DOTS
from ....render.kit import layout
from ....render.lessons import filling
from ....teaching import momentum
from ....wording.names import shape_text
from ...markup import button
from .base import Lesson, stage

_MOST = 30  # tableaux


class Filling(Lesson):
    """At the end it compares the bars with a count that uses no tableaux."""

    needs = DOTS
    _dropped = 0
    _tries = 0  # wrong ones for the tableau in hand
    _reply = ""

    def subject(self) -> object:
        return self.selection.sector

    def restart(self) -> None:
        self._dropped, self._tries, self._reply = 0, 0, ""

    def step(self, change: int) -> bool:
        self._dropped = max(0, min(self.selection.sector.multiplicity, self._dropped + change))
        self._tries, self._reply = 0, ""
        return True

    def content(self) -> Markup:
        sector, chain = self.selection.sector, self.selection.chain
        if sector.multiplicity > _MOST or chain.N > 12:
            raise ValueError(f"This figure shows up to {_MOST} tableaux, of up to 12 sites.")
        tableaux, sizes = list(sector.tableaux()), sector.tally("characters")
        names = [[str(t) for t in tableaux[: self._dropped] if t.m == m] for m in range(chain.N)]
        stacks = filling.stacks(names, max(sizes))
        if self._dropped == len(tableaux):
            counts = tuple(map(len, names))
            reply = (
                f"The tally is {shape_text(counts)}. Counting the states themselves, with no "
                f"tableaux, gives {shape_text(sizes)}."
            )
            return stage(self, "tally", [stacks], reply, [button("Start again", "again")], "right")
        e = tableaux[self._dropped].extend(chain.n)
        caption = layout.label(f"tableau {self._dropped + 1} of {len(tableaux)}", 13, "muted")
        in_hand = layout.column([caption, filling.extension(e)], 4)
        reply = self._reply or "Find m from the green links, and tap that bar."
        buttons = [button("Drop all the rest", "rest")]
        return stage(
            self, "tally", [in_hand, stacks], reply, buttons, "wrong" if self._tries else ""
        )

    def on_drop(self, m: str) -> None:
        if self._dropped == self.selection.sector.multiplicity:
            return
        t = self.selection.sector.tableaux()[self._dropped]
        self._reply = momentum.reply(t, int(m), self._tries)
        if int(m) == t.m:
            self._dropped, self._tries = self._dropped + 1, 0
            self._reply += " Here is the next."
        else:
            self._tries += 1

    def on_rest(self, _: str) -> None:
        self.step(self.selection.sector.multiplicity)

    def on_again(self, _: str) -> None:
        self.restart()
