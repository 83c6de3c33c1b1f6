"""Adiabatic growth: following every eigenstate of the integrable ring while its last site joins.

At the angle φ = 0, site N stands outside a closed ring of N − 1 sites. At φ = π/2 it is one of a
ring of N. With the subscript k for the sites k and k + 1, and C the translation,

    H(φ) = h_1 + … + h_{N−2} + g_{N−1}(φ) + R_{N−1}(φ) C h_{N−1} Cᵀ R_{N−1}(φ)†
    U(φ) = C R_{N−1}(φ)†

where h is the bond energy and R is the R-matrix; see `states/integrable.py`. U(φ) is unitary and
commutes with H(φ). It turns from the translation of the smaller ring into that of the larger.

At φ = 0 the eigenstates are those of the smaller rings, one set for each shape that the first
N − 1 sites can have. So a sequence of shapes, which is a tableau, names one eigenstate.
"""

from collections.abc import Callable, Sequence
from functools import partial
from math import pi
from typing import NamedTuple

import numpy as np

from ..graph import Graph
from ..rounding import clusters
from ..states import integrable, matrices, pairs
from ..states.blocks import Paths
from ..states.ring import Vectors
from . import NotSolvedError

_LONGEST_STEP = pi / 16
_SHORTEST_STEP = 1e-6
# After a step, at least this share of each state must lie within one of the new eigenspaces.
_LEAST_WEIGHT = 0.8
_SAME = 1e-9  # eigenvalues that differ by less count as one
_GENERIC = 0.37 * np.exp(0.7j)  # any number that has no special relation to the spectrum


class Eigenstates(NamedTuple):
    """The states of one shape's tableaux, in their order. The energies are those of Σ h."""

    vectors: Vectors  # one in each column
    energies: list[float]
    momenta: list[int]


class Joining:
    """The operators of a sector whose last site is joining the ring, as dense matrices."""

    def __init__(self, graph: Graph) -> None:
        self.N = len(graph) - 1
        self._paths = Paths(graph)
        self.translation = np.eye(self._paths.count)
        for k in range(self.N - 1, 0, -1):
            self.translation = self._gate(k, pairs.exchange) @ self.translation
        bonds = [self._dense(k, integrable.bond) for k in range(1, self.N)]
        self._inner_bonds = sum(bonds[:-1])
        self._closing_bond = self.translation @ bonds[-1] @ self.translation.T

    def at(self, angle: float) -> tuple[Vectors, Vectors]:
        """H(φ) and U(φ)."""
        R = self._gate(self.N - 1, partial(integrable.r_matrix, angle=angle))
        g = self._dense(self.N - 1, partial(integrable.joining_bond, angle=angle))
        closing = R @ (R @ self._closing_bond).conj().T  # R B R† for the Hermitian bond B
        return self._inner_bonds + g + closing, (R @ self.translation.T).conj().T

    def probe(self, angle: float) -> Vectors:
        """A Hermitian matrix whose eigenvectors are those that H(φ) and U(φ) share.

        Levels of H alone are often degenerate, and U tells them apart.
        """
        H, U = self.at(angle)
        A = _GENERIC * U
        return np.asarray(H + A + A.conj().T)

    def _gate(self, k: int, pair: pairs.Pair) -> matrices.Gather:
        return matrices.Gather(self._paths.entries(k, pair))

    def _dense(self, k: int, pair: pairs.Pair) -> Vectors:
        return np.asarray(matrices.matrix(self._paths.entries(k, pair), large=False))


def grown(graph: Graph, smaller: Sequence[Vectors]) -> Eigenstates:
    """The states of a shape, from those of the shapes at the ends of its edges, in their order."""
    joining = Joining(graph)
    vectors = _block_diagonal(smaller)
    if len(vectors) > 1:
        vectors = _followed(vectors, joining.probe)
    H, C = joining.at(pi / 2)
    energies = np.sum(vectors.conj() * (H @ vectors), axis=0).real
    phases = np.sum(vectors.conj() * (C @ vectors), axis=0)
    return Eigenstates(vectors, energies.tolist(), momenta_of(phases, joining.N))


def momenta_of(phases: Vectors, N: int) -> list[int]:
    """The m of each eigenvalue exp(2πim/N) of the translation."""
    momenta = np.rint(np.angle(phases) * N / (2 * pi)).astype(int) % N
    if not np.all(abs(phases - np.exp(2j * pi * momenta / N)) < 1e-7):
        raise NotSolvedError("a state came out with no definite momentum")
    return list(momenta.tolist())


def _block_diagonal(blocks: Sequence[Vectors]) -> Vectors:
    size = sum(len(block) for block in blocks)
    whole = np.zeros((size, size), complex)
    start = 0
    for block in blocks:
        end = start + len(block)
        whole[start:end, start:end] = block
        start = end
    return whole


def _followed(vectors: Vectors, probe: Callable[[float], Vectors]) -> Vectors:
    """Carry eigenvectors from φ = 0 to π/2. A step that is too long to match them is halved."""
    angle, step = 0.0, _LONGEST_STEP
    while angle < pi / 2:
        goal = angle + step
        if goal > pi / 2 - _SHORTEST_STEP / 2:
            goal = pi / 2
        matched = _matched(vectors, probe(goal))
        if matched is not None:
            vectors, angle = matched, goal
            step = min(2 * step, _LONGEST_STEP)
        elif step > _SHORTEST_STEP:
            step /= 2
        else:
            raise NotSolvedError(f"a state could not be followed past φ = {angle:.4f}")
    return vectors


def _matched(old: Vectors, matrix: Vectors) -> Vectors | None:
    """The eigenvectors nearest to the old vectors, or None if some old one is near to none."""
    values, new = np.linalg.eigh(matrix)
    overlaps = new.conj().T @ old
    levels = clusters(range(len(values)), values.tolist().__getitem__, _SAME)
    sizes = np.array([len(level) for level in levels])
    starts = np.cumsum(sizes) - sizes  # the eigenvalues rise, so each level is a range of them
    belongs = np.add.reduceat(abs(overlaps) ** 2, starts) >= _LEAST_WEIGHT  # by level and old state
    if not np.array_equal(belongs.sum(axis=1), sizes):
        return None
    matched = np.empty_like(old)
    # In a level of one state, only the phase is free.
    singles, members = starts[sizes == 1], belongs[sizes == 1].argmax(axis=1)
    matched[:, members] = new[:, singles] * np.exp(1j * np.angle(overlaps[singles, members]))
    for index in np.flatnonzero(sizes > 1):
        # The orthonormal vectors of the level that are nearest to its members (Procrustes).
        level, members = levels[index], np.flatnonzero(belongs[index])
        left, _, right = np.linalg.svd(overlaps[level][:, members])
        matched[:, members] = new[:, level] @ left @ right
    return matched
