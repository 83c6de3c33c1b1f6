"""The costs of work on every sector of a chain, and how to go about it."""

from collections.abc import Callable, Sequence

from ..maths.partitions import Vector
from ..maths.sites import Site
from ..wording.numerals import brief, counted
from . import characters, orbits, routes
from .bounds import AnyChain, count_partitions
from .budget import SECOND, Cost

_SAMPLES = 24
_ALLOWANCE = 3 * SECOND  # for each slow route of `verify`, unless it is asked for by name


def sampled(chain: AnyChain, cost: Callable[[Vector], Cost], work: str) -> Cost:
    """Counts every sector from evenly spread samples. A vast chain is refused before them."""
    count = count_partitions(chain.sigma * chain.N, chain.max_rows)
    results = Cost(count * (300 + chain.N // 4), count * (400 + 8 * chain.N))
    vast = f"{work} all {brief(count)} or more sectors of {chain!r}"
    results.about(vast, "Take one sector.").require()
    samples = chain.shapes[:: -max(1, count // _SAMPLES)]
    steps = memory = taken = 0
    while taken < len(samples) and Cost(steps * count // len(samples), memory).fits:
        one = cost(samples[taken])
        steps, memory, taken = steps + one.steps, max(memory, one.memory), taken + 1
    return Cost(steps * count // taken + count * 20, memory + results.memory)


def multiplicities(chain: AnyChain) -> tuple[Cost, bool]:
    """The cost of every multiplicity, and whether one expansion beats going sector by sector."""
    return _cheaper(chain, lambda shape: routes.multiplicity(shape, chain._site)[0], passes=1)


def tallies(chain: AnyChain, method: str | None) -> tuple[Cost, bool]:
    """The same for every tally. Only `characters` can expand."""

    def cost(shape: Vector) -> Cost:
        return routes.cost(method or routes.fastest(shape, chain._site), shape, chain._site)

    return _cheaper(chain, cost, passes=2 if method in (None, "characters") else 0)


def _cheaper(chain: AnyChain, cost: Callable[[Vector], Cost], passes: int) -> tuple[Cost, bool]:
    singly = sampled(chain, cost, "Counting")
    at_once = characters.expansion(chain.max_rows, chain._site, chain.N, passes)
    expand = passes > 0 and at_once.rank < singly.rank
    work = f"Counting all {brief(len(chain.shapes))} sectors of {chain!r}"
    best = at_once if expand else singly
    return best.about(work, "Take one sector, by the fastest method."), expand


def verifying(
    chain: AnyChain, shape: Vector | None, methods: Sequence[str], named: bool
) -> tuple[Cost, dict[str, set[Vector]]]:
    """The cost of comparing methods on one sector or on all, and where each method will run.

    The cheapest method with the tableau rule and the cheapest without always run, so no sector
    passes unchecked. The cost is theirs; the others run where they can be afforded. Where a site
    has no rule, the two methods without it check each other.
    """
    sides = [
        [m for m in methods if (m in routes.TABLEAU_METHODS) == side] for side in (True, False)
    ]
    cheapest = (min(side, key=lambda m: m not in routes.POLYNOMIAL_METHODS) for side in sides)
    required = list(cheapest) if all(sides) else methods

    def cost(shape: Vector) -> Cost:
        first, second = (routes.cost(method, shape, chain._site) for method in required)
        return first.plus(second)

    total = cost(shape) if shape else sampled(chain, cost, "Verifying")
    shapes = [shape] if shape else chain.shapes
    work = f"Verifying {counted(len(shapes), 'sector')} of {chain!r} by {' and '.join(required)}"
    total.about(work, "Take a smaller N, or compare tally(method=…) on one sector.").require()
    plan, steps = {method: set(shapes) for method in required}, total.steps
    for method in set(methods) - set(required):
        plan[method], more = _affordable(method, shapes, chain._site, named)
        steps += more
    return Cost(steps), plan


def _affordable(
    method: str, shapes: Sequence[Vector], site: Site, named: bool
) -> tuple[set[Vector], int]:
    """The shapes on which a slow method will run, cheapest first, and their steps."""
    steps = {}
    for shape in shapes:
        # Sectors share their weight spaces, so each adds only its own to the bill.
        shared = method == "diagonalise" and len(shapes) > 1
        if (cost := routes.cost(method, shape, site)).fits:
            steps[shape] = orbits.of_weight(shape, site).steps if shared else cost.steps
    chosen, total = set(), 0
    for shape in sorted(steps, key=steps.__getitem__):
        if not named and total + steps[shape] > _ALLOWANCE:
            break
        chosen.add(shape)
        total += steps[shape]
    return chosen, total
