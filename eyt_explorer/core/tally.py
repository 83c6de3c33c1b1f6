"""``Tally`` and ``Tallies``: how many multiplets there are at each momentum.

This file holds the results, and exports them to numpy, pandas, CSV and JSON without losing a digit.
The counting is done in ``routes.py``.
"""

from __future__ import annotations

import csv
import io
import json
import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, overload

from ..limits import lists
from ..wording.names import chain_record
from ..wording.numerals import brief, digits
from .frames import data_frame

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

    from .chain import Chain
    from .sector import Sector

_LONGEST_REPR = 400  # characters; a longer tally shows only its first counts


class Counts(tuple[int, ...]):
    """A tuple of N counts, one for each momentum number m, that belongs to no single sector.

    ``Chain.tally`` returns one. It prints and compares as a plain tuple. Its type tells ``draw`` to
    show bars, where a plain tuple would be drawn as a Young diagram.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> counts = eyt.Chain(n=2, N=4).tally(Sz=0)
    >>> counts, isinstance(counts, eyt.Counts)
    ((2, 1, 2, 1), True)
    """

    __slots__ = ()


class Tally(tuple[int, ...]):
    """The number of a sector's multiplets at each momentum.

    Get it from ``Sector.tally``. It is a tuple of N exact integers, and entry m belongs to the
    momentum 2πm/N. A notebook draws it as bars. ``numpy.array`` turns it into ``int64``, or into
    Python integers if the sum would overflow.

    Parameters
    ----------
    counts : iterable of int
        The count for each m from 0 to N − 1.
    sector : Sector
        The sector that was counted. It is kept as the attribute ``sector``.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> tally = eyt.Chain(n=2, sigma=2, N=4).sector(spin=2).tally()
    >>> tally, tally[2], sum(tally)
    (Tally(2, 1, 2, 1), 2, 6)
    """

    sector: Sector

    def __new__(cls, counts: Iterable[int], sector: Sector) -> Tally:
        self = super().__new__(cls, counts)
        self.__dict__["sector"] = sector
        return self

    def records(self) -> list[dict[str, Any]]:
        """List the counts as plain dicts.

        Returns
        -------
        list of dict
            One dict for each m, with the keys "shape", "m" and "count".

        Warns
        -----
        RuntimeWarning
            If pandas would hold these counts in 64 bits, and their sum would overflow. Use
            ``to_pandas`` then.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=2).sector("singlet").tally().records()
        [{'shape': (1, 1), 'm': 0, 'count': 0}, {'shape': (1, 1), 'm': 1, 'count': 1}]
        """
        return self._table().records()

    def to_pandas(self) -> Any:
        """Make a pandas table of the counts, in which sums are exact.

        It needs pandas. Prefer it to handing pandas the plain integers or a CSV file: pandas then
        picks 64 bits if each count fits, and a sum can overflow silently.

        Returns
        -------
        pandas.DataFrame
            One row for each m, with the columns "shape", "m" and "count". The counts are ``int64``,
            or Python integers if their sum needs more.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> table = eyt.Chain(n=2, N=2).sector("singlet").tally().to_pandas()
        >>> table["count"].tolist()
        [0, 1]
        """
        return self._table().to_pandas()

    def to_csv(self) -> str:
        """Write the counts as CSV text.

        Every digit is written, though a spreadsheet will round past 15. The rows of a shape are
        separated by spaces, so that a spreadsheet does not read 3,100 as one number.

        Returns
        -------
        str
            A heading, and a line of shape, m and count for each m.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> print(eyt.Chain(n=2, N=2).sector("singlet").tally().to_csv(), end="")
        shape,m,count
        1 1,0,0
        1 1,1,1
        """
        return self._table().to_csv()

    def to_json(self) -> str:
        """Write the chain and the counts as JSON text.

        Every digit is written, though JavaScript will round past 15.

        Returns
        -------
        str
            An object with the keys "n", "sigma", "N" and "sectors", and "site" if the site has
            several rows. Each sector has "shape", "multiplicity", "dimension" and "tally".

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> print(eyt.Chain(n=2, N=2).sector("singlet").tally().to_json(), end="")
        {"n": 2, "sigma": 1, "N": 2, "sectors": [
          {"shape": [1, 1], "multiplicity": 1, "dimension": 1, "tally": [0, 1]}
        ]}
        """
        return self._table().to_json()

    def _table(self) -> Tallies:
        return Tallies(self.sector.chain, (self,))

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        return _exact_array(list(self), sum(self), dtype)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A tally cannot be changed.")

    def __delattr__(self, name: str) -> None:
        raise AttributeError("A tally cannot be changed.")

    def __reduce__(self) -> tuple[type[Tally], tuple[tuple[int, ...], Sector]]:
        return Tally, (tuple(self), self.sector)

    def __str__(self) -> str:
        return f"({_joined(self)})"

    def __repr__(self) -> str:
        entry_width = max(self).bit_length() // 3 + 3  # at least its digits, a comma and a space
        if len(self) * entry_width <= _LONGEST_REPR:
            return f"Tally{self}"
        first = ", ".join(brief(count, 10**40).replace(",", "") for count in self[:3])
        return f"Tally({first}, …; N={len(self)})"


@dataclass(frozen=True, repr=False)
class Tallies(Sequence[Tally]):
    """The tallies of all the sectors of a chain.

    Get it from ``Chain.tallies``. It is a sequence with one ``Tally`` for each sector, in the order
    of ``Chain.shapes``. A notebook draws it as a heat map. ``numpy.array`` gives a row for each
    sector and a column for each m, as ``int64`` or, if the sum would overflow, as Python integers.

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

    def records(self) -> list[dict[str, Any]]:
        """List the counts as plain dicts.

        Returns
        -------
        list of dict
            One dict for each sector and m, with the keys "shape", "m" and "count".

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
        total = sum(map(sum, self))
        if total >= 2**63 and max(map(max, self)) < 2**64:
            advice = (
                "pandas would hold these counts in 64 bits and add them wrongly; use to_pandas()."
            )
            warnings.warn(advice, RuntimeWarning, stacklevel=2)
        return self._records()

    def to_pandas(self) -> Any:
        """Make a pandas table of the counts, in which sums are exact.

        It needs pandas. Prefer it to handing pandas the plain integers or a CSV file: pandas then
        picks 64 bits if each count fits, and a sum can overflow silently.

        Returns
        -------
        pandas.DataFrame
            One row for each sector and m, with the columns "shape", "m" and "count". The counts are
            ``int64``, or Python integers if their sum needs more.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> table = eyt.Chain(n=2, N=2).tallies().to_pandas()
        >>> table["count"].tolist()
        [1, 0, 0, 1]
        """
        frame = data_frame(self._records(), ["shape", "m"])
        from pandas import Series

        counts = self.__array__().ravel()
        return frame.assign(count=Series(counts, dtype=counts.dtype))

    def _records(self) -> list[dict[str, Any]]:
        return [
            {"shape": tuple(tally.sector.shape), "m": m, "count": count}
            for tally in self
            for m, count in enumerate(tally)
        ]

    def to_csv(self) -> str:
        """Write the counts as CSV text.

        Every digit is written, though a spreadsheet will round past 15. The rows of a shape are
        separated by spaces, so that a spreadsheet does not read 3,100 as one number.

        Returns
        -------
        str
            A heading, and a line of shape, m and count for each sector and m.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> print(eyt.Chain(n=2, N=2).tallies().to_csv(), end="")
        shape,m,count
        2,0,1
        2,1,0
        1 1,0,0
        1 1,1,1
        """
        text = io.StringIO()
        spell = cache(digits)  # a tally repeats a few counts, which may be very long
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(["shape", "m", "count"])
        with lists.text(self).running() as track:
            for tally in track(self):
                shape = " ".join(map(str, tally.sector.shape))
                writer.writerows((shape, m, spell(count)) for m, count in enumerate(tally))
        return text.getvalue()

    def to_json(self) -> str:
        """Write the chain and the counts as JSON text.

        Every digit is written, though JavaScript will round past 15.

        Returns
        -------
        str
            An object with the keys "n", "sigma", "N" and "sectors", and "site" if the site has
            several rows. Each sector has "shape", "multiplicity", "dimension" and "tally".

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> print(eyt.Chain(n=2, N=2).tallies().to_json(), end="")
        {"n": 2, "sigma": 1, "N": 2, "sectors": [
          {"shape": [2], "multiplicity": 1, "dimension": 3, "tally": [1, 0]},
          {"shape": [1, 1], "multiplicity": 1, "dimension": 1, "tally": [0, 1]}
        ]}
        """
        with lists.text(self).running() as track:
            # The json module refuses integers of more than 4300 digits.
            sectors = ",\n".join(
                f'  {{"shape": [{_joined(tally.sector.shape)}], '
                f'"multiplicity": {digits(sum(tally))}, '
                f'"dimension": {digits(tally.sector.dimension)}, "tally": [{_joined(tally)}]}}'
                for tally in track(self)
            )
        chain = json.dumps(chain_record(self.chain.n, self.chain._site, self.chain.N))
        return chain.removesuffix("}") + ', "sectors": [\n' + sectors + "\n]}\n"

    @overload
    def __getitem__(self, index: int) -> Tally: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Tally, ...]: ...
    def __getitem__(self, index: int | slice) -> Tally | tuple[Tally, ...]:
        return self._tallies[index]

    def __iter__(self) -> Iterator[Tally]:
        return iter(self._tallies)

    def __len__(self) -> int:
        return len(self._tallies)

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        return _exact_array([list(t) for t in self], sum(map(sum, self)), dtype)

    def __repr__(self) -> str:
        return f"Tallies({self.chain!r}, sectors={len(self)})"


def _exact_array(counts: list[Any], total: int, dtype: DTypeLike | None) -> NDArray[Any]:
    """An array in which the counts, and their sum, are exact. numpy itself would take floats."""
    import numpy as np

    return np.array(counts, dtype or (np.int64 if total < 2**63 else object))


def _joined(numbers: Iterable[int]) -> str:
    return ", ".join(map(cache(digits), numbers))
