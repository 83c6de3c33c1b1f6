"""The neutron lines of the Heisenberg ring of spins ½ that end in a triplet with two dots.

They come from Bethe's equations and Slavnov's determinant, so they reach long rings; see
`maths/bethe/weights.py`. This module needs numpy, so it is imported on first use.
"""

from collections.abc import Sequence

from ..limits import bethe as costs
from ..maths import holes
from ..maths.bethe import batches
from ..maths.rounding import without_noise
from ..solvers.bethe import bond_share, solved_or_refused
from .structure import Line, line_with_tableau

_SAME = 1e-8  # two methods agree at least as well on the ω and the weight of an exact line


def two_spinon_lines(N: int, J: float) -> list[Line]:
    """The lines of an even ring with the coupling J > 0, by m and then by ω."""
    top, bottom = N // 2 + 1, N // 2 - 1
    cost = costs.equations((top, bottom), top * (top - 1) // 2, with_weights=True)
    with cost.running() as track, solved_or_refused():
        solved = batches.lines(list(holes.with_few_dots(top, bottom, 2)), N, track)
    lines = []
    for triplet, (energy, m, weight) in solved.items():
        first, second = triplet.empty
        omega = without_noise(J * bond_share(N) * energy, J * N)
        columns = (first - 1, second - first - 1, top - second)
        lines.append(line_with_tableau(m, omega, weight, columns))
    return sorted(lines)


def with_tableaux(lines: Sequence[Line], N: int, J: float) -> list[Line]:
    """Attach tableaux to the lines of a diagonalisation.

    A line gets one if it agrees with a line of two spinons in m, ω and weight.
    """
    known = two_spinon_lines(N, J)
    named = []
    for line in lines:
        for other in known:
            same_place = other.m == line.m and abs(other.omega - line.omega) < _SAME * J
            if same_place and abs(other.weight - line.weight) < _SAME and other._columns:
                line = line_with_tableau(line.m, line.omega, line.weight, other._columns)
        named.append(line)
    return named
