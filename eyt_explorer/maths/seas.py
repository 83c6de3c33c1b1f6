"""The standard tableaux whose Bethe equations are solved on long rings, as holes in seas of roots.

If every string of `riggings.py` has length 1, all roots are real. Sea a then has M_a roots, one for
each box below row a, and λ_a − λ_{a+1} holes. A root's rigging is the number of holes before it.
Every choice of places for the holes is one tableau.

Two rows have one sea, whose holes are the dots of `holes.py`. That file also describes the singlets
of spins ½ with two dots, which are the only states here with complex roots. A single row has one
sea without roots.
"""

from collections.abc import Iterator
from itertools import combinations, pairwise, product
from math import comb, perm, prod

from . import holes
from .holes import Holes
from .partitions import Vector
from .riggings import strings_of
from .tableaux import Rows

Seas = tuple[Holes, ...]


def seas_of(rows: Rows) -> Seas | None:
    """The holes of each sea, or None if the tableau has other strings.

    >>> [(sea.slots, sea.empty) for sea in seas_of(((1, 4, 5), (2, 6), (3,)))]
    [(4, (3,)), (2, (2,))]
    """
    if len(rows) <= 2:
        only = holes.holes_of(rows)
        return None if only is None else (only,)
    seas = []
    sizes = _sizes(tuple(map(len, rows)))
    for strings, (slots, _) in zip(strings_of(rows), sizes, strict=True):
        if any(length > 1 for length, _ in strings):
            return None
        filled = {rigging + j for j, (_, rigging) in enumerate(strings, 1)}
        seas.append(Holes(slots, tuple(c for c in range(1, slots + 1) if c not in filled)))
    return tuple(seas)


def rows_of(seas: Seas) -> Rows:
    """The inverse of `seas_of`. It undoes the steps of `strings_of`, from the last box on.

    A box lies below row a if each of the seas 1 to a has a singular root.

    >>> rows_of((Holes(4, (3,)), Holes(2, (2,))))
    ((1, 4, 5), (2, 6), (3,))
    """
    if len(seas) == 1:
        return holes.rows_of(seas[0])
    riggings = [[slot - j for j, slot in enumerate(sea.filled(), 1)] for sea in seas] + [[]]
    N = seas[0].slots + len(riggings[0]) - len(riggings[1])
    rows: list[list[int]] = [[] for _ in riggings]
    for label in range(N, 0, -1):
        row, above = 0, label
        for own, below in pairwise(riggings):
            if not own or own[-1] != above - 2 * len(own) + len(below):
                break
            row, above = row + 1, len(own)
            own.pop()
        rows[row].append(label)
    return tuple(tuple(reversed(row)) for row in rows)


def mirrored(seas: Seas) -> Seas:
    """The holes of the state's mirror image."""
    return tuple(sea.mirrored() for sea in seas)


def count_roots(shape: Vector) -> int:
    """The number of roots in all seas."""
    return sum(rows_above * length for rows_above, length in enumerate(shape))


def count(shape: Vector, most_columns: int) -> int | None:
    """How many tableaux of a shape extend to at most so many columns, which is λ_1 or more.

    It is None if `seas_of` does not describe them all. Each column beyond λ_1 means one string less
    in the first sea, so that some string is longer than 1. Only a hook has no such tableaux.
    """
    real = prod(comb(slots, empty) for slots, empty in _sizes(shape))
    if _has_two_dot_singlets(shape, most_columns):
        return real + comb(shape[0], 2)
    is_hook = len(shape) == 1 or shape[1] == 1
    if most_columns > shape[0] and not is_hook:
        return None
    return real if len(shape) <= 2 or real == _count_narrowest(shape) else None


def with_few_columns(shape: Vector, most_columns: int) -> Iterator[Seas]:
    """The holes of each tableau that `count` counts."""
    yield from product(*(_choices(slots, empty) for slots, empty in _sizes(shape)))
    if _has_two_dot_singlets(shape, most_columns):
        yield from ((sea._replace(has_string=True),) for sea in _choices(shape[0], 2))


def _sizes(shape: Vector) -> list[tuple[int, int]]:
    """The numbers of slots and of holes in each sea, if all roots are real."""
    lengths = shape if len(shape) > 1 else (*shape, 0)
    return [
        (upper + sum(lengths[a + 2 :]), upper - lower)
        for a, (upper, lower) in enumerate(pairwise(lengths))
    ]


def _choices(slots: int, empty: int) -> list[Holes]:
    return [Holes(slots, places) for places in combinations(range(1, slots + 1), empty)]


def _has_two_dot_singlets(shape: Vector, most_columns: int) -> bool:
    return len(shape) == 2 and shape[0] == shape[1] == most_columns - 1


def _count_narrowest(shape: Vector) -> int:
    """The number of tableaux that extend to λ_1 columns.

    Write into each box the number of its column in the extension, and transpose. That gives every
    semistandard tableau with the entries 1 to λ_1 once, and Weyl's formula counts those.
    """
    R = len(shape)
    first_hooks = [length + R - 1 - row for row, length in enumerate(shape)]
    differences = prod(upper - lower for upper, lower in combinations(first_hooks, 2))
    choices = prod(comb(first_hooks[0], hook) for hook in first_hooks)
    return differences * choices // prod(perm(first_hooks[0], row) for row in range(R))
