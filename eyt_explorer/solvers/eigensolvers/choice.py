"""The table of eigensolvers, and the choice of one for each sector."""

from collections.abc import Sequence

from ...limits import states
from ...limits.budget import Cost, with_count
from ...limits.counting import count_tableaux
from ...limits.passes import Passes
from ...limits.rates import STEP
from ...maths.capped import HUGE
from ...maths.models import Model
from ...maths.partitions import Vector
from ...wording.names import shape_text
from ...wording.numerals import brief
from . import blocks, iteration
from .interface import Method, Plan, Task, Wanted

METHODS: tuple[Method, ...] = (blocks.plan, iteration.plan)

# A small matrix of two sites is computed once, and serves this many sectors on average.
_SHARING_SECTORS = 4
# The lowest levels usually lie in this many sectors: those whose rows are most nearly equal.
_LIKELY_SECTORS = 3


def cheapest(task: Task) -> Plan:
    """The quickest plan within the limits, or the quickest of all if none is."""
    plans = [method(task) for method in METHODS]
    return min((plan for plan in plans if plan is not None), key=lambda plan: plan.cost.rank)


def planned(
    model: Model, shapes: Sequence[Vector], passes: Passes, wanted: Wanted, has_momenta: bool = True
) -> tuple[Cost, list[Plan]]:
    """The cost of some sectors' energies, and the plan for each.

    Counts each sector's operators, its solution, and a record for each level. The sectors are
    solved in turn, so only the largest one's working memory counts.
    """
    site, lowest = model.site, wanted.lowest
    total, plans = Cost(0), []
    working_memory = multiplets = 0
    sharing = min(len(shapes), _SHARING_SECTORS)
    for shape in shapes:
        size = count_tableaux(shape, site)
        is_unlikely = shape not in shapes[-_LIKELY_SECTORS:]
        plan = cheapest(Task(model, shape, size, passes, wanted, has_momenta, is_unlikely))
        cost = plan.cost
        records = 10 * min(size, lowest or size) * STEP
        eigenvectors = 0 if lowest else cost.memory // 4  # one of a block's four matrices is kept
        two_sites = states.two_sites(shape, site)
        total = total.plus(states.assembling(shape, site, passes.gates))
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
