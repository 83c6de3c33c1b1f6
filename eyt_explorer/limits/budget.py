"""The limits, and the refusal of work that would pass them.

Estimates are integers, so they cannot overflow. They depend on the input alone, so a refusal is
the same on every machine. A time is counted in steps of one microsecond, and a memory in bytes.
"""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from typing import NamedTuple

from ..maths.capped import HUGE
from ..maths.tracking import Track, untracked
from ..wording.numerals import brief
from . import progress
from .rates import GIGABYTE as GIGABYTE
from .rates import SECOND as SECOND

LONG = 3 * SECOND  # work past this shows its progress


class Limits(NamedTuple):
    """The most that one call may need.

    `hurried` marks a limit that the package has set itself, to stay responsive. Work under it
    shows no progress bar, and a refusal does not suggest `allow`.
    """

    steps: float = 120 * SECOND
    memory: float = 2 * GIGABYTE
    hurried: bool = False


_limits = ContextVar("limits", default=Limits())  # noqa: B039, as a tuple is immutable


class TooLargeError(ValueError):
    """The work asked for is past a limit. The message names its size and a cheaper method.

    It is raised before the work starts. `allow` raises the limits.

    Attributes
    ----------
    work : str or None
        What was asked for, if it was refused for its cost.
    reason : str or None
        The message of such a refusal, without its advice on `allow`.
    exceeded : tuple of str
        The arguments of `allow` that must be raised: "seconds", "gigabytes" or both. It is empty
        if `allow` cannot help.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> try:
    ...     eyt.Chain(n=2, N=100).sector("singlet").momenta()
    ... except eyt.TooLargeError as refusal:
    ...     print(refusal.work, refusal.exceeded)
    An array of the 1.98e27 momenta of (50,50) ('seconds', 'gigabytes')
    """

    work: str | None = None
    reason: str | None = None
    exceeded: tuple[str, ...] = ()


def refusal(work: str, reason: str, exceeded: Sequence[str] = ()) -> TooLargeError:
    """The error for some work that costs too much. Its message is made from its fields."""
    keywords = ", ".join(f"{name}=…" for name in exceeded)
    advice = f" eyt.allow({keywords}) raises the limit." if exceeded else ""
    error = TooLargeError(reason + advice)
    error.work, error.reason, error.exceeded = work, reason, tuple(exceeded)
    return error


class Cost(NamedTuple):
    """The estimated microseconds (`steps`) and bytes (`memory`) of some work.

    A refusal names the `work`, and says what could be done `instead`.
    """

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
        needs, exceeded = [], []
        if self.steps > limits.steps:
            needs.append(_excess(self.steps, limits.steps, SECOND, "s"))
            exceeded.append("seconds")
        if self.memory > limits.memory:
            needs.append(_excess(self.memory, limits.memory, GIGABYTE, "GB"))
            exceeded.append("gigabytes")
        message = f"{self.work} is too large: an estimated {' and '.join(needs)}. {self.instead}"
        raise refusal(self.work, message, () if limits.hurried else exceeded)

    def running(self) -> AbstractContextManager[Track]:
        """A block for the work, unless it is refused. Long work shows its progress."""
        self.require()
        if self.steps <= LONG or _limits.get().hurried:
            return nullcontext(untracked)
        title, _, _ = self.work.partition(", with")
        return progress.bar(title)


def _excess(need: int, limit: float, unit: int, symbol: str) -> str:
    """Words such as "300 s (limit 120 s)"."""
    rounded_up = (need + unit - 1) // unit
    return f"{brief(rounded_up, 10**6)} {symbol} (limit {limit / unit:g} {symbol})"


def with_count(count: int, things: str, bound: str = "") -> str:
    """A clause such as ", with 132 tableaux," for a refusal. It is empty if the count is `HUGE`."""
    if count >= HUGE:
        return ""
    return f", with {bound}{brief(count)} {things},"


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
