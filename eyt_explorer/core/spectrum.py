"""The exact spectrum of the Haldane–Shastry chain, for sites in the fundamental irrep (σ = 1).

A tableau's energy and momentum depend only on its motif, which is the set of k for which the box
k + 1 lies in a lower row than the box k. So the levels are found by listing motifs, without any
diagonalisation. Degenerate motifs are grouped by exact integers, never by comparing floats.

The formulas are in ``maths/haldane_shastry``.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache
from math import pi
from typing import TYPE_CHECKING, Any, NamedTuple

from ..limits import lists, spectra
from ..maths import irreps
from ..maths.haldane_shastry import dispersion, motifs
from ..maths.haldane_shastry.motifs import Motif
from ..maths.partitions import Vector
from ..wording.numerals import digits, energy_text
from .integers import exact_array
from .shape import Shape
from .table import Columns, SequenceTable, json_object
from .tableau import Tableau, from_path

if TYPE_CHECKING:
    from .chain import Chain


class Eigenvalue(NamedTuple):
    """A level of the Haldane–Shastry chain, found by ``Chain.diagonalise``. It is a named tuple.

    Attributes
    ----------
    m : int
        The momentum number. The momentum is 2πm/N.
    energy : float
        The energy.
    states : int
        The number of states with this energy and m.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> m, energy, states = eyt.Chain(n=2, N=4).diagonalise()[0]
    >>> m, round(energy, 6), states
    (0, -2.158976, 1)
    """

    m: int
    energy: float
    states: int


@dataclass(frozen=True, repr=False)
class Level:
    """The states of the Haldane–Shastry chain that share an energy and a momentum.

    It is an item of ``Chain.spectrum()``. A level may hold multiplets of several shapes.

    Attributes
    ----------
    chain : Chain
        The chain that it belongs to.
    m : int
        The momentum number. The momentum is 2πm/N.
    energy : float
        The energy.
    states : int
        The number of states. Each multiplet counts with its dimension.
    spinon_counts : tuple of int
        The numbers of spinons that occur in the level, in ascending order. There are several only
        if the degeneracy is accidental.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> level = eyt.Chain(n=2, N=4).spectrum()[1]
    >>> level
    Level(m=2, energy=-0.925275, states=4, spinons=2)
    >>> level.multiplets
    {(3, 1): 1, (2, 2): 1}
    """

    chain: Chain
    m: int
    energy: float
    states: int
    spinon_counts: tuple[int, ...]
    _motifs: tuple[tuple[Any, ...], ...] = field(compare=False)

    @property
    def spinons(self) -> int:
        """The number of spinons; the smallest, if the level has several."""
        return self.spinon_counts[0]

    @property
    def multiplets(self) -> dict[Shape, int]:
        """A dict from each shape in the level, in descending order, to its number of multiplets.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).spectrum()[0].multiplets
        {(2, 2): 1}
        """
        counts: Counter[Vector] = Counter()
        for motif in map(Motif._make, self._motifs):
            counts.update(motifs.shapes(motif.fillings, self.chain.N))
        return {Shape(shape): counts[shape] for shape in sorted(counts, reverse=True)}

    def tableaux(self) -> tuple[Tableau, ...]:
        """List the tableaux of the level's multiplets.

        Returns
        -------
        tuple of Tableau
            One for each multiplet, by descending shape.

        Raises
        ------
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).spectrum()[0].tableaux()
        (Tableau('13/24'),)
        """
        count = sum(self.multiplets.values())
        N = self.chain.N
        cost = lists.built(count, N, N, "level.multiplets counts them by shape.")
        with cost.running() as track:
            found = track(tableaux_of(self), count)
            return tuple(sorted(found, key=lambda tableau: tableau.shape, reverse=True))

    def __getstate__(self) -> dict[str, Any]:
        # Motifs are stored as plain tuples, so that a pickle does not name their inner class.
        return vars(self) | {"_motifs": tuple(map(tuple, self._motifs))}

    def __repr__(self) -> str:
        return (
            f"Level(m={self.m}, energy={self.energy:.6f}, states={self.states}, "
            f"spinons={'|'.join(map(str, self.spinon_counts))})"
        )


@dataclass(frozen=True, repr=False)
class Spectrum(SequenceTable[Level, tuple[Level, ...]]):
    """The exact levels of the Haldane–Shastry chain.

    Get it from ``Chain.spectrum``. It is a sequence of ``Level``, by rising energy and then by m. A
    notebook draws it as energy against momentum.

    It prints as a table, with a row for each set of spinon numbers a_i. So a level that several
    sets share has several rows. The columns are ``spinon_numbers``, ``m``, ``energy`` and
    ``states``, which is the number of states with those a_i.

    Attributes
    ----------
    chain : Chain
        The chain that it belongs to.
    max_spinons : int or None
        If it is not ``None``, the levels hold only the multiplets with at most so many spinons.

    See Also
    --------
    Energies : The result of diagonalising a model of your choice.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> spectrum = eyt.Chain(n=2, N=4).spectrum()
    >>> spectrum[0]
    Level(m=0, energy=-2.158976, states=1, spinons=0)
    >>> sum(level.states for level in spectrum)
    16
    >>> print(eyt.Chain(n=2, N=4).spectrum(max_spinons=2))
    a_i   m              E  states
    none  0  -2.1589759627       1
    1, 4  2  -0.9252754126       4
    1, 2  1  -0.3084251375       3
    3, 4  3  -0.3084251375       3
    """

    chain: Chain
    max_spinons: int | None
    _levels: tuple[Level, ...] = field(compare=False)

    @property
    def _items(self) -> tuple[Level, ...]:
        return self._levels

    def _sliced(self, items: tuple[Level, ...]) -> tuple[Level, ...]:
        return items

    def _columns(self) -> Columns:
        n, N = self.chain.n, self.chain.N
        rows = [(level, motif) for level in self for motif in _motifs_of(level)]
        count_states = _state_counter(n, N)
        dots = sum(motif.dots for _, motif in rows)
        with lists.spinon_table(len(rows), N, dots).running() as track:
            numbers = [motifs.spinon_numbers(motif.bits, n, N) for _, motif in track(rows)]
        return {
            "spinon_numbers": numbers,
            "m": [level.m for level, _ in rows],
            "energy": [level.energy for level, _ in rows],
            "states": [count_states(motif.fillings) for _, motif in rows],
        }

    def _arrays(self, columns: Columns) -> dict[str, Any]:
        return {"states": exact_array(columns["states"], sum(columns["states"]))}

    def _json(self) -> str:
        return json_object(self.chain, {"max_spinons": self.max_spinons, "rows": self.records()})

    def _printed_rows(self) -> list[list[str]]:
        rows = [["a_i", "m", "E", "states"]]
        for numbers, m, energy, states in zip(*self._columns().values(), strict=True):
            listed = ", ".join(map(str, numbers)) or "none"
            rows.append([listed, str(m), energy_text(energy, 10, scale=1), digits(states)])
        return rows

    def __repr__(self) -> str:
        limit = "" if self.max_spinons is None else f", max_spinons={self.max_spinons}"
        return f"Spectrum({self.chain!r}{limit}, levels={len(self)})"


def _motifs_of(level: Level) -> list[Motif]:
    """The motifs of a level, fewest spinons first."""
    return sorted(map(Motif._make, level._motifs), key=lambda motif: (motif.dots, motif.bits))


def _state_counter(n: int, N: int) -> Callable[[motifs.Fillings], int]:
    """A function that counts the states of a motif from its fillings, and remembers its answers."""

    @cache
    def dimension(shape: Vector) -> int:
        return irreps.dimension(shape, n)

    @cache
    def count_states(fillings: motifs.Fillings) -> int:
        multiplets = motifs.shapes(fillings, N)
        return sum(dimension(shape) * copies for shape, copies in multiplets.items())

    return count_states


def tableaux_of(level: Level) -> Iterator[Tableau]:
    """The tableaux of a level, lazily, fewest spinons first."""
    for motif in _motifs_of(level):
        for strips in motifs.tableaux_with(motif.bits, level.chain.max_rows, level.chain.N):
            yield from_path([(strip,) for strip in strips])


def max_dots(chain: Chain, max_spinons: int | None) -> int:
    """The most dots that a level can have."""
    most = (chain.n - 1) * chain.N
    return most if max_spinons is None else min(most, max_spinons)


def spectrum(chain: Chain, max_spinons: int | None) -> Spectrum:
    """The levels of a σ = 1 chain, from its motifs."""
    n, N = chain.n, chain.N
    most_dots = max_dots(chain, max_spinons)
    count_states = _state_counter(n, N)

    @cache
    def energy(binding: int) -> float:
        return pi**2 * float(dispersion.energy_of_links(binding, n, N))

    with spectra.levels(chain, most_dots).running() as track:
        # The energy falls as the integer `binding` grows, so these keys sort by energy, then by m.
        groups: dict[tuple[int, int], list[Motif]] = defaultdict(list)
        for motif in track(motifs.motifs(n, N, most_dots), spectra.count_motifs(n, N, most_dots)):
            m = -motif.major % N
            groups[-motif.binding, m].append(motif)
        levels = []
        for key, group in track(sorted(groups.items())):
            m = key[1]
            states = sum(count_states(motif.fillings) for motif in group)
            spinon_counts = tuple(sorted({motif.dots for motif in group}))
            level = Level(chain, m, energy(group[0].binding), states, spinon_counts, tuple(group))
            levels.append(level)
        return Spectrum(chain, max_spinons, tuple(levels))


def diagonalise(n: int, N: int) -> tuple[Eigenvalue, ...]:
    """The levels of a σ = 1 chain, from its Hamiltonian."""
    from ..maths.haldane_shastry import hamiltonian

    with spectra.diagonalising(n, N).running() as track:
        return tuple(map(Eigenvalue._make, hamiltonian.diagonalise(n, N, track)))
