"""The figure of a tally that fills: the reader drops each tableau of a sector into its bar."""

from markupsafe import Markup

from ....reading.needs import DOTS
from ....render.kit import layout
from ....render.lessons import filling
from ....teaching.questions import questions
from ....wording.names import shape_text
from ....wording.numerals import signed
from ...choices import flag, number, numbers, the_sector
from ...markup import button
from .base import Lesson, stage

_MOST = 30  # tableaux


class Filling(Lesson):
    """At the end it compares the bars with a count that uses no tableaux."""

    needs = DOTS
    _dropped = number("dropped", 0, the_sector)
    _guesses = numbers("guesses", the_sector)  # the wrong ones for the tableau in hand
    _was_right = flag("right", the_sector)  # whether the reader dropped the last one

    def step(self, change: int) -> bool:
        self._dropped = max(0, min(self.selection.sector.multiplicity, self._dropped + change))
        self._guesses, self._was_right = (), False
        return True

    def content(self) -> Markup:
        sector, chain = self.selection.sector, self.selection.chain
        if sector.multiplicity > _MOST or chain.N > 12:
            raise ValueError(f"This figure shows up to {_MOST} tableaux, of up to 12 sites.")
        tableaux, sizes = list(sector.tableaux()), sector.tally("characters")
        names = [[str(t) for t in tableaux[: self._dropped] if t.m == m] for m in range(chain.N)]
        stacks = filling.stacks(names, max(sizes))
        if self._dropped >= len(tableaux):
            counts = tuple(map(len, names))
            reply = (
                f"The tally is {shape_text(counts)}. Counting the states themselves, with no "
                f"tableaux, gives {shape_text(sizes)}."
            )
            return stage(self, "tally", [stacks], reply, [button("Start again", "again")], "right")
        e = tableaux[self._dropped].extend(chain.n)
        caption = layout.label(f"tableau {self._dropped + 1} of {len(tableaux)}", 13, "muted")
        in_hand = layout.column([caption, filling.extension(e, self.by_links)], 4)
        task = f"Find m from the spinon numbers, with b₀ = {signed(e.b0)}, and tap that bar."
        if self.by_links:
            task = "Find m from the links, and tap that bar."
        reply = self._reply() or task
        buttons = [button("Drop all the rest", "rest")]
        return stage(
            self, "tally", [in_hand, stacks], reply, buttons, "wrong" if self._guesses else ""
        )

    def _reply(self) -> str:
        """What is said to the last tap."""
        tableaux, n = self.selection.sector.tableaux(), self.selection.chain.n
        if self._guesses:
            *earlier, question = questions(tableaux[self._dropped].extend(n), self.state.rule)
            so_far = [one.working for one in earlier if one.column is None]
            hint = question.reply(self._guesses[-1:], len(self._guesses) - 1)
            return " ".join([f"Not {self._guesses[-1]}.", *so_far, hint])
        if self._was_right and self._dropped:
            *_, question = questions(tableaux[self._dropped - 1].extend(n), self.state.rule)
            return f"✓ Right. {question.working} Here is the next."
        return ""

    def on_drop(self, m: str) -> None:
        if self._dropped >= self.selection.sector.multiplicity:
            return
        if int(m) == self.selection.sector.tableaux()[self._dropped].m:
            self.step(1)
            self._was_right = True
        else:
            self._guesses += (int(m),)

    def on_rest(self, _: str) -> None:
        self.step(self.selection.sector.multiplicity)

    def on_again(self, _: str) -> None:
        self.step(-self._dropped)
