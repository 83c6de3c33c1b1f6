"""`View`: all that the explorer's panels share, as one immutable value."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .models import INTEGRABLE, ModelChoice
from .selection import Selection

RULES = {"dots": "Dots", "links": "Links"}  # the two ways to work m out, with their buttons


@dataclass(frozen=True)
class View:
    """What is being looked at, and the settings that hold for every panel."""

    selection: Selection
    rule: str = "dots"
    model: str = INTEGRABLE  # the kind that was asked for; a chain may lack it
    j2: float = 0.0
    figure: int | None = None  # of the paper, which stands in place of the open tab

    @property
    def model_choice(self) -> ModelChoice:
        """The model in force."""
        return ModelChoice.on(self.selection.chain, self.model, self.j2)

    def at(self, selection: Selection) -> View:
        """The same settings, with another selection. A figure closes when the chain changes."""
        figure = self.figure if selection.chain == self.selection.chain else None
        return replace(self, selection=selection, figure=figure)
