"""The hook by which a long loop reports its progress.

A long loop is written `for item in track(items)`. The caller chooses `track`, which may draw a
progress bar, so the mathematics needs to know nothing of displays.
"""

from collections.abc import Iterable
from typing import Protocol, TypeVar

Item = TypeVar("Item")


class Track(Protocol):
    """Yields the items unchanged. `total` is their number, in case they have no length."""

    def __call__(self, items: Iterable[Item], total: int | None = None) -> Iterable[Item]: ...


def untracked(items: Iterable[Item], total: int | None = None) -> Iterable[Item]:
    """The default `Track`, which reports nothing."""
    return items
