"""Operators on two neighbouring sites of any shape, from Young's orthogonal form on their boxes.

The boxes between two shapes have a basis of skew standard tableaux, each written as the row of
every box in turn. An edge of the branching graph is one vector among those of its site's boxes.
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
    """Those of two sites with these row lengths."""
    return TwoSiteOperators(partial(exchange, site=site), partial(spin_product, site=site, n=n))


class Boxes:
    """The permutations of the boxes between two shapes, acting on columns. Boxes count from 0."""

    def __init__(self, inner: Vector, outer: Vector) -> None:
        ways: list[tuple[Vector, Vector, Vector]] = [((), (), inner)]  # rows, contents, the shape
        for _ in range(sum(outer) - sum(inner)):
            ways = [
                ((*rows, r), (*contents, shape[r] - r), (*shape[:r], shape[r] + 1, *shape[r + 1 :]))
                for rows, contents, shape in ways
                for r in _addable(shape)
                if shape[r] < outer[r]
            ]
        self.place = place = {rows: k for k, (rows, _, _) in enumerate(ways)}
        self._stay = 1 / np.diff([contents for _, contents, _ in ways]).T[..., None]
        self._move = np.sqrt(1 - self._stay**2)
        self._partner = [
            np.array([place.get((*w[:b], w[b + 1], w[b], *w[b + 2 :]), 0) for w in place])
            for b in range(len(self._stay))
        ]

    def exchanged(self, b: int, x: Matrix) -> Matrix:
        """The exchange of the boxes b and b + 1."""
        return np.asarray(self._stay[b] * x + self._move[b] * x[self._partner[b]])

    def with_earlier(self, b: int, x: Matrix) -> Matrix:
        """Σ P_ab over the boxes a < b."""
        if b == 0:
            return 0 * x
        return self.exchanged(b - 1, self.with_earlier(b - 1, self.exchanged(b - 1, x)) + x)


def _addable(shape: Sequence[int]) -> list[int]:
    return [r for r in range(len(shape)) if r == 0 or shape[r - 1] > shape[r]]


def _reduced(*shapes: Vector) -> list[Vector]:
    """Without the full columns of the first, which change nothing."""
    return [tuple(row - shapes[0][-1] for row in shape) for shape in shapes]


@lru_cache(maxsize=16384)
def edges(inner: Vector, outer: Vector, site: Vector) -> tuple[list[Vector], Matrix]:
    """The skew tableaux between two shapes, and a unit vector on them for each edge, in order."""
    boxes = Boxes(inner, outer)
    ways = littlewood_richardson.fillings(outer, site)
    fillings = [filling for filling, before in ways if before == inner]
    x = np.zeros((len(boxes.place), len(fillings)))
    for column, filling in enumerate(fillings):  # each letter from left to right
        x[
            boxes.place[tuple(r - 1 for strip in filling for r in strip_rows(strip)[::-1])], column
        ] = 1
    so_far = [0] * (len(site) + 1)
    for b, row in enumerate(strip_rows(site)):  # project onto the site's own tableau, box by box
        wanted = so_far[row - 1] - (row - 1)
        for other in {so_far[r] - r for r in _addable(so_far)} - {wanted}:
            x = (boxes.with_earlier(b, x) - other * x) / (wanted - other)
        so_far[row - 1] += 1
    vectors, triangle = np.linalg.qr(x)
    return list(boxes.place), vectors * np.sign(triangle.diagonal())


@lru_cache(maxsize=4096)
def _pair(site: Vector, alpha: Vector, beta: Vector, *middles: Vector) -> tuple[Matrix, Matrix]:
    """The exchange of two sites, and Σ P_ab over a box of each, on the paths α → μ → β."""
    boxes, sigma, columns = Boxes(alpha, beta), sum(site), []
    for mu, _ in groupby(middles):
        (early, first), (late, second) = edges(alpha, mu, site), edges(mu, beta, site)
        columns.append(np.zeros((len(boxes.place), first.shape[1] * second.shape[1])))
        columns[-1][[boxes.place[a + b] for b in late for a in early]] = np.kron(second, first)
    basis = moved = np.hstack(columns)
    for start in range(sigma):
        for b in reversed(range(start, start + sigma)):
            moved = boxes.exchanged(b, moved)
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
