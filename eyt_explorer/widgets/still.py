"""Stills of live panels, to store in a notebook in place of a widget that has no kernel."""

from typing import Any

from eyt_explorer.hosts.screen import Screen
from eyt_explorer.render import layout
from eyt_explorer.render.draw import draw
from eyt_explorer.render.picture import Picture, scene_of

CAPTION = "A still. Run the notebook (Run ▸ Run All Cells) to get the live panel."


def still(screen: Screen) -> Picture:
    """The main picture of each panel in sight, on a card with a caption."""
    scenes = []
    for panel in screen._page.visible.values():
        pictures = [make() for make in panel.pictures.values()] or [draw(panel.selection.sector)]
        scenes.append(max(map(scene_of, pictures), key=lambda scene: scene.width * scene.height))
    parts = [layout.heading(CAPTION, 13, "accent"), layout.wrap(scenes, 800, 24, 16)]
    card = layout.padded(layout.column(parts, 14, layout.START), 14, None, "line")
    return Picture(card, CAPTION)


def install() -> None:
    """Make every screen in this kernel display as its still."""

    def bundle(screen: Screen, **_: Any) -> Any:
        data, metadata = still(screen)._repr_mimebundle_()
        return {"image/png": data["image/png"], "text/plain": repr(screen)}, metadata

    Screen._repr_mimebundle_ = bundle  # type: ignore[method-assign, assignment]
