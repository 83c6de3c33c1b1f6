"""The results of a diagonalisation: a `Multiplet` is one eigenstate, and `Energies` lists them.

The solver that makes them is in `solving.py`.
"""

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
    from .tableau import Tableau


@dataclass(frozen=True, repr=False)
class Multiplet:
    """An eigenstate of a Hamiltonian, which stands for a whole SU(n) multiplet.

    It is an item of `Energies`.

    Attributes
    ----------
    energy : float
        Its energy.
    m : int or None
        Its momentum is 2πm/N. It is None if H does not commute with the translation.
    shape : Shape
        The Young diagram of its irrep.
    tableau : Tableau or None
        The tableau that names it, if it comes from ``bethe_state`` or ``bethe_states``.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> levels = eyt.Chain(n=2, N=4).sector("singlet").energies()
    >>> x = levels[0]
    >>> x
    Multiplet(energy=-2.000000, m=0, shape=(2, 2))
    >>> x.parity, x.vector.round(3).tolist()
    (1, [-0.5, 0.866])
    """

    energy: float
    m: int | None
    shape: Shape
    # A Bethe state may lack these two functions, and then finds both from its tableau.
    _find_vector: Callable[[], NDArray[Any]] | None = field(default=None, compare=False)
    _find_parity: Callable[[], int | None] | None = field(default=None, compare=False)
    _chain: Chain | None = field(default=None, compare=False)  # not stored by releases 0.2 and 0.3
    tableau: Tableau | None = None

    @cached_property
    def vector(self) -> NDArray[Any]:
        """The unit eigenvector, with an amplitude for each tableau of ``sector.tableaux()``.

        It is made on first use. The first of its largest amplitudes is real and positive.
        """
        if self._find_vector is None:
            from .bethe import vector_of

            vector = vector_of(self)
        else:
            vector = self._find_vector()
        vector.flags.writeable = False
        return vector

    @cached_property
    def parity(self) -> int | None:
        """+1 or −1 under the reflection; None unless m is 0 or N/2 and H has that symmetry."""
        if self.tableau is not None:
            from .bethe import parity_of

            return parity_of(self)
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
        """Write the multiplet's state of highest weight as a sum of kets.

        Returns
        -------
        State
            The amplitude of each product state.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=2).energies()[0].state()
        1/√2 |↑↓⟩ − 1/√2 |↓↑⟩
        """
        return self.sector.state(self.vector)

    def __getstate__(self) -> dict[str, Any]:
        names = ["energy", "m", "shape", "_chain", "tableau"]
        if self._find_vector is not None or "vector" in vars(self):
            names.append("vector")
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
    """A sequence of multiplets, by rising energy and then by m.

    The methods ``energies`` and ``bethe_states`` of a sector or a chain return it. It prints as a
    table, and `draw` plots its energies against m. A slice is again an `Energies`. The tables of
    Bethe states have a fourth column, ``tableau``, with each tableau as text.

    Attributes
    ----------
    chain : Chain
        The chain that was solved.
    J : tuple of float, str or None
        The coupling at each distance round the ring. It is ``"integrable"`` for that model with
        σ > 1, and None for a model given as ``H``.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> print(eyt.Chain(n=2, N=4).sector("singlet").energies())
    shape  m         energy
    (2,2)  0  -2.0000000000
    (2,2)  2   0.0000000000
    """

    chain: Chain
    J: tuple[float, ...] | str | None
    _multiplets: tuple[Multiplet, ...]

    def records(self) -> list[dict[str, Any]]:
        """List the multiplets as plain dictionaries.

        Returns
        -------
        list of dict
            The keys are ``shape``, ``m`` and ``energy``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> levels = eyt.Chain(n=2, N=4).sector("singlet").energies()
        >>> levels.records()[0]
        {'shape': (2, 2), 'm': 0, 'energy': -2.0}
        """
        records = []
        for x in self:
            record: dict[str, Any] = {"shape": tuple(x.shape), "m": x.m, "energy": x.energy}
            if x.tableau is not None:
                record["tableau"] = str(x.tableau)
            records.append(record)
        return records

    def _columns(self) -> list[str]:
        if self._multiplets and self._multiplets[0].tableau is not None:
            return ["shape", "m", "energy", "tableau"]
        return ["shape", "m", "energy"]

    def to_pandas(self) -> Any:
        """Make a table for pandas, which must be installed.

        Returns
        -------
        pandas.DataFrame
            A row for each multiplet, with the columns ``shape``, ``m`` and ``energy``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> levels = eyt.Chain(n=2, N=4).sector("singlet").energies()
        >>> levels.to_pandas()["energy"].tolist()
        [-2.0, 0.0]
        """
        return data_frame(self.records(), self._columns())

    def to_csv(self) -> str:
        """Write the multiplets as CSV.

        Returns
        -------
        str
            A header, and a line for each multiplet. Spaces separate the rows of a shape, and an m
            of None is left empty.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> levels = eyt.Chain(n=2, N=4).sector("singlet").energies()
        >>> print(levels.to_csv(), end="")
        shape,m,energy
        2 2,0,-2.0
        2 2,2,0.0
        """
        lines = [",".join(self._columns()) + "\n"]
        for x in self:
            shape = " ".join(map(str, x.shape))
            m = "" if x.m is None else x.m
            tableau = "" if x.tableau is None else f",{x.tableau}"
            lines.append(f"{shape},{m},{x.energy!r}{tableau}\n")
        return "".join(lines)

    def to_json(self) -> str:
        """Write the model and its multiplets as JSON.

        Returns
        -------
        str
            An object with the chain, the couplings ``J``, and the `records` as ``multiplets``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> import json
        >>> levels = eyt.Chain(n=2, N=4).sector("singlet").energies()
        >>> json.loads(levels.to_json())["multiplets"][0]
        {'shape': [2, 2], 'm': 0, 'energy': -2.0}
        """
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
        rows = [self._columns()]
        for x in self:
            rows.append([shape_text(x.shape), str(x.m), energy_text(x.energy, 10, scale)])
            if x.tableau is not None:
                rows[-1].append(str(x.tableau))
        return text_table(rows)

    def __repr__(self) -> str:
        return f"Energies({self.chain!r}, J={self.J}, multiplets={len(self)})"
