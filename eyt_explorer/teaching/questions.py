"""The questions that lead from an extension to m, with hints and the usual slips."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from ..core.extended import ExtendedTableau
from ..wording.numerals import counted, signed

Numbers = tuple[Fraction | int, ...]
HALF = Fraction(1, 2)


class Question(NamedTuple):
    """What is asked, and what to say to each wrong answer. The hints grow more specific."""

    text: str
    name: str  # of the field for the answer
    answer: Numbers
    hints: Sequence[str]
    slips: Sequence[tuple[Numbers, str]]
    column: int | None = None  # the one that it is about, counted from 0

    def reply(self, given: Numbers, tries: int) -> str:
        """What to say to a wrong answer, after so many earlier ones."""
        hint = self.hints[min(tries, len(self.hints) - 1)]
        if len(given) != len(self.answer):
            return f"Give {counted(len(self.answer), 'number')}, not {len(given)}. {hint}"
        slip = next((why for wrong, why in self.slips if wrong == given), None)
        return hint if slip is None else f"{slip} {hint}" if tries == 1 else slip


def listed(numbers: Numbers) -> str:
    """Numbers, as an answer gives them."""
    return ", ".join(map(signed, numbers))


def questions(e: ExtendedTableau) -> list[Question]:
    """The spinon numbers of each column that has dots, then b₀, and then m."""
    return [*_spinon_numbers(e), _offset(e), _momentum(e)]


def _spinon_numbers(e: ExtendedTableau) -> Iterator[Question]:
    numbers = iter(e.spinon_numbers)
    for place, (column, mean) in enumerate(zip(e.columns, e.column_means, strict=True)):
        if not (a := tuple(islice(numbers, e.n - len(column)))):
            continue
        labels, several = tuple(box.label for box in column), len(a) > 1
        empty = tuple(sorted(set(range(1, e.n + 1)) - {box.row for box in column}))
        yield Question(
            f"What are the spinon numbers of the {len(a)} gaps in the framed column, from the top?"
            if several
            else "What is the spinon number of the gap in the framed column?",
            "aᵢ",
            a,
            [
                "A column's spinon numbers rise by 1 and have the same mean as its labels.",
                f"This column holds {listed(labels)}, with the mean {mean}.",
                f"Start at {mean} − {Fraction(len(a) - 1, 2)}, and add 1 for each further dot."
                if several
                else f"A lone dot gets the mean itself, {mean}.",
            ],
            [
                (a[::-1], "Those are the numbers, but they rise from top to bottom."),
                (tuple(x - HALF for x in a), "The ½ comes off later, in the sum for m."),
                ((mean,) * len(a), "That is their mean. They are spaced by 1 around it."),
                (
                    tuple(range(labels[-1] + 1, labels[-1] + 1 + len(a))),
                    "They do not count on from the boxes.",
                ),
                ((place + 1,), "That is the column's place. Only its labels matter."),
                (empty, "Those are the rows of the dots. Only the column's labels matter."),
            ],
            place,
        )


def _offset(e: ExtendedTableau) -> Question:
    b0 = e.b0
    return Question(
        "What is the offset b₀ of this chain?",
        "b₀",
        (b0,),
        [
            "The offset is b₀ = −(n − 1)σN²/2.",
            f"In b₀ = −(n − 1)σN²/2, take n = {e.n}, σ = {e.sigma} and N = {e.N}.",
            f"Work out −{e.n - 1}·{e.sigma}·{e.N}²/2.",
        ],
        [
            ((-b0,), "The offset is negative."),
            ((b0 / e.sigma,), f"You left out σ = {e.sigma}, the boxes on each site."),
            ((b0 / e.N,), "It takes N², not N. The paper's Eq. 8 is misprinted."),
            ((2 * b0,), "Divide by 2."),
            ((b0 * e.n / (e.n - 1),), "The first factor is n − 1, not n."),
        ],
    )


def _momentum(e: ExtendedTableau) -> Question:
    total, N = sum(e.column_numbers), e.N
    quotient, reduce = (e.b0 + total) / e.n, f"into 0 … {N - 1} by steps of N = {N}"
    return Question(
        f"With b₀ = {signed(e.b0)}, what is the momentum number m?",
        "m",
        (e.m,),
        [
            "Add up aᵢ − ½ over all the dots. Add b₀, divide by n, and reduce modulo N.",
            f"Here Σ (aᵢ − ½) = {total}. Add b₀, divide by n = {e.n}, and reduce modulo {N}.",
            f"({signed(e.b0)} + {total})/{e.n} = {signed(quotient)}. Bring that {reduce}.",
        ],
        [
            *(((x,), f"Nearly. Bring {signed(x)} {reduce}.") for x in (quotient, e.m - N, e.m + N)),
            (((e.b0 + total) % N,), f"Did you divide by n = {e.n}? Do that before you reduce."),
            ((-e.m % N,), f"Mind the sign: −1 modulo {N} is {N - 1}, not 1."),
            (((quotient + Fraction(e.dots, 2 * e.n)) % N,), "Take ½ off every spinon number."),
            ((Fraction(total) / e.n % N,), "Did you add the offset b₀?"),
        ],
    )
