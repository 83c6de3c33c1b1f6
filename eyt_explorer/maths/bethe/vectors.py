"""A Bethe state's amplitude on each tableau, by the algebraic Bethe ansatz.

The state is B(x_1) … B(x_M) applied to the ferromagnet, where B is an element of the monodromy
matrix. In the basis of tableaux, each B moves one box from the top row to the bottom row. An
auxiliary site joins as the last, with its box in the bottom row. It scatters off every other site,
returns to its place, and is taken off the top row.
"""

from collections.abc import Iterable

import numpy as np

from .. import graph
from ..sites import BOX
from ..states import fusing, words
from ..states.ring import Ring, Vectors
from ..tracking import Track, untracked


def bethe_vector(roots: Iterable[float], N: int, track: Track = untracked) -> Vectors:
    """The unit vector of these roots, in the order of the tableaux."""
    vector = np.ones(1, complex)
    for moved, root in enumerate(track(list(roots))):
        vector = _with_root(vector, root, top=N - moved, bottom=moved)
        vector /= np.linalg.norm(vector)
    return vector


def _with_root(vector: Vectors, root: float, top: int, bottom: int) -> Vectors:
    """Apply B(root) to a vector of the shape (top, bottom)."""
    N = top + bottom
    larger = graph.build((top, bottom + 1), BOX)
    ring = Ring(larger, n=2)
    # The tableaux whose last box is in the bottom row come first, and the others after them.
    x = np.zeros(ring.size, complex)
    x[: len(vector)] = vector
    x = x[ring.tableau_at]
    # Each R-matrix is divided by root + i/2. That keeps x near unit length, so it cannot overflow.
    for k in range(N, 0, -1):
        exchange = fusing.action(ring, {(words.Gate(k, words.EXCHANGE),): 1})
        x = exchange(x) - 1j / (root + 0.5j) * x
    way_back = tuple(reversed(words.translation(N + 1)))
    x = fusing.action(ring, {way_back: 1})(x)
    return x[ring.place_of][len(vector) :]
