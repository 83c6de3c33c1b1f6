"""Counts for every sector of a chain: one by one, or in a single expansion if that is quicker."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from ..maths.counting import characters
from ..maths.partitions import Shape, count_partitions
from ..reading import scalars
from ..wording.numerals import brief
from . import routes as methods
from .budget import Cost

if TYPE_CHECKING:
    from ..core.chain import Chain

_SAMPLES = 24


def sampled_cost(chain: Chain, cost: Callable[[Shape], Cost], work: str) -> Cost:
    """The cost of `work` on every sector, from evenly spread samples. Refuses a vast chain."""
    count = count_partitions(chain.sigma * chain.N, chain.max_rows)
    results = Cost(count * (300 + chain.N // 4), count * (400 + 8 * chain.N))
    results.require(f"{work} all {brief(count)} or more sectors of {chain!r}", "Take one sector.")
    samples = chain.shapes[:: -max(1, count // _SAMPLES)]
    total = Cost(0)
    for shape in samples:
        one = cost(shape)
        total = Cost(total.steps + one.steps * count // len(samples), max(total.memory, one.memory))
        if not total.fits:
            break
    return total.plus(Cost(count * 20, results.memory))


def multiplicities(chain: Chain) -> list[int]:
    """The multiplicity of each shape."""
    sigma = chain.sigma
    if _expand(chain, lambda shape: methods.multiplicity_cost(shape, sigma), passes=1):
        expansion = characters.expansion(chain.max_rows, sigma, chain.N, 1)
        return [expansion[shape] for shape in chain.shapes]
    return [methods.multiplicity(shape, sigma) for shape in chain.shapes]


def tallies(chain: Chain, method: str | None) -> list[list[int]]:
    """The tally of each shape."""
    sigma, N = chain.sigma, chain.N
    if method is not None:
        scalars.option(method, "The method", methods.METHODS)

    def cost(shape: Shape) -> Cost:
        return methods.cost(method or methods.fastest(shape, sigma), shape, sigma)

    if not _expand(chain, cost, passes=2 if method in (None, "characters") else 0):
        return [methods.tally(shape, sigma, method) for shape in chain.shapes]
    traces = {d: characters.expansion(chain.max_rows, sigma, N, d) for d in characters.divisors(N)}
    return [
        characters.from_traces({d: trace.get(shape, 0) for d, trace in traces.items()}, N)
        for shape in chain.shapes
    ]


def _expand(chain: Chain, cost: Callable[[Shape], Cost], passes: int) -> bool:
    """Whether so many passes of expansion (0 if none will do) beat going sector by sector."""
    singly = best = sampled_cost(chain, cost, "Counting")
    if passes:
        steps, memory = characters.expansion_cost(chain.max_rows, chain.sigma, chain.N)
        best = min(singly, Cost(steps * passes, memory), key=lambda cost: cost.rank)
    best.require(
        f"Counting all {brief(len(chain.shapes))} sectors of {chain!r}",
        "Take one sector, by the fastest method.",
    )
    return best is not singly
