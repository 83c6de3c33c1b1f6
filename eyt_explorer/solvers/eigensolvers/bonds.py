"""The singlets of spins ½, in blocks of valence bonds: whole, or their lowest levels by iteration.

It applies if the task has its Hamiltonian in bonds. The algorithms are in `maths/bonds/`. Where
they doubt a result they raise `UnreliableError`, and the sector is then solved among tableaux.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache, cached_property, partial
from math import inf

import numpy as np

from ...limits.budget import Cost, with_count
from ...limits.rates import CALL, ENTRY, FLOP, WORD
from ...maths.bonds import arnoldi, coupling
from ...maths.bonds.algebra import BondHamiltonian
from ...maths.bonds.blocks import Block, Images, plain_momentum
from ...maths.bonds.patterns import Patterns
from ...maths.rounding import clusters
from ...maths.states.model import SAME, Eigenpair
from ...maths.states.ring import Vectors
from ...wording.names import shape_text
from ..rings import HAS_SCIPY
from .interface import Plan, Task, Tick

_LONGEST = 36  # sites; the patterns of a longer ring cannot be numbered in 32 bits
_THREADED_WIDTH = 600  # BLAS is faster on one thread for dense blocks of fewer rows than this
_FEW = 8  # iterating is for one level of a block in so many, at most


class BondProblem:
    """H = shift + scale · (a matrix on the patterns whose norm is about 1)."""

    reflection = None  # each eigenpair knows its own parity

    def __init__(self, H: BondHamiltonian, size: int) -> None:
        self.shape, self.N, self._size = (H.N // 2, H.N // 2), H.N, size
        self.cells = H.N // H.cell
        self.scale = H.bound or 1.0
        # A constant that is no larger than the rest stays in the matrix, as it is among tableaux.
        self.shift = H.constant if abs(H.constant) > self.scale else 0.0
        self.tolerance = self.scale * SAME
        products = {product: c / self.scale for product, c in H.products.items()}
        self.H = H._replace(constant=(H.constant - self.shift) / self.scale, products=products)

    @cached_property
    def images(self) -> Images:
        """What H makes of the first pattern of each orbit."""
        return Images(self.H, Patterns(self.N, self.H.cell))

    def require_vectors(self, count: int) -> None:
        """Refuse vectors whose conversion to the basis of tableaux would pass the limits."""
        steps = self._size * self.N * (50 + 30 * count) * ENTRY
        memory = self._size * (2 * self.N + (8 + 6 * count) * WORD)
        work = f"A vector of {shape_text(self.shape)}{with_count(self._size, 'amplitudes')}"
        Cost(steps, memory, work, "Its energy, m and parity need no vector.").require()

    def in_tableaux(self, columns: Vectors) -> Vectors:
        """A vector on the patterns, or some in columns, as orthonormal vectors on the tableaux."""
        coupled = coupling.in_tableaux(self.images.patterns, columns.reshape(len(columns), -1))
        return np.asarray(np.linalg.qr(coupled)[0]).reshape(columns.shape)


def _symmetries(task: Task, H: BondHamiltonian) -> list[tuple[int, int | None]]:
    """The m and the parity of each block to solve. Those likely to hold the ground state lead.

    H is real, so the block at −m follows from the one at m.
    """
    L, (m, parity, lowest) = task.model.cells, task.wanted
    ground = plain_momentum(H.N, H.cell)  # the momentum at which all amplitudes can be positive
    sign = (-1) ** (H.N // 2)  # and the parity
    momenta = task.wanted.momenta(L)
    if momenta is None:
        momenta = sorted(range(L // 2 + 1), key=lambda k: (2 * k % L != 0, k != ground))
    found: list[tuple[int, int | None]] = []
    for k in momenta:
        if 2 * k % L == 0 and H.has_mirror:
            found += [(k, p) for p in (sign, -sign) if parity in (None, p)]
        else:
            found.append((k, None))
    has_ground = m in (None, ground) and parity in (None, sign)
    if lowest == 1 and H.is_unfrustrated and has_ground:
        return [(ground, sign if H.has_mirror else None)]
    return found


def _applies(task: Task) -> BondHamiltonian | None:
    H = task.bonds
    if H is None or H.N > _LONGEST or (task.wanted.parity and not H.has_mirror):
        return None
    return H


def _rows(task: Task, parity: int | None) -> int:
    """About the size of a block."""
    return task.size // (task.model.cells * (2 if parity else 1)) + 1


def _preparing(task: Task, H: BondHamiltonian) -> Cost:
    """Counts the listing of the patterns and their orbits, and H on each orbit's first pattern."""
    gates = sum(len(product) ** 2 for product in H.products)
    steps = task.size * (120 + 25 * gates) * ENTRY + (H.N**2 // 4 + 20 * H.N + 20 * gates) * CALL
    return Cost(steps, task.size * (22 + 12 * len(H.products)))


def dense_plan(task: Task) -> Plan | None:
    """Find all the eigenvalues of each block, by LAPACK's solver for general matrices."""
    H = _applies(task)
    if H is None:
        return None
    symmetries = _symmetries(task, H)
    sizes = [_rows(task, parity) for _, parity in symmetries]
    solving = sum(2 * rows**3 * FLOP + 300 * rows**2 * ENTRY + 40 * CALL for rows in sizes)
    cost = _preparing(task, H).plus(Cost(solving, 8 * max(sizes) ** 2 * WORD))
    problem = BondProblem(H, task.size)
    solve = partial(_solve, task, problem, symmetries, _whole)
    return Plan(solve, cost, len(sizes), max(sizes) > _THREADED_WIDTH, True, problem)


def iterating_plan(task: Task) -> Plan | None:
    """Find the lowest levels of each block, by Arnoldi's iteration on a sparse matrix."""
    H, lowest = _applies(task), task.wanted.lowest
    if H is None or not HAS_SCIPY or not lowest or _rows(task, 1) < _FEW * lowest:
        return None
    L, symmetries = task.model.cells, _symmetries(task, H)
    steps = memory = 0
    for number, (m, parity) in enumerate(symmetries):
        rows, parts = _rows(task, parity), 1 if 2 * m % L == 0 else 2
        entries, basis = rows * L * len(H.products), 2 * lowest + 30
        # Most of the later blocks hold no wanted level, which a short run shows.
        count = 2 * H.N + (60 + 8 * lowest if lowest > 1 else 0)
        count = count if number < 2 * lowest else H.N
        step = parts * (2 * entries + 2 * basis * rows) * ENTRY + (8 + basis // 4) * CALL
        steps += count * step + 10 * entries * ENTRY
        memory = max(memory, entries * (2 + parts) * WORD + 2 * parts * basis * rows * WORD)
    problem = BondProblem(H, task.size)
    solve = partial(_solve, task, problem, symmetries, partial(_lowest, lowest))
    cost = _preparing(task, H).plus(Cost(steps, memory))
    return Plan(solve, cost, len(symmetries), False, False, problem)


# A block's ascending energies; a matrix that has them; and its vectors as those of the block.
Solved = tuple[Vectors, Callable[[], Vectors], Callable[[Vectors], Vectors]]


def _whole(block: Block, H: BondHamiltonian, ceiling: float) -> Solved:
    matrix = block.dense()
    if matrix.dtype.kind == "c" and H.has_mirror:
        matrix = block.made_real(matrix)
    return arnoldi.real_parts(np.linalg.eigvals(matrix)), block.dense, lambda columns: columns


def _lowest(wanted: int, block: Block, H: BondHamiltonian, ceiling: float) -> Solved:
    matrix = block.sparse()
    rows = arnoldi.lowest_subspace(matrix, wanted, ceiling, most=wanted + H.N)
    small = arnoldi.within(matrix, rows)
    return arnoldi.real_parts(np.linalg.eigvals(small)), lambda: small, partial(np.matmul, rows.T)


def _solve(
    task: Task,
    problem: BondProblem,
    symmetries: list[tuple[int, int | None]],
    method: Callable[[Block, BondHamiltonian, float], Solved],
    _: object,
    tick: Tick,
    ceiling: float = inf,
) -> list[Eigenpair]:
    """Solve each block. The levels found so far lower the ceiling for the next."""
    found: list[Eigenpair] = []
    lowest = task.wanted.lowest
    for m, parity in symmetries:
        block = Block(problem.images, m, parity)
        if lowest and len(found) >= lowest:
            ceiling = min(ceiling, sorted(pair.energy for pair in found)[lowest - 1] + 100 * SAME)
        pairs = (
            list(_eigenpairs(problem, block, method(block, problem.H, ceiling)))
            if block.size
            else []
        )
        found += pairs
        if task.wanted.m is None and 2 * m % problem.cells:
            found += [Eigenpair(x.energy, problem.cells - m, partial(_conjugate, x)) for x in pairs]
        tick()
    return found


def _conjugate(pair: Eigenpair) -> Vectors:
    return pair.vector().conj()


def _eigenpairs(problem: BondProblem, block: Block, solved: Solved) -> Iterator[Eigenpair]:
    """A block's levels. Their vectors, on the patterns, are found when they are first asked for."""
    energies, matrix_of, in_block = solved

    @cache
    def eigenvectors() -> Vectors:
        values, columns = np.linalg.eig(matrix_of())
        return np.asarray(columns[:, np.argsort(values.real)])

    def vector(level: list[int], place: int) -> Vectors:
        problem.require_vectors(len(level))
        if len(level) == 1:
            column = eigenvectors()[:, place]
        else:
            column = degenerate(level[0], len(level))[:, place - level[0]]
        if 2 * block.m % problem.cells == 0:
            column = column.real
        return block.on_patterns(in_block(column[:, None]))[:, 0]

    @cache
    def degenerate(first: int, count: int) -> Vectors:
        """LAPACK's vectors of one level can be nearly parallel, so take the null space of H − E."""
        matrix = matrix_of()
        _, _, rows = np.linalg.svd(matrix - energies[first] * np.eye(len(matrix)))
        return np.asarray(rows[-count:].conj().T)

    values = energies.tolist()
    for level in clusters(range(len(values)), values.__getitem__, SAME):
        for place in level:
            yield Eigenpair(values[place], block.m, partial(vector, level, place), block.parity)
