"""The tableaux of a sector as a lazy sequence with random access."""

from __future__ import annotations

import operator
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any, overload

from ..limits import graphs, lists
from ..limits.budget import Cost, TooLargeError
from ..limits.collecting import CollectionWatch
from ..maths import ranking
from ..maths.counting import walk
from ..maths.graph import Graph
from ..maths.tableaux import Rows
from ..reading.scalars import is_sequence, is_truth_value, quoted
from ..wording.numerals import brief
from .graph import BranchingGraph, graph_of
from .tableau import Tableau, deferred, from_path, from_spelled, path_of

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

    from .sector import Sector


class LengthOverflow(TooLargeError, OverflowError):
    """`len` cannot return the size; Python's own sequences raise `OverflowError` for that."""


@dataclass(frozen=True, repr=False)
class Tableaux(Sequence[Tableau]):
    """The tableaux of a sector, or those with one m; from `Sector.tableaux`.

    Order: take the boxes N off two tableaux, then the boxes N − 1, until the shapes left differ.
    The tableau left with the lexicographically larger shape comes first. For σ = 1, that is the
    one whose largest differently placed label lies lower.

    >>> from eyt_explorer import Chain
    >>> tableaux = Chain(n=2, sigma=1, N=4).sector((3, 1)).tableaux()
    >>> tableaux[:]
    [Tableau('123/4'), Tableau('124/3'), Tableau('134/2')]
    >>> tableaux.size, tableaux.index(Tableau("134/2"))
    (3, 2)
    """

    sector: Sector
    m: int | None = None

    @cached_property
    def size(self) -> int:
        """How many there are. Unlike `len`, this does not end at 2**63."""
        return self.sector.multiplicity if self.m is None else self.sector.tally()[self.m]

    def __iter__(self) -> Iterator[Tableau]:
        graphs.walking(self.sector.shape, self.sector.chain._site).require()
        paths = walk.paths(self._graph)
        find = self._row_finder()
        height = self.sector.chain._site.height
        if height > 1:
            tableaux = (
                from_spelled(find(path), height) for path, m in paths if self.m in (None, m)
            )
        elif self.m is None:
            tableaux = (deferred(find, path, m) for path, m in paths)
        else:
            tableaux = (deferred(find, path, m) for path, m in paths if m == self.m)
        # The watch lets __len__ tell list(self), which may be refused, from a plain len(self).
        self._watch.iterator_made(tableaux, sys._getframe(1))
        return tableaux

    def __len__(self) -> int:
        if self._watch.is_collecting(sys._getframe(1)):
            self._collecting.require()
        if self.size > sys.maxsize:
            raise LengthOverflow(
                f"{brief(self.size)} tableaux are too many for len() or a list. "
                "Use .size, an index or a short slice."
            )
        return self.size

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        import numpy as np

        with self._collecting.running() as track:
            return np.fromiter(track(self, self.size), dtype or object, self.size)

    # pandas never calls `__array__` of a Sequence. It uses these three, as it would on an array.
    ndim = 1

    @property
    def shape(self) -> tuple[int]:
        """The shape as an array, (size,). For λ, see `sector.shape`."""
        return (self.size,)

    def reshape(self, shape: int | Sequence[int]) -> NDArray[Any]:
        """The tableaux as an array of another shape."""
        return self.__array__().reshape(shape)

    def __bool__(self) -> bool:
        return self.m is None or self.size > 0

    def __reversed__(self) -> Iterator[Tableau]:
        return map(self._at, range(self.size - 1, -1, -1))

    @overload
    def __getitem__(self, index: int) -> Tableau: ...
    @overload
    def __getitem__(self, index: slice) -> list[Tableau]: ...
    def __getitem__(self, index: int | slice) -> Tableau | list[Tableau]:
        graph = self.sector.graph()  # refuses a vast sector before its size is counted
        if isinstance(index, slice):
            return self._slice(range(self.size)[index], graph)
        if is_truth_value(index) or not hasattr(index, "__index__"):
            raise TypeError(f"An index must be a whole number or a slice, not {quoted(index)}.")
        place = operator.index(index)
        if not -self.size <= place < self.size:
            raise IndexError(f"Index {brief(place)} is outside these {brief(self.size)} tableaux.")
        return self._at(place % self.size)

    def __contains__(self, value: object) -> bool:
        if isinstance(value, str) or is_sequence(value):
            value = Tableau(value)
        return (
            isinstance(value, Tableau)
            and (value.shape, value._site) == (self.sector.shape, self.sector.chain._site)
            and (self.m is None or self.m == value.m)
        )

    def count(self, value: object) -> int:
        """1 if the tableau is one of these, and otherwise 0."""
        return int(value in self)

    def index(self, value: Tableau | str, start: int = 0, stop: int | None = None) -> int:
        """The place of a tableau, found without a search."""
        value = Tableau(value)
        if value in self:
            place = ranking.place_of(path_of(value), self._graph, self._choices, self.m or 0)
            if place in range(self.size)[start:stop]:
                return place
        raise ValueError(f"{quoted(value)} is not among {self!r}.")

    def _slice(self, places: range, graph: BranchingGraph) -> list[Tableau]:
        """The tableaux at some places: by one walk if they are many and close, else one by one."""
        count = 0
        if places:  # len(places) would overflow at 2**63
            count = (places[-1] - places[0]) // places.step + 1
        can_walk = self.m is None and places.step > 0
        found: Iterator[Tableau]
        if can_walk and graph.edge_count < count and places.stop < 4 * count:
            cost = lists.walked(count, passed=3)
            found = islice(self, places.start, places.stop, places.step)
        else:
            cost = lists.built(count, graph.N, sum(graph.shape))
            found = map(self._at, places)
        with cost.running() as track:
            return list(track(found, count))

    def _at(self, place: int) -> Tableau:
        path = ranking.path_at(place, self._graph, self._choices, self.m or 0)
        return from_path(path)

    @property
    def _graph(self) -> Graph:
        return graph_of(self.sector.shape, self.sector.chain._site)

    @cached_property
    def _choices(self) -> ranking.Choices:
        """The counts of paths below each edge, from which places are worked out."""
        if self.m is None:
            return ranking.any_m
        with graphs.indexing(self.sector.shape, self.sector.chain._site).running() as track:
            return ranking.one_m(self._graph, track)

    def _row_finder(self) -> Callable[[Any], Rows]:
        """The function that turns a path into rows.

        Rows that are too large are refused only when asked for, so a loop can still read each m.
        """
        find = walk.row_finder()
        cost = lists.tableau(sum(self.sector.shape))

        def guarded(path: walk.Path) -> Rows:
            cost.require()
            return find(path)

        return find if cost.fits else guarded

    @cached_property
    def _watch(self) -> CollectionWatch:
        return CollectionWatch()

    @property
    def _collecting(self) -> Cost:
        """The cost of holding all these tableaux in a list."""
        passed = 0 if self.m is None else self.sector.chain.N // 3
        return lists.walked(self.size, passed=passed)

    def __reduce__(self) -> tuple[type[Tableaux], tuple[Sector, int | None]]:
        return Tableaux, (self.sector, self.m)

    def __repr__(self) -> str:
        argument = "" if self.m is None else f"m={self.m}"
        return f"{self.sector!r}.tableaux({argument})"
