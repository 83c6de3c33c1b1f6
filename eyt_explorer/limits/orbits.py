"""The cost of listing product states and splitting them into orbits under translation."""

from collections import Counter
from functools import lru_cache
from operator import sub

from ..maths.capped import HUGE
from ..maths.partitions import Vector
from ..maths.sites import Site
from .budget import Cost
from .rates import CALL, DIGIT, ITEM, NUMBER, WORD, digits, integer_size

_MAX_STATES = 10**12  # counting stops here, past the memory of any machine
_MAX_COUNTING = 100_000  # steps spent on an estimate
_MAX_FLAVOURS = 12
# The calls to numpy that add one site to the listed states, and that translate them by one site.
_CALLS_PER_SITE = 40
# Translating the states needs this many arrays, each with an entry for every state.
_ARRAYS = 6
# If a state does not fit into 64 bits, it needs this many Python integers instead.
_LONG_INTEGERS = 4


@lru_cache(maxsize=4096)
def count_states(weight: Vector, site: Site) -> int:
    """The number of product states of a weight, or `HUGE` if it is far past any limit."""
    if len(weight) > _MAX_FLAVOURS or site.capped_dimension(len(weight)) > _MAX_COUNTING:
        return HUGE
    ways = Counter({tuple(weight): 1})  # by the weight that is left for the remaining sites
    work = 0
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
    """Counts the product states of a weight. Each is an integer, with some bits for every site.

    Once that outgrows 63 bits, numpy leaves the work at every site to Python's long integers.
    """
    states, N = count_states(weight, site), site.chain_length(weight)
    bits = N * (site.capped_dimension(len(weight)) - 1).bit_length()
    calls = _CALLS_PER_SITE * N * CALL
    if bits < 64:
        return Cost(calls + states * ITEM, _ARRAYS * states * WORD)
    shifting = states * N * ITEM + states * N * digits(bits) * DIGIT
    return Cost(calls + shifting, _LONG_INTEGERS * states * max(NUMBER, integer_size(bits)))
