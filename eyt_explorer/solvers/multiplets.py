"""Turning a solver's eigenpairs into eigenstates that are the same on every processor.

An eigensolver returns a degenerate level in an arbitrary order and an arbitrary basis. Here its
states get one common energy, a fixed order, and a fixed basis with even states before odd ones.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from ..maths.partitions import Vector
from ..maths.rounding import without_noise
from ..maths.states import eigenspaces
from ..maths.states.model import Eigenpair
from ..maths.states.projectors import is_own_mirror
from ..maths.states.ring import Vectors
from .eigensolvers.interface import Problem


class Solution(NamedTuple):
    """An eigenpair of one sector. Its energy is measured from an origin that all sectors share."""

    energy: float
    eigenpair: Eigenpair
    problem: Problem
    is_complete: bool  # whether all the levels of its block were found


class Eigenstate(NamedTuple):
    """The state of one multiplet. Its vector and its parity are computed when they are called.

    `place` counts the states before it in its block, which has one shape and one m, and one parity
    if that was asked for. It is None unless the whole block was solved.
    """

    energy: float
    m: int | None
    shape: Vector
    vector: Callable[[], Vectors]
    parity: Callable[[], int | None]
    place: int | None


class _Eigenspace:
    """The states of one sector that share an energy and an m. Their vectors are made on demand."""

    def __init__(
        self, problem: Problem, eigenpairs: Sequence[Eigenpair], parity: int | None
    ) -> None:
        self._parity = parity  # that of all its states, if only one was asked for
        self._problem = problem
        self._eigenpairs = sorted(eigenpairs, key=lambda eigenpair: -(eigenpair.parity or 0))

    def vector(self, index: int) -> Vectors:
        """One of the states, in the order of the tableaux."""
        if len(self._eigenpairs) == 1:
            column = self._problem.in_tableaux(self._eigenpairs[0].vector())
        else:
            _, column = self._states[index]
        return eigenspaces.with_standard_phases(column[:, None])[:, 0]

    def parity(self, index: int) -> int | None:
        """The parity of one of the states, if it has one."""
        if self._eigenpairs[index].parity is not None:
            return self._eigenpairs[index].parity
        if self._parity is not None or not self._has_parity():
            return self._parity
        parity, _ = self._states[index]
        return parity

    def _has_parity(self) -> bool:
        m, L = self._eigenpairs[0].m, self._problem.cells
        return m is not None and is_own_mirror(m, L) and self._problem.reflection is not None

    @cached_property
    def _states(self) -> list[tuple[int | None, Vectors]]:
        """Each state's parity and vector."""
        columns = np.array([eigenpair.vector() for eigenpair in self._eigenpairs]).T
        parts: Sequence[tuple[int | None, Vectors]] = [(None, columns)]
        if self._eigenpairs[0].parity is not None:
            known = np.array([eigenpair.parity for eigenpair in self._eigenpairs])
            parts = [(sign, columns[:, known == sign]) for sign in (1, -1) if sign in known]
        elif self._parity is None and self._has_parity() and self._problem.reflection:
            parts = list(eigenspaces.by_parity(columns, self._problem.reflection).items())
        states = []
        for parity, part in parts:
            for column in eigenspaces.standard_basis(self._problem.in_tableaux(part)).T:
                states.append((parity, column))
        return states


def in_order(solutions: Sequence[Solution], origin: float, parity: int | None) -> list[Eigenstate]:
    """Sort by energy, m, shape and parity. The energies of one level are made equal."""
    states = []
    before: Counter[tuple[int, Vector]] = Counter()  # the states of each block at lower energies
    for level in _levels(solutions):
        scale = max(solution.problem.scale for solution in level)
        energy = origin + without_noise(level[0].energy, scale)
        by_block = defaultdict(list)
        for solution in level:
            by_block[solution.eigenpair.m or 0, solution.problem.shape].append(solution)
        for block in sorted(by_block):
            states += _states_of_block(by_block[block], energy, parity, before[block])
            before[block] += len(by_block[block])
    return states


def _levels(solutions: Sequence[Solution]) -> list[list[Solution]]:
    """Group equal energies. Each sector has its own tolerance, as H may be far larger in some."""
    levels: list[list[Solution]] = []
    for solution in sorted(solutions, key=lambda solution: solution.energy):
        if levels and _are_equal(levels[-1][0], solution):
            levels[-1].append(solution)
        else:
            levels.append([solution])
    return levels


def _are_equal(one: Solution, other: Solution) -> bool:
    return abs(one.energy - other.energy) <= max(one.problem.tolerance, other.problem.tolerance)


def _states_of_block(
    solutions: Sequence[Solution], energy: float, parity: int | None, before: int
) -> list[Eigenstate]:
    """The states of some solutions that share their sector, their m and their energy."""
    first = solutions[0]
    m, shape = first.eigenpair.m, first.problem.shape
    space = _Eigenspace(first.problem, [solution.eigenpair for solution in solutions], parity)
    states = []
    for index in range(len(solutions)):
        find_vector, find_parity = partial(space.vector, index), partial(space.parity, index)
        place = before + index if first.is_complete else None
        states.append(Eigenstate(energy, m, shape, find_vector, find_parity, place))
    return states
