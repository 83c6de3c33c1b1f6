"""A context variable that says where a page is shown: on the static website, or in Jupyter."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_on_website = ContextVar("on_website", default=False)


@contextmanager
def on_website() -> Iterator[None]:
    """A block in which pages are rendered for the website."""
    token = _on_website.set(True)
    try:
        yield
    finally:
        _on_website.reset(token)


def is_website() -> bool:
    """Whether the page is on the website.

    There it offers "Copy link" and "Edit and run", but cannot save a PDF.
    """
    return _on_website.get()
