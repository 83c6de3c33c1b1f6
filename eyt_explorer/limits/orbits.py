"""The cost of listing product states and splitting them into translation orbits."""

from collections import Counter
from functools import lru_cache
from operator import sub

from ..maths.capped import HUGE
from ..maths.partitions import Vector, alternating_weights
from ..maths.sites import Site
from .budget import Cost

_MAX_STATES = 10**12  # counting stops here, past the memory of any machine
_MAX_COUNTING = 100_000  # steps spent on an estimate


@lru_cache(maxsize=4096)
def count_states(weight: Vector, site: Site) -> int:
    """The size of a weight space, or `HUGE` if it is far past any limit."""
    if len(weight) > 12 or site.capped_dimension(len(weight)) > _MAX_COUNTING:
        return HUGE
    ways, work = Counter({tuple(weight): 1}), 0
    for _ in range(site.chain_length(weight)):
        following: Counter[Vector] = Counter()
        for left, count in ways.items():
            kinds = site.states(left)
            work += len(kinds)
            if work > _MAX_COUNTING:
                return HUGE
            for kind in kinds:
                following[tuple(sorted(map(sub, left, kind)))] += count
        ways = following
        if ways.total() > _MAX_STATES:
            return HUGE
    return ways.total()


def of_weight(weight: Vector, site: Site) -> Cost:
    """Counts the product states, which are dearer once they outgrow a machine integer."""
    states, N = count_states(weight, site), site.chain_length(weight)
    bits = N * (site.capped_dimension(len(weight)) - 1).bit_length()
    if bits < 64:
        return Cost(200 * N + states // 8, 48 * states)
    return Cost(200 * N + states * N * (1 + bits // 2000) // 8, states * (150 + bits // 2))


def tally(shape: Vector, site: Site) -> Cost:
    """Counts up to eight of the weights that a tally combines, at the size of the largest, λ."""
    largest = of_weight(shape, site)
    if largest.memory >= HUGE:
        return largest
    return Cost(largest.steps * min(len(alternating_weights(shape)), 8), largest.memory)
