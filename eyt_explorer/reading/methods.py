"""Reading the name of a method for a tally, which counts the multiplets at each momentum.

The caller passes in the table of methods, which is in `solvers/tally_methods.py`.
"""

from collections.abc import Mapping
from typing import Protocol, TypeVar

from ..maths.sites import Site
from . import scalars
from .needs import LINKS


class _AnyMethod(Protocol):
    @property
    def uses_rule(self) -> bool: ...


Method = TypeVar("Method", bound=_AnyMethod)


def read_method(value: object, site: Site, table: Mapping[str, Method]) -> Method | None:
    """One method, or None if the choice is left open."""
    return None if value is None else _named(value, site, table)


def read_methods(value: object, site: Site, table: Mapping[str, Method]) -> list[Method] | None:
    """One method or several, or None if the choice is left open."""
    if value is None:
        return None
    if isinstance(value, str):
        return [_named(value, site, table)]
    names = scalars.ordered_items(value, "methods", "['graph']")
    return [_named(name, site, table) for name in names]


def _named(name: object, site: Site, table: Mapping[str, Method]) -> Method:
    method = table[scalars.option(name, "The method", tuple(table))]
    if method.uses_rule:
        LINKS.require(site)
    return method
