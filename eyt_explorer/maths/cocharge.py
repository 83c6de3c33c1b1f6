"""The cocharge of a semistandard tableau, by the procedure of Lascoux and Schützenberger.

A tableau of N sites has the momentum 2πm/N with m = cocharge mod N. This file shares no code with
the paper's way to m, so each checks the other.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence


def cocharge(rows: Sequence[Sequence[int]]) -> int:
    """The cocharge of a tableau that holds each of its labels equally often.

    Write the rows in one line, lowest row first. From the right end go left to a 1, on to a 2,
    and so on, starting again from the right when the line runs out. The 1 has index 0, and the
    index grows by one with each letter found without starting again. Strike those letters out
    and repeat. The cocharge is the sum of all the indices.

    >>> cocharge([[1, 1, 2], [2, 3], [3]])
    4
    """
    reading_word = [label for row in reversed(rows) for label in row]
    places: dict[int, list[int]] = defaultdict(list)
    for place, label in enumerate(reading_word):
        places[label].append(place)
    total = 0
    while places[1]:
        here, index = places[1].pop(), 0
        for label in range(2, len(places) + 1):
            on_the_left = bisect_left(places[label], here)
            if on_the_left:
                here = places[label].pop(on_the_left - 1)
                index += 1
            else:
                here = places[label].pop()
            total += index
    return total
