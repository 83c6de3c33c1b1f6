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
from .links import read_link
from .opening import opening, opening_view
from .page import Page
from .panels import PANELS
from .selection import require_range
from .state import ExplorerState, selection_of, show
from .view import View

_ALL = tuple(PANELS)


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
        panels: Sequence[str] | str = _ALL,
        tab: str | None = None,
        site: Sequence[int] | str | None = None,
        rule: str = "dots",
        model: str | None = None,
        view: str | None = None,
    ) -> None:
        if view is not None:
            others = (n, sigma, N, shape, m, tableau, tab, site, model)
            if any(x is not None for x in others) or rule != "dots" or panels is not _ALL:
                raise TypeError("view= holds all that is on the screen. Leave out the others.")
            show(self, _read_view(view))
            self._show(Page(self))
            return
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
        selection = opening(n, sigma, N, shape, m, t, site)
        if isinstance(panels, str):
            panels = [panels]
        names = scalars.ordered_items(panels, "panels", "['tally']")
        show(self, opening_view(selection, names, tab, rule, model))
        self._show(Page(self))

    @property
    def view(self) -> str:
        """All that is on the screen, as the text of a link. Assign one to show that view.

        It holds the chain, the tableau, the tab, the settings, and what is chosen inside the
        panels, such as a step or a half-solved board. On the static site it is the part of the
        address after the #, and a whole address can be assigned too.

        Returns
        -------
        str
            A text that every later release opens too.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> ui = eyt.Explorer(tableau="12/34", tab="practice")
        >>> ui.view
        'n=2&sigma=1&N=4&shape=2,2&tableau=12/34&tab=practice'
        >>> eyt.Explorer(view=ui.view).tab
        'practice'
        >>> ui.view = "N=8&shape=singlet&answers=hidden"
        >>> ui
        Explorer(n=2, sigma=1, N=8, shape=(4, 4))
        """
        return self._page.link

    @view.setter
    def view(self, link: str) -> None:
        show(self, _read_view(link))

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
        return self._view.tab

    @tab.setter
    def tab(self, name: str) -> None:
        self._page.open(name)

    @property
    def panels(self) -> tuple[str, ...]:
        """The names of the panels. They change only with `view`.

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
        return self._view.panels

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

    def __repr__(self) -> str:
        shape = shape_literal(self.shape)
        m = "" if self.m is None else f", m={self.m}"
        site = f"{site_keyword(self.chain._site)}={site_literal(self.chain._site)}"
        return f"Explorer(n={self.n}, {site}, N={self.N}, shape={shape}{m})"


def _read_view(link: object) -> View:
    """The view of a link, or of a whole address that ends in one."""
    if not isinstance(link, str):
        raise TypeError(f"view must be the text of a link, not {scalars.quoted(link)}.")
    return read_link(link.strip().rpartition("#")[2])
