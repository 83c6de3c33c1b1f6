"""The four methods of finding a tally, each with its cost, and the choice among them.

A tally is the number of a sector's multiplets at each momentum. "enumerate" and "graph" use the
rule that gives each tableau its momentum. That rule exists only if the Young diagram of one site is
a rectangle, as it is for every spin. "characters" and "diagonalise" use no tableaux, and work for
any site. The algorithms themselves are in `maths/counting/`.
"""

from collections.abc import Callable
from typing import NamedTuple

from ..limits import characters as character_costs
from ..limits import graphs as graph_costs
from ..limits import orbits as orbit_costs
from ..limits.budget import Cost
from ..limits.counting import count_tableaux
from ..limits.rates import ITEM, SECOND
from ..limits.shapes import whole_tally
from ..maths.capped import HUGE
from ..maths.counting import characters, vectors, walk
from ..maths.partitions import Vector, alternating_weights
from ..maths.sites import Site
from ..maths.tracking import Track
from ..wording.names import shape_text
from ..wording.numerals import brief
from .graphs import graph_of

_INSTANT = SECOND // 1000  # no other method is considered for work as short as this
# A tally combines several weights. At most this many matter, as the others have far fewer states.
_LARGE_WEIGHTS = 8


class Method(NamedTuple):
    """One value of `tally(method=…)`. Its functions take a sector's shape and site."""

    name: str
    idea: str  # in a few words, for the screen
    uses_rule: bool
    is_polynomial: bool  # whether its time is polynomial in N
    run: Callable[[Vector, Site, Track], list[int]]
    cost: Callable[[Vector, Site], Cost]
    size: Callable[[Vector, Site], str]  # what makes the work large, in words for a refusal


def _enumerate(shape: Vector, site: Site, track: Track) -> list[int]:
    return walk.tally(graph_of(shape, site), track)


def _enumerate_cost(shape: Vector, site: Site) -> Cost:
    """Each tableau is made, pushed, popped and counted."""
    visits = Cost(4 * count_tableaux(shape, site) * ITEM)
    return graph_costs.walking(shape, site).plus(visits)


def _graph(shape: Vector, site: Site, track: Track) -> list[int]:
    return vectors.tally(graph_of(shape, site), track)


def _characters(shape: Vector, site: Site, track: Track) -> list[int]:
    _, algorithm = character_costs.trace(shape, site)
    return characters.tally(shape, site, algorithm, track)


def _characters_cost(shape: Vector, site: Site) -> Cost:
    """Counts the traces of the translation's powers, and the N counts that are made from them."""
    first_trace, _ = character_costs.trace(shape, site)
    return whole_tally(first_trace, site.chain_length(shape))


def _diagonalise(shape: Vector, site: Site, track: Track) -> list[int]:
    from ..maths.counting import orbits  # here, because it loads numpy

    return orbits.tally(shape, site, track)


def _diagonalise_cost(shape: Vector, site: Site) -> Cost:
    """Counts the larger weights that a tally combines, each at the size of the largest, λ."""
    largest = orbit_costs.of_weight(shape, site)
    if largest.memory >= HUGE:
        return largest
    weights = min(len(alternating_weights(shape)), _LARGE_WEIGHTS)
    return Cost(weights * largest.steps, largest.memory)


def _amount(count: int, things: str) -> str:
    return f"too many {things} to list" if count == HUGE else f"{brief(count)} {things}"


ENUMERATE = Method(
    "enumerate",
    "each tableau in turn",
    uses_rule=True,
    is_polynomial=False,
    run=_enumerate,
    cost=_enumerate_cost,
    size=lambda shape, site: _amount(count_tableaux(shape, site), "tableaux"),
)
GRAPH = Method(
    "graph",
    "counts carried along the graph",
    uses_rule=True,
    is_polynomial=True,
    run=_graph,
    cost=graph_costs.vectors,
    size=lambda shape, site: _amount(sum(shape), "boxes"),
)
CHARACTERS = Method(
    "characters",
    "traces of the translation",
    uses_rule=False,
    is_polynomial=True,
    run=_characters,
    cost=_characters_cost,
    size=lambda shape, site: _amount(sum(shape), "boxes"),
)
DIAGONALISE = Method(
    "diagonalise",
    "orbits of product states",
    uses_rule=False,
    is_polynomial=False,
    run=_diagonalise,
    cost=_diagonalise_cost,
    size=lambda shape, site: _amount(orbit_costs.count_states(shape, site), "product states"),
)
METHODS = {method.name: method for method in (ENUMERATE, GRAPH, CHARACTERS, DIAGONALISE)}


def fastest(shape: Vector, site: Site) -> Method:
    """The method that `tally()` takes when none is named: characters, with one exception.

    A few very long sites, such as two of spin 5,000, have a tiny graph but vast characters.
    """
    by_characters = CHARACTERS.cost(shape, site)
    if by_characters.steps <= _INSTANT or not site.has_rule:
        return CHARACTERS
    return GRAPH if GRAPH.cost(shape, site).rank < by_characters.rank else CHARACTERS


def for_comparison(named: list[Method] | None, site: Site) -> list[Method]:
    """The methods that `verify` compares: those named, or else all that apply to the site.

    A comparison needs one method that uses the tableau rule and one that does not, so a missing
    kind is added. Where a site has no rule, the two methods without it check each other.
    """
    applicable = [method for method in METHODS.values() if site.has_rule or not method.uses_rule]
    if named is None or not site.has_rule:
        return applicable
    chosen = set(named)
    if not any(method.uses_rule for method in chosen):
        chosen.add(GRAPH)
    if all(method.uses_rule for method in chosen):
        chosen.add(CHARACTERS)
    return [method for method in applicable if method in chosen]


def cost_with_advice(method: Method, shape: Vector, site: Site) -> Cost:
    """A method's cost. If it is too large, it names its size and the method to take instead."""
    cost, work = method.cost(shape, site), f"The tally of {shape_text(shape)} by '{method.name}'"
    if cost.fits:
        return cost.about(work, "")
    best = fastest(shape, site)
    instead = "Take a smaller N or n."
    if best.cost(shape, site).fits:
        instead = f"Use method='{best.name}'."
    return cost.about(f"{work}, with {method.size(shape, site)},", instead)
