"""`ModelView`: the base class for one Hamiltonian in the Spectrum panel.

A subclass renders its energy levels, and the panel draws the structure factor.
A line is one peak of the structure factor, with its m, ω and weight.
"""

from collections.abc import Sequence
from functools import lru_cache

from markupsafe import Markup

from ....core.structure import Line, StructureFactor, structure_factor
from ....core.tableau import Tableau
from ....render.physics.neutrons import transfer_text
from ...choices import number, the_tableau
from ...markup import Child, bar, button, hint, join, tag
from ...selection import Selection
from ...view import View
from ..physics import PhysicsPanel

Couplings = tuple[float, ...] | str
remembered_lines = lru_cache(maxsize=4)(structure_factor)


def the_level(view: View) -> object:
    """What a click on a level or a line is about: the selection, and the model."""
    return the_tableau(view), view.selection.m, view.model_choice


def neighbours(verb: str, column: Sequence[int], own: Sequence[int]) -> Markup:
    """Buttons to the next level down and up at one m, since a marker may lie under another.

    `column` has the places of all the levels at that m, and `own` those of the chosen level.
    """
    lower = [place for place in column if place < own[0]]
    higher = [place for place in column if place > own[-1]]
    down = button("Lower", f"{verb}:{lower[-1] if lower else own[0]}", off=not lower)
    up = button("Higher", f"{verb}:{higher[0] if higher else own[0]}", off=not higher)
    return bar("At this m", tag("span.joined", down, up))


class ModelView:
    """One model's part of the panel. A method `on_<verb>` takes the panel's action "verb"."""

    _line = number("line", -1, the_level, least=-1)

    def __init__(self, panel: PhysicsPanel) -> None:
        self.panel, self.state = panel, panel.state

    @property
    def selection(self) -> Selection:
        """What is chosen now."""
        return self.panel.selection

    @property
    def couplings(self) -> Couplings:
        """The model's J, as `Chain.structure_factor` takes it."""
        return self.panel.model.couplings

    def controls(self, view: str) -> Child:
        """The controls that set the model's parameters, if it has any."""
        return None

    def levels(self) -> Markup:
        """The chart of the model's energies against m."""
        raise NotImplementedError

    def lines(self) -> StructureFactor:
        """The model's structure factor."""
        return remembered_lines(self.selection.chain, self.couplings)

    def tableau_of(self, line: Line) -> Tableau | None:
        """The tableau of the triplet that a line leads to, if that can be found."""
        return line.tableau

    def choose_line(self, place: int) -> None:
        """Follow a click on a line of the structure factor, to its tableau if there is one."""
        t = self.tableau_of(self.lines()[place])
        if t is not None:
            self.panel.state.tableau = t
        self._line = place

    def chosen_place(self, found: StructureFactor) -> int | None:
        """The place of the line that was clicked, if nothing has changed since."""
        return self._line if 0 <= self._line < len(found) else None

    def chosen_line(self, found: StructureFactor) -> tuple[int | None, Child]:
        """The place of the line that is chosen, and what there is to say of it."""
        place = self.chosen_place(found)
        if place is None:
            return None, hint("Choose a line to see what makes it.")
        line = found[place]
        share = line.weight / sum(other.weight for other in found if other.m == line.m)
        return place, join(
            [
                tag("h3", "The chosen line"),
                tag("p.result", transfer_text(line, found.chain.N)),
                tag("p", f"It has {share:.1%} of the weight shown at its q."),
            ]
        )
