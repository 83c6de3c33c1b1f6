"""Choosing the exercises of a worksheet."""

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
    """A tableau to "extend", to count the "links" of, or whose `wrong` picture has a "mistake"."""

    kind: str
    extension: ExtendedTableau
    wrong: ExtendedTableau | None = None


class Worksheet(NamedTuple):
    """A worked case, and the exercises. A sector among them is to be listed and tallied."""

    chain: Chain
    seed: str
    worked: ExtendedTableau
    exercises: Sequence[Exercise | Sector]


def worksheet(chain: Chain, count: int, seed: str, only: Sector | None = None) -> Worksheet:
    """Exercises on different tableaux of a chain or a sector, from easy to hard, fixed by a seed.

    If the order of equal labels can matter in the chain, it does in the last of those tableaux.
    """
    dice, sectors = Random(seed), [only] if only else list(chain.sectors)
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
    # A tableau with no dots leaves nothing to number, so it is taken last.
    ranked = sorted(pool, key=lambda e: (not e.dots, e.dots))
    if chain.sigma > 1 and chain.max_rows > 2:
        found = [e for e in (drawn() for _ in range(_SEARCH)) if e.ambiguous_labels]
        if found := found or [_ambiguous(chain)] * (not only):
            ranked = list(dict.fromkeys([min(found, key=lambda e: e.dots), *ranked]))
    chosen = sorted(ranked[:wanted], key=lambda e: (bool(e.ambiguous_labels), e.dots))
    kinds = islice(cycle(("extend", "links", "extend", "mistake")), len(chosen))
    exercises = [_exercise(kind, e, dice) for kind, e in zip(kinds, chosen, strict=True)]
    worked = min(ranked[wanted:], key=lambda e: (not e.dots, e.dots), default=_short(chain))
    shown = {e.tableau.shape for e in (worked, *chosen)}
    listed = [_to_list(chain, shown)] if has_listing else []
    return Worksheet(chain, seed, worked, [*exercises, *listed])


def _exercise(kind: str, e: ExtendedTableau, dice: Random) -> Exercise:
    if kind != "mistake":
        return Exercise(kind, e)
    wrong = [e.lowest_first(k) for k in e.ambiguous_labels] or [
        replace(e, columns=(*e.columns[:c], column[:cut], column[cut:], *e.columns[c + 1 :]))
        for c, column in enumerate(e.columns)
        for cut in range(1, len(column))
    ]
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
