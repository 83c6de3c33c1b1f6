"""The tableaux of spins ½ that are described by the places of their dots alone.

In an extended tableau, a full column is a *link*: a box k over the box k + 1. Any other column has
one box and one empty cell, which is a *dot* or spinon. Bethe's equations have a row of slots for
their real roots. The full columns fill those slots, and the dots are the *holes* between them.

- If every dot is in the bottom row, all roots are real, and each column is one slot.
- A singlet with two dots has one of them in the top row. The last full column before that dot has
  no slot, and two of the roots are a complex pair, called a two-string.
"""

from itertools import pairwise
from typing import NamedTuple

from .tableaux import Rows


class Holes(NamedTuple):
    """Which of a number of slots are empty, counted from 1."""

    slots: int
    empty: tuple[int, ...]
    has_string: bool = False

    def filled(self) -> list[int]:
        """The slots that hold a root."""
        empty = set(self.empty)
        return [slot for slot in range(1, self.slots + 1) if slot not in empty]

    def full_columns(self) -> tuple[int, ...]:
        """The number of filled slots before the first hole, between the holes, and after the last.

        >>> Holes(6, (2, 3)).full_columns()
        (1, 0, 3)
        """
        ends = (0, *self.empty, self.slots + 1)
        return tuple(right - left - 1 for left, right in pairwise(ends))

    def mirrored(self) -> "Holes":
        """The holes of the state's mirror image, whose roots have the opposite signs."""
        empty = tuple(self.slots + 1 - slot for slot in reversed(self.empty))
        return Holes(self.slots, empty, self.has_string)


def triplet(x: int, z: int, y: int) -> Holes:
    """The triplet with x full columns left of its two dots, z between them and y to their right."""
    return Holes(x + z + y + 2, (x + 1, x + z + 2))


def rows_of(holes: Holes) -> Rows:
    """The standard tableau with these holes.

    >>> rows_of(Holes(3, (1, 3))), rows_of(Holes(2, (1, 2), has_string=True))
    (((1, 2, 4), (3,)), ((1, 2), (3, 4)))
    """
    top: list[int] = []
    bottom: list[int] = []
    empty = set(holes.empty)
    for slot in range(1, holes.slots + 1):
        label = len(top) + len(bottom) + 1
        top.append(label)
        if slot not in empty:
            bottom.append(label + 1)
        elif holes.has_string and slot == holes.empty[-1]:
            bottom += [label + 1, label + 2]  # a full column, and the box under the top row's dot
    return (tuple(top), tuple(bottom)) if bottom else (tuple(top),)


def holes_of(rows: Rows) -> Holes | None:
    """The holes of a standard tableau, or None if its roots are of neither kind.

    >>> holes_of(((1, 2, 4), (3,)))
    Holes(slots=3, empty=(1, 3), has_string=False)
    """
    if len(rows) > 2:
        return None
    top, bottom = rows[0], rows[1] if len(rows) == 2 else ()
    below = set(bottom)
    unlinked = [label for label in bottom if label - 1 in below]  # each lies under a dot
    if not unlinked:
        empty = [slot for slot, label in enumerate(top, 1) if label + 1 not in below]
        return Holes(len(top), tuple(empty))
    if len(unlinked) > 1 or len(top) > len(bottom):
        return None
    empty = [
        slot
        for slot, label in enumerate(top, 1)
        if label + 1 not in below or label + 2 == unlinked[0]
    ]
    return Holes(len(top), tuple(empty), has_string=True)
