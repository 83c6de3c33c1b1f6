"""The tableaux of a sector as a lazy sequence with random access."""

from __future__ import annotations

import operator
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, overload

from ..limits.budget import Cost, TooLargeError
from ..limits.collecting import CollectionWatch
from ..maths import rule
from ..maths.counting import vectors, walk
from ..maths.partitions import shape_text
from ..reading.scalars import is_truth_value, quoted
from ..wording.numerals import brief
from .graph import Edge, entrance
from .tableau import Tableau, deferred, from_strips, strips_of

if TYPE_CHECKING:
    from .sector import Sector


class _LengthOverflow(TooLargeError, OverflowError):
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
        paths, find = walk.walk(self.sector.shape, self.sector.chain.sigma), walk.strips_along
        if self.m is None:
            tableaux = (deferred(find, turns, m) for turns, m in paths)
        else:
            tableaux = (deferred(find, turns, m) for turns, m in paths if m == self.m)
        self._watch.iterator_made(tableaux, sys._getframe(1))
        return tableaux

    def __len__(self) -> int:
        if self._watch.is_collecting(sys._getframe(1)):
            self._require_list(self.size, steps_each=1 if self.m is None else 1 + self._N // 3)
        if self.size > sys.maxsize:
            raise _LengthOverflow(
                f"{brief(self.size)} tableaux are too many for len() or a list. "
                "Use .size, an index or a short slice."
            )
        return self.size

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
            places = range(self.size)[index]
            count = (places[-1] - places[0]) // places.step + 1 if places else 0
            walking = self.m is None and places.step > 0 and graph.edge_count < count
            if walking and places.stop < 4 * count:
                self._require_list(count, steps_each=4)
                return list(islice(self, places.start, places.stop, places.step))
            self._require_list(count, steps_each=2 * self._N, bytes_each=40 * sum(graph.shape))
            return [self._at(place) for place in places]
        if is_truth_value(index) or not hasattr(index, "__index__"):
            raise TypeError(f"An index must be a whole number or a slice, not {quoted(index)}.")
        place = operator.index(index)
        if not -self.size <= place < self.size:
            raise IndexError(f"Index {brief(place)} is outside these {brief(self.size)} tableaux.")
        return self._at(place % self.size)

    def __contains__(self, value: object) -> bool:
        if isinstance(value, str | list | tuple):
            value = Tableau(value)
        return (
            isinstance(value, Tableau)
            and (value.shape, value.sigma) == (self.sector.shape, self.sector.chain.sigma)
            and self.m in (None, value.m)
        )

    def count(self, value: object) -> int:
        """1 if the tableau is one of these, and otherwise 0."""
        return int(value in self)

    def index(self, value: Tableau | str, start: int = 0, stop: int | None = None) -> int:
        """The place of a tableau, found without a search."""
        if (value := Tableau(value)) in self:
            place, edge, m = 0, entrance(self.sector.graph()), self.m or 0
            for strip in reversed(strips_of(value)):
                for choice, count, rest in self._choices(edge, m):
                    if choice.strip == strip:
                        edge, m = choice, rest
                        break
                    place += count
            if place in range(self.size)[start:stop]:
                return place
        raise ValueError(f"{quoted(value)} is not among {self!r}.")

    def _at(self, place: int) -> Tableau:
        edge, m, strips = entrance(self.sector.graph()), self.m or 0, []
        while edge.child.edges:
            for choice, count, rest in self._choices(edge, m):
                if place < count:
                    edge, m = choice, rest
                    break
                place -= count
            strips.append(edge.strip)
        return from_strips(strips[::-1])

    def _choices(self, edge: Edge, m: int) -> Iterator[tuple[Edge, int, int]]:
        """Each edge after `edge`, the tableaux that go that way, and the m still to be made."""
        node = edge.child
        if self.m is None:
            yield from ((choice, choice.child.paths, 0) for choice in node.edges)
            return
        packing, tables = self._tables
        for choice, vector in zip(node.edges, tables[node.lengths], strict=True):
            rest = m - rule.shift(node.sites, choice.strip, edge.strip)
            yield choice, packing.count(vector, rest), rest

    @cached_property
    def _tables(self) -> tuple[vectors.Vectors, dict[tuple[int, ...], list[int]]]:
        vectors.cost(self.sector.shape, self.sector.chain.sigma, keep_all=True).require(
            f"Indexing the tableaux of {shape_text(self.sector.shape)} at one m",
            "Iterate over them, or index tableaux() without m.",
        )
        packing = vectors.Vectors(self.sector.graph())
        return packing, {n.lengths: v for table in packing.tables() for n, v in table.items()}

    @cached_property
    def _watch(self) -> CollectionWatch:
        return CollectionWatch()

    @property
    def _N(self) -> int:
        return self.sector.chain.N

    def _require_list(self, count: int, steps_each: int, bytes_each: int = 0) -> None:
        Cost(count * steps_each, count * (200 + bytes_each)).require(
            f"A list of {brief(count)} tableaux",
            "Loop over them, take a shorter slice, or use momenta() or tally().",
        )

    def __reduce__(self) -> tuple[type[Tableaux], tuple[Sector, int | None]]:
        return Tableaux, (self.sector, self.m)

    def __repr__(self) -> str:
        return f"{self.sector!r}.tableaux({'' if self.m is None else f'm={self.m}'})"
