"""An operator on one sector as a sum of words, with its arithmetic and its action on vectors.

A *word* is a product of factors, with the first to act written first. A *factor* is a gate (see
`words.py`), a user's `Matrix`, or another sum in brackets. The gates become matrices only when the
sum is first applied; see `fusing.py`.

Vectors are in the order of the ring's tables (`ring.py`). A user's matrix is in the order of the
tableaux.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property, partial
from itertools import groupby
from math import prod
from typing import Any

import numpy as np

from . import fusing
from .ring import Action, Ring, Vectors
from .words import EXCHANGE, Gate

Factors = tuple[Any, ...]  # a word, which may hold a WordSum or a Matrix in place of a gate
_MOST_EXPANDED = 64  # terms of a product of two sums; a longer one keeps the sums as its factors


class Matrix:
    """A user's array, sparse matrix or LinearOperator, as one factor of a word."""

    def __init__(self, value: Any) -> None:
        self.value = value.A if type(value).__name__ == "MatrixLinearOperator" else value
        self.shape, self.dtype = self.value.shape, np.dtype(self.value.dtype)
        self.is_complex = self.dtype.kind == "c"

    def transposed(self, conjugate: bool) -> Matrix:
        """The transpose, or the adjoint."""
        if not conjugate:
            return Matrix(self.value.T)
        return Matrix(self.value.conj().T if hasattr(self.value, "conj") else self.value.H)

    def __matmul__(self, x: Vectors) -> Vectors:
        return np.asarray(self.value @ x)


class WordSum:
    """A sum of words on one ring. `terms` maps each word to its coefficient, which is not 0."""

    def __init__(self, ring: Ring, terms: Mapping[Factors, complex]) -> None:
        self.ring = ring
        self.terms = {word: c for word, c in terms.items() if c}
        others = [factor for factor in set().union(*self.terms) if not is_gate(factor)]
        self.has_only_gates = not others
        self.is_complex: bool = any(c.imag for c in self.terms.values()) or any(
            factor.is_complex for factor in others
        )

    def __add__(self, other: WordSum) -> WordSum:
        terms = dict(self.terms)
        for word, c in other.terms.items():
            terms[word] = terms.get(word, 0) + c
        return WordSum(self.ring, terms)

    def scaled(self, number: complex) -> WordSum:
        """This operator times a number."""
        return WordSum(self.ring, {word: number * c for word, c in self.terms.items()})

    def __matmul__(self, other: WordSum) -> WordSum:
        ours, theirs = self.terms, other.terms
        if min(len(ours), len(theirs)) > 1 and len(ours) * len(theirs) > _MOST_EXPANDED:
            return WordSum(self.ring, {(other, self): 1})
        terms: dict[Factors, complex] = {}
        for first, a in theirs.items():
            for then, b in ours.items():
                word = _joined(first, then)
                terms[word] = terms.get(word, 0) + a * b
        return WordSum(self.ring, terms)

    def __pow__(self, power: int) -> WordSum:
        """A whole power. It may be negative only if this `is_permutation`."""
        if power < 0:
            inverse = {word[::-1]: 1 / c for word, c in self.terms.items()}
            return WordSum(self.ring, inverse) ** -power
        if power == 0:
            return WordSum(self.ring, {(): 1})
        half = self ** (power // 2)
        return half @ half @ self if power % 2 else half @ half

    @property
    def is_permutation(self) -> bool:
        """Whether it is a multiple of one permutation of the sites."""
        words = list(self.terms)
        return len(words) == 1 and all(map(is_exchange, words[0]))

    def transposed(self, conjugate: bool) -> WordSum:
        """The transpose or the adjoint. Gates are real and symmetric, so only their order turns."""

        def turned(factor: Any) -> Any:
            return factor if is_gate(factor) else factor.transposed(conjugate)

        terms = {}
        for word, coefficient in self.terms.items():
            backwards = tuple(map(turned, reversed(word)))
            terms[backwards] = coefficient.conjugate() if conjugate else coefficient
        return WordSum(self.ring, terms)

    def apply(self, x: Vectors) -> Vectors:
        """Act on a vector, or on one in each column."""
        return self._action(x)

    @cached_property
    def _action(self) -> Action:
        of_gates, others = {}, []
        for word, coefficient in self.terms.items():
            if all(map(is_gate, word)):
                of_gates[word] = coefficient
            else:
                others.append((coefficient, self._stages(word)))
        apply_gates = fusing.action(self.ring, of_gates)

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
        for are_gates, run in groupby(word, is_gate):
            if are_gates:
                stages.append(fusing.action(self.ring, {tuple(run): 1}))
                continue
            for factor in run:
                if isinstance(factor, WordSum):
                    stages.append(factor.apply)
                else:
                    stages.append(partial(_apply_in_tableaux, self.ring, factor))
        return stages


def bound_of(factor: WordSum | Matrix) -> float:
    """An upper bound on the norm. For a user's matrix it is only an estimate."""
    if isinstance(factor, Matrix):
        x = np.random.default_rng(0).standard_normal(factor.shape[0])
        return 4 * float(np.linalg.norm(factor @ x) / np.linalg.norm(x))
    casimir = factor.ring.site.casimir(factor.ring.n)

    def norm(inner: Any) -> float:
        if is_exchange(inner):
            return 1
        return casimir if is_gate(inner) else bound_of(inner)

    return sum(abs(c) * prod(map(norm, word)) for word, c in factor.terms.items())


def is_gate(factor: Any) -> bool:
    """Whether a factor is a gate, and not a matrix or a sum."""
    return type(factor) is Gate


def is_exchange(factor: Any) -> bool:
    """Whether a factor is the exchange of two neighbours."""
    return type(factor) is Gate and factor.kind == EXCHANGE


def _apply_in_tableaux(ring: Ring, matrix: Matrix, x: Vectors) -> Vectors:
    """Apply a matrix, which expects the order of the tableaux, to vectors in that of the tables."""
    y: Vectors = (matrix @ x[ring.place_of])[ring.tableau_at]
    return y


def _joined(first: Factors, then: Factors) -> Factors:
    """One word after another. Two like exchanges undo each other."""
    k = 0
    while k < min(len(first), len(then)) and is_exchange(then[k]) and first[-1 - k] == then[k]:
        k += 1
    return first[: len(first) - k] + then[k:]
