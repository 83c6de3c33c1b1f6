"""The Haldane–Shastry spectrum, with degenerate levels grouped by exact integers."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from math import pi
from typing import TYPE_CHECKING, Any, NamedTuple, overload

from ..limits import lists, spectra
from ..maths import irreps
from ..maths.haldane_shastry import dispersion, motifs
from ..maths.haldane_shastry.motifs import Motif
from ..maths.partitions import Vector
from .shape import Shape
from .tableau import Tableau, from_path

if TYPE_CHECKING:
    from .chain import Chain


class Eigenvalue(NamedTuple):
    """An energy at one momentum, with its number of states; from `Chain.diagonalise`."""

    m: int
    energy: float
    states: int


@dataclass(frozen=True, repr=False)
class Level:
    """The states that share m and an energy.

    `spinon_counts` holds every spinon count in the level. There is more than one only when
    different motifs happen to be degenerate.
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
        """How many multiplets of each shape the level holds."""
        counts: Counter[Vector] = Counter()
        for motif in map(Motif._make, self._motifs):
            counts.update(motifs.shapes(motif.fillings, self.chain.N))
        return {Shape(shape): counts[shape] for shape in sorted(counts, reverse=True)}

    def tableaux(self) -> tuple[Tableau, ...]:
        """One tableau for each multiplet, by descending shape."""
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
class Spectrum(Sequence[Level]):
    """Levels by rising energy, then by m; from `Chain.spectrum`."""

    chain: Chain
    max_spinons: int | None
    _levels: tuple[Level, ...] = field(compare=False)

    @overload
    def __getitem__(self, index: int) -> Level: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Level, ...]: ...
    def __getitem__(self, index: int | slice) -> Level | tuple[Level, ...]:
        return self._levels[index]

    def __iter__(self) -> Iterator[Level]:
        return iter(self._levels)

    def __len__(self) -> int:
        return len(self._levels)

    def __repr__(self) -> str:
        limit = "" if self.max_spinons is None else f", max_spinons={self.max_spinons}"
        return f"Spectrum({self.chain!r}{limit}, levels={len(self)})"


def tableaux_of(level: Level) -> Iterator[Tableau]:
    """The tableaux of a level, lazily, fewest spinons first."""
    own_motifs = map(Motif._make, level._motifs)
    for motif in sorted(own_motifs, key=lambda motif: (motif.dots, motif.bits)):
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

    @cache
    def dimension(shape: Vector) -> int:
        return irreps.dimension(shape, n)

    @cache
    def count_states(fillings: motifs.Fillings) -> int:
        multiplets = motifs.shapes(fillings, N)
        return sum(dimension(shape) * copies for shape, copies in multiplets.items())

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
