"""The Bethe strings of a standard tableau, by the bijection of Kerov, Kirillov and Reshetikhin.

A tableau of R rows has R − 1 *seas* of Bethe roots. Sea a has one root for each box below row a.
The roots gather in *strings*. Each string has a length, and a *rigging*: an integer from 0 to the
vacancy number of its length. For k sites that is

    P_a(l) = Q_{a−1}(l) − 2 Q_a(l) + Q_{a+1}(l)

where Q_a(l) is the sum of min(l, length) over the strings of sea a, and Q_0(l) = k. A string is
*singular* if its rigging equals its vacancy number.
"""

from .tableaux import Rows

Strings = tuple[tuple[tuple[int, int], ...], ...]


class _Sea:
    """The strings of one sea, while a tableau is read."""

    def __init__(self) -> None:
        self.riggings: dict[int, list[int]] = {}  # of the strings of each length, rising
        self._columns: list[int] = []  # how many strings are longer than 0, 1, 2, …

    def Q(self, length: int) -> int:
        return sum(self._columns[:length])

    def take(self, length: int) -> None:
        """Take out the string of this length that has the highest rigging, and count it longer."""
        if length:
            self.riggings[length].pop()
            if not self.riggings[length]:
                del self.riggings[length]
        if length == len(self._columns):
            self._columns.append(0)
        self._columns[length] += 1

    def put(self, length: int, rigging: int) -> None:
        """Put back a singular string. No other of its length has a higher rigging."""
        self.riggings.setdefault(length, []).append(rigging)

    def strings(self) -> tuple[tuple[int, int], ...]:
        by_length = sorted(self.riggings.items())
        return tuple((length, rigging) for length, alike in by_length for rigging in alike)


def strings_of(rows: Rows) -> Strings:
    """For each sea, the sorted pairs (length, rigging) of its strings.

    Take the boxes in order. For a box in row r, go through the seas r − 1, …, 1. In each, choose
    the longest singular string that is no longer than the one chosen before, or else a new string
    of length 0. Lengthen the chosen strings by 1, and rig them so that they are singular.

    >>> strings_of(((1, 2, 4, 7), (3, 5, 6)))
    (((1, 1), (2, 0)),)
    """
    seas = [_Sea() for _ in range(len(rows) + 1)]  # the first and the last stay empty

    def vacancy(a: int, length: int, sites: int) -> int:
        above = sites if a == 1 else seas[a - 1].Q(length)
        return above - 2 * seas[a].Q(length) + seas[a + 1].Q(length)

    def longest_singular(a: int, at_most: int, sites: int) -> int:
        riggings = seas[a].riggings
        for length in sorted(riggings, reverse=True):
            if length <= at_most and riggings[length][-1] == vacancy(a, length, sites):
                return length
        return 0

    boxes = sorted((label, rows_above) for rows_above, row in enumerate(rows) for label in row)
    for label, rows_above in boxes:
        chosen = {}
        length = label
        for a in range(rows_above, 0, -1):
            length = chosen[a] = longest_singular(a, length, label - 1)
        for a, length in chosen.items():
            seas[a].take(length)
        for a, length in chosen.items():
            seas[a].put(length + 1, vacancy(a, length + 1, label))
    return tuple(sea.strings() for sea in seas[1:-1])
