"""``Tableaux``: the tableaux of a sector, as a lazy sequence with random access.

A tableau is a path in the sector's branching graph. A loop walks the paths depth first. An index is
turned into a path, and back, by counting the paths below each edge (unranking and ranking). So no
list of tableaux is ever stored.
"""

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
from ..solvers.graphs import graph_of
from ..wording.numerals import brief
from .graph import BranchingGraph
from .tableau import Tableau, deferred, from_path, from_spelled, path_of

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

    from .sector import Sector


class LengthOverflow(TooLargeError, OverflowError):
    """There are too many tableaux for ``len``, which ends at 2⁶³ − 1. Use ``Tableaux.size``.

    It is a ``TooLargeError``. It is also an ``OverflowError``, which is what Python's own sequences
    raise.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> tableaux = eyt.Chain(n=2, N=100).sector("singlet").tableaux()
    >>> try:
    ...     len(tableaux)
    ... except eyt.LengthOverflow:
    ...     print(tableaux.size)
    1978261657756160653623774456
    """


@dataclass(frozen=True, repr=False)
class Tableaux(Sequence[Tableau]):
    """The tableaux of a sector, or those with one momentum, as a lazy sequence.

    Get it from ``Sector.tableaux``. It supports loops, ``in``, ``len``, indices and slices, and
    makes only the tableaux that are asked for. A slice is a list. A slice, ``list`` or array that
    would be too large raises ``TooLargeError``, but a loop is never refused for its length.

    Attributes
    ----------
    sector : Sector
        The sector that they belong to.
    m : int or None
        Their momentum number, or ``None`` for all the sector's tableaux.

    Notes
    -----
    To see which of two tableaux comes first, take the boxes N off both, then the boxes N − 1, and
    so on, until the remaining shapes differ. The one with the lexicographically larger shape comes
    first. For σ = 1, find the largest label that is placed differently: the tableau in which it
    lies lower comes first. If a site of several rows can be added in several ways, the one whose
    earlier letters lie higher comes first.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> tableaux = eyt.Chain(n=2, N=4).sector(spin=1).tableaux()
    >>> tableaux[:]
    [Tableau('123/4'), Tableau('124/3'), Tableau('134/2')]
    >>> tableaux.size, "134/2" in tableaux
    (3, True)
    """

    sector: Sector
    m: int | None = None

    @cached_property
    def size(self) -> int:
        """The number of tableaux. Unlike ``len``, it works beyond 2⁶³."""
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
        """``(size,)``, as for a numpy array. For the Young diagram, see ``sector.shape``."""
        return (self.size,)

    def reshape(self, shape: int | Sequence[int]) -> NDArray[Any]:
        """Put the tableaux into a numpy array with the given dimensions.

        Parameters
        ----------
        shape : int or sequence of int
            The dimensions of the array, as for ``numpy.reshape``. This is not a Young diagram.

        Returns
        -------
        numpy.ndarray
            An array of ``Tableau`` objects.

        Raises
        ------
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).sector("singlet").tableaux().reshape((2, 1)).tolist()
        [[Tableau('12/34')], [Tableau('13/24')]]
        """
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
        """Count how often a tableau occurs, which is once or never.

        Parameters
        ----------
        value : Tableau, str or sequence
            The tableau, in any form that ``Tableau`` takes.

        Returns
        -------
        int
            1 if it is one of these tableaux, and otherwise 0.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> tableaux = eyt.Chain(n=2, N=4).sector("singlet").tableaux(m=0)
        >>> tableaux.count("13/24"), tableaux.count("12/34")
        (1, 0)
        """
        return int(value in self)

    def index(self, value: Tableau | str, start: int = 0, stop: int | None = None) -> int:
        """Find the place of a tableau in the sequence, without a search.

        Among all the tableaux of a sector, this is also its place in the sector's vectors.

        Parameters
        ----------
        value : Tableau or str
            The tableau, in any form that ``Tableau`` takes.
        start, stop : int, optional
            Accept only a place in this range, as ``list.index`` does.

        Returns
        -------
        int
            Its index, counted from 0.

        Raises
        ------
        ValueError
            If it is not one of these tableaux.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).sector(spin=1).tableaux().index("134/2")
        2
        """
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
