"""The figure "Orbits": the reader turns the patterns of valence bonds until each is back."""

from markupsafe import Markup

from ....maths import chords
from ....render.lessons import orbits as pictures
from ...choices import number, the_chain
from ...markup import button
from .base import Lesson, stage


def _closed(length: int, N: int) -> str:
    """What an orbit that has just closed says about m."""
    sign = "−1" if length % 2 else "+1"
    *others, last = map(str, chords.momenta(length, N))
    return (
        f"After {length} turns, {length} patterns are back, with the sign {sign}. They are an "
        f"orbit. Its states need exp(2πi·{length}m/{N}) = {sign}, so they have "
        f"m = {', '.join(others)} and {last}."
    )


class Orbits(Lesson):
    """It shows the chain's singlets, whichever sector is chosen. Its steps are the turns."""

    _turns = number("turned", 0, the_chain, most=3)

    def _orbits(self) -> list[list[chords.Pattern]]:
        self.require_spins((4, 6), "N = 4 or 6")
        singlets = self.selection.chain.sector("singlet")
        return chords.orbits(chords.pattern_of(t.rows) for t in singlets.tableaux())

    def step(self, change: int) -> bool:
        turns = self._turns + change
        is_possible = 0 <= turns <= max(map(len, self._orbits()))
        if is_possible:
            self._turns = turns
        return is_possible

    def content(self) -> Markup:
        orbits, N = self._orbits(), self.selection.chain.N
        lengths = [len(orbit) for orbit in orbits]
        turns = min(self._turns, max(lengths))
        is_done = turns == max(lengths)
        if turns == 0:
            reply = f"These are the {sum(lengths)} patterns of {N} spins. Turn them clockwise."
        elif turns in lengths:
            reply = _closed(turns, N)
        else:
            reply = "Each pattern has become another one, times −1. None is back yet."
        if is_done:
            reply += " The tally is complete."
        buttons = [
            button("Turn by one site", "turn", off=is_done),
            button("Start again", "again", off=turns == 0),
        ]
        scenes = [pictures.turning(orbits, turns), pictures.tally(orbits, turns, N)]
        return stage(self, "orbits", scenes, reply, buttons)

    def on_turn(self, _: str) -> None:
        self.step(1)

    def on_again(self, _: str) -> None:
        self._turns = 0
