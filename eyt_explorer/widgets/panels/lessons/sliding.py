"""The figure "Sliding": the reader drags the boxes of a tableau until they fit, and then finds m.

teaching/board.py judges each move.
"""

from markupsafe import Markup

from ....reading.needs import DOTS
from ....render.lessons import board as picture
from ....teaching import momentum
from ....teaching.board import Board
from ....wording.numerals import counted
from ...markup import Child, button, tag
from .base import Lesson, stage

_MOST_BUTTONS = 12  # a longer ring is told its m


class Sliding(Lesson):
    """The progress is the board, and then the guesses of m."""

    needs = DOTS
    _board: Board | None = None
    _column: int | None = None  # where the last box was put
    _guesses: tuple[int, ...] = ()

    def subject(self) -> object:
        return self.selection.tableau, self.selection.chain.n

    def restart(self) -> None:
        self._board, self._column, self._guesses = None, None, ()

    @property
    def board(self) -> Board:
        """The boxes as they stand."""
        return self._board or Board.of(self.selection.require_tableau(), self.selection.chain.n)

    def content(self) -> Markup:
        board = self.board
        t, fault = board.tableau, board.fault(self._column)
        scenes = [picture.scene(board, fault, links=True)]
        again = button("Start again", "again", off=self._board is None)
        if fault is not None:
            side = "right" if board.homes[fault.piece] > board.column_of(fault.piece) else "left"
            reply = f"{fault.reason} Drag the yellow {fault.piece.label} to the {side}."
            verdict = "" if self._board is None else "wrong"
            return stage(self, "sliding", scenes, reply, [again], verdict)

        fits = f"✓ It fits, with {counted(board.extension.dots, 'dot')}."
        if t.N > _MOST_BUTTONS:
            return stage(self, "sliding", scenes, f"{fits} It has m = {t.m}.", [again], "right")
        guess = self._guesses[-1] if self._guesses else None
        if guess == t.m:
            reply = momentum.reply(t, t.m, 0)
            another = button("Another tableau", "another")
            return stage(self, "sliding", scenes, reply, [again, another], "right")
        options = [button(str(m), f"guess:{m}", f"m = {m}") for m in range(t.N)]
        buttons: list[Child] = ["m =", tag("span.joined", *options)]
        if guess is None:
            return stage(self, "sliding", scenes, f"{fits} Now, what is m?", buttons)
        reply = momentum.reply(t, guess, len(self._guesses) - 1)
        return stage(self, "sliding", scenes, reply, buttons, "wrong")

    def on_slide(self, move: str) -> None:
        box, _, column = move.partition("=")
        row, position = map(int, box.split(","))
        shape = self.board.tableau.shape
        if row <= len(shape) and position < shape[row - 1]:  # unless the tableau has since changed
            self._board = self.board.moved(row, position, int(column))
            self._column, self._guesses = int(column), ()

    def on_guess(self, m: str) -> None:
        self._guesses += (int(m),)

    def on_again(self, _: str) -> None:
        self.restart()

    def on_another(self, _: str) -> None:
        """Go to the sector's next tableau, and after its last to its first."""
        now = self.selection
        self.go(now.at((now.require_place() + 1) % now.tableaux.size))
        self.restart()
