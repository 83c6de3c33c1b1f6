"""Operators on a sector. This module needs scipy, so `Sector` imports it on first use."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.sparse import issparse
from scipy.sparse.linalg import LinearOperator, aslinearoperator

from ..limits import states as limits
from ..maths.states import levels, pairs
from ..maths.states.ring import Action, Ring, Vectors, Word, carried
from .graph import graph_of

if TYPE_CHECKING:
    from .sector import Sector

Terms = Callable[[Ring], list[tuple[float, Word]]]


class Operator(LinearOperator):
    """A scipy LinearOperator that also has `toarray`, as have its sums, multiples and products."""

    _recipe: Callable[[], Operator] | None = None  # the call that made it, which a pickle stores

    def __init__(self, size: int, apply: Action, adjoint: Action, dtype: Any = float) -> None:
        super().__init__(np.dtype(dtype), (size, size))
        self._apply, self._apply_adjoint = apply, adjoint

    def toarray(self) -> Vectors:
        """The dense matrix."""
        with limits.matrix(self.shape[0]).running():
            return self._apply(np.eye(self.shape[0]))

    def _matmat(self, x: Any) -> Vectors:
        return self._apply(x.toarray() if issparse(x) else np.asarray(x))

    _matvec = _matmat

    def _adjoint(self) -> Operator:
        return Operator(self.shape[0], self._apply_adjoint, self._apply, self.dtype)

    def _transpose(self) -> Any:
        return _kept(super()._transpose())

    def dot(self, x: Any) -> Any:
        return _kept(super().dot(x))

    def __add__(self, other: Any) -> Any:
        if np.isscalar(other):  # `sum` starts from 0, and any number means so many identities
            other = other * Operator(self.shape[0], np.array, np.array)
        return _kept(super().__add__(aslinearoperator(other)))

    __radd__ = __add__

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __rmul__(self, x: Any) -> Any:
        return _kept(super().__rmul__(x))

    def __truediv__(self, number: Any) -> Any:
        return self * (1 / number)

    def __neg__(self) -> Any:
        return self * -1

    def __pow__(self, power: Any) -> Any:
        return _kept(super().__pow__(power))

    def __reduce_ex__(self, protocol: Any) -> Any:
        return (self._recipe, ()) if self._recipe else super().__reduce_ex__(protocol)


def _kept(result: Any) -> Any:
    if not isinstance(result, LinearOperator) or result.shape[0] != result.shape[1]:
        return result
    return Operator(result.shape[0], result.dot, partial(_adjoint_dot, result), result.dtype)


def _adjoint_dot(operator: Any, x: Vectors) -> Any:
    return operator.H.dot(x)


def ring_of(sector: Sector) -> Ring:
    """What a sector's operators are built from."""
    return Ring(graph_of(sector.shape, sector.chain.sigma), sector.chain.n)


def swap(sector: Sector, i: int, j: int) -> Operator:
    """The exchange of the sites i ≤ j."""
    word = carried(i, j, pairs.exchange) if i < j else []
    return _operator(sector, lambda ring: [(1, word)], partial(sector.swap, i, j))


def translation(sector: Sector) -> Operator:
    """The translation."""
    return _operator(sector, lambda ring: [(1, ring.translation())], sector.translation, False)


def hamiltonian(sector: Sector, J: Sequence[float]) -> Operator:
    """The Heisenberg Hamiltonian."""
    return _operator(sector, lambda ring: ring.hamiltonian(J), partial(sector.hamiltonian, J), J=J)


def momentum_basis(sector: Sector, m: int) -> Vectors:
    """Orthonormal columns of one momentum."""
    limits.ring(sector.shape, sector.chain.sigma).require()
    count = sector.tally("characters")[m]
    with limits.basis(sector.shape, sector.chain.sigma, count).running():
        ring = ring_of(sector)
        basis = levels.momentum_basis(ring, ring.action([(1, ring.translation())]), m, count)
        return levels.in_tableaux(ring, basis)


def _operator(
    sector: Sector,
    terms: Terms,
    recipe: Callable[[], Operator],
    symmetric: bool = True,
    J: Sequence[float] = (),
) -> Operator:
    with limits.ring(sector.shape, sector.chain.sigma, J).running():
        ring = ring_of(sector)
        forwards = ring.action(terms(ring))
        backwards = forwards if symmetric else ring.action((c, w[::-1]) for c, w in terms(ring))

    def in_order(action: Action) -> Action:
        return lambda x: action(x[ring.tableau_at])[ring.place_of]

    operator = Operator(ring.size, in_order(forwards), in_order(backwards))
    operator._recipe = recipe
    return operator
