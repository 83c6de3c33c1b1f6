"""Validating the choice of method for a tally, which counts the multiplets at each momentum.

The methods, also called *routes*, are in `maths.counting`. "enumerate" and "graph" use the rule
that gives each tableau its momentum, and so need a site of rectangular shape. "characters" and
"diagonalise" use no tableaux, and work for any site.
"""

from ..limits.routes import METHODS, TABLEAU_METHODS, methods_for
from ..maths.sites import Site
from . import scalars
from .needs import LINKS


def read_method(value: object, site: Site) -> str | None:
    """One route, or None for the fastest."""
    method = None if value is None else scalars.option(value, "The method", METHODS)
    if method in TABLEAU_METHODS:
        LINKS.require(site)
    return method


def read_methods(value: object, site: Site) -> tuple[str, ...]:
    """The routes to compare.

    A comparison needs one route that uses the tableau rule and one that does not, so a missing kind
    is added. A site that has no such rule gets all the routes that it can use.
    """
    if value is None:
        return methods_for(site)
    if isinstance(value, str):
        names = [value]
    else:
        names = scalars.ordered_items(value, "methods", "['graph']")
    chosen = {read_method(scalars.option(name, "The method", METHODS), site) for name in names}
    if methods_for(site) != METHODS:
        return methods_for(site)
    if chosen.isdisjoint(TABLEAU_METHODS):
        chosen.add("graph")
    if chosen.issubset(TABLEAU_METHODS):
        chosen.add("characters")
    return tuple(method for method in METHODS if method in chosen)
