"""Opening the operators that release 0.2 pickled.

That release stored a sum or product of operators as a *nest*: a tree of scipy's `LinearOperator`
classes. `core.operator.Operator` is *flat*: one sum of products of two-site operators. `_flat`
evaluates a nest with the arithmetic of that class.
"""

from functools import partial
from typing import Any

import numpy as np
from scipy.sparse.linalg import LinearOperator, aslinearoperator

from ..core import operator
from . import scipy_states


class Operator(scipy_states.Operator):
    """The class that such a pickle names. It takes on the state of the equal flat operator."""

    def __new__(cls) -> "Operator":
        blank = object.__new__(cls)
        scipy_states.begin_opening(blank)
        return blank

    def __setstate__(self, state: dict[str, Any]) -> None:
        scipy_states.end_opening(self)
        apply = state["_apply"]
        if apply is np.array:
            self._flat = 1  # an identity, which knew no sector
        elif isinstance(apply, partial):  # `_adjoint_dot`, with a nest as its argument
            self._flat = _flat(apply.args[0]).H
        else:  # a method of a nest
            self._flat = _flat(apply.__self__)
        if isinstance(self._flat, operator.Operator):
            self.__dict__.update(self._flat.__dict__)


def _adjoint_dot() -> None:
    """Such a pickle names this function, so it must exist. It is never called."""


def _flat(nest: Any) -> Any:
    """Evaluate a nest. A number, an array or an unknown kind of operator stays as it is."""
    if not isinstance(nest, LinearOperator) or isinstance(nest, operator.Operator):
        return getattr(nest, "_flat", nest)
    kind = type(nest).__name__  # scipy does not export these classes
    operands = [_flat(operand) for operand in getattr(nest, "args", ())]
    parts: list[Any] = [kind, *operands]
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
