"""The Practice panel: extend the chosen tableau by hand, and find m by its dots or its links."""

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

_WAYS = {"dots": "By dots", "links": "By links"}


class PracticePanel(Panel):
    """The work is the moves made, and then the number of questions answered."""

    needs = DOTS
    per_tableau = True
    _way = "dots"
    _moves: tuple[Attempt, ...] = ()
    _answered = 0
    _row: int | None = None  # of the box that was picked up
    _tries = 0
    _feedback: Markup | None = None

    def subject(self) -> object:
        return self.selection.tableau, self.selection.chain.n

    def restart(self) -> None:
        self._moves, self._answered = (), 0
        self._go_on(None)

    def step(self, change: int) -> bool:
        before = self._moves, self._answered
        (self.on_show if change > 0 else self.on_undo)("")
        return (self._moves, self._answered) != before

    def _go_on(self, feedback: Markup | None) -> None:
        self._row, self._tries, self._feedback = None, 0, feedback

    @property
    def attempt(self) -> Attempt:
        """The columns so far."""
        now = self.selection
        return self._moves[-1] if self._moves else Attempt(now.require_tableau(), now.chain.n)

    @property
    def held(self) -> Box | None:
        """The box to place: the one that was picked up, or the only one that can be."""
        offered = self.attempt.next_boxes
        return next((box for box in offered if len(offered) == 1 or box.row == self._row), None)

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
        numbered = sum(len(q.answer) for q in done if q.column is not None)
        marks = (
            (work.extension.dots, True)
            if solved
            else (numbered, self._way == "links" and bool(done))
        )
        if work.waiting:
            scenes = attempts.placing(work, self.held)
        else:
            scenes = attempts.so_far(work, *marks, question.column if question else None)

        def plain() -> Picture:
            return Picture(layout.wrap(attempts.so_far(work, *marks), 780, 32, 8), "exercise")

        ways = (way(work.extension) for way in (calculation.by_links, calculation.by_dots))
        return join(
            [
                bar("Find m", choices(_WAYS, self._way, "way", "The way to m"))
                if question
                else None,
                tag("p.task", self._task(question), aria_live="polite"),
                tag(
                    "figure.follow.staged",
                    wrapping(scenes, "your extension"),
                    data_figure="exercise",
                ),
                self._field(question) if question else None,
                tag("div.feedback", self._feedback, aria_live="polite"),
                tag("div.ways", *ways) if solved else None,
                self.save_links("exercise", plain),
            ]
        )

    def _task(self, question: Question | None) -> str:
        if not self.attempt.waiting:
            return question.text if question else "Solved. Here are both ways to m."
        if (box := self.held) is None:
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
        self._move(len(self.attempt.columns) if where == "new" else int(where), where == "new")

    def on_open(self, place: str) -> None:
        self._move(int(place), True)

    def _move(self, place: int, new: bool) -> None:
        work, box = self.attempt, self.held
        if box is None or place >= len(work.columns) + new:
            return  # a click on a picture that has since changed
        try:
            moved = (work.open if new else work.join)(box.row, place)
        except WrongMove as why:
            more = f" Hint: {work.right_move(box.row)[1]}." * (self._tries > 0)
            self._feedback, self._tries = tag("p.fault", f"Not there. {why}{more}"), self._tries + 1
            return
        self._moves += (moved,)
        row = [b.label for column in moved.columns for b in column if b.row == box.row]
        remark = " Its row is now out of order, which does not change m." * (row != sorted(row))
        whole = " Every box is in place, with as few dots as can be." * (not moved.waiting)
        self._go_on(tag("p.good", f"✓ Right.{remark}{whole}"))

    def on_answer(self, text: str) -> None:
        if (question := self.question) is None or not text.strip():
            return
        self._feedback = None
        if question.accepts(given := typed_numbers(text, len(question.answer))):
            self._answered += 1
            self._go_on(tag("p.good", f"✓ Right: {question.name} = {listed(given)}."))
        else:
            reply = question.reply(given, self._tries)
            self._feedback = tag("p.fault", f"Not {listed(given)}. {reply}")
            self._tries += 1

    on_check = on_answer

    def on_show(self, _: str) -> None:
        if question := self.question:
            self._answered += 1
            told = f"{question.hints[1]} So {question.name} = {listed(question.answer)}."
            self._go_on(tag("p.notice", told))
        elif self.attempt.waiting:
            moved, told = self.attempt.right_move((self.held or self.attempt.next_boxes[0]).row)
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
        self.state.tableau = tableaux[
            (place + random.randrange(1, max(2, tableaux.size))) % tableaux.size
        ]
        self.restart()
