"""Energies, one for each multiplet."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

from ..wording.names import chain_record, shape_text
from ..wording.numerals import energy_text
from ..wording.tables import text_table
from .shape import Shape

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from .chain import Chain


@dataclass(frozen=True, repr=False)
class Multiplet:
    """An eigenstate. Its m is None if H does not commute with the translation."""

    energy: float
    m: int | None
    shape: Shape
    _find_vector: Callable[[], NDArray[Any]] = field(compare=False)

    @cached_property
    def vector(self) -> NDArray[Any]:
        """An amplitude for each tableau of the sector, in their order. It is made on first use."""
        vector = self._find_vector()
        vector.flags.writeable = False
        return vector

    def __getstate__(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("energy", "m", "shape", "vector")}

    def __repr__(self) -> str:
        return f"Multiplet(energy={energy_text(self.energy, 6)}, m={self.m}, shape={self.shape})"


@dataclass(frozen=True, repr=False)
class Energies(Sequence[Multiplet]):
    """Multiplets by rising energy, then by m; from `Sector.energies` and `Chain.energies`.

    >>> from eyt_explorer import Chain
    >>> print(Chain(n=2, N=4).sector("singlet").energies())
    shape  m         energy
    (2,2)  0  -2.0000000000
    (2,2)  2   0.0000000000
    """

    chain: Chain
    J: tuple[float, ...] | None  # None for a model given as H
    _multiplets: tuple[Multiplet, ...]

    def records(self) -> list[dict[str, Any]]:
        """One dict of shape, m and energy for each multiplet."""
        return [{"shape": tuple(x.shape), "m": x.m, "energy": x.energy} for x in self]

    def to_csv(self) -> str:
        """The records as CSV. Spaces part a shape's rows, and an m of None is left empty."""
        lines = (
            f"{' '.join(map(str, x.shape))},{'' if x.m is None else x.m},{x.energy!r}\n"
            for x in self
        )
        return "shape,m,energy\n" + "".join(lines)

    def to_json(self) -> str:
        """The chain, the couplings and the records as JSON."""
        model = chain_record(self.chain.n, self.chain.site, self.chain.N) | {"J": self.J}
        return json.dumps(model | {"multiplets": self.records()}) + "\n"

    @overload
    def __getitem__(self, index: int) -> Multiplet: ...
    @overload
    def __getitem__(self, index: slice) -> Energies: ...
    def __getitem__(self, index: int | slice) -> Multiplet | Energies:
        if isinstance(index, slice):
            return Energies(self.chain, self.J, self._multiplets[index])
        return self._multiplets[index]

    def __iter__(self) -> Iterator[Multiplet]:
        return iter(self._multiplets)

    def __len__(self) -> int:
        return len(self._multiplets)

    def __str__(self) -> str:
        scale = max((abs(x.energy) for x in self), default=0)
        rows = [[shape_text(x.shape), str(x.m), energy_text(x.energy, 10, scale)] for x in self]
        return text_table([["shape", "m", "energy"], *rows])

    def __repr__(self) -> str:
        return f"Energies({self.chain!r}, J={self.J}, multiplets={len(self)})"
