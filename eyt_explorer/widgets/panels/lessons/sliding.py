"""The figure "Sliding": the reader drags the boxes of a tableau until they fit, and then finds m.

../exercise.py keeps the progress. Here each answer is tapped, and each question states its rule.
"""

from markupsafe import Markup

from ....core.extended import ExtendedTableau
from ....render.lessons import WIDTH
from ....teaching.board import Board
from ....teaching.questions import Numbers, Question, listed
from ...markup import bar, button, join, tag, unbroken
from ..exercise import Exercise
from .base import Lesson, stage

_MOST_MOMENTA = 8  # a longer ring is offered only a few values of m
_SEARCHED = 50  # tableaux, for another one that needs sliding


class Sliding(Lesson, Exercise):
    """The reader is given the offset b₀, and is not asked for it."""

    def questions(self, e: ExtendedTableau) -> list[Question]:
        return [question for question in super().questions(e) if question.name != "b₀"]

    def content(self) -> Markup:
        board = self.board
        done, question = self.progress(board)
        reply = self.reply(board)
        figure = stage(self, "sliding", [self.picture(board, WIDTH)], reply.text, (), reply.verdict)
        buttons = [button("Start again", "again", off=not (self._moves or done))]
        if done and question is None and self._next_place() is not None:
            buttons.append(button("Another tableau", "another"))
        asking = self._asking(question, reply.text) if question else None
        return join([figure, tag("div.stage", asking, bar(*buttons))])

    def _asking(self, question: Question, reply: str) -> Markup:
        """The question and its options. Its rule comes first, unless the reply has just said it."""
        N = self.selection.chain.N
        options: list[Numbers] = question.options()
        if question.name == "m" and N <= _MOST_MOMENTA:
            options = [(m,) for m in range(N)]
        buttons = (button(listed(numbers), f"answer:{_typed(numbers)}") for numbers in options)
        rule = "" if question.hints[0] in reply else f"{question.hints[0]} "
        task = tag("p.task", *unbroken(rule), tag("b", *unbroken(question.text)))
        return join([task, tag("div.bar.options", *buttons)])

    def _next_place(self) -> int | None:
        """The place of the sector's next tableau whose boxes do not fit already."""
        now = self.selection
        if now.place is None:
            return None
        for jump in range(1, min(_SEARCHED, now.tableaux.size)):
            place = (now.place + jump) % now.tableaux.size
            if Board.of(now.tableaux[place], now.chain.n).fault() is not None:
                return place
        return None

    def on_another(self, _: str) -> None:
        place = self._next_place()
        if place is not None:
            self.go(self.selection.at(place))


def _typed(numbers: Numbers) -> str:
    return " ".join(map(str, numbers))
