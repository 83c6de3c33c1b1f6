"""Whether a page is shown on the static site or in Jupyter."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_on_site = ContextVar("on_site", default=False)


@contextmanager
def on_site() -> Iterator[None]:
    """A block in which pages are made for the static site."""
    token = _on_site.set(True)
    try:
        yield
    finally:
        _on_site.reset(token)


def is_site() -> bool:
    """Whether the page is on the site. It then has links and runs its Python, but saves no PDF."""
    return _on_site.get()
