"""`Explorer`: the state and its screen in one object."""

from collections.abc import Iterable, Sequence

from ..core.chain import Chain
from ..core.tableau import Tableau
from ..limits.budget import budget
from ..reading import scalars
from ..widgets.nearest import opening_sector
from ..widgets.page import Page
from ..widgets.panels import PANELS
from ..widgets.selection import PATIENCE, Selection, require_range, select
from ..widgets.state import State, move
from ..wording.names import shape_literal, shape_text
from .screen import Screen


class Explorer(Screen, State):
    """The linked panels. n, sigma, N, shape, m, sector and tableau can be set and observed.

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
    ) -> None:
        move(self, _opening(n, sigma, N, shape, m, None if tableau is None else Tableau(tableau)))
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
        return f"Explorer(n={self.n}, sigma={self.sigma}, N={self.N}, shape={shape}{m})"


def _opening(
    n: int | None,
    sigma: int | None,
    N: int | None,
    shape: Iterable[int] | str | None,
    m: int | None,
    t: Tableau | None,
) -> Selection:
    usual = (2, 1, 6) if t is None else (max(2, len(t.rows)), t.sigma, t.N)
    numbers = (u if given is None else given for given, u in zip((n, sigma, N), usual, strict=True))
    chain = require_range(Chain(*numbers))
    if t is not None and (chain.sigma, chain.N) != (t.sigma, t.N):
        raise ValueError(
            f"The tableau has σ = {t.sigma} and N = {t.N}, but σ = {chain.sigma} and "
            f"N = {chain.N} were asked for. Leave them out."
        )
    if shape is None and t is not None:
        shape = t.shape
    with budget(PATIENCE):
        sector = opening_sector(chain) if shape is None else chain.sector(shape)
    if t is not None and t not in sector.tableaux(m):
        raise ValueError(
            f"The tableau has the shape {shape_text(t.shape)} and m = {t.m}, which is not what "
            "shape= and m= ask for. Leave them out."
        )
    return select(sector, m, t)
