"""Whether a page is shown on the static site or in Jupyter."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_on_website = ContextVar("on_website", default=False)


@contextmanager
def on_website() -> Iterator[None]:
    """A block in which pages are made for the static site."""
    token = _on_website.set(True)
    try:
        yield
    finally:
        _on_website.reset(token)


def is_website() -> bool:
    """Whether the page is on the site. It then has links and runs its Python, but saves no PDF."""
    return _on_website.get()
