"""``allow``, with which users change the limits on time and memory.

Before it starts any long work, the library estimates the cost and refuses work that is over a
limit. The estimates are in the folder ``limits``.
"""

from contextlib import AbstractContextManager

from ..limits.budget import GIGABYTE, SECOND, limited
from ..reading import scalars


def allow(
    seconds: float | None = None, gigabytes: float | None = None
) -> AbstractContextManager[None]:
    """Change the limits on time and memory, inside a ``with`` block.

    Each call to the library estimates its cost first, and raises ``TooLargeError`` if that is over
    a limit. The limits are 120 seconds and 2 gigabytes by default. They apply to each call
    separately, and only to its estimate: work that has started is not stopped when the time is up.

    Parameters
    ----------
    seconds : float, optional
        The limit on the estimated time. It may be ``math.inf``. If it is left out, the limit stays
        as it is.
    gigabytes : float, optional
        The limit on the estimated memory, in the same way.

    Returns
    -------
    context manager
        It sets the limits for the thread that runs the block, and restores them afterwards.

    See Also
    --------
    TooLargeError : The error that names the estimate and a cheaper way.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> with eyt.allow(seconds=3600, gigabytes=16):
    ...     eyt.Chain(n=2, N=4).sector("singlet").tally()
    Tally(1, 0, 1, 0)
    """
    changes = {}
    if seconds is not None:
        changes["steps"] = scalars.positive(seconds, "seconds") * SECOND
    if gigabytes is not None:
        changes["memory"] = scalars.positive(gigabytes, "gigabytes") * GIGABYTE
    return limited(**changes)
