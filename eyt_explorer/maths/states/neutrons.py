"""The spectral weights of the dynamical structure factor S(q, ω), from a singlet ground state.

A spin operator takes a singlet to the adjoint irrep, which for spins is the triplet. On the last
site, it moves the last box of each tableau's bottom row to the end of its top row, up to a constant
(Wigner–Eckart theorem). `moved` makes that vector. A *peak* is the energy of an eigenstate, with
its squared overlap with the vector. `by_lanczos` finds the peaks by the Lanczos method for spectral
functions, without diagonalising the Hamiltonian.
"""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ..graph import Graph
from ..partitions import Vector, trimmed
from ..rounding import clusters
from .model import SAME
from .ring import Action, Vectors
from .spectral import spectrum_of

NO_WEIGHT = 1e-14
Peak = tuple[float, float]  # an energy, and its weight


def adjoint_of(singlet: Vector) -> Vector:
    """The shape with one box moved from the bottom row to the top."""
    return trimmed((singlet[0] + 1, *singlet[1:-1], singlet[-1] - 1))


def moved(vector: Vectors, singlet: Graph, adjoint: Graph) -> Vectors:
    """A singlet's amplitudes, on the adjoint's tableaux that differ in their last edge alone."""
    (singlet_root,) = singlet[-1]
    (last_edge,) = singlet_root.edges  # only one shape of N − 1 sites leads to a singlet
    shape = trimmed(last_edge.child.lengths)
    (root,) = adjoint[-1]
    start = 0  # the adjoint's tableaux that pass through that shape lie in one block
    for edge in root.edges:
        if trimmed(edge.child.lengths) == shape:
            break
        start += edge.child.paths
    x = np.zeros(root.paths, vector.dtype)
    x[start : start + len(vector)] = vector
    return x


def by_lanczos(H: Action, part: Vectors, is_own_mirror: bool, steps: int) -> Iterator[Peak]:
    """The peaks of a vector `part` of one momentum m, in real arithmetic.

    `is_own_mirror` says that −m is m, and then the real and imaginary parts add their peaks.
    Otherwise the real part alone has all the peaks, at half their weight.
    """
    real_vectors = [part.real, part.imag] if is_own_mirror else [np.sqrt(2) * part.real]
    for x in real_vectors:
        if x @ x > NO_WEIGHT:
            yield from zip(*spectrum_of(H, x, steps), strict=True)


def by_complex_lanczos(H: Action, part: Vectors, steps: int) -> Iterator[Peak]:
    """The peaks of a vector under a complex H, whose levels at m and −m differ."""
    if np.vdot(part, part).real > NO_WEIGHT:
        yield from zip(*spectrum_of(H, part.astype(complex), steps), strict=True)


def merged(peaks: Iterable[Peak]) -> Sequence[Peak]:
    """Merge the peaks of equal energy, sort them by energy, and drop those with no weight."""
    found = []
    for level in clusters(peaks, lambda peak: peak[0], 10 * SAME):
        total = float(sum(weight for _, weight in level))
        if total > NO_WEIGHT:
            mean_energy = float(sum(energy * weight for energy, weight in level)) / total
            found.append((mean_energy, total))
    return found
