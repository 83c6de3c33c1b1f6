"""`Explorer`: the state and its screen in one object."""

from collections.abc import Iterable, Sequence

from ..core.tableau import Tableau
from ..reading import scalars
from ..widgets.opening import opening
from ..widgets.page import Page
from ..widgets.panels import PANELS
from ..widgets.state import State, move
from ..wording.names import shape_literal
from .screen import Screen


class Explorer(Screen, State):
    """The linked panels. n, sigma, site, N, shape, m, sector and tableau are traits.

    Without arguments it opens on six spins ½. A `tableau` brings its own σ, N and shape. `panels`
    names the panels to show, and `tab` the one to open first.

    >>> ui = Explorer(n=3, sigma=2, N=3, shape="dim 8")
    >>> ui.m = 2
    >>> ui.tableau
    Tableau('113/22/3')
    """

    def __init__(
        self,
        n: int | None = None,
        sigma: int | None = None,
        N: int | None = None,
        shape: Iterable[int] | str | None = None,
        *,
        m: int | None = None,
        tableau: Tableau | str | Iterable[Iterable[int]] | None = None,
        panels: Sequence[str] | str = tuple(PANELS),
        tab: str | None = None,
        site: Sequence[int] | str | None = None,
    ) -> None:
        move(
            self,
            opening(n, sigma, N, shape, m, None if tableau is None else Tableau(tableau), site),
        )
        if isinstance(panels, str):
            panels = [panels]
        page = Page(self, scalars.ordered_items(panels, "panels", "['tally']"), controls=True)
        if tab is not None:
            page.open(tab)
        super().__init__(page)

    def panel(self, name: str) -> Screen:
        """One panel by itself, to show in another cell. It shares this explorer's state."""
        return Screen(Page(self, [name], controls=name == "chain"))

    def __repr__(self) -> str:
        shape = shape_literal(self.shape)
        m = "" if self.m is None else f", m={self.m}"
        site = f"site={shape_literal(self.site)}" if len(self.site) > 1 else f"sigma={self.sigma}"
        return f"Explorer(n={self.n}, {site}, N={self.N}, shape={shape}{m})"
