"""Opening the scipy operators that lie inside our own pickled operators.

scipy 1.18 refuses a `LinearOperator` that an earlier scipy pickled, because its state lacks two
attributes. Importing this module wraps scipy's `LinearOperator.__setstate__`, if there is one. The
wrapper supplies the attributes only while one of our operators is being unpickled, which is while
`AWAITING_STATE` is not empty. Any other object goes to scipy with its state untouched.
"""

from typing import Any

import numpy as np

from ..core.operator import AWAITING_STATE, LinearOperator, Operator

__all__ = ["Operator"]  # a pickle asks for eyt_explorer.Operator, and so imports this module first

_scipys_own = getattr(LinearOperator, "__setstate__", None)


def _set_state(operator: Any, state: dict[str, Any]) -> None:
    if AWAITING_STATE:
        state = {"_xp": np.empty(0), "ndim": 2} | state
    _scipys_own(operator, state)  # type: ignore[misc]


if _scipys_own is not None:
    LinearOperator.__setstate__ = _set_state
