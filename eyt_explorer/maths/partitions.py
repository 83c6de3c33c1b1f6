"""Shapes, and the plain combinatorics of partitions and compositions."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, groupby

from ..limits.budget import capped_comb, capped_product

Vector = tuple[int, ...]


class Shape(tuple[int, ...]):
    """Row lengths, longest first: a tuple that a notebook draws as a Young diagram."""

    __slots__ = ()


def trimmed(rows: Iterable[int]) -> Shape:
    """The shape with these row lengths, less its empty rows."""
    return Shape(filter(None, rows))


def padded(shape: Sequence[int], rows: int) -> Vector:
    """The row lengths, with zeros up to `rows` of them."""
    return (*shape, *(0,) * (rows - len(shape)))


def shape_text(shape: Sequence[int]) -> str:
    """A shape as it is printed in labels and messages.

    >>> shape_text((3, 2, 1)), shape_text((2,) * 20)
    ('(3,2,1)', '(2^20)')
    """
    parts = [str(length) for length in shape]
    if len(parts) > 12:
        runs = [(length, len(list(run))) for length, run in groupby(shape)]
        parts = [f"{length}^{times}" if times > 1 else str(length) for length, times in runs]
    return f"({','.join(parts if len(parts) <= 24 else [*parts[:12], '…', parts[-1]])})"


def shape_literal(shape: Sequence[int]) -> str:
    """A shape as it is written in a repr: a tuple, or a text if it has many rows.

    >>> print(shape_literal((3, 1)), shape_literal((2,) * 20))
    (3, 1) '(2^20)'
    """
    return repr(tuple(shape) if len(shape) <= 12 else shape_text(shape))


def partitions(boxes: int, rows: int) -> Iterator[Shape]:
    """The shapes with this many boxes and at most this many rows, descending.

    >>> list(partitions(4, 3))
    [(4,), (3, 1), (2, 2), (2, 1, 1)]
    """
    shape = [boxes]
    while True:
        yield Shape(shape)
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


def count_partitions(boxes: int, rows: int, enough: int = 10**7) -> int:
    """How many shapes `partitions` lists. Past `enough`, only a lower bound.

    >>> count_partitions(6, 3)
    7
    """
    few_rows = (1, boxes // 2 + 1, ((boxes + 3) ** 2 + 6) // 12)[min(rows, 3) - 1]
    if rows <= 3 or few_rows > enough:
        return few_rows
    ways = [1] * (boxes + 1)
    for part in range(2, min(rows, boxes) + 1):
        for total in range(part, boxes + 1):
            ways[total] += ways[total - part]
        if ways[boxes] > enough:
            break
    return ways[boxes]


def count_subshapes(shape: Sequence[int]) -> int:
    """How many shapes, the empty one too, fit inside `shape`. For a vast one, an upper bound.

    >>> count_subshapes((3, 3))
    10
    """
    if sum(shape[1:]) > 200_000 or len(shape) > 2000:
        in_rectangle = capped_comb(shape[0] + len(shape), len(shape))
        return min(in_rectangle, capped_product(length + 1 for length in shape))
    ways = [1]  # by the length of the highest row placed so far
    for length in reversed(shape[1:]):
        ways = list(accumulate(padded(ways, length + 1)))
    return sum(count * (shape[0] - length + 1) for length, count in enumerate(ways))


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


def alternating_weights(shape: Sequence[int]) -> dict[Shape, int]:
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
