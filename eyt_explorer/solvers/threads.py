"""Using several cores. Python in a browser has one, and cannot start a thread."""

import os
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

_HAS_THREADS = sys.platform != "emscripten"
_has_lowered = threading.Lock()


@contextmanager
def blas_threads(several: bool) -> Iterator[None]:
    """A block in which BLAS uses its usual threads, or only one, which suits small matrices.

    BLAS usually has one setting for the whole process. If calls from two threads overlapped, the
    second would save the lowered setting and restore that for good. So while one block has lowered
    it, all others leave it alone.
    """
    if several or not _HAS_THREADS or not _has_lowered.acquire(blocking=False):
        yield
        return
    try:
        with _libraries().limit(limits=1, user_api="blas"):
            yield
    finally:
        _has_lowered.release()


@cache
def _libraries() -> Any:
    """The loaded BLAS libraries, which take milliseconds to find. Only numpy's is used here."""
    import numpy  # noqa: F401
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


def in_threads(work: Callable[[int], None], items: range) -> Iterator[None]:
    """Like `map`. Products of small or sparse matrices use several cores only in this way."""
    if not _HAS_THREADS:
        yield from map(work, items)
        return
    from concurrent.futures import ThreadPoolExecutor

    work(items[0])  # by itself, because an operator builds its matrices when it is first applied
    yield
    with blas_threads(several=False), ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        yield from pool.map(work, items[1:])
