"""The operators of a ring of N sites, written in terms of operators on two neighbours.

A *gate* acts on the sites k and k + 1. It is the exchange P_k, the spin product S_k·S_{k+1} or the
integrable bond h_k. A *word* is a product of gates, listed in the order in which they act. An
operator is a sum of words with coefficients, called `Terms`. Distant sites are brought together by
exchanges, as in a swap network.

This file only spells out the translation, the reflection and the Hamiltonians.
`fusing.py` applies them to vectors.
"""

from typing import NamedTuple

EXCHANGE, SPIN_PRODUCT, INTEGRABLE_BOND = "P", "S", "h"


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


def translation(N: int, steps: int = 1) -> Word:
    """C = P_1 P_2 … P_{N−1}, which moves each site's state to the next site, or a power of C."""
    return tuple(Gate(k, EXCHANGE) for k in range(N - 1, 0, -1)) * steps


def reflection(N: int) -> Word:
    """The reflection i → N + 1 − i.

    The last site goes to the front, then the new last one to the second place, and so on.
    """
    return tuple(gate for place in range(N - 1) for gate in translation(N)[: N - 1 - place])


def hamiltonian(couplings: tuple[float, ...], kind: str, N: int) -> Terms:
    """Σ J_r times a gate of one kind, over each pair of sites at the distance r."""
    terms: Terms = {}
    for r, coupling in enumerate(couplings[: N // 2], 1):
        if not coupling:
            continue
        for apart in sorted({r, N - r}):
            for i in range(1, N - apart + 1):
                terms[carried(i, i + apart, kind)] = coupling
    return terms
