"""All the levels of a sector, by dense diagonalisation of its blocks of momentum.

It applies to every task. The algorithm is in `maths/states/dense.py`.
"""

from collections.abc import Sequence
from functools import partial

from ...limits import states
from ...limits.budget import Cost
from ...limits.rates import CALL, FLOP, WORD
from ...limits.states import TRANSLATION_PASSES
from ...maths.states import dense
from ...maths.states.model import Eigenpair, RingHamiltonian
from .. import counting
from ..eigenproblem import Eigenproblem
from ..threads import in_threads
from .interface import Plan, Task, Tick

# BLAS is faster on one thread for blocks of fewer rows than this.
_THREADED_WIDTH = 300
# The blocks of a sector with fewer tableaux than this are built faster on one core.
_LEAST_FOR_THREADS = 4000
# Blocks are built from random vectors, the seeds. The progress bar ticks once for so many.
_SEEDS_PER_TICK = 45
# About this many seeds are in memory at one time, while the threads translate them.
_SEEDS_IN_HAND = 100


def plan(task: Task) -> Plan:
    """Diagonalise each block that is wanted, or the whole matrix if H has no momenta."""
    L = task.model.cells
    ticks = task.size // L // _SEEDS_PER_TICK + 1
    if task.has_momenta:
        ticks += _count_blocks(task)
    threads = task.size > _THREADED_WIDTH * (L if task.has_momenta else 1)
    return Plan(partial(_solve, task), cost(task), ticks, threads, is_complete=True)


def _count_blocks(task: Task) -> int:
    """The block at −m usually follows from the one at m."""
    momenta = task.wanted.momenta(task.model.cells)
    return task.model.cells // 2 + 1 if momenta is None else len(momenta)


def cost(task: Task) -> Cost:
    """Counts the making of the blocks, and two diagonalisations of each.

    The blocks come from random vectors, the seeds. These are translated half way round, and H
    is applied to their part at each momentum.
    """
    shape, size, site, L = task.shape, task.size, task.model.site, task.model.cells
    if not task.has_momenta:
        filling = states.applying(shape, site, task.passes.passes, size)
        return Cost(filling + size**3 * FLOP, 5 * size**2 * WORD)  # with LAPACK's copies
    blocks = _count_blocks(task)
    rows = size // (L if task.wanted.parity is None else 2 * L) + 1
    seeds = dense.count_seeds(rows)
    parts = 2 if task.wanted.momenta(L) is None and blocks > 1 else 1  # real and imaginary
    summing = 2 * TRANSLATION_PASSES
    translating = TRANSLATION_PASSES * task.model.cell * (L // 2)
    passes = translating + parts * blocks * (task.passes.passes + summing)
    filling = states.applying(shape, site, passes, seeds)
    solving = 2 * blocks * (parts**2 * seeds**3 * FLOP + (seeds + 30) * CALL)
    matrices = 4 * (blocks + 3) * seeds**2  # four for each block, and a dozen for the one in hand
    vectors = _SEEDS_IN_HAND * size * (L // 2 + blocks)
    return Cost(filling + solving, (matrices + vectors) * 2 * WORD)


def _solve(task: Task, problem: Eigenproblem, tick: Tick, ceiling: float) -> list[Eigenpair]:
    if not task.has_momenta:
        return dense.whole(problem.model)
    momenta = task.wanted.momenta(task.model.cells)
    found = []
    for block in diagonalised(problem.model, momenta, task.wanted.parity, tick):
        found += block.eigenpairs()
    return found


def diagonalised(
    H: RingHamiltonian, momenta: Sequence[int] | None, parity: int | None, tick: Tick
) -> list[dense.Block]:
    """The blocks of some momenta or of all, and of one parity or of both."""
    shape, site = H.ring.shape, H.ring.site
    tally = counting.block_sizes(shape, site, H.cell)
    sizes = {m: tally[m] for m in momenta or range(H.cells)}
    each = in_threads if H.ring.size > _LEAST_FOR_THREADS else map
    if H.R is None:
        return dense.blocks(H, sizes, None, tick, each)
    parities = counting.parities(shape, site, H.cell)
    split = {m: counts for m, counts in parities.items() if m in sizes}
    even = sizes | {m: count for m, (count, _) in split.items()}
    odd = {m: count for m, (_, count) in split.items()}
    found = []
    if parity != -1:
        found += dense.blocks(H, even, 1, tick, each)
    if parity != 1:
        found += dense.blocks(H, odd, -1, tick, each)
    return found
