"""The entanglement of the first k sites with the others, within the limits.

The mathematics is in `maths/states/schmidt.py`. This module needs numpy, so it is imported on first
use.
"""

from collections.abc import Mapping, Sequence

from ..limits import entanglement as costs
from ..maths import irreps
from ..maths.partitions import Vector, trimmed
from ..maths.rounding import without_noise
from ..maths.sites import Site
from ..maths.states import schmidt
from ..maths.states.kets import Product
from ..maths.states.ring import Vectors
from ..maths.states.schmidt import Part
from .graphs import graph_of
from .threads import blas_threads


def of_singlet(vector: Vectors, shape: Vector, site: Site, k: int) -> list[Part]:
    """The Schmidt weights of a singlet, from its amplitudes on the tableaux."""
    n = len(shape)
    places = schmidt.first_places(graph_of(shape, site), k)
    cost = costs.singular_values((node.paths, len(starts)) for node, starts in places.items())
    parts = []
    with cost.running() as track, blas_threads(several=False):
        for node in track(list(places)):
            table = schmidt.singlet_table(vector, node, places[node])
            parts.append(Part(schmidt.weights(table), irreps.dimension(trimmed(node.lengths), n)))
    return parts


def of_kets(amplitudes: Mapping[Product, complex], k: int) -> list[Part]:
    """The Schmidt weights of a state that is written as a sum of product states."""
    tables = schmidt.ket_tables(amplitudes, k)
    cost = costs.singular_values((len(table), len(table.T)) for table in tables)
    with cost.running() as track, blas_threads(several=False):
        return [Part(schmidt.weights(table), 1) for table in track(tables)]


def entropy(parts: Sequence[Part]) -> float:
    """Von Neumann's entropy. That of a product state is exactly 0."""
    return max(0.0, without_noise(schmidt.entropy(parts), 1))


def spectrum(parts: Sequence[Part]) -> Vectors:
    """The eigenvalues. There can be far more of them than the state has amplitudes."""
    occupied = [part for part in parts if len(part.weights)]
    with costs.spectrum(sum(len(part.weights) * part.copies for part in occupied)).running():
        return schmidt.spectrum(occupied)
