"""The rates and sizes from which every estimate is made.

A time is a count of operations times a rate, as in `terms * ITEM`. A memory is a count of things
times a size, as in `edges * OBJECT`. The values are round figures for one core of an ordinary
computer. They are fixed, so that a request is refused on every machine or on none.
`python -m tests.bench rates` measures them, and prints the results beside these values.
"""

from dataclasses import dataclass

SECOND = 10**6  # times are whole microseconds
GIGABYTE = 10**9  # sizes are bytes


@dataclass(frozen=True)
class Rate:
    """How many operations of one kind take a second. A count times a rate is a time.

    >>> 3000 * Rate(per_second=1000) == 3 * SECOND
    True
    """

    per_second: int

    def __rmul__(self, count: int) -> int:
        return count * SECOND // self.per_second


# A multiplication and an addition within a product of dense matrices.
FLOP = Rate(6_000_000_000)
# One entry of an array, in one pass of numpy over it.
ENTRY = Rate(1_000_000_000)
# One digit of a long integer in a sum, or one pair of digits in a product; see `digits`.
DIGIT = Rate(1_000_000_000)
# One item of a comprehension, with a little arithmetic on small numbers.
ITEM = Rate(12_000_000)
# One turn of a Python loop that builds a short tuple and files it in a dictionary.
STEP = Rate(1_000_000)
# One small piece of work in numpy, such as slicing and multiplying two small matrices.
CALL = Rate(200_000)
# One mark of a picture (a box, a label or a line), laid out and written as SVG.
MARK = Rate(70_000)
# One label that matplotlib lays out and draws.
LABEL = Rate(1_000)

# A float in an array, or a place in a list or a tuple.
WORD = 8
# A small Python integer or float, with its place in a list.
NUMBER = 40
# A short tuple with its numbers, or an entry of a dictionary.
OBJECT = 100
# An object that holds a few short tuples, such as a shape or a node of a graph.
RECORD = 400
# A mark of a picture. Python holds a few hundred bytes of it; the rest is an allowance for the
# program that shows the picture, so the benchmark does not measure this one.
DRAWN = 4000


def digits(bits: int) -> int:
    """The length of a long integer. Python stores it in digits of 30 bits."""
    return bits // 30


def integer_size(bits: int) -> int:
    """The bytes of the digits of a long integer."""
    return bits // 8


def shape_time(count: int, rows: int) -> int:
    """The time to make so many shapes. Each takes a step, and another for every four rows."""
    return count * (1 + rows // 4) * STEP
