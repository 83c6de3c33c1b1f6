"""What the paper's figures share: their three layouts, and titles, captions and sector names.

Each is made of scenes (plain geometry; see render/kit/scene.py).
"""

from collections.abc import Sequence
from typing import NamedTuple

from ..core.sector import Sector
from ..core.tableau import Tableau
from ..render.kit import layout
from ..render.kit.scene import Group, Scene, hit_box
from ..wording.names import shape_text
from ..wording.numerals import counted

PHONE = 340  # the width of a part, in pixels


class Layouts(NamedTuple):
    """One figure: in parts that wrap on a narrow screen, for a page, and for a 16:9 slide."""

    parts: list[Scene]
    page: Scene
    slide: Scene


def wrapped(parts: Sequence[Scene]) -> Scene:
    """Parts from left to right, in as many lines as a page needs."""
    return layout.wrap(parts, 760, 40, 26, layout.START)


def in_columns(*columns: Sequence[Scene], gap: float = 26) -> Scene:
    """Columns side by side, each with its scenes from top to bottom and `gap` between them."""
    stacks = [layout.column(scenes, gap, layout.START) for scenes in columns]
    return layout.row(stacks, 40, layout.START)


def quiet(text: str) -> Scene:
    """A short remark."""
    return layout.heading(text, 13, "muted", bold=False)


def titled(title: str, scene: Scene) -> Scene:
    """A scene under a title."""
    return layout.column([layout.heading(title), scene], 10, layout.START)


def captioned(scene: Scene, caption: str) -> Scene:
    """A scene over a centred remark."""
    return layout.column([scene, layout.label(caption, 13, "muted")], 6)


def clickable(t: Tableau, scene: Scene) -> Scene:
    """A scene that selects a tableau when it is clicked in the explorer."""
    items = [hit_box(0, 0, scene.width, scene.height), *scene.items]
    return scene._replace(items=[Group(items, target=f"tableau:{t}", title=f"tableau {t}")])


def sector_name(sector: Sector) -> Scene:
    """A sector's shape, and its spin or the number of states in a multiplet."""
    kind = f"spin {sector.spin}" if sector.chain.n == 2 else counted(sector.dimension, "state")
    return layout.row([layout.heading(shape_text(sector.shape)), quiet(kind)], 8)
