"""``Tally`` and ``Tallies``: how many multiplets there are at each momentum.

This file holds the results, and lays them out as tables. The counting is done in
``maths/counting``.
"""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from ..limits import lists
from ..maths.tracking import Track
from ..wording.cells import cell_argument, cell_record
from ..wording.numerals import brief, digits
from .integers import Exact, exact_array
from .table import Columns, SequenceTable, Table, json_object, with_cell

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from .chain import Chain
    from .sector import Sector

_LONGEST_REPR = 400  # characters; a longer tally shows only its first counts


class _CountTable(Exact, Table):
    """A table whose column "count" holds the entries of its array."""

    __slots__ = ()

    def _tally_rows(self) -> Sequence[Sequence[int]]:
        """The counts, as a row for each tally."""
        raise NotImplementedError

    def _arrays(self, columns: Columns) -> dict[str, Any]:
        return {"count": self._array().ravel()}

    def _writing(self) -> AbstractContextManager[Track]:
        return lists.text(self._tally_rows()).running()

    def records(self) -> list[dict[str, Any]]:
        """List the counts as plain dicts.

        Returns
        -------
        list of dict
            A dict for each count. Its keys are the names of the columns.

        Warns
        -----
        RuntimeWarning
            If pandas would hold these counts in 64 bits, and their sum would overflow. Use
            ``to_pandas`` then.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=2).tallies().records()[0]
        {'shape': (2,), 'm': 0, 'count': 1}
        """
        rows = self._tally_rows()
        if sum(map(sum, rows)) >= 2**63 and max(map(max, rows)) < 2**64:
            advice = (
                "pandas would hold these counts in 64 bits and add them wrongly; use to_pandas()."
            )
            warnings.warn(advice, RuntimeWarning, stacklevel=2)
        return super().records()


class _Row(_CountTable, tuple[int, ...]):
    """A count for each momentum of the translation by one `cell`. It cannot be changed."""

    cell: int = 1

    def _tally_rows(self) -> Sequence[Sequence[int]]:
        return [self]

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A tally cannot be changed.")

    def __delattr__(self, name: str) -> None:
        raise AttributeError("A tally cannot be changed.")


class Counts(_Row):
    """A tuple of N counts, one for each momentum number m, that belongs to no single sector.

    ``Chain.tally`` returns one. It prints and compares as a plain tuple. Its type tells ``draw`` to
    show bars, where a plain tuple would be drawn as a Young diagram. As a table, it has the columns
    ``m`` and ``count``.

    Parameters
    ----------
    counts : iterable of int
        The count for each m.
    cell : int, optional
        The number of sites in a cell, as for a ``Tally``.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> counts = eyt.Chain(n=2, N=4).tally(Sz=0)
    >>> counts, isinstance(counts, eyt.Counts)
    ((2, 1, 2, 1), True)
    """

    def __new__(cls, counts: Iterable[int] = (), cell: int = 1) -> Counts:
        self = super().__new__(cls, counts)
        vars(self).update(cell_record(cell))
        return self

    def _array(self) -> NDArray[Any]:
        return exact_array(list(self), sum(self))

    def _columns(self) -> Columns:
        return with_cell({"m": list(range(len(self))), "count": list(self)}, self.cell)

    def _json(self) -> str:
        with self._writing():
            cell = "" if self.cell == 1 else f', "cell": {self.cell}'
            return f'{{"N": {len(self) * self.cell}{cell}, "tally": [{_joined(self)}]}}'

    def __str__(self) -> str:
        return repr(self)

    def __repr__(self) -> str:
        if self.cell == 1:
            return super().__repr__()
        return f"Counts({super().__repr__()}, cell={self.cell})"


class Tally(_Row):
    """The number of a sector's multiplets at each momentum.

    Get it from ``Sector.tally``. It is a tuple of N exact integers, and entry m belongs to the
    momentum 2πm/N. A notebook draws it as bars. As a table, it has the columns ``shape``, ``m`` and
    ``count``. ``numpy.array`` turns it into ``int64``, or into Python integers if the number of the
    sector's states needs more.

    Parameters
    ----------
    counts : iterable of int
        The count for each m from 0 to N − 1.
    sector : Sector
        The sector that was counted. It is kept as the attribute ``sector``.
    cell : int, optional
        The number of sites in a cell, kept as the attribute ``cell``. If it is not 1, there is a
        count for each momentum of the N/cell cells, and the table has the further column ``cell``.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> tally = eyt.Chain(n=2, sigma=2, N=4).sector(spin=2).tally()
    >>> tally, tally[2], sum(tally)
    (Tally(2, 1, 2, 1), 2, 6)
    """

    sector: Sector

    def __new__(cls, counts: Iterable[int], sector: Sector, cell: int = 1) -> Tally:
        self = super().__new__(cls, counts)
        vars(self).update(sector=sector, cell=cell)
        return self

    def _columns(self) -> Columns:
        return self._table()._columns()

    def _json(self) -> str:
        return self._table()._json()

    def _table(self) -> Tallies:
        return Tallies(self.sector.chain, (self,))

    def _array(self) -> NDArray[Any]:
        return exact_array(list(self), sum(self) * self.sector.dimension)

    def __reduce__(self) -> tuple[type[Tally], tuple[object, ...]]:
        if self.cell == 1:
            return Tally, (tuple(self), self.sector)
        return Tally, (tuple(self), self.sector, self.cell)

    def __str__(self) -> str:
        return f"({_joined(self)})"

    def __repr__(self) -> str:
        entry_width = max(self).bit_length() // 3 + 3  # at least its digits, a comma and a space
        cell = cell_argument(self.cell)
        if len(self) * entry_width <= _LONGEST_REPR:
            return f"Tally({_joined(self)}{cell})"
        first = ", ".join(brief(count, 10**40).replace(",", "") for count in self[:3])
        return f"Tally({first}, …; N={len(self) * self.cell}{cell})"


@dataclass(frozen=True, repr=False)
class Tallies(_CountTable, SequenceTable[Tally, tuple[Tally, ...]]):
    """The tallies of all the sectors of a chain.

    Get it from ``Chain.tallies``. It is a sequence with one ``Tally`` for each sector, in the order
    of ``Chain.shapes``. A notebook draws it as a heat map. ``numpy.array`` gives a row for each
    sector and a column for each m, as ``int64`` or, if the chain's number of states needs more, as
    Python integers. As a table, it has the columns ``shape``, ``m`` and ``count``.

    Attributes
    ----------
    chain : Chain
        The chain that was counted.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> for tally in eyt.Chain(n=2, N=4).tallies():
    ...     print(tally.sector.shape, tally)
    (4,) (1, 0, 0, 0)
    (3, 1) (0, 1, 1, 1)
    (2, 2) (1, 0, 1, 0)
    """

    chain: Chain
    _tallies: tuple[Tally, ...]

    @property
    def cell(self) -> int:
        """The number of sites in the cell of its tallies."""
        return self._tallies[0].cell

    @property
    def _items(self) -> tuple[Tally, ...]:
        return self._tallies

    def _sliced(self, items: tuple[Tally, ...]) -> tuple[Tally, ...]:
        return items

    def _tally_rows(self) -> Sequence[Sequence[int]]:
        return self._tallies

    def _columns(self) -> Columns:
        columns: Columns = {"shape": [], "m": [], "count": []}
        for tally in self:
            columns["shape"] += [tuple(tally.sector.shape)] * len(tally)
            columns["m"] += range(len(tally))
            columns["count"] += tally
        return with_cell(columns, self.cell)

    def _json(self) -> str:
        with self._writing() as track:
            # The json module refuses integers of more than 4300 digits.
            sectors = ",\n".join(
                f'  {{"shape": [{_joined(tally.sector.shape)}], '
                f'"multiplicity": {digits(sum(tally))}, '
                f'"dimension": {digits(tally.sector.dimension)}, "tally": [{_joined(tally)}]}}'
                for tally in track(self)
            )
        chain = json_object(self.chain, cell_record(self.cell)).removesuffix("}")
        return chain + ', "sectors": [\n' + sectors + "\n]}"

    def __str__(self) -> str:
        return repr(self)

    def _array(self) -> NDArray[Any]:
        return exact_array([list(tally) for tally in self], self.chain.dimension)

    def __repr__(self) -> str:
        return f"Tallies({self.chain!r}{cell_argument(self.cell)}, sectors={len(self)})"


def _joined(numbers: Iterable[int]) -> str:
    return ", ".join(map(cache(digits), numbers))
