"""An operator on one sector as a sum of words, with its arithmetic and its action on vectors.

A *word* is a product of factors, with the first to act written first. A *factor* is a gate (see
`words.py`), a user's `Matrix`, or a *bracket*, which is another sum. Small products of gates are
multiplied out, and `fusing.py` applies them. Any other product keeps its brackets, and
`programs.py` applies it.

Vectors are in the order of the ring's tables (`ring.py`). A user's matrix is in the order of the
tableaux.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Mapping
from functools import cached_property
from itertools import groupby
from typing import Any

import numpy as np

from . import fusing, programs
from .ring import Action, Ring, Vectors
from .words import EXCHANGE, Gate

Factors = tuple[Any, ...]  # a word, which may hold a WordSum or a Matrix in place of a gate
_MOST_EXPANDED = 64  # terms of a product of two sums; a larger one keeps its brackets
_MOST_NESTED = 8  # words with brackets in one sum; more become one bracket, which sums can share


class Matrix:
    """A user's array, sparse matrix or LinearOperator, as one factor of a word.

    `removed` is a number that was taken off its diagonal, and `dtype` is the type that it had then.
    They tell how well its entries are known.
    """

    def __init__(self, value: Any, removed: float = 0, dtype: Any = None) -> None:
        self.value = value.A if type(value).__name__ == "MatrixLinearOperator" else value
        self.removed = removed
        self.dtype = np.dtype(self.value.dtype if dtype is None else dtype)
        self.is_complex = self.dtype.kind == "c"

    def transposed(self, conjugate: bool) -> Matrix:
        """The transpose, or the adjoint."""
        if not conjugate:
            value = self.value.T
        else:
            value = self.value.conj().T if hasattr(self.value, "conj") else self.value.H
        return Matrix(value, self.removed, self.dtype)


class WordSum:
    """A sum of words on one ring. `terms` maps each word to its coefficient, which is not 0.

    `errors` has the uncertainty of each coefficient that was made from a number of less than
    double precision.
    """

    def __init__(
        self,
        ring: Ring,
        terms: Mapping[Factors, complex],
        errors: Mapping[Factors, float] | None = None,
    ) -> None:
        self.ring = ring
        self.terms = {word: c for word, c in terms.items() if c}
        self.errors = {word: e for word, e in (errors or {}).items() if e and word in self.terms}
        others = [factor for factor in set().union(*self.terms) if not is_gate(factor)]
        self.has_only_gates = not others
        self.has_matrix: bool = any(isinstance(x, Matrix) or x.has_matrix for x in others)
        self.is_complex: bool = any(c.imag for c in self.terms.values()) or any(
            factor.is_complex for factor in others
        )

    def __add__(self, other: WordSum) -> WordSum:
        terms, errors = _added(self.terms, other.terms), _added(self.errors, other.errors)
        total = WordSum(self.ring, terms, errors)
        if total.has_only_gates:
            return total
        nested = {word: c for word, c in total.terms.items() if WordSum in map(type, word)}
        if len(nested) <= _MOST_NESTED:
            return total
        flat = {word: c for word, c in terms.items() if word not in nested}
        return WordSum(self.ring, flat | {(WordSum(self.ring, nested, errors),): 1}, errors)

    def scaled(self, number: complex) -> WordSum:
        """This operator times an exact number."""
        terms = {word: number * c for word, c in self.terms.items()}
        errors = {word: abs(number) * e for word, e in self.errors.items()}
        return WordSum(self.ring, terms, errors)

    def __matmul__(self, other: WordSum) -> WordSum:
        left, right = self, other
        if not _is_worth_expanding(left, right):
            left, right = left._as_one_word(), right._as_one_word()
        terms: dict[Factors, complex] = defaultdict(int)
        errors: dict[Factors, float] = defaultdict(float)
        for first, a in right.terms.items():
            for then, b in left.terms.items():
                word = _joined(first, then)
                terms[word] += a * b
                if left.errors or right.errors:
                    errors[word] += abs(a) * left.errors.get(then, 0)
                    errors[word] += abs(b) * right.errors.get(first, 0)
        return WordSum(self.ring, terms, errors)

    def _as_one_word(self) -> WordSum:
        is_short = len(self.terms) == 1 and self._longest <= _MOST_EXPANDED
        return self if is_short else WordSum(self.ring, {(self,): 1})

    @property
    def _longest(self) -> int:
        return max(map(len, self.terms), default=0)

    def __pow__(self, power: int) -> WordSum:
        """A whole power. It may be negative only if this `is_permutation`."""
        if power < 0:
            ((word, c),) = self.terms.items()
            error = self.errors.get(word, 0) / abs(c) / abs(c)
            return WordSum(self.ring, {word[::-1]: 1 / c}, {word[::-1]: error}) ** -power
        if power == 0:
            return WordSum(self.ring, {(): 1})
        half = self ** (power // 2)
        return half @ half @ self if power % 2 else half @ half

    @property
    def is_permutation(self) -> bool:
        """Whether it is a multiple of one permutation of the sites."""
        words = list(self.terms)
        return len(words) == 1 and all(map(is_exchange, words[0]))

    def brackets(self) -> list[WordSum]:
        """Every sum in this one at any depth, each after those that it holds. This one is last."""
        found: dict[WordSum, None] = {}
        waiting = [self]
        while waiting:
            factors = (factor for word in waiting[-1].terms for factor in word)
            new = [x for x in factors if isinstance(x, WordSum) and x not in found]
            if new:
                waiting += dict.fromkeys(new)
            else:
                found[waiting.pop()] = None
        return list(found)

    def transposed(self, conjugate: bool) -> WordSum:
        """The transpose or the adjoint. Gates are real and symmetric, so only their order turns."""
        turned: dict[Any, Any] = {}

        def backwards(word: Factors) -> Factors:
            for factor in word:
                if isinstance(factor, Matrix) and factor not in turned:
                    turned[factor] = factor.transposed(conjugate)
            return tuple(turned.get(factor, factor) for factor in reversed(word))

        for old in self.brackets():
            terms = {backwards(w): c.conjugate() if conjugate else c for w, c in old.terms.items()}
            errors = {backwards(word): e for word, e in old.errors.items()}
            turned[old] = WordSum(self.ring, terms, errors)
        result: WordSum = turned[self]
        return result

    def apply(self, x: Vectors) -> Vectors:
        """Act on a vector, or on one in each column."""
        if self.has_only_gates:
            return self._fused(x)
        return self.program.run(x.astype(np.result_type(x, float)), self.apply_leaf)

    def apply_leaf(self, leaf: WordSum | Matrix, x: Vectors) -> Vectors:
        """Act with one leaf of the `program`."""
        if isinstance(leaf, WordSum):
            return leaf._fused(x)
        y: Vectors = np.asarray(leaf.value @ x[self.ring.place_of])[self.ring.tableau_at]
        return y

    @cached_property
    def _fused(self) -> Action:
        return fusing.action(self.ring, self.terms)

    @cached_property
    def program(self) -> programs.Program:
        """The steps that apply it. Each leaf is a `Matrix`, or a sum that has only gates."""
        leaves: dict[Hashable, WordSum] = {}  # equal leaves are fused once, and share their results
        nest: programs.Nest = {inner: inner._products(leaves) for inner in self.brackets()}
        program = programs.compiled(nest, self)
        if program is None:
            raise OverflowError(
                f"This operator takes more than {programs.MOST_STEPS:,} products to apply, even "
                "with its repeated parts shared. Build it from matrices, which toarray() gives."
            )
        return program

    def _products(self, leaves: dict[Hashable, WordSum]) -> list[programs.Product]:
        """Its terms, with all words of gates as one leaf, and so each run of gates in the rest."""

        def leaf(part: WordSum) -> WordSum:
            value = frozenset(part.terms.items()), frozenset(part.errors.items())
            return leaves.setdefault(value, part)

        of_gates = {word: c for word, c in self.terms.items() if all(map(is_gate, word))}
        products: list[programs.Product] = []
        if of_gates or not self.terms:
            products.append((1, [leaf(WordSum(self.ring, of_gates, self.errors))]))
        for word, coefficient in self.terms.items():
            if word in of_gates:
                continue
            factors: list[Any] = []
            for are_gates, run in groupby(word, is_gate):
                part = tuple(run)
                factors += [leaf(WordSum(self.ring, {part: 1}))] if are_gates else part
            if word in self.errors:  # an identity carries the coefficient's relative error
                error = self.errors[word] / abs(coefficient)
                factors.append(leaf(WordSum(self.ring, {(): 1}, {(): error})))
            products.append((coefficient, factors))
        return products


def is_gate(factor: Any) -> bool:
    """Whether a factor is a gate, and not a matrix or a bracket."""
    return type(factor) is Gate


def is_exchange(factor: Any) -> bool:
    """Whether a factor is the exchange of two neighbours."""
    return type(factor) is Gate and factor.kind == EXCHANGE


def _is_worth_expanding(a: WordSum, b: WordSum) -> bool:
    """Whether to multiply out a product. That lets gates fuse, but repeats every other factor."""
    if a._longest == 0 or b._longest == 0:  # one is a number
        return True
    if not (a.has_only_gates and b.has_only_gates):
        return False
    fewer, more = sorted((len(a.terms), len(b.terms)))
    if more == 1:
        return True
    are_short = a._longest + b._longest <= 4 * a.ring.N + _MOST_EXPANDED
    return are_short and (fewer == 1 or fewer * more <= _MOST_EXPANDED)


def _added(ours: Mapping[Factors, Any], theirs: Mapping[Factors, Any]) -> dict[Factors, Any]:
    total = dict(ours)
    for word, number in theirs.items():
        total[word] = total.get(word, 0) + number
    return total


def _joined(first: Factors, then: Factors) -> Factors:
    """One word after another. Two like exchanges undo each other."""
    k = 0
    while k < min(len(first), len(then)) and is_exchange(then[k]) and first[-1 - k] == then[k]:
        k += 1
    return first[: len(first) - k] + then[k:]
