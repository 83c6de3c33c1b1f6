"""Opening the operators that releases 0.3 and 0.4 pickled, and the scipy operators inside them.

Such a pickle asks for `eyt_explorer.Operator`, which imports this module. It calls the class with
no terms, opens the parts of its state, and then sets that state. Nothing else in the package makes
an operator from an empty mapping, and new pickles do not come this way.

scipy 1.18 refuses a `LinearOperator` that an earlier scipy pickled, because its state lacks two
attributes. So from that call until the state is set, scipy's `LinearOperator.__setstate__` is
wrapped in a function that supplies them. At any other time scipy is untouched.
"""

from collections.abc import Mapping
from functools import wraps
from threading import RLock
from typing import Any
from weakref import finalize

import numpy as np

from ..core.operator import LinearOperator, Operator
from ..maths.states.sums import Matrix
from ..maths.states.words import Gate

__all__ = ["Operator"]

_opening: dict[int, Any] = {}  # for each operator that awaits its state, what ends the wait
_scipys_own: Any = None
_lock = RLock()


def begin_opening(operator: Operator) -> None:
    """Patch scipy until `end_opening`, or until a failed pickle drops the operator."""
    global _scipys_own
    with _lock:
        if not _opening and hasattr(LinearOperator, "__setstate__"):
            _scipys_own = LinearOperator.__setstate__
            LinearOperator.__setstate__ = _set_scipy_state
        _opening[id(operator)] = finalize(operator, _release, id(operator))


def end_opening(operator: Operator) -> None:
    """Give scipy its own method back, unless another operator is still being opened."""
    if id(operator) in _opening:
        _opening[id(operator)]()


def _release(key: int) -> None:
    with _lock:
        del _opening[key]
        if not _opening and getattr(LinearOperator, "__setstate__", None) is _set_scipy_state:
            LinearOperator.__setstate__ = _scipys_own


def _set_scipy_state(operator: Any, state: dict[str, Any]) -> None:
    _scipys_own(operator, {"_xp": np.empty(0), "ndim": 2} | state)


_plain_init = Operator.__init__


@wraps(_plain_init)
def _init(operator: Operator, sector: Any, terms: Any) -> None:
    _plain_init(operator, sector, terms)
    if isinstance(terms, Mapping) and not terms:
        begin_opening(operator)


def _set_state(operator: Operator, state: list[tuple[tuple[Any, ...], complex]]) -> None:
    end_opening(operator)
    _plain_init(operator, operator.sector, {tuple(map(_factor, word)): c for word, c in state})


def _factor(stored: Any) -> Any:
    if isinstance(stored, tuple):
        return Gate(*stored)
    return stored._sum if isinstance(stored, Operator) else Matrix(stored)


Operator.__init__ = _init  # type: ignore[method-assign, assignment]
Operator.__setstate__ = _set_state
