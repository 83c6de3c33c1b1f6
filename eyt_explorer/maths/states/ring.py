"""Applying two-site operators to a sector's vectors, with the chain split into two halves.

A *sector* has one basis state for each tableau of a shape λ, and a tableau is a path of the
branching graph from λ down to the empty shape. A *gate* is the exchange or the spin product of two
neighbouring sites, and a *word* is a product of gates.

*Cut* the chain in the middle, as for the two blocks of DMRG. For each shape μ at the cut, a vector
has a *table* of amplitudes, with a row for each path from λ to μ and a column for each tableau of
μ. A gate in the lower half (the first sites) is a small matrix on the column index, and a gate in
the upper half is one on the row index. Only the gate across the cut is as large as the sector.
"""

from collections.abc import Callable, Sequence
from enum import Enum
from functools import partial, reduce
from operator import matmul
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..graph import Graph, site_of
from ..partitions import trimmed
from . import integrable, matrices
from .blocks import Paths
from .words import EXCHANGE, INTEGRABLE_BOND, SPIN_PRODUCT, Gate, Word

Vectors = NDArray[Any]  # one vector, or one in each column
Action = Callable[[Vectors], Vectors]
_SMALL = 300_000  # dense multiplications that take as long as one call of a sparse matrix
_DENSE = 5  # entries of a dense matrix that are as quick as one of a sparse matrix


class Side(Enum):
    """Where a gate lies: on the sites before the cut, across it, or after it."""

    LOWER = 0
    CUT = 1
    UPPER = 2


class Table(NamedTuple):
    """The part of a vector that passes through one shape at the cut."""

    start: int
    rows: int
    columns: int

    def length(self, side: Side) -> int:
        """The size of a matrix that acts on one half."""
        return self.columns if side is Side.LOWER else self.rows

    def of(self, x: Vectors) -> Vectors:
        """This part of some vectors, by row, column and vector."""
        end = self.start + self.rows * self.columns
        return x[self.start : end].reshape(self.rows, self.columns, -1)


class Ring:
    """The gates of one sector, as matrices.

    They act on vectors that hold their tables one after another. Entry i of such a vector belongs
    to the tableau `tableau_at[i]`, and `place_of` is the inverse permutation.
    """

    def __init__(self, graph: Graph, n: int) -> None:
        (root,) = graph[-1]
        self.shape, self.site, self.n = trimmed(root.lengths), site_of(graph), n
        self.N = len(graph) - 1
        self.size = root.paths
        operators = self.site.two_site_operators(n, len(root.lengths))
        self._pairs = {
            EXCHANGE: operators.exchange,
            SPIN_PRODUCT: operators.spin_product,
            INTEGRABLE_BOND: integrable.bond,
        }
        self._matrices: dict[Gate, Any] = {}

        cut = max(1, self.N // 2)
        self._cut = cut
        lower = Paths(graph[: cut + 1])
        upper = Paths(graph[cut:], cut=True)
        whole = Paths(graph[max(0, cut - 2) :])  # has the levels that gates next to the cut need
        self._paths = {Side.LOWER: lower, Side.CUT: whole, Side.UPPER: upper}
        self.is_large = matrices.is_large(self.size, max(lower.count, upper.count))

        self._tables = []
        start = 0
        for mu in graph[cut]:
            table = Table(start, rows=len(upper.starts[mu]), columns=mu.paths)
            self._tables.append(table)
            start += table.rows * table.columns

        # The paths of each side are put in the order of their shapes at the cut.
        self.tableau_at = np.concatenate([whole.through(mu) for mu in graph[cut]])
        self.place_of = np.argsort(self.tableau_at)
        by_shape = np.argsort(np.concatenate([upper.through(mu) for mu in graph[cut]]))
        self._order = {Side.LOWER: None, Side.CUT: self.place_of, Side.UPPER: by_shape}

    def side(self, gate: Gate) -> Side:
        """Where a gate lies."""
        if gate.k == self._cut:
            return Side.CUT
        return Side.LOWER if gate.k < self._cut else Side.UPPER

    def matrix(self, gate: Gate) -> Any:
        """A gate's matrix, on the paths of its side."""
        if gate not in self._matrices:
            side, pair = self.side(gate), self._pairs[gate.kind]
            entries = self._paths[side].entries(gate.k, pair, self._order[side])
            if self.can_combine(side):
                self._matrices[gate] = matrices.matrix(entries, self.is_large)
            else:
                self._matrices[gate] = matrices.Gather(entries)
        return self._matrices[gate]

    def can_combine(self, side: Side) -> bool:
        """Whether the matrices of a side can be added and multiplied before they are applied."""
        return self.is_large or side is not Side.CUT

    def across(self, word: Word) -> Any:
        """A short word as one sparse matrix, or None if it does not qualify.

        It must act on the bond at the cut, on one or both of the bonds next to it, and on no other.
        """
        places = {gate.k - self._cut for gate in word}
        is_at_cut = 0 in places and len(places) > 1 and places <= {-1, 0, 1}
        if not self.is_large or len(word) > 3 or not is_at_cut:
            return None
        whole = {gate: self._on_whole_sector(gate) for gate in set(word)}
        return reduce(matmul, [whole[gate] for gate in reversed(word)])

    def _on_whole_sector(self, gate: Gate) -> Any:
        """A gate at or next to the cut, as a sparse matrix on whole vectors."""
        if self.side(gate) is Side.CUT:
            return self.matrix(gate)
        entries = self._paths[Side.CUT].entries(gate.k, self._pairs[gate.kind], self.place_of)
        return matrices.matrix(entries, large=True)

    def work(self, side: Side, matrix: Any) -> float:
        """The cost of applying a matrix, in sparse multiplications for each entry of a vector.

        It is 0 across the cut and in a small sector, where multiplying out is always right.
        """
        if side is Side.CUT or not self.is_large:
            return 0
        largest = max(table.length(side) for table in self._tables)
        return float(min(matrix.nnz / matrix.shape[0] + 2, largest / _DENSE))

    def stage(self, side: Side, factors: Sequence[Any]) -> Action:
        """The function that applies a product of matrices on one side to real vectors in columns.

        The first factor acts first. Across the cut there must be only one.
        """
        if side is Side.CUT:
            return partial(matmul, factors[0])
        blocks = []  # the factors are block diagonal, with a block for each table
        start = 0
        for table in self._tables:
            part = slice(start, start + table.length(side))
            own_factors = [factor[part, part] for factor in factors]
            blocks.append(_quickest(own_factors, table.rows * table.columns))
            start = part.stop
        multiply = _on_columns if side is Side.LOWER else _on_rows

        def stage(x: Vectors) -> Vectors:
            result = np.empty_like(x)
            for table, own in zip(self._tables, blocks, strict=True):
                multiply(own, table.of(x), table.of(result))
            return result

        return stage


def _on_rows(factors: Sequence[Any], old: Vectors, new: Vectors) -> None:
    """Apply the factors to the row index of the table `old`, and write the result to `new`."""
    table = old.reshape(len(old), -1)
    for matrix in factors[:-1]:
        table = matrix @ table
    if isinstance(factors[-1], np.ndarray) and new.flags.c_contiguous:
        np.matmul(factors[-1], table, out=new.reshape(table.shape))
    else:
        new[...] = (factors[-1] @ table).reshape(new.shape)


def _on_columns(factors: Sequence[Any], old: Vectors, new: Vectors) -> None:
    """The same for the column index. One dense factor can do without transposing the table."""
    if len(factors) > 1 or not isinstance(factors[0], np.ndarray) or 1 < old.shape[2] < 8:
        _on_rows(factors, old.transpose(1, 0, 2), new.transpose(1, 0, 2))
    elif old.shape[2] == 1:
        np.matmul(old[..., 0], factors[0].T, out=new[..., 0])
    else:
        np.matmul(factors[0], old, out=new)


def _quickest(factors: Sequence[Any], entries: int) -> list[Any]:
    """The factors for a table of so many entries: as they are, or as one dense matrix."""
    size = factors[0].shape[0]
    if not isinstance(factors[0], np.ndarray):
        sparse = sum(_DENSE * (factor.nnz / size + 2) + _SMALL / entries for factor in factors)
        if sparse <= size:
            return list(factors)
    return [np.ascontiguousarray(matrices.dense(reduce(matmul, factors[::-1])))]
