"""SU(n)-symmetric operators on a sector, and their arithmetic.

`Operator` wraps a plain sum of products of two-site operators; see `maths/states/sums.py`. It adds
the checks of users' input, and the interface of scipy's `LinearOperator`.

Users' vectors list their amplitudes in the order of the tableaux. Inside, vectors are in the order
of the ring's tables (`maths/states/ring.py`), in which the sum is quick to apply.

This module needs numpy, so `Sector` imports it on first use.
"""

from __future__ import annotations

import sys
import warnings
from cmath import isfinite
from collections.abc import Mapping
from functools import cached_property
from numbers import Number
from types import FrameType
from typing import TYPE_CHECKING, Any

import numpy as np

from ..limits import states as limits
from ..maths.states import listing, matrices, measuring
from ..maths.states.ring import Ring, Vectors
from ..maths.states.sums import Factors, Matrix, WordSum
from ..reading.scalars import quoted
from ..solvers.rings import HAS_SCIPY, ring_of
from .energies import Multiplet
from .state import State
from .tableau import Tableau

if TYPE_CHECKING:
    from .sector import Sector

if HAS_SCIPY:
    from scipy.sparse.linalg import LinearOperator as LinearOperator
else:
    LinearOperator = object


class Operator(LinearOperator):
    """An SU(n)-symmetric operator on the multiplets of one sector.

    Get one from `Sector.spin_product`, `Sector.swap`, `Sector.translation`, `Sector.reflection` or
    `Sector.hamiltonian`, and not from this class. With ``@`` it acts on a vector that has an
    amplitude for each tableau of the sector.

    Sums, multiples, products and powers of operators are operators too. Adding a number adds that
    multiple of the identity, and a matrix of the right size may be added as well. Permutations of
    the sites have negative powers. Operators of different sectors do not combine.

    Where scipy is installed, an operator is a ``scipy.sparse.linalg.LinearOperator``.

    Parameters
    ----------
    sector : Sector
        The sector on which it acts.
    terms : mapping
        Products of two-site operators, with their coefficients, in an inner format.

    Warnings
    --------
    Add up a list of operators with Python's ``sum``. ``numpy.sum`` would add up all their matrix
    elements, so it gives a warning.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> sector = eyt.Chain(n=2, N=4).sector("singlet")
    >>> open_chain = sum(sector.spin_product(i, i + 1) for i in (1, 2, 3))
    >>> round(sector.energies(H=open_chain)[0].energy, 6)
    -1.616025
    """

    ndim = 2
    __array_ufunc__ = None  # so that `array @ operator` comes to __rmatmul__

    def __init__(self, sector: Sector, terms: Mapping[Factors, complex] | WordSum) -> None:
        self.sector = sector
        self._sum = terms if isinstance(terms, WordSum) else WordSum(_ring(sector), terms)
        self.dtype = np.dtype(complex if self._sum.is_complex else float)
        self.shape = (self._sum.ring.size, self._sum.ring.size)
        if HAS_SCIPY:
            super().__init__(self.dtype, self.shape)

    @property
    def T(self) -> Operator:
        """The transpose."""
        return self._transpose()

    @property
    def H(self) -> Operator:
        """The adjoint, or Hermitian conjugate."""
        return self._adjoint()

    def toarray(self) -> Vectors:
        """Make the dense matrix.

        Returns
        -------
        numpy.ndarray
            Its rows and columns are in the order of the tableaux.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> sector = eyt.Chain(n=2, N=4).sector("singlet")
        >>> sector.translation().toarray().round(3).tolist()
        [[-0.5, -0.866], [-0.866, 0.5]]
        """
        with limits.matrix(self.shape[0]).running():
            return self._matmat(np.eye(self.shape[0]))

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Vectors:
        if not copy and not self._is_argument_of(sys._getframe(1)):
            warnings.warn(
                "numpy is turning an operator into a matrix. On a list of operators, np.sum and "
                "the like then combine matrix elements, not operators: use Python's sum. "
                "If you want the matrix, call toarray().",
                RuntimeWarning,
                stacklevel=2,
            )
        return np.asarray(self.toarray(), dtype)

    def _is_argument_of(self, caller: FrameType) -> bool:
        """Whether a function of numpy or scipy was given this operator itself, not in a list."""
        is_library = caller.f_globals.get("__name__", "").startswith(("numpy.", "scipy."))
        return is_library and any(value is self for value in caller.f_locals.values())

    def _matmat(self, x: Any) -> Vectors:
        """Columns, or since scipy 1.18 any batch of them."""
        x = np.moveaxis(matrices.dense(x), -2, 0)
        in_tables = x[self._sum.ring.tableau_at].reshape(len(x), -1)
        y = self._sum.apply(in_tables)[self._sum.ring.place_of]
        return np.moveaxis(y.reshape(x.shape), 0, -2)

    def _matvec(self, x: Any) -> Vectors:
        """A column, or since scipy 1.18 any batch of rows."""
        rows = np.asarray(x).reshape(-1, self.shape[0])
        return self._matmat(rows.T).T.reshape(np.shape(x))

    def _transpose(self) -> Operator:
        return Operator(self.sector, self._sum.transposed(conjugate=False))

    def _adjoint(self) -> Operator:
        return self._kept_adjoint

    @cached_property
    def _kept_adjoint(self) -> Operator:  # scipy asks for it anew in every rmatvec
        return Operator(self.sector, self._sum.transposed(conjugate=True))

    def __matmul__(self, x: Any) -> Any:
        if _is_number(x):
            raise ValueError("Multiply an operator by a number with *, not with @.")
        return self.dot(x)

    def __rmatmul__(self, x: Any) -> Any:
        if _is_number(x):
            raise ValueError("Multiply an operator by a number with *, not with @.")
        return self.__rmul__(x)

    def __mul__(self, x: Any) -> Any:
        return self.dot(x)

    def __rmul__(self, x: Any) -> Any:
        if _is_number(x):
            return self * x
        _refuse_state(x)
        if HAS_SCIPY:
            return super().__rmul__(x)
        return self.T.dot(np.asarray(x).T).T

    def dot(self, x: Any) -> Any:
        """Apply the operator, or multiply it by a number or by another operator.

        Parameters
        ----------
        x : array_like, Operator or number
            A vector has an amplitude for each tableau. A matrix has a vector in each column.

        Returns
        -------
        numpy.ndarray or Operator
            An array if x is one, and otherwise an operator.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> sector = eyt.Chain(n=2, N=4).sector("singlet")
        >>> sector.translation().dot([0, 1]).round(3).tolist()
        [-0.866, 0.5]
        """
        _refuse_state(x)
        if _is_number(x) or isinstance(x, Operator):
            return self._times(x)
        if HAS_SCIPY:
            is_square = isinstance(x, LinearOperator) and x.shape == self.shape
            return self._times(x) if is_square else super().dot(x)
        x = np.asarray(x)
        if x.ndim > 2 or len(x) != self.shape[1]:
            raise ValueError(f"An array of shape {x.shape} does not fit {self.shape[1]} tableaux.")
        return self._matmat(x.reshape(len(x), -1)).reshape(x.shape)

    def _times(self, x: Any) -> Operator:
        return Operator(self.sector, self._sum @ as_sum(self.sector, x))

    def __add__(self, other: Any) -> Operator:
        return Operator(self.sector, self._sum + as_sum(self.sector, other))

    __radd__ = __add__

    def __sub__(self, other: Any) -> Any:
        return Operator(self.sector, self._sum + as_sum(self.sector, other).scaled(-1))

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __truediv__(self, number: Any) -> Any:
        _coefficient(number)  # refuses anything else
        if number == 0:
            raise ZeroDivisionError("An operator cannot be divided by zero.")
        return Operator(self.sector, self._sum @ as_sum(self.sector, number) ** -1)

    def __neg__(self) -> Any:
        return self * -1

    def __pow__(self, power: Any) -> Any:
        if not _is_number(power) or power != int(power):
            raise ValueError(f"An operator's power must be a whole number, not {quoted(power)}.")
        if power < 0 and not self._sum.is_permutation:
            raise ValueError(
                "Only a multiple of a permutation of the sites has a negative power here. "
                "For any other operator, use scipy.sparse.linalg to solve, or toarray()."
            )
        return Operator(self.sector, self._sum ** int(power))

    def __reduce__(self) -> Any:
        return Operator._from_listing, (self.sector, listing.listed(self._sum))

    @classmethod
    def _from_listing(cls, sector: Sector, lists: listing.Listing) -> Operator:
        """Open a pickle. Pickles hold this method's name, so it must stay."""
        return cls(sector, listing.from_listing(_ring(sector), lists))

    def __repr__(self) -> str:
        return f"<{self.shape[0]}x{self.shape[1]} Operator with dtype={self.dtype}>"


def _ring(sector: Sector) -> Ring:
    return ring_of(sector.shape, sector.chain._site, sector.chain.n)


def as_sum(sector: Sector, value: Any) -> WordSum:
    """An operator of this sector; or a matrix of its size; or a number, for so many identities."""
    if isinstance(value, Operator):
        if value.sector != sector:
            raise ValueError(
                f"An operator on {value.sector!r} cannot act on {sector!r}. Each has its own."
            )
        return value._sum
    if _is_number(value):
        number = _coefficient(value)
        return WordSum(_ring(sector), {(): number}, {(): _relative_error(value) * abs(number)})
    if not hasattr(value, "shape"):
        raise TypeError(f"An operator, a matrix or a number is needed, not {quoted(value)}.")
    ring = _ring(sector)
    if tuple(value.shape) != (ring.size, ring.size):
        raise ValueError(f"A matrix of shape {value.shape} does not fit {ring.size} tableaux.")
    return WordSum(ring, {(Matrix(value),): 1})


def _refuse_state(value: object) -> None:
    if isinstance(value, State | Multiplet | Tableau):
        raise TypeError(
            f"An operator acts on a vector with an entry for each tableau, not on a "
            f"{type(value).__name__}. A multiplet has one as .vector, and sector.state(vector) "
            "writes the result as kets."
        )


def _is_number(value: Any) -> bool:
    is_scalar_array = getattr(value, "ndim", 1) == 0 and not hasattr(value, "nnz")
    return isinstance(value, Number) or is_scalar_array


def _coefficient(value: Any) -> complex:
    if not _is_number(value) or not isfinite(complex(value)):
        raise ValueError(f"An operator's factor must be a finite number, not {quoted(value)}.")
    number = complex(value)
    return number if number.imag else number.real


def _relative_error(number: Any) -> float:
    """That of a float32 or the like. It is 0 for any type that is as precise as a double."""
    epsilon = measuring.epsilon(getattr(number, "dtype", float))
    return epsilon if epsilon > measuring.epsilon(float) else 0
