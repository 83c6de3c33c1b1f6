"""The Bethe state of a tableau with one lower box is a wave of one flipped spin.

`Waves` shows one such wave, and `Turns` all those of a growing ring. The arrows are the state's own
amplitudes, and its turns are measured on them.
"""

from cmath import phase
from functools import lru_cache
from math import tau

from markupsafe import Markup

from ....core.tableau import Tableau
from ....render.lessons import turns, waves
from ....wording.numerals import counted
from ...choices import number, the_tableau
from ...markup import button, main_button
from .base import Lesson, stage

_LONGEST = 5  # sites, in the table of turns


def _tableau(N: int, k: int) -> Tableau:
    """The tableau whose only link is at k."""
    return Tableau([[label for label in range(1, N + 1) if label != k + 1], [k + 1]])


@lru_cache(maxsize=32)
def _amplitudes(N: int, k: int) -> list[complex]:
    """The amplitude for the flip to be on each site. On site 1 its arrow points up."""
    state = _tableau(N, k).bethe_state(2).state()
    by_site = {product.index((2,)): amplitude for product, amplitude in state.items()}
    return [1j * by_site[site] / by_site[0] for site in range(N)]


def _turns(N: int, k: int) -> int:
    """How often the phase turns anticlockwise, once round the ring."""
    first, second, *_ = _amplitudes(N, k)
    return round(N * phase(second / first) / tau) % N


class Waves(Lesson):
    """The link can be dragged, and a button shifts the ring."""

    _shifts = number("shifts", 0, the_tableau)

    def step(self, change: int) -> bool:
        self._shifts = max(0, self._shifts + change)
        return True

    def content(self) -> Markup:
        N = self.require_spins(range(3, 11), "N from 3 to 10")
        t = self.selection.tableau
        k = t.rows[1][0] - 1 if t is not None and t.shape == (N - 1, 1) else 1
        start = _amplitudes(N, k)
        # A shift gives each site the amplitude of the site before it.
        shifted = [start[(site - self._shifts) % N] for site in range(N)]
        parts = _turns(N, k)
        turn = tau * parts / N  # clockwise, in one shift
        if self._shifts:
            reply = (
                f"Every arrow has turned clockwise by the same {parts}/{N} of a turn. So "
                f"m = −{parts}, which is the same as m = {-parts % N}."
            )
        else:
            reply = (
                f"From each site to the next, the arrow turns anticlockwise by {parts}/{N} of a "
                f"turn. That makes {counted(parts, 'whole turn')} round the ring."
            )
            if 2 * parts > N:
                reply += f" On {N} sites it looks like {N - parts} the other way."
        scenes = [waves.link(_tableau(N, k), k), waves.arrows(shifted, self._shifts, turn)]
        return stage(self, "wave", scenes, reply, [main_button("Shift the ring", "shift")])

    def on_link(self, k: str) -> None:
        self.state.tableau = _tableau(self.selection.chain.N, int(k))

    def on_shift(self, _: str) -> None:
        self._shifts += 1


class Turns(Lesson):
    """The last row of the table is the explorer's chain, which a button lengthens."""

    def step(self, change: int) -> bool:
        N = max(2, min(_LONGEST, self.selection.chain.N + change))
        self.state.tableau = _tableau(N, N - 1)
        return True

    def content(self) -> Markup:
        N = self.require_spins(range(2, _LONGEST + 1), f"N from 2 to {_LONGEST}")
        rings = [
            {_tableau(sites, k): _turns(sites, k) for k in range(1, sites)}
            for sites in range(2, N + 1)
        ]
        if N == 2:
            reply = "Two spins have one wave. Its tableau, 1 above 2, has a link at k = 1."
        else:
            reply = (
                f"If box {N} goes on top, an old wave keeps its turns. Only the wave of "
                f"{_turns(N, N - 1)} turns is new. So it belongs to {_tableau(N, N - 1)}, the "
                f"tableau with a link at k = {N - 1}."
            )
        buttons = [
            button("Add a spin", "add", off=N == _LONGEST),
            button("Start again", "again", off=N == 2),
        ]
        return stage(self, "turns", [turns.table(rings, _LONGEST)], reply, buttons)

    def on_add(self, _: str) -> None:
        self.step(1)

    def on_again(self, _: str) -> None:
        self.state.tableau = _tableau(2, 1)
