"""Reading a site from a number of boxes, a shape, or the name of an irrep."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import accumulate

from ..limits import shapes as limits
from ..maths import irreps
from ..maths.capped import capped_comb
from ..maths.partitions import Vector, padded, trimmed
from ..maths.sites import Site
from ..wording.names import shape_text
from ..wording.numerals import brief, counted
from . import names, scalars
from .shapes import read_numbers, read_shape

_SEARCHED = 50, 10**6  # the n and the dimension up to which an irrep is found by its dimension


def read_site(value: object, n: int) -> Site:
    """A site of SU(n): a number of boxes in a row, a shape, or any name that a sector can have."""
    named = _named(names.bare(value), n) if isinstance(value, str) else None
    if named is None:
        refuse_spin(value)
        is_shape = scalars.is_sequence(value) or (
            isinstance(value, str) and not value.strip().isdecimal()
        )
        named = (
            read_shape(value)
            if is_shape
            else (scalars.integer(value, "σ", 1, ": a site needs a box"),)
        )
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
    if type(site).__name__ != "Shape":
        raise ValueError("sigma= and site= name different sites. Give one of them.")
    return read_site(sigma, n)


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
    if both := re.fullmatch(r"(.*), shape (\([^()]*\))", text):  # as `site_text` has it
        shape, irrep = read_site(both[2], n).rows, names.irrep_named(both[1], n)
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
        if len(numbers := read_numbers(labels, "Dynkin label")) != n - 1:
            needed = counted(n - 1, "Dynkin label")
            raise ValueError(f"An irrep of SU({brief(n)}) has {needed}, not {len(numbers)}.")
        return _of_labels(numbers) or (0,)
    if (dimension := names.dimension_named(text)) is not None:
        return _only(list(_of_dimension(dimension, n)), dimension, n)
    return None


def _of_irrep(irrep: names.Irrep, n: int) -> Vector:
    """A single row has the name "irrep 20" if it can. A bar conjugates what the plain name means.

    A prime or bold type follows some author's table, so then no irrep is preferred.
    """
    sigma = bisect_left(range(10**18), irrep.dimension, key=lambda k: capped_comb(n + k - 1, k))
    if capped_comb(n + sigma - 1, sigma) == irrep.dimension and not (irrep.primed or irrep.bold):
        plain: Vector = (sigma,)
    else:
        found = [s for s in _of_dimension(irrep.dimension, n) if irreps.conjugation(s, n) >= 0]
        plain = _only(found, irrep.dimension, n, irrep.primed)
    if not irrep.barred:
        return plain
    limits.singlet(n).require()
    return trimmed(plain[0] - row for row in reversed(padded(plain, n)))


def _of_labels(labels: Sequence[int]) -> Vector:
    return trimmed(list(accumulate(reversed(labels)))[::-1])


def _of_dimension(wanted: int, n: int) -> Iterator[Vector]:
    """Raising any Dynkin label raises the dimension, so the search can stop at `wanted`."""
    if n > _SEARCHED[0] or wanted > _SEARCHED[1]:
        raise ValueError("So large an irrep is not looked up. Give its shape or its Dynkin labels.")
    stack = [([0] * (n - 1), 0)]
    while stack:
        labels, first = stack.pop()
        if (dimension := irreps.dimension(shape := _of_labels(labels), n)) == wanted:
            yield shape or (0,)
        elif dimension < wanted:
            stack += [
                ([*labels[:k], labels[k] + 1, *labels[k + 1 :]], k) for k in range(first, n - 1)
            ]


def _only(found: Sequence[Vector], dimension: int, n: int, primed: bool = False) -> Vector:
    if len(found) == 1 and not primed:
        return found[0]
    shapes = " and ".join(map(shape_text, sorted(found, reverse=True)))
    primes = " Authors differ on the primes." if primed else ""
    raise ValueError(
        f"The name {brief(dimension)} could mean {shapes}.{primes} Give the shape."
        if found
        else f"SU({n}) has no irrep of dimension {brief(dimension)}."
    )
