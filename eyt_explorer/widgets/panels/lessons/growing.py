"""The figure "Growing": the reader chooses a row for the next box, and the ring gains a spin.

`Coupling` shows the ring and its tableau. `Growing` adds the tree of levels.
"""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from markupsafe import Markup

from ....core.tableau import Tableau, first_sites, places_of_links
from ....maths import irreps
from ....render.kit import layout
from ....render.kit.scene import Scene
from ....render.lessons import WIDTH, growing
from ....render.physics import growth
from ....render.tableaux import sites
from ....wording.names import shape_text
from ....wording.numerals import energy_text
from ...markup import button
from .base import Lesson, stage

if TYPE_CHECKING:
    from ....core.energies import Energies

_LONGEST = 6  # sites


@lru_cache(maxsize=1)
def _rings() -> list[Energies]:
    from ....core.history import small_rings

    return small_rings(2, 1, _LONGEST)


def _next_tableaux(t: Tableau) -> dict[int, Tableau]:
    """For each row that may take the next box, the tableau that results."""
    if t.N == _LONGEST:
        return {}
    top, bottom = t.rows[0], t.rows[1] if len(t.rows) > 1 else ()
    found = {1: Tableau([(*top, t.N + 1), bottom] if bottom else [(*top, t.N + 1)])}
    if len(bottom) < len(top):
        found[2] = Tableau([top, (*bottom, t.N + 1)])
    return found


def _by_links(t: Tableau) -> str:
    """What the rule says that m is."""
    places = places_of_links(t)
    if not places:
        return f"Having no link gives m = {t.m}."
    if len(places) == 1:
        return f"Its link at k = {places[0]} gives m = {t.m}."
    return f"Its links at k = {', '.join(map(str, places))} give m = {t.m}."


def _verdict(t: Tableau) -> str:
    """Whether a finished ring has the total spin 1 that the reader is asked for."""
    spin = irreps.spin(t.shape)
    if spin == 1:
        return f"✓ Six spins with total spin 1: one multiplet of the shape {shape_text(t.shape)}."
    row = "top" if spin < 1 else "lower"
    return f"This ring has total spin {spin}, not 1. Go back, and put more boxes in the {row} row."


class Coupling(Lesson):
    """The tableau is the explorer's chosen one, so the chain grows with it."""

    def content(self) -> Markup:
        self.require_spins(range(1, _LONGEST + 1), f"N up to {_LONGEST}")
        t = self.selection.require_tableau()
        tableau = growing.tableau(t, _next_tableaux(t), 2, _LONGEST)
        buttons = [
            button("Undo", "undo", off=t.N == 1),
            button("Start again", "again", off=t.N == 1),
        ]
        return stage(self, "growing", self.scenes(t, tableau), self.reply(t), buttons)

    def scenes(self, t: Tableau, tableau: Scene) -> list[Scene]:
        """What is drawn."""
        return [sites.ring(t.N, newest=True), tableau]

    def reply(self, t: Tableau) -> str:
        """What the last box has done."""
        spin = irreps.spin(t.shape)
        if t.N == 1:
            return f"One spin has total spin {spin}. Tap a + to add the next."
        change = "raised" if t.N in t.rows[0] else "lowered"
        told = f"Spin {t.N} has {change} the total spin to {spin}."
        if t.N == _LONGEST:
            return _verdict(t)
        if spin == 0:
            return f"{told} It cannot fall further, so the next box must go on top."
        return told

    def on_add(self, row: str) -> None:
        t = self.selection.require_tableau()
        self.state.tableau = _next_tableaux(t).get(int(row), t)

    def on_undo(self, _: str) -> None:
        t = self.selection.require_tableau()
        self.state.tableau = first_sites(t, max(1, t.N - 1))

    def on_again(self, _: str) -> None:
        self.state.tableau = Tableau([[1]])


class Growing(Coupling):
    """Each place for the next box has a colour, and so has the branch that it leads along."""

    def scenes(self, t: Tableau, tableau: Scene) -> list[Scene]:
        levels = {level.tableau: level for ring in _rings() for level in ring}
        path = [levels[first_sites(t, count)] for count in range(1, t.N + 1)]
        offered = {
            growing.ROW_COLOURS[row]: levels[larger] for row, larger in _next_tableaux(t).items()
        }
        both = layout.row([sites.ring(t.N, newest=True, radius=32), tableau], 10)
        return [growth.tree(_rings(), path, WIDTH, 270, offered), both]

    def reply(self, t: Tableau) -> str:
        if t.N == 1:
            return "Tap a + to add a spin. Each + leads along the branch of its colour."
        levels = _rings()[t.N - 1]
        level = next(one for one in levels if one.tableau == t)
        energy = energy_text(level.energy, 3).replace("-", "−")
        told = f"This state has E = {energy} and m = {level.m}. {_by_links(t)}"
        if level.energy == levels[0].energy:
            told += " No level of this ring is lower."
        return told
