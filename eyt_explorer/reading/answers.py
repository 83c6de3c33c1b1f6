"""Reading a student's answer."""

import re
from fractions import Fraction

from . import scalars


def typed_numbers(text: str, wanted: int) -> tuple[Fraction, ...]:
    """Whole numbers, fractions or decimals, after any name such as "m =".

    1,5 is one number if that gives as many as are `wanted`, and otherwise two.

    >>> [str(number) for number in typed_numbers("a = −½, 1/2 1,5 2½", 4)]
    ['-1/2', '1/2', '3/2', '5/2']
    """
    text = scalars.tidy(text).rpartition("=")[2].replace(";", " ")
    decimal = scalars.split_items(re.sub(r"(?<=\d),(?=[05]0?\b)", ".", text), "The answer")
    items = decimal if len(decimal) == wanted else scalars.split_items(text, "The answer")
    numbers = []
    for item in items[:2000]:
        found = re.fullmatch(
            r"([+-]?)(?:(\d{0,30})½|(\d{1,30}(?:/[1-9]\d{0,9})?|\d{0,30}\.\d{1,9}))", item
        )
        if not found:
            raise ValueError(
                f"{scalars.quoted(item)} is no number. Write an integer, a fraction or a decimal."
            )
        size = Fraction(found[3]) if found[3] else int(found[2] or 0) + Fraction(1, 2)
        numbers.append(-size if found[1] == "-" else size)
    return tuple(numbers)
