"""Counting on every sector of a chain, and the plan for comparing methods there.

The sectors can be counted one by one. Or the character of the whole chain can be expanded, which
counts them all at once.
"""

from collections.abc import Callable, Sequence

from ..limits import characters as character_costs
from ..limits import counting as counting_costs
from ..limits import orbits
from ..limits.bounds import AnyChain, count_partitions
from ..limits.budget import Cost
from ..limits.rates import ITEM, RECORD, SECOND, STEP, WORD
from ..maths.counting import characters
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..wording.numerals import brief, counted
from . import counting
from .tally_methods import CHARACTERS, DIAGONALISE, Method, fastest

_SAMPLES = 24
_ALLOWANCE = 3 * SECOND  # for each slow method of `verify`, unless it is asked for by name
_RESULT_STEPS = 300  # to make one sector, check it, and present its result
_CHOOSING_STEPS = 20  # to choose the method for one sector


def _sampled(chain: AnyChain, cost: Callable[[Vector], Cost], work: str) -> Cost:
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


def multiplicities(chain: AnyChain) -> Sequence[int]:
    """The multiplicity of each shape."""
    site = chain._site

    def cost(shape: Vector) -> Cost:
        return counting_costs.multiplicity(shape, site)[0]

    total, expand = _cheaper(chain, cost, passes=1)
    with total.running() as track:
        if not expand:
            return [counting.multiplicity(shape, site) for shape in track(chain.shapes)]
        expansion = characters.expansion(chain.max_rows, site, chain.N, 1, track)
        return [expansion[shape] for shape in chain.shapes]


def tallies(chain: AnyChain, method: Method | None) -> list[list[int]]:
    """The tally of each shape. Only the method of characters can expand."""
    site = chain._site

    def cost(shape: Vector) -> Cost:
        return (method or fastest(shape, site)).cost(shape, site)

    total, expand = _cheaper(chain, cost, passes=2 if method in (None, CHARACTERS) else None)
    with total.running() as track:
        if expand:
            return characters.tallies(chain.shapes, site, track)
        return [counting.tally(shape, site, method) for shape in track(chain.shapes)]


def _cheaper(
    chain: AnyChain, cost: Callable[[Vector], Cost], passes: int | None
) -> tuple[Cost, bool]:
    """Compare the `cost` of each sector with so many passes of the expansion, if it applies.

    The result is the lower cost, and whether it is that of the expansion.
    """
    best, expand = _sampled(chain, cost, "Counting"), False
    if passes is not None:
        at_once = character_costs.expansion(chain.max_rows, chain._site, chain.N, passes)
        if at_once.rank < best.rank:
            best, expand = at_once, True
    work = f"Counting all {brief(len(chain.shapes))} sectors of {chain!r}"
    return best.about(work, "Take one sector, by the fastest method."), expand


def verifying(
    chain: AnyChain, shape: Vector | None, methods: Sequence[Method], named: bool
) -> tuple[Cost, dict[Method, set[Vector]]]:
    """The cost of comparing methods on one sector or on all, and where each method will run.

    Two methods always run, so that no sector passes unchecked, and only their cost can refuse the
    work. The others run where they can be afforded.
    """
    required = _required(methods)

    def cost(shape: Vector) -> Cost:
        first, second = (method.cost(shape, chain._site) for method in required)
        return first.plus(second)

    total = cost(shape) if shape else _sampled(chain, cost, "Verifying")
    shapes = [shape] if shape else chain.shapes
    names = " and ".join(method.name for method in required)
    work = f"Verifying {counted(len(shapes), 'sector')} of {chain!r} by {names}"
    total.about(work, "Take a smaller N, or compare tally(method=…) on one sector.").require()
    plan = {method: set(shapes) for method in required}
    steps = total.steps
    for method in set(methods) - set(required):
        plan[method], more = _affordable(method, shapes, chain._site, named)
        steps += more
    return Cost(steps), plan


def _required(methods: Sequence[Method]) -> Sequence[Method]:
    """The cheapest method with the tableau rule, and the cheapest without it.

    Where a site has no rule, the two methods without it check each other.
    """
    cheapest_first = sorted(methods, key=lambda method: not method.is_polynomial)
    with_rule = [method for method in cheapest_first if method.uses_rule]
    without = [method for method in cheapest_first if not method.uses_rule]
    if with_rule and without:
        return [with_rule[0], without[0]]
    return methods


def _affordable(
    method: Method, shapes: Sequence[Vector], site: Site, named: bool
) -> tuple[set[Vector], int]:
    """The shapes on which a slow method will run, cheapest first, and their total time."""
    # Sectors share their weight spaces, so each adds only its own to the bill.
    shares_weights = method is DIAGONALISE and len(shapes) > 1
    steps = {}
    for shape in shapes:
        cost = method.cost(shape, site)
        if cost.fits:
            steps[shape] = orbits.of_weight(shape, site).steps if shares_weights else cost.steps
    chosen, total = set(), 0
    for shape in sorted(steps, key=steps.__getitem__):
        if not named and total + steps[shape] > _ALLOWANCE:
            break
        chosen.add(shape)
        total += steps[shape]
    return chosen, total
