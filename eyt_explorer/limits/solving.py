"""The costs of a sector's energies, and the choice between dense blocks and Lanczos iteration.

A gate is an operator on two neighbouring sites. H is a sum of products of gates. Neighbouring
gates are fused into larger matrices, and applying one of those is a pass over a vector.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ..maths.capped import HUGE
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import states
from .budget import Cost, with_count
from .counting import count_tableaux
from .rates import CALL, ENTRY, FLOP, ITEM, SECOND, STEP, WORD
from .states import TRANSLATION_PASSES

LANCZOS_STEPS = 100  # for each momentum of a structure factor
PATIENT = 10 * SECOND  # dense blocks give exact lines, so they are preferred up to this time
FEW = 20  # iterating is for one level in so many, at most

# The neighbours' bonds take one pass on each half of the chain, and one between the halves.
_BOND_PASSES = 3
# BLAS is faster on one thread for dense blocks of fewer rows than this.
THREADED_WIDTH = 300
# The same holds for Lanczos iteration in a sector of fewer tableaux than this.
_THREADED_SIZE = 500_000
# Dense blocks are built from random vectors, the seeds. The progress bar ticks once for so many.
_SEEDS_PER_TICK = 45
# About this many seeds are in memory at one time, while the threads translate them.
_SEEDS_IN_HAND = 100
# A small matrix of two sites is computed once, and serves this many sectors on average.
_SHARING_SECTORS = 4
# The lowest levels usually lie in this many sectors: those whose rows are most nearly equal.
_SEARCHED_SECTORS = 3


class Passes(NamedTuple):
    """The gates of H as it is written, and the passes over a vector that they are fused into."""

    gates: int
    passes: int

    @staticmethod
    def of_couplings(N: int, J: Sequence[float]) -> "Passes":
        """Those of a Heisenberg ring. Two sites that are r apart in a tableau take 2r − 1 gates."""
        distances = [r for r, coupling in enumerate(J, 1) if coupling]
        gates = 0
        for r in distances:
            gates += (N - r) * (2 * r - 1)
            gates += r * (2 * (N - r) - 1)  # the pairs that reach round the end of the ring
        crossings = min(N // 2, 2 * max(distances, default=0) - 1, sum(distances))
        # On the folded ring, the neighbours' bonds cross the cut within their own passes.
        return Passes(gates, _BOND_PASSES + 2 * TRANSLATION_PASSES * max(0, crossings - 1))

    @staticmethod
    def of_words(N: int, words: Collection[Sequence[object]]) -> "Passes":
        """Those of a sum of words, which are products of gates.

        Words that begin alike share their passes, and N gates take those of a translation.
        """
        longest = {word[:1]: len(word) for word in sorted(words, key=len)}
        passes = _BOND_PASSES + TRANSLATION_PASSES * sum(longest.values()) // N
        return Passes(sum(map(len, words)), passes)


class Plan(NamedTuple):
    """How one sector is solved, and the ticks of a progress bar that this takes."""

    iterates: bool
    ticks: int
    threads: bool = False


def dense(shape: Vector, site: Site, H: Passes, blocks: int | None) -> Cost:
    """Counts the making of so many blocks of one momentum, and two diagonalisations of each.

    The blocks come from random vectors, the seeds. These are translated N/2 times, and H is
    applied to their part at each momentum. If H has no momenta, `blocks` is None, and its whole
    matrix is diagonalised.
    """
    size, N = count_tableaux(shape, site), site.chain_length(shape)
    if blocks is None:
        filling = states.applying(shape, site, H.passes, size)
        return Cost(filling + size**3 * FLOP, 5 * size**2 * WORD)  # with LAPACK's copies
    block = size // N + 1
    seeds = block + block // 16 + 8  # as in `maths/states/dense.py`
    parts = 2 if blocks > 1 else 1  # real and imaginary
    summing = 2 * TRANSLATION_PASSES
    passes = TRANSLATION_PASSES * (N // 2) + parts * blocks * (H.passes + summing)
    filling = states.applying(shape, site, passes, seeds)
    solving = 2 * blocks * (parts**2 * seeds**3 * FLOP + (seeds + 30) * CALL)
    matrices = 4 * (blocks + 3) * seeds**2  # four for each block, and a dozen for the one in hand
    vectors = _SEEDS_IN_HAND * size * (N // 2 + blocks)
    return Cost(filling + solving, (matrices + vectors) * 2 * WORD)


def iterations(N: int, lowest: int) -> int:
    """About how often Lanczos iteration applies H. A longer ring has smaller gaps."""
    for_one_level = 40 + 3 * N
    if lowest == 1:
        return for_one_level
    return for_one_level * (2 + lowest // 4)


def iterative(shape: Vector, site: Site, H: Passes, m: int | None, lowest: int) -> Cost:
    """Counts the steps of Lanczos iteration, and the splitting of the levels by momentum.

    A step applies H, orthogonalises against the basis, and works on a small matrix.
    """
    size, N = count_tableaux(shape, site), site.chain_length(shape)
    projecting = 0 if m is None else N // 2  # passes, on average, to stay at one momentum
    basis = 20 + 2 * lowest
    applying = states.applying(shape, site, H.passes + projecting, 1)
    small_matrix = 20 * CALL + 3 * lowest**2 * ITEM
    step = applying + basis * size * ENTRY + small_matrix
    splitting = states.applying(shape, site, 2 * TRANSLATION_PASSES * N * lowest, 1)
    vectors = 50 + 10 * lowest  # the basis, its copy in a restart, and the levels' complex parts
    return Cost(iterations(N, lowest) * step + splitting, vectors * size * WORD)


def solving(
    shapes: Sequence[Vector],
    site: Site,
    H: Passes,
    momenta: bool,
    m: int | None,
    lowest: int | None,
) -> tuple[Cost, list[Plan]]:
    """The cost of some sectors' energies, and the plan for each.

    Counts each sector's operators, its solution, and a record for each level. The sectors are
    solved in turn, so only the largest one's working memory counts.
    """
    total, plans = Cost(0), []
    working_memory = multiplets = 0
    sharing = min(len(shapes), _SHARING_SECTORS)
    for shape in shapes:
        size = count_tableaux(shape, site)
        is_searched = shape in shapes[-_SEARCHED_SECTORS:]
        cost, plan = _planned(shape, site, H, momenta, m, lowest, is_searched)
        records = 10 * min(size, lowest or size) * STEP
        eigenvectors = 0 if lowest else cost.memory // 4  # one of a block's four matrices is kept
        two_sites = states.two_sites(shape, site)
        total = total.plus(states.assembling(shape, site, H.gates))
        total = total.plus(Cost(two_sites.steps // sharing + cost.steps + records, eigenvectors))
        working_memory = max(working_memory, two_sites.memory, cost.memory)
        multiplets += size
        plans.append(plan)
        if size >= HUGE:
            break
    what = shape_text(shapes[0]) if len(shapes) == 1 else f"{brief(len(shapes))} sectors"
    work = f"Diagonalising {what}{with_count(multiplets, 'multiplets')}"
    if lowest:
        instead = "Take a smaller N, or fewer levels."
    else:
        instead = "lowest=… finds a few levels sooner."
    return Cost(total.steps, total.memory + working_memory, work, instead), plans


def _planned(
    shape: Vector,
    site: Site,
    H: Passes,
    momenta: bool,
    m: int | None,
    lowest: int | None,
    is_searched: bool,
) -> tuple[Cost, Plan]:
    """The cheaper way to solve one sector. Unless it `is_searched`, it is left after two levels."""
    size, N = count_tableaux(shape, site), site.chain_length(shape)
    blocks = None
    if momenta:
        blocks = N // 2 + 1 if m is None else 1
    by_blocks = dense(shape, site, H, blocks)
    copies = 1 if m is None else N  # one momentum has an Nth of the levels
    if lowest and size > FEW * lowest * copies:
        wanted = lowest if is_searched else min(lowest, 2)
        by_iterating = iterative(shape, site, H, m, wanted)
        if by_iterating.rank < by_blocks.rank:
            return by_iterating, Plan(True, iterations(N, wanted), threads=size > _THREADED_SIZE)
    ticks = size // N // _SEEDS_PER_TICK + 1 + (blocks or 0)
    threads = size > THREADED_WIDTH * (N if momenta else 1)
    return by_blocks, Plan(iterates=False, ticks=ticks, threads=threads)


def scattering(
    singlet: Vector, adjoint: Vector, site: Site, H: Passes, ground_states: int
) -> tuple[Cost, int | None]:
    """The cost of a structure factor, and its Lanczos steps, or None if dense blocks are used.

    Counts the search for the ground states, and their excitations' parts at each momentum. Then
    come either the adjoint sector's blocks, or a run of Lanczos steps for each part.
    """
    size, N = count_tableaux(adjoint, site), site.chain_length(adjoint)
    ground, _ = solving([singlet], site, H, momenta=True, m=None, lowest=2)
    translating = states.applying(adjoint, site, 2 * TRANSLATION_PASSES * N, 1)
    parts = Cost(ground_states * translating, 3 * N * size * WORD)
    common = ground.plus(states.ring(adjoint, site, H.gates)).plus(parts)

    exact = common.plus(dense(adjoint, site, H, N // 2 + 1))
    lanczos_steps = ground_states * (N // 2) * LANCZOS_STEPS
    runs = Cost(lanczos_steps * states.applying(adjoint, site, H.passes, 1))
    iterated = common.plus(runs).plus(iterative(adjoint, site, H, None, 1))

    work = f"The structure factor{with_count(size, 'multiplets')}"
    if exact.rank < iterated.rank or (exact.fits and exact.steps < PATIENT):
        return exact.about(work, "Take a smaller N."), None
    return iterated.about(work, "Take a smaller N."), LANCZOS_STEPS
