"""The Haldane–Shastry spectrum, with degenerate levels grouped by exact integers."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from math import pi
from typing import TYPE_CHECKING, overload

from ..limits.budget import Cost
from ..maths import irreps
from ..maths.haldane_shastry import dispersion, motifs
from ..maths.partitions import Shape, count_partitions, trimmed
from ..wording.numerals import brief
from .tableau import Tableau

if TYPE_CHECKING:
    from .chain import Chain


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
    _motifs: tuple[motifs.Motif, ...] = field(compare=False)

    @property
    def spinons(self) -> int:
        """The number of spinons; the smallest, if the level has several."""
        return self.spinon_counts[0]

    @property
    def multiplets(self) -> dict[Shape, int]:
        """How many multiplets of each shape the level holds."""
        counts: Counter[Shape] = Counter()
        for motif in self._motifs:
            counts.update(_shapes(motif.fillings, self.chain.N))
        return dict(sorted(counts.items(), reverse=True))

    def tableaux(self) -> tuple[Tableau, ...]:
        """One tableau for each multiplet, by descending shape."""
        count, N = sum(self.multiplets.values()), self.chain.N
        Cost(count * N * 4, count * (200 + 40 * N)).require(
            f"A list of {brief(count)} tableaux", "level.multiplets counts them by shape."
        )
        return tuple(sorted(tableaux_of(self), key=lambda tableau: tableau.shape, reverse=True))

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
    for motif in sorted(level._motifs, key=lambda motif: (motif.dots, motif.bits)):
        yield from motifs.tableaux_with(motif.bits, level.chain.max_rows, level.chain.N)


def motif_count(chain: Chain, max_spinons: int | None) -> int:
    """At most how many motifs, and so how many levels, the spectrum has."""
    return motifs.count(chain.n, chain.N, _max_dots(chain, max_spinons))


def cost(chain: Chain, max_spinons: int | None) -> Cost:
    """The estimated cost of a spectrum."""
    count, rows, N = motif_count(chain, max_spinons), chain.max_rows, chain.N
    boxes = min(N, max(1, _max_dots(chain, max_spinons)))
    shapes = 0 if rows <= 2 else count_partitions(boxes, rows)
    steps = count * (12 + N // 200 + 3 * shapes * min(rows, 4)) + N * (rows + 10)
    return Cost(steps, count * (600 + N // 5 + 300 * shapes) + N * (300 + N // 16))


def spectrum(chain: Chain, max_spinons: int | None) -> Spectrum:
    """The levels of a σ = 1 chain."""
    n, N = chain.n, chain.N
    few = -N % n + n
    cost(chain, max_spinons).require(
        f"The spectrum of {chain!r}, with up to {brief(motif_count(chain, max_spinons))} levels,",
        f"spectrum(max_spinons={brief(few)}) gives the levels with few spinons."
        if cost(chain, few).fits
        else "Take a smaller N, or a small max_spinons.",
    )
    groups = defaultdict(list)
    for motif in motifs.motifs(n, N, _max_dots(chain, max_spinons)):
        groups[-motif.binding, -motif.major % N].append(motif)
    dimension = cache(lambda shape: irreps.dimension(shape, n))
    states = cache(lambda f: sum(dimension(s) * count for s, count in _shapes(f, N).items()))
    energy = cache(lambda binding: pi**2 * float(dispersion.energy_of_links(binding, n, N)))
    levels = (
        Level(
            chain,
            m,
            energy(group[0].binding),
            sum(states(motif.fillings) for motif in group),
            tuple(sorted({motif.dots for motif in group})),
            tuple(group),
        )
        for (_, m), group in sorted(groups.items())
    )
    return Spectrum(chain, max_spinons, tuple(levels))


def _max_dots(chain: Chain, max_spinons: int | None) -> int:
    most = (chain.n - 1) * chain.N
    return most if max_spinons is None else min(most, max_spinons)


def _shapes(fillings: motifs.Fillings, N: int) -> Counter[Shape]:
    """The tableaux of a finished motif by shape, with the full columns put back."""
    counts: Counter[Shape] = Counter()
    for (lengths, _), number in fillings:
        full = (N - sum(lengths)) // len(lengths)
        counts[trimmed(length + full for length in lengths)] += number
    return counts
