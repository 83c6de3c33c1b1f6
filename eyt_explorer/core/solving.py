"""Finding energies. This module needs numpy, so it is imported on first use."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property, partial
from math import inf
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..limits import solving as limits
from ..limits import states as state_limits
from ..limits.budget import Cost
from ..maths.rounding import clusters, without_noise
from ..maths.states import eigenspaces, levels
from ..maths.states.levels import Eigenpair, RingHamiltonian
from ..maths.states.ring import Vectors
from .eigenproblem import Eigenproblem, checked, eigenproblem
from .energies import Energies, Multiplet
from .operator import Operator, action_of, as_operator, ring_of, terms_of
from .threads import blas_threads, in_threads

if TYPE_CHECKING:
    from .sector import Sector

Tick = Callable[[], object]


class _Found(NamedTuple):
    """An eigenstate, with its energy measured from the shift of the first sector."""

    energy: float
    level: Eigenpair
    problem: Eigenproblem


class _Eigenspace:
    """The states of one sector that share an energy and an m. Even ones come before odd ones."""

    def __init__(self, problem: Eigenproblem, found: Sequence[Eigenpair]) -> None:
        self._problem, self._levels = problem, found

    def vector(self, index: int) -> Vectors:
        """One of the states, in the order of the tableaux."""
        column = self._states[index][1] if len(self._levels) > 1 else self._levels[0].vector()
        return levels.in_tableaux(self._problem.model.ring, column[:, None])[:, 0]

    def parity(self, index: int) -> int | None:
        """Its parity, if it has one."""
        return self._states[index][0] if self._has_parity() else None

    def _has_parity(self) -> bool:
        m, N = self._levels[0].m, self._problem.model.ring.N
        return m is not None and 2 * m % N == 0 and self._problem.reflection is not None

    @cached_property
    def _states(self) -> list[tuple[int | None, Vectors]]:
        columns = np.array([level.vector() for level in self._levels]).T
        parts: dict[Any, Vectors] = {None: columns}
        if self._has_parity() and self._problem.reflection:
            parts = eigenspaces.by_parity(columns, self._problem.reflection)
        return [
            (parity, column)
            for parity, part in parts.items()
            for column in eigenspaces.standard_basis(part).T
        ]


def energies(
    sectors: Sequence[Sector],
    H: Any,
    J: tuple[float, ...] | None,
    m: int | None,
    lowest: int | None,
) -> Energies:
    """The lowest multiplets of some sectors of one chain, or all: for couplings J, or else H."""
    chain, shapes = sectors[0].chain, [sector.shape for sector in sectors]
    estimate = partial(limits.solving, shapes, chain._site, m=m, lowest=lowest)
    passes = limits.Passes.of_couplings(chain.N, (1,) if J is None else J)
    estimate(passes, True)[0].require()
    operators = [s.hamiltonian(J) if J is not None else _users(s, H) for s in sectors]
    if J is None:
        passes = limits.Passes.of_words(chain.N, terms_of(operators[-1]))
        estimate(passes, True)[0].require()
    with blas_threads(several=False):
        problems = [eigenproblem(operator, operator.sector.translation()) for operator in operators]
        if J is None:
            problems = checked(problems, m)
    cost, plans = estimate(passes, problems[0].model.has_momenta)
    origin, tolerance = problems[0].shift, max(problem.tolerance for problem in problems)
    found: list[_Found] = []
    with working(cost, sum(p.ticks for p in plans), any(p.threads for p in plans)) as tick:
        # The most even shapes are usually lowest, and a later sector stops once it is above them.
        for problem, plan in reversed(list(zip(problems, plans, strict=True))):
            shift, ceiling = problem.shift - origin, inf
            if lowest and len(found) >= lowest:
                ceiling = (found[lowest - 1].energy + 100 * tolerance - shift) / problem.scale
            for level in solved(problem.sector, problem.model, plan, tick, m, lowest, ceiling):
                found.append(_Found(shift + problem.scale * level.energy, level, problem))
            found.sort(key=lambda one: one.energy)
    return Energies(chain, J, tuple(_multiplets(found, origin, tolerance, lowest)))


def with_parity(
    sectors: Sequence[Sector],
    H: Any,
    J: tuple[float, ...] | None,
    m: int | None,
    lowest: int | None,
    parity: int,
) -> Energies:
    """The same, for the multiplets of one parity. They lie at m = 0 and m = N/2."""
    N, found = sectors[0].chain.N, []
    for momentum in sorted({0, N // 2} if m is None else {m}):
        if 2 * momentum % N == 0:
            found += _of_parity(sectors, H, J, momentum, lowest, parity)
    spread = max((x.energy for x in found), default=0) - min((x.energy for x in found), default=0)
    groups = clusters(found, lambda x: x.energy, 1e-10 * spread)
    ordered = [x for group in groups for x in sorted(group, key=lambda x: (x.m, x.shape))]
    return Energies(sectors[0].chain, J, tuple(ordered[:lowest]))


def _of_parity(
    sectors: Sequence[Sector],
    H: Any,
    J: tuple[float, ...] | None,
    m: int,
    lowest: int | None,
    parity: int,
) -> list[Multiplet]:
    """Ask for ever more levels at m, until enough of them have the parity."""
    asked = None if lowest is None else 2 * lowest + 1
    while True:
        found = energies(sectors, H, J, m, asked)
        if any(x.parity is None for x in found):
            raise ValueError(
                "H does not commute with the reflection, so its levels have no parity. "
                "Leave out parity=."
            )
        matching = [x for x in found if x.parity == parity]
        if asked is None or len(found) < asked or len(matching) >= (lowest or 0):
            return matching
        asked *= 2


def _multiplets(
    found: Sequence[_Found], origin: float, tolerance: float, lowest: int | None
) -> list[Multiplet]:
    """By energy, m, shape and parity. Energies that differ by rounding alone are made equal."""
    multiplets: list[Multiplet] = []
    for group in clusters(found, lambda one: one.energy, tolerance):
        energy = origin + without_noise(group[0].energy, max(x.problem.scale for x in group))
        alike = defaultdict(list)
        for one in group:
            alike[one.level.m or 0, one.problem.sector.shape].append(one)
        for _, members in sorted(alike.items()):
            sector, m = members[0].problem.sector, members[0].level.m
            space = _Eigenspace(members[0].problem, [one.level for one in members])
            for index in range(len(members)):
                vector, parity = partial(space.vector, index), partial(space.parity, index)
                multiplets.append(Multiplet(energy, m, sector.shape, vector, parity, sector.chain))
    return multiplets[:lowest]


def solved(
    sector: Sector,
    model: RingHamiltonian,
    plan: limits.Plan,
    tick: Tick,
    m: int | None,
    lowest: int | None,
    ceiling: float = inf,
) -> list[Eigenpair]:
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
    with cost.running() as track, blas_threads(several=threads):
        yield partial(next, iter(track(range(ticks))), None)


def blocks(sector: Sector, model: RingHamiltonian, m: int | None, tick: Tick) -> list[levels.Block]:
    """The dense block of each momentum of a sector, or of one."""
    counts = {k: count for k, count in enumerate(sector.tally("characters")) if m in (None, k)}
    return levels.blocks(model, counts, tick, in_threads if model.ring.size > 4000 else map)


def momentum_basis(sector: Sector, m: int) -> Vectors:
    """Orthonormal columns of one momentum."""
    ring, count = ring_of(sector), sector.tally("characters")[m]
    with state_limits.basis(sector.shape, sector.chain._site, count).running():
        basis = levels.momentum_basis(ring, action_of(sector.translation()), m, count)
        return levels.in_tableaux(ring, basis)


def _users(sector: Sector, H: Any) -> Operator:
    is_function = callable(H) and not hasattr(H, "shape")
    return as_operator(sector, H(sector) if is_function else H)
