"""The costs of listing shapes, and of the numbers that describe an irrep."""

from collections.abc import Sequence

from ..maths import irreps
from ..maths.partitions import Vector
from ..wording.names import shape_text
from ..wording.numerals import brief
from .bounds import AnyChain, count_partitions
from .budget import Cost
from .rates import DIGIT, ITEM, RECORD, STEP, WORD, digits, integer_size

# Memory is counted for at most this many rows. Where shapes can have more, most have far fewer.
_MOST_ROWS = 60


def big_integer(bits: int) -> Cost:
    """Counts the pairs of digits in building or dividing an integer, and a few copies of it."""
    return Cost(1 * STEP + digits(bits) ** 2 * DIGIT, 8 * integer_size(bits))


def whole_tally(first: Cost, N: int) -> Cost:
    """Counts a tally from the cost of its first trace. The other traces take as long together.

    Each of the N counts is then looked up, listed, and copied to a tuple.
    """
    return Cost(2 * first.steps + 3 * N * ITEM, first.memory + 2 * N * WORD)


def listing(chain: AnyChain) -> Cost:
    """Counts the shapes of a chain. Sites of several rows try their states to see which occur."""
    site, rows = chain._site, chain.max_rows
    count = count_partitions(chain.sigma * chain.N, rows)
    steps_each = 2  # to find the partition, and to make it a Shape
    if not site.makes_every_shape:
        steps_each += chain.N * site.capped_dimension(rows)
    memory = count * (RECORD + min(rows, _MOST_ROWS) * WORD)
    return Cost(count * steps_each * STEP, memory).about(
        f"The list of the {brief(count)} or more shapes of {chain!r}",
        "sector(shape) reaches one without the list.",
    )


def singlet(n: int) -> Cost:
    """Counts the rows of the singlet, in a list and in a tuple."""
    return Cost(n * STEP, 2 * n * WORD, f"A shape of {brief(n)} rows", "Take a smaller n.")


def dynkin(n: int) -> Cost:
    """Counts the Dynkin labels, in a list and in a tuple."""
    work = f"A list of {brief(n - 1)} Dynkin labels"
    return Cost(n * ITEM, 2 * n * WORD, work, "Use the shape.")


def dimension(shape: Vector, n: int) -> Cost:
    """Counts the product in the formula for an irrep's dimension."""
    bits = irreps.factors(shape, n) * (n + shape[0]).bit_length()
    return big_integer(bits).about(
        f"The SU({brief(n)}) dimension of {shape_text(shape)}", "Take a smaller n or shape."
    )


def dimensions(shapes: Sequence[Vector], n: int, instead: str) -> Cost:
    """Counts the pairs of rows and the product for each shape.

    Each is counted as the last, which is the most even and so the dearest.
    """
    product = dimension(shapes[-1], n)
    each = (len(shapes[-1]) ** 2 + 5) * STEP + product.steps
    work = f"Finding {brief(len(shapes))} dimensions"
    return Cost(len(shapes) * each, product.memory, work, instead)


def states(chain: AnyChain, site: int) -> Cost:
    """Counts the number of states, which is `site` to the power N.

    Repeated squaring takes about as long as a plain product with a quarter of the bits.
    """
    bits = chain.N * (site - 1).bit_length()
    return big_integer(bits // 4).about(
        f"The dimension of {chain!r}, a number of up to {brief(bits)} bits,",
        f"It is {brief(site)} to the power N.",
    )


def all_momenta(chain: AnyChain, site: int) -> Cost:
    """Counts the tally of every state of a chain, whose first trace is their number."""
    work = f"The tally of all the states of {chain!r}"
    return whole_tally(states(chain, site), chain.N).about(work, "Take a smaller N.")
