"""What all the results that are tables share: printing, and export to dicts, CSV, JSON and pandas.

A table supplies its columns and its JSON. One that is also a sequence supplies its items.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from fractions import Fraction
from functools import cache
from itertools import repeat
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from ..maths.tracking import Track, untracked
from ..wording.names import chain_record
from ..wording.numerals import digits
from ..wording.tables import text_table

if TYPE_CHECKING:
    from .chain import Chain

Columns = dict[str, list[Any]]
Item = TypeVar("Item")
Slice = TypeVar("Slice", bound=Sequence[Any])


class Table:
    """A result with rows and named columns."""

    __slots__ = ()

    def _columns(self) -> Columns:
        """The plain values of each column, by its name."""
        raise NotImplementedError

    def _json(self) -> str:
        """The whole result as a JSON object."""
        raise NotImplementedError

    def _printed_rows(self) -> list[list[str]]:
        """The rows as `print` shows them, heading first."""
        raise NotImplementedError

    def _arrays(self, columns: Columns) -> dict[str, Any]:
        """The columns whose type pandas must not choose, as arrays."""
        return {}

    def _writing(self) -> AbstractContextManager[Track]:
        """The check of the cost of writing the table out, if it needs one."""
        return nullcontext(untracked)

    def records(self) -> list[dict[str, Any]]:
        """List the rows of the table as plain dicts.

        Returns
        -------
        list of dict
            A dict for each row. Its keys are the names of the columns.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=2).energies().records()[0]
        {'shape': (1, 1), 'm': 1, 'energy': -0.75}
        """
        columns = self._columns()
        rows = zip(*columns.values(), strict=True)
        return list(map(dict, map(zip, repeat(tuple(columns)), rows)))

    def to_pandas(self) -> Any:
        """Make a table for pandas, which must be installed.

        Prefer it to handing pandas the records or a CSV file. pandas would then hold counts in 64
        bits whenever each of them fits, and their sum could overflow silently.

        Returns
        -------
        pandas.DataFrame
            The rows of `records`. Counts are ``int64``, or Python integers if the number of states
            that they stand for needs more.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=2).tallies().to_pandas()["count"].tolist()
        [1, 0, 0, 1]
        """
        try:
            import pandas
        except ModuleNotFoundError:
            raise ModuleNotFoundError(
                "to_pandas() needs pandas, which is not installed. to_csv() and records() do not.",
                name="pandas",
            ) from None
        columns = self._columns()
        arrays = self._arrays(columns)
        typed = {name: pandas.Series(array, dtype=array.dtype) for name, array in arrays.items()}
        return pandas.DataFrame(columns | typed)

    def to_csv(self) -> str:
        """Write the table as CSV text.

        Every digit is written, though a spreadsheet will round past 15. Spaces separate the rows of
        a shape, so that a spreadsheet does not read 3,100 as one number. None is left empty.

        Returns
        -------
        str
            A heading, and a line for each row of `records`.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> print(eyt.Chain(n=2, N=2).sector("singlet").tally().to_csv(), end="")
        shape,m,count
        1 1,0,0
        1 1,1,1
        """
        with self._writing() as track:
            columns = self._columns()
            rows = zip(*map(_csv_cells, columns.values()), strict=True)
            lines = map(",".join, track(rows, len(columns["m"])))
            return "\n".join([",".join(columns), *lines, ""])

    def to_json(self) -> str:
        """Write the result as JSON text.

        Every digit is written, though JavaScript will round past 15.

        Returns
        -------
        str
            One object, which says what was computed and holds the rows. The manual's page "Files
            and export" lists its keys.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> print(eyt.Chain(n=2, N=2).sector("singlet").tally().to_json(), end="")
        {"n": 2, "sigma": 1, "N": 2, "sectors": [
          {"shape": [1, 1], "multiplicity": 1, "dimension": 1, "tally": [0, 1]}
        ]}
        """
        return self._json() + "\n"

    def __str__(self) -> str:
        return text_table(self._printed_rows())


class SequenceTable(Table, Sequence[Item], Generic[Item, Slice]):
    """A table that is also a sequence of items. A slice of it has the type `Slice`."""

    @property
    def _items(self) -> tuple[Item, ...]:
        raise NotImplementedError

    def _sliced(self, items: tuple[Item, ...]) -> Slice:
        """The slice that holds these items."""
        raise NotImplementedError

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> Slice: ...
    def __getitem__(self, index: int | slice) -> Item | Slice:
        if isinstance(index, slice):
            return self._sliced(self._items[index])
        return self._items[index]

    def __iter__(self) -> Iterator[Item]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)


def with_cell(columns: Columns, cell: int) -> Columns:
    """Add a last column that names the cell, if m counts cells of several sites."""
    return columns if cell == 1 else columns | {"cell": [cell] * len(columns["m"])}


def json_object(chain: Chain, fields: Mapping[str, Any]) -> str:
    """A JSON object that names the chain, and then has these fields."""
    import json  # here, to keep the import of the package quick

    record = chain_record(chain.n, chain._site, chain.N)
    return json.dumps({**record, **fields}, default=_number)


def _csv_cells(column: list[Any]) -> Iterator[str]:
    if column and isinstance(column[0], float):
        return map(repr, column)
    return map(cache(_csv_cell), column)  # a tally repeats a few counts, which may be very long


def _csv_cell(value: object) -> str:
    """A cell's text. None has a comma, so none needs quotes."""
    match value:
        case None:
            return ""
        case int():
            return digits(value)
        case Fraction():
            return str(_number(value))
        case tuple():
            return " ".join(map(_csv_cell, value))
    return str(value)


def _number(spinon_number: Fraction) -> int | float:
    """A multiple of ½, which a float holds exactly. A spreadsheet would read 3/2 as a date."""
    return int(spinon_number) if spinon_number.denominator == 1 else float(spinon_number)
