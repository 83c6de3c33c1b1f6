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
from .frames import data_frame
from .shape import Shape

if TYPE_CHECKING:
    from fractions import Fraction

    from numpy.typing import NDArray

    from .chain import Chain
    from .sector import Sector
    from .state import State


@dataclass(frozen=True, repr=False)
class Multiplet:
    """An eigenstate. Its m is None if H does not commute with the translation."""

    energy: float
    m: int | None
    shape: Shape
    _find_vector: Callable[[], NDArray[Any]] = field(compare=False)
    # A multiplet that release 0.2 or 0.3 stored has neither of these.
    _find_parity: Callable[[], int | None] | None = field(default=None, compare=False)
    _chain: Chain | None = field(default=None, compare=False)

    @cached_property
    def vector(self) -> NDArray[Any]:
        """An amplitude for each tableau of the sector, in their order. It is made on first use."""
        vector = self._find_vector()
        vector.flags.writeable = False
        return vector

    @cached_property
    def parity(self) -> int | None:
        """+1 or −1 under the reflection; None unless m is 0 or N/2 and H has that symmetry."""
        if self._find_parity is None:
            raise _not_stored("parity")
        return self._find_parity()

    @property
    def sector(self) -> Sector:
        """The sector that the multiplet belongs to."""
        if self._chain is None:
            raise _not_stored("chain")
        return self._chain.sector(self.shape)

    @property
    def spin(self) -> Fraction | None:
        """The total spin for SU(2), and None for any other n."""
        return self.sector.spin

    def state(self) -> State:
        """The multiplet's state of highest weight, as a sum of kets.

        >>> from eyt_explorer import Chain
        >>> Chain(n=2, N=2).energies()[0].state()
        1/√2 |↑↓⟩ − 1/√2 |↓↑⟩
        """
        return self.sector.state(self.vector)

    def __getstate__(self) -> dict[str, Any]:
        names = ["energy", "m", "shape", "vector", "_chain"]
        if self._find_parity is not None or "parity" in vars(self):
            names.append("parity")
        return {name: getattr(self, name) for name in names}

    def __repr__(self) -> str:
        return f"Multiplet(energy={energy_text(self.energy, 6)}, m={self.m}, shape={self.shape})"


def _not_stored(what: str) -> ValueError:
    return ValueError(
        f"This multiplet was stored by a release that did not keep its {what}. "
        "Compute the energies again."
    )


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

    def to_pandas(self) -> Any:
        """The records as a DataFrame. It needs pandas."""
        return data_frame(self.records(), ["shape", "m", "energy"])

    def to_csv(self) -> str:
        """The records as CSV. Spaces part a shape's rows, and an m of None is left empty."""
        lines = (
            f"{' '.join(map(str, x.shape))},{'' if x.m is None else x.m},{x.energy!r}\n"
            for x in self
        )
        return "shape,m,energy\n" + "".join(lines)

    def to_json(self) -> str:
        """The chain, the couplings and the records as JSON."""
        model = chain_record(self.chain.n, self.chain._site, self.chain.N) | {"J": self.J}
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
        values = [x.energy for x in self] or [0]
        spread, scale = max(values) - min(values), max(map(abs, values))
        if 0 < spread < 1e9 <= scale:  # an exponent would hide the differences
            scale = 1
        rows = [[shape_text(x.shape), str(x.m), energy_text(x.energy, 10, scale)] for x in self]
        return text_table([["shape", "m", "energy"], *rows])

    def __repr__(self) -> str:
        return f"Energies({self.chain!r}, J={self.J}, multiplets={len(self)})"
