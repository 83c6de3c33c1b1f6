"""The operators of a ring of N sites, written in terms of operators on two neighbours.

A *gate* acts on the sites k and k + 1. It is the exchange P_k, the spin product S_k·S_{k+1} or the
integrable bond h_k. A *word* is a product of gates, listed in the order in which they act. An
operator is a sum of words with coefficients, called `Terms`. Distant sites are brought together by
exchanges, as in a swap network.

This file only spells out the translation, the reflection and the Hamiltonians.
`fusing.py` applies them to vectors.
"""

from math import pi, sin
from typing import NamedTuple

EXCHANGE, SPIN_PRODUCT, INTEGRABLE_BOND = "P", "S", "h"
INTEGRABLE = "integrable"
Bonds = tuple[float, ...] | str
"""A ring's model: the Heisenberg couplings J_1, J_2, …, or `INTEGRABLE`; see `integrable.py`."""


class Gate(NamedTuple):
    """An operator on the sites k and k + 1."""

    k: int
    kind: str


Word = tuple[Gate, ...]  # the first to act comes first
Terms = dict[Word, complex]  # each word with its coefficient


def carried(i: int, j: int, kind: str) -> Word:
    """A gate on any sites i < j: bring j next to i, act, and take it back."""
    there = [Gate(k, EXCHANGE) for k in range(j - 1, i, -1)]
    return (*there, Gate(i, kind), *there[::-1])


def translation(N: int) -> Word:
    """C = P_1 P_2 … P_{N−1}, which moves each site's state to the next site."""
    return tuple(Gate(k, EXCHANGE) for k in range(N - 1, 0, -1))


def reflection(N: int) -> Word:
    """The reflection i → N + 1 − i.

    The last site goes to the front, then the new last one to the second place, and so on.
    """
    return tuple(gate for place in range(N - 1) for gate in translation(N)[: N - 1 - place])


def strengths(J: Bonds) -> tuple[float, ...]:
    """The factor of the bonds at each distance."""
    return (1.0,) if isinstance(J, str) else J


def hamiltonian(J: Bonds, N: int) -> Terms:
    """Σ J_r S_i·S_j over each pair of sites at the distance r, or Σ h over all neighbours."""
    kind = INTEGRABLE_BOND if J == INTEGRABLE else SPIN_PRODUCT
    terms: Terms = {}
    for r, coupling in enumerate(strengths(J)[: N // 2], 1):
        if not coupling:
            continue
        for apart in sorted({r, N - r}):
            for i in range(1, N - apart + 1):
                terms[carried(i, i + apart, kind)] = coupling
    return terms


def haldane_shastry(N: int) -> tuple[float, ...]:
    """The couplings J_r = (π/N)² / sin²(πr/N), which fall as the chord length squared."""
    return tuple((pi / N / sin(pi * r / N)) ** 2 for r in range(1, N // 2 + 1))
