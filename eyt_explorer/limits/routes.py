"""Choosing among the four routes to a tally, and guarding each."""

from collections.abc import Callable

from ..core.graph import branching_graph, entrance
from ..maths.counting import characters, orbits, traces, vectors, walk
from ..maths.partitions import Shape, shape_text
from ..reading import scalars
from ..wording.numerals import brief
from . import graphs as graph_size
from .budget import HUGE, Cost

ROUTES: dict[str, Callable[[Shape, int], list[int]]] = {
    "enumerate": walk.tally,
    "graph": vectors.tally,
    "characters": characters.tally,
    "diagonalise": orbits.tally,
}
METHODS = tuple(ROUTES)
TABLEAU_METHODS = ("enumerate", "graph")
POLYNOMIAL_METHODS = ("characters", "graph")


def multiplicity_cost(shape: Shape, sigma: int) -> Cost:
    """The cost of `multiplicity`."""
    costs = traces.cheapest(shape, sigma)[0], graph_size.estimate(shape, sigma).cost
    return min(costs, key=lambda cost: cost.rank)


def multiplicity(shape: Shape, sigma: int) -> int:
    """The number of tableaux: the trace of the identity, or the paths of the graph."""
    if len(shape) == 1:
        return 1
    least = multiplicity_cost(shape, sigma)
    least.require(f"Counting the tableaux of {shape_text(shape)}", "Take a smaller N or n.")
    by_trace, way = traces.cheapest(shape, sigma)
    if by_trace == least:
        return way(shape, sigma, 1)
    return entrance(branching_graph(shape, sigma)).child.paths


def cost(method: str, shape: Shape, sigma: int) -> Cost:
    """The estimated cost of a tally by one route."""
    if method == "enumerate":
        return walk.cost(shape, sigma, tableaux_or_huge(shape, sigma))
    estimators = {"graph": vectors.cost, "characters": characters.cost, "diagonalise": orbits.cost}
    return estimators[method](shape, sigma)


def tableaux_or_huge(shape: Shape, sigma: int) -> int:
    """The multiplicity for use in an estimate, which must be quick.

    Where it takes long to count the tableaux, there are far too many to list.
    """
    return multiplicity(shape, sigma) if _quick(multiplicity_cost(shape, sigma)) else HUGE


def _quick(cost: Cost) -> bool:
    return cost.fits and cost.steps <= 600_000


def fastest(shape: Shape, sigma: int) -> str:
    """The route that `tally()` takes when none is named."""
    return min(POLYNOMIAL_METHODS, key=lambda method: cost(method, shape, sigma).rank)


def tally(shape: Shape, sigma: int, method: str | None = None) -> list[int]:
    """The tally by one route, or by the fastest."""
    if method is None:
        method = fastest(shape, sigma)
    needed = cost(scalars.option(method, "The method", METHODS), shape, sigma)
    if not needed.fits:
        best = fastest(shape, sigma)
        needed.require(
            f"The tally of {shape_text(shape)} by '{method}'{_size(method, shape, sigma)}",
            f"Use method='{best}'." if cost(best, shape, sigma).fits else "Take a smaller N or n.",
        )
    return ROUTES[method](shape, sigma)


def _size(method: str, shape: Shape, sigma: int) -> str:
    if method == "enumerate":
        size, unit = tableaux_or_huge(shape, sigma), "tableaux"
    elif method == "diagonalise":
        size, unit = orbits.count_states(shape, sigma), "product states"
    else:
        size, unit = sum(shape), "boxes"
    return f", with {brief(size)} {unit}," if size != HUGE else f", with too many {unit} to list,"
