"""Finding the irrep of a chain's sites from a number of boxes, a shape, or a name.

The number σ means one row of σ boxes, which for SU(2) is the spin σ/2. A *shape* is a Young
diagram, given as its row lengths. A name such as "spin 1", "adjoint" or "irrep 6" is parsed by
`names.py`. An irrep that is named by its dimension is found by a depth-first search over Dynkin
labels.

The helpers return the shape (0,) for a singlet, which `read_site` refuses as a site.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import accumulate

from ..limits import shapes as limits
from ..limits.budget import TooLargeError
from ..maths import irreps
from ..maths.capped import capped_comb
from ..maths.partitions import Vector, padded, trimmed
from ..maths.sites import Site
from ..wording.names import shape_text
from ..wording.numerals import brief, counted
from . import names, scalars
from .shapes import read_numbers, read_shape

# How far an irrep is searched for by its dimension.
_LARGEST_N = 50
_LARGEST_DIMENSION = 10**6

ALL_ALIKE = (
    "All the sites of a chain are alike. Sites that differ, such as spins 1 and ½ in turn, are not "
    "supported."
)


def read_site(value: object, n: int) -> Site:
    """A site of SU(n): a number of boxes in a row, a shape, or any name that a sector can have."""
    try:
        return _site(value, n)
    except TooLargeError:
        raise
    except (ValueError, TypeError) as error:
        if not isinstance(value, list | tuple) or len(set(map(str, value))) < 2:
            raise
        raise type(error)(f"{error} A list is read as the rows of one site. {ALL_ALIKE}") from None


def _site(value: object, n: int) -> Site:
    named = _named(names.bare(value), n) if isinstance(value, str) else None
    if named is None:
        refuse_spin(value)
        is_shape = scalars.is_sequence(value) or (
            isinstance(value, str) and not value.strip().isdecimal()
        )
        if is_shape:
            named = read_shape(value)
        else:
            named = (scalars.integer(value, "σ", 1, ": a site needs a box"),)
    if len(named) > n:
        raise ValueError(
            f"The site {shape_text(named)} has {len(named)} rows, but SU({n}) allows {n}."
        )
    reduced = trimmed(row - named[-1] for row in named) if len(named) == n else named
    if not any(reduced):
        raise ValueError("σ must be at least 1: a site needs a box that is not in a full column.")
    if reduced != named:
        raise ValueError(
            f"The site {shape_text(named)} has a full column, which adds nothing for SU({n}). "
            f"Give it as {shape_text(reduced)}."
        )
    return Site.of(named)


def read_sigma_or_site(sigma: object, site: object, n: int) -> Site:
    """The site that `Chain` and `Explorer` are given, by either keyword. By default it is one box.

    If both are given, σ must be the site's number of boxes. But a `Shape` was taken from another
    chain or tableau, and gives way to a different σ.
    """
    if site is None:
        return read_site(1 if sigma is None else sigma, n)
    found = read_site(site, n)
    if sigma is None or sigma == found.boxes:
        return found
    if _is_shape_object(site):
        return read_site(sigma, n)
    raise ValueError("sigma= and site= name different sites. Give one of them.")


def _is_shape_object(value: object) -> bool:
    """Whether it is a `core.shape.Shape`: by name, because `reading` must not import `core`."""
    return type(value).__name__ == "Shape"


def refuse_spin(value: object) -> None:
    """Explain the usual slip of giving a spin, such as 3/2, in place of σ."""
    if isinstance(value, str):
        is_spin = re.fullmatch(r"[\d ]*([./][\d ]+|½)", value) is not None
    else:
        is_spin = isinstance(value, float | Fraction) and value % 1 == 0.5
    if is_spin:
        kind = ValueError if isinstance(value, str) else TypeError
        raise kind(
            f"σ must be a whole number of boxes, not {scalars.quoted(value)}. "
            "Spin S has σ = 2S, so spin 1/2 is σ = 1; or write S=1/2."
        )


def _named(text: str, n: int) -> Vector | None:
    """The shape that a text names other than by its rows, if it does."""
    if both := re.fullmatch(r"(.*), shape (\([^()]*\))", text):  # as `site_text` has it
        shape = read_site(both[2], n).rows
        irrep = names.irrep_named(both[1], n)
        if not irrep or irrep.dimension != irreps.dimension(shape, n):
            raise ValueError(f"{shape_text(shape)} is not the site {scalars.quoted(both[1])}.")
        return shape
    if (spin := names.spin_named(text)) is not None:
        if n != 2:
            raise ValueError(f"A spin is a site of SU(2) only. For SU({brief(n)}) give σ in boxes.")
        return (int(2 * spin),)
    if text.lower() == "singlet":
        return (0,)
    if text.lower().endswith("adjoint") and names.irrep_named(text, n):
        limits.singlet(n).require()
        return (2, *(1,) * (n - 2))
    if irrep := names.irrep_named(text, n):
        return _of_irrep(irrep, n)
    if (labels := names.dynkin_named(text)) is not None:
        numbers = read_numbers(labels, "Dynkin label")
        if len(numbers) != n - 1:
            needed = counted(n - 1, "Dynkin label")
            raise ValueError(f"An irrep of SU({brief(n)}) has {needed}, not {len(numbers)}.")
        return _of_labels(numbers) or (0,)
    if (dimension := names.dimension_named(text)) is not None:
        return _only(list(_of_dimension(dimension, n)), dimension, n)
    return None


def _of_irrep(irrep: names.Irrep, n: int) -> Vector:
    """The shape of an irrep that is named by its dimension.

    If several irreps have that dimension, a plain name such as "irrep 20" means the single row, if
    there is one. A prime or bold type follows some author's table, so then no irrep is preferred.
    A bar conjugates what the name means without it.
    """

    def row_dimension(boxes: int) -> int:
        return capped_comb(n + boxes - 1, boxes)

    sigma = bisect_left(range(10**18), irrep.dimension, key=row_dimension)
    if row_dimension(sigma) == irrep.dimension and not (irrep.primed or irrep.bold):
        plain: Vector = (sigma,)
    else:
        found = [s for s in _of_dimension(irrep.dimension, n) if irreps.conjugation(s, n) >= 0]
        plain = _only(found, irrep.dimension, n, irrep.primed)
    if not irrep.barred:
        return plain
    limits.singlet(n).require()
    return trimmed(plain[0] - row for row in reversed(padded(plain, n)))


def _of_labels(labels: Sequence[int]) -> Vector:
    """The shape that has these Dynkin labels and no full column."""
    return trimmed(list(accumulate(reversed(labels)))[::-1])


def _of_dimension(wanted: int, n: int) -> Iterator[Vector]:
    """Every SU(n) shape of this dimension that has no full column.

    Raising any Dynkin label raises the dimension, so the search can stop at `wanted`.
    """
    if n > _LARGEST_N or wanted > _LARGEST_DIMENSION:
        raise ValueError("So large an irrep is not looked up. Give its shape or its Dynkin labels.")
    stack = [([0] * (n - 1), 0)]  # Dynkin labels, and the first of them that may still be raised
    while stack:
        labels, first = stack.pop()
        shape = _of_labels(labels)
        dimension = irreps.dimension(shape, n)
        if dimension == wanted:
            yield shape or (0,)
        elif dimension < wanted:
            for k in range(first, n - 1):
                raised = labels.copy()
                raised[k] += 1
                stack.append((raised, k))


def _only(found: Sequence[Vector], dimension: int, n: int, primed: bool = False) -> Vector:
    """The one shape that was found. None, several, or a name with a prime is refused."""
    if not found:
        raise ValueError(f"SU({n}) has no irrep of dimension {brief(dimension)}.")
    if len(found) == 1 and not primed:
        return found[0]
    shapes = " and ".join(map(shape_text, sorted(found, reverse=True)))
    primes = " Authors differ on the primes." if primed else ""
    raise ValueError(f"The name {brief(dimension)} could mean {shapes}.{primes} Give the shape.")
