"""Reading a student's answer."""

import re
from fractions import Fraction

from . import scalars


def typed_numbers(text: str) -> tuple[Fraction, ...]:
    """Whole numbers, fractions or decimals, after any name such as "m =".

    >>> [str(number) for number in typed_numbers("a = −½, 1/2 1.5 2½")]
    ['-1/2', '1/2', '3/2', '5/2']
    """
    numbers = []
    for item in scalars.split_items(scalars.tidy(text).rpartition("=")[2], "The answer")[:100]:
        found = re.fullmatch(
            r"([+-]?)(?:(\d{0,30})½|(\d{1,30}(?:/[1-9]\d{0,9})?|\d{0,30}\.\d{1,9}))", item
        )
        if not found:
            raise ValueError(
                f"{scalars.quoted(item)} is no number. Write one like −18, 3/2 or 1.5."
            )
        size = Fraction(found[3]) if found[3] else int(found[2] or 0) + Fraction(1, 2)
        numbers.append(-size if found[1] == "-" else size)
    return tuple(numbers)
