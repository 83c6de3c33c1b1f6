"""The momentum number of a tableau from its links: m = −Σ k·d_k mod N.

The boxes with the label k belong to site k. A *link* at k is a box k + 1 that can stand beneath a
box k, and d_k is the number of such links. For sites of one box, a link is a descent and Σ k·d_k
is the major index. In general d_k is the energy function of Kirillov–Reshetikhin crystals, which
is defined for sites of rectangular shape.

The rule gives the same m as the paper's spinon numbers in `spinons.py`. It is faster, because each
term needs only two neighbouring sites. Each site's boxes are given as a `Filling`: for each row of
the site, how many of its boxes lie in each row of the tableau.
"""

from bisect import bisect_right
from functools import lru_cache

from .tableaux import Filling, filled


@lru_cache(maxsize=8192)
def links(upper: Filling, lower: Filling) -> int:
    """The number of links d_k, from the boxes of site k (`upper`) and site k + 1 (`lower`).

    For sites of one row, each box k + 1 is paired with a free box k in a higher row, if there is
    one. For taller rectangles, d_k counts the boxes that `slid` leaves below the site's own rows.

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
    """The boxes of two sites, slid up and left into a straight shape (jeu de taquin).

    This is done by Schensted's row insertion of their reading word. The result's entries 1, 2, …
    stand for the rows of the first site, and then for those of the second.

    >>> slid(((1, 0, 0), (0, 1, 0)), ((1, 0, 0), (0, 0, 1)))
    [[1, 3], [2], [4]]
    """
    skew_rows = filled([*upper, *lower])
    reading_word = [box for row in reversed(skew_rows) for box in row]
    rows: list[list[int]] = []
    for box in reading_word:
        for row in rows:
            place = bisect_right(row, box)
            if place == len(row):
                row.append(box)
                break
            row[place], box = box, row[place]  # the bumped box goes on to the next row
        else:
            rows.append([box])
    return rows


def shift(k: int, upper: Filling, lower: Filling) -> int:
    """The term −k·d_k, which the sites k and k + 1 add to m.

    >>> shift(2, ((1, 1, 0),), ((0, 1, 1),))
    -4
    """
    return -k * links(upper, lower)
