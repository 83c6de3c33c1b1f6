"""The spinon formulas of the Haldane–Shastry chain. Momenta are in π and energies in π²."""

from collections.abc import Iterable
from fractions import Fraction


def momentum(a: Fraction, n: int, N: int) -> Fraction:
    """p_i/π of the spinon with number a."""
    return (2 * a - 1) / (n * N)


def epsilon(p: Fraction, n: int, N: int) -> Fraction:
    """ε/π² of a spinon with momentum pπ."""
    return n * p * (Fraction(2, n) - p) / 4 + Fraction(n * n - 1, 12 * n * N * N)


def energy(momenta: Iterable[Fraction], n: int, N: int) -> Fraction:
    """E/π² from the spinons."""
    vacuum = -Fraction(n - 1, 12 * n) * (N + Fraction(2 * n + 1, N))
    return vacuum + sum(epsilon(p, n, N) for p in momenta)


def energy_of_links(binding: int, n: int, N: int) -> Fraction:
    """E/π² from the integer Σ d_k·k(N − k).

    >>> energy_of_links(6, n=2, N=4) == energy([], n=2, N=4)
    True
    """
    return Fraction((n - 1) * N * (N * N - 1) - 12 * n * binding, 12 * n * N * N)
