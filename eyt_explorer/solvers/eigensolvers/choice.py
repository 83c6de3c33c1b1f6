"""The table of eigensolvers, and the choice of one for each sector."""

from collections.abc import Sequence

from ...limits import states
from ...limits.budget import Cost, with_count
from ...limits.counting import count_tableaux
from ...limits.passes import Passes
from ...limits.rates import STEP
from ...maths.bonds.algebra import BondHamiltonian
from ...maths.capped import HUGE
from ...maths.models import Model
from ...maths.partitions import Vector
from ...wording.names import shape_text
from ...wording.numerals import brief
from . import blocks, bonds, iteration
from .interface import Method, Plan, Task, Wanted

METHODS: tuple[Method, ...] = (blocks.plan, iteration.plan, bonds.dense_plan, bonds.iterating_plan)

# A small matrix of two sites is computed once, and serves this many sectors on average.
_SHARING_SECTORS = 4
# The lowest levels usually lie in this many sectors: those whose rows are most nearly equal.
_LIKELY_SECTORS = 3


def cheapest(task: Task, operators: Cost) -> Plan:
    """The quickest plan within the limits, or the quickest of all if none is.

    A plan in the basis of tableaux must first pay for the sector's `operators`.
    """

    def rank(plan: Plan) -> tuple[bool, int]:
        return (plan.cost if plan.problem else plan.cost.plus(operators)).rank

    plans = [method(task) for method in METHODS]
    return min((plan for plan in plans if plan is not None), key=rank)


def planned(
    model: Model,
    shapes: Sequence[Vector],
    passes: Passes,
    wanted: Wanted,
    has_momenta: bool = True,
    in_bonds: BondHamiltonian | None = None,
) -> tuple[Cost, list[Plan]]:
    """The cost of some sectors' energies, and the plan for each.

    Counts each sector's operators, its solution, and a record for each level. The sectors are
    solved in turn, so only the largest one's working memory counts.

    `in_bonds` is H on the singlets of spins ½, if it can be written in valence bonds.
    """
    site, lowest = model.site, wanted.lowest
    total, plans = Cost(0), []
    working_memory = multiplets = 0
    sharing = min(len(shapes), _SHARING_SECTORS)
    for shape in shapes:
        size = count_tableaux(shape, site)
        is_unlikely = shape not in shapes[-_LIKELY_SECTORS:]
        is_singlet = shape == (model.N // 2,) * 2
        task = Task(
            model,
            shape,
            size,
            passes,
            wanted,
            has_momenta,
            is_unlikely,
            in_bonds if is_singlet else None,
        )
        two_sites = states.two_sites(shape, site)
        operators = states.assembling(shape, site, passes.gates).plus(
            Cost(two_sites.steps // sharing)
        )
        plan = cheapest(task, operators)
        cost = plan.cost
        records = 10 * min(size, lowest or size) * STEP
        total = total.plus(Cost(cost.steps + records))
        if plan.problem is None:
            eigenvectors = 0 if lowest else cost.memory // 4  # a block keeps one of four matrices
            total = total.plus(operators).plus(Cost(0, eigenvectors))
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
