"""Reading the names of the routes to a tally."""

from ..limits.routes import METHODS, TABLEAU_METHODS
from . import scalars


def read_method(value: object) -> str | None:
    """One route, or None for the fastest."""
    return None if value is None else scalars.option(value, "The method", METHODS)


def read_methods(value: object) -> tuple[str, ...]:
    """The routes to compare. One is added if all use the tableau rule, or if none does."""
    if value is None:
        return METHODS
    names = (
        [value] if isinstance(value, str) else scalars.ordered_items(value, "methods", "['graph']")
    )
    chosen = {scalars.option(name, "The method", METHODS) for name in names}
    if chosen.isdisjoint(TABLEAU_METHODS):
        chosen.add("graph")
    if chosen.issubset(TABLEAU_METHODS):
        chosen.add("characters")
    return tuple(method for method in METHODS if method in chosen)
