"""A site as a shape: the weights of its states, and the ways in which its boxes join a tableau."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, product
from operator import le, sub

from .partitions import Vector, compositions, padded, trimmed
from .tableaux import Filling, Strip

Site = Vector  # its row lengths; σ is their sum
BOX: Site = (1,)


def length(shape: Sequence[int], site: Site) -> int:
    """The N of the chain that has a shape."""
    return sum(shape) // sum(site)


def is_rectangle(site: Site) -> bool:
    """Whether its rows are equal, so that the rule of links holds."""
    return site[0] == site[-1]


def conjugate(site: Site, rows: int) -> Site:
    """The conjugate irrep of SU(rows): what a site lacks to fill a rectangle, turned round.

    >>> conjugate((3, 3), 3), conjugate((3, 3, 3), 3)
    ((3,), (0,))
    """
    return trimmed(site[0] - length for length in reversed(padded(site, rows))) or (0,)


def simpler(shape: Vector, site: Site) -> tuple[Vector, Site]:
    """A sector, or its conjugate if that has fewer boxes. Their tallies are the same.

    >>> simpler((8, 8, 8), (3, 3))
    ((4, 4, 4), (3,))
    """
    other, N = conjugate(site, len(shape)), length(shape, site)
    if len(site) == 1 or not 0 < sum(other) < sum(site) or shape[0] > N * site[0]:
        return shape, site
    turned = trimmed(N * site[0] - row for row in reversed(shape))
    return (turned, other) if may_occur(turned, other, N) else (shape, site)


def for_operators(site: Site, rows: int) -> Site:
    """The site, or its conjugate where that has fewer boxes and so cheaper two-site operators.

    For a rectangle both give the same matrices. For other shapes they give another basis among the
    parallel edges of the graph, so the conjugate is taken only past six boxes.
    """
    other = conjugate(site, rows)
    is_cheaper = len(site) > 1 and sum(other) < sum(site)
    return other if is_cheaper and (is_rectangle(site) or sum(site) > 6) else site


def states(site: Site, caps: Sequence[int]) -> Sequence[Vector]:
    """The weight of each state that has no more of any flavour than its cap.

    >>> states((1, 1), (1, 1, 1))
    [(1, 1, 0), (1, 0, 1), (0, 1, 1)]
    """
    if len(site) == 1:
        return compositions(site[0], caps)
    return [weight for weight in _weights(site, len(caps)) if all(map(le, weight, caps))]


@lru_cache(maxsize=256)
def _weights(site: Site, flavours: int) -> list[Vector]:
    """The boxes of the last flavour are a horizontal strip."""
    if len(site) > flavours or not flavours:
        return [] if site else [()]
    between = product(
        *(range(top, low - 1, -1) for top, low in zip(site, (*site[1:], 0), strict=False))
    )
    return [
        (*weight, sum(site) - sum(rest))
        for rest in between
        for weight in _weights(trimmed(rest), flavours - 1)
    ]


def may_occur(shape: Sequence[int], site: Site, sites: int) -> bool:
    """Whether a shape lies between the sites set side by side and the sites stacked up.

    That is necessary, and for a site of one row it is enough.
    """
    sums = list(accumulate(padded(shape, len(site))))
    beside = all(total <= sites * most for total, most in zip(sums, accumulate(site), strict=False))
    return beside and not any(shape[sites * len(site) :])


def fillings(lengths: Vector, site: Site, sites: int) -> Sequence[tuple[Filling, Vector]]:
    """The ways to take the last of so many sites off a shape, each with the shape that is left.

    The larger shapes come first. Among equal ones, the earlier letters lie higher in the first.
    """
    if len(site) == 1:
        return [
            ((strip,), tuple(map(sub, lengths, strip))) for strip in _last(lengths, site[0], sites)
        ]
    return [way for way in lattice(lengths, site) if may_occur(way[1], site, sites - 1)]


@lru_cache(maxsize=4096)
def lattice(lengths: Vector, site: Site) -> list[tuple[Filling, Vector]]:
    """The Littlewood–Richardson fillings that end in a shape, with the shape before each.

    Each letter is a horizontal strip. Its top r + 1 rows hold no more boxes than the top r rows of
    the letter before.

    >>> [filling for filling, before in lattice((3, 2, 1), (2, 1)) if before == (2, 1, 0)]
    [((1, 1, 0), (0, 0, 1)), ((1, 0, 1), (0, 1, 0))]
    """
    ways: list[tuple[Filling, Vector]] = [((), lengths)]
    for boxes in reversed(site):
        ways = [
            ((strip, *later), tuple(map(sub, shape, strip)))
            for later, shape in ways
            for strip in compositions(boxes, _overhangs(shape))
            if not later or all(map(le, accumulate(later[0]), accumulate(strip, initial=0)))
        ]
    return sorted(ways, key=lambda way: way[::-1], reverse=True)


def _overhangs(lengths: Vector) -> list[int]:
    return [*map(sub, lengths, lengths[1:]), lengths[-1]]


def _last(lengths: Vector, sigma: int, sites: int) -> Sequence[Strip]:
    """The ways to take off σ boxes, no two in one column, and leave at most sites − 1 rows."""
    if sites > len(lengths) or not lengths[sites - 1]:
        return compositions(sigma, _overhangs(lengths))
    last = lengths[sites - 1 :]
    return [s + last for s in compositions(sigma - last[0], _overhangs(lengths)[: sites - 1])]
