"""The dynamical structure factor S(q, ω) of the Haldane–Shastry chain of spins ½, in closed form.

A neutron takes the ground state only to triplets with two spinons (Haldane and Zirnbauer). In the
extended tableau of such a triplet, the spinons are two empty cells, or *dots*. There are x full
columns left of the dots, z between them and y to their right, with x + z + y = N/2 − 1. Then

    weight = (2z + 1) g(x) g(y) / (2 h(x + z) h(y + z))

This form was fitted to exact values. It is checked against diagonalisation, and is not proved.
"""

from collections.abc import Iterator
from fractions import Fraction
from math import comb, pi

from ..holes import Holes, triplet


def g(k: int) -> Fraction:
    """C(2k, k)/4^k."""
    return Fraction(comb(2 * k, k), 4**k)


def h(k: int) -> Fraction:
    """(2k + 1) g(k)."""
    return (2 * k + 1) * g(k)


def weight(x: int, z: int, y: int) -> Fraction:
    """The weight of one triplet, exactly.

    >>> str(weight(0, 1, 0))
    '2/3'
    """
    return (2 * z + 1) * g(x) * g(y) / (2 * h(x + z) * h(y + z))


def triplets(N: int) -> list[Holes]:
    """Every triplet with two dots, by m and then by rising energy."""
    return [triplet(x, z, y) for x, z, y in _full_columns(N)]


def _full_columns(N: int) -> Iterator[tuple[int, int, int]]:
    """The (x, z, y) of each of `triplets`."""
    for m in range(1, N):
        for z in range(min(m - 1, N - 1 - m), -1, -2):
            yield (m - 1 - z) // 2, z, (N - 1 - m - z) // 2


def lines(N: int) -> Iterator[tuple[int, float, float, tuple[int, ...]]]:
    """The momentum number m, energy transfer ω, weight and (x, z, y) of each of `triplets`.

    The two spinons have the numbers 2x + 1 and N − 2y, and ω is the sum of their energies.
    """
    gs = [1.0]  # g(0), g(1), …
    for k in range(1, N // 2):
        gs.append(gs[-1] * (2 * k - 1) / (2 * k))
    hs = [(2 * k + 1) * value for k, value in enumerate(gs)]
    epsilon = [(pi / N) ** 2 * ((4 * k + 1) * (2 * N - 4 * k - 1) + 1) / 8 for k in range(N // 2)]
    for x, z, y in _full_columns(N):
        strength = (2 * z + 1) * gs[x] * gs[y] / (2 * hs[x + z] * hs[y + z])
        yield 2 * x + z + 1, epsilon[x] + epsilon[y], strength, (x, z, y)
