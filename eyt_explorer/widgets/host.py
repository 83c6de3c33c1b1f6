"""What the host of a page can do. Jupyter can do everything; the static site has no libraries."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

Shelf = Callable[[str], Mapping[str, Any]]  # from a chain's file name to its stored results

_shelf: ContextVar[Shelf | None] = ContextVar("shelf", default=None)


@contextmanager
def on_site(stored: Shelf) -> Iterator[None]:
    """A block in which pages do without numpy, scipy and matplotlib, and use stored results."""
    token = _shelf.set(stored)
    try:
        yield
    finally:
        _shelf.reset(token)


def shelf() -> Shelf | None:
    """The stored results, on the site."""
    return _shelf.get()


def is_site() -> bool:
    """Whether the page is on the site. It then has links and runs its Python, but saves no PDF."""
    return _shelf.get() is not None
