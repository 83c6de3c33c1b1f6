"""A Hamiltonian made ready for the solver.

Its multiple of the identity is split off, and the rest is scaled to a norm of about 1, so that one
tolerance suits every model. `symmetries.py` then measures and tests a user's H.

The solver works on the folded ring of `maths/states/folding.py`, where it can.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..maths.partitions import Vector
from ..maths.states import folding, measuring, words
from ..maths.states.model import SAME, RingHamiltonian
from ..maths.states.ring import Action, Ring, Vectors
from ..maths.states.sums import Matrix, WordSum

# How far an H of norm 1 may be from having a symmetry, and still count as having it.
EXACT = 1e-13  # rounding alone
TYPED = 2e-11  # entries that were typed to 12 decimals


@dataclass(frozen=True)
class Eigenproblem:
    """H = shift + scale · model.H on one sector, where model.H has a norm of about 1 or less.

    `precision` is how well the entries of model.H can be known, and `error` is how far they were
    found to be from their symmetries. If `error` is not 0, model.H is the average of `unfolded`
    over the translations.
    """

    unfolded: WordSum  # (H − shift) / scale, with the sites in their usual order
    is_folded: bool
    model: RingHamiltonian
    shift: float
    scale: float
    precision: float = TYPED
    error: float = 0

    @property
    def ring(self) -> Ring:
        """The sector's gates. They know its `shape`, its `site` and its `n`."""
        return self.model.ring

    @property
    def shape(self) -> Vector:
        """That of the sector."""
        return self.ring.shape

    @property
    def cells(self) -> int:
        """The number of cells, which is also the number of momenta."""
        return self.model.cells

    @property
    def tolerance(self) -> float:
        """Energies that differ by less are one level."""
        return self.scale * max(SAME, 10 * self.error)

    @cached_property
    def reflection(self) -> Action | None:
        """The reflection, if H commutes with it."""
        R = _permuting(self.ring, words.reflection(self.ring.N), self.is_folded)
        return R if commutator(self.model.H, R, self.ring.size) < self.precision else None

    def repeats_after(self, cell: int) -> bool:
        """Whether H commutes with the translation by so many sites."""
        C = _permuting(self.ring, words.translation(self.ring.N, cell), self.is_folded)
        return commutator(self.model.H, C, self.ring.size) < self.precision

    def in_tableaux(self, columns: Vectors) -> Vectors:
        """The solver's vectors, with the ring unfolded and in the order of the tableaux."""
        if self.is_folded:
            columns = self._unfolding.apply(columns)
        return np.asarray(columns[self.ring.place_of])

    @cached_property
    def _unfolding(self) -> WordSum:
        return WordSum(self.ring, {folding.unfolding(self.ring.N): 1})


def eigenproblem(H: WordSum, cell: int = 1) -> Eigenproblem:
    """The problem of a Hamiltonian that is taken to commute with the translation and reflection.

    Its scale is the sum of its terms' norms. That costs nothing, and suits a ring of bonds. Any
    other H must go through `symmetries.checked`, which measures the scale.
    """
    shift, rest = _centred(H)
    scale = measuring.bound(H.ring, rest.terms) if rest.has_only_gates else 1
    return prepared(rest, shift, scale or 1, cell)


def prepared(rest: WordSum, shift: float, scale: float, cell: int) -> Eigenproblem:
    """The problem of H = shift + rest, with a given scale and cell."""
    ring = rest.ring
    scaled = rest.scaled(1 / scale)
    # Sites that are not rectangles have such full gates that folding costs more than it saves.
    fold = rest.has_only_gates and ring.site.has_rule
    is_real = not rest.is_complex
    C = _permuting(ring, words.translation(ring.N, cell), fold)
    # Unless the ring is folded, the reflection costs more than it saves.
    R = _permuting(ring, words.reflection(ring.N), fold) if fold and is_real else None
    model = RingHamiltonian(ring, action(scaled, fold), C, is_real, R=R, cell=cell)
    return Eigenproblem(scaled, fold, model, shift, scale)


def action(operator: WordSum, fold: bool) -> Action:
    """What an operator does on the ring, or on the folded ring."""
    if not fold:
        return operator.apply
    terms: Any = operator.terms
    return WordSum(operator.ring, folding.folded(terms, operator.ring.N)).apply


def _permuting(ring: Ring, word: words.Word, fold: bool) -> Action:
    return action(WordSum(ring, {word: 1}), fold)


def _centred(H: WordSum) -> tuple[float, WordSum]:
    """Split off H's multiple of the identity, which could swamp the differences of its levels."""
    terms, errors = dict(H.terms), dict(H.errors)
    errors.pop((), 0)
    shift = terms.pop((), 0)
    for word in list(terms):
        matrix = word[0].value if len(word) == 1 and isinstance(word[0], Matrix) else None
        if matrix is not None and hasattr(matrix, "diagonal"):
            mean = float(np.mean(matrix.diagonal().real, dtype=float))
            coefficient = terms.pop(word)
            shift += coefficient * mean
            traceless = Matrix(_less_diagonal(matrix, mean), mean, matrix.dtype)
            terms[(traceless,)] = coefficient
            errors[(traceless,)] = errors.pop(word, 0)
    terms[()] = 1j * shift.imag  # left for the test of Hermiticity to find
    return shift.real, WordSum(H.ring, terms, errors)


def _less_diagonal(matrix: Any, number: float) -> Any:
    """A dense or sparse matrix in double precision, with a number taken off its diagonal."""
    if isinstance(matrix, np.ndarray):
        return np.asarray(matrix) - number * np.eye(len(matrix))
    from scipy.sparse import identity

    return matrix - number * identity(matrix.shape[0])


def commutator(A: Action, B: Action, size: int) -> float:
    """The size of AB − BA on a random unit vector."""
    (x,) = measuring.random_vectors(size, 1)
    return float(np.linalg.norm(A(B(x)) - B(A(x))))
