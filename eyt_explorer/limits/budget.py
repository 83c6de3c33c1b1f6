"""The limits, and the refusal of work that would pass them.

Estimates are integers, so they cannot overflow, and they depend on the input alone, so a refusal
is the same on every machine.
"""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from typing import NamedTuple

from ..maths.tracking import Track, untracked
from ..wording.numerals import brief
from . import progress

SECOND = 10**6  # steps; a step is about a microsecond of plain Python
GIGABYTE = 10**9
LONG = 3 * SECOND  # work past this shows its progress


class Limits(NamedTuple):
    """The most that one call may need. `hurried` marks a limit that is ours, not the user's."""

    steps: float = 120 * SECOND
    memory: float = 2 * GIGABYTE
    hurried: bool = False


_limits = ContextVar("limits", default=Limits())  # noqa: B039, as a tuple is immutable


class TooLargeError(ValueError):
    """The work asked for is past a limit. The message names its size and a cheaper route."""

    work: str | None = None  # what was asked for, if it was refused for its cost


class Cost(NamedTuple):
    """What some work is estimated to need; what it is called, and what could be done instead."""

    steps: int
    memory: int = 0
    work: str = ""
    instead: str = ""

    def about(self, work: str, instead: str) -> "Cost":
        """The same cost, with the words for a refusal."""
        return Cost(self.steps, self.memory, work, instead)

    def plus(self, other: "Cost") -> "Cost":
        """The cost of doing both."""
        return Cost(self.steps + other.steps, self.memory + other.memory)

    @property
    def fits(self) -> bool:
        """Whether it is within the limits now in force."""
        limits = _limits.get()
        return self.steps <= limits.steps and self.memory <= limits.memory

    @property
    def rank(self) -> tuple[bool, int]:
        """A sort key: what fits comes first, then what is quick."""
        return not self.fits, self.steps

    def require(self) -> None:
        """Raise `TooLargeError` unless the cost fits."""
        if self.fits:
            return
        limits = _limits.get()
        measures = {
            "seconds": (self.steps, limits.steps, SECOND, "s"),
            "gigabytes": (self.memory, limits.memory, GIGABYTE, "GB"),
        }
        over = {name: measure for name, measure in measures.items() if measure[0] > measure[1]}
        needs = " and ".join(
            f"{brief(-(-need // unit), 10**6)} {symbol} (limit {most / unit:g} {symbol})"
            for need, most, unit, symbol in over.values()
        )
        lift = f" eyt.allow({', '.join(f'{name}=…' for name in over)}) raises the limit."
        error = TooLargeError(
            f"{self.work} is too large: an estimated {needs}. {self.instead}"
            + lift * (not limits.hurried)
        )
        error.work = self.work
        raise error

    def running(self) -> AbstractContextManager[Track]:
        """A block for the work, unless it is refused. Long work shows its progress."""
        self.require()
        if self.steps <= LONG or _limits.get().hurried:
            return nullcontext(untracked)
        return progress.bar(self.work.partition(", with")[0])


@contextmanager
def limited(**changes: float) -> Iterator[None]:
    """Change some fields of the limits for a block."""
    token = _limits.set(_limits.get()._replace(**changes))  # type: ignore[arg-type]
    try:
        yield
    finally:
        _limits.reset(token)


def budget(seconds: float) -> AbstractContextManager[None]:
    """Lower the limit on time for a block, as the explorer does to stay responsive."""
    return limited(steps=min(_limits.get().steps, seconds * SECOND), hurried=True)
