"""Exact diagonalisation of a Hamiltonian in the basis of tableaux, one sector at a time.

The steps are: estimate the cost, prepare each sector's `Eigenproblem`, solve it, and sort the
results. A sector is solved densely in blocks of momentum, or by the Lanczos method if only a few
levels of a large one are wanted. `limits/solving.py` makes that choice, and calls it a `Plan`.

This module needs numpy, so it is imported on first use.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from math import inf
from typing import TYPE_CHECKING, Any

from ..limits import solving as limits
from ..limits import states as state_limits
from ..limits.bethe import with_routes
from ..limits.budget import Cost
from ..maths.models import Model
from ..maths.rounding import clusters
from ..maths.states import dense, projectors
from ..maths.states.eigenspaces import with_standard_phases
from ..maths.states.lowest import lowest_levels
from ..maths.states.model import Eigenpair, RingHamiltonian
from ..maths.states.ring import Vectors
from ..maths.states.sums import WordSum
from ..solvers.eigenproblem import Eigenproblem, checked, eigenproblem
from ..solvers.threads import blas_threads, in_threads
from .energies import Energies, Multiplet
from .multiplets import Solution, multiplets_of
from .operator import as_sum

if TYPE_CHECKING:
    from .sector import Sector

Tick = Callable[[], object]  # advances the progress bar by one step
_LEAST_FOR_THREADS = 4000  # tableaux; a smaller sector's blocks are built faster on one core


def energies(
    sectors: Sequence[Sector],
    H: Any,
    model: Model,
    m: int | None,
    lowest: int | None,
) -> Energies:
    """All multiplets of some sectors of one chain, or the lowest.

    H is the user's operator, if the model is one.
    """
    chain = sectors[0].chain
    shapes = [sector.shape for sector in sectors]

    def estimate(passes: limits.Passes, has_momenta: bool) -> tuple[Cost, list[limits.Plan]]:
        cost, plans = limits.solving(shapes, chain._site, passes, has_momenta, m, lowest)
        return with_routes(cost, model), plans

    # Refuse before any operator is built. A user's H is at first taken to be a plain ring.
    passes = limits.Passes.of_couplings(chain.N, model.couplings)
    cost, _ = estimate(passes, has_momenta=True)
    cost.require()
    if model.is_operator:
        operators = [_users_operator(sector, H) for sector in sectors]
        passes = limits.Passes.of_words(chain.N, operators[-1].terms)
        cost, _ = estimate(passes, has_momenta=True)
        cost.require()
    else:
        operators = [as_sum(sector, sector._operator(model.terms)) for sector in sectors]

    with blas_threads(several=False):
        problems = [eigenproblem(operator) for operator in operators]
        if model.is_operator:
            problems = checked(problems, m)

    cost, plans = estimate(passes, problems[0].model.has_momenta)
    ticks = sum(plan.ticks for plan in plans)
    with working(cost, ticks, threads=any(plan.threads for plan in plans)) as tick:
        multiplets = _solve_sectors(sectors, problems, plans, tick, m, lowest)
    return Energies(chain, model.J, tuple(multiplets[:lowest]))


def _users_operator(sector: Sector, H: Any) -> WordSum:
    """H may be an operator, a matrix, or a function that makes one from a sector."""
    is_function = callable(H) and not hasattr(H, "shape")
    return as_sum(sector, H(sector) if is_function else H)


def _solve_sectors(
    sectors: Sequence[Sector],
    problems: Sequence[Eigenproblem],
    plans: Sequence[limits.Plan],
    tick: Tick,
    m: int | None,
    lowest: int | None,
) -> list[Multiplet]:
    """Solve each sector, starting from the last.

    The last shapes are the most even ones, which usually hold the lowest levels. Once enough levels
    are known, the highest of them is a ceiling above which the other sectors need not be searched.
    """
    origin = problems[0].shift
    tolerance = max(problem.tolerance for problem in problems)
    found: list[Solution] = []
    for sector, problem, plan in reversed(list(zip(sectors, problems, plans, strict=True))):
        shift = problem.shift - origin
        ceiling = inf
        if lowest and len(found) >= lowest:
            highest_wanted = found[lowest - 1].energy + 100 * tolerance  # keeps its equals in sight
            ceiling = (highest_wanted - shift) / problem.scale
        for pair in eigenpairs(sector, problem.model, plan, tick, m, lowest, ceiling):
            found.append(Solution(shift + problem.scale * pair.energy, pair, problem))
        found.sort(key=lambda solution: solution.energy)
    return multiplets_of(sectors[0].chain, found, origin, tolerance)


def with_parity(
    sectors: Sequence[Sector],
    H: Any,
    model: Model,
    m: int | None,
    lowest: int | None,
    parity: int,
) -> Energies:
    """Like `energies`, for the multiplets of one parity. They lie at m = 0 and m = N/2."""
    chain = sectors[0].chain
    momenta = sorted({0, chain.N // 2}) if m is None else [m]
    found: list[Multiplet] = []
    for momentum in momenta:
        if projectors.is_own_mirror(momentum, chain.N):
            found += _of_parity(sectors, H, model, momentum, lowest, parity)

    values = [x.energy for x in found]
    spread = max(values, default=0) - min(values, default=0)
    ordered: list[Multiplet] = []
    for level in clusters(found, lambda x: x.energy, 1e-10 * spread):
        ordered += sorted(level, key=lambda x: (x.m, x.shape))
    return Energies(chain, model.J, tuple(ordered[:lowest]))


def _of_parity(
    sectors: Sequence[Sector],
    H: Any,
    model: Model,
    m: int,
    lowest: int | None,
    parity: int,
) -> list[Multiplet]:
    """Ask for ever more levels at m, until enough of them have the parity."""
    asked = None if lowest is None else 2 * lowest + 1
    while True:
        found = energies(sectors, H, model, m, asked)
        if any(x.parity is None for x in found):
            raise ValueError(
                "H does not commute with the reflection, so its levels have no parity. "
                "Leave out parity=."
            )
        matching = [x for x in found if x.parity == parity]
        if asked is None or len(found) < asked or len(matching) >= (lowest or 0):
            return matching
        asked *= 2


def eigenpairs(
    sector: Sector,
    model: RingHamiltonian,
    plan: limits.Plan,
    tick: Tick,
    m: int | None,
    lowest: int | None,
    ceiling: float = inf,
) -> list[Eigenpair]:
    """Solve one sector, in no order. Levels past the `lowest` or the `ceiling` may be missing."""

    def apply_and_tick(x: Vectors) -> Vectors:
        tick()
        return model.H(x)

    if lowest and plan.iterates:
        return lowest_levels(model._replace(H=apply_and_tick), m, lowest, ceiling)
    if not model.has_momenta:
        return dense.whole(model)
    found = []
    for block in blocks(sector, model, m, tick):
        found += block.eigenpairs()
    return found


def blocks(sector: Sector, model: RingHamiltonian, m: int | None, tick: Tick) -> list[dense.Block]:
    """Diagonalise the dense blocks of each momentum of a sector, or those of one momentum."""
    sizes = dict(enumerate(sector.tally("characters")))
    if m is not None:
        sizes = {m: sizes[m]}
    each = in_threads if model.ring.size > _LEAST_FOR_THREADS else map
    if model.R is None:
        return dense.blocks(model, sizes, None, tick, each)
    split = {m: counts for m, counts in sector.parities().items() if m in sizes}
    even = sizes | {m: count for m, (count, _) in split.items()}
    odd = {m: count for m, (_, count) in split.items()}
    return dense.blocks(model, even, 1, tick, each) + dense.blocks(model, odd, -1, tick, each)


@contextmanager
def working(cost: Cost, ticks: int, threads: bool) -> Iterator[Tick]:
    """Run work of a known cost, and give it a function that advances its progress bar.

    BLAS is held to one thread unless `threads` is set, because more only slow small matrices down.
    """
    with cost.running() as track, blas_threads(several=threads):
        steps = iter(track(range(ticks)))

        def tick() -> None:
            next(steps, None)  # the number of ticks is only an estimate, so they may run out

        yield tick


def momentum_basis(sector: Sector, m: int) -> Vectors:
    """Orthonormal columns that span the states of one momentum."""
    C = as_sum(sector, sector.translation())
    ring = C.ring
    count = sector.tally("characters")[m]
    with state_limits.basis(sector.shape, sector.chain._site, count).running():
        basis = projectors.momentum_basis(ring, C.apply, m, count)
        return with_standard_phases(basis[ring.place_of])
