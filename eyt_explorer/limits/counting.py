"""The costs of counting a sector's tableaux, and of the four routes to its tally.

A tally is the number of multiplets at each momentum. A route is a value of `tally(method=…)`.
"""

from functools import lru_cache

from ..maths import graph
from ..maths.capped import HUGE
from ..maths.counting.traces import Shapes, Way
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..maths.tracking import Track, untracked
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import characters, graphs, orbits
from .budget import Cost, Limits
from .rates import ENTRY, ITEM, SECOND

METHODS = ("enumerate", "graph", "characters", "diagonalise")
TABLEAU_METHODS = ("enumerate", "graph")
POLYNOMIAL_METHODS = ("characters", "graph")

_INSTANT = SECOND // 1000  # no other route is considered for work as short as this
_MAX_COUNTING = 6 * SECOND // 10  # spent on counting tableaux for an estimate


def multiplicity(shape: Vector, site: Site) -> tuple[Cost, Way]:
    """The cheaper way to count tableaux: as the trace of the identity, or as paths of the graph."""
    cost, way = characters.trace(shape, site)
    building = graphs.building(shape, site)
    if building.rank < cost.rank:
        cost, way = building, _by_paths
    work = f"Counting the tableaux of {shape_text(shape)}"
    return cost.about(work, "Take a smaller N or n."), way


def _by_paths(shapes: Shapes, site: Site, d: int, track: Track) -> int:
    (shape,) = shapes
    return sum(root.paths for root in graph.build(shape, site, track)[-1])


@lru_cache(maxsize=1024)
def count_tableaux(shape: Vector, site: Site) -> int:
    """The multiplicity, or `HUGE` where it takes long to count: then there are too many to list."""
    shape, site = site.simpler(shape)
    if len(shape) == 1:
        return 1
    cost, way = multiplicity(shape, site)
    if cost.steps > _MAX_COUNTING or cost.memory > Limits().memory:
        return HUGE
    return way({shape: 1}, site, 1, untracked)


def occurs(shape: Vector, site: Site) -> bool:
    """Whether sites make a shape of their size. One too large to count is taken on trust."""
    if not site.may_occur(shape, site.chain_length(shape)):
        return False
    return site.makes_every_shape or count_tableaux(shape, site) > 0


def methods_for(site: Site) -> tuple[str, ...]:
    """The routes that apply. Those with the tableau rule need a rectangle."""
    return tuple(m for m in METHODS if site.has_rule or m not in TABLEAU_METHODS)


def momenta(shape: Vector, site: Site) -> Cost:
    """Counts a walk's preparation twice, and about five passes over the array of momenta."""
    count, prepared = count_tableaux(shape, site), graphs.walking(shape, site)
    N = site.chain_length(shape)
    entry_size = next((size for size in (1, 2) if 256**size >= N), 4)
    array = Cost(prepared.steps + 5 * count * ENTRY, count * entry_size)
    what = "momenta" if count == HUGE else f"{brief(count)} momenta"
    return prepared.plus(array).about(
        f"An array of the {what} of {shape_text(shape)}", "tally() counts them without a list."
    )


def cost(method: str, shape: Vector, site: Site) -> Cost:
    """The cost of a tally by one route."""
    if method == "characters":
        return characters.tally(shape, site)
    if method == "graph":
        return graphs.vectors(shape, site)
    if method == "diagonalise":
        return orbits.tally(shape, site)
    # To enumerate them, each tableau is made, pushed, popped and counted.
    walk = Cost(4 * count_tableaux(shape, site) * ITEM)
    return graphs.walking(shape, site).plus(walk)


def default_method(shape: Vector, site: Site) -> str:
    """The route that `tally()` takes when none is named: characters, with one exception.

    A few very long sites, such as two of spin 5,000, have a tiny graph but vast characters.
    """
    by_characters = characters.tally(shape, site)
    if by_characters.steps <= _INSTANT or not site.has_rule:
        return "characters"
    return "graph" if graphs.vectors(shape, site).rank < by_characters.rank else "characters"


def tally(method: str, shape: Vector, site: Site) -> Cost:
    """The cost of a route. If it is too large, it names its size and the route to take instead."""
    needed, work = cost(method, shape, site), f"The tally of {shape_text(shape)} by '{method}'"
    if needed.fits:
        return needed.about(work, "")
    if method == "enumerate":
        count, things = count_tableaux(shape, site), "tableaux"
    elif method == "diagonalise":
        count, things = orbits.count_states(shape, site), "product states"
    else:
        count, things = sum(shape), "boxes"
    size = f"too many {things} to list" if count == HUGE else f"{brief(count)} {things}"
    default = default_method(shape, site)
    if cost(default, shape, site).fits:
        return needed.about(f"{work}, with {size},", f"Use method='{default}'.")
    return needed.about(f"{work}, with {size},", "Take a smaller N or n.")
