"""Integer partitions and compositions: listing them, hook lengths, and the Jacobi–Trudi signs.

A *shape* is a partition, or Young diagram, given as a tuple of row lengths with the longest first.
A *composition* is an ordered sum, whose terms may be zero. A *weight* says how many boxes have each
of the n flavours of SU(n).
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

Vector = tuple[int, ...]


def trimmed(rows: Iterable[int]) -> Vector:
    """The shape with these row lengths, without its empty rows."""
    return tuple(filter(None, rows))


def padded(shape: Sequence[int], rows: int) -> Vector:
    """The row lengths, with zeros up to `rows` of them."""
    return (*shape, *(0,) * (rows - len(shape)))


def partitions(boxes: int, rows: int) -> Iterator[Vector]:
    """The shapes with this many boxes and at most this many rows, in descending order.

    >>> list(partitions(4, 3))
    [(4,), (3, 1), (2, 2), (2, 1, 1)]
    """
    shape = [boxes]
    while True:
        yield tuple(shape)
        # Shorten the lowest row that allows it, and refill the rows below as fully as possible.
        spare = 0
        while shape:
            spare += shape[-1]
            longest = shape.pop() - 1
            if longest * (rows - len(shape)) >= spare:
                full, rest = divmod(spare, longest)
                shape += [longest] * full
                if rest:
                    shape.append(rest)
                break
        else:
            return


def nearly_full(boxes: int, rows: int, most_empty: int) -> Iterator[Vector]:
    """The shapes that leave at most so many cells empty in a grid of `rows` rows and their width.

    >>> list(nearly_full(6, 3, most_empty=3))
    [(2, 2, 2), (3, 3), (3, 2, 1)]
    """
    for width in range(-(-boxes // rows), (boxes + most_empty) // rows + 1):
        for gaps in partitions(rows * width - boxes, rows - 1):
            lengths = [width - gap for gap in reversed(padded(gaps, rows))]
            if lengths[-1] >= 0:
                yield trimmed(lengths)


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
    """Every way to write `total` as a sum whose i-th term is at most `caps[i]`, ascending.

    >>> compositions(2, (1, 2))
    ((0, 2), (1, 1))
    """
    tight = tuple([cap if cap < total else total for cap in caps])
    if max(total, 1) * len(tight) <= 36:  # only short lists are worth their memory
        return _remembered_compositions(total, tight)
    return _compositions(total, tight)


def _compositions(total: int, caps: Vector) -> tuple[Vector, ...]:
    """Choose the terms one by one, passing over the places whose cap is zero."""
    room = sum(caps)
    if total > room:
        return ()
    places = [place for place, cap in enumerate(caps) if cap]
    starts: list[tuple[Vector, int]] = [((), total)]  # the terms so far, and what is left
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

    Here δ = (…, 2, 1, 0). Adding up weight spaces with these signs leaves the highest weight
    states of λ. This is the Jacobi–Trudi determinant s_λ = det h(λ_i − i + j), expanded row by row.

    >>> alternating_weights((2, 2))
    {(2, 2): 1, (3, 1): -1}
    """
    # A key holds the determinant's columns used so far, as bits, and the weight's parts so far.
    terms: dict[tuple[int, Vector], int] = {(0, ()): 1}
    for row in reversed(range(len(shape))):
        following: Counter[tuple[int, Vector]] = Counter()
        for (used, parts), coefficient in terms.items():
            for column in range(max(0, row - shape[row]), len(shape)):
                bit = 1 << column
                if used & bit:
                    continue
                inversions = (used & (bit - 1)).bit_count()
                weight = tuple(sorted((*parts, shape[row] - row + column), reverse=True))
                following[used | bit, weight] += (-1) ** inversions * coefficient
        terms = {key: value for key, value in following.items() if value}
    return dict(sorted((trimmed(weight), value) for (_, weight), value in terms.items()))
