"""The operators of a ring of N sites, written in terms of operators on two neighbours.

A *gate* is the exchange P_k, or the spin product S_k·S_{k+1}, of the sites k and k + 1. A *word* is
a product of gates, listed in the order in which they act. An operator is a sum of words with
coefficients, called `Terms`. Distant sites are brought together by exchanges, as in a swap network.

This file only spells out the translation, the reflection and the Heisenberg Hamiltonian.
`fusing.py` applies them to vectors.
"""

from collections.abc import Sequence
from math import pi, sin
from typing import NamedTuple

EXCHANGE, SPIN_PRODUCT = "P", "S"


class Gate(NamedTuple):
    """The exchange or the spin product of the sites k and k + 1."""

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


def heisenberg(J: Sequence[float], N: int, folded: bool = False) -> Terms:
    """Σ J_r S_i·S_j, over each pair of sites at the distance r round the ring.

    A `folded` ring is coupled in the order 1, N, 2, N − 1, …, so that no neighbours lie far apart.
    """
    place = {i: i for i in range(1, N + 1)}
    if folded:
        place = {i: min(2 * i - 1, 2 * (N + 1 - i)) for i in place}
    terms: Terms = {}
    for r, coupling in enumerate(J, 1):
        if not coupling:
            continue
        for apart in sorted({r, N - r}):
            for i in range(1, N - apart + 1):
                first, second = sorted((place[i], place[i + apart]))
                terms[carried(first, second, SPIN_PRODUCT)] = coupling
    return terms


def folded_translation(N: int) -> Word:
    """The translation of a folded ring: exchange across the odd bonds, then the even ones."""
    return tuple(Gate(k, EXCHANGE) for k in (*range(1, N, 2), *range(2, N, 2)))


def haldane_shastry(N: int) -> tuple[float, ...]:
    """The couplings J_r = (π/N)² / sin²(πr/N), which fall as the chord length squared."""
    return tuple((pi / N / sin(pi * r / N)) ** 2 for r in range(1, N // 2 + 1))
