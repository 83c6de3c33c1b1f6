"""The Practice panel: extend a random tableau by hand, and then find its m."""

import random
import re

from markupsafe import Markup

from ...core.tableau import Tableau
from ...reading import scalars
from ...render import boxes, construction
from ...render.picture import Picture
from ...teaching.attempt import Attempt, WrongMove
from ..markup import bar, button, hint, join, main_button, tag, text_box
from . import calculation
from .base import Panel, title
from .calculation import A_I, B_0, B_C


class PracticePanel(Panel):
    """The exercise is the panel's own, so that no other panel gives the answer away."""

    _moves: tuple[Attempt, ...] = ()  # the attempt after each move, from the empty one on
    _feedback: Markup | None = None
    _solved = False

    def subject(self) -> object:
        return self.selection.sector

    def restart(self) -> None:
        self._moves, self._feedback, self._solved = (), None, False

    @property
    def attempt(self) -> Attempt:
        """The work so far, on a tableau that is drawn at random when first wanted."""
        if not self._moves:
            self._deal()
        return self._moves[-1]

    def _deal(self) -> None:
        sector = self.selection.sector
        sector.graph()
        tableaux = sector.tableaux()
        if self._moves and tableaux.size > 1:
            place = tableaux.index(self._moves[0].tableau) + random.randrange(1, tableaux.size)
        else:
            place = random.randrange(tableaux.size)
        self._begin(tableaux[place % tableaux.size])

    def _begin(self, t: Tableau) -> None:
        boxes.require_grid(t.extend(n := self.selection.chain.n))
        self.restart()
        self._moves = (Attempt(t, n),)

    def content(self) -> Markup:
        attempt = self.attempt
        box = attempt.next_box
        self.shown = [f"eyt.{attempt.tableau!r}.extend(chain.n)"]
        heading = title(
            "Extend it yourself",
            button("Undo", "undo", off=len(self._moves) == 1),
            button("Show me", "show", off=self._solved),
            button("The chosen tableau", "chosen", off=self.selection.tableau is None),
            button("A random one", "another"),
        )
        if box is None:
            task = "✓ Every box is in place, with as few dots as can be. Now find the momentum."
        else:
            where = f"Where does the framed {box.label}, in row {box.row}, go?"
            task = f"{where} Click the column that it joins, or + for a new one."
        picture = Picture(construction.attempt(attempt), "your extension")
        return join(
            [
                heading,
                tag("p", task),
                self.figure("exercise", picture, "follow"),
                self._question() if box is None else None,
                tag("div.feedback", self._feedback, aria_live="polite"),
                self._worked() if self._solved else None,
            ]
        )

    def _question(self) -> Markup:
        answer = text_box("", "answer", "Your m", 4, inputmode="numeric", data_next=True)
        check = main_button("Check", "check", data_field="[data-next]")
        formula = hint(
            join(["Add up (", A_I, " − ½) over all dots to get Σ ", B_C, ". Then "]),
            join(["m = (", B_0, " + Σ ", B_C, ")/n modulo N, where "]),
            calculation.offset(self.attempt.extension),
            ".",
        )
        return join([formula, None if self._solved else bar("m =", answer, check)])

    def _worked(self) -> Markup:
        e = self.attempt.extension
        return join([calculation.column_table(e), calculation.result(e)])

    def on_place(self, where: str) -> None:
        column = None if where == "new" else int(where)
        if column is not None and column >= len(self.attempt.columns):
            return  # a click on a picture that has since changed
        try:
            moved = self.attempt.place(column)
        except WrongMove as why:
            self._feedback = tag("p.fault", f"Not there. {why}")
        else:
            self._moves += (moved,)
            self._feedback = tag("p.good", "✓ Right.") if moved.next_box else None

    def on_answer(self, text: str) -> None:
        if self.attempt.next_box or self._solved or not text.strip():
            return
        self._feedback = None
        e, m = self.attempt.extension, scalars.typed_integer(re.sub(r"^\s*m\s*=", "", text), "m")
        self._solved = m == e.m
        if self._solved:
            self._feedback = tag("p.good", f"✓ Right: m = {m}.")
        elif (m - e.m) % e.N == 0:
            self._feedback = tag("p.fault", f"Nearly. Bring {m} into 0 … {e.N - 1} by steps of N.")
        else:
            total = sum(e.column_numbers)
            clue = join(["Σ ", B_C, f" = {total}. Add ", B_0, f", divide by n = {e.n}, "])
            self._feedback = tag("p.fault", f"Not {m}. Here ", clue, f"and reduce modulo {e.N}.")

    on_check = on_answer

    def on_show(self, _: str) -> None:
        if self.attempt.next_box is None:
            self._solved, self._feedback = True, None
            return
        for column in [*reversed(range(len(self.attempt.columns))), None]:
            try:
                self._moves += (self.attempt.place(column),)
            except WrongMove:
                continue
            why = "a column ends higher up in the label before, so the box joins it"
            why = why if column is not None else "the box has no column to join, so it opens one"
            self._feedback = tag("p.notice", f"Like this: {why}.")
            return

    def on_undo(self, _: str) -> None:
        self._moves, self._feedback, self._solved = self._moves[:-1] or self._moves, None, False

    def on_chosen(self, _: str) -> None:
        self._begin(self.selection.require_tableau())

    def on_another(self, _: str) -> None:
        self._deal()
