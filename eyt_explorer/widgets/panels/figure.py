"""One of the paper's figures, which an example shows in place of the open tab.

A click on one of its tableaux chooses it. figures/ draws the figure.
"""

from functools import lru_cache

from markupsafe import Markup

from ...figures import parts_of, title_of
from ...render.kit.scene import Group, Item, Scene
from ..markup import button, join
from ..state import adjust, view_of
from . import calculation
from .base import Panel, title

_WITH_MOMENTA = range(4, 10)  # the figures that show extended tableaux

_parts_of = lru_cache(maxsize=4)(parts_of)


class FigurePanel(Panel):
    """Beneath a figure of extended tableaux, m is worked out for the chosen one."""

    per_tableau = True
    answers = "marked"

    @property
    def is_revealed(self) -> bool:
        return view_of(self.state).figure not in _WITH_MOMENTA or super().is_revealed

    def content(self) -> Markup:
        number = view_of(self.state).figure
        assert number is not None
        has_momenta = number in _WITH_MOMENTA
        links = has_momenta and self.by_links
        target = f"tableau:{self.selection.tableau}"
        parts = [_with_chosen(part, target) for part in _parts_of(number, links)]
        code = f"eyt.figure({number}, links=True)" if links else f"eyt.figure({number})"
        heading = title(
            f"Figure {number} of the paper: {title_of(number)}", button("Close", "close")
        )
        if not has_momenta:
            return join([heading, self.parts("figure", parts, code, "paper")])
        figure = self.answer(lambda: self.parts("figure", parts, code, "paper"))
        return join([heading, figure, self.guarded(lambda: calculation.section(self))])

    def on_tableau(self, text: str) -> None:
        self.state.tableau = text

    def on_close(self, _: str) -> None:
        adjust(self.state, figure=None)


def _with_chosen(scene: Scene, target: str) -> Scene:
    """The scene, in which only tableaux can be clicked, and the one with this target is chosen."""

    def marked(item: Item) -> Item:
        if not isinstance(item, Group):
            return item
        items = list(map(marked, item.items))
        if item.target is None or not item.target.startswith("tableau:"):
            return Group(items, item.x, item.y)
        return item._replace(items=items, chosen=item.target == target)

    return scene._replace(items=list(map(marked, scene.items)))
