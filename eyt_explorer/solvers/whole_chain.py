"""The costs of work on every sector of a chain, and how to go about it.

The sectors can be counted one by one. Or the character of the whole chain can be expanded, which
counts them all at once.
"""

from collections.abc import Callable, Sequence

from ..limits import characters, counting, orbits
from ..limits.bounds import AnyChain, count_partitions
from ..limits.budget import Cost
from ..limits.rates import ITEM, RECORD, SECOND, STEP, WORD
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..wording.numerals import brief, counted

_SAMPLES = 24
_ALLOWANCE = 3 * SECOND  # for each slow route of `verify`, unless it is asked for by name
_RESULT_STEPS = 300  # to make one sector, check it, and present its result
_CHOOSING_STEPS = 20  # to choose the way for one sector


def sampled(chain: AnyChain, cost: Callable[[Vector], Cost], work: str) -> Cost:
    """Counts every sector from evenly spread samples. A vast chain is refused before them."""
    count, N = count_partitions(chain.sigma * chain.N, chain.max_rows), chain.N
    results = Cost(count * _RESULT_STEPS * STEP + 3 * count * N * ITEM, count * (RECORD + N * WORD))
    vast = f"{work} all {brief(count)} or more sectors of {chain!r}"
    results.about(vast, "Take one sector.").require()
    stride = max(1, count // _SAMPLES)
    samples = chain.shapes[::-stride]
    steps = memory = taken = 0
    for shape in samples:
        one = cost(shape)
        steps += one.steps
        memory = max(memory, one.memory)
        taken += 1
        if not Cost(steps * count // len(samples), memory).fits:
            break  # the samples so far are enough to refuse it
    choosing = count * _CHOOSING_STEPS * STEP
    return Cost(steps * count // taken + choosing, memory + results.memory)


def multiplicities(chain: AnyChain) -> tuple[Cost, bool]:
    """The cost of every multiplicity, and whether one expansion beats going sector by sector."""

    def cost(shape: Vector) -> Cost:
        return counting.multiplicity(shape, chain._site)[0]

    return _cheaper(chain, cost, passes=1)


def tallies(chain: AnyChain, method: str | None) -> tuple[Cost, bool]:
    """The same for every tally. Only `characters` can expand."""
    site = chain._site

    def cost(shape: Vector) -> Cost:
        return counting.cost(method or counting.default_method(shape, site), shape, site)

    return _cheaper(chain, cost, passes=2 if method in (None, "characters") else None)


def _cheaper(
    chain: AnyChain, cost: Callable[[Vector], Cost], passes: int | None
) -> tuple[Cost, bool]:
    """Compare the `cost` of each sector with so many passes of the expansion, if it applies."""
    best, expand = sampled(chain, cost, "Counting"), False
    if passes is not None:
        at_once = characters.expansion(chain.max_rows, chain._site, chain.N, passes)
        if at_once.rank < best.rank:
            best, expand = at_once, True
    work = f"Counting all {brief(len(chain.shapes))} sectors of {chain!r}"
    return best.about(work, "Take one sector, by the fastest method."), expand


def verifying(
    chain: AnyChain, shape: Vector | None, methods: Sequence[str], named: bool
) -> tuple[Cost, dict[str, set[Vector]]]:
    """The cost of comparing methods on one sector or on all, and where each method will run.

    Two methods always run, so that no sector passes unchecked, and only their cost can refuse the
    work. The others run where they can be afforded.
    """
    required = _required(methods)

    def cost(shape: Vector) -> Cost:
        first, second = (counting.cost(method, shape, chain._site) for method in required)
        return first.plus(second)

    total = cost(shape) if shape else sampled(chain, cost, "Verifying")
    shapes = [shape] if shape else chain.shapes
    work = f"Verifying {counted(len(shapes), 'sector')} of {chain!r} by {' and '.join(required)}"
    total.about(work, "Take a smaller N, or compare tally(method=…) on one sector.").require()
    plan = {method: set(shapes) for method in required}
    steps = total.steps
    for method in set(methods) - set(required):
        plan[method], more = _affordable(method, shapes, chain._site, named)
        steps += more
    return Cost(steps), plan


def _required(methods: Sequence[str]) -> Sequence[str]:
    """The cheapest method with the tableau rule, and the cheapest without it.

    Where a site has no rule, the two methods without it check each other.
    """
    cheapest_first = sorted(methods, key=lambda method: method not in counting.POLYNOMIAL_METHODS)
    with_rule = [method for method in cheapest_first if method in counting.TABLEAU_METHODS]
    without = [method for method in cheapest_first if method not in counting.TABLEAU_METHODS]
    if with_rule and without:
        return [with_rule[0], without[0]]
    return methods


def _affordable(
    method: str, shapes: Sequence[Vector], site: Site, named: bool
) -> tuple[set[Vector], int]:
    """The shapes on which a slow method will run, cheapest first, and their total time."""
    # Sectors share their weight spaces, so each adds only its own to the bill.
    shares_weights = method == "diagonalise" and len(shapes) > 1
    steps = {}
    for shape in shapes:
        cost = counting.cost(method, shape, site)
        if cost.fits:
            steps[shape] = orbits.of_weight(shape, site).steps if shares_weights else cost.steps
    chosen, total = set(), 0
    for shape in sorted(steps, key=steps.__getitem__):
        if not named and total + steps[shape] > _ALLOWANCE:
            break
        chosen.add(shape)
        total += steps[shape]
    return chosen, total
