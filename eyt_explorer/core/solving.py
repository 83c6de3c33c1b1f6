"""Finding energies. This module needs scipy, so it is imported on first use."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from math import inf
from typing import TYPE_CHECKING

from threadpoolctl import threadpool_limits

from ..limits import states as limits
from ..maths.states import levels
from .energies import Energies, Multiplet
from .operators import ring_of

if TYPE_CHECKING:
    from .sector import Sector


def energies(
    sectors: Sequence[Sector], J: tuple[float, ...], m: int | None, lowest: int | None
) -> Energies:
    """The lowest multiplets of some sectors of one chain, or all."""
    chain = sectors[0].chain
    cost, plan = limits.solving([sector.shape for sector in sectors], chain.sigma, J, m, lowest)
    cost.require()
    bound = chain.N * chain.sigma * (chain.sigma + 1) * sum(map(abs, J)) / 2 or 1
    found: list[Multiplet] = []
    # numpy and scipy each keep their own threads, which on small matrices fight for the cores.
    large = any(
        not iterate and s.multiplicity > 500 * chain.N
        for s, (iterate, _) in zip(sectors, plan, strict=True)
    )
    with cost.running() as track, threadpool_limits(None if large else 1, "blas"):
        tick = partial(next, iter(track(range(sum(ticks for _, ticks in plan)))), None)
        # The most even shapes are usually lowest, and a later sector stops once it is above them.
        for sector, (iterate, _) in reversed(list(zip(sectors, plan, strict=True))):
            ceiling = found[-1].energy if len(found) == lowest else inf
            for energy, k, vector in islice(_levels(sector, J, m, bound, iterate, tick), lowest):
                vector = vector.copy()
                vector.flags.writeable = False
                found.append(Multiplet(energy, k, sector.shape, vector))
                if energy > ceiling + 1e-9 * bound:
                    break
            found = _ordered(found, 1e-11 * bound)[:lowest]
    return Energies(chain, J, tuple(found))


def _levels(
    sector: Sector,
    J: Sequence[float],
    m: int | None,
    bound: float,
    iterate: bool,
    tick: Callable[[], object],
) -> Iterable[levels.Level]:
    if iterate:
        return levels.iterative(ring_of(sector), J, bound, m, tick)
    counts = {k: count for k, count in enumerate(sector.tally("characters")) if m in (None, k)}
    found = levels.dense(ring_of(sector), J, counts, tick)
    return sorted(found, key=lambda level: (round(level[0] / bound, 11), level[1]))


def _ordered(multiplets: Iterable[Multiplet], tolerance: float) -> list[Multiplet]:
    """By energy, m and shape. Energies that differ by rounding alone are made equal."""
    level, found = -inf, []
    for one in sorted(multiplets, key=lambda one: one.energy):
        level = one.energy if one.energy - level > tolerance else level
        found.append(one if one.energy == level else replace(one, energy=level))
    return sorted(found, key=lambda one: (one.energy, one.m, one.shape))
