"""`Explorer`: the state and its screen in one object."""

from ..widgets.explorer import BaseExplorer
from ..widgets.page import Page
from .screen import Screen


class Explorer(BaseExplorer, Screen):
    """The linked panels. n, sigma, site, N, shape, m, sector and tableau are traits.

    Without arguments it opens on six spins ½. The first argument may be a chain, a sector or a
    tableau. `panels` names the panels to show, and `tab` the one to open first.

    >>> ui = Explorer(n=3, sigma=2, N=3, shape="dim 8")
    >>> ui.m = 2
    >>> ui.tableau
    Tableau('113/22/3')
    """

    def panel(self, name: str) -> Screen:
        """One panel by itself, to show in another cell. It shares this explorer's state."""
        return Screen(Page(self, [name], controls=name == "chain"))

    def _show(self, page: Page) -> None:
        Screen.__init__(self, page)

    def _repaint(self) -> None:
        self._html = self._rendered()
