"""The Schmidt decomposition of a state, across the cut after its first k sites.

Symmetry splits the amplitudes into tables. Each has a row for each state of the first k sites, and
a column for each state of the others. The squares of the tables' singular values are the
eigenvalues of the reduced density matrix.

A singlet has a table for each shape μ of k sites. Its rows are the tableaux of μ, and its columns
are the paths from μ to the root of the branching graph. Each singular value s then stands for a
whole multiplet: the eigenvalue s²/d occurs d times, where d is the dimension of μ.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import chain
from math import log
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..graph import Graph, Node
from .kets import Product
from .ring import Vectors

NO_WEIGHT = 1e-18  # the errors of an eigenvector can give a squared singular value this large


class Part(NamedTuple):
    """The squared singular values of a table. Each is shared equally among `copies` eigenvalues."""

    weights: Vectors
    copies: int


def first_places(graph: Graph, k: int) -> dict[Node, Vectors]:
    """For each shape of k sites, the first tableau on each path from it to the root.

    The tableaux that share such a path follow each other in the sector's order; see `ranking.py`.
    """
    places: dict[Node, Vectors] = {graph[-1][0]: np.zeros(1, np.intp)}
    for _ in graph[k + 1 :]:
        arriving = defaultdict(list)
        for node, starts in places.items():
            offset = 0
            for edge in node.edges:
                arriving[edge.child].append(starts + offset)
                offset += edge.child.paths
        places = {node: np.concatenate(parts) for node, parts in arriving.items()}
    return places


def singlet_table(vector: Vectors, node: Node, starts: Vectors) -> Vectors:
    """The amplitudes of the tableaux that pass through a node, from its `first_places`."""
    table: Vectors = sliding_window_view(vector, node.paths)[starts].T
    return table


def ket_tables(amplitudes: Mapping[Product, complex], k: int) -> list[Vectors]:
    """A table for each set of flavours on the first k sites, of a state with a definite weight."""
    by_flavours = defaultdict(list)
    for product in amplitudes:
        by_flavours[tuple(sorted(chain(*product[:k])))].append(product)
    tables = []
    for products in by_flavours.values():
        rows = _numbered(product[:k] for product in products)
        columns = _numbered(product[k:] for product in products)
        values = np.array([amplitudes[product] for product in products])
        table = np.zeros((max(rows) + 1, max(columns) + 1), values.dtype)
        table[rows, columns] = values
        tables.append(table)
    return tables


def _numbered(products: Iterable[Product]) -> list[int]:
    """Number the products in the order in which they first appear."""
    numbers: dict[Product, int] = {}
    return [numbers.setdefault(product, len(numbers)) for product in products]


def weights(table: Vectors) -> Vectors:
    """The squares of the singular values that are not zero."""
    squares: Vectors = np.linalg.svd(table, compute_uv=False) ** 2
    return squares[squares > NO_WEIGHT]


def entropy(parts: Iterable[Part]) -> float:
    """Von Neumann's entropy −Σ p ln p, without a list of the eigenvalues p."""
    return sum(float(part.weights @ (log(part.copies) - np.log(part.weights))) for part in parts)


def spectrum(parts: Iterable[Part]) -> Vectors:
    """Every eigenvalue, as often as it occurs, with the largest first."""
    repeated = [np.repeat(part.weights / part.copies, part.copies) for part in parts]
    return -np.sort(-np.concatenate(repeated))
