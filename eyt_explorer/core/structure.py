"""The dynamical structure factor S(q, ω), which neutron scattering measures, as a list of lines.

The Haldane–Shastry ring of spins ½ has a closed form. Any other goes to `scattering.py`.
"""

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
    """One line of a structure factor: a momentum and an energy that a neutron can hand over.

    Attributes
    ----------
    m : int
        The momentum transfer is q = 2πm/N.
    omega : float
        The energy transfer ω.
    weight : float
        The squared matrix element. The line's intensity is in proportion to it.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> lines = eyt.Chain(n=2, N=4).structure_factor()
    >>> m, omega, weight = lines[1]
    >>> m, omega, round(weight, 4)
    (2, 1.0, 0.6667)
    """

    m: int
    omega: float
    weight: float


@dataclass(frozen=True, repr=False)
class StructureFactor(Sequence[Line]):
    """A sequence of lines, by m and then by rising ω.

    `Chain.structure_factor` returns it. It prints as a table, and `draw` plots it. Lines of equal
    m and ω are merged, and weights under 10⁻¹⁴ are left out.

    Attributes
    ----------
    chain : Chain
        The chain that scatters.
    J : tuple of float
        The coupling at each distance round the ring.
    lanczos_steps : int or None
        It is None if every line is exact. Otherwise the Lanczos method took so many steps at each
        q. The strong low lines and the sums are then exact, but each high line merges many states.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> print(eyt.Chain(n=2, N=4).structure_factor())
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
        """List the lines as plain dictionaries.

        Returns
        -------
        list of dict
            The keys are ``m``, ``omega`` and ``weight``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> lines = eyt.Chain(n=2, N=4).structure_factor()
        >>> [record["omega"] for record in lines.records()]
        [2.0, 1.0, 2.0]
        """
        return [line._asdict() for line in self]

    def to_pandas(self) -> Any:
        """Make a table for pandas, which must be installed.

        Returns
        -------
        pandas.DataFrame
            A row for each line, with the columns ``m``, ``omega`` and ``weight``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> lines = eyt.Chain(n=2, N=4).structure_factor()
        >>> lines.to_pandas()["m"].tolist()
        [1, 2, 3]
        """
        return data_frame(self.records(), Line._fields)

    def to_csv(self) -> str:
        """Write the lines as CSV.

        Returns
        -------
        str
            A header, and then m, ω and the weight of each line, with all their digits.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> lines = eyt.Chain(n=2, N=4).structure_factor()
        >>> lines.to_csv().splitlines()[0]
        'm,omega,weight'
        """
        rows = [f"{line.m!r},{line.omega!r},{line.weight!r}\n" for line in self]
        return "m,omega,weight\n" + "".join(rows)

    def to_json(self) -> str:
        """Write the model and its lines as JSON.

        Returns
        -------
        str
            An object with the chain, the couplings ``J``, ``lanczos_steps``, and the `records` as
            ``lines``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> import json
        >>> lines = eyt.Chain(n=2, N=4).structure_factor()
        >>> len(json.loads(lines.to_json())["lines"])
        3
        """
        model = chain_record(self.chain.n, self.chain._site, self.chain.N) | {"J": self.J}
        result = {"lanczos_steps": self.lanczos_steps, "lines": self.records()}
        return json.dumps(model | result) + "\n"

    @overload
    def __getitem__(self, index: int) -> Line: ...
    @overload
    def __getitem__(self, index: slice) -> StructureFactor: ...
    def __getitem__(self, index: int | slice) -> Line | StructureFactor:
        if isinstance(index, slice):
            return replace(self, _lines=self._lines[index])
        return self._lines[index]

    def __iter__(self) -> Iterator[Line]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)

    def __str__(self) -> str:
        scale = max((line.omega for line in self), default=0)
        rows = [[str(x.m), energy_text(x.omega, 10, scale), f"{x.weight:.10f}"] for x in self]
        table, note = text_table([Line._fields, *rows]), caveat(self)
        return f"{table}\n{note}" if note else table

    def __repr__(self) -> str:
        steps = f", lanczos_steps={self.lanczos_steps}" if self.lanczos_steps else ""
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
    odd, even = couplings[::2], couplings[1::2]  # by their distance
    if chain.n == 2 and chain.N % 2 == 0 and min(odd) >= 0 and max(even, default=0) <= 0:
        return True  # the Lieb–Mattis theorem
    is_antiferromagnet = couplings[0] > 0 and not any(couplings[1:])
    # These two models are solved exactly: by the Bethe ansatz, and by spinons.
    return chain.sigma == 1 and (is_antiferromagnet or models.is_haldane_shastry(J))


def has_closed_form(chain: Chain, J: object) -> bool:
    """Whether the lines can be read off tableaux."""
    return (chain.n, chain.sigma) == (2, 1) and models.is_haldane_shastry(J)


def structure_factor(chain: Chain, J: models.Couplings) -> StructureFactor:
    """Read J, and take the closed form where there is one. Otherwise diagonalise."""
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
