"""Titles, captions and sector names that several of the paper's figures use.

Each is a scene (plain geometry; see render/kit/scene.py).
"""

from ..core.sector import Sector
from ..render.kit import layout
from ..render.kit.scene import Scene
from ..wording.names import shape_text
from ..wording.numerals import counted


def quiet(text: str) -> Scene:
    """A short remark."""
    return layout.heading(text, 13, "muted", bold=False)


def titled(title: str, scene: Scene) -> Scene:
    """A scene under a title."""
    return layout.column([layout.heading(title), scene], 10, layout.START)


def captioned(scene: Scene, caption: str) -> Scene:
    """A scene over a centred remark."""
    return layout.column([scene, layout.label(caption, 13, "muted")], 6)


def sector_card(sector: Sector, content: Scene) -> Scene:
    """A scene under a sector's shape, and its spin or the number of states in a multiplet."""
    kind = f"spin {sector.spin}" if sector.chain.n == 2 else counted(sector.dimension, "state")
    name = layout.row([layout.heading(shape_text(sector.shape)), quiet(kind)], 8)
    return layout.column([name, content], 8, layout.START)
