"""`PhysicsPanel`: the base class of the panels that show energies. They share one model."""

from markupsafe import Markup

from ...reading import scalars
from ...render.physics.spectra import point_text
from ..markup import choices, tag
from ..models import NAMES, ModelChoice, kinds_of
from ..state import adjust, view_of
from .base import Panel


class PhysicsPanel(Panel):
    """It has the switch of the model, and names the model beside an energy."""

    @property
    def model(self) -> ModelChoice:
        """The model in force."""
        return view_of(self.state).model_choice

    def model_switch(self) -> Markup | None:
        """A button for each kind of model, if the chain has several."""
        kinds = {kind: NAMES[kind] for kind in kinds_of(self.selection.chain)}
        return choices(kinds, self.model.kind, "model", "Model") if len(kinds) > 1 else None

    def energy(self, m: int | None, energy: float) -> Markup:
        """A level's momentum and energy, with the name of its model."""
        return tag("p", tag("span.result", point_text(m, energy)), f" in the {self.model.name}")

    def on_model(self, kind: str) -> None:
        adjust(self.state, model=scalars.option(kind, "The model", NAMES))
