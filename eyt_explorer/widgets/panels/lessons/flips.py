"""The figure "Flips": two flipped spins are free if both lower boxes have a link, or else bound.

The probabilities are those of the tableau's Bethe state.
"""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from markupsafe import Markup

from ....core.chain import Chain
from ....core.tableau import Tableau
from ....render.lessons import flips
from .base import Lesson, stage

if TYPE_CHECKING:
    from ....core.energies import Multiplet


def _tableau(N: int, lower: tuple[int, int]) -> Tableau:
    return Tableau([[label for label in range(1, N + 1) if label not in lower], lower])


@lru_cache(maxsize=2)
def _levels(N: int) -> dict[Tableau | None, Multiplet]:
    """All are grown before the first picture, so that a drag does not stall at a bound pair."""
    return {level.tableau: level for level in Chain(2, 1, N).sector((N - 2, 2)).bethe_states()}


@lru_cache(maxsize=64)
def chances(t: Tableau) -> tuple[float, ...]:
    """The probability that the two flips are 1, 2, … sites apart, the shorter way round."""
    found = [0.0] * (t.N // 2)
    for product, amplitude in _levels(t.N)[t].state().items():
        i, j = (site for site, flavours in enumerate(product) if flavours == (2,))
        found[min(j - i, t.N - (j - i)) - 1] += abs(amplitude) ** 2
    return tuple(found)


class Flips(Lesson):
    """The lower boxes are those of the chosen tableau. One that meets the other pushes it along."""

    def _lower(self) -> tuple[int, int]:
        t, N = self.selection.tableau, self.selection.chain.N
        if t is None or t.shape != (N - 2, 2):
            return 2, 4
        first, second = t.rows[1]
        return first, second

    def content(self) -> Markup:
        N = self.require_spins(range(4, 13), "N from 4 to 12")
        first, second = self._lower()
        t = _tableau(N, (first, second))
        if second == first + 1:
            reply = (
                f"Box {second} has no link. The flips are bound, and are neighbours "
                f"{flips.percent(chances(t)[0])} of the time. They travel as one wave, so "
                f"m = −{first - 1}, which is the same as {t.m}."
            )
        else:
            reply = (
                "Each lower box has a link. The flips roam the ring as two waves, so "
                f"m = −({first - 1} + {second - 1}), which is the same as {t.m}."
            )
        return stage(self, "flips", [flips.distances(N, chances(t)), flips.lower_boxes(t)], reply)

    def on_first(self, label: str) -> None:
        first, (_, second) = int(label), self._lower()
        self.state.tableau = _tableau(self.selection.chain.N, (first, max(second, first + 1)))

    def on_second(self, label: str) -> None:
        (first, _), second = self._lower(), int(label)
        self.state.tableau = _tableau(self.selection.chain.N, (min(first, second - 1), second))
