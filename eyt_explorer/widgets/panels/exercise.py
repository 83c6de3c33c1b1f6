"""`Exercise`: the base class of panels in which a student finds the m of a tableau by hand.

First the student drags the boxes along their rows until they fit; teaching/board.py judges that.
Then come questions that lead to m by the view's rule; teaching/questions.py supplies those. This
file keeps the progress, and words the replies. A subclass lays them out.
"""

from collections.abc import Iterable
from typing import NamedTuple

from ...core.extended import ExtendedTableau
from ...reading.answers import typed_numbers
from ...reading.needs import DOTS
from ...render.kit.scene import Scene
from ...render.lessons import board as pictures
from ...teaching.board import Board, Fault
from ...teaching.questions import Question, listed, questions
from ...wording.numerals import counted
from ..choices import flag, number, numbers, the_tableau, typed
from ..view import View
from .base import Panel


class Move(NamedTuple):
    """The box at a position of a row goes to a column."""

    row: int
    position: int
    column: int


class Reply(NamedTuple):
    """What is said to the student's last action. `verdict` is "right", "wrong" or neither."""

    text: str
    verdict: str = ""


def _the_questions(view: View) -> object:
    return the_tableau(view), view.rule


class Exercise(Panel):
    """The progress is the moves so far, and then the number of questions answered."""

    needs = DOTS
    per_tableau = True
    answers = "none"  # until the student has found them
    _moved = numbers("moves", the_tableau)  # the row, the position and the column of each move
    _answered = number("answered", 0, _the_questions)
    _was_shown = flag("shown", _the_questions)  # whether the last answer came from "Show me"
    _wrong = typed("wrong", _the_questions)  # the last wrong answer to the present question
    _tries = number("tries", 0, _the_questions)  # wrong answers before it; each sharpens the hint

    @property
    def _moves(self) -> tuple[Move, ...]:
        """The moves that name a box of the tableau."""
        shape, flat = self.selection.require_tableau().shape, self._moved
        moves = map(Move, flat[0::3], flat[1::3], flat[2::3])
        return tuple(
            x for x in moves if 1 <= x.row <= len(shape) and 0 <= x.position < shape[x.row - 1]
        )

    def _set_moves(self, moves: Iterable[Move]) -> None:
        self._moved = tuple(number for move in moves for number in move)
        self._ask(0)

    def go_to_last_step(self) -> None:
        self._set_moves(())
        board, moves = self.board, []
        for piece, home in sorted(board.homes.items(), key=lambda item: item[0].position):
            if board.column_of(piece) != home:
                moves.append(Move(piece.row, piece.position, home))
                board = board.moved(*moves[-1])
        self._set_moves(moves)
        self._ask(len(self.questions(board.extension)), was_shown=True)

    def step(self, change: int) -> bool:
        before = self._moved, self._answered
        if change > 0:
            self.on_show("")
        else:
            self.on_undo("")
        return (self._moved, self._answered) != before

    def _ask(self, answered: int, was_shown: bool = False) -> None:
        """Go to the question that follows so many answers."""
        self._answered, self._was_shown = answered, was_shown
        self._wrong, self._tries = "", 0

    @property
    def board(self) -> Board:
        """The boxes as they stand."""
        board = Board.of(self.selection.require_tableau(), self.selection.chain.n)
        for move in self._moves:
            board = board.moved(*move)
        return board

    def fault_of(self, board: Board) -> Fault | None:
        """What is wrong with the board. A clash where the last box was put comes first."""
        return board.fault(self._moves[-1].column if self._moves else None)

    def questions(self, e: ExtendedTableau) -> list[Question]:
        """All that is asked about a solved board, in order."""
        return questions(e, self.state.rule)

    def progress(self, board: Board) -> tuple[list[Question], Question | None]:
        """The questions that are done, and the next one if there is any."""
        if self.fault_of(board):
            return [], None
        asked = self.questions(board.extension)
        following = asked[self._answered] if self._answered < len(asked) else None
        return asked[: self._answered], following

    def picture(self, board: Board, width: float) -> Scene:
        """The board. It slides until the first question is answered."""
        done, question = self.progress(board)
        if not done:
            scene = pictures.scene(board, self.fault_of(board), self.by_links, width)
        else:
            numbered = sum(len(one.answer) for one in done if one.column is not None)
            if question is None:
                numbered = board.extension.dots
            scene = pictures.solved(board, numbered, self.by_links, width)
        if question is None or question.column is None:
            return scene
        return pictures.framed(scene, board, question.column)

    def reply(self, board: Board) -> Reply:
        """The answer to the last move, or to the last answer."""
        fault = self.fault_of(board)
        if fault is not None:
            side = "right" if board.homes[fault.piece] > board.column_of(fault.piece) else "left"
            advice = f"Drag the marked {fault.piece.label} to the {side}."
            return Reply(f"{fault.reason} {advice}", "wrong" if self._moves else "")
        done, question = self.progress(board)
        if question and self._wrong:
            given = typed_numbers(self._wrong, len(question.answer))
            return Reply(f"Not {listed(given)}. {question.reply(given, self._tries)}", "wrong")
        if not done:
            return Reply(f"✓ It fits, with {counted(board.extension.dots, 'dot')}.", "right")
        if self._was_shown:
            return Reply(done[-1].working)
        return Reply(f"✓ Right. {done[-1].working}", "right")

    def on_slide(self, move: str) -> None:
        box, _, column = move.partition("=")
        row, position = map(int, box.split(","))
        self._slide(Move(row, position, int(column)))

    def _slide(self, move: Move) -> None:
        """A box that goes on moving makes one move, so that dragging it back restores its row."""
        earlier = self._moves
        if earlier and (earlier[-1].row, earlier[-1].position) == (move.row, move.position):
            earlier = earlier[:-1]
        self._set_moves([*earlier, move])

    def on_answer(self, text: str) -> None:
        _, question = self.progress(self.board)
        if question is None or not text.strip():
            return
        given = typed_numbers(text, len(question.answer))
        if question.accepts(given):
            self._ask(self._answered + 1)
        else:
            self._tries += bool(self._wrong)
            self._wrong = text

    def on_show(self, _: str) -> None:
        board = self.board
        fault = self.fault_of(board)
        if fault is not None:
            piece = fault.piece
            self._set_moves([*self._moves, Move(piece.row, piece.position, board.homes[piece])])
        elif self.progress(board)[1] is not None:
            self._ask(self._answered + 1, was_shown=True)

    def on_undo(self, _: str) -> None:
        if self._answered:
            self._ask(self._answered - 1)
        else:
            self._set_moves(self._moves[:-1])

    def on_again(self, _: str) -> None:
        self._set_moves(())
