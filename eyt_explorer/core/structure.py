"""The dynamical structure factor S(q, ω), as a list of lines."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import gcd
from typing import TYPE_CHECKING, Any, NamedTuple, overload

from ..limits import spectra
from ..limits.budget import TooLargeError
from ..maths.haldane_shastry import neutrons
from ..reading import models
from ..reading.needs import NEUTRONS
from ..wording.names import chain_record
from ..wording.numerals import energy_text
from ..wording.tables import text_table
from .frames import data_frame

if TYPE_CHECKING:
    from .chain import Chain


class Line(NamedTuple):
    """The weight with which a neutron hands over the momentum q = 2πm/N and the energy ω."""

    m: int
    omega: float
    weight: float


@dataclass(frozen=True, repr=False)
class StructureFactor(Sequence[Line]):
    """Lines by m, then by rising ω; from `Chain.structure_factor`.

    `lanczos_steps` is None if every line is exact.

    >>> from eyt_explorer import Chain
    >>> print(Chain(n=2, N=4).structure_factor())
    m         omega        weight
    1  2.0000000000  0.1666666667
    2  1.0000000000  0.6666666667
    3  2.0000000000  0.1666666667
    """

    chain: Chain
    J: tuple[float, ...]
    _lines: tuple[Line, ...]
    lanczos_steps: int | None = None
    _doubt: str = ""  # why the lowest singlet may not be the ground state

    def records(self) -> list[dict[str, Any]]:
        """One dict of m, omega and weight for each line."""
        return [line._asdict() for line in self]

    def to_pandas(self) -> Any:
        """The records as a DataFrame. It needs pandas."""
        return data_frame(self.records(), Line._fields)

    def to_csv(self) -> str:
        """The records as CSV."""
        return "m,omega,weight\n" + "".join(",".join(map(repr, line)) + "\n" for line in self)

    def to_json(self) -> str:
        """The chain, the couplings, any Lanczos steps and the records as JSON."""
        model = chain_record(self.chain.n, self.chain._site, self.chain.N) | {"J": self.J}
        return (
            json.dumps(model | {"lanczos_steps": self.lanczos_steps, "lines": self.records()})
            + "\n"
        )

    @overload
    def __getitem__(self, index: int) -> Line: ...
    @overload
    def __getitem__(self, index: slice) -> StructureFactor: ...
    def __getitem__(self, index: int | slice) -> Line | StructureFactor:
        return (
            replace(self, _lines=self._lines[index])
            if isinstance(index, slice)
            else self._lines[index]
        )

    def __iter__(self) -> Iterator[Line]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)

    def __str__(self) -> str:
        scale = max((line.omega for line in self), default=0)
        rows = [[str(x.m), energy_text(x.omega, 10, scale), f"{x.weight:.10f}"] for x in self]
        return "\n".join(filter(None, [text_table([Line._fields, *rows]), caveat(self)]))

    def __repr__(self) -> str:
        steps = f", lanczos_steps={self.lanczos_steps}" * bool(self.lanczos_steps)
        return f"StructureFactor({self.chain!r}, lines={len(self)}{steps})"


def caveat(found: StructureFactor) -> str:
    """What a reader must know before trusting the lines. It is empty for most results."""
    notes = [found._doubt] if found._doubt else []
    if found.lanczos_steps:
        notes.append(
            f"By {found.lanczos_steps} Lanczos steps: the strong low lines and the sums are exact, "
            "and each high line stands for many."
        )
    return " ".join(notes)


def _has_singlet_ground_state(chain: Chain, J: object, couplings: tuple[float, ...]) -> bool:
    """Whether it is known, without a calculation, that no level lies below the lowest singlet."""
    odd, even = couplings[::2], couplings[1::2]
    if chain.n == 2 and chain.N % 2 == 0 and min(odd) >= 0 and max(even, default=0) <= 0:
        return True  # the Lieb–Mattis theorem
    is_antiferromagnet = couplings[0] > 0 and not any(couplings[1:])
    # These two models are solved exactly: by the Bethe ansatz, and by spinons.
    return chain.sigma == 1 and (is_antiferromagnet or models.is_haldane_shastry(J))


def has_closed_form(chain: Chain, J: object) -> bool:
    """Whether the lines can be read off tableaux."""
    return (chain.n, chain.sigma) == (2, 1) and models.is_haldane_shastry(J)


def structure_factor(chain: Chain, J: models.Couplings) -> StructureFactor:
    """From the closed form where there is one, and otherwise from the states."""
    NEUTRONS.require(chain._site)
    couplings = models.read_couplings(J, chain.N)
    try:
        singlets = chain.sector("singlet")
    except TooLargeError:
        raise
    except ValueError:
        step = chain.n // gcd(chain.n, chain.sigma)
        advice = f"an N that is a multiple of {step}" if chain.N % step else "a longer ring"
        raise ValueError(
            "The structure factor starts from the lowest singlet, and this ring has no singlet. "
            f"Choose {advice}."
        ) from None
    if has_closed_form(chain, J):
        with spectra.two_spinon_lines(chain.N).running() as track:
            lines = track(neutrons.lines(chain.N), chain.N**2 // 8)
            return StructureFactor(chain, couplings, tuple(map(Line._make, lines)))
    from .scattering import scattered

    return scattered(singlets, couplings, _has_singlet_ground_state(chain, J, couplings))
