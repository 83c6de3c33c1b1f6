"""A cache bounded by the size of what it holds, not by the number of entries."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from threading import Lock
from typing import Generic, TypeVar

Value = TypeVar("Value")
_MOST_ENTRIES = 256


class SizedCache(Generic[Value]):
    """Keeps the values used last, up to a total size. The newest one is always kept.

    Threads may share it. None waits while another computes, so two may compute one value.
    """

    def __init__(self, capacity: int, size: Callable[[Value], int]) -> None:
        self._capacity = capacity
        self._size = size
        self._entries: OrderedDict[Hashable, tuple[Value, int]] = OrderedDict()
        self._lock = Lock()

    def get(self, key: Hashable, compute: Callable[[], Value]) -> Value:
        """The value stored under `key`, computed if it is missing."""
        with self._lock:
            if key in self._entries:
                self._entries.move_to_end(key)
                return self._entries[key][0]
        value = compute()
        size = max(self._size(value), self._capacity // _MOST_ENTRIES)
        with self._lock:
            total = size + sum(held for _, held in self._entries.values())
            while total > self._capacity and self._entries:
                oldest = next(iter(self._entries))
                _, freed = self._entries.pop(oldest)
                total -= freed
            stored, _ = self._entries.setdefault(key, (value, size))
            return stored

    def cache_clear(self) -> None:
        """Forget everything."""
        with self._lock:
            self._entries.clear()
