"""The Construction panel: how the chosen tableau T becomes its extended tableau E(T).

The steps are numbered from 1. There is one for each box that is placed, and then one for each line
of the calculation of m. The user steps through them, or plays them. See base.py for how a panel
works.
"""

from markupsafe import Markup

from ...core.extended import ExtendedTableau
from ...core.tableau import Tableau
from ...reading.needs import DOTS
from ...render.kit.picture import Picture
from ...render.tableaux import boxes, construction
from ...wording.numerals import counted
from ..choices import flag, number, the_tableau
from ..markup import bar, button, hint, join, main_button, tag
from ..state import view_of
from . import calculation
from .base import title
from .chooser import ChoosingPanel

_DELAY = 1400  # milliseconds between the steps of a play
_SUMS = {"dots": 5, "links": 3}  # lines of the calculation of m


class ConstructionPanel(ChoosingPanel):
    """While it plays, the browser's timer sends the action "tick" for each step."""

    needs = DOTS
    answers = "none"  # until the user steps to them
    _step = number("step", 1, the_tableau, least=1)
    _playing = flag("playing", the_tableau)

    def step(self, change: int) -> bool:
        before = self._step
        self.on_step(str(change))
        return self._step != before

    def go_to_last_step(self) -> None:
        self.on_end("")

    def content(self) -> Markup:
        heading = title("From the tableau T to its extension E(T)", self.rule_switch())
        player = self._player() if self.selection.tableau else None
        return join([heading, tag("div.beside", player, self.chooser()), self.guarded(self._steps)])

    def _steps(self) -> Markup:
        chain = self.selection.chain
        e = self.selection.require_tableau().extend(chain.n)
        size = max(boxes.CELL, min(46, 720 / (e.tableau.shape[0] + len(e.columns))))
        boxes.require_grid(e)
        sum_lines = self._step - self._boxes()  # negative while boxes are still to be placed
        if sum_lines > 0:
            whole = Picture(calculation.extension(self, e, size), f"extension of {e.tableau}")
            sums = tag("div.way.sums", *calculation.lines(self, e)[:sum_lines], aria_live="polite")
            return join([self.figure("step", whole, calculation.code(self), "staged"), sums])
        step = e.steps()[self._step - 1]
        scene = construction.side_by_side(step, size, links=self.by_links)
        picture = Picture(scene, f"step {step.number}")
        figure = self.figure("step", picture, f"e.steps()[{step.number - 1}]", "follow", "staged")
        all_placed = sum_lines == 0
        link = f" That is a link at k = {step.label - 1}." if step.depth and self.by_links else ""
        done = f" Every box is placed, with {counted(e.dots, 'dot')}." if all_placed else ""
        # The comparison gives m away, so it waits for the last box while answers are hidden.
        comparing = chain.sigma > 1 and (all_placed or not view_of(self.state).hides_answers)
        return join(
            [
                figure,
                tag("p.sentence", step.reason, tag("b.link", link), done, aria_live="polite"),
                hint(
                    "The box being placed has a thick frame, and those still to come are faint. "
                    "Every box keeps its row. A gap gets a hollow dot, and at the end its number."
                ),
                self._order(e, step.label) if comparing else None,
            ]
        )

    def _player(self) -> Markup:
        last = self._last()
        step = min(self._step, last)  # the other rule may have had more steps
        play = main_button(
            "Pause" if self._playing else "Play",
            "play",
            data_tick=f"tick:{step}" if self._playing else None,
            data_delay=_DELAY,
            style="width:64px",
        )
        moves = tag(
            "span.joined",
            button("Start", "jump:1", off=step == 1),
            button("Back", "step:-1", off=step == 1),
            button("Next box" if step < self._boxes() else "Next", "step:1", off=step == last),
            button("End", "end", off=step == last),
        )
        return bar(play, moves, tag("span.count", f"Step {step} of {last}"))

    def _order(self, e: ExtendedTableau, placing: int) -> Markup:
        """The right and the wrong order of equal labels, at the next label where it matters."""
        labels = e.ambiguous_labels
        if not labels:
            example = button("Show one where it does", "example")
            return tag(
                "div.ruled",
                bar("In this tableau the order of equal labels never matters.", example),
            )
        label = next((k for k in labels if k >= placing), labels[-1])
        jumps = (
            button(f"Go to the {k}s", f"jump:{(k - 1) * e.sigma + 1}", on=k == placing)
            for k in labels[:6]
        )
        outcomes = {
            "higher first": (e, "e"),
            "lower first": (e.lowest_first(label), f"e.lowest_first({label})"),
        }
        figures = (
            tag(
                "div",
                tag("p", tag("b", name.capitalize()), f": {counted(x.dots, 'dot')}, m = {x.m}"),
                self.figure(
                    name,
                    Picture(boxes.extended(x, marked=[label], links=self.by_links), name),
                    code,
                ),
            )
            for name, (x, code) in outcomes.items()
        )
        return tag(
            "div.ruled.order",
            title(f"The order of the {label}s matters", *jumps),
            hint(
                f"The rule takes the higher {label} first, which leaves the fewest dots. A lower "
                f"{label} placed first can take the only {label - 1} that the higher could join."
            ),
            tag("div.beside", *figures),
        )

    def _boxes(self) -> int:
        return self.selection.chain.sigma * self.selection.chain.N

    def _last(self) -> int:
        return self._boxes() + _SUMS[self.state.rule]

    def on_jump(self, step: str) -> None:
        self._step = max(1, min(self._last(), int(step)))
        self._playing = False

    def on_step(self, change: str) -> None:
        self.on_jump(str(min(self._step, self._last()) + int(change)))

    def on_end(self, _: str) -> None:
        self.on_jump(str(self._last()))

    def on_play(self, _: str) -> None:
        self._playing = not self._playing
        if self._playing and self._step >= self._last():
            self._step = 1

    def on_tick(self, step: str) -> None:
        if self._playing and int(step) == min(
            self._step, self._last()
        ):  # two views of one panel both tick
            self._step = min(self._step + 1, self._last())
            self._playing = self._step < self._last()

    def on_example(self, _: str) -> None:
        self.state.tableau = Tableau("112/23/3")
