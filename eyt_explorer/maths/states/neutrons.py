"""What a neutron sees: it moves a box of a singlet's tableaux, which makes them the adjoint's."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

import numpy as np

from ..graph import Graph
from ..partitions import Vector, trimmed
from ..rounding import clusters
from . import lanczos
from .levels import SAME
from .ring import Action, Vectors

NO_WEIGHT = 1e-14
Peak = tuple[float, float]  # an energy, and its weight


def adjoint_of(singlet: Vector) -> Vector:
    """The shape with one box moved from the bottom row to the top."""
    return trimmed((singlet[0] + 1, *singlet[1:-1], singlet[-1] - 1))


def moved(vector: Vectors, singlet: Graph, adjoint: Graph) -> Vectors:
    """A singlet's amplitudes, on the adjoint's tableaux that differ in their last edge alone."""
    ((edge,),), (root,) = (node.edges for node in singlet[-1]), adjoint[-1]
    shape = trimmed(edge.child.lengths)
    earlier = takewhile(lambda other: trimmed(other.child.lengths) != shape, root.edges)
    start, x = sum(other.child.paths for other in earlier), np.zeros(root.paths, vector.dtype)
    x[start : start + len(vector)] = vector
    return x


def by_lanczos(H: Action, part: Vectors, is_own_mirror: bool, steps: int) -> Iterator[Peak]:
    """The peaks of a vector of one momentum m, in real arithmetic.

    Unless −m is m, the vector's real part has the same peaks, at half the weight.
    """
    for x in (part.real, part.imag) if is_own_mirror else (np.sqrt(2) * part.real,):
        if x @ x > NO_WEIGHT:
            yield from zip(*lanczos.spectrum_of(H, x, steps), strict=True)


def merged(peaks: Iterable[Peak]) -> Sequence[Peak]:
    """Those of one energy as one, by rising energy, without those that have no weight."""
    found = []
    for level in clusters(peaks, lambda peak: peak[0], 10 * SAME):
        total = float(sum(weight for _, weight in level))
        if total > NO_WEIGHT:
            found.append((float(sum(energy * weight for energy, weight in level)) / total, total))
    return found
