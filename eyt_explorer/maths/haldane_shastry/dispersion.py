"""The spinon dispersion of the SU(n) Haldane–Shastry chain of N sites, and its exact energies.

Each dot (empty cell) of an extended tableau is a spinon, with a spinon number a from `spinons.py`:

    p = (2π/n)(a − ½)/N
    ε(p) = (n/4) p (2π/n − p) + (n² − 1)π² / (12 n N²)
    E = −(π²/12)((n − 1)/n)(N + (2n + 1)/N) + Σ ε(p)

The functions give momenta in units of π and energies in units of π², so that they are fractions.
"""

from collections.abc import Iterable
from fractions import Fraction


def momentum(a: Fraction, n: int, N: int) -> Fraction:
    """p_i/π of the spinon with number a."""
    return (2 * a - 1) / (n * N)


def epsilon(p: Fraction, n: int, N: int) -> Fraction:
    """ε/π² of a spinon with momentum pπ."""
    return n * p * (Fraction(2, n) - p) / 4 + Fraction(n * n - 1, 12 * n * N * N)


def energy(momenta: Iterable[Fraction], n: int, N: int) -> Fraction:
    """E/π² of the state whose spinons have these momenta."""
    vacuum = -Fraction(n - 1, 12 * n) * (N + Fraction(2 * n + 1, N))
    return vacuum + sum(epsilon(p, n, N) for p in momenta)


def energy_of_links(binding: int, n: int, N: int) -> Fraction:
    """The same E/π², from the integer `binding` = Σ d_k·k(N − k).

    d_k is 1 if the tableau has a link at k, that is, if box k + 1 lies in a lower row than box k.

    >>> energy_of_links(6, n=2, N=4) == energy([], n=2, N=4)
    True
    """
    return Fraction((n - 1) * N * (N * N - 1) - 12 * n * binding, 12 * n * N * N)
