"""The shortcut behind every fast path: m = −Σ k·d_k mod N."""

from bisect import bisect_right
from functools import lru_cache

from .tableaux import Filling, filled


@lru_cache(maxsize=8192)
def links(upper: Filling, lower: Filling) -> int:
    """d_k, from the boxes of the sites k and k + 1. A site must be a rectangle.

    For one row, that is how many boxes k + 1 can go beneath a box k.

    >>> links(((1, 1, 0),), ((0, 1, 1),))
    2
    """
    if len(upper) > 1:
        return sum(map(len, slid(upper, lower)[len(upper) :]))
    free = pairs = 0
    for above, below in zip(*upper, *lower, strict=True):
        paired = min(free, below)
        pairs += paired
        free += above - paired
    return pairs


def slid(upper: Filling, lower: Filling) -> list[list[int]]:
    """Two sites' boxes, slid up and left into a straight shape, by inserting their reading word.

    Their letters are numbered 1, 2, … in turn. The links are the boxes below the site's own rows.

    >>> slid(((1, 0, 0), (0, 1, 0)), ((1, 0, 0), (0, 0, 1)))
    [[1, 3], [2], [4]]
    """
    rows: list[list[int]] = []
    for box in (box for row in reversed(filled([*upper, *lower])) for box in row):
        for row in rows:
            if (place := bisect_right(row, box)) == len(row):
                row.append(box)
                break
            row[place], box = box, row[place]
        else:
            rows.append([box])
    return rows


def shift(k: int, upper: Filling, lower: Filling) -> int:
    """What the sites k and k + 1 add to m.

    >>> shift(2, ((1, 1, 0),), ((0, 1, 1),))
    -4
    """
    return -k * links(upper, lower)
