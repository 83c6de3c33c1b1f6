"""A still: a static picture of a page, for viewers that cannot show the live widget."""

from contextlib import suppress

from ..limits.budget import TooLargeError, budget
from ..render.draw import draw
from ..render.kit import layout
from ..render.kit.picture import Picture, scene_of
from .page import Page
from .selection import PATIENCE

CAPTION = "A still. Run the notebook (Run ▸ Run All Cells) to get the live panel."


def still(page: Page) -> Picture:
    """The first picture of each panel in sight, on a card with a caption."""
    scenes = []
    for panel in page.visible.values():
        with budget(PATIENCE), suppress(TooLargeError):
            if panel.pictures:
                make_first = next(iter(panel.pictures.values()))
                picture = make_first()
            else:
                picture = draw(panel.selection.sector)
            scenes.append(scene_of(picture))
    parts = [layout.heading(CAPTION, 13, "accent"), layout.wrap(scenes, 800, 24, 16)]
    card = layout.padded(layout.column(parts, 14, layout.START), 14, None, "line")
    return Picture(card, CAPTION)
