"""Telling `list(sequence)` from a loop and from `len`, so that only the list can be refused.

Python has no hook for this. But `list`, `tuple` and `sorted` ask for an iterator and then, before
taking an item, for the length, both within one instruction of the calling frame.
"""

import threading
import weakref
from collections.abc import Generator
from inspect import GEN_CREATED, getgeneratorstate
from types import FrameType
from typing import Any

AnyGenerator = Generator[Any, None, None]


class CollectionWatch(threading.local):
    """Remembers, for each thread, where the last iterator over a sequence was asked for."""

    _last: tuple[weakref.ref[AnyGenerator], int, int] | None = None

    def iterator_made(self, iterator: AnyGenerator, caller: FrameType) -> None:
        """To be called by `__iter__`."""
        self._last = weakref.ref(iterator), id(caller), caller.f_lasti

    def is_collecting(self, caller: FrameType) -> bool:
        """To be called by `__len__`: whether the length is wanted to make room for every item."""
        if self._last is None:
            return False
        reference, frame, instruction = self._last
        if frame != id(caller) or instruction != caller.f_lasti:
            return False
        iterator = reference()
        return iterator is not None and getgeneratorstate(iterator) == GEN_CREATED
