"""Choosing the exercises of a worksheet, by seeded random sampling of tableaux.

A *sector* holds a chain's tableaux of one shape. A tableau's *extension* slides its boxes along
their rows until the labels of each column run in sequence. The empty cells are *dots*, and a box
k + 1 beneath a box k is a *link*. Fewer dots make an easier exercise. A label is *ambiguous* if the
order in which its boxes are placed matters.

The same seed gives the same sheet. tasks.py has the kinds of task, and `render` lays them out.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from random import Random
from typing import NamedTuple

from ..core.chain import Chain
from ..core.extended import ExtendedTableau
from ..core.sector import Sector
from ..core.tableau import Tableau
from . import tasks

_SEARCH = 200  # draws in search of a tableau in which the order matters
_CHOICE = 4  # tableaux drawn for each that is set; those with the fewest dots are kept
_TRIES = 50  # sheets drawn in search of one that no other student has

Subject = ExtendedTableau | Sector | Chain


class Exercise(NamedTuple):
    """A kind of task, and what it is about. In a "mistake", `wrong` is the extension to mend."""

    kind: str
    subject: Subject
    wrong: ExtendedTableau | None = None


class Worksheet(NamedTuple):
    """A worked example, and the exercises."""

    chain: Chain
    worked: ExtendedTableau
    exercises: tuple[Exercise, ...]


def worksheets(
    chain: Chain, plan: Sequence[str], seed: str, only: Sector | None = None, students: int = 1
) -> list[Worksheet]:
    """A sheet for each student, with the kinds of task in `plan`, on a chain or `only` one sector.

    All have one worked case, so that no sheet solves another's exercise. Each sheet prefers what
    the earlier ones used least, and does not depend on the later ones.
    """
    dice = Random(seed)
    wanted = sum(kind in tasks.ON_A_TABLEAU for kind in plan)
    sectors = [only] if only else list(chain.sectors)
    if not only and _size(sectors) > wanted + 1:
        del sectors[0]  # a single row has nothing to slide
    worked = _worked(chain, sectors, wanted, dice)
    used: Counter[Subject] = Counter()
    seen: set[frozenset[Exercise]] = set()
    sheets = []
    for _ in range(students):
        for attempt in range(_TRIES):
            extensions = _extensions(sectors, wanted, worked, used, dice)
            if attempt > _TRIES // 2:  # few tableaux: give up their order, to tell sheets apart
                dice.shuffle(extensions)
            exercises = _exercises(chain, plan, extensions, used, dice)
            if frozenset(exercises) not in seen:
                break
        seen.add(frozenset(exercises))
        used.update(one.subject for one in exercises)
        sheets.append(Worksheet(chain, worked, exercises))
    return sheets


def _size(sectors: Sequence[Sector]) -> int:
    return sum(sector.multiplicity for sector in sectors)


def _drawn(sectors: Sequence[Sector], dice: Random) -> ExtendedTableau:
    sector = dice.choice(sectors)
    return sector.tableaux()[dice.randrange(sector.multiplicity)].extend(sector.chain.n)


def _worked(chain: Chain, sectors: Sequence[Sector], wanted: int, dice: Random) -> ExtendedTableau:
    """An easy tableau that the exercises can spare, of the same chain if there is one."""
    can_spare = _size(sectors) > wanted
    free = [s for s in list(chain.sectors)[1:] if can_spare or s not in sectors]
    draws = [_drawn(free or [tasks.spare_sector(chain)], dice) for _ in range(4 * _CHOICE)]
    return min(draws, key=lambda e: (bool(e.ambiguous_labels), _by_dots(e)))


def _extensions(
    sectors: Sequence[Sector],
    wanted: int,
    worked: ExtendedTableau,
    used: Counter[Subject],
    dice: Random,
) -> list[ExtendedTableau]:
    """Different tableaux, from easy to hard. If a label can be ambiguous, one is in the last."""

    def rank(e: ExtendedTableau) -> tuple[int, tuple[bool, int]]:
        return used[e], _by_dots(e)

    pool = dict.fromkeys(_drawn(sectors, dice) for _ in range(_CHOICE * wanted))
    while len(pool.keys() - {worked}) < wanted:
        pool[_drawn(sectors, dice)] = None
    ranked = sorted(pool, key=rank)
    chain = sectors[0].chain
    if chain.sigma > 1 and chain.max_rows > 2:
        draws = dict.fromkeys(_drawn(sectors, dice) for _ in range(_SEARCH))
        ambiguous = [e for e in draws if e.ambiguous_labels and e != worked]
        if not ambiguous and len(sectors) > 1:
            ambiguous = [_ambiguous(chain)]
        if ambiguous:
            easy = dice.choice(sorted(ambiguous, key=rank)[:_CHOICE])
            ranked = [easy, *(e for e in ranked if e != easy)]
    chosen = [e for e in ranked if e != worked][:wanted]
    return sorted(chosen, key=lambda e: (bool(e.ambiguous_labels), e.dots))


def _exercises(
    chain: Chain,
    plan: Sequence[str],
    extensions: Sequence[ExtendedTableau],
    used: Counter[Subject],
    dice: Random,
) -> tuple[Exercise, ...]:
    """Give each task of the plan its subject."""
    tableaux = iter(extensions)
    found: list[Exercise] = []
    for kind in plan:
        if kind in tasks.ON_A_TABLEAU:
            found.append(_exercise(kind, next(tableaux), dice))
        else:
            free = [s for s in tasks.subjects(kind, chain) if Exercise(kind, s) not in found]
            on_sheet = {one.subject for one in found}
            fresh = [s for s in free if s not in on_sheet] or free
            fresh.sort(key=lambda s: (used[s], dice.random()))
            found.append(Exercise(kind, dice.choice(fresh[:_CHOICE])))
    return tuple(found)


def _by_dots(e: ExtendedTableau) -> tuple[bool, int]:
    """A sort key: few dots come first. No dots come last, because they leave nothing to number."""
    return e.dots == 0, e.dots


def _exercise(kind: str, e: ExtendedTableau, dice: Random) -> Exercise:
    if kind != "mistake":
        return Exercise(kind, e)
    wrong = [e.lowest_first(k) for k in e.ambiguous_labels]
    if not wrong:  # break one column in two instead
        for place, column in enumerate(e.columns):
            left, right = e.columns[:place], e.columns[place + 1 :]
            for cut in range(1, len(column)):
                wrong.append(replace(e, columns=(*left, column[:cut], column[cut:], *right)))
    return Exercise(kind, e, dice.choice(wrong)) if wrong else Exercise("extend", e)


def _ambiguous(chain: Chain) -> ExtendedTableau:
    """The paper's 112/23/3, grown to any chain with three rows and σ > 1."""
    sigma = chain.sigma
    rest = [label for label in range(4, chain.N + 1) for _ in range(sigma)]
    first = [1] * sigma + [2] + [3] * (sigma - 2) + rest
    return Tableau([first, [2] * (sigma - 1) + [3], [3]]).extend(chain.n)
