"""Choosing the exercises of a worksheet, by seeded random sampling of tableaux.

A *sector* holds a chain's tableaux of one shape. A tableau's *extension* slides its boxes along
their rows until the labels of each column run in sequence. The empty cells are *dots*, and a box
k + 1 beneath a box k is a *link*. Fewer dots make an easier exercise. A label is *ambiguous* if the
order in which its boxes are placed matters.

The same seed must give the same sheet, so the order of the random draws must not change. This file
only chooses the exercises. `render` lays them out.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import cycle, islice
from random import Random
from typing import NamedTuple

from ..core.chain import Chain
from ..core.extended import ExtendedTableau
from ..core.sector import Sector
from ..core.shape import Shape
from ..core.tableau import Tableau
from ..wording.numerals import counted

_SEARCH = 200  # draws in search of a tableau in which the order matters
_CHOICE = 4  # tableaux drawn for each that is set; those with the fewest dots are kept
_SMALL = 6  # tableaux of a sector that is listed by hand


class Exercise(NamedTuple):
    """One exercise on a tableau.

    Its `kind` is "extend" (make the extension), "links" (find m from the links), or "mistake"
    (find what is amiss in the extension `wrong`).
    """

    kind: str
    extension: ExtendedTableau
    wrong: ExtendedTableau | None = None


class Worksheet(NamedTuple):
    """A worked example, and the exercises.

    An exercise that is a `Sector` asks the student to list its tableaux and count them at each m.
    """

    chain: Chain
    seed: str
    worked: ExtendedTableau
    exercises: Sequence[Exercise | Sector]


def worksheet(chain: Chain, count: int, seed: str, only: Sector | None = None) -> Worksheet:
    """Exercises on different tableaux of a chain or a sector, from easy to hard, fixed by a seed.

    If the order of equal labels can matter in the chain, it does in the last of those tableaux.
    """
    dice = Random(seed)
    sectors = [only] if only else list(chain.sectors)
    has_listing = count > 3 and chain.N > 2
    wanted = count - 1 if has_listing else count
    there = sum(sector.multiplicity for sector in sectors)
    if there < wanted:
        raise ValueError(
            f"{only or chain!r} has only {counted(there, 'tableau', 'tableaux')}. "
            f"Give --count {there} or less."
        )
    if there > wanted and not only:
        del sectors[0]  # a single row has nothing to slide

    def drawn() -> ExtendedTableau:
        tableaux = dice.choice(sectors).tableaux()
        return tableaux[dice.randrange(tableaux.size)].extend(chain.n)

    pool = dict.fromkeys(drawn() for _ in range(_CHOICE * (wanted + 1)))
    while len(pool) < wanted:
        pool[drawn()] = None
    ranked = sorted(pool, key=_by_dots)
    if chain.sigma > 1 and chain.max_rows > 2:
        draws = [drawn() for _ in range(_SEARCH)]
        ambiguous = [e for e in draws if e.ambiguous_labels]
        if not ambiguous and not only:
            ambiguous = [_ambiguous(chain)]
        if ambiguous:
            easiest = min(ambiguous, key=lambda e: e.dots)
            ranked = [easiest, *(e for e in ranked if e != easiest)]
    chosen = sorted(ranked[:wanted], key=lambda e: (bool(e.ambiguous_labels), e.dots))
    kinds = islice(cycle(("extend", "links", "extend", "mistake")), len(chosen))
    exercises = [_exercise(kind, e, dice) for kind, e in zip(kinds, chosen, strict=True)]
    worked = min(ranked[wanted:], key=_by_dots, default=_short(chain))
    shown = {e.tableau.shape for e in (worked, *chosen)}
    listed = [_to_list(chain, shown)] if has_listing else []
    return Worksheet(chain, seed, worked, [*exercises, *listed])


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


def _to_list(chain: Chain, shown: Collection[Shape]) -> Sector:
    """A sector with a few tableaux, of this chain or else of a shorter one.

    Its shape is none of those `shown` on the sheet, whose tableaux would be part of the answer.
    """
    shorter = (replace(chain, N=N) for N in range(min(chain.N, _SMALL + 1), 2, -1))
    every = [sector for c in shorter for sector in c.sectors if len(sector.shape) > 1]
    ranked = sorted(every, key=lambda s: (s.shape[1] == 1, -s.chain.N, -s.multiplicity))
    # The sheet of a very short chain may show them all. It cannot also show both of these.
    spare = [replace(chain, N=N).sector((chain.sigma * N - 1, 1)) for N in (4, 5)]
    small = (s for s in [*ranked, *spare] if 1 < s.multiplicity <= _SMALL)
    return next(s for s in small if s.shape not in shown)


def _short(chain: Chain) -> ExtendedTableau:
    """A tableau of another length with one link, for when the exercises take all the others."""
    N = 4 if chain.N == 3 else 3
    return replace(chain, N=N).sector((chain.sigma * N - 1, 1)).tableaux()[0].extend(chain.n)


def _ambiguous(chain: Chain) -> ExtendedTableau:
    """The paper's 112/23/3, grown to any chain with three rows and σ > 1."""
    sigma = chain.sigma
    rest = [label for label in range(4, chain.N + 1) for _ in range(sigma)]
    first = [1] * sigma + [2] + [3] * (sigma - 2) + rest
    return Tableau([first, [2] * (sigma - 1) + [3], [3]]).extend(chain.n)
