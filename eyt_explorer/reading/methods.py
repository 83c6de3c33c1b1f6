"""Reading the names of the routes to a tally."""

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
    """The routes to compare. One is added if all use the tableau rule, or if none does."""
    if value is None:
        return methods_for(site)
    names = (
        [value] if isinstance(value, str) else scalars.ordered_items(value, "methods", "['graph']")
    )
    chosen = {read_method(scalars.option(name, "The method", METHODS), site) for name in names}
    if methods_for(site) != METHODS:
        return methods_for(site)
    if chosen.isdisjoint(TABLEAU_METHODS):
        chosen.add("graph")
    if chosen.issubset(TABLEAU_METHODS):
        chosen.add("characters")
    return tuple(method for method in METHODS if method in chosen)
