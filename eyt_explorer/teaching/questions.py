"""The questions that lead a student from an extended tableau to its momentum number m.

In an *extension*, the labels of each column run in sequence. There are two ways from it to m:

- By *dots*, which are its empty cells. Each has a spinon number aᵢ, and
  m = (b₀ + Σ (aᵢ − ½))/n mod N, with the offset b₀ = −(n − 1)σN²/2.
- By *links*. A link at k is a box k + 1 in the column of a box k, and m = −Σ k mod N.

Each question has its answer, some hints, and its *slips*: the wrong answers that a common mistake
gives, each with a reply that names the mistake.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from ..core.extended import ExtendedTableau
from ..maths.placement import link_places
from ..wording.numerals import counted, signed, summed

Numbers = tuple[Fraction | int, ...]
HALF = Fraction(1, 2)


class Question(NamedTuple):
    """What is asked, and what to say to each wrong answer. The hints grow more specific."""

    text: str
    name: str  # of the field for the answer
    answer: Numbers
    hints: Sequence[str]
    slips: Sequence[tuple[Numbers, str]]
    working: str  # how the answer comes about
    column: int | None = None  # the one that it is about, counted from 0
    ordered: bool = True

    def accepts(self, given: Numbers) -> bool:
        """Whether an answer is right."""
        return (given if self.ordered else tuple(sorted(given))) == self.answer

    def options(self) -> list[Numbers]:
        """The answer among a few others, for a student who taps and does not type."""
        wrong = [numbers for numbers, _ in self.slips if len(numbers) == len(self.answer)]
        wrong += [tuple(x + change for x in self.answer) for change in (1, -1, 2)]
        others = [numbers for numbers in dict.fromkeys(wrong) if not self.accepts(numbers)]
        return sorted([self.answer, *others[:3]])

    def reply(self, given: Numbers, tries: int) -> str:
        """What to say to a wrong answer, after `tries` earlier ones.

        A known slip is named at first, then named with a hint. After that only hints are given.
        """
        hint = self.hints[min(tries, len(self.hints) - 1)]
        if self.ordered and len(given) != len(self.answer):
            return f"Give {counted(len(self.answer), 'number')}, not {len(given)}. {hint}"
        slip = next((why for wrong, why in self.slips if wrong == given), None)
        if slip is None or tries > 1:
            return hint
        return slip if tries == 0 else f"{slip} {hint}"


def listed(numbers: Numbers) -> str:
    """Numbers, as an answer gives them."""
    return ", ".join(map(signed, numbers))


def questions(e: ExtendedTableau, way: str) -> list[Question]:
    """By "dots": each column's spinon numbers, their sum, b₀ and m. By "links": them, and m."""
    if way == "dots":
        total = [_total(e)] if e.dots else []
        return [*_spinon_numbers(e), *total, _offset(e), _momentum(e)]
    places = tuple(link_places(e.columns))
    if not places:
        return [_momentum_of_links(e, places)]
    return [_links(e, places), _momentum_of_links(e, places)]


def _links(e: ExtendedTableau, places: Numbers) -> Question:
    text = "A link at k is a box k + 1 in the column of a box k. List the k of every link."
    if e.sigma > 1:
        text += " A k may come more than once."
    return Question(
        text,
        name="k",
        answer=places,
        hints=[
            "Go down each column. Every box has a link to the next, even across a gap.",
            f"{e.sigma * e.N} boxes in {counted(len(e.columns), 'column')} make "
            f"{counted(len(places), 'link')}.",
            f"These boxes have another beneath them: {listed(places)}.",
        ],
        slips=[(tuple(k + 1 for k in places), "A link counts its upper label, not its lower.")],
        working=f"The links are at k = {listed(places)}.",
        ordered=False,
    )


def _momentum_of_links(e: ExtendedTableau, places: Numbers) -> Question:
    total = sum(places)
    links = f"links at k = {listed(places)}" if places else "no link"
    return Question(
        f"With {links}, what is the momentum number m?",
        name="m",
        answer=(e.m,),
        hints=[
            "Add up the k of all the links, change the sign, and reduce modulo N.",
            f"The links add up to {total}. Change the sign, and reduce modulo {e.N}.",
            f"Add N = {e.N} to {signed(-total)} until it is not negative.",
        ],
        slips=[
            *_last_steps(e, -total),
            ((total,), "Mind the sign: m is minus the sum of the links."),
        ],
        working=(
            f"The links add up to {summed(places)}, and {signed(-total)} modulo {e.N} gives "
            f"m = {e.m}."
        ),
    )


def _last_steps(e: ExtendedTableau, whole: Fraction | int) -> list[tuple[Numbers, str]]:
    """The slips in reducing a number that is not positive modulo N."""
    nearly = "Nearly. Add or take away N until m is at least 0 and less than N."
    return [
        *(((x,), nearly) for x in (whole, e.m - e.N, e.m + e.N)),
        ((-e.m % e.N,), "Mind the sign: the number that you reduce modulo N is negative."),
    ]


def _spinon_numbers(e: ExtendedTableau) -> Iterator[Question]:
    """One question for each column that has dots."""
    numbers = iter(e.spinon_numbers)
    for place, (column, mean) in enumerate(zip(e.columns, e.column_means, strict=True)):
        a = tuple(islice(numbers, e.n - len(column)))
        if not a:
            continue
        labels = tuple(box.label for box in column)
        empty = tuple(sorted(set(range(1, e.n + 1)) - {box.row for box in column}))
        if len(a) > 1:
            text = (
                f"What are the spinon numbers of the {len(a)} dots in the framed column, "
                "from the top?"
            )
            rule = "A column's spinon numbers rise by 1, and have the same mean as its boxes."
            last_hint = (
                f"Start at {mean} − {Fraction(len(a) - 1, 2)}, and add 1 for each further dot."
            )
        else:
            text = "What is the spinon number of the dot in the framed column?"
            rule = "A lone dot gets the mean of the boxes in its column."
            last_hint = f"A lone dot gets the mean itself, {mean}."
        yield Question(
            text,
            name="aᵢ",
            answer=a,
            hints=[
                rule,
                f"This column holds {listed(labels)}, with the mean {mean}.",
                last_hint,
            ],
            slips=[
                (a[::-1], "Spinon numbers rise from top to bottom."),
                (tuple(x - HALF for x in a), "The ½ comes off later, in the sum for m."),
                ((mean,) * len(a), "No two dots of a column have the same number."),
                (
                    tuple(range(labels[-1] + 1, labels[-1] + 1 + len(a))),
                    "Spinon numbers do not count on from the last box.",
                ),
                ((place + 1,), "That is the column's place. Only its boxes matter."),
                (empty, "Those are the rows of the dots. Only the column's boxes matter."),
            ],
            working=f"The column's mean is {mean}, so aᵢ = {listed(a)}.",
            column=place,
        )


def _total(e: ExtendedTableau) -> Question:
    terms = [a - HALF for a in e.spinon_numbers]
    total = sum(terms, Fraction(0))
    return Question(
        "What is the sum of aᵢ − ½ over all the dots?",
        name="Σ (aᵢ − ½)",
        answer=(total,),
        hints=[
            "Take ½ off each spinon number, and add them up.",
            f"The spinon numbers add up to {sum(e.spinon_numbers)}. Now take ½ off for each dot.",
        ],
        slips=[
            ((total + e.dots * HALF,), "Take ½ off every spinon number."),
            ((total + (e.dots - 1) * HALF,), "Take ½ off for each dot, not just once."),
        ],
        working=f"Σ (aᵢ − ½) is {summed(terms, 6)}.",
    )


def _offset(e: ExtendedTableau) -> Question:
    b0 = e.b0
    return Question(
        "What is the offset b₀ of this chain?",
        name="b₀",
        answer=(b0,),
        hints=[
            "The offset is b₀ = −(n − 1)σN²/2.",
            f"In b₀ = −(n − 1)σN²/2, take n = {e.n}, σ = {e.sigma} and N = {e.N}.",
            f"Work out −{e.n - 1}·{e.sigma}·{e.N}²/2.",
        ],
        slips=[
            ((-b0,), "The offset is negative."),
            ((b0 / e.sigma,), f"You left out σ = {e.sigma}, the boxes on each site."),
            ((b0 / e.N,), "It takes N², not N. The paper's Eq. 8 is misprinted."),
            ((2 * b0,), "Divide by 2."),
            ((b0 * e.n / (e.n - 1),), "The first factor is n − 1, not n."),
        ],
        working=f"b₀ = −{e.n - 1}·{e.sigma}·{e.N}²/2 = {signed(b0)}.",
    )


def _momentum(e: ExtendedTableau) -> Question:
    total, N = sum(e.column_numbers), e.N
    quotient = (e.b0 + total) / e.n
    return Question(
        f"With the sum {total} and b₀ = {signed(e.b0)}, what is the momentum number m?",
        name="m",
        answer=(e.m,),
        hints=[
            f"Add b₀ to the sum, divide by n = {e.n}, and reduce modulo N = {e.N}.",
            f"({signed(e.b0)} + {total})/{e.n} = {signed(quotient)}. "
            f"Add N = {N} until that is not negative.",
        ],
        slips=[
            *_last_steps(e, quotient),
            (((e.b0 + total) % N,), f"Did you divide by n = {e.n}? Do that before you reduce."),
            ((Fraction(total) / e.n % N,), "Did you add the offset b₀?"),
        ],
        working=(
            f"({signed(e.b0)} + {total})/{e.n} = {signed(quotient)}, and modulo {N} that is "
            f"m = {e.m}."
        ),
    )
