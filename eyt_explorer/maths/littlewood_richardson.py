"""The Littlewood–Richardson rule: the ways in which the boxes of one site can join a shape.

Shapes and sites are Young diagrams, given as row lengths. The boxes from the site's first row get
the letter a, those from its second row b, and so on. Each letter forms a horizontal *strip*, with
no two boxes in one column, and the letters obey the lattice condition. A strip is stored as its
number of boxes in each row. A *filling* is the strips of all the letters.
"""

from functools import lru_cache
from itertools import accumulate
from operator import le, sub

from .partitions import Vector, compositions
from .tableaux import Filling, Strip


def overhangs(lengths: Vector) -> list[int]:
    """How many boxes of each row have no box beneath them.

    >>> overhangs((4, 1, 1))
    [3, 0, 1]
    """
    return [*map(sub, lengths, lengths[1:]), lengths[-1]]


@lru_cache(maxsize=4096)
def fillings(lengths: Vector, site_rows: Vector) -> list[tuple[Filling, Vector]]:
    """Every way in which a site can have completed the shape `lengths`.

    Each is a filling, with the shape before the site was added. Larger shapes come first. Among
    equal shapes, the filling whose earlier letters lie higher comes first.

    >>> [filling for filling, before in fillings((3, 2, 1), (2, 1)) if before == (2, 1, 0)]
    [((1, 1, 0), (0, 0, 1)), ((1, 0, 1), (0, 1, 0))]
    """
    ways: list[tuple[Filling, Vector]] = [((), lengths)]
    for letter in reversed(range(len(site_rows))):  # take off the last letter first
        boxes = site_rows[letter]
        ways = [
            ((strip, *later), tuple(map(sub, shape, strip)))
            for later, shape in ways
            for strip in compositions(boxes, _room(boxes, shape, later, letter))
            if not later or _may_follow(strip, later[0])
        ]
    return sorted(ways, key=lambda way: (way[1], way[0]), reverse=True)


def _room(boxes: int, shape: Vector, later: Filling, letter: int) -> list[int]:
    """The most boxes that a letter's strip can have in each row. The letter a has the number 0.

    A horizontal strip lies in the overhangs. The lattice condition keeps the b's out of the top
    row, the c's out of the top two, and so on. It also needs an a in a higher row for each b.
    """
    room = [0 if row < letter else most for row, most in enumerate(overhangs(shape))]
    if not later:
        return room
    needed_above = accumulate(later[0])
    return [min(most, boxes - needed) for most, needed in zip(room, needed_above, strict=True)]


def _may_follow(earlier: Strip, later: Strip) -> bool:
    """The lattice condition: the top r + 1 rows hold no more b's than the top r rows hold a's."""
    return all(map(le, accumulate(later), accumulate(earlier, initial=0)))
