"""The structure factor from a chain's states. This needs numpy, so it is imported on first use."""

from __future__ import annotations

from collections import defaultdict
from functools import partial
from typing import TYPE_CHECKING

from ..limits import solving as limits
from ..limits.budget import TooLargeError
from ..maths.rounding import without_noise
from ..maths.states import levels, neutrons, words
from ..maths.states.levels import SAME, Eigenpair, RingHamiltonian
from ..maths.states.ring import Vectors
from ..wording.names import labels_text, shape_text
from ..wording.numerals import energy_text
from .eigenproblem import eigenproblem
from .graph import graph_of
from .operator import Operator
from .solving import blocks, energies, solved, working
from .structure import Line, StructureFactor
from .threads import in_threads

if TYPE_CHECKING:
    from .sector import Sector


def scattered(singlets: Sector, J: tuple[float, ...], is_ground: bool) -> StructureFactor:
    """The lines from the lowest singlet, averaged if it is degenerate. They are even in m.

    Unless that singlet `is_ground` for certain, the other sectors are searched for a lower level.
    """
    chain, N = singlets.chain, singlets.chain.N
    adjoint = chain.sector(neutrons.adjoint_of(singlets.shape))
    passes = limits.Passes.of_couplings(N, J)
    limits.scattering(singlets.shape, adjoint.shape, chain._site, passes, 1)[0].require()
    # Any site can play the last, so the ring can be folded, which halves the work of each step.
    terms, turn = words.heisenberg(J, N, folded=True), {words.folded_translation(N): 1}
    start, end = (eigenproblem(Operator(s, terms), Operator(s, turn)) for s in (singlets, adjoint))
    first, model, bound = start.model, end.model, start.scale
    ground = _lowest_level(singlets, first, passes)
    cost, steps = limits.scattering(singlets.shape, adjoint.shape, chain._site, passes, len(ground))
    floor, transfers = ground[0].energy, range(N // 2 + 1)
    graphs = graph_of(singlets.shape, chain._site), graph_of(adjoint.shape, chain._site)
    peaks: dict[int, list[neutrons.Peak]] = defaultdict(list)
    threads = not steps and adjoint.multiplicity > 300 * N
    with working(cost, (len(ground) + 2) * len(transfers), threads) as tick:
        dense = {} if steps else {block.m: block for block in blocks(adjoint, model, None, tick)}
        lower = (
            levels.iterative(model, None, 1, floor - 10 * SAME) if steps and not is_ground else []
        )
        least = min([floor, *(x.energy for x in lower), *(b.energies[0] for b in dense.values())])
        if least < floor - 10 * SAME:
            raise ValueError(
                f"The lowest singlet, at E = {energy_text(floor * bound, 6)}, is no ground state: "
                f"{shape_text(adjoint.shape)} has a level at {energy_text(least * bound, 6)}."
            )

        def add(momenta: list[int], parts: Vectors, q: int) -> None:
            m, part = momenta[q], parts[q]
            if steps:
                peaks[q] += neutrons.by_lanczos(model.H, part, 2 * m % N == 0, steps)
            elif block := dense.get(m):
                peaks[q] += zip(block.energies, abs(block.overlaps(part)) ** 2, strict=True)

        for state in ground:
            x = neutrons.moved(state.vector()[first.ring.place_of], *graphs)[model.ring.tableau_at]
            momenta = [((state.m or 0) + q) % N for q in transfers]
            work = partial(add, momenta, levels.momentum_parts(x, momenta, model.C, N))
            for _ in (in_threads if steps else map)(work, transfers):
                tick()
    total = N * chain._site.casimir(chain.n) / (chain.n**2 - 1)
    lines = (
        Line(
            m, without_noise(max(0.0, energy - floor) * bound, bound), weight * total / len(ground)
        )
        for m in range(N)
        for energy, weight in neutrons.merged(peaks[min(m, N - m)])
    )
    doubt = "" if is_ground else _lower_level(singlets, adjoint, J, floor * bound, SAME * bound)
    return StructureFactor(chain, J, tuple(lines), steps, doubt)


def _lower_level(
    singlets: Sector, adjoint: Sector, J: tuple[float, ...], floor: float, tolerance: float
) -> str:
    """A sentence that names the lowest level of the other sectors, if it is below the `floor`."""
    try:
        others = [s for s in singlets.chain.sectors if s not in (singlets, adjoint)]
        found = energies(others, None, J, None, 1) if others else []
    except TooLargeError:
        return "The ring is too large to check that its lowest singlet is the ground state."
    if not found or found[0].energy > floor - 10 * tolerance:
        return ""
    name = f"{shape_text(found[0].shape)}, {labels_text(found[0].sector.dynkin)},"
    return (
        f"The lines start from the lowest singlet, at E = {energy_text(floor, 6)}, which is not "
        f"the ground state: {name} has a level at {energy_text(found[0].energy, 6)}."
    )


def _lowest_level(sector: Sector, model: RingHamiltonian, H: limits.Passes) -> list[Eigenpair]:
    """Every state of the lowest energy."""
    wanted = 2
    while True:
        cost, (plan,) = limits.solving([sector.shape], sector.chain._site, H, True, None, wanted)
        with working(cost, plan.ticks, plan.threads) as tick:
            found = solved(sector, model, plan, tick, None, wanted)
        least = min(level.energy for level in found)
        ground = [level for level in found if level.energy < least + SAME]
        if len(ground) < wanted or not plan.iterates:
            return ground
        wanted *= 3
