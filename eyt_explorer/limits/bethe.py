"""The costs of Bethe states: by letting the ring grow, and from Bethe's equations."""

from collections.abc import Iterable, Mapping
from math import comb

from ..maths.models import Model
from ..maths.partitions import Vector
from ..maths.seas import count_roots
from ..maths.sites import BOX, Site
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import states
from .budget import Cost, with_count
from .rates import CALL, ENTRY, FLOP, ITEM, NUMBER, RECORD, STEP, WORD

# Growth switches each new site on by turning an angle. On average, it diagonalises at this many.
_ANGLES = 12
# Newton's method solves Bethe's equations in about this many steps.
_NEWTON_STEPS = 5
# Each step fills in the Jacobian, which takes about this many passes over a matrix of its size.
_PASSES = 15

SMALLER = "Take a smaller N."
WITHOUT_VECTOR = (
    "Its energy and m need no vector. For the vector of a low level, "
    'sector.energies(J="integrable", lowest=…) may reach further.'
)


def with_bethe_advice(cost: Cost, model: Model) -> Cost:
    """The cost of a diagonalisation. Where Bethe's equations apply, its refusal names them."""
    if model.site.is_box and model.is_antiferromagnet and not cost.fits:
        return cost.about(cost.work, f"{cost.instead} {_routes(model.n, model.N)}".strip())
    return cost


def instead_of_growth(n: int, site: Site, N: int) -> str:
    """The advice for a ring whose states are too slow to grow."""
    return f"{SMALLER} {_routes(n, N)}".strip() if site.is_box else SMALLER


def _routes(n: int, N: int) -> str:
    """The calls that solve this very ring by Bethe's equations, and are within the limits."""
    if n > N:
        return ""
    shape = tuple(len(range(row, N, n)) for row in range(n))  # filled column by column
    if not equations(shape, 1).fits:
        return ""
    dots = -N % n
    triplets = (N // 2 + 1, N // 2 - 1), comb(N // 2 + 1, 2)
    has_lines = n == 2 and dots == 0 and equations(*triplets, with_weights=True).fits
    if has_lines and equations(triplets[0], 2 * triplets[1]).fits:
        routes = (
            "chain.bethe_states(max_spinons=2) lists the low levels, and "
            "chain.structure_factor(max_spinons=2) gives the bright lines"
        )
    elif dots == 0:
        routes = "chain.bethe_states(max_spinons=0) gives the ground state"
    elif dots == 1 and equations(shape, shape[0]).fits:
        routes = "chain.bethe_states(max_spinons=1) lists the levels with one spinon"
    else:
        tableau = f"eyt.Tableau([range(r, {N + 1}, {n}) for r in range(1, {n + 1})])"
        routes = f"{tableau}.bethe_state({n}) gives a level with the fewest spinons"
    return (
        f"Bethe's equations reach this ring: {routes}. "
        "They solve any tableau whose strings() all have length 1."
    )


def growing(nodes: Iterable[tuple[int, int]], what: str, tableaux: int) -> Cost:
    """Counts the growth of some shapes, each given as its numbers of sites and of tableaux.

    A shape needs a gate for each bond, from a pass over its graph. At each angle it then needs a
    complex diagonalisation and four products, and some sorting of its eigenvalues.
    """
    steps = kept = working = 0
    for sites, size in nodes:
        gates = sites * (40 + sites) * CALL + 10 * sites * size**2 * ENTRY
        at_one_angle = 4 * size**3 * FLOP + 60 * size**2 * ENTRY + 60 * CALL + 2 * size * STEP
        steps += gates + _ANGLES * at_one_angle
        kept += size**2 * 2 * WORD
        working = max(working, (sites + 30) * size**2 * WORD)
    work = f"Growing the Bethe states of {what}{with_count(tableaux, 'tableaux')}"
    return Cost(steps, kept + working, work, SMALLER)


def equations(shape: Vector, count: int, with_weights: bool = False) -> Cost:
    """Counts Newton's method for so many states of a shape, of which half are mirror images."""
    N, roots = sum(shape), count_roots(shape)
    holes = shape[0] - shape[-1] if len(shape) > 1 else N
    solved = (count + 1) // 2
    steps = _NEWTON_STEPS + (3 if with_weights else 0)
    one_step = solved * (_PASSES * roots**2 * ENTRY + roots**3 // 10 * FLOP) + 30 * CALL
    records = count * 10 * STEP + solved * N * ITEM
    memory = 4 * roots**2 * WORD + count * (2 * RECORD + holes * NUMBER)
    work = f"Solving Bethe's equations for {brief(count)} states of {shape_text(shape)}"
    if count == 1:
        work = f"Solving Bethe's equations for {brief(roots)} roots"
    return Cost(steps * one_step + records, memory, work, "Take a smaller N, or fewer spinons.")


def all_equations(counts: Mapping[Vector, int]) -> Cost:
    """The cost of `equations` for so many states of each shape."""
    total = Cost(0)
    for shape, count in counts.items():
        total = total.plus(equations(shape, count))
    work = f"Solving Bethe's equations{with_count(sum(counts.values()), 'states')}"
    return total.about(work, "Take a smaller N, or fewer spinons.")


def history(shape: Vector, N: int, is_grown: bool) -> Cost:
    """Counts the states of a tableau's first 1, 2, … sites, once its own state is known."""
    if is_grown:
        return Cost(0)  # growth has made them on its way
    on_average = equations(tuple(length // 2 for length in shape), 1)
    work = f"Following a tableau through {brief(N)} rings"
    return Cost(N * on_average.steps, on_average.memory, work, SMALLER)


def vector(shape: Vector, tableaux: int) -> Cost:
    """Counts the operators of a ring with one more site, for each root. The last few dominate."""
    N, roots = sum(shape), sum(shape[1:])
    larger = (shape[0] + 1, roots)
    ring = states.ring(larger, BOX, 2 * N)
    steps = min(roots, 3) * (ring.steps + states.applying(larger, BOX, 8 * N, 2))
    work = f"The vector of a state of {shape_text(shape)}{with_count(tableaux, 'amplitudes')}"
    return Cost(steps, 2 * ring.memory, work, WITHOUT_VECTOR)
