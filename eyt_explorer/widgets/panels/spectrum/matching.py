"""Matching the levels and neutron lines of the integrable ring with their tableaux.

A diagonalisation gives no tableaux. But each level of the integrable ring is a Bethe state, which
can be found by its shape, its m and its energy. Every function gives None where that would take too
long.
"""

from functools import lru_cache

from ....core.chain import Chain
from ....core.energies import Energies, Multiplet
from ....core.sector import Sector
from ....core.structure import Line, StructureFactor
from ....core.tableau import Tableau
from ....limits.budget import TooLargeError

_SAME = 1e-8  # two methods agree on an energy at least as well

_bethe_states = lru_cache(maxsize=8)(Sector.bethe_states)


def is_same_level(one: Multiplet, other: Multiplet) -> bool:
    """Whether two multiplets lie at one point of one sector."""
    return (one.shape, one.m) == (other.shape, other.m) and abs(one.energy - other.energy) < _SAME


def level_of(t: Tableau, n: int) -> Multiplet | None:
    """A tableau's Bethe state."""
    try:
        return t.bethe_state(n)
    except TooLargeError:
        return None


def tableau_of_level(level: Multiplet) -> Tableau | None:
    """The tableau that names a level."""
    if level.tableau is not None:
        return level.tableau
    return next((x.tableau for x in _named(level.sector) if is_same_level(x, level)), None)


def tableau_of_line(line: Line, chain: Chain) -> Tableau | None:
    """The tableau of the level that a line leads to."""
    if line.tableau is not None:
        return line.tableau
    ground = _ground_state(chain)
    if ground is None:
        return None
    states = _named(chain.sector("adjoint"))
    return next((x.tableau for x in states if _leads_to(line, ground, x)), None)


def line_of_level(level: Multiplet, found: StructureFactor) -> int | None:
    """The place of the line that leads to a level, if any does."""
    ground = _ground_state(found.chain)
    if ground is None or level.sector != found.chain.sector("adjoint"):
        return None
    return next((i for i, line in enumerate(found) if _leads_to(line, ground, level)), None)


def _leads_to(line: Line, ground: Multiplet, level: Multiplet) -> bool:
    transfer = ((level.m or 0) - (ground.m or 0)) % level.sector.chain.N
    return transfer == line.m and abs(ground.energy + line.omega - level.energy) < _SAME


def _ground_state(chain: Chain) -> Multiplet | None:
    """The singlet with no dots, whose columns count up from 1. Not every chain has one."""
    if chain.N % chain.n:
        return None
    rows = [
        sorted(list(range(row, chain.N + 1, chain.n)) * chain.sigma)
        for row in range(1, chain.n + 1)
    ]
    return level_of(Tableau(rows), chain.n)


def _named(sector: Sector) -> Energies | list[Multiplet]:
    """As many of a sector's Bethe states as can be had quickly: all, or those with few dots."""
    fewest_dots = sector.chain.n * sector.shape[0] - sum(sector.shape)
    for most in (None, max(2, fewest_dots)):
        try:
            return _bethe_states(sector, most)
        except TooLargeError:
            continue
    return []
