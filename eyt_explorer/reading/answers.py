"""Parsing the numbers that a student types as an answer, such as "m = 3" or "½, 1,5".

They are returned as exact fractions. `teaching.questions` judges whether they are right.
"""

import re
from fractions import Fraction

from . import scalars

_NUMBER = re.compile(
    r"""(?P<sign>[+-]?)
    (?: (?P<whole>\d{0,30})½
    | (?P<plain>\d{1,30}(?:/[1-9]\d{0,9})? | \d{0,30}\.\d{1,9}) )""",
    re.X,
)


def typed_numbers(text: str, wanted: int) -> tuple[Fraction, ...]:
    """Whole numbers, fractions or decimals, after any name such as "m =".

    The comma in 1,5 is a decimal comma if that gives the `wanted` count of numbers. Otherwise it
    separates two numbers.

    >>> [str(number) for number in typed_numbers("a = −½, 1/2 1,5 2½", 4)]
    ['-1/2', '1/2', '3/2', '5/2']
    """
    text = scalars.tidy(text).rpartition("=")[2].replace(";", " ")
    decimal = scalars.split_items(re.sub(r"(?<=\d),(?=[05]0?\b)", ".", text), "The answer")
    items = decimal if len(decimal) == wanted else scalars.split_items(text, "The answer")
    numbers = []
    for item in items[:2000]:
        found = _NUMBER.fullmatch(item)
        if not found:
            raise ValueError(
                f"{scalars.quoted(item)} is no number. Write an integer, a fraction or a decimal."
            )
        if found["plain"]:
            size = Fraction(found["plain"])
        else:
            size = int(found["whole"] or 0) + Fraction(1, 2)
        numbers.append(-size if found["sign"] == "-" else size)
    return tuple(numbers)
