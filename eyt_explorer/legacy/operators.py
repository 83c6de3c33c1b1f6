"""Opening the operators that release 0.2 stored, whose sums were nests of scipy's own classes."""

from functools import partial
from typing import Any

import numpy as np
from scipy.sparse.linalg import LinearOperator, aslinearoperator

from ..core import operator
from . import scipy_states


class Operator(scipy_states.Operator):
    """What such a pickle names. It turns itself into a flat sum."""

    def __new__(cls) -> "Operator":
        blank = object.__new__(cls)
        operator.AWAITING_STATE.add(blank)
        return blank

    def __setstate__(self, state: dict[str, Any]) -> None:
        operator.AWAITING_STATE.discard(self)
        apply = state["_apply"]
        if apply is np.array:
            self._flat = 1  # an identity, which knew no sector
        else:
            self._flat = (
                _flat(apply.args[0]).H if isinstance(apply, partial) else _flat(apply.__self__)
            )
        if isinstance(self._flat, operator.Operator):
            self.__dict__.update(self._flat.__dict__)


def _adjoint_dot() -> None:
    """Such a pickle names this too."""


def _flat(nest: Any) -> Any:
    if not isinstance(nest, LinearOperator) or isinstance(nest, operator.Operator):
        return getattr(nest, "_flat", nest)
    parts: list[Any] = [type(nest).__name__, *map(_flat, getattr(nest, "args", ()))]
    match parts:
        case "_SumLinearOperator", a, b:
            return a + b
        case "_ProductLinearOperator" | "_ScaledLinearOperator", a, b:
            return a * b
        case "_PowerLinearOperator", a, power:
            return a**power
        case "_TransposedLinearOperator", a:
            return a.T
        case "MatrixLinearOperator", matrix:
            return aslinearoperator(matrix)
    return nest
