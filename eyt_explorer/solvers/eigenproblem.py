"""A Hamiltonian made ready for the solver.

Its multiple of the identity is split off, and the rest is scaled to a norm of about 1, so that one
tolerance suits every model. A user's H is then tested on random vectors, for being Hermitian and
for commuting with the translation. If it has a symmetry only to the precision of its entries, it
is symmetrised, because the solver relies on exact symmetries.

The solver works on the folded ring of `maths/states/folding.py`, where it can.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..maths.states import folding, words
from ..maths.states.model import SAME, RingHamiltonian
from ..maths.states.ring import Action, Ring, Vectors
from ..maths.states.sums import Matrix, WordSum, bound_of
from ..wording.names import shape_text

# How far an H of norm 1 may be from having a symmetry, and still count as having it.
_EXACT = 1e-13  # rounding alone
_TYPED = 2e-11  # entries that were typed to 12 decimals
_SINGLE = 1e-6  # entries in float32


@dataclass(frozen=True)
class Eigenproblem:
    """H = shift + scale · model.H on one sector, where model.H has a norm of about 1 or less.

    `precision` is how well the entries of model.H can be known, and `error` is how far they were
    found to be from their symmetries.
    """

    unfolded: WordSum  # (H − shift) / scale, with the sites in their usual order
    is_folded: bool
    model: RingHamiltonian
    shift: float
    scale: float
    precision: float = _EXACT
    error: float = 0

    @property
    def ring(self) -> Ring:
        """The sector's gates. They know its `shape`, its `site` and its `n`."""
        return self.model.ring

    @property
    def tolerance(self) -> float:
        """Energies that differ by less are one level."""
        return self.scale * max(SAME, 10 * self.error)

    @cached_property
    def reflection(self) -> Action | None:
        """The reflection, if H commutes with it."""
        R = _permuting(self.ring, words.reflection(self.ring.N), self.is_folded)
        return R if _commutator(self.model.H, R, self.ring.size) < self.precision else None

    def in_tableaux(self, columns: Vectors) -> Vectors:
        """The solver's vectors, with the ring unfolded and in the order of the tableaux."""
        if self.is_folded:
            columns = self._unfolding.apply(columns)
        return np.asarray(columns[self.ring.place_of])

    @cached_property
    def _unfolding(self) -> WordSum:
        return WordSum(self.ring, {folding.unfolding(self.ring.N): 1})


def eigenproblem(H: WordSum) -> Eigenproblem:
    """The problem of a Hamiltonian that is taken to commute with the translation and reflection."""
    ring = H.ring
    shift, rest = _centred(H)
    scale = bound_of(rest) or 1
    scaled = rest.scaled(1 / scale)
    # Sites that are not rectangles have such full gates that folding costs more than it saves.
    fold = rest.has_only_gates and ring.site.has_rule
    is_real = not H.is_complex
    C = _permuting(ring, words.translation(ring.N), fold)
    # Unless the ring is folded, the reflection costs more than it saves.
    R = _permuting(ring, words.reflection(ring.N), fold) if fold and is_real else None
    model = RingHamiltonian(ring, _action(scaled, fold), C, is_real, R=R)
    return Eigenproblem(scaled, fold, model, shift, scale, _precision(H, scale))


def _action(operator: WordSum, fold: bool) -> Action:
    """What an operator does on the ring, or on the folded ring."""
    if not fold:
        return operator.apply
    terms: Any = operator.terms
    return WordSum(operator.ring, folding.folded(terms, operator.ring.N)).apply


def _permuting(ring: Ring, word: words.Word, fold: bool) -> Action:
    return _action(WordSum(ring, {word: 1}), fold)


def checked(problems: Sequence[Eigenproblem], m: int | None) -> list[Eigenproblem]:
    """Try a user's H on random vectors. Its levels get an m only if they do in every sector."""
    problems = [_hermitian(problem) for problem in problems]
    errors = [_commutator(p.model.H, p.model.C, p.model.ring.size) for p in problems]
    broken = [p for p, error in zip(problems, errors, strict=True) if error > p.precision]
    if broken and m is not None:
        raise ValueError(
            f"H does not commute with the translation on {shape_text(broken[0].ring.shape)}, so "
            "its levels have no momentum. Leave out m=."
        )
    if broken:
        return [replace(p, model=p.model._replace(has_momenta=False, R=None)) for p in problems]
    problems = [_translation_invariant(p, error) for p, error in zip(problems, errors, strict=True)]
    return [_without_broken_reflection(problem) for problem in problems]


def _centred(H: WordSum) -> tuple[float, WordSum]:
    """Split off H's multiple of the identity, which could swamp the differences of its levels."""
    terms = dict(H.terms)
    shift = terms.pop((), 0)
    for word in list(terms):
        matrix = word[0].value if len(word) == 1 and isinstance(word[0], Matrix) else None
        if matrix is not None and hasattr(matrix, "diagonal"):
            mean = float(np.mean(matrix.diagonal().real, dtype=float))
            coefficient = terms.pop(word)
            shift += coefficient * mean
            traceless = Matrix(_less_diagonal(matrix, mean))
            terms[(traceless,)] = coefficient
    terms[()] = 1j * shift.imag  # left for the test of Hermiticity to find
    return shift.real, WordSum(H.ring, terms)


def _less_diagonal(matrix: Any, number: float) -> Any:
    """A dense or sparse matrix in double precision, with a number taken off its diagonal."""
    if isinstance(matrix, np.ndarray):
        return np.asarray(matrix) - number * np.eye(len(matrix))
    from scipy.sparse import identity

    return matrix - number * identity(matrix.shape[0])


def _precision(H: WordSum, scale: float) -> float:
    """The relative precision of H's entries, judged by their types and their digits."""
    precision = _TYPED * max(1, min(1 / scale, 1e3))
    for word, coefficient in H.terms.items():
        if word and _is_single(abs(coefficient)):
            precision = max(precision, _SINGLE)
        for factor in word:
            if hasattr(factor, "dtype") and factor.dtype.kind in "fc":
                rounding = float(np.finfo(factor.dtype).eps) * bound_of(factor) * abs(coefficient)
                precision = max(precision, 4 * rounding / scale)
    return precision


def _is_single(number: float) -> bool:
    """Whether a number was rounded to float32: it fits exactly, and uses most of the 24 bits."""
    numerator, _ = float(number).as_integer_ratio()
    return number != int(number) and 18 <= numerator.bit_length() <= 24


def _random_vectors(size: int) -> Vectors:
    return np.asarray(np.random.default_rng(0).standard_normal((2, size)) / size**0.5)


def _commutator(A: Action, B: Action, size: int) -> float:
    """The size of AB − BA on a random vector of length about 1."""
    x, _ = _random_vectors(size)
    return float(np.linalg.norm(A(B(x)) - B(A(x))))


def _hermitian(problem: Eigenproblem) -> Eigenproblem:
    """Take the Hermitian part of an imprecise H, and refuse one that is further from it."""
    H = problem.model.H
    x, y = _random_vectors(problem.model.ring.size)
    error = abs(np.vdot(y, H(x)) - np.vdot(H(y), x))
    if error < _EXACT:
        return problem
    if not error < problem.precision:
        raise ValueError(
            f"H is not Hermitian, or not finite, on {shape_text(problem.ring.shape)}, so it has "
            "no energies. (H + H.H)/2 is its Hermitian part."
        )
    part = (problem.unfolded + problem.unfolded.transposed(conjugate=True)).scaled(0.5)
    model = problem.model._replace(H=_action(part, problem.is_folded))
    return replace(problem, unfolded=part, model=model)


def _translation_invariant(problem: Eigenproblem, error: float) -> Eigenproblem:
    """The solver needs the symmetry exactly, so an imprecise H is averaged over translations."""
    if error < _EXACT:
        return problem
    averaged = partial(_average, problem.model)
    return replace(problem, model=problem.model._replace(H=averaged), error=error)


def _without_broken_reflection(problem: Eigenproblem) -> Eigenproblem:
    """The solver may use the reflection only if H has it exactly."""
    model = problem.model
    if model.R is None or _commutator(model.H, model.R, model.ring.size) < _EXACT:
        return problem
    return replace(problem, model=model._replace(R=None))


def _average(model: RingHamiltonian, x: Vectors) -> Vectors:
    """(1/N) Σ_t C^(N − t) H C^t x, by Horner's rule."""
    total = model.H(x)
    for _ in range(model.ring.N - 1):
        x = model.C(x)
        total = model.C(total) + model.H(x)
    return model.C(total) / model.ring.N
