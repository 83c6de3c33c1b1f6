"""A long loop is written `for item in track(items)`, so that its caller can watch it advance."""

from collections.abc import Iterable
from typing import Protocol, TypeVar

Item = TypeVar("Item")


class Track(Protocol):
    """Gives the items back. `total` is their number, if they have no length."""

    def __call__(self, items: Iterable[Item], total: int | None = None) -> Iterable[Item]: ...


def untracked(items: Iterable[Item], total: int | None = None) -> Iterable[Item]:
    """For when nobody watches."""
    return items
