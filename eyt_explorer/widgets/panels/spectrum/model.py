"""`ModelView`: the base class for one Hamiltonian in the Spectrum panel.

A subclass gives its couplings J, and renders its energy levels. The panel draws the structure
factor from those couplings. A line is one peak of the structure factor, with its m, ω and weight.
"""

from markupsafe import Markup

from ....core.chain import Chain
from ....core.structure import StructureFactor
from ....render.physics.neutrons import line_text
from ...markup import Child, hint, join, tag
from ...selection import Selection
from ..base import Panel

Couplings = tuple[float, ...] | str


class ModelView:
    """One model's part of the panel. A method `on_<verb>` takes the panel's action "verb"."""

    name: str
    heading: str
    _line: tuple[Chain, Couplings, int] | None = None

    def __init__(self, panel: Panel) -> None:
        self.panel = panel

    @property
    def selection(self) -> Selection:
        """What is chosen now."""
        return self.panel.selection

    @property
    def couplings(self) -> Couplings:
        """The model's J, as `Chain.structure_factor` takes it."""
        raise NotImplementedError

    def controls(self, view: str) -> Child:
        """The controls that set the model's parameters, if it has any."""
        return None

    def levels(self) -> Markup:
        """The chart of the model's energies against m."""
        raise NotImplementedError

    def choose_line(self, place: int) -> None:
        """Follow a click on a line of its structure factor."""
        self._line = self.selection.chain, self.couplings, place

    def chosen_line(self, found: StructureFactor) -> tuple[int | None, Child]:
        """The place of the line that is chosen, and what there is to say of it."""
        if not self._line or self._line[:2] != (found.chain, self.couplings):
            return None, hint("Each mark is a line. Choose one to see its numbers.")
        _, _, place = self._line
        line = found[place]
        share = line.weight / sum(other.weight for other in found if other.m == line.m)
        told = tag("p", f"{line_text(line)}. That is {share:.1%} of the weight at its q.")
        return place, join([tag("h3", "The chosen line"), told])
