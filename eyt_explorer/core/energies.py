"""The results of a diagonalisation: a `Multiplet` is one eigenstate, and `Energies` lists them.

The solver that makes them is in `solvers/solving.py`.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..limits import states as state_costs
from ..maths.irreps import is_singlet
from ..maths.partitions import Vector
from ..reading.models import read_cut
from ..reading.needs import ENTANGLEMENT
from ..wording.cells import cell_argument, cell_record
from ..wording.names import shape_text
from ..wording.numerals import energy_text
from .shape import Shape
from .table import Columns, SequenceTable, json_object, with_cell

if TYPE_CHECKING:
    from fractions import Fraction

    from numpy.typing import NDArray

    from ..maths.states.schmidt import Part
    from ..reading.models import Couplings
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
    cell : int
        The number of sites in a cell, as given to ``energies``. If it is not 1, m belongs to the
        translation by one cell, and the number of cells takes the place of N in the momentum.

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
    # What finds this state again, so that a pickle need not hold its vector: the arguments J and
    # parity of `sector.energies(m=m)`, and its index in the result. Pickles hold it as it is.
    _source: tuple[Couplings, int | None, int] | None = field(default=None, compare=False)
    cell: int = 1

    @cached_property
    def vector(self) -> NDArray[Any]:
        """The unit eigenvector, with an amplitude for each tableau of ``sector.tableaux()``.

        It is made on first use. The first of its largest amplitudes is real and positive.
        """
        if self._find_vector is not None:
            vector = self._find_vector()
        elif self._source is not None:
            vector = self._solved_again().vector
        else:
            from .bethe import vector_of

            vector = vector_of(self)
        vector.flags.writeable = False
        return vector

    @cached_property
    def parity(self) -> int | None:
        """+1 or −1 under the reflection; None unless m is 0 or N/2 and H has that symmetry."""
        if self.tableau is not None:
            from .bethe import parity_of

            return parity_of(self)
        if self._find_parity is not None:
            return self._find_parity()
        if self._source is None:
            raise _not_stored("parity")
        cells = self.sector.chain.N // self.cell
        has_parity = self.m is not None and 2 * self.m % cells == 0
        return self._solved_again().parity if has_parity else None

    @cached_property
    def roots(self) -> tuple[NDArray[Any], ...] | None:
        """The Bethe roots of a state with σ = 1; None unless it is a Bethe state.

        There is an array for each sea. Sea a has one root for each box below row a of the tableau.
        They come by rising real part, and then by rising imaginary part. A root x of the first sea
        adds −2/(1 + 4x²) to the energy, and the singular pair ±i/2 adds −1.

        Raises
        ------
        ValueError
            If σ > 1, or if the roots cannot be found. Most complex ones are found up to 16 sites.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> (sea,) = eyt.Tableau("13/24").bethe_state(n=2).roots
        >>> sea.round(4).tolist()
        [-0.2887, 0.2887]
        """
        if self.tableau is None:
            return None
        from .bethe import roots_of

        return roots_of(self)

    def _solved_again(self) -> Multiplet:
        """The same state from a new calculation, for a multiplet that comes from a pickle."""
        from .diagonalising import shared_block

        assert self._source is not None
        J, parity, index = self._source
        block = shared_block(self.sector, J, self.m, parity, self.cell)
        vars(self)["_block"] = block  # this keeps it at hand for the block's other multiplets
        return block[index]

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

    def entropy(self, k: int) -> float:
        """Compute the entanglement entropy of the sites 1 to k with the others.

        It is von Neumann's −Σ p ln p, over the eigenvalues p of `entanglement_spectrum`.

        A singlet is cut in the basis of tableaux, for any n and any site, so it needs only its
        `vector`. Any other multiplet stands for its state of highest weight, which for spins has
        Sz = S. That reaches as far as `state` does, and needs a site of one row.

        A degenerate level has no single answer. The result is that of this multiplet, and another
        combination of the level's multiplets has another entropy.

        Parameters
        ----------
        k : int
            The number of sites before the cut, from 0 to N. At both ends the entropy is 0.

        Returns
        -------
        float
            The entropy, in natural logarithms.

        Raises
        ------
        ValueError
            If the cut is outside the ring, or if the site has several rows and this is no singlet.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> ground = eyt.Chain(n=2, N=12).energies(lowest=1)[0]
        >>> [round(ground.entropy(k), 4) for k in (1, 2, 6)]
        [0.6931, 0.9425, 1.1842]
        """
        from ..solvers import entanglement

        return entanglement.entropy(self._schmidt_weights(k))

    def entanglement_spectrum(self, k: int) -> NDArray[Any]:
        """Compute the eigenvalues of the reduced density matrix of the sites 1 to k.

        As in `entropy`, a multiplet that is no singlet stands for its state of highest weight, and
        reaches as far as `state` does. A degenerate level has no single answer.

        Parameters
        ----------
        k : int
            The number of sites before the cut, from 0 to N.

        Returns
        -------
        numpy.ndarray
            The eigenvalues, largest first. They add up to 1, and those that are zero up to rounding
            are left out. In a singlet they form multiplets, and each is repeated as often as its
            multiplet has states.

        Raises
        ------
        ValueError
            If the cut is outside the ring, or if the site has several rows and this is no singlet.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> ground = eyt.Chain(n=2, N=4).energies(lowest=1)[0]
        >>> ground.entanglement_spectrum(2).round(4).tolist()
        [0.75, 0.0833, 0.0833, 0.0833]
        """
        from ..solvers import entanglement

        return entanglement.spectrum(self._schmidt_weights(k))

    def _schmidt_weights(self, k: int) -> list[Part]:
        from ..solvers import entanglement

        chain = self.sector.chain
        k = read_cut(k, chain.N)
        if is_singlet(self.shape, chain.n):
            return entanglement.of_singlet(self.vector, self.shape, chain._site, k)
        ENTANGLEMENT.require(chain._site)
        return entanglement.of_kets(self.state(), k)

    def __getstate__(self) -> dict[str, Any]:
        names = ["energy", "m", "shape", "_chain", "tableau", "_source"]
        names += [name for name in ("vector", "parity") if name in vars(self)]
        if self.cell != 1:
            names.append("cell")
        if self._source is None and self._find_vector is not None:
            names.append("vector")
        if self._source is None and self._find_parity is not None:
            names.append("parity")
        return {name: getattr(self, name) for name in names}

    def __repr__(self) -> str:
        energy, cell = energy_text(self.energy, 6), cell_argument(self.cell)
        return f"Multiplet(energy={energy}, m={self.m}, shape={self.shape}{cell})"


def _not_stored(what: str) -> ValueError:
    return ValueError(
        f"This multiplet was stored by a release that did not keep its {what}. "
        "Compute the energies again."
    )


@dataclass(frozen=True, repr=False)
class Energies(SequenceTable[Multiplet, "Energies"]):
    """A sequence of multiplets, by rising energy and then by m.

    The methods ``energies`` and ``bethe_states`` of a sector or a chain return it. It prints as a
    table, and `draw` plots its energies against m. A slice is again an `Energies`. Its columns
    are ``shape``, ``m`` and ``energy``. Bethe states have a fourth, ``tableau``, which is text.

    Attributes
    ----------
    chain : Chain
        The chain that was solved.
    J : tuple of float, str or None
        The coupling at each distance round the ring. It is ``"integrable"`` for that model with
        σ > 1, and None for a model given as ``H``.
    cell : int
        The number of sites in a cell. If it is not 1, m belongs to the translation by one cell, and
        the table has the further column ``cell``.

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
    cell: int = 1

    @property
    def _items(self) -> tuple[Multiplet, ...]:
        return self._multiplets

    def _sliced(self, items: tuple[Multiplet, ...]) -> Energies:
        return replace(self, _multiplets=items)

    def _columns(self) -> Columns:
        columns: Columns = {
            "shape": [tuple(x.shape) for x in self],
            "m": [x.m for x in self],
            "energy": [x.energy for x in self],
        }
        if self and self[0].tableau is not None:
            columns["tableau"] = [str(x.tableau) for x in self]
        return with_cell(columns, self.cell)

    def _json(self) -> str:
        fields = {**cell_record(self.cell), "J": self.J, "multiplets": self.records()}
        return json_object(self.chain, fields)

    def _printed_rows(self) -> list[list[str]]:
        columns = self._columns()
        values = columns["energy"] or [0]
        spread, scale = max(values) - min(values), max(map(abs, values))
        if 0 < spread < 1e9 <= scale:  # an exponent would hide the differences
            scale = 1
        rows = [list(columns)]
        for shape, m, energy, *rest in zip(*columns.values(), strict=True):
            rows.append(
                [shape_text(shape), str(m), energy_text(energy, 10, scale), *map(str, rest)]
            )
        return rows

    def __getstate__(self) -> dict[str, Any]:
        if self.J is None:  # a user's H may be impossible to store, so its vectors are stored
            shapes: Counter[Vector] = Counter(x.shape for x in self if "vector" not in vars(x))
            state_costs.storing(shapes, self.chain._site).require()
        return {name: value for name, value in vars(self).items() if name != "cell" or value != 1}

    def __repr__(self) -> str:
        cell = cell_argument(self.cell)
        return f"Energies({self.chain!r}, J={self.J}{cell}, multiplets={len(self)})"
