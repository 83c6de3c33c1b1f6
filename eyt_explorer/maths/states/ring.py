"""A sector's vectors as tables, and the gates as matrices that act on those.

Cut the chain in half. For each shape μ at the cut, a vector is then a table, with a row for each
path from λ to μ and a column for each tableau of μ. Gates on one half are small matrices that
act on its rows or columns, and only the bond across the cut is as large as the sector.
"""

from collections.abc import Callable, Sequence
from enum import Enum
from functools import partial, reduce
from itertools import accumulate
from operator import matmul
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..graph import Graph, site_of
from . import matrices
from .blocks import Paths
from .words import EXCHANGE, SPIN_PRODUCT, Gate, Word

Vectors = NDArray[Any]  # one vector, or one in each column
Action = Callable[[Vectors], Vectors]
_SMALL = 300_000  # products that take no longer than the mere call of a sparse matrix
_DENSE = 5  # entries of a dense matrix that are as quick as one of a sparse matrix


class Side(Enum):
    """Where a gate lies: on the sites before the cut, across it, or after it."""

    LOWER, CUT, UPPER = range(3)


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
        return x[self.start : self.start + self.rows * self.columns].reshape(
            self.rows, self.columns, -1
        )


class Ring:
    """The gates of one sector. They act on vectors in the order of the tables."""

    def __init__(self, graph: Graph, n: int) -> None:
        self.N, self.size = len(graph) - 1, graph[-1][0].paths
        operators = site_of(graph).two_site_operators(n, len(graph[-1][0].lengths))
        self._pairs = {EXCHANGE: operators.exchange, SPIN_PRODUCT: operators.spin_product}
        self._cut = cut = max(1, self.N // 2)
        whole, upper = Paths(graph[max(0, cut - 2) :]), Paths(graph[cut:], True)
        self._paths = {Side.LOWER: Paths(graph[: cut + 1]), Side.CUT: whole, Side.UPPER: upper}
        sides = [(len(upper.starts[mu]), mu.paths) for mu in graph[cut]]
        starts = accumulate((rows * columns for rows, columns in sides), initial=0)
        self._tables = [Table(start, *both) for both, start in zip(sides, starts, strict=False)]
        self.tableau_at = np.concatenate([whole.through(mu) for mu in graph[cut]])
        self.place_of = np.argsort(self.tableau_at)
        by_shape = np.argsort(np.concatenate([upper.through(mu) for mu in graph[cut]]))
        self._order = {Side.LOWER: None, Side.CUT: self.place_of, Side.UPPER: by_shape}
        self._matrices: dict[Gate, Any] = {}
        paths = max(self._paths[Side.LOWER].count, upper.count)
        self.is_large = matrices.is_large(self.size, paths)

    def side(self, gate: Gate) -> Side:
        """Where a gate lies."""
        return Side.CUT if gate.k == self._cut else Side.LOWER if gate.k < self._cut else Side.UPPER

    def matrix(self, gate: Gate) -> Any:
        """A gate, on the paths of its side."""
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
        """A short word as one matrix, if it crosses the cut and keeps within a site of it."""
        places = {gate.k - self._cut for gate in word}
        if not self.is_large or len(word) > 3 or not {0} < places <= {-1, 0, 1}:
            return None
        whole = {}
        for gate in set(word):
            entries = self._paths[Side.CUT].entries(gate.k, self._pairs[gate.kind], self.place_of)
            whole[gate] = matrices.matrix(entries, large=True)
        return reduce(matmul, [whole[gate] for gate in reversed(word)])

    def work(self, side: Side, matrix: Any) -> float:
        """About how long a matrix takes, for each entry of a vector. Dense ones take the same."""
        if side is Side.CUT or not self.is_large:
            return 0
        largest = max(table.length(side) for table in self._tables)
        return float(min(matrix.nnz / matrix.shape[0] + 2, largest / _DENSE))

    def stage(self, side: Side, factors: Sequence[Any]) -> Action:
        """A product of matrices on one side, for real vectors in columns. Across the cut, one."""
        if side is Side.CUT:
            return partial(matmul, factors[0])
        lengths = [table.length(side) for table in self._tables]
        parts = [slice(end - k, end) for k, end in zip(lengths, accumulate(lengths), strict=True)]
        blocks = [
            _quickest([factor[part, part] for factor in factors], table.rows * table.columns)
            for table, part in zip(self._tables, parts, strict=True)
        ]
        multiply = _on_columns if side is Side.LOWER else _on_rows

        def stage(x: Vectors) -> Vectors:
            result = np.empty_like(x)
            for table, own in zip(self._tables, blocks, strict=True):
                multiply(own, table.of(x), table.of(result))
            return result

        return stage


def _on_rows(factors: Sequence[Any], old: Vectors, new: Vectors) -> None:
    table = old.reshape(len(old), -1)
    for matrix in factors[:-1]:
        table = matrix @ table
    if isinstance(factors[-1], np.ndarray) and new.flags.c_contiguous:
        np.matmul(factors[-1], table, out=new.reshape(table.shape))
    else:
        new[...] = (factors[-1] @ table).reshape(new.shape)


def _on_columns(factors: Sequence[Any], old: Vectors, new: Vectors) -> None:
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
