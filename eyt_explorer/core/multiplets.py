"""Turning the solver's eigenpairs into `Multiplet`s that are the same on every processor.

An eigensolver returns a degenerate level in an arbitrary order and an arbitrary basis. Here its
states get one common energy, a fixed order, and a fixed basis with even states before odd ones.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..maths.rounding import clusters, without_noise
from ..maths.states import eigenspaces
from ..maths.states.model import Eigenpair
from ..maths.states.projectors import is_own_mirror
from ..maths.states.ring import Vectors
from ..solvers.eigenproblem import Eigenproblem
from .energies import Multiplet
from .shape import Shape

if TYPE_CHECKING:
    from .chain import Chain


class Solution(NamedTuple):
    """An eigenpair of one sector. Its energy is measured from an origin that all sectors share."""

    energy: float
    eigenpair: Eigenpair
    problem: Eigenproblem


class _Eigenspace:
    """The states of one sector that share an energy and an m. Their vectors are made on demand."""

    def __init__(self, problem: Eigenproblem, eigenpairs: Sequence[Eigenpair]) -> None:
        self._problem = problem
        self._eigenpairs = eigenpairs

    def vector(self, index: int) -> Vectors:
        """One of the states, in the order of the tableaux."""
        if len(self._eigenpairs) == 1:
            column = self._problem.in_tableaux(self._eigenpairs[0].vector())
        else:
            _, column = self._states[index]
        return eigenspaces.with_standard_phases(column[:, None])[:, 0]

    def parity(self, index: int) -> int | None:
        """The parity of one of the states, if it has one."""
        if not self._has_parity():
            return None
        parity, _ = self._states[index]
        return parity

    def _has_parity(self) -> bool:
        m, N = self._eigenpairs[0].m, self._problem.model.ring.N
        return m is not None and is_own_mirror(m, N) and self._problem.reflection is not None

    @cached_property
    def _states(self) -> list[tuple[int | None, Vectors]]:
        """Each state's parity and vector."""
        columns = np.array([eigenpair.vector() for eigenpair in self._eigenpairs]).T
        parts: Sequence[tuple[int | None, Vectors]] = [(None, columns)]
        if self._has_parity() and self._problem.reflection:
            parts = list(eigenspaces.by_parity(columns, self._problem.reflection).items())
        states = []
        for parity, part in parts:
            for column in eigenspaces.standard_basis(self._problem.in_tableaux(part)).T:
                states.append((parity, column))
        return states


def multiplets_of(
    chain: Chain, solutions: Sequence[Solution], origin: float, tolerance: float
) -> list[Multiplet]:
    """Sort by energy, m, shape and parity. Energies within the tolerance are made equal."""
    multiplets = []
    for level in clusters(solutions, lambda solution: solution.energy, tolerance):
        scale = max(solution.problem.scale for solution in level)
        energy = origin + without_noise(level[0].energy, scale)
        by_block = defaultdict(list)
        for solution in level:
            by_block[solution.eigenpair.m or 0, solution.problem.ring.shape].append(solution)
        for block in sorted(by_block):
            multiplets += _multiplets_of_block(chain, by_block[block], energy)
    return multiplets


def _multiplets_of_block(
    chain: Chain, solutions: Sequence[Solution], energy: float
) -> list[Multiplet]:
    """The multiplets of some solutions that share their sector, their m and their energy."""
    problem, m = solutions[0].problem, solutions[0].eigenpair.m
    shape = Shape(problem.ring.shape)
    space = _Eigenspace(problem, [solution.eigenpair for solution in solutions])
    multiplets = []
    for index in range(len(solutions)):
        find_vector, find_parity = partial(space.vector, index), partial(space.parity, index)
        multiplets.append(Multiplet(energy, m, shape, find_vector, find_parity, chain))
    return multiplets
