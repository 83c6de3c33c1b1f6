"""Tallies: how many multiplets a sector has at each momentum."""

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
    """A plain tuple of counts at each m. The type tells `draw` that it is no list of rows."""

    __slots__ = ()


class Tally(tuple[int, ...]):
    """A tuple of N exact counts, indexed by m, that knows its sector.

    >>> from eyt_explorer import Chain
    >>> tally = Chain(n=2, sigma=2, N=4).sector(spin=2).tally()
    >>> tally, tally[2], sum(tally)
    (Tally(2, 1, 2, 1), 2, 6)
    """

    sector: Sector

    def __new__(cls, counts: Iterable[int], sector: Sector) -> Tally:
        self = super().__new__(cls, counts)
        self.__dict__["sector"] = sector
        return self

    def records(self) -> list[dict[str, Any]]:
        """One dict of shape, m and count for each m."""
        return self._table().records()

    def to_pandas(self) -> Any:
        """The records as a DataFrame whose sums are exact. It needs pandas."""
        return self._table().to_pandas()

    def to_csv(self) -> str:
        """The records as CSV, with every digit."""
        return self._table().to_csv()

    def to_json(self) -> str:
        """The chain and the sector's tally as JSON, with every digit."""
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
    """The tallies of a chain's sectors, in the order of its shapes; from `Chain.tallies`.

    >>> from eyt_explorer import Chain
    >>> print(Chain(n=2, sigma=1, N=2).tallies().to_csv(), end="")
    shape,m,count
    2,0,1
    2,1,0
    1 1,0,0
    1 1,1,1
    """

    chain: Chain
    _tallies: tuple[Tally, ...]

    def records(self) -> list[dict[str, Any]]:
        """One dict of shape, m and count for each sector and m."""
        total = sum(map(sum, self))
        if total >= 2**63 and max(map(max, self)) < 2**64:
            advice = (
                "pandas would hold these counts in 64 bits and add them wrongly; use to_pandas()."
            )
            warnings.warn(advice, RuntimeWarning, stacklevel=2)
        return self._records()

    def to_pandas(self) -> Any:
        """The records as a DataFrame whose sums are exact. It needs pandas."""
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
        """The records as CSV. Spaces part a shape's rows, lest 3,100 be read as a number."""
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
        """The chain and its tallies as JSON, with every digit."""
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
