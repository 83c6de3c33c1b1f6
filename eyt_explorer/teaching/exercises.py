"""Choosing the tableaux of a worksheet."""

from random import Random

from ..core.chain import Chain
from ..core.extended import ExtendedTableau
from ..core.tableau import Tableau
from ..wording.numerals import counted

_SEARCH = 200  # draws in search of a tableau in which the order matters


def exercises(chain: Chain, count: int, seed: str) -> list[ExtendedTableau]:
    """Different tableaux of a chain, extended, from easy to hard. The seed fixes them.

    If the order of equal labels can matter in this chain, it does in the last.
    """
    dice, sectors = Random(seed), list(chain.sectors)
    if (there := sum(sector.multiplicity for sector in sectors)) < count:
        raise ValueError(
            f"{chain!r} has only {counted(there, 'tableau', 'tableaux')}, not {count}."
        )
    if there > count:
        del sectors[0]  # a single row has nothing to slide

    def drawn() -> ExtendedTableau:
        tableaux = dice.choice(sectors).tableaux()
        return tableaux[dice.randrange(tableaux.size)].extend(chain.n)

    chosen = []
    if chain.sigma > 1 and chain.max_rows > 2:
        found = (e for e in (drawn() for _ in range(_SEARCH)) if e.ambiguous_labels)
        chosen.append(next(found, None) or _ambiguous(chain))
    while len(chosen) < count:
        if (e := drawn()) not in chosen:
            chosen.append(e)
    return sorted(chosen, key=lambda e: (bool(e.ambiguous_labels), e.dots, len(e.tableau.rows)))


def _ambiguous(chain: Chain) -> ExtendedTableau:
    """The paper's 112/23/3, grown to any chain with three rows and σ > 1."""
    sigma = chain.sigma
    rest = [label for label in range(4, chain.N + 1) for _ in range(sigma)]
    first = [1] * sigma + [2] + [3] * (sigma - 2) + rest
    return Tableau([first, [2] * (sigma - 1) + [3], [3]]).extend(chain.n)
