"""A few of the lowest levels of a large sector, by the Lanczos method.

The algorithm is in `maths/states/lowest.py` and `maths/states/lanczos.py`.
"""

from functools import partial

from ...limits import states
from ...limits.budget import Cost
from ...limits.rates import CALL, ENTRY, ITEM, WORD
from ...limits.states import TRANSLATION_PASSES
from ...maths.states.lanczos import NotConvergedError
from ...maths.states.lowest import lowest_levels
from ...maths.states.model import SAME, Eigenpair
from ...maths.states.ring import Vectors
from ...wording.names import shape_text
from ..eigenproblem import Eigenproblem
from .interface import Plan, Task, Tick, Wanted

FEW = 20  # iterating is for one level in so many, at most
_THREADED_SIZE = 500_000  # BLAS is faster on one thread in a sector of fewer tableaux


def plan(task: Task) -> Plan | None:
    """Iterate at each m that is wanted. It applies only if few of the levels there are."""
    N, (_, parity, lowest) = task.model.N, task.wanted
    momenta = task.wanted.momenta(task.model.cells)
    # A search stays within one of so many blocks.
    blocks = (task.model.cells if momenta else 1) * (2 if parity else 1)
    if not lowest or task.size <= FEW * lowest * blocks:
        return None
    expected = min(lowest, 2) if task.is_unlikely else lowest
    searches = len(momenta) if momenta else 1
    one = cost(task, expected)
    return Plan(
        partial(solve, task, lowest),
        Cost(searches * one.steps, one.memory),
        ticks=searches * _count_steps(N, expected),
        threads=task.size > _THREADED_SIZE,
        is_complete=False,
    )


def _count_steps(N: int, lowest: int) -> int:
    """About how often H is applied. A longer ring has smaller gaps."""
    for_one_level = 40 + 3 * N
    if lowest == 1:
        return for_one_level
    return for_one_level * (2 + lowest // 4)


def cost(task: Task, lowest: int) -> Cost:
    """Counts the steps of one search, and the splitting of its levels by momentum.

    A step applies H, orthogonalises against the basis, and works on a small matrix.
    """
    shape, size, site, N = task.shape, task.size, task.model.site, task.model.N
    is_at_one_m = task.wanted.momenta(task.model.cells) is not None
    projecting = N // 2 if is_at_one_m else 0  # passes, on average, to stay there
    basis = 20 + 2 * lowest
    applying = states.applying(shape, site, task.passes.passes + projecting, 1)
    small_matrix = 20 * CALL + 3 * lowest**2 * ITEM
    step = applying + basis * size * ENTRY + small_matrix
    splitting = states.applying(shape, site, 2 * TRANSLATION_PASSES * N * lowest, 1)
    vectors = 50 + 10 * lowest  # the basis, its copy in a restart, and the levels' complex parts
    return Cost(_count_steps(N, lowest) * step + splitting, vectors * size * WORD)


def solve(
    task: Task, lowest: int, problem: Eigenproblem, tick: Tick, ceiling: float
) -> list[Eigenpair]:
    """The lowest levels below a ceiling. Those found at one m lower the ceiling for the next."""

    def apply_and_tick(x: Vectors) -> Vectors:
        tick()
        return problem.model.H(x)

    H = problem.model._replace(H=apply_and_tick)
    start_in = _block_of_lowest(task) if task.wanted == Wanted(lowest=1) else None
    found: list[Eigenpair] = []
    for m in task.wanted.momenta(task.model.cells) or (None,):
        if len(found) >= lowest:
            ceiling = min(ceiling, max(pair.energy for pair in found) + 100 * SAME)
        try:
            found += lowest_levels(H, m, lowest, ceiling, task.wanted.parity, start_in)
        except NotConvergedError as failure:
            raise ValueError(
                f"The Lanczos method has not converged in {failure.steps:,} steps on "
                f"{shape_text(task.shape)}. The lowest levels lie too close together for the size "
                "of H. Make its largest terms smaller, or diagonalise fully by leaving out lowest=."
            ) from None
    return found


def _block_of_lowest(task: Task) -> tuple[int, int] | None:
    """The m and the parity of a sector's lowest level, where Marshall's sign rule gives them.

    On an even antiferromagnetic ring of spins, that level is single (Lieb and Mattis). The sign of
    each amplitude is −1 for each step by which a spin on an odd site is lowered. The translation
    and the reflection both swap the odd sites with the even ones. So they multiply the state by −1
    for each step on any site, which is once for each box in the shape's second row.
    """
    model = task.model
    if model.n != 2 or model.N % 2 or not model.is_antiferromagnet:
        return None
    return (model.N // 2 % model.cells, -1) if sum(task.shape[1:]) % 2 else (0, 1)
