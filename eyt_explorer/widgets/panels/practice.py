"""The Practice panel: a student extends the chosen tableau by hand, and then finds its m.

exercise.py keeps the progress. This file lays it out, with a field in which to type each answer.
"""

import random

from markupsafe import Markup

from ...render.kit.picture import Picture
from ...render.tableaux import boxes
from ...teaching.board import Board
from ...teaching.questions import Question
from ..markup import bar, button, join, main_button, scrolling, tag, text_box
from . import calculation
from .base import title
from .exercise import Exercise

_WIDTH = 780
_SLIDE = (
    "Drag the boxes along their rows, until each column counts up by one. Use as few columns as "
    "you can."
)
_STYLES = {"right": "p.good", "wrong": "p.fault", "": "p.notice"}


class PracticePanel(Exercise):
    """At the end it shows the whole calculation."""

    def content(self) -> Markup:
        buttons = tag(
            "span.joined",
            button("Undo", "undo", off=not (self._moved or self._answered)),
            button("Show me", "show", off=self.selection.tableau is None),
            button("Another", "another", "Another tableau, at random"),
        )
        heading = title("Extend it yourself", self.rule_switch(), buttons)
        return join([heading, self.guarded(self._exercise)])

    def _exercise(self) -> Markup:
        board = self.board
        done, question = self.progress(board)
        picture = Picture(self.picture(board, _WIDTH), "your extension")
        task, solution = _SLIDE, None
        if question:
            task = question.text
        elif done:
            task = "Solved."
            solution = tag("div.way", *calculation.lines(self, board.extension))
        reply = self.reply(board)
        self.shown = ["t"]
        return join(
            [
                tag("p.task", task, aria_live="polite"),
                tag("figure.follow.staged", scrolling(picture), data_figure="exercise"),
                self._field(question) if question else None,
                tag("div.feedback", tag(_STYLES[reply.verdict], reply.text), aria_live="polite"),
                solution,
                self.save_links("exercise", lambda: self._to_save(board, picture)),
            ]
        )

    def _to_save(self, board: Board, on_screen: Picture) -> Picture:
        """The board without the marks of a hint."""
        if self.fault_of(board) is None:
            return on_screen
        return Picture(
            boxes.grid(boxes.cells_of(board.columns), board.n, 40, None, None, 0), "board"
        )

    def _field(self, question: Question) -> Markup:
        size = min(20, max(5, 5 * len(question.answer))) if question.ordered else 14
        answer = text_box(
            "", "answer", "Your answer", size, data_next=True, aria_invalid=self.invalid("answer")
        )
        check = main_button("Check", "check", data_field="[data-next]")
        several = len(question.answer) > 1 or not question.ordered
        spaces = tag("span.hint", "Put spaces between the numbers.") if several else None
        return bar(f"{question.name} =", answer, check, spaces)

    on_check = Exercise.on_answer

    def on_another(self, _: str) -> None:
        now = self.selection
        now.sector.graph()  # refuses a vast sector before its size is counted
        tableaux = now.sector.tableaux()
        place = tableaux.index(now.tableau) if now.tableau else 0
        jump = random.randrange(1, max(2, tableaux.size))  # never 0, so the tableau changes
        self.state.tableau = tableaux[(place + jump) % tableaux.size]
        self.on_again("")
