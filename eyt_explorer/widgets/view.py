"""`View`: all that the explorer's panels share, as one immutable value."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .selection import Selection

RULES = {"dots": "Dots", "links": "Links"}  # the two ways to work m out, with their buttons


@dataclass(frozen=True)
class View:
    """What is being looked at, and the settings that hold for every panel."""

    selection: Selection
    rule: str = "dots"

    def at(self, selection: Selection) -> View:
        """The same settings, with another selection."""
        return replace(self, selection=selection)
