"""The dynamical structure factor S(q, ω) of a ring, by exact diagonalisation.

A neutron takes the lowest singlet to the adjoint sector, which for spins holds the triplets. In the
basis of tableaux it moves one box; see `maths/states/neutrons.py`. The part of the moved vector at
each momentum is then expanded in the adjoint's eigenstates. Small rings use all of them, from dense
blocks. Large rings use the Lanczos method, which gives the strong low lines and the sums exactly.

Until the lines are made, each sector's energies are in the units of its own `Eigenproblem`. For a
user's H, the two sectors can differ in their shift and in their scale.

This module needs numpy, so it is imported on first use.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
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
from ..maths.states import folding, neutrons
from ..maths.states.dense import Block
from ..maths.states.model import Eigenpair, RingHamiltonian
from ..maths.states.neutrons import Peak
from ..maths.states.projectors import is_own_mirror, phases, translation_sums
from ..maths.states.ring import Vectors
from ..maths.states.sums import WordSum
from ..wording.names import labels_text, shape_text
from ..wording.numerals import energy_text
from .eigenproblem import Eigenproblem, eigenproblem
from .eigensolvers import blocks, iteration
from .eigensolvers.choice import planned
from .eigensolvers.interface import Task, Tick, Wanted, working
from .graphs import graph_of
from .solving import eigenstates, problem_of
from .symmetries import checked
from .threads import blas_threads, in_threads

LANCZOS_STEPS = 100  # for each momentum
PATIENT = 10 * SECOND  # dense blocks give exact lines, so they are preferred up to this time
_CLEARLY = 10  # a level that is lower by so many tolerances is not merely rounded differently

OperatorOn = Callable[[Vector], WordSum]  # a user's H on the sector of each shape


class Scattering(NamedTuple):
    """The lines as (m, ω, weight), and the Lanczos steps, which are None if every line is exact."""

    lines: list[tuple[int, float, float]]
    lanczos_steps: int | None
    doubt: str  # why the lowest singlet may not be the ground state


def estimate(
    model: Model,
    singlet: Vector,
    ground_states: int,
    passes: Passes | None = None,
    is_real: bool = True,
) -> tuple[Cost, int | None]:
    """The cost of a structure factor, and its Lanczos steps, or None if dense blocks are used.

    Counts the search for the ground states, and their excitations' parts at each momentum. Then
    come either the adjoint sector's blocks, or a run of Lanczos steps for each part.
    The `passes` are by default those of the model's couplings.
    """
    task = _adjoint_task(model, singlet, passes)
    adjoint, size, site, N = task.shape, task.size, model.site, model.N
    ground, _ = planned(model, [singlet], task.passes, Wanted(lowest=2))
    translating = states.applying(adjoint, site, 2 * states.TRANSLATION_PASSES * N, 1)
    parts = Cost(ground_states * translating, 3 * N * size * WORD)
    common = ground.plus(states.ring(adjoint, site, task.passes.gates)).plus(parts)

    exact = common.plus(blocks.cost(task))
    lanczos_steps = ground_states * (N // 2) * LANCZOS_STEPS
    if not is_real:
        lanczos_steps *= 4  # twice the momenta, and complex vectors
    runs = Cost(lanczos_steps * states.applying(adjoint, site, task.passes.passes, 1))
    iterated = common.plus(runs).plus(iteration.cost(task, 1))

    work = f"The structure factor{with_count(size, 'multiplets')}"
    if exact.rank < iterated.rank or (exact.fits and exact.steps < PATIENT):
        return exact.about(work, "Take a smaller N."), None
    return iterated.about(work, "Take a smaller N."), LANCZOS_STEPS


def _adjoint_task(model: Model, singlet: Vector, passes: Passes | None) -> Task:
    adjoint = neutrons.adjoint_of(singlet)
    passes = passes or Passes.of_couplings(model.N, model.couplings)
    return Task(model, adjoint, count_tableaux(adjoint, model.site), passes, Wanted())


def scattered(
    chain: AnyChain, model: Model, singlet: Vector, operator_on: OperatorOn | None = None
) -> Scattering:
    """The lines from the lowest singlet, averaged over its states if it is degenerate.

    Unless a theorem makes it the ground state, the other sectors are searched for a lower level.
    """
    N, is_ground = model.N, model.has_singlet_ground_state
    least_cost, _ = estimate(model, singlet, 1)
    with_bethe_advice(least_cost, model).require()

    initial, final, task = _problems(model, singlet, operator_on)
    ground = _lowest_level(model, initial, task.passes)
    above_shift = initial.scale * ground[0].energy
    floor = initial.shift + above_shift
    final_floor = (initial.shift - final.shift + above_shift) / final.scale
    margin = _CLEARLY * max(initial.tolerance, final.tolerance)
    ceiling = final_floor - margin / final.scale  # no level of the adjoint may lie below it
    is_real = initial.model.is_real and final.model.is_real
    cost, steps = estimate(model, singlet, len(ground), task.passes, is_real)

    transfers = range(N // 2 + 1 if is_real else N)  # a real H makes S(q, ω) even in q
    peaks: dict[int, list[Peak]] = defaultdict(list)
    threads = not steps and blocks.plan(task).threads
    with working(cost, (len(ground) + 2) * len(transfers), threads) as tick:
        dense = []
        if not steps:
            dense = blocks.diagonalised(final.model, None, None, tick)
            _refuse_lower([block.energies[0] for block in dense], ceiling, floor, final)
        elif not is_ground:
            lower = iteration.solve(task, 1, final, lambda: None, ceiling)
            _refuse_lower([pair.energy for pair in lower], ceiling, floor, final)
        for state in ground:
            momenta = [((state.m or 0) + q) % N for q in transfers]
            moved = _moved(state, initial, final)
            for q, found in _peaks(moved, momenta, final.model, dense, steps, tick).items():
                peaks[q] += found

    total_weight = N * model.site.casimir(model.n) / (model.n**2 - 1)
    lines = []
    for m in range(N):
        for energy, share in neutrons.merged(peaks[m if m in transfers else N - m]):
            omega = without_noise(max(0.0, energy - final_floor) * final.scale, final.scale)
            lines.append((m, omega, share * total_weight / len(ground)))
    if is_ground:
        return Scattering(lines, steps, "")
    doubt = _lower_level(chain, model, operator_on, (singlet, task.shape), floor, margin)
    return Scattering(lines, steps, doubt)


def _problems(
    model: Model, singlet: Vector, operator_on: OperatorOn | None
) -> tuple[Eigenproblem, Eigenproblem, Task]:
    """H on the singlets and on the adjoint, and the task of finding all the adjoint's levels."""
    adjoint = neutrons.adjoint_of(singlet)
    if operator_on is None:
        with blas_threads(several=False):
            initial, final = problem_of(model, singlet), problem_of(model, adjoint)
        return initial, final, _adjoint_task(model, singlet, None)

    operators = [operator_on(singlet), operator_on(adjoint)]
    passes = Passes.of_words(model.N, operators[-1].terms)
    least_cost, _ = estimate(model, singlet, 1, passes)
    least_cost.require()
    with blas_threads(several=False):
        initial, final = checked([eigenproblem(operator) for operator in operators], None)
    if not final.model.has_momenta:
        raise ValueError(
            "H does not commute with the translation by one site, so its lines have no momentum. "
            "The structure factor needs a closed ring whose sites all have the same couplings."
        )
    return initial, final, _adjoint_task(model, singlet, passes)


def _lowest_level(model: Model, problem: Eigenproblem, passes: Passes) -> list[Eigenpair]:
    """Every state of the lowest energy. Ask for more levels until one of them lies higher."""
    lowest = 2
    while True:
        cost, (plan,) = planned(model, [problem.ring.shape], passes, Wanted(lowest=lowest))
        with working(cost, plan.ticks, plan.threads) as tick:
            found = plan.solve(problem, tick, inf)
        least = min(pair.energy for pair in found)
        ground = [pair for pair in found if pair.energy < least + problem.tolerance / problem.scale]
        if len(ground) < lowest or plan.is_complete:
            return ground
        lowest *= 3


def _moved(state: Eigenpair, initial: Eigenproblem, final: Eigenproblem) -> Vectors:
    """The vector that the neutron makes of a singlet, in the adjoint sector.

    The neutron may strike any site, so a folded ring need not be unfolded. But both sectors must
    have their sites in the same order.
    """
    vector = state.vector()
    if initial.is_folded != final.is_folded:
        unfolding = WordSum(initial.ring, {folding.unfolding(initial.ring.N): 1})
        reordering = unfolding if initial.is_folded else unfolding.transposed(conjugate=True)
        vector = reordering.apply(vector)
    site = initial.ring.site
    singlet_graph = graph_of(initial.ring.shape, site)
    adjoint_graph = graph_of(final.ring.shape, site)
    by_tableau = vector[initial.model.ring.place_of]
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
        if lanczos_steps and not model.is_real:
            peaks[q] = list(neutrons.by_complex_lanczos(model.H, part, lanczos_steps))
            return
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


def _refuse_lower(
    adjoint_levels: Sequence[float], ceiling: float, floor: float, final: Eigenproblem
) -> None:
    """A level of the adjoint below the lowest singlet would give lines of negative ω.

    The levels and the `ceiling` are in the units of `final`. The `floor` is the singlet's energy.
    """
    least = min(adjoint_levels, default=inf)
    if least < ceiling:
        singlet_energy = energy_text(floor, 6)
        adjoint_energy = energy_text(final.shift + least * final.scale, 6)
        raise ValueError(
            f"The lowest singlet, at E = {singlet_energy}, is no ground state: "
            f"{shape_text(final.ring.shape)} has a level at {adjoint_energy}."
        )


def _lower_level(
    chain: AnyChain,
    model: Model,
    operator_on: OperatorOn | None,
    solved: Sequence[Vector],
    floor: float,
    margin: float,
) -> str:
    """A sentence that names the lowest level of the other sectors, if it is below the `floor`."""
    try:
        others = [shape for shape in chain.shapes if shape not in solved]
        if not others:
            return ""
        lowest = eigenstates(model, others, Wanted(lowest=1), operator_on)[0]
    except TooLargeError:
        return "The ring is too large to check that its lowest singlet is the ground state."
    if lowest.energy > floor - margin:
        return ""
    name = f"{shape_text(lowest.shape)}, {labels_text(irreps.dynkin(lowest.shape, model.n))},"
    return (
        f"The lines start from the lowest singlet, at E = {energy_text(floor, 6)}, which is not "
        f"the ground state: {name} has a level at {energy_text(lowest.energy, 6)}."
    )
