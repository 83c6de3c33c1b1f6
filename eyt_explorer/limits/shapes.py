"""The costs of listing shapes, and of the numbers that describe an irrep."""

from collections.abc import Sequence

from ..maths import irreps
from ..maths.partitions import Vector
from ..wording.names import shape_text
from ..wording.numerals import brief
from .bounds import AnyChain, count_partitions
from .budget import Cost


def big_integer(bits: int) -> Cost:
    """Counts the pairs of digits in building or dividing an integer of this many bits."""
    return Cost(1 + (bits // 800) ** 2, bits)


def listing(chain: AnyChain) -> Cost:
    """Counts the shapes of a chain."""
    count = count_partitions(chain.sigma * chain.N, chain.max_rows)
    tried = (
        (not chain._site.makes_every_shape) * chain.N * chain._site.capped_dimension(chain.max_rows)
    )
    return Cost(count * (2 + tried), count * (400 + 8 * min(chain.max_rows, 60))).about(
        f"The list of the {brief(count)} or more shapes of {chain!r}",
        "sector(shape) reaches one without the list.",
    )


def singlet(n: int) -> Cost:
    """Counts the rows of the singlet."""
    return Cost(n, 16 * n, f"A shape of {brief(n)} rows", "Take a smaller n.")


def dynkin(n: int) -> Cost:
    """Counts the Dynkin labels."""
    return Cost(n // 10, 16 * n, f"A list of {brief(n - 1)} Dynkin labels", "Use the shape.")


def dimension(shape: Vector, n: int) -> Cost:
    """Counts the bits of the product in an irrep's dimension."""
    return big_integer(irreps.factors(shape, n) * (n + shape[0]).bit_length()).about(
        f"The SU({brief(n)}) dimension of {shape_text(shape)}", "Take a smaller n or shape."
    )


def dimensions(shapes: Sequence[Vector], n: int, instead: str) -> Cost:
    """Counts each shape at the cost of the last, which is the most even and so the dearest."""
    last = dimension(shapes[-1], n)
    steps = len(shapes) * (5 + len(shapes[-1]) ** 2 + last.steps)
    return Cost(steps, last.memory, f"Finding {brief(len(shapes))} dimensions", instead)


def states(chain: AnyChain, site: int) -> Cost:
    """Counts the bits of the number of states, which is `site` to the power N."""
    bits = chain.N * (site - 1).bit_length()
    return big_integer(bits // 4).about(
        f"The dimension of {chain!r}, a number of up to {brief(bits)} bits,",
        f"It is {brief(site)} to the power N.",
    )


def all_momenta(chain: AnyChain, site: int) -> Cost:
    """Counts the number of states twice, and the N counts."""
    one = states(chain, site)
    work = f"The tally of all the states of {chain!r}"
    return Cost(2 * one.steps + chain.N // 4, one.memory + 16 * chain.N, work, "Take a smaller N.")
