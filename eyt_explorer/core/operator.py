"""SU(n)-symmetric operators on a sector, and their arithmetic.

A *gate* is the exchange or the spin product of two neighbouring sites. A *word* is a product of
gates, with the first to act written first. An operator is kept as a sum of words with their
coefficients, and is turned into matrices only when it is first applied (`maths/states/fusing.py`).

Users' vectors list their amplitudes in the order of the tableaux. Inside, vectors are in the order
of the ring's tables (`maths/states/ring.py`), in which the gates are quick to apply.

This module needs numpy, so `Sector` imports it on first use.
"""

from __future__ import annotations

import sys
import warnings
from cmath import isfinite
from collections.abc import Mapping
from functools import cached_property, partial
from importlib.util import find_spec
from itertools import groupby
from math import prod
from numbers import Number
from types import FrameType
from typing import TYPE_CHECKING, Any
from weakref import WeakSet, WeakValueDictionary

import numpy as np

from ..limits import states as limits
from ..limits.budget import TooLargeError
from ..maths.states import fusing, matrices
from ..maths.states.ring import Action, Ring, Vectors
from ..maths.states.words import EXCHANGE, Gate
from ..reading.scalars import quoted
from ..solvers.graphs import graph_of
from ..wording.names import shape_text
from .energies import Multiplet
from .state import State
from .tableau import Tableau

if TYPE_CHECKING:
    from .sector import Sector

_HAS_SCIPY = find_spec("scipy") is not None  # a browser has none
if _HAS_SCIPY:
    from scipy.sparse.linalg import LinearOperator as LinearOperator
else:
    LinearOperator = object

Factors = tuple[Any, ...]  # a word, which may hold an Operator or a Matrix in place of a gate
_MOST_EXPANDED = 64  # terms of a product of two sums; a longer one keeps the sums as its factors

_rings: WeakValueDictionary[Sector, Ring] = WeakValueDictionary()
AWAITING_STATE: WeakSet[Operator] = WeakSet()  # those that pickle has begun to open


class Matrix:
    """A user's array, sparse matrix or LinearOperator, as one factor of a word."""

    def __init__(self, value: Any) -> None:
        self.value = value.A if type(value).__name__ == "MatrixLinearOperator" else value
        self.shape, self.dtype = self.value.shape, np.dtype(self.value.dtype)

    @property
    def T(self) -> Matrix:
        """The transpose."""
        return Matrix(self.value.T)

    @property
    def H(self) -> Matrix:
        """The adjoint."""
        return Matrix(self.value.conj().T if hasattr(self.value, "conj") else self.value.H)

    def __matmul__(self, x: Vectors) -> Vectors:
        return np.asarray(self.value @ x)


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

    def __init__(self, sector: Sector, terms: Mapping[Factors, complex]) -> None:
        if not terms:  # pickle makes an empty operator, and then sets its state
            AWAITING_STATE.add(self)
        self.sector, self._ring = sector, ring_of(sector)
        self._terms = {word: c for word, c in terms.items() if c}
        self.dtype = np.dtype(complex if self._is_complex() else float)
        self.shape = (self._ring.size, self._ring.size)
        if _HAS_SCIPY:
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

    def _with_terms(self, terms: Mapping[Factors, complex]) -> Operator:
        """Another operator on this sector. With no terms at all, it would wait for pickle."""
        return Operator(self.sector, terms or {(): 0})

    def _is_complex(self) -> bool:
        if any(coefficient.imag for coefficient in self._terms.values()):
            return True
        factors = set().union(*self._terms)
        return any(not _is_gate(factor) and factor.dtype.kind == "c" for factor in factors)

    @cached_property
    def _action(self) -> Action:
        """The function that applies it to vectors in the order of the ring's tables."""
        of_gates, others = {}, []
        for word, coefficient in self._terms.items():
            if all(map(_is_gate, word)):
                of_gates[word] = coefficient
            else:
                others.append((coefficient, self._stages(word)))
        apply_gates = fusing.action(self._ring, of_gates)

        def apply(x: Vectors) -> Vectors:
            total = apply_gates(x)
            for coefficient, stages in others:
                y = x
                for stage in stages:
                    y = stage(y)
                total = total + coefficient * y
            return total

        return apply

    def _stages(self, word: Factors) -> list[Action]:
        """A word with other factors than gates, as functions to apply one after another."""
        stages = []
        for are_gates, run in groupby(word, _is_gate):
            if are_gates:
                stages.append(fusing.action(self._ring, {tuple(run): 1}))
            else:
                stages += [partial(_apply_in_tableaux, self._ring, factor) for factor in run]
        return stages

    def _matmat(self, x: Any) -> Vectors:
        """Columns, or since scipy 1.18 any batch of them."""
        x = np.moveaxis(matrices.dense(x), -2, 0)
        in_tables = x[self._ring.tableau_at].reshape(len(x), -1)
        y = self._action(in_tables)[self._ring.place_of]
        return np.moveaxis(y.reshape(x.shape), 0, -2)

    def _matvec(self, x: Any) -> Vectors:
        """A column, or since scipy 1.18 any batch of rows."""
        rows = np.asarray(x).reshape(-1, self.shape[0])
        return self._matmat(rows.T).T.reshape(np.shape(x))

    def _transpose(self) -> Operator:
        return self._reversed(conjugate=False)

    def _adjoint(self) -> Operator:
        return self._kept_adjoint

    @cached_property
    def _kept_adjoint(self) -> Operator:  # scipy asks for it anew in every rmatvec
        return self._reversed(conjugate=True)

    def _reversed(self, conjugate: bool) -> Operator:
        """The transpose or the adjoint. Gates are real and symmetric, so only their order turns."""

        def turned(factor: Any) -> Any:
            if _is_gate(factor):
                return factor
            return factor.H if conjugate else factor.T

        terms = {}
        for word, coefficient in self._terms.items():
            backwards = tuple(map(turned, reversed(word)))
            terms[backwards] = coefficient.conjugate() if conjugate else coefficient
        return self._with_terms(terms)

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
        if _HAS_SCIPY:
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
        if _HAS_SCIPY:
            is_square = isinstance(x, LinearOperator) and x.shape == self.shape
            return self._times(x) if is_square else super().dot(x)
        x = np.asarray(x)
        if x.ndim > 2 or len(x) != self.shape[1]:
            raise ValueError(f"An array of shape {x.shape} does not fit {self.shape[1]} tableaux.")
        return self._matmat(x.reshape(len(x), -1)).reshape(x.shape)

    def _times(self, x: Any) -> Operator:
        x = as_operator(self.sector, x)
        ours, theirs = self._terms, x._terms
        if min(len(ours), len(theirs)) > 1 and len(ours) * len(theirs) > _MOST_EXPANDED:
            return Operator(self.sector, {(x, self): 1})
        terms: dict[Factors, complex] = {}
        for first, a in theirs.items():
            for then, b in ours.items():
                word = _joined(first, then)
                terms[word] = terms.get(word, 0) + a * b
        return self._with_terms(terms)

    def __add__(self, other: Any) -> Operator:
        terms = dict(self._terms)
        for word, c in as_operator(self.sector, other)._terms.items():
            terms[word] = terms.get(word, 0) + c
        return self._with_terms(terms)

    __radd__ = __add__

    def __sub__(self, other: Any) -> Any:
        return self + as_operator(self.sector, other) * -1

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __truediv__(self, number: Any) -> Any:
        return self * (1 / _coefficient(number))

    def __neg__(self) -> Any:
        return self * -1

    def __pow__(self, power: Any) -> Any:
        if not _is_number(power) or power != int(power):
            raise ValueError(f"An operator's power must be a whole number, not {quoted(power)}.")
        power = int(power)
        if power < 0:
            return self._inverse() ** -power
        if power == 0:
            return Operator(self.sector, {(): 1})
        half = self ** (power // 2)
        return half @ half @ self if power % 2 else half @ half

    def _inverse(self) -> Any:
        words = list(self._terms)
        if len(words) != 1 or not all(map(_is_exchange, words[0])):
            raise ValueError(
                "Only a multiple of a permutation of the sites has a negative power here. "
                "For any other operator, use scipy.sparse.linalg to solve, or toarray()."
            )
        return Operator(self.sector, {word[::-1]: 1 / c for word, c in self._terms.items()})

    def __reduce__(self) -> Any:
        plain = [(tuple(map(_stored, word)), c) for word, c in self._terms.items()]
        return Operator, (self.sector, {}), plain

    def __setstate__(self, plain: Any) -> None:
        terms = {tuple(map(_restored, word)): c for word, c in plain}
        Operator.__init__(self, self.sector, terms)
        AWAITING_STATE.discard(self)

    def __repr__(self) -> str:
        return f"<{self.shape[0]}x{self.shape[1]} Operator with dtype={self.dtype}>"


def _apply_in_tableaux(ring: Ring, factor: Any, x: Vectors) -> Vectors:
    """Apply a factor that expects the order of the tableaux to vectors in that of the tables."""
    y: Vectors = (factor @ x[ring.place_of])[ring.tableau_at]
    return y


def _stored(factor: Any) -> Any:
    """A factor in a form whose pickle names no inner class."""
    if isinstance(factor, Gate):
        return tuple(factor)
    return factor.value if isinstance(factor, Matrix) else factor


def _restored(factor: Any) -> Any:
    if isinstance(factor, tuple):
        return Gate(*factor)
    return factor if isinstance(factor, Operator) else Matrix(factor)


Operator.__module__ = "eyt_explorer"


def ring_of(sector: Sector) -> Ring:
    """What a sector's operators are built from. They share it for as long as one of them lives."""
    ring = _rings.get(sector)
    if ring is None:
        with limits.ring(sector.shape, sector.chain._site).running():
            ring = Ring(graph_of(sector.shape, sector.chain._site), sector.chain.n)
        if ring.is_large and not _HAS_SCIPY:
            work = f"An operator on {shape_text(sector.shape)}, with {ring.size:,} tableaux,"
            error = TooLargeError(f"{work} is too large without scipy. Take a smaller N.")
            error.work = work
            raise error
        _rings[sector] = ring
    return ring


def as_operator(sector: Sector, value: Any) -> Operator:
    """An operator of this sector; or a matrix of its size; or a number, for so many identities."""
    if isinstance(value, Operator):
        if value.sector != sector:
            raise ValueError(
                f"An operator on {value.sector!r} cannot act on {sector!r}. Each has its own."
            )
        return value
    if _is_number(value):
        return Operator(sector, {(): _coefficient(value)})
    if not hasattr(value, "shape"):
        raise TypeError(f"An operator, a matrix or a number is needed, not {quoted(value)}.")
    size = ring_of(sector).size
    if tuple(value.shape) != (size, size):
        raise ValueError(f"A matrix of shape {value.shape} does not fit {size} tableaux.")
    return Operator(sector, {(Matrix(value),): 1})


def action_of(operator: Operator) -> Action:
    """What it does to vectors in the order of its ring's tables."""
    return operator._action


def terms_of(operator: Operator) -> Mapping[Factors, complex]:
    """Its words, each with its coefficient."""
    return operator._terms


def bound_of(operator: Any) -> float:
    """An upper bound on the operator's norm. For a user's matrix it is only an estimate."""
    if not isinstance(operator, Operator):
        x = np.random.default_rng(0).standard_normal(operator.shape[0])
        return 4 * float(np.linalg.norm(operator @ x) / np.linalg.norm(x))
    casimir = operator.sector.chain._site.casimir(operator.sector.chain.n)

    def norm(factor: Any) -> float:
        if _is_exchange(factor):
            return 1
        return casimir if _is_gate(factor) else bound_of(factor)

    return sum(abs(c) * prod(map(norm, word)) for word, c in operator._terms.items())


def _refuse_state(value: object) -> None:
    if isinstance(value, State | Multiplet | Tableau):
        raise TypeError(
            f"An operator acts on a vector with an entry for each tableau, not on a "
            f"{type(value).__name__}. A multiplet has one as .vector, and sector.state(vector) "
            "writes the result as kets."
        )


def _is_gate(factor: Any) -> bool:
    return type(factor) is Gate


def _is_exchange(factor: Any) -> bool:
    return type(factor) is Gate and factor.kind == EXCHANGE


def _joined(first: Factors, then: Factors) -> Factors:
    """One word after another. Two like exchanges undo each other."""
    k = 0
    while k < min(len(first), len(then)) and _is_exchange(then[k]) and first[-1 - k] == then[k]:
        k += 1
    return first[: len(first) - k] + then[k:]


def _is_number(value: Any) -> bool:
    is_scalar_array = getattr(value, "ndim", 1) == 0 and not hasattr(value, "nnz")
    return isinstance(value, Number) or is_scalar_array


def _coefficient(value: Any) -> complex:
    if not _is_number(value) or not isfinite(complex(value)):
        raise ValueError(f"An operator's factor must be a finite number, not {quoted(value)}.")
    number = complex(value)
    return number if number.imag else number.real
