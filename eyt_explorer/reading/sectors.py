"""Finding the sector of a chain that a user names by rows, spin, Dynkin labels or dimension.

A *sector* holds the chain's multiplets of one SU(n) irrep. It is identified by its *shape*: a Young
diagram of σN boxes, for N sites of σ boxes each. The shape keeps its *full columns* of n boxes,
although they do not change the irrep. So a spin or Dynkin labels are padded with full columns until
they have σN boxes.

Each function `by_…` returns the shape as row lengths. If the chain has no such sector, the error
says why, and offers what the user may have meant.
"""

import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate
from math import ceil
from numbers import Real

from ..limits import shapes as limits
from ..limits.bounds import AnyChain
from ..limits.counting import occurs
from ..maths import irreps
from ..maths.partitions import Vector, padded, trimmed
from ..wording.names import labels_text, shape_text
from ..wording.numerals import brief, counted
from . import names, scalars
from .shapes import growth, read_numbers


def by_shape(chain: AnyChain, value: object) -> Vector:
    """The shape given as row lengths, or as a text in any accepted form."""
    if isinstance(value, str) and (shape := _by_name(chain, names.bare(value))):
        return shape
    if isinstance(value, Real):
        raise TypeError(
            f"The number {scalars.quoted(value)} could be a spin, a dimension or a row. Write "
            "sector(spin=…), sector(dim=…), or the row lengths as in (3, 2, 1) or (6,)."
        )
    lengths = read_numbers(value, "row length")
    fault = growth(lengths) or _misfit(chain, trimmed(lengths))
    if fault:
        raise ValueError(fault + _other_readings(chain, lengths))
    return trimmed(lengths)


def _by_name(chain: AnyChain, text: str) -> Vector | None:
    """The shape that a text names other than by its rows, if it does."""
    if text.lower() in ("singlet", "singlets"):
        return _singlet(chain)
    if irrep := names.irrep_named(text, chain.n):
        return _by_irrep(chain, irrep)
    if (spin := names.spin_named(text)) is not None:
        return by_spin(chain, spin)
    if (dimension := names.dimension_named(text)) is not None:
        return by_dimension(chain, dimension)
    if (labels := names.dynkin_named(text)) is not None:
        return by_dynkin(chain, labels)
    if both := re.fullmatch(r"(\([^()]*\)),?\s+([a-zA-Z].*)", text):  # as in "(4,2), spin 1"
        shape = by_shape(chain, both[1])
        if by_shape(chain, both[2]) != shape:
            raise ValueError(f"{shape_text(shape)} is not the sector {scalars.quoted(both[2])}.")
        return shape
    if not text or text[0].isalpha():
        raise ValueError(
            f"{scalars.quoted(text)} names no sector. Write row lengths such as 3,2,1, "
            "or singlet, S=1, dynkin 1,1 or irrep 8."
        )
    return None


def by_spin(chain: AnyChain, value: object) -> Vector:
    """The SU(2) shape with this total spin."""
    spin = scalars.spin(value)
    if chain.n != 2:
        raise ValueError(
            f"A spin names an irrep of SU(2) only. For SU({brief(chain.n)}) give row lengths, "
            "Dynkin labels or a dimension."
        )
    if shape := _from_dynkin(chain, [int(2 * spin)]):
        return shape
    highest = Fraction(chain.sigma * chain.N, 2)
    if chain.N > 1:
        why = f"its spins run from {highest % 1} to {highest} in steps of 1"
    else:
        why = f"its one site has spin {highest}"
    raise ValueError(f"{chain!r} has no total spin {spin}: {why}.")


def by_dynkin(chain: AnyChain, value: object) -> Vector:
    """The shape with these Dynkin labels."""
    is_number = hasattr(value, "__index__") and not scalars.is_sequence(value)
    labels = read_numbers([value] if is_number else value, "Dynkin label")
    if len(labels) != chain.n - 1:
        needed = counted(chain.n - 1, "Dynkin label")
        raise ValueError(f"An irrep of SU({brief(chain.n)}) has {needed}, not {len(labels)}.")
    if shape := _from_dynkin(chain, labels):
        return shape
    boxes = sum(height * label for height, label in enumerate(labels, 1))
    room = counted(chain.max_rows, "row")
    if not chain._site.makes_every_shape:
        room += f" that sites {shape_text(chain._site.rows)} can fill"
    raise ValueError(
        f"{chain!r} has no sector with Dynkin labels {shape_text(labels)}: they make "
        f"{counted(boxes, 'box', 'boxes')}, which full columns of {chain.n} cannot bring to "
        f"σN = {brief(chain.sigma * chain.N)} in at most {room}."
    )


def by_dimension(chain: AnyChain, value: object) -> Vector:
    """The one shape whose irrep has this dimension, be it barred or not."""
    wanted = scalars.integer(value, "The dimension", 1)
    found = _of_dimension(chain, wanted)
    if len(found) > 1:
        raise ValueError(
            f"{len(found)} sectors have dimension {brief(wanted)}: {_offer(chain, found)}"
        )
    return found[0]


def _by_irrep(chain: AnyChain, irrep: names.Irrep) -> Vector:
    """The shape of an irrep such as 10 or 10*.

    Of a conjugate pair, the plain name has the lexicographically larger Dynkin labels.
    """
    found = _of_dimension(chain, irrep.dimension)
    name = brief(irrep.dimension)
    if irrep.barred:
        name += "*"
    if irrep.barred is None and len(found) == 1:
        return found[0]
    wrong = 1 if irrep.barred else -1
    fitting = [shape for shape in found if irreps.conjugation(shape, chain.n) != wrong]
    if len(fitting) == 1 and not irrep.primed:
        return fitting[0]
    if not fitting:
        raise ValueError(
            f"{chain!r} has no irrep {name}, only its conjugate: {_offer(chain, found)}"
        )
    raise ValueError(
        f"Authors differ on which {name} gets a prime. This chain has {_offer(chain, fitting)}"
    )


def _offer(chain: AnyChain, shapes: Sequence[Vector]) -> str:
    """The end of a message, which lists some shapes to choose from."""
    each = (f"{shape_text(s)}, {labels_text(irreps.dynkin(s, chain.n))}" for s in shapes)
    return f"{'; and '.join(each)}. Give the shape or the Dynkin labels."


def _of_dimension(chain: AnyChain, wanted: int) -> list[Vector]:
    """The shapes of this dimension, of which there must be one at least."""
    shapes = chain.shapes
    cost = limits.dimensions(shapes, chain.n, "Give the shape or the Dynkin labels.")
    with cost.running() as track:
        dimensions = {shape: irreps.dimension(shape, chain.n) for shape in track(shapes)}
    found = [shape for shape in shapes if dimensions[shape] == wanted]
    if found:
        return found
    by_distance = sorted(set(dimensions.values()), key=lambda d: abs(d - wanted))
    near = sorted(by_distance[:8])
    raise ValueError(
        f"{chain!r} has no sector of dimension {brief(wanted)}. "
        f"The nearest it has: {'; '.join(map(brief, near))}."
    )


def _singlet(chain: AnyChain) -> Vector:
    n, boxes = chain.n, chain.sigma * chain.N
    if boxes % n:
        why = f"its σN = {brief(boxes)} boxes do not make full columns of n = {brief(n)}"
    elif n > chain.max_rows:
        sites = ceil(Fraction(n, chain._site.height))
        why = f"a full column takes {brief(sites)} different sites"
    else:
        limits.singlet(n).require()
        shape = (boxes // n,) * n
        if occurs(shape, chain._site):
            return shape
        why = f"its sites do not make the shape {shape_text(shape)}"
    raise ValueError(f"{chain!r} has no singlet: {why}.")


def _misfit(chain: AnyChain, shape: Vector) -> str | None:
    """Why the shape is not a sector of the chain, if it is not."""
    name, boxes = shape_text(shape), chain.sigma * chain.N
    if len(shape) > chain.n:
        return f"The shape {name} has {len(shape)} rows, but SU({chain.n}) allows {chain.n}."
    if sum(shape) != boxes:
        return (
            f"The shape {name} has {counted(sum(shape), 'box', 'boxes')}, "
            f"but this chain needs σN = {brief(boxes)}."
        )
    if len(shape) > chain.N and chain._site.makes_every_shape:
        return (
            f"The shape {name} has {len(shape)} rows, but a column holds each site "
            f"at most once, and N = {chain.N}."
        )
    if not occurs(shape, chain._site):
        return f"The shape {name} does not occur among sites {shape_text(chain._site.rows)}."
    return None


def _with_full_columns(chain: AnyChain, lengths: Sequence[int]) -> Vector | None:
    """The sector that these rows make once full columns are added, if there is one."""
    columns, rest = divmod(chain.sigma * chain.N - sum(lengths), chain.n)
    if rest or columns < 0:
        return None
    if columns == 0:
        shape = trimmed(lengths)
    elif chain.n > min(chain.max_rows, scalars.MAX_TEXT):  # no room for a full column
        return None
    else:
        shape = trimmed(row + columns for row in padded(lengths, chain.n))
    return None if growth(lengths) or _misfit(chain, shape) else shape


def _from_dynkin(chain: AnyChain, labels: Sequence[int]) -> Vector | None:
    """The sector with these Dynkin labels, if there is one."""
    from_the_bottom = list(accumulate(reversed(labels)))
    return _with_full_columns(chain, from_the_bottom[::-1])


def _other_readings(chain: AnyChain, lengths: Sequence[int]) -> str:
    """Sentences that offer the sectors which these numbers may have meant."""
    offers = ""
    if shape := _with_full_columns(chain, lengths):
        offers += f" If full columns were left off, it is {shape_text(shape)}."
    if len(lengths) == chain.n - 1 and (shape := _from_dynkin(chain, lengths)):
        offers += (
            f" Read as Dynkin labels it is {shape_text(shape)}: "
            f"for that, write dynkin={tuple(lengths)}."
        )
    if len(lengths) == 1 and chain.n == 2 and _from_dynkin(chain, [2 * lengths[0]]):
        offers += f" For total spin {lengths[0]}, write S={lengths[0]}."
    if len(lengths) == 1 and lengths[0] < 10**12:
        rows = [int(digit) for digit in str(lengths[0])]
        if not growth(rows) and not _misfit(chain, trimmed(rows)):
            offers += f" For one row to a digit, write {shape_text(rows)}."
    return offers
