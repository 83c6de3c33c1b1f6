"""Titles, captions and sector names that several of the paper's figures use.

Each is a scene (plain geometry; see render/kit/scene.py).
"""

from ..core.sector import Sector
from ..maths import irreps
from ..render.kit import layout
from ..render.kit.scene import Scene
from ..wording.names import labels_text, shape_text


def quiet(text: str) -> Scene:
    """A short remark."""
    return layout.heading(text, 13, "muted", bold=False)


def titled(title: str, scene: Scene) -> Scene:
    """A scene under a title."""
    return layout.column([layout.heading(title), scene], 10, layout.START)


def captioned(scene: Scene, caption: str) -> Scene:
    """A scene over a centred remark."""
    return layout.column([scene, layout.label(caption, 13, "muted")], 6)


def sector_name(sector: Sector) -> Scene:
    """A sector's shape, over its spin or its dimension. A star marks a conjugate irrep."""
    n = sector.chain.n
    name = f"irrep {sector.dimension}"
    if irreps.conjugation(sector.shape, n) < 0:
        name += "*"
    kind = labels_text(sector.dynkin) if n == 2 else name
    return layout.column([layout.heading(shape_text(sector.shape)), quiet(kind)], 0, layout.START)
