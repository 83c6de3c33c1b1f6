"""The dynamical structure factor S(q, ω) of a ring, by exact diagonalisation.

A neutron takes the lowest singlet to the adjoint sector, which for spins holds the triplets. In the
basis of tableaux it moves one box; see `maths/states/neutrons.py`. The part of the moved vector at
each momentum is then expanded in the adjoint's eigenstates. Small rings use all of them, from dense
blocks. Large rings use the Lanczos method, which gives the strong low lines and the sums exactly.

Energies are in units of `Eigenproblem.scale` until the lines are made.
This module needs numpy, so it is imported on first use.
"""

from collections import defaultdict
from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from ..limits import states
from ..limits.bethe import with_bethe_advice
from ..limits.bounds import AnyChain
from ..limits.budget import Cost, TooLargeError, with_count
from ..limits.counting import count_tableaux
from ..limits.passes import Passes
from ..limits.rates import SECOND, WORD
from ..maths import irreps
from ..maths.models import Model
from ..maths.partitions import Vector
from ..maths.rounding import without_noise
from ..maths.states import neutrons
from ..maths.states.dense import Block
from ..maths.states.model import SAME, Eigenpair, RingHamiltonian
from ..maths.states.neutrons import Peak
from ..maths.states.projectors import is_own_mirror, phases, translation_sums
from ..maths.states.ring import Vectors
from ..wording.names import labels_text, shape_text
from ..wording.numerals import energy_text
from .eigenproblem import Eigenproblem
from .eigensolvers import blocks, iteration
from .eigensolvers.choice import planned
from .eigensolvers.interface import Task, Tick, Wanted, working
from .graphs import graph_of
from .solving import eigenstates, problem_of
from .threads import blas_threads, in_threads

LANCZOS_STEPS = 100  # for each momentum
PATIENT = 10 * SECOND  # dense blocks give exact lines, so they are preferred up to this time
_CLEARLY = 10 * SAME  # a level that is lower by this much is not merely rounded differently


class Scattering(NamedTuple):
    """The lines as (m, ω, weight), and the Lanczos steps, which are None if every line is exact."""

    lines: list[tuple[int, float, float]]
    lanczos_steps: int | None
    doubt: str  # why the lowest singlet may not be the ground state


def estimate(model: Model, singlet: Vector, ground_states: int) -> tuple[Cost, int | None]:
    """The cost of a structure factor, and its Lanczos steps, or None if dense blocks are used.

    Counts the search for the ground states, and their excitations' parts at each momentum. Then
    come either the adjoint sector's blocks, or a run of Lanczos steps for each part.
    """
    task = _adjoint_task(model, singlet)
    adjoint, size, site, N = task.shape, task.size, model.site, model.N
    ground, _ = planned(model, [singlet], task.passes, Wanted(lowest=2))
    translating = states.applying(adjoint, site, 2 * states.TRANSLATION_PASSES * N, 1)
    parts = Cost(ground_states * translating, 3 * N * size * WORD)
    common = ground.plus(states.ring(adjoint, site, task.passes.gates)).plus(parts)

    exact = common.plus(blocks.cost(task))
    lanczos_steps = ground_states * (N // 2) * LANCZOS_STEPS
    runs = Cost(lanczos_steps * states.applying(adjoint, site, task.passes.passes, 1))
    iterated = common.plus(runs).plus(iteration.cost(task, 1))

    work = f"The structure factor{with_count(size, 'multiplets')}"
    if exact.rank < iterated.rank or (exact.fits and exact.steps < PATIENT):
        return exact.about(work, "Take a smaller N."), None
    return iterated.about(work, "Take a smaller N."), LANCZOS_STEPS


def _adjoint_task(model: Model, singlet: Vector) -> Task:
    adjoint = neutrons.adjoint_of(singlet)
    passes = Passes.of_couplings(model.N, model.couplings)
    return Task(model, adjoint, count_tableaux(adjoint, model.site), passes, Wanted())


def scattered(chain: AnyChain, model: Model, singlet: Vector) -> Scattering:
    """The lines from the lowest singlet, averaged over its states if it is degenerate.

    Unless a theorem makes it the ground state, the other sectors are searched for a lower level.
    """
    N, is_ground = model.N, model.has_singlet_ground_state
    least_cost, _ = estimate(model, singlet, 1)
    with_bethe_advice(least_cost, model).require()

    # The vectors are never unfolded. That is allowed, because the neutron may strike any site.
    task = _adjoint_task(model, singlet)
    with blas_threads(several=False):
        initial, final = problem_of(model, singlet), problem_of(model, task.shape)
    ground = _lowest_level(model, initial, task.passes)
    floor = initial.scale * ground[0].energy
    final_floor = floor / final.scale
    cost, steps = estimate(model, singlet, len(ground))

    transfers = range(N // 2 + 1)  # S(q, ω) is even in q
    peaks: dict[int, list[Peak]] = defaultdict(list)
    threads = not steps and blocks.plan(task).threads
    with working(cost, (len(ground) + 2) * len(transfers), threads) as tick:
        dense = []
        if not steps:
            dense = blocks.diagonalised(final.model, None, None, tick)
            _refuse_lower([block.energies[0] for block in dense], final_floor, final)
        elif not is_ground:
            lower = iteration.solve(task, 1, final, lambda: None, final_floor - _CLEARLY)
            _refuse_lower([pair.energy for pair in lower], final_floor, final)
        for state in ground:
            momenta = [((state.m or 0) + q) % N for q in transfers]
            moved = _moved(state, initial, final)
            for q, found in _peaks(moved, momenta, final.model, dense, steps, tick).items():
                peaks[q] += found

    total_weight = N * model.site.casimir(model.n) / (model.n**2 - 1)
    lines = []
    for m in range(N):
        for energy, share in neutrons.merged(peaks[min(m, N - m)]):
            omega = without_noise(max(0.0, energy - final_floor) * final.scale, final.scale)
            lines.append((m, omega, share * total_weight / len(ground)))
    if is_ground:
        return Scattering(lines, steps, "")
    doubt = _lower_level(chain, model, (singlet, task.shape), floor, SAME * final.scale)
    return Scattering(lines, steps, doubt)


def _lowest_level(model: Model, problem: Eigenproblem, passes: Passes) -> list[Eigenpair]:
    """Every state of the lowest energy. Ask for more levels until one of them lies higher."""
    lowest = 2
    while True:
        cost, (plan,) = planned(model, [problem.ring.shape], passes, Wanted(lowest=lowest))
        with working(cost, plan.ticks, plan.threads) as tick:
            found = plan.solve(problem, tick, inf)
        least = min(pair.energy for pair in found)
        ground = [pair for pair in found if pair.energy < least + SAME]
        if len(ground) < lowest or plan.is_complete:
            return ground
        lowest *= 3


def _moved(state: Eigenpair, initial: Eigenproblem, final: Eigenproblem) -> Vectors:
    """The vector that the neutron makes of a singlet, in the adjoint sector."""
    site = initial.ring.site
    singlet_graph = graph_of(initial.ring.shape, site)
    adjoint_graph = graph_of(final.ring.shape, site)
    by_tableau = state.vector()[initial.model.ring.place_of]
    moved = neutrons.moved(by_tableau, singlet_graph, adjoint_graph)
    in_ring_order: Vectors = moved[final.model.ring.tableau_at]
    return in_ring_order


def _peaks(
    x: Vectors,
    momenta: Sequence[int],
    model: RingHamiltonian,
    dense: Sequence[Block],
    lanczos_steps: int | None,
    tick: Tick,
) -> dict[int, list[Peak]]:
    """For each transfer q, the energies and weights of x's part at the momentum `momenta[q]`."""
    N = model.ring.N
    parts = translation_sums(x, phases(momenta, N), model.C)
    peaks: dict[int, list[Peak]] = {}

    def expand(q: int) -> None:
        m, part = momenta[q], parts[q]
        if lanczos_steps:
            peaks[q] = list(neutrons.by_lanczos(model.H, part, is_own_mirror(m, N), lanczos_steps))
            return
        peaks[q] = []
        for block in dense:
            if block.m == m:
                peaks[q] += zip(block.energies, abs(block.overlaps(part)) ** 2, strict=True)

    each = in_threads if lanczos_steps else map
    for _ in each(expand, range(len(momenta))):
        tick()
    return peaks


def _refuse_lower(adjoint_levels: Sequence[float], floor: float, final: Eigenproblem) -> None:
    """A level of the adjoint below the lowest singlet would give lines of negative ω."""
    least = min(adjoint_levels, default=floor)
    if least < floor - _CLEARLY:
        singlet_energy = energy_text(floor * final.scale, 6)
        adjoint_energy = energy_text(least * final.scale, 6)
        raise ValueError(
            f"The lowest singlet, at E = {singlet_energy}, is no ground state: "
            f"{shape_text(final.ring.shape)} has a level at {adjoint_energy}."
        )


def _lower_level(
    chain: AnyChain, model: Model, solved: Sequence[Vector], floor: float, tolerance: float
) -> str:
    """A sentence that names the lowest level of the other sectors, if it is below the `floor`."""
    try:
        others = [shape for shape in chain.shapes if shape not in solved]
        if not others:
            return ""
        lowest = eigenstates(model, others, Wanted(lowest=1))[0]
    except TooLargeError:
        return "The ring is too large to check that its lowest singlet is the ground state."
    if lowest.energy > floor - 10 * tolerance:
        return ""
    name = f"{shape_text(lowest.shape)}, {labels_text(irreps.dynkin(lowest.shape, model.n))},"
    return (
        f"The lines start from the lowest singlet, at E = {energy_text(floor, 6)}, which is not "
        f"the ground state: {name} has a level at {energy_text(lowest.energy, 6)}."
    )
