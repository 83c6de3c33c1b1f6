"""The part of `Explorer` that needs no Jupyter: its arguments, its properties and its page.

The website uses this class as it is. hosts/explorer.py makes it a Jupyter widget, and has the
docstring that describes the arguments.
"""

from collections.abc import Iterable, Sequence

from ..core.chain import Chain
from ..core.sector import Sector
from ..core.tableau import Tableau
from ..reading import scalars
from ..wording.names import shape_literal, site_keyword, site_literal
from .models import NAMES, first_kind
from .opening import opening
from .page import Page
from .panels import EVERY_PANEL, PANELS
from .selection import require_range
from .state import ExplorerState, adjust, selection_of, show
from .view import View


class BaseExplorer(ExplorerState):
    """An explorer's state, together with the page of panels that shows it."""

    _page: Page

    def __init__(
        self,
        n: int | Chain | Sector | Tableau | None = None,
        sigma: int | None = None,
        N: int | None = None,
        shape: Iterable[int] | str | None = None,
        *,
        m: int | None = None,
        tableau: Tableau | str | Iterable[Iterable[int]] | None = None,
        panels: Sequence[str] | str = tuple(PANELS),
        tab: str | None = None,
        site: Sequence[int] | str | None = None,
        rule: str = "dots",
        model: str | None = None,
    ) -> None:
        if isinstance(n, Chain | Sector | Tableau) and (sigma, N, site) != (None, None, None):
            raise TypeError(f"A {type(n).__name__} has its own σ and N. Leave them out.")
        if isinstance(n, Tableau):
            if tableau is not None:
                raise TypeError("Give the tableau once: first, or as tableau=.")
            n, tableau = None, n
        if isinstance(n, Sector):
            if shape is not None:
                raise TypeError("A Sector has its own shape. Leave out shape=.")
            shape = n.shape
            n = n.chain
        if isinstance(n, Chain):
            site, N = n.site, n.N
            n = n.n
        t = None if tableau is None else Tableau(tableau)
        show(self, View(opening(n, sigma, N, shape, m, t, site)))
        self.rule = rule
        if isinstance(panels, str):
            panels = [panels]
        page = Page(self, scalars.ordered_items(panels, "panels", "['tally']"), controls=True)
        if tab is not None:
            page.open(tab)
        kind = first_kind(page.tab) if model is None else model
        adjust(self, model=scalars.option(kind, "The model", NAMES))
        self._show(page)

    @property
    def tab(self) -> str:
        """The name of the open panel. Assign another panel's name to open that one.

        Returns
        -------
        str
            One of `panels`. Where two panels share a tab, it is the first of them.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> ui = eyt.Explorer()
        >>> ui.tab
        'tableaux'
        >>> ui.tab = "graph"
        >>> ui.tab
        'graph'
        """
        return next(iter(self._page.under_tab))

    @tab.setter
    def tab(self, name: str) -> None:
        self._page.open(name)
        self._repaint()

    @property
    def panels(self) -> tuple[str, ...]:
        """The names of the panels. They are fixed when the explorer is made.

        Returns
        -------
        tuple of str
            The names, in the order in which they were given.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Explorer(panels=["graph", "check"]).panels
        ('graph', 'check')
        """
        return tuple(name for name in self._page.panels if name in EVERY_PANEL)

    @property
    def chain(self) -> Chain:
        """The chain on screen. Assign another to change n, σ and N in one step.

        The shape λ then moves to the most similar shape of the new chain. This property is not a
        trait, so it cannot be observed or linked.

        Returns
        -------
        Chain
            The chain that holds the sector on screen.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> ui = eyt.Explorer(n=2, N=4, shape="singlet")
        >>> ui.chain = eyt.Chain(n=3, N=6)
        >>> ui
        Explorer(n=3, sigma=1, N=6, shape=(2, 2, 2))
        """
        return selection_of(self).chain

    @chain.setter
    def chain(self, chain: Chain) -> None:
        if not isinstance(chain, Chain):
            raise TypeError(f"chain must be a Chain, not {scalars.quoted(chain)}.")
        self._choose_chain(require_range(chain))

    def _show(self, page: Page) -> None:
        """Keep the page. A subclass also puts it on the screen."""
        self._page = page

    def _repaint(self) -> None:
        """Show the page again after a change. A subclass that has a screen overrides this."""

    def __repr__(self) -> str:
        shape = shape_literal(self.shape)
        m = "" if self.m is None else f", m={self.m}"
        site = f"{site_keyword(self.chain._site)}={site_literal(self.chain._site)}"
        return f"Explorer(n={self.n}, {site}, N={self.N}, shape={shape}{m})"
