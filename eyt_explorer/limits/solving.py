"""The costs of a sector's energies, and the choice between dense blocks and iterating."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ..maths.capped import HUGE
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import states
from .budget import SECOND, Cost
from .routes import count_tableaux

LANCZOS_STEPS = 100  # for each momentum of a structure factor
PATIENT = 15 * SECOND  # for the sake of exact lines
FEW = 20  # iterating is for one level in so many, at most


class Passes(NamedTuple):
    """The gates of H as it is written, and the passes over a vector that they are fused into."""

    gates: int
    passes: int

    @staticmethod
    def of_couplings(N: int, J: Sequence[float]) -> "Passes":
        """A pair that is r apart in the tableau takes 2r − 1 gates."""
        used = [r for r, j in enumerate(J, 1) if j]
        gates = sum((N - r) * (2 * r - 1) + r * (2 * (N - r) - 1) for r in used)
        return Passes(gates, 3 + 6 * min(N // 2, 2 * max(used, default=0) - 1, sum(used)))

    @staticmethod
    def of_words(N: int, words: Collection[Sequence[object]]) -> "Passes":
        """Words that begin alike share their passes. A word crosses the cut once in N gates."""
        longest = {word[:1]: len(word) for word in sorted(words, key=len)}
        return Passes(sum(map(len, words)), 3 + 6 * sum(longest.values()) // (2 * N))


class Plan(NamedTuple):
    """How one sector is solved, and the ticks of a progress bar that this takes."""

    iterates: bool
    ticks: int
    threads: bool = False


def dense(shape: Vector, site: Site, H: Passes, blocks: int | None) -> Cost:
    """Counts half the translations of some seeds, and two diagonalisations for each block.

    With no momenta, `blocks` is None, and the whole matrix is diagonalised.
    """
    size, N = count_tableaux(shape, site), site.chain_length(shape)
    if blocks is None:
        return Cost(states.applying(shape, site, H.passes, size) + size**3 // 6000, 40 * size**2)
    width, parts = size // N * 17 // 16 + 9, 1 + (blocks > 1)
    applying = states.applying(shape, site, 2 * N + parts * blocks * (H.passes + 6), width)
    solving = blocks * (400 + 8 * width + width**3 // (3000 // parts**2))
    return Cost(applying + solving, 64 * (blocks + 3) * width**2 + size * 1600 * (N // 2 + blocks))


def iterations(N: int, lowest: int) -> int:
    """About how often H is applied."""
    return (40 + 3 * N) * (1 + (lowest > 1) + lowest // 4)


def iterative(shape: Vector, site: Site, H: Passes, m: int | None, lowest: int) -> Cost:
    """Counts the applications of H and the projections, with the vectors that are held."""
    size, N = count_tableaux(shape, site), site.chain_length(shape)
    passes = H.passes + (0 if m is None else N // 2)
    each = states.applying(shape, site, passes, 1) + size * (20 + 2 * lowest) // 1000 + 100
    parts = states.applying(shape, site, 6 * N * lowest, 1)
    return Cost(iterations(N, lowest) * (each + lowest**2 // 4) + parts, size * (420 + 80 * lowest))


def solving(
    shapes: Sequence[Vector],
    site: Site,
    H: Passes,
    momenta: bool,
    m: int | None,
    lowest: int | None,
) -> tuple[Cost, list[Plan]]:
    """The cost of some sectors' energies, and the plan for each."""
    N, total, most, multiplets, plans = site.chain_length(shapes[0]), Cost(0), 0, 0, []
    blocks = None if not momenta else N // 2 + 1 if m is None else 1
    for shape in shapes:
        size, cost = count_tableaux(shape, site), dense(shape, site, H, blocks)
        plan = Plan(False, size // N // 45 + 1 + (blocks or 0), size > 300 * (N if momenta else 1))
        if lowest and size > FEW * lowest * (1 if m is None else N):
            # Of many sectors, most are left after a level or two.
            wanted = lowest if shape in shapes[-3:] else min(lowest, 2)
            if (other := iterative(shape, site, H, m, wanted)).rank < cost.rank:
                cost, plan = other, Plan(True, iterations(N, wanted))
        kept = Cost(cost.steps + 10 * min(size, lowest or size), 0 if lowest else cost.memory // 4)
        total = total.plus(kept).plus(states.ring(shape, site, H.gates))
        most, multiplets = max(most, cost.memory), multiplets + size
        plans.append(plan)
        if size >= HUGE:
            break
    what = shape_text(shapes[0]) if len(shapes) == 1 else f"{brief(len(shapes))} sectors"
    work = f"Diagonalising {what}" + f", with {brief(multiplets)} multiplets," * (multiplets < HUGE)
    fewer = (
        "Take a smaller N, or fewer levels." if lowest else "lowest=… finds a few levels sooner."
    )
    return Cost(total.steps, total.memory + most, work, fewer), plans


def scattering(
    singlet: Vector, adjoint: Vector, site: Site, H: Passes, ground_states: int
) -> tuple[Cost, int | None]:
    """The cost of a structure factor, and its Lanczos steps unless dense blocks are quick."""
    size, N = count_tableaux(adjoint, site), site.chain_length(adjoint)
    parts = Cost(ground_states * states.applying(adjoint, site, 6 * N, 1), 28 * N * size)
    common = solving([singlet], site, H, True, None, 2)[0].plus(states.ring(adjoint, site, H.gates))
    exact = common.plus(parts).plus(dense(adjoint, site, H, N // 2 + 1))
    runs = Cost(
        ground_states * (N // 2) * LANCZOS_STEPS * states.applying(adjoint, site, H.passes, 1)
    )
    iterated = common.plus(parts).plus(runs).plus(iterative(adjoint, site, H, None, 1))
    is_exact = exact.rank < iterated.rank or (exact.fits and exact.steps < PATIENT)
    work = "The structure factor" + f", with {brief(size)} multiplets," * (size < HUGE)
    cost = (exact if is_exact else iterated).about(work, "Take a smaller N.")
    return cost, None if is_exact else LANCZOS_STEPS
