"""The figure "Weaving": the reader drags a new spin into a ring, and its bonds change smoothly.

The Bethe states are grown along the same path, with an angle φ from 0 to π/2.
"""

from math import cos, pi, sin

from markupsafe import Markup

from ....render.lessons import weaving
from ....render.lessons.weaving import STEPS
from ...choices import number, the_chain
from .base import Lesson, stage


def strengths(away: int) -> tuple[float, float, float]:
    """The old bond, each new bond and the twist, with the new spin so many steps from the ring.

    The twist multiplies 2 S·(S × S), of the new spin and its two neighbours.
    """
    angle = pi / 2 * (1 - away / STEPS)
    old, new, twist = cos(angle) ** 2, sin(angle) ** 2, sin(angle) * cos(angle)
    return round(old, 9), round(new, 9), round(twist, 9)  # so that each ends at exactly 0


class Weaving(Lesson):
    """The new spin is the last of the chain."""

    _away = number("away", STEPS, the_chain, most=STEPS)

    def step(self, change: int) -> bool:
        self.on_away(str(self._away - change))
        return True

    def content(self) -> Markup:
        N = self.require_spins(range(4, 9), "N from 4 to 8")
        if self._away == STEPS:
            reply = f"Spin {N} has no bonds yet. Drag it left, into the ring of {N - 1}."
        elif self._away:
            reply = (
                f"The bond from {N - 1} to 1 fades out, and two bonds to spin {N} fade in. "
                "The curled arrow is the twist."
            )
        else:
            reply = f"The old bond and the twist are gone. This is the Heisenberg ring of {N}."
        return stage(self, "weaving", [weaving.ring(N, self._away, *strengths(self._away))], reply)

    def on_away(self, steps: str) -> None:
        self._away = max(0, min(STEPS, int(steps)))
