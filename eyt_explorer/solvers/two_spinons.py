"""The neutron lines of the Heisenberg ring of spins ½ that end in a triplet with two dots.

They come from Bethe's equations and Slavnov's determinant, so they reach long rings; see
`maths/bethe/weights.py`. This module needs numpy, so it is imported on first use.
"""

from collections.abc import Iterable

from ..limits import bethe as costs
from ..maths import seas
from ..maths.bethe import batches
from ..maths.rounding import without_noise
from .bethe import bond_share, solved_or_refused

_SAME = 1e-8  # two methods agree at least as well on the ω and the weight of an exact line

# m, ω, the weight, and `Holes.full_columns` of the triplet if it is known.
Line = tuple[int, float, float, tuple[int, ...] | None]


def two_spinon_lines(N: int, J: float) -> list[Line]:
    """The lines of an even ring with the coupling J > 0, by m and then by ω."""
    top, bottom = N // 2 + 1, N // 2 - 1
    cost = costs.equations((top, bottom), top * (top - 1) // 2, with_weights=True)
    with cost.running() as track, solved_or_refused():
        solved = batches.lines(list(seas.with_few_columns((top, bottom), top)), N, track)
    lines: list[Line] = []
    for (triplet,), (energy, m, weight) in solved.items():
        lines.append(
            (m, without_noise(J * bond_share(N) * energy, J * N), weight, triplet.full_columns())
        )
    return sorted(lines)


def with_triplets(lines: Iterable[tuple[int, float, float]], N: int, J: float) -> list[Line]:
    """Name the triplets of the lines of a diagonalisation, which are given as (m, ω, weight).

    A line gets the triplet of a line of two spinons if the two agree in all three numbers.
    """
    known = two_spinon_lines(N, J)

    def triplet_of(m: int, omega: float, weight: float) -> tuple[int, ...] | None:
        for its_m, its_omega, its_weight, triplet in known:
            same_place = its_m == m and abs(its_omega - omega) < _SAME * J
            if same_place and abs(its_weight - weight) < _SAME:
                return triplet
        return None

    return [(*line, triplet_of(*line)) for line in lines]
