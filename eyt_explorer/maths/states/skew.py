"""The exchange and spin product of two neighbouring sites of any shape, by Young's orthogonal form.

Such an operator changes only the shape μ (a Young diagram) between the fixed shapes α before the
two sites and β after them. So it is a small matrix on the paths α → μ → β of the branching graph.

The boxes between two shapes carry a representation of their permutations. Its basis is the skew
standard tableaux, each written here as the row of every box in turn. An edge of the graph is one
vector in the space of its site's σ boxes, found by projecting with Jucys–Murphy elements. Both
operators are then sums of products of box exchanges P_ab.

A box's *content* is its column less its row. `pairs.py` is faster for sites of one row.
"""

from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import groupby

import numpy as np

from .. import littlewood_richardson
from ..partitions import Vector
from ..tableaux import strip_rows
from .pairs import Matrix, TwoSiteOperators


def operators(site: Vector, n: int) -> TwoSiteOperators:
    """The operators of two SU(n) sites with these row lengths."""
    return TwoSiteOperators(partial(exchange, site=site), partial(spin_product, site=site, n=n))


class Boxes:
    """The permutations of the boxes between two shapes. Boxes and rows count from 0.

    They act on vectors in columns. `place` gives the index of each skew standard tableau.
    """

    def __init__(self, inner: Vector, outer: Vector) -> None:
        # Each tableau so far: the rows of its boxes, their contents, and the shape that they reach.
        ways: list[tuple[Vector, Vector, Vector]] = [((), (), inner)]
        for _ in range(sum(outer) - sum(inner)):
            longer = []
            for rows, contents, shape in ways:
                for r in _addable(shape):
                    if shape[r] < outer[r]:
                        larger = (*shape[:r], shape[r] + 1, *shape[r + 1 :])
                        longer.append(((*rows, r), (*contents, shape[r] - r), larger))
            ways = longer
        self.place = {rows: k for k, (rows, _, _) in enumerate(ways)}

        # Young's orthogonal form: P|T⟩ = |T⟩/a + √(1 − 1/a²)|T′⟩, where T′ is T with the two boxes
        # exchanged, and the axial distance a is the difference of their contents.
        axial_distances = np.diff([contents for _, contents, _ in ways]).T
        self._stay = 1 / axial_distances[..., None]
        self._move = np.sqrt(1 - self._stay**2)
        self._partner = []
        for b in range(len(axial_distances)):
            swapped = ((*w[:b], w[b + 1], w[b], *w[b + 2 :]) for w in self.place)
            # Where T′ is not standard its factor is zero, so any index will do.
            self._partner.append(np.array([self.place.get(rows, 0) for rows in swapped]))

    def exchanged(self, b: int, x: Matrix) -> Matrix:
        """Apply the exchange of the boxes b and b + 1."""
        return np.asarray(self._stay[b] * x + self._move[b] * x[self._partner[b]])

    def with_earlier(self, b: int, x: Matrix) -> Matrix:
        """Apply the Jucys–Murphy element X_b = Σ_{a<b} P_ab, as P X_{b−1} P + P."""
        if b == 0:
            return 0 * x
        return self.exchanged(b - 1, self.with_earlier(b - 1, self.exchanged(b - 1, x)) + x)


def _addable(shape: Sequence[int]) -> list[int]:
    """The rows to which a box can be added."""
    return [r for r in range(len(shape)) if r == 0 or shape[r - 1] > shape[r]]


def _reduced(*shapes: Vector) -> list[Vector]:
    """The shapes less the full columns of the first, which change no matrix."""
    return [tuple(row - shapes[0][-1] for row in shape) for shape in shapes]


@lru_cache(maxsize=16384)
def edges(inner: Vector, outer: Vector, site: Vector) -> tuple[list[Vector], Matrix]:
    """The skew tableaux between two shapes, and a unit vector on them for each edge, in order."""
    boxes = Boxes(inner, outer)
    ways = littlewood_richardson.fillings(outer, site)
    fillings = [filling for filling, before in ways if before == inner]
    x = np.zeros((len(boxes.place), len(fillings)))
    for column, filling in enumerate(fillings):
        # Number the boxes letter by letter, and each letter from left to right.
        rows = tuple(row - 1 for strip in filling for row in reversed(strip_rows(strip)))
        x[boxes.place[rows], column] = 1
    # Project box by box onto the site's own tableau, filled by rows. There X_b is the content of
    # box b, so each other content that the box could have is projected out.
    so_far = [0] * (len(site) + 1)  # the site's shape up to box b, with an empty row to spare
    for b, row in enumerate(strip_rows(site)):
        wanted = so_far[row - 1] - (row - 1)
        for other in {so_far[r] - r for r in _addable(so_far)} - {wanted}:
            x = (boxes.with_earlier(b, x) - other * x) / (wanted - other)
        so_far[row - 1] += 1
    vectors, triangle = np.linalg.qr(x)  # Gram–Schmidt, once the signs are restored
    return list(boxes.place), vectors * np.sign(triangle.diagonal())


@lru_cache(maxsize=4096)
def _pair(site: Vector, alpha: Vector, beta: Vector, *middles: Vector) -> tuple[Matrix, Matrix]:
    """The exchange of two sites, and Σ P_ab over a box of each, on the paths α → μ → β."""
    boxes = Boxes(alpha, beta)
    sigma = sum(site)
    blocks = []
    for mu, _ in groupby(middles):  # μ is repeated if several edges join the same shapes
        early, first = edges(alpha, mu, site)
        late, second = edges(mu, beta, site)
        block = np.zeros((len(boxes.place), first.shape[1] * second.shape[1]))
        through_mu = [boxes.place[a + b] for b in late for a in early]
        block[through_mu] = np.kron(second, first)
        blocks.append(block)
    basis = np.hstack(blocks)  # a column for each path

    moved = basis
    for start in range(sigma):
        for b in reversed(range(start, start + sigma)):
            moved = boxes.exchanged(b, moved)

    # Within one site, Σ P_ab is the sum of the contents of its boxes.
    within = sum(column - row for row, count in enumerate(site) for column in range(count))
    between = sum(boxes.with_earlier(b, basis) for b in range(sigma, 2 * sigma)) - within * basis
    return basis.T @ moved, basis.T @ between


def exchange(alpha: Vector, middles: tuple[Vector, ...], beta: Vector, site: Vector) -> Matrix:
    """P, which moves each box of one site past all those of the other."""
    return _pair(site, *_reduced(alpha, beta, *middles))[0]


def spin_product(
    alpha: Vector, middles: tuple[Vector, ...], beta: Vector, site: Vector, n: int
) -> Matrix:
    """S·S = (Σ P_ab − σ²/n) / 2."""
    between = _pair(site, *_reduced(alpha, beta, *middles))[1]
    return (between - sum(site) ** 2 / n * np.eye(len(middles))) / 2
