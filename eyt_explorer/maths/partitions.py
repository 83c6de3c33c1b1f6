"""Partitions, which are shapes as row lengths, and compositions."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

Vector = tuple[int, ...]


def trimmed(rows: Iterable[int]) -> Vector:
    """The shape with these row lengths, less its empty rows."""
    return tuple(filter(None, rows))


def padded(shape: Sequence[int], rows: int) -> Vector:
    """The row lengths, with zeros up to `rows` of them."""
    return (*shape, *(0,) * (rows - len(shape)))


def partitions(boxes: int, rows: int) -> Iterator[Vector]:
    """The shapes with this many boxes and at most this many rows, descending.

    >>> list(partitions(4, 3))
    [(4,), (3, 1), (2, 2), (2, 1, 1)]
    """
    shape = [boxes]
    while True:
        yield tuple(shape)
        spare = 0
        while shape:
            spare += shape[-1]
            longest = shape.pop() - 1
            if longest * (rows - len(shape)) >= spare:
                full, rest = divmod(spare, longest)
                shape += [longest] * full + [rest] * (rest > 0)
                break
        else:
            return


def hooks(shape: Sequence[int]) -> Iterator[int]:
    """The hook length of every box, row by row.

    >>> list(hooks((2, 1)))
    [3, 1, 1]
    """
    heights: list[int] = []
    for height in range(len(shape), 0, -1):
        heights += [height] * (shape[height - 1] - len(heights))
    for row, length in enumerate(shape):
        for column in range(length):
            yield length - column + heights[column] - row - 1


def compositions(total: int, caps: Sequence[int]) -> Sequence[Vector]:
    """Every way to write `total` as a sum with one term under each cap, ascending.

    >>> compositions(2, (1, 2))
    ((0, 2), (1, 1))
    """
    tight = tuple([cap if cap < total else total for cap in caps])
    small = max(total, 1) * len(tight) <= 36
    return (_remembered_compositions if small else _compositions)(total, tight)


def _compositions(total: int, caps: Vector) -> tuple[Vector, ...]:
    room = sum(caps)
    if total > room:
        return ()
    places = [place for place, cap in enumerate(caps) if cap]
    starts: list[tuple[Vector, int]] = [((), total)]
    for place in places:
        room -= caps[place]
        starts = [
            ((*start, part), left - part)
            for start, left in starts
            for part in range(max(0, left - room), min(caps[place], left) + 1)
        ]
    found = []
    for start, _ in starts:
        parts = [0] * len(caps)
        for place, part in zip(places, start, strict=True):
            parts[place] = part
        found.append(tuple(parts))
    return tuple(found)


_remembered_compositions = lru_cache(maxsize=2048)(_compositions)


def alternating_weights(shape: Sequence[int]) -> dict[Vector, int]:
    """The weights λ + δ − wδ, sorted, each with the sum of the signs of its permutations w.

    Combining weight spaces with these signs leaves the highest weight states of λ.

    >>> alternating_weights((2, 2))
    {(2, 2): 1, (3, 1): -1}
    """
    terms: dict[tuple[int, Vector], int] = {(0, ()): 1}  # (columns used, parts) → coefficient
    for row in reversed(range(len(shape))):
        following: Counter[tuple[int, Vector]] = Counter()
        for (used, parts), coefficient in terms.items():
            for column in range(max(0, row - shape[row]), len(shape)):
                if not used >> column & 1:
                    sign = (-1) ** (used % (1 << column)).bit_count()
                    weight = tuple(sorted((*parts, shape[row] - row + column), reverse=True))
                    following[used | 1 << column, weight] += sign * coefficient
        terms = {key: value for key, value in following.items() if value}
    return dict(sorted((trimmed(weight), value) for (_, weight), value in terms.items()))
