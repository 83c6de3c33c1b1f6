"""Two small figures of bare spins: a ring to flip, and the cartoon of two domain walls."""

from markupsafe import Markup

from ....render.lessons import spins
from ...choices import nothing, number, numbers, the_chain
from .base import Lesson, stage

_REACH = spins.MOST_STEPS


class Ring(Lesson):
    """A tap flips a spin. The ring starts with alternating spins."""

    _flipped = numbers("flipped", the_chain)

    def content(self) -> Markup:
        N = self.require_spins(range(2, 9), "N from 2 to 8")
        ups = [(site % 2 == 1) != (site in self._flipped) for site in range(1, N + 1)]
        ket = "".join("↑" if is_up else "↓" for is_up in ups)
        reply = f"{ket} is one of {2**N} states. Tap a spin to flip it."
        return stage(self, "ring of spins", [spins.ring(ups)], reply)

    def on_flip(self, site: str) -> None:
        self._flipped = tuple(sorted(set(self._flipped) ^ {int(site)}))


class Walls(Lesson):
    """Each wall can be dragged anywhere on its side of the other."""

    _left = number("left_wall", 0, nothing, -_REACH, _REACH)  # steps outwards
    _right = number("right_wall", 0, nothing, -_REACH, _REACH)

    def content(self) -> Markup:
        if self._left + self._right > 0:
            reply = (
                "Between the walls the spins alternate again. Only the two walls cost energy, "
                "however far apart they are."
            )
        else:
            reply = (
                "One spin was flipped, so three in a row point up. Drag the two walls apart. Each "
                "hops two sites at a time."
            )
        return stage(
            self, "domain walls", [spins.walls(self._left, max(self._right, -self._left))], reply
        )

    def on_left(self, value: str) -> None:
        self._left = -int(value)

    def on_right(self, value: str) -> None:
        self._right = int(value)
