"""The shortcut behind every fast path: m = −Σ k·d_k mod N."""

from functools import lru_cache

from .tableaux import Strip


@lru_cache(maxsize=8192)
def links(upper: Strip, lower: Strip) -> int:
    """d_k: how many boxes k+1, in `lower`, can go beneath a box k, in `upper`.

    >>> links((1, 1, 0), (0, 1, 1))
    2
    """
    free = pairs = 0
    for above, below in zip(upper, lower, strict=True):
        paired = min(free, below)
        pairs += paired
        free += above - paired
    return pairs


def shift(k: int, upper: Strip, lower: Strip) -> int:
    """What the labels k and k+1 add to m.

    >>> shift(2, (1, 1, 0), (0, 1, 1))
    -4
    """
    return -k * links(upper, lower)
