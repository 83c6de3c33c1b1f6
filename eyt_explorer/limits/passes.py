"""`Passes`: how much work it is to apply a Hamiltonian to one vector.

A gate is an operator on two neighbouring sites. H is a sum of products of gates. Neighbouring
gates are fused into larger matrices, and applying one of those is a pass over a vector.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from .states import TRANSLATION_PASSES

# The neighbours' bonds take one pass on each half of the chain, and one between the halves.
_BOND_PASSES = 3


class Passes(NamedTuple):
    """The gates of H as it is written, and the passes over a vector that they are fused into."""

    gates: int
    passes: int

    @staticmethod
    def of_couplings(N: int, J: Sequence[float]) -> "Passes":
        """Those of a Heisenberg ring. Two sites that are r apart in a tableau take 2r − 1 gates."""
        distances = [r for r, coupling in enumerate(J, 1) if coupling]
        gates = 0
        for r in distances:
            gates += (N - r) * (2 * r - 1)
            gates += r * (2 * (N - r) - 1)  # the pairs that reach round the end of the ring
        crossings = min(N // 2, 2 * max(distances, default=0) - 1, sum(distances))
        # On the folded ring, the neighbours' bonds cross the cut within their own passes.
        return Passes(gates, _BOND_PASSES + 2 * TRANSLATION_PASSES * max(0, crossings - 1))

    @staticmethod
    def of_words(N: int, words: Collection[Sequence[object]]) -> "Passes":
        """Those of a sum of words, which are products of gates.

        Words that begin alike share their passes, and N gates take those of a translation.
        """
        longest = {word[:1]: len(word) for word in sorted(words, key=len)}
        passes = _BOND_PASSES + TRANSLATION_PASSES * sum(longest.values()) // N
        return Passes(sum(map(len, words)), passes)
