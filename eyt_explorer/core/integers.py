"""Handing counts to numpy, whose integers wrap round silently.

Left alone, numpy takes 64 bits for each count, or 32 in a browser. Here counts become ``int64``
only if the states that they stand for can be added up in it, and Python integers otherwise. Numpy's
products of counts are always made from Python integers.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

# The functions and ufuncs of numpy that can make a larger integer than the sum of their input.
_GROWING = {"add", "multiply", "square", "power", "matmul", "vecdot", "prod", "cumprod"}
_GROWING |= {"cumulative_prod", "dot", "vdot", "inner", "outer", "tensordot", "kron", "convolve"}


def exact_array(counts: Sequence[Any], total: int) -> NDArray[Any]:
    """The counts in a type that also holds `total`."""
    import numpy as np

    return np.array(counts, np.int64 if total < 2**63 else object)


class Exact:
    """A value that numpy reads as an array of counts, without overflow."""

    __slots__ = ()

    def _array(self) -> NDArray[Any]:
        raise NotImplementedError

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        array = self._array()
        # Through Python integers, so that a count too large for `dtype` raises an error.
        return array if dtype is None else array.astype(object).astype(dtype)

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        function = getattr(ufunc, method)
        if ufunc.__name__ in _GROWING:
            return _without_overflow(function, inputs, options)
        needs_floats = ufunc.nin == 1 and not any(loop[0] == "q" for loop in ufunc.types)  # log
        return function(*_arrays(inputs, float if needs_floats else None), **options)

    def __array_function__(
        self, function: Any, types: Collection[type], args: Any, options: Mapping[str, Any]
    ) -> Any:
        import numpy as np

        def plain(*args: Any, **options: Any) -> Any:
            """The function as it acts on numpy's own arrays."""
            return np.empty(0).__array_function__(function, (np.ndarray,), args, options)

        if not all(issubclass(kind, Exact | np.ndarray) for kind in types):
            return NotImplemented  # the other library's array decides
        if function.__name__ in _GROWING:
            return _without_overflow(plain, args, options)
        return plain(*args, **options)


class Integers(Exact, tuple[int, ...]):
    """A few counts, such as those of even and odd states. It is stored as a plain tuple."""

    __slots__ = ()

    def _array(self) -> NDArray[Any]:
        return exact_array(list(self), sum(self))

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (list(self),)


def exact_pairs(parities: Mapping[int, tuple[int, int]]) -> dict[int, Any]:
    """The (even, odd) counts at each m, as pairs that numpy adds without overflow."""
    return {m: Integers(pair) for m, pair in parities.items()}


def _arrays(args: Sequence[Any], dtype: DTypeLike | None) -> list[Any]:
    return [arg.__array__(dtype) if isinstance(arg, Exact) else arg for arg in args]


def _without_overflow(
    function: Callable[..., Any], args: Sequence[Any], options: Mapping[str, Any]
) -> Any:
    """Compute with Python integers, and return to ``int64`` if the input and the result fit it."""
    import numpy as np

    arrays = _arrays(args, None)
    has_chosen_type = options.get("dtype") is not None or "out" in options or "where" in options
    all_in_64_bits = all(x is None or np.asarray(x).dtype.kind in "biu" for x in arrays)
    if has_chosen_type or not all_in_64_bits:
        return function(*arrays, **options)
    result = function(*_arrays(args, object), **options)
    fits = np.abs(np.array(result, object).ravel()).sum() < 2**63
    return function(*arrays, **options) if fits else result
