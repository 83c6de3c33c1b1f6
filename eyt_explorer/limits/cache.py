"""A cache bounded by the size of what it holds, not by the number of entries."""

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

Value = TypeVar("Value")


class SizedCache(Generic[Value]):
    """Keeps the values used last, up to a total size. The newest one is always kept."""

    def __init__(self, capacity: int, size: Callable[[Value], int]) -> None:
        self._capacity = capacity
        self._size = size
        self._entries: dict[Hashable, tuple[Value, int]] = {}

    def get(self, key: Hashable, compute: Callable[[], Value]) -> Value:
        """The value stored under `key`, computed if it is missing."""
        entry = self._entries.pop(key, None)
        if entry is None:
            value = compute()
            entry = value, max(self._size(value), self._capacity // 256)
            total = entry[1] + sum(size for _, size in self._entries.values())
            while total > self._capacity and self._entries:
                total -= self._entries.pop(next(iter(self._entries)))[1]
        self._entries[key] = entry
        return entry[0]

    def cache_clear(self) -> None:
        """Forget everything."""
        self._entries.clear()
