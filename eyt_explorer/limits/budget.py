"""Refusing work that would take too long or too much memory, before it starts.

Every costly operation first estimates a `Cost`. Estimates are integers, so they cannot
overflow, and they depend on the input alone, so a refusal is the same on every machine.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from ..wording.numerals import brief

SECOND = 10**6  # steps; a step is about a microsecond of plain Python
MAX_STEPS = 120 * SECOND
MAX_BYTES = 2 * 10**9
HUGE = 10**300  # estimates stop growing here

_max_steps: ContextVar[int] = ContextVar("max_steps", default=MAX_STEPS)


class TooLargeError(ValueError):
    """The work asked for is past a limit. The message names its size and a cheaper route."""


class Cost(NamedTuple):
    """What an operation is estimated to need."""

    steps: int
    memory: int = 0

    def plus(self, other: "Cost") -> "Cost":
        """The cost of doing both."""
        return Cost(self.steps + other.steps, self.memory + other.memory)

    @property
    def fits(self) -> bool:
        """Whether it is within the limits now in force."""
        return self.steps <= _max_steps.get() and self.memory <= MAX_BYTES

    @property
    def rank(self) -> tuple[bool, int]:
        """A sort key: what fits comes first, then what is quick."""
        return not self.fits, self.steps

    def require(self, work: str, instead: str) -> None:
        """Raise `TooLargeError` unless the cost fits."""
        if self.fits:
            return
        if self.steps > _max_steps.get():
            need = f"{brief(self.steps, 10**6)} steps (limit {brief(_max_steps.get(), 10**6)})"
        else:
            need = f"{brief(self.memory // 10**6, 10**6)} MB (limit {MAX_BYTES // 10**6:,} MB)"
        raise TooLargeError(f"{work} is too large: an estimated {need}. {instead}")


@contextmanager
def budget(seconds: float) -> Iterator[None]:
    """Lower the limit on steps for a while, as the explorer does to stay responsive."""
    token = _max_steps.set(min(_max_steps.get(), int(seconds * SECOND)))
    try:
        yield
    finally:
        _max_steps.reset(token)


def capped_comb(total: int, chosen: int) -> int:
    """The binomial coefficient, or `HUGE` if it is larger. Quick for any arguments.

    >>> capped_comb(6, 2), capped_comb(10**9, 10**8) == HUGE
    (15, True)
    """
    result = 1
    for k in range(min(chosen, total - chosen)):
        result = result * (total - k) // (k + 1)
        if result >= HUGE:
            return HUGE
    return result


def capped_product(factors: Iterable[int]) -> int:
    """The product of positive integers, or `HUGE` if it is larger."""
    result = 1
    for factor in factors:
        result *= factor
        if result >= HUGE:
            return HUGE
    return result


def big_integer_cost(bits: int) -> Cost:
    """The cost of building or dividing an integer of this many bits."""
    return Cost(1 + (bits // 800) ** 2, bits)
