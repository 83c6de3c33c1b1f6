"""Exchanges, the translation and Hamiltonians, applied to vectors without being assembled.

Cut the chain in half. For each shape μ at the cut, a vector is then a table, with a row for each
path from λ to μ and a column for each tableau of μ. Operators on one half are small matrices that
act on its rows or columns, and only the bond across the cut is as large as the sector.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import accumulate, groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from ..graph import Graph
from . import pairs
from .blocks import Pair, Paths

Vectors = NDArray[Any]  # one vector, or one in each column
Action = Callable[[Vectors], Vectors]
Word = Sequence[tuple[int, Pair]]  # operators on the sites k and k + 1, the first to act first
_LOWER, _CUT, _UPPER = -1, 0, 1
_DENSE = 8  # entries of a dense matrix that are as quick as one of a sparse matrix


def carried(i: int, j: int, pair: Pair) -> Word:
    """An operator on any sites i < j: bring j next to i, act, and take it back."""
    there = [(k, pairs.exchange) for k in range(j - 1, i, -1)]
    return [*there, (i, pair), *there[::-1]]


class Ring:
    """The operators of one sector. They act on vectors in the order of the tables."""

    def __init__(self, graph: Graph, n: int) -> None:
        self.N = len(graph) - 1
        self.size = graph[-1][0].paths
        self.spin_product: Pair = partial(pairs.spin_product, n=n)
        self._cut = cut = max(1, self.N // 2)
        lower, whole, upper = (
            Paths(graph[: cut + 1]),
            Paths(graph[cut - 1 :]),
            Paths(graph[cut:], True),
        )
        self._paths = {_LOWER: lower, _CUT: whole, _UPPER: upper}
        self._tables = [(len(upper.starts[mu]), mu.paths) for mu in graph[cut]]
        self.tableau_at = np.concatenate([whole.through(mu) for mu in graph[cut]])
        self.place_of = np.argsort(self.tableau_at)
        by_shape = np.argsort(np.concatenate([upper.through(mu) for mu in graph[cut]]))
        self._order = {_LOWER: None, _CUT: self.place_of, _UPPER: by_shape}
        self._matrices: dict[tuple[int, Pair], csr_array] = {}

    def translation(self) -> Word:
        """C = P_1 P_2 … P_{N−1}."""
        return [(k, pairs.exchange) for k in range(self.N - 1, 0, -1)]

    def hamiltonian(self, J: Sequence[float]) -> list[tuple[float, Word]]:
        """Σ J_r S_i·S_j, over each pair of sites at the distance r round the ring."""
        return [
            (coupling, carried(i, i + apart, self.spin_product))
            for r, coupling in enumerate(J, 1)
            for apart in sorted({r, self.N - r})
            for i in range(1, self.N - apart + 1)
            if coupling
        ]

    def hamiltonian_at_one_momentum(self, J: Sequence[float]) -> list[tuple[float, Word]]:
        """Between states of one momentum all the pairs at a distance give the same."""
        return [
            (coupling * self.N / (1 + (2 * r == self.N)), carried(1, 1 + r, self.spin_product))
            for r, coupling in enumerate(J, 1)
            if coupling
        ]

    def action(self, terms: Iterable[tuple[float, Word]]) -> Action:
        """A sum of words, each with its coefficient."""
        products, single = [], dict[int, csr_array]()
        for coefficient, word in terms:
            runs = [(side, self._fused(side, run)) for side, run in groupby(word, self._side)]
            if len(runs) == 1 and len(runs[0][1]) == 1:
                ((side, (matrix,)),) = runs
                single[side] = coefficient * matrix + single.get(side, 0)
            else:
                products.append((coefficient, [self._stage(*run) for run in runs]))
        products += [(1, [self._stage(side, [matrix])]) for side, matrix in single.items()]

        def apply(x: Vectors) -> Vectors:
            x = np.ascontiguousarray(x, complex if np.iscomplexobj(x) else float)
            real, total = x.view(float).reshape(self.size, -1), None
            for coefficient, stages in products:
                y = real
                for stage in stages:
                    y = stage(y)
                y = y if coefficient == 1 and stages else coefficient * y
                total = y if total is None else np.add(total, y, out=total)
            return 0 * x if total is None else total.view(x.dtype).reshape(x.shape)

        return apply

    def _side(self, gate: tuple[int, Pair]) -> int:
        return (gate[0] > self._cut) - (gate[0] < self._cut)

    def _fused(self, side: int, run: Iterable[tuple[int, Pair]]) -> list[csr_array]:
        """The matrices of a run, with neighbours multiplied out where that saves work."""
        largest = max(table[side == _LOWER] for table in self._tables)

        def work(matrix: csr_array) -> float:
            return float(min(matrix.nnz / matrix.shape[0] + 2, largest / _DENSE))

        factors: list[csr_array] = []
        for gate in run:
            if gate not in self._matrices:
                self._matrices[gate] = self._paths[side].matrix(*gate, self._order[side])
            matrix = self._matrices[gate]
            if factors and work(both := matrix @ factors[-1]) <= work(matrix) + work(factors[-1]):
                factors[-1] = both
            else:
                factors.append(matrix)
        return factors

    def _stage(self, side: int, factors: Sequence[csr_array]) -> Action:
        """A product of matrices on one side of the cut, or the bond across it."""
        if side == _CUT:
            across: Action = factors[0].dot
            return across
        lengths = [table[side == _LOWER] for table in self._tables]
        parts = [slice(end - k, end) for k, end in zip(lengths, accumulate(lengths), strict=True)]
        blocks = [[_quickest(factor[part, part]) for factor in factors] for part in parts]
        axes = (1, 0, 2) if side == _LOWER else (0, 1, 2)

        def stage(x: Vectors) -> Vectors:
            result, start = np.empty_like(x), 0
            for (rows, columns), matrices in zip(self._tables, blocks, strict=True):
                old, new = (
                    v[start : start + rows * columns].reshape(rows, columns, -1).transpose(axes)
                    for v in (x, result)
                )
                table = old.reshape(len(old), -1)
                for matrix in matrices:
                    table = matrix @ table
                new[...] = table.reshape(old.shape)
                start += rows * columns
            return result

        return stage


def _quickest(matrix: csr_array) -> Any:
    size = matrix.shape[0]
    return matrix.toarray() if size * size < _DENSE * (matrix.nnz + 2 * size) else matrix
