"""Reading shapes, and the three numbers that make a chain."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ..limits.budget import TooLargeError
from ..maths.partitions import Vector, trimmed
from ..wording.names import shape_text
from ..wording.numerals import brief, counted
from . import scalars

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_SUPERSCRIPTS, "0123456789")


def read_numbers(value: object, what: str) -> list[int]:
    """Integers ≥ 0 from a sequence, or from a text in which 2^3 stands for 2, 2, 2.

    >>> read_numbers("[3 2^2, 0]", "row length")
    [3, 2, 2, 0]
    """
    if not isinstance(value, str):
        items = scalars.ordered_items(value, f"The {what}s", "(3, 2, 1) or (6,)")
        return [scalars.integer(item, f"Each {what}", 0) for item in items]
    text = scalars.unbracketed(scalars.tidy(value))
    text = re.sub(f"[{_SUPERSCRIPTS}]+", lambda power: f"^{power[0].translate(_LOWERED)} ", text)
    text = re.sub(r" ?\^ ?(?:\{([0-9]+)\})?", r"^\1", " ".join(text.split()))
    numbers: list[int] = []
    for item in scalars.split_items(text, f"The list of {what}s"):
        base, caret, power = item.partition("^")
        number = scalars.integer(scalars.typed_integer(base, f"Each {what}"), f"Each {what}", 0)
        times = scalars.typed_integer(power, "The count after ^") if caret else 1
        if len(numbers) + scalars.integer(times, "The count after ^", 1) > scalars.MAX_TEXT:
            raise TooLargeError(
                f"A list of {brief(len(numbers) + times)} {what}s is too large "
                f"(limit {scalars.MAX_TEXT:,}). Check the count after ^."
            )
        numbers += [number] * times
    return numbers


def growth(lengths: Sequence[int]) -> str | None:
    """Why these row lengths are not a shape, if they are not."""
    for row, (upper, lower) in enumerate(pairwise(lengths), 1):
        if lower > upper:
            return (
                f"Rows must not grow downwards, but row {row + 1} has "
                f"{counted(lower, 'box', 'boxes')} and row {row} has {brief(upper)}."
            )
    return None


def read_shape(value: object) -> Vector:
    """A shape, from row lengths in any accepted form.

    >>> read_shape("2^3"), read_shape([3, 1, 0])
    ((2, 2, 2), (3, 1))
    """
    lengths = read_numbers(value, "row length")
    if fault := growth(lengths):
        raise ValueError(fault)
    if not any(lengths):
        raise ValueError("A shape needs at least one box.")
    return trimmed(lengths)


def read_n(value: object) -> int:
    """The n of SU(n)."""
    return scalars.integer(value, "n", 2, ": SU(2) is the smallest group with a spin")


def read_sites(value: object) -> int:
    """The number of sites N."""
    return scalars.integer(value, "N", 1, ": a chain needs a site")


def read_sigma(value: object) -> int:
    """The boxes on one site, as a number or as a shape of one row."""
    several = isinstance(value, str) and len(read_numbers(value, "row length")) > 1
    if several or isinstance(value, tuple | list) or getattr(value, "ndim", 0) > 0:
        shape = read_shape(value)
        if len(shape) > 1:
            raise ValueError(
                f"σ = {shape_text(shape)} has {len(shape)} rows, but the rule holds for "
                "symmetric irreps only, which have one row. Give σ as the length of that row."
            )
        value = shape[0]
    return scalars.integer(value, "σ", 1, ": a site needs a box")


def typed_parameter(name: str, text: str) -> int:
    """n, sigma or N from a text box or a command line."""
    if name == "sigma":
        if re.search("[./½]", text):
            raise ValueError(
                f"σ must be a whole number of boxes, not {scalars.quoted(text)}. "
                "Spin S has σ = 2S, so spin 1/2 is σ = 1."
            )
        if len(rows := read_numbers(text, "row length of σ")) > 1:
            return read_sigma(rows)
        return read_sigma(rows[0] if rows else scalars.typed_integer(text, "σ"))
    return (read_n if name == "n" else read_sites)(scalars.typed_integer(text, name))


def require_fundamental(sigma: int) -> None:
    """Refuse a chain for which the dots have no energies."""
    if sigma != 1:
        raise ValueError(
            f"Spinon momenta and energies need σ = 1, and here σ = {sigma}. The Haldane–Shastry "
            "chain is solved by spinons only for sites in the fundamental irrep; for larger σ "
            "the dots still give m, but this model gives them no energy."
        )
