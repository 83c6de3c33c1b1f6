"""Raising and lowering the limits."""

from contextlib import AbstractContextManager

from ..limits.budget import GIGABYTE, SECOND, limited
from ..reading import scalars


def allow(
    seconds: float | None = None, gigabytes: float | None = None
) -> AbstractContextManager[None]:
    """Set the limits on each call's estimated time and memory, for a `with` block.

    They are 120 seconds and 2 gigabytes otherwise. One that is left out stays as it is.

    >>> import eyt_explorer as eyt
    >>> with eyt.allow(seconds=3600, gigabytes=16):
    ...     eyt.Chain(n=2, sigma=1, N=4).sector("singlet").tally()
    Tally(1, 0, 1, 0)
    """
    changes = {}
    if seconds is not None:
        changes["steps"] = scalars.positive(seconds, "seconds") * SECOND
    if gigabytes is not None:
        changes["memory"] = scalars.positive(gigabytes, "gigabytes") * GIGABYTE
    return limited(**changes)
