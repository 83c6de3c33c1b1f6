"""An operator as a sum of words, and a word as two-site gates."""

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
    """C = P_1 P_2 … P_{N−1}."""
    return tuple(Gate(k, EXCHANGE) for k in range(N - 1, 0, -1))


def reflection(N: int) -> Word:
    """The last site goes to the front, then the new last to the second place, and so on."""
    return tuple(gate for place in range(N - 1) for gate in translation(N)[: N - 1 - place])


def heisenberg(J: Sequence[float], N: int, folded: bool = False) -> Terms:
    """Σ J_r S_i·S_j, over each pair of sites at the distance r round the ring.

    A `folded` ring is coupled in the order 1, N, 2, N − 1, …, so that no neighbours lie far apart.
    """
    place = {i: min(2 * i - 1, 2 * (N + 1 - i)) if folded else i for i in range(1, N + 1)}
    return {
        carried(min(both), max(both), SPIN_PRODUCT): coupling
        for r, coupling in enumerate(J, 1)
        if coupling
        for apart in sorted({r, N - r})
        for both in ((place[i], place[i + apart]) for i in range(1, N - apart + 1))
    }


def folded_translation(N: int) -> Word:
    """The translation of a folded ring: two mirrors, each of which exchanges neighbours."""
    return tuple(Gate(k, EXCHANGE) for k in (*range(1, N, 2), *range(2, N, 2)))


def haldane_shastry(N: int) -> tuple[float, ...]:
    """The couplings J_r that fall as the square of the straight distance."""
    return tuple((pi / N / sin(pi * r / N)) ** 2 for r in range(1, N // 2 + 1))
