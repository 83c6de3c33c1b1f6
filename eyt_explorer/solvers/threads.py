"""Using several cores. Python in a browser has one, and cannot start a thread."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import cache
from typing import Any

_HAS_THREADS = sys.platform != "emscripten"


def blas_threads(several: bool) -> AbstractContextManager[object]:
    """A block in which BLAS uses its usual threads, or only one, which suits small matrices."""
    if several or not _HAS_THREADS:
        return nullcontext()
    block: AbstractContextManager[object] = _libraries().limit(limits=1, user_api="blas")
    return block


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
