"""A progress bar on standard error, where somebody is there to see it."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from operator import length_hint

from ..maths.tracking import Item, Track, untracked

_FORMAT = "{desc}: {percentage:3.0f}%|{bar}| {elapsed}<{remaining}"
_silent = ContextVar("silent", default=False)


@contextmanager
def silenced() -> Iterator[Track]:
    """A block in which no work shows a bar."""
    token = _silent.set(True)
    try:
        yield untracked
    finally:
        _silent.reset(token)


@contextmanager
def bar(title: str) -> Iterator[Track]:
    """A block with one bar, which follows each loop that it is given. Work within shows none.

    The bar is text in a notebook too, since a widget would be an error once the kernel is gone.
    """
    in_notebook = type(sys.stderr).__module__.startswith("ipykernel")
    is_seen = in_notebook or (sys.stderr and sys.stderr.isatty())
    if _silent.get() or not is_seen:
        yield untracked
        return
    from tqdm import tqdm

    def track(items: Iterable[Item], total: int | None = None) -> Iterator[Item]:
        total = total or length_hint(items)
        shown.reset(total)
        stride = 1 + total // 1000
        for done, item in enumerate(items):
            if done % stride == 0:
                shown.update(done - shown.n)
            yield item

    options = {"leave": in_notebook, "bar_format": _FORMAT, "miniters": 1, "smoothing": 0}
    with silenced(), tqdm(desc=title, total=1, **options) as shown:  # type: ignore[call-overload]
        yield track
        shown.update(shown.total - shown.n)
