"""A two-site operator as a sparse matrix on the paths through some levels of a branching graph.

A path's place is a sum of one offset for each edge, so the matrix is filled in whole blocks.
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
    """The paths down from the last of some levels. They go on to the end unless `cut` there."""

    def __init__(self, levels: Sequence[Sequence[Node]], cut: bool = False) -> None:
        self.levels = {level[0].sites: level for level in levels}
        self.size = {node: 1 if cut else node.paths for node in levels[0]}
        for node in (node for level in levels[1:] for node in level):
            self.size[node] = sum(self.size[edge.child] for edge in node.edges)
        # The place of the first path after each way down to a node.
        self.starts: dict[Node, Places] = {}
        self.count = 0
        for node in levels[-1]:
            self.starts[node] = np.array([self.count])
            self.count += self.size[node]
        for level in levels[:0:-1]:
            arriving = defaultdict(list)
            for node in level:
                for child, offset in self._offsets(node):
                    arriving[child].append(self.starts[node] + offset)
            self.starts.update((child, np.concatenate(ways)) for child, ways in arriving.items())

    def through(self, node: Node) -> Places:
        """The places of the paths through a node, by the way to it and then the way on."""
        return np.add.outer(self.starts[node], np.arange(self.size[node])).ravel()

    def entries(self, k: int, pair: Pair, order: Places | None = None) -> Entries:
        """An operator on the sites k and k + 1. `order` gives each path another place."""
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
                places = (places if order is None else order[places]).astype(np.int32)
                rows.append(places.repeat(len(found), axis=0).ravel())
                columns.append(places.reshape(1, -1).repeat(len(found), axis=0).ravel())
                values.append(small.repeat(len(base)))
        shape = self.count, self.count
        return Entries(np.concatenate(rows), np.concatenate(columns), np.concatenate(values), shape)

    def _offsets(self, node: Node) -> list[tuple[Node, int]]:
        found, offset = [], 0
        for edge in node.edges:
            found.append((edge.child, offset))
            offset += self.size[edge.child]
        return found
