"""A still of a page, for viewers that cannot show the live one."""

from contextlib import suppress

from ..limits.budget import TooLargeError, budget
from ..render import layout
from ..render.draw import draw
from ..render.picture import Picture, scene_of
from .page import Page
from .selection import PATIENCE

CAPTION = "A still. Run the notebook (Run ▸ Run All Cells) to get the live panel."


def still(page: Page) -> Picture:
    """The main picture of each panel in sight, on a card with a caption."""
    scenes = []
    for panel in page.visible.values():
        with budget(PATIENCE), suppress(TooLargeError):
            found = {name: scene_of(make()) for name, make in panel.pictures.items()}
            others = list(found.values()) or [scene_of(draw(panel.selection.sector))]
            named = [found[name] for name in panel.in_still if name in found]
            scenes += named or [max(others, key=lambda scene: scene.width * scene.height)]
    parts = [layout.heading(CAPTION, 13, "accent"), layout.wrap(scenes, 800, 24, 16)]
    card = layout.padded(layout.column(parts, 14, layout.START), 14, None, "line")
    return Picture(card, CAPTION)
