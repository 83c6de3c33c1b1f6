"""The dynamical structure factor S(q, ω) of a ring, by exact diagonalisation.

A neutron takes the lowest singlet to the adjoint sector, which for spins holds the triplets. In the
basis of tableaux it moves one box; see `maths/states/neutrons.py`. The part of the moved vector at
each momentum is then expanded in the adjoint's eigenstates. Small rings use all of them, from dense
blocks. Large rings use the Lanczos method, which gives the strong low lines and the sums exactly.

Energies are in units of `Eigenproblem.scale` until the lines are made.
This module needs numpy, so it is imported on first use.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..limits import solving as limits
from ..limits.bethe import with_routes
from ..limits.budget import TooLargeError
from ..maths.models import Model
from ..maths.rounding import without_noise
from ..maths.states import neutrons
from ..maths.states.dense import Block
from ..maths.states.lowest import lowest_levels
from ..maths.states.model import SAME, Eigenpair, RingHamiltonian
from ..maths.states.neutrons import Peak
from ..maths.states.projectors import is_own_mirror, phases, translation_sums
from ..maths.states.ring import Vectors
from ..solvers.eigenproblem import Eigenproblem, eigenproblem
from ..solvers.graphs import graph_of
from ..solvers.threads import in_threads
from ..wording.names import labels_text, shape_text
from ..wording.numerals import energy_text
from .operator import as_sum
from .solving import Tick, blocks, eigenpairs, energies, working
from .structure import Line, StructureFactor

if TYPE_CHECKING:
    from .sector import Sector

_CLEARLY = 10 * SAME  # a level that is lower by this much is not merely rounded differently


def scattered(singlets: Sector, model: Model) -> StructureFactor:
    """The lines from the lowest singlet, averaged over its states if it is degenerate.

    `is_ground` says that a theorem makes this singlet the ground state. Otherwise the other
    sectors are searched for a lower level.
    """
    chain, is_ground = singlets.chain, model.has_singlet_ground_state
    N, site = chain.N, chain._site
    adjoint = chain.sector(neutrons.adjoint_of(singlets.shape))
    passes = limits.Passes.of_couplings(N, model.couplings)
    least_cost, _ = limits.scattering(singlets.shape, adjoint.shape, site, passes, 1)
    with_routes(least_cost, model).require()

    # The vectors are never unfolded. That is allowed, because the neutron may strike any site.
    initial = eigenproblem(as_sum(singlets, singlets._operator(model.terms)))
    final = eigenproblem(as_sum(adjoint, adjoint._operator(model.terms)))
    ground = _lowest_level(singlets, initial.model, passes)
    floor, scale = ground[0].energy, initial.scale
    cost, steps = limits.scattering(singlets.shape, adjoint.shape, site, passes, len(ground))

    transfers = range(N // 2 + 1)  # S(q, ω) is even in q
    peaks: dict[int, list[Peak]] = defaultdict(list)
    threads = not steps and adjoint.multiplicity > limits.THREADED_WIDTH * N
    with working(cost, (len(ground) + 2) * len(transfers), threads) as tick:
        dense = []
        if not steps:
            dense = blocks(adjoint, final.model, None, tick)
            _refuse_lower([block.energies[0] for block in dense], floor, final)
        elif not is_ground:
            lower = lowest_levels(final.model, None, 1, floor - _CLEARLY)
            _refuse_lower([pair.energy for pair in lower], floor, final)
        for state in ground:
            momenta = [((state.m or 0) + q) % N for q in transfers]
            moved = _moved(state, initial, final)
            for q, found in _peaks(moved, momenta, final.model, dense, steps, tick).items():
                peaks[q] += found

    total_weight = N * site.casimir(chain.n) / (chain.n**2 - 1)
    lines = []
    for m in range(N):
        for energy, share in neutrons.merged(peaks[min(m, N - m)]):
            omega = without_noise(max(0.0, energy - floor) * scale, scale)
            lines.append(Line(m, omega, share * total_weight / len(ground)))
    doubt = "" if is_ground else _lower_level(singlets, adjoint, model, floor * scale, SAME * scale)
    return StructureFactor(chain, model.J or (), tuple(lines), steps, doubt)


def _lowest_level(sector: Sector, model: RingHamiltonian, passes: limits.Passes) -> list[Eigenpair]:
    """Every state of the lowest energy. Ask for more levels until one of them lies higher."""
    wanted = 2
    while True:
        cost, plans = limits.solving([sector.shape], sector.chain._site, passes, True, None, wanted)
        plan = plans[0]
        with working(cost, plan.ticks, plan.threads) as tick:
            found = eigenpairs(sector, model, plan, tick, None, wanted)
        least = min(pair.energy for pair in found)
        ground = [pair for pair in found if pair.energy < least + SAME]
        if len(ground) < wanted or not plan.iterates:
            return ground
        wanted *= 3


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
    singlets: Sector, adjoint: Sector, model: Model, floor: float, tolerance: float
) -> str:
    """A sentence that names the lowest level of the other sectors, if it is below the `floor`."""
    try:
        others = [sector for sector in singlets.chain.sectors if sector not in (singlets, adjoint)]
        if not others:
            return ""
        lowest = energies(others, None, model, None, 1)[0]
    except TooLargeError:
        return "The ring is too large to check that its lowest singlet is the ground state."
    if lowest.energy > floor - 10 * tolerance:
        return ""
    name = f"{shape_text(lowest.shape)}, {labels_text(lowest.sector.dynkin)},"
    return (
        f"The lines start from the lowest singlet, at E = {energy_text(floor, 6)}, which is not "
        f"the ground state: {name} has a level at {energy_text(lowest.energy, 6)}."
    )
