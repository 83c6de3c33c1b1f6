"""The shortcut behind every fast path: m = −Σ k·d_k mod N."""

from functools import lru_cache

Strip = tuple[int, ...]
"""The boxes of one label: how many lie in each row, from the top."""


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


def strip_rows(strip: Strip) -> tuple[int, ...]:
    """The row of each box, counted from 1.

    >>> strip_rows((2, 0, 1))
    (1, 1, 3)
    """
    return tuple(row for row, boxes in enumerate(strip, 1) for _ in range(boxes))
