"""The explorer's state: what is selected, as traits that can be set, observed and linked.

The state stores one immutable `View`. Its `Selection` holds the sector, the momentum filter and the
chosen tableau. The traits store nothing. Each reads its value from the view, so they can never
disagree.

Every change takes the same three steps:

1. `ExplorerState._choose` validates the value, and builds a whole new view.
2. `show` stores that view.
3. `_announce` repaints the screens, which are the widgets that show this state. Then it notifies
   the observers of each trait that has changed.

To add a trait, declare a `_ViewTrait` and give it a case in `_choose`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from operator import attrgetter
from typing import Any, NamedTuple

from traitlets import Bunch, HasTraits, TraitError, TraitType

from ..core.chain import Chain
from ..core.sector import Sector
from ..core.tableau import Tableau
from ..limits.budget import budget
from ..reading import scalars
from .nearest import least_n, nearest_sector
from .selection import PATIENCE, Selection, require_range, select
from .view import RULES, View


class _Notification(NamedTuple):
    """A change of one trait, whose observers are being called."""

    change: Bunch
    known: dict[str, Any]  # the value of each trait, as those observers last knew it


# An observer may set a trait, so notifications nest. These are under way, outermost first.
_under_way: ContextVar[tuple[_Notification, ...]] = ContextVar("under_way", default=())


class _ViewTrait(TraitType):  # type: ignore[type-arg]  # not generic in traitlets 5.7
    """A trait that reads its value from the view, by a path such as "selection.m"."""

    def __init__(self, path: str, help: str) -> None:
        super().__init__(help=help)
        self.read = attrgetter(path)

    def get(self, obj: Any, cls: Any = None) -> Any:
        return self.read(obj._view)

    def set(self, obj: Any, value: Any) -> None:
        name = self.name or ""
        echoed = _echoed_notification(obj, name, value)
        if echoed is None:
            obj._choose(name, value)
        else:
            # Keep the view. Note what the other explorer holds, so that it is corrected later.
            echoed.known[name] = value


class ExplorerState(HasTraits):
    """Traits to set, observe and link. Observers run only once all of them have moved."""

    n = _ViewTrait("selection.chain.n", "The n of SU(n).")
    sigma = _ViewTrait("selection.chain.sigma", "The number of boxes on each site.")
    site = _ViewTrait("selection.chain.site", "The Young diagram of each site.")
    N = _ViewTrait("selection.chain.N", "The number of sites.")
    shape = _ViewTrait("selection.sector.shape", "The shape λ of the sector.")
    m = _ViewTrait("selection.m", "The momentum number of the listed tableaux, or None for all.")
    sector = _ViewTrait("selection.sector", "The sector on screen.")
    tableau = _ViewTrait("selection.tableau", "The chosen tableau, or None if none is listed.")
    rule = _ViewTrait("rule", 'How m is worked out: from the "dots", or from the "links".')

    _view: View
    _announced: View  # the last view that the observers were told of
    _held = False  # whether announcements are put off; see `held`
    _anchor: Sector  # the sector last asked for, which λ stays near while the chain changes

    @property
    def _selection(self) -> Selection:
        return self._view.selection

    def _choose(self, name: str, value: Any) -> None:
        """Set one trait, and change the others as little as possible to agree with it."""
        if name == "m":
            self._choose_m(value)
        elif name == "rule":
            adjust(self, rule=scalars.option(value, "The rule", RULES))
        elif name == "tableau":
            if value is not self._selection.tableau:
                move(self, showing(self._selection, Tableau(value)))
        elif name == "shape":
            with budget(PATIENCE):
                sector = self._selection.chain.sector(value)
            self._choose_sector(sector)
        elif name == "sector":
            self._choose_sector(value)
        else:
            chain = _changed_chain(self._selection.chain, name, value)
            self._choose_chain(require_range(chain))

    def _choose_m(self, value: Any) -> None:
        now = self._selection
        m = None if value is None else scalars.momentum(value, now.chain.N)
        tableau = now.tableau
        if tableau is not None and m is not None and tableau.m != m:
            tableau = None
        move(self, select(now.sector, m, tableau), anchor=False)

    def _choose_sector(self, sector: object) -> None:
        if not isinstance(sector, Sector):
            raise TypeError(f"sector must come from Chain.sector, not {scalars.quoted(sector)}.")
        now = self._selection
        move(self, now if sector == now.sector else select(sector))

    def _choose_chain(self, chain: Chain) -> None:
        now = self._selection
        if chain == now.chain:
            return
        sector = nearest_sector(chain, self._anchor)
        if sector.shape == now.sector.shape and chain._site == now.chain._site:
            # Only n has changed, so the tableaux are the same ones.
            selection = select(sector, now.m, now.tableau)
        else:
            selection = select(sector)
        move(self, selection, anchor=False)


def _changed_chain(chain: Chain, name: str, value: Any) -> Chain:
    """The chain with a new value of n, N, sigma or site."""
    if name == "n":
        return Chain(value, chain.site, chain.N)
    if name == "N":
        return Chain(chain.n, chain.site, value)
    is_integer = isinstance(value, int) and not scalars.is_truth_value(value)
    if name == "sigma" and is_integer and value == chain.sigma:
        return chain  # the same σ must not turn a site of several rows into a single row
    return Chain(chain.n, value, chain.N)


def showing(now: Selection, tableau: Tableau, n: int | None = None) -> Selection:
    """The selection that has this tableau chosen, and otherwise differs least from `now`."""
    n = max(n or now.chain.n, least_n(tableau))
    chain = require_range(Chain(n, tableau.site, tableau.N))
    sector = chain.sector(tableau.shape)
    keep_filter = now.m is not None and sector == now.sector and tableau.m == now.m
    return select(sector, now.m if keep_filter else None, tableau)


def selection_of(state: ExplorerState) -> Selection:
    """The current selection. This is a function, so that `Explorer` gains no public name."""
    return state._selection


def view_of(state: ExplorerState) -> View:
    """The current view."""
    return state._view


def screens_of(state: ExplorerState) -> list[Callable[[], None]]:
    """The functions to call on any change. A screen adds its own, and removes it on closing."""
    screens: list[Callable[[], None]] = vars(state).setdefault("_screens", [])
    return screens


def move(state: ExplorerState, new: Selection, anchor: bool = True) -> None:
    """Replace the selection, and keep the settings."""
    show(state, state._view.at(new), anchor)


def adjust(state: ExplorerState, **settings: Any) -> None:
    """Replace some settings of the view, and keep the selection."""
    show(state, state._view.changed(**settings), anchor=False)


def show(state: ExplorerState, new: View, anchor: bool = True) -> None:
    """Replace the view, and announce it unless the state is held.

    `anchor` says that the user asked for this sector, so that later chains should stay near it.
    """
    state._view = new
    if anchor:
        state._anchor = new.selection.sector
    if not state._held:
        _announce(state)


@contextmanager
def held(state: ExplorerState) -> Iterator[None]:
    """Put off announcements until the block ends.

    A panel's action runs under a time limit. This keeps the user's observers outside that limit.
    """
    state._held = True
    try:
        yield
    finally:
        state._held = False
        _announce(state)


def _announce(state: ExplorerState) -> None:
    """Repaint the screens, and then notify the observers of each trait that has changed."""
    new = state._view
    old = getattr(state, "_announced", new)
    state._announced = new
    for repaint in screens_of(state):
        repaint()
    known = {name: trait.read(old) for name, trait in _TRAITS.items()}
    for name, trait in _TRAITS.items():
        value = trait.read(new)
        if trait.read(state._view) != value:
            continue  # an observer has changed this trait again, and announced that itself
        if value != known[name]:
            change = Bunch(name=name, old=known[name], new=value, owner=state, type="change")
            _notify(change, known)


def _notify(change: Bunch, known: dict[str, Any]) -> None:
    """Call the observers of one trait."""
    token = _under_way.set((*_under_way.get(), _Notification(change, known)))
    try:
        change.owner.notify_change(change)
    except TraitError:
        filter_lifted = change.name == "m" and change.new is None
        if not filter_lifted:
            raise
        # A slider that is linked to m cannot stand at "every m", so the filter stays on.
        change.owner.m = min(change.old, change.owner.N - 1)
    finally:
        _under_way.reset(token)


def _echoed_notification(state: ExplorerState, name: str, value: Any) -> _Notification | None:
    """This state's own notification, if the assignment of `value` is only an echo of it.

    Let explorers A and B be linked, and let one change move both N and λ in A. B hears of N first,
    and picks a λ of its own. The link then assigns B's λ to A. That is an echo, and A ignores it.
    """
    notifications = _under_way.get()
    if not notifications:
        return None
    latest = notifications[-1].change
    if latest.owner is state or (latest.name, latest.new) != (name, value):
        return None
    for notification in notifications[:-1]:
        if notification.change.owner is state:
            return notification
    return None


_TRAITS = {name: t for name, t in vars(ExplorerState).items() if isinstance(t, _ViewTrait)}
