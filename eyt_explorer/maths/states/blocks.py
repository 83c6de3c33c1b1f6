"""Assembling the sparse matrix of an operator on two neighbouring sites, in the basis of tableaux.

A tableau is a path down the branching graph of `graph.py`, whose level k holds the shapes of k
sites. An operator on the sites k and k + 1 changes only the shape μ at level k, between α below and
β above. `pairs.py` or `skew.py` gives its small matrix on those μ. That matrix is repeated for
every way from the top down to β, and for every way on from α.

A path's index, or *place*, is a sum of one offset for each edge. So numpy fills in the copies in
whole blocks, and no tableau is listed.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ..graph import Node
from .matrices import Entries
from .pairs import Pair

Places = NDArray[np.int64]


class Paths:
    """The paths that go down from the highest of some consecutive levels, and their places.

    If `cut`, they end at the lowest of those levels. Otherwise they go on to the empty shape.

    `count` is the number of paths, and `size[node]` is the number that go on from a node.
    `starts[node]` holds, for each way down to a node, the place of the first path that begins so.
    """

    def __init__(self, levels: Sequence[Sequence[Node]], cut: bool = False) -> None:
        self.levels = {level[0].sites: level for level in levels}
        self.size = {node: 1 if cut else node.paths for node in levels[0]}
        for level in levels[1:]:
            for node in level:
                self.size[node] = sum(self.size[edge.child] for edge in node.edges)
        self.starts: dict[Node, Places] = {}
        self.count = 0
        for node in levels[-1]:
            self.starts[node] = np.array([self.count])
            self.count += self.size[node]
        for level in reversed(levels[1:]):
            arriving = defaultdict(list)
            for node in level:
                for child, offset in self._offsets(node):
                    arriving[child].append(self.starts[node] + offset)
            for child, ways in arriving.items():
                self.starts[child] = np.concatenate(ways)

    def through(self, node: Node) -> Places:
        """The places of the paths through a node, sorted by the way to it, then the way on."""
        return np.add.outer(self.starts[node], np.arange(self.size[node])).ravel()

    def entries(self, k: int, pair: Pair, order: Places | None = None) -> Entries:
        """The matrix entries of the operator `pair` on the sites k and k + 1.

        If `order` is given, the path at the place i is moved to the place `order[i]`.
        """
        rows, columns, values = [], [], []
        for beta in self.levels[k + 1]:
            ways = defaultdict(list)
            for mu, first in self._offsets(beta):
                for alpha, second in self._offsets(mu):
                    ways[alpha].append((mu.lengths, first + second))
            for alpha, found in ways.items():
                middles, offsets = zip(*found, strict=True)
                small = pair(alpha.lengths, middles, beta.lengths)
                base = np.add.outer(self.starts[beta], np.arange(self.size[alpha])).ravel()
                places = np.add.outer(offsets, base)
                if order is not None:
                    places = order[places]
                places = places.astype(np.int32)  # a row for each μ, and a column for each copy
                rows.append(places.repeat(len(found), axis=0).ravel())
                columns.append(places.reshape(1, -1).repeat(len(found), axis=0).ravel())
                values.append(small.repeat(len(base)))
        shape = self.count, self.count
        return Entries(np.concatenate(rows), np.concatenate(columns), np.concatenate(values), shape)

    def _offsets(self, node: Node) -> list[tuple[Node, int]]:
        """The child of each edge, with the number of paths that take an earlier edge."""
        found, offset = [], 0
        for edge in node.edges:
            found.append((edge.child, offset))
            offset += self.size[edge.child]
        return found
