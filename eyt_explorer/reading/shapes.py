"""Parsing lists of integers, and shapes, which are Young diagrams given as their row lengths.

A list may be a Python sequence, or a text such as "3,2,2", "[3 2^2]" or "3 2²". A shape may also be
a picture of blank boxes, which `notation.py` reads.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from ..limits.budget import TooLargeError
from ..maths.partitions import Vector, trimmed
from ..wording.numerals import brief, counted
from . import notation, scalars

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
    if notation.is_bold_number(value):
        raise ValueError(f"A number in bold is the dimension of an irrep, not a {what}.")
    text = notation.bare(value)
    text = scalars.unbracketed(notation.diagram(text) or text.strip())
    # Write 2³, 2 ^ 3 and 2^{3} as 2^3.
    text = re.sub(f"[{_SUPERSCRIPTS}]+", lambda power: f"^{power[0].translate(_LOWERED)} ", text)
    text = " ".join(text.replace(";", ",").split())
    text = re.sub(r" ?\^ ?(?:\{([0-9]+)\})?", r"^\1", text)
    numbers: list[int] = []
    for item in scalars.split_items(text, f"The list of {what}s"):
        base, caret, power = item.partition("^")
        number = scalars.integer(scalars.typed_integer(base, f"Each {what}"), f"Each {what}", 0)
        times = scalars.typed_integer(power, "The count after ^") if caret else 1
        times = scalars.integer(times, "The count after ^", 1)
        if len(numbers) + times > scalars.MAX_TEXT:
            raise TooLargeError(
                f"A list of {brief(len(numbers) + times)} {what}s is too large "
                f"(limit {scalars.MAX_TEXT:,}). Check the count after ^."
            )
        numbers += [number] * times
    return numbers


def growth(lengths: Sequence[int]) -> str | None:
    """A message that names the first row which is longer than the one above it, or None."""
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
    fault = growth(lengths)
    if fault:
        raise ValueError(fault)
    if not any(lengths):
        raise ValueError("A shape needs at least one box.")
    return trimmed(lengths)
