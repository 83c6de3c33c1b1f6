"""How the matrices of operators are stored. This is the one place that chooses scipy or numpy.

A *sector* has one basis state for each tableau of a shape. A large sector takes scipy's compressed
sparse rows. Any other takes dense numpy arrays for each half of its chain, and a `Gather` for the
bond between the halves. It needs numpy alone, and so can be solved in a browser, which has no
scipy.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

# A sector is large if it has more tableaux than this, or more paths through one half of its chain.
_MOST_TABLEAUX = 4000
_MOST_PATHS = 256


class Entries(NamedTuple):
    """The non-zero entries of a matrix. Those at the same place are to be added."""

    rows: NDArray[Any]
    columns: NDArray[Any]
    values: NDArray[Any]
    shape: tuple[int, int]


class Gather:
    """A sparse matrix in numpy alone, with all its rows padded to one length (ELLPACK format).

    It can be applied to vectors in columns, and nothing else.
    """

    def __init__(self, entries: Entries) -> None:
        order = np.argsort(entries.rows, kind="stable")
        rows = entries.rows[order]
        slots = np.arange(len(rows)) - np.searchsorted(rows, rows)  # 0, 1, … within each row
        self._columns = np.zeros((slots.max() + 1, entries.shape[0]), np.intp)
        self._values = np.zeros((*self._columns.shape, 1), entries.values.dtype)
        self._columns[slots, rows] = entries.columns[order]
        self._values[slots, rows, 0] = entries.values[order]

    def __matmul__(self, x: NDArray[Any]) -> NDArray[Any]:
        return np.asarray((self._values * x.take(self._columns, axis=0)).sum(axis=0))


def is_large(tableaux: int, paths: int) -> bool:
    """Whether a sector needs scipy, given its size and the paths through its larger half."""
    return tableaux > _MOST_TABLEAUX or paths > _MOST_PATHS


def matrix(entries: Entries, large: bool) -> Any:
    """A matrix that can be added, multiplied and sliced: sparse in a large sector, else dense."""
    if large:
        from scipy.sparse import csr_array

        return csr_array((entries.values, (entries.rows, entries.columns)), shape=entries.shape)
    found = np.zeros(entries.shape)
    np.add.at(found, (entries.rows, entries.columns), entries.values)
    return found


def dense(any_matrix: Any) -> NDArray[Any]:
    """A dense or sparse matrix as an array."""
    return np.asarray(any_matrix.toarray() if hasattr(any_matrix, "toarray") else any_matrix)
