"""The Practice panel: a student extends the chosen tableau by hand, and then finds its m.

The exercise has two phases. First the student places each box in a column; teaching/attempt.py
judges these moves. Then the student answers questions that lead to m, by dots or by links;
teaching/questions.py supplies those. This file keeps the progress, and shows the feedback. See
base.py for how a panel works.
"""

import random

from markupsafe import Markup

from ...maths.placement import Box
from ...reading import scalars
from ...reading.answers import typed_numbers
from ...reading.needs import DOTS
from ...render.kit import layout
from ...render.kit.picture import Picture
from ...render.tableaux import attempts, boxes
from ...teaching.attempt import Attempt, WrongMove
from ...teaching.questions import Question, listed, questions
from ..markup import bar, button, choices, join, main_button, tag, text_box, wrapping
from . import calculation
from .base import Panel, title

_WAYS = {"links": "By links", "dots": "By dots"}


class PracticePanel(Panel):
    """The progress is the moves made so far, and then the number of questions answered."""

    needs = DOTS
    per_tableau = True
    _way = "links"
    _moves: tuple[Attempt, ...] = ()
    _answered = 0
    _row: int | None = None  # of the box that was picked up
    _tries = 0  # wrong ones at the current move or question; each sharpens the hint
    _feedback: Markup | None = None

    def subject(self) -> object:
        return self.selection.tableau, self.selection.chain.n

    def restart(self) -> None:
        self._moves, self._answered = (), 0
        self._go_on(None)

    def step(self, change: int) -> bool:
        before = self._moves, self._answered
        if change > 0:
            self.on_show("")
        else:
            self.on_undo("")
        return (self._moves, self._answered) != before

    def _go_on(self, feedback: Markup | None) -> None:
        """Get ready for the next move or question."""
        self._row = None
        self._tries = 0
        self._feedback = feedback

    @property
    def attempt(self) -> Attempt:
        """The columns so far."""
        now = self.selection
        return self._moves[-1] if self._moves else Attempt(now.require_tableau(), now.chain.n)

    @property
    def held(self) -> Box | None:
        """The box to place: the one that was picked up, or the only one that can be."""
        offered = self.attempt.next_boxes
        if len(offered) == 1:
            return offered[0]
        return next((box for box in offered if box.row == self._row), None)

    @property
    def question(self) -> Question | None:
        """What is asked now. Nothing is while boxes wait, or at the end."""
        asked = [] if self.attempt.waiting else questions(self.attempt.extension, self._way)
        return asked[self._answered] if self._answered < len(asked) else None

    def content(self) -> Markup:
        t = self.selection.tableau
        heading = title(
            "Extend it yourself",
            tag(
                "span.joined",
                button("Undo", "undo", off=not self._moves),
                button("Show me", "show", off=t is None),
                button("Another", "another", "Another tableau, at random"),
            ),
        )
        return join([heading, self.guarded(self._exercise)])

    def _exercise(self) -> Markup:
        work, question = self.attempt, self.question
        boxes.require_grid(work.tableau.extend(work.n))
        self.shown = ["e"]
        done = [] if work.waiting else questions(work.extension, self._way)[: self._answered]
        solved = not (work.waiting or question)
        if solved:
            numbered = work.extension.dots
            linked = True
        else:
            numbered = sum(len(q.answer) for q in done if q.column is not None)
            linked = self._way == "links" and bool(done)
        if work.waiting:
            scenes = attempts.placing(work, self.held)
        else:
            scenes = attempts.so_far(work, numbered, linked, question.column if question else None)

        def plain() -> Picture:
            parts = attempts.so_far(work, numbered, linked)
            return Picture(layout.wrap(parts, 780, 32, 8), "exercise")

        switch = None
        if question:
            switch = bar("Find m", choices(_WAYS, self._way, "way", "The way to m"))
        solution = None
        if solved:
            e = work.extension
            solution = tag("div.ways", calculation.by_links(e), calculation.by_dots(e))
        return join(
            [
                switch,
                tag("p.task", self._task(question), aria_live="polite"),
                tag(
                    "figure.follow.staged",
                    wrapping(scenes, "your extension"),
                    data_figure="exercise",
                ),
                self._field(question) if question else None,
                tag("div.feedback", self._feedback, aria_live="polite"),
                solution,
                self.save_links("exercise", plain),
            ]
        )

    def _task(self, question: Question | None) -> str:
        if not self.attempt.waiting:
            return question.text if question else "Solved. Here are both ways to m."
        box = self.held
        if box is None:
            return f"Which {self.attempt.waiting[0].label} goes next? Choose it in T."
        where = f"Where does the yellow {box.label}, in row {box.row}, go?"
        return f"{where} Choose the column that it joins, or + for a new one."

    def _field(self, question: Question) -> Markup:
        size = min(20, max(5, 5 * len(question.answer))) if question.ordered else 14
        answer = text_box(
            "", "answer", "Your answer", size, data_next=True, aria_invalid=self.invalid("answer")
        )
        check = main_button("Check", "check", data_field="[data-next]")
        several = len(question.answer) > 1 or not question.ordered
        spaces = tag("span.hint", "Put spaces between the numbers.") if several else None
        return bar(f"{question.name} =", answer, check, spaces)

    def on_way(self, way: str) -> None:
        self._way, self._answered = scalars.option(way, "The way", _WAYS), 0
        self._go_on(None)

    def on_take(self, row: str) -> None:
        self._row, self._feedback = int(row), None

    def on_place(self, where: str) -> None:
        if where == "new":
            self._move(len(self.attempt.columns), new=True)
        else:
            self._move(int(where), new=False)

    def on_open(self, place: str) -> None:
        self._move(int(place), new=True)

    def _move(self, place: int, new: bool) -> None:
        """Put the held box into the column at `place`, or into a new column there."""
        work, box = self.attempt, self.held
        last_place = len(work.columns) if new else len(work.columns) - 1
        if box is None or place > last_place:
            return  # a click on a picture that has since changed
        try:
            moved = work.open(box.row, place) if new else work.join(box.row, place)
        except WrongMove as why:
            text = f"Not there. {why}"
            if self._tries > 0:
                _, advice = work.right_move(box.row)
                text += f" Hint: {advice}."
            self._feedback = tag("p.fault", text)
            self._tries += 1
            return
        self._moves += (moved,)
        text = "✓ Right."
        row = [b.label for column in moved.columns for b in column if b.row == box.row]
        if row != sorted(row):
            text += " Its row is now out of order, which does not change m."
        if not moved.waiting:
            text += " Every box is in place, with as few dots as can be."
        self._go_on(tag("p.good", text))

    def on_answer(self, text: str) -> None:
        question = self.question
        if question is None or not text.strip():
            return
        self._feedback = None
        given = typed_numbers(text, len(question.answer))
        if question.accepts(given):
            self._answered += 1
            self._go_on(tag("p.good", f"✓ Right: {question.name} = {listed(given)}."))
        else:
            reply = question.reply(given, self._tries)
            self._feedback = tag("p.fault", f"Not {listed(given)}. {reply}")
            self._tries += 1

    on_check = on_answer

    def on_show(self, _: str) -> None:
        question = self.question
        if question:
            self._answered += 1
            told = f"{question.hints[1]} So {question.name} = {listed(question.answer)}."
            self._go_on(tag("p.notice", told))
        elif self.attempt.waiting:
            box = self.held or self.attempt.next_boxes[0]
            moved, told = self.attempt.right_move(box.row)
            self._moves += (moved,)
            self._go_on(tag("p.notice", f"Like this: {told}."))

    def on_undo(self, _: str) -> None:
        if self._answered:
            self._answered -= 1
        else:
            self._moves = self._moves[:-1]
        self._go_on(None)

    def on_another(self, _: str) -> None:
        now = self.selection
        now.sector.graph()  # refuses a vast sector before its size is counted
        tableaux = now.sector.tableaux()
        place = tableaux.index(now.tableau) if now.tableau else 0
        jump = random.randrange(1, max(2, tableaux.size))  # never 0, so the tableau changes
        self.state.tableau = tableaux[(place + jump) % tableaux.size]
        self.restart()
