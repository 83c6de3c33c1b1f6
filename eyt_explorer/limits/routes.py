"""The costs of the four routes to a tally, and the choice among them."""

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

METHODS = ("enumerate", "graph", "characters", "diagonalise")
TABLEAU_METHODS = ("enumerate", "graph")
POLYNOMIAL_METHODS = ("characters", "graph")


def multiplicity(shape: Vector, site: Site) -> tuple[Cost, Way]:
    """The cheaper way to count tableaux: as the trace of the identity, or as paths."""
    ways = characters.trace(shape, site), (graphs.building(shape, site), _by_paths)
    cost, way = min(ways, key=lambda way: way[0].rank)
    return cost.about(
        f"Counting the tableaux of {shape_text(shape)}", "Take a smaller N or n."
    ), way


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
    quick = cost.steps <= 600_000 and cost.memory <= Limits().memory
    return way({shape: 1}, site, 1, untracked) if quick else HUGE


def occurs(shape: Vector, site: Site) -> bool:
    """Whether sites make a shape of their size. One too large to count is taken on trust."""
    if not site.may_occur(shape, site.chain_length(shape)):
        return False
    return site.makes_every_shape or count_tableaux(shape, site) > 0


def methods_for(site: Site) -> tuple[str, ...]:
    """The routes that apply. Those with the tableau rule need a rectangle."""
    return tuple(m for m in METHODS if site.has_rule or m not in TABLEAU_METHODS)


def momenta(shape: Vector, site: Site) -> Cost:
    """Counts the prepared graph twice, and the entries of the array."""
    count, prepared = count_tableaux(shape, site), graphs.walking(shape, site)
    width = ((site.chain_length(shape) - 1).bit_length() + 7) // 8
    array = Cost(prepared.steps + count // 200, count * (4 if width > 2 else width))
    return prepared.plus(array).about(
        f"An array of the {f'{brief(count)} ' * (count != HUGE)}momenta of {shape_text(shape)}",
        "tally() counts them without a list.",
    )


def cost(method: str, shape: Vector, site: Site) -> Cost:
    """The cost of a tally by one route. A walk counts the prepared graph and the tableaux."""
    if method == "enumerate":
        return graphs.walking(shape, site).plus(Cost(count_tableaux(shape, site) // 3))
    costs = {"graph": graphs.vectors, "characters": characters.tally, "diagonalise": orbits.tally}
    return costs[method](shape, site)


def fastest(shape: Vector, site: Site) -> str:
    """The route that `tally()` takes when none is named."""
    methods = (method for method in POLYNOMIAL_METHODS if method in methods_for(site))
    return min(methods, key=lambda method: cost(method, shape, site).rank)


def tally(method: str, shape: Vector, site: Site) -> Cost:
    """The cost of a route, with its size and the route to take instead."""
    needed, work = cost(method, shape, site), f"The tally of {shape_text(shape)} by '{method}'"
    if needed.fits:
        return needed.about(work, "")
    if method == "enumerate":
        size, unit = count_tableaux(shape, site), "tableaux"
    elif method == "diagonalise":
        size, unit = orbits.count_states(shape, site), "product states"
    else:
        size, unit = sum(shape), "boxes"
    best = fastest(shape, site)
    return needed.about(
        f"{work}, with {f'{brief(size)} {unit}' if size != HUGE else f'too many {unit} to list'},",
        f"Use method='{best}'." if cost(best, shape, site).fits else "Take a smaller N or n.",
    )
