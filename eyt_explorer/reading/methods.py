"""Validating the choice of method for a tally, which counts the multiplets at each momentum.

The methods are in `maths.counting`. "enumerate" and "graph" use the rule that gives each tableau
its momentum. That rule exists only if the Young diagram of one site is a rectangle. A single row
counts as one, so every spin qualifies. "characters" and "diagonalise" use no tableaux, and work
for any site.
"""

from ..limits.counting import METHODS, TABLEAU_METHODS, methods_for
from ..maths.sites import Site
from . import scalars
from .needs import LINKS


def read_method(value: object, site: Site) -> str | None:
    """One method, or None for the fastest."""
    method = None if value is None else scalars.option(value, "The method", METHODS)
    if method in TABLEAU_METHODS:
        LINKS.require(site)
    return method


def read_methods(value: object, site: Site) -> tuple[str, ...]:
    """The methods to compare.

    A comparison needs one method that uses the tableau rule and one that does not, so a missing
    kind is added. If the site's diagram is not a rectangle, there is no such rule. The result is
    then always "characters" and "diagonalise", and asking for another method is an error.
    """
    if value is None:
        return methods_for(site)
    if isinstance(value, str):
        names = [value]
    else:
        names = scalars.ordered_items(value, "methods", "['graph']")
    # `read_method` accepts None as "the fastest", which has no meaning in a list. So `option` first
    # refuses anything but a method's name, and `read_method` then checks that it suits the site.
    chosen = {read_method(scalars.option(name, "The method", METHODS), site) for name in names}
    if methods_for(site) != METHODS:  # the site is not a rectangle
        return methods_for(site)
    if chosen.isdisjoint(TABLEAU_METHODS):
        chosen.add("graph")
    if chosen.issubset(TABLEAU_METHODS):
        chosen.add("characters")
    return tuple(method for method in METHODS if method in chosen)
