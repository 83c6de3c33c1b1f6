"""Finding energies. This module needs scipy, so it is imported on first use."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from math import inf
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from ..limits import solving as limits
from ..limits import states as state_limits
from ..limits.budget import Cost
from ..maths.states import levels
from ..maths.states.levels import SAME, Level, Model
from ..maths.states.ring import Vectors
from ..wording.names import shape_text
from .energies import Energies, Multiplet
from .operator import Operator, action_of, as_operator, bound_of, ring_of, terms_of

if TYPE_CHECKING:
    from .sector import Sector

Tick = Callable[[], object]


class _Found(NamedTuple):
    level: Level
    sector: Sector
    model: Model


def energies(
    sectors: Sequence[Sector],
    H: Any,
    J: tuple[float, ...] | None,
    m: int | None,
    lowest: int | None,
) -> Energies:
    """The lowest multiplets of some sectors of one chain, or all: for couplings J, or else H."""
    chain, shapes = sectors[0].chain, [sector.shape for sector in sectors]
    estimate = partial(limits.solving, shapes, chain.site, m=m, lowest=lowest)
    passes = limits.Passes.of_couplings(chain.N, (1,) if J is None else J)
    estimate(passes, True)[0].require()
    operators = [s.hamiltonian(J) if J is not None else _users(s, H) for s in sectors]
    bound = max(map(bound_of, operators)) or 1
    if J is None:
        passes = limits.Passes.of_words(chain.N, terms_of(operators[-1]))
        estimate(passes, True)[0].require()
    with threadpool_limits(1, "blas"):
        models = [
            model_of(operator, operator.sector.translation(), bound) for operator in operators
        ]
        models = models if J is not None else _checked(sectors, models, m)
    cost, plans = estimate(passes, models[0].has_momenta)
    found: list[_Found] = []
    with working(cost, sum(p.ticks for p in plans), any(p.threads for p in plans)) as tick:
        # The most even shapes are usually lowest, and a later sector stops once it is above them.
        for sector, model, plan in reversed(list(zip(sectors, models, plans, strict=True))):
            ceiling = found[-1].level.energy + 100 * SAME if len(found) == lowest else inf
            new = solved(sector, model, plan, tick, m, lowest, ceiling)
            found = _ordered([*found, *(_Found(x, sector, model) for x in new)])[:lowest]
    multiplets = (
        Multiplet(level.energy * bound, level.m, sector.shape, partial(_vector, model, level))
        for level, sector, model in found
    )
    return Energies(chain, J, tuple(multiplets))


def solved(
    sector: Sector,
    model: Model,
    plan: limits.Plan,
    tick: Tick,
    m: int | None,
    lowest: int | None,
    ceiling: float = inf,
) -> list[Level]:
    """A sector's levels, in no order. Those past the `lowest` or the ceiling may be missing."""
    if lowest and plan.iterates:
        ticking = model._replace(H=lambda x: (tick(), model.H(x))[1])
        return levels.iterative(ticking, m, lowest, ceiling)
    if not model.has_momenta:
        return levels.whole(model)
    return [x for block in blocks(sector, model, m, tick) for x in block.levels(model)]


@contextmanager
def working(cost: Cost, ticks: int, threads: bool) -> Iterator[Tick]:
    """A block for the work, with a function that advances its bar.

    The threads of BLAS only slow small matrices down.
    """
    with cost.running() as track, threadpool_limits(None if threads else 1, "blas"):
        yield partial(next, iter(track(range(ticks))), None)


def model_of(H: Operator, C: Operator, bound: float) -> Model:
    """H in units of `bound`, with the translation."""
    scaled = H / bound
    return Model(
        ring_of(H.sector),
        lambda x: action_of(scaled)(x),
        lambda x: action_of(C)(x),
        H.dtype.kind == "f",
    )


def blocks(sector: Sector, model: Model, m: int | None, tick: Tick) -> list[levels.Block]:
    """The dense block of each momentum of a sector, or of one."""
    counts = {k: count for k, count in enumerate(sector.tally("characters")) if m in (None, k)}
    return levels.blocks(model, counts, tick, in_threads if model.ring.size > 4000 else map)


def in_threads(work: Callable[[int], None], items: range) -> Iterator[None]:
    """Like `map`. Products of small or sparse matrices use several cores only in this way."""
    work(items[0])  # by itself, since the first application of an operator fuses it
    yield
    with threadpool_limits(1, "blas"), ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        yield from pool.map(work, items[1:])


def momentum_basis(sector: Sector, m: int) -> Vectors:
    """Orthonormal columns of one momentum."""
    ring, count = ring_of(sector), sector.tally("characters")[m]
    with state_limits.basis(sector.shape, sector.chain.site, count).running():
        basis = levels.momentum_basis(ring, action_of(sector.translation()), m, count)
        return levels.in_tableaux(ring, basis)


def _users(sector: Sector, H: Any) -> Operator:
    is_function = callable(H) and not hasattr(H, "shape")
    return as_operator(sector, H(sector) if is_function else H)


def _checked(sectors: Sequence[Sector], models: Sequence[Model], m: int | None) -> list[Model]:
    """Try each H on random vectors. Unless all commute with the translation, none has an m."""
    broken: list[str] = []
    for sector, (ring, H, C, *_) in zip(sectors, models, strict=True):
        x, y = np.random.default_rng(0).standard_normal((2, ring.size)) / ring.size**0.5
        Hx = H(x)
        if not abs(np.vdot(y, Hx) - np.vdot(H(y), x)) < 1e-13:
            raise ValueError(
                f"H is not Hermitian, or not finite, on {shape_text(sector.shape)}, so it has no "
                "energies. (H + H.H)/2 is its Hermitian part."
            )
        if not broken and np.linalg.norm(H(C(x)) - C(Hx)) > 1e-13:
            broken.append(shape_text(sector.shape))
    if broken and m is not None:
        raise ValueError(
            f"H does not commute with the translation on {broken[0]}, so its levels have no "
            "momentum. Leave out m=."
        )
    return [model._replace(has_momenta=not broken) for model in models]


def _ordered(found: Iterable[_Found]) -> list[_Found]:
    """By energy, m and shape. What differs by rounding alone, from 0 too, is made equal."""
    energy, levelled = -inf, []
    for level, sector, model in sorted(found, key=lambda one: one.level.energy):
        if level.energy - energy > SAME:
            energy = level.energy if abs(level.energy) > SAME / 100 else 0
        levelled.append(_Found(level._replace(energy=energy), sector, model))
    return sorted(levelled, key=lambda one: (one.level.energy, one.level.m or 0, one.sector.shape))


def _vector(model: Model, level: Level) -> Vectors:
    return levels.in_tableaux(model.ring, level.vector()[:, None])[:, 0]
