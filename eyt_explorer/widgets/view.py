"""`View`: all that is on the explorer's screen, as one immutable value.

A page is rendered from its view alone, and links.py writes a view as the text of a link. So the
site's address, its Back button and a notebook that is opened again can each bring back the whole
screen.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from .models import INTEGRABLE, ModelChoice
from .selection import Selection

if TYPE_CHECKING:
    from .choices import Choice

RULES = {"dots": "Dots", "links": "Links"}  # the two ways to work m out, with their buttons


@dataclass(frozen=True)
class View:
    """What is being looked at, the settings of the page, and what is chosen inside its panels."""

    selection: Selection
    panels: tuple[str, ...]
    tab: str  # the first of the panels that are open
    rule: str = "dots"
    model: str = INTEGRABLE  # the kind that was asked for; a chain may lack it
    j2: float = 0.0
    figure: int | None = None  # of the paper, which stands in place of the open tab
    is_unfolded: bool = False  # whether all the controls are shown
    hides_answers: bool = False
    choices: frozenset[tuple[Choice[Any], Any]] = frozenset()  # those that are not at their default

    @property
    def model_choice(self) -> ModelChoice:
        """The model in force."""
        return ModelChoice.on(self.selection.chain, self.model, self.j2)

    def changed(self, **fields: Any) -> View:
        """The view with some new fields, less the choices that were about the old ones."""
        new = replace(self, **fields)
        lasting = [(c, value) for c, value in self.choices if c.about(self) == c.about(new)]
        return replace(new, choices=frozenset(lasting))

    def at(self, selection: Selection) -> View:
        """The view with another selection. A figure closes when the chain changes."""
        figure = self.figure if selection.chain == self.selection.chain else None
        return self.changed(selection=selection, figure=figure)

    def choosing(self, choice: Choice[Any], value: Any) -> View:
        """The view with a new value of one choice."""
        values = dict(self.choices) | {choice: value}
        if value == choice.default:
            del values[choice]
        return replace(self, choices=frozenset(values.items()))
