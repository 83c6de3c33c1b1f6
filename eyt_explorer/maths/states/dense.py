"""All the levels of one momentum, by dense diagonalisation in a basis of projected vectors.

Tableaux have no definite momentum, so a block is not a set of rows of H. Instead, take sparse
random vectors X, called *seeds*, and project them onto the block with Π. They then span it, so its
levels solve the generalised eigenproblem XᵀHΠX v = E XᵀΠX v. Löwdin's canonical orthogonalisation
reduces that to an ordinary one.

If the model has a reflection, the seeds are first given a parity. Every block is then real, and
those at the momenta 0 and π fall into halves; see `projectors.py`.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np

from . import matrices
from .model import Eigenpair, RingHamiltonian
from .projectors import half_phases, is_own_mirror, mirrored_sum, momentum_part, translation_sums
from .ring import Ring, Vectors

Map = Callable[[Callable[[int], None], range], Iterable[None]]  # `map`, or one that uses threads
CHUNK = 20  # seeds that are translated together; more would not stay in the processor's cache


@dataclass
class Block:
    """The states of one m and one parity. Its eigenvectors are computed only if they are used."""

    model: RingHamiltonian
    m: int
    parity: int | None
    seeds: Any  # a dense or sparse matrix, with a seed in each column
    basis: Vectors  # each column combines the projected seeds into one of some orthonormal states
    matrix: Vectors  # H among those states
    energies: Vectors

    def eigenpairs(self) -> list[Eigenpair]:
        """Its levels, one by one."""
        energies = enumerate(self.energies.tolist())
        return [Eigenpair(energy, self.m, partial(self._vector, k)) for k, energy in energies]

    def overlaps(self, x: Vectors) -> Vectors:
        """⟨k|x⟩ for each eigenstate k, where x has the block's momentum."""
        with_seeds = self.seeds.T @ mirrored_sum(x, self.model.R, self.parity)
        return np.asarray(self._combinations.conj().T @ with_seeds)

    def opposite(self) -> "Block":
        """The block at −m of a real H, whose states are the complex conjugates of these."""
        m = self.model.cells - self.m
        basis, matrix = self.basis.conj(), self.matrix.conj()
        return Block(self.model, m, self.parity, self.seeds, basis, matrix, self.energies)

    @cached_property
    def _combinations(self) -> Vectors:
        """Each column combines the projected seeds into an eigenstate."""
        _, vectors = np.linalg.eigh(self.matrix)
        return np.asarray(self.basis @ vectors)

    def _vector(self, k: int) -> Vectors:
        x = mirrored_sum(self.seeds @ self._combinations[:, k], self.model.R, self.parity)
        return momentum_part(x, self.m, self.model.C, self.model.cells)


def whole(model: RingHamiltonian) -> list[Eigenpair]:
    """Every level of an H that has no momenta, from its whole matrix."""
    energies, vectors = np.linalg.eigh(model.H(np.eye(model.ring.size)))
    return [Eigenpair(float(e), None, v.copy) for e, v in zip(energies, vectors.T, strict=True)]


def blocks(
    model: RingHamiltonian,
    sizes: Mapping[int, int],
    parity: int | None,
    tick: Callable[[], object],
    each: Map = map,
) -> list[Block]:
    """The block of one parity at each m of `sizes`, which says how many states it has."""
    L = model.cells
    wanted = [m for m, size in sizes.items() if size]
    # For a real H, the block at −m follows from the one at m.
    momenta = [m for m in wanted if not (model.is_real and 2 * m > L and L - m in wanted)]
    if not momenta:
        return []
    seeds = _seeds(model.ring, max(sizes.values()))
    halves = _half_matrices(model, seeds, momenta, parity, tick, each)
    found = []
    for m, (half_overlaps, half_matrix) in zip(momenta, halves, strict=True):
        overlaps = half_overlaps + half_overlaps.conj().T
        matrix = half_matrix + half_matrix.conj().T
        if model.is_real and is_own_mirror(m, L):
            overlaps, matrix = overlaps.real, matrix.real
        # There are more seeds than states, so the other eigenvalues of the overlaps are zero.
        norms, axes = np.linalg.eigh(overlaps)
        basis = axes[:, -sizes[m] :] / np.sqrt(norms[-sizes[m] :])
        matrix = basis.conj().T @ matrix @ basis
        found.append(Block(model, m, parity, seeds, basis, matrix, np.linalg.eigvalsh(matrix)))
        if L - m in wanted and L - m not in momenta:
            found.append(found[-1].opposite())
        tick()
    return found


def _half_matrices(
    model: RingHamiltonian,
    seeds: Any,
    momenta: list[int],
    parity: int | None,
    tick: Callable[[], object],
    each: Map,
) -> Vectors:
    """XᵀΠX and XᵀHΠX for each m, with only half of Π. Adding the adjoint gives the other half."""
    weights = half_phases(momenta, model.cells)
    if parity is not None:
        weights = weights.real  # between states of one parity, the imaginary part cancels
    count = seeds.shape[1]
    kind = weights.dtype if model.is_real else complex
    halves = np.empty((len(momenta), 2, count, count), kind)
    bras = seeds.T

    def fill(start: int) -> None:
        columns = slice(start, start + CHUNK)
        x = mirrored_sum(np.ascontiguousarray(matrices.dense(seeds[:, columns])), model.R, parity)
        for half, part in zip(halves, translation_sums(x, weights, model.C), strict=True):
            part = mirrored_sum(part, model.R, parity)  # this gives the bras their parity
            half[0, :, columns] = bras @ part
            half[1, :, columns] = bras @ model.H(part)

    for _ in each(fill, range(0, count, CHUNK)):
        tick()
    return halves


def count_seeds(states: int) -> int:
    """The number of seeds for a block of so many states.

    With only as many seeds as states, some would be nearly dependent once projected, and digits
    would be lost. A sixteenth more keeps the overlaps well conditioned.
    """
    return states + states // 16 + 8


def _seeds(ring: Ring, states: int) -> Any:
    """Random vectors, such that each tableau lies in four of them and none is empty."""
    count = count_seeds(states)
    dice = np.random.default_rng(0)
    columns = np.stack([dice.permutation(ring.size), *dice.integers(0, count, (3, ring.size))])
    rows = np.tile(np.arange(ring.size), 4)
    values = dice.standard_normal(4 * ring.size)
    entries = matrices.Entries(rows, columns.ravel() % count, values, (ring.size, count))
    return matrices.matrix(entries, ring.is_large)
