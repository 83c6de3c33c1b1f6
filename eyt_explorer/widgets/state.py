"""The one observable state that every panel follows."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from operator import attrgetter
from typing import Any

from traitlets import Bunch, HasTraits, TraitError, TraitType

from ..core.chain import Chain
from ..core.sector import Sector
from ..core.tableau import Tableau
from ..limits.budget import budget
from ..reading import scalars
from .nearest import least_n, nearest_sector
from .selection import PATIENCE, Selection, require_range, select

# The changes being announced, outermost first, each with the values that its observers know.
_telling: ContextVar[tuple[tuple[Bunch, dict[str, Any]], ...]] = ContextVar("telling", default=())


class _Facet(TraitType):  # type: ignore[type-arg]  # it takes no arguments in traitlets 5.7
    """A trait that is a view of the selection, so that no two traits can ever disagree."""

    def __init__(self, path: str, help: str) -> None:
        super().__init__(help=help)
        self.read = attrgetter(path)

    def get(self, obj: Any, cls: Any = None) -> Any:
        return self.read(obj._selection)

    def set(self, obj: Any, value: Any) -> None:
        if not _is_echo(obj, self.name or "", value):
            obj._choose(self.name, value)


class ExplorerState(HasTraits):
    """Traits to set, observe and link. Observers run only once all of them have moved."""

    n = _Facet("chain.n", "The n of SU(n).")
    sigma = _Facet("chain.sigma", "The boxes on each site.")
    site = _Facet("chain.site", "The shape of each site. It can be set as `Chain` reads sigma.")
    N = _Facet("chain.N", "The number of sites.")
    shape = _Facet("sector.shape", "λ. It can be set in any form that `Chain.sector` reads.")
    m = _Facet("m", "The momentum number to which the gallery is filtered, or None.")
    sector = _Facet("sector", "The sector on screen.")
    tableau = _Facet("tableau", "The chosen tableau, or None if the gallery is empty.")

    _selection: Selection
    _announced: Selection  # the last that the observers heard of
    _held = False
    _own_n: int | None = None  # the user's n, while a typed tableau has needed a larger one
    _anchor: Sector  # the sector last asked for, which λ stays near while the chain changes

    def _choose(self, name: str, value: Any) -> None:
        now = self._selection
        if name in ("n", "sigma", "site", "N"):
            given: dict[str, Any] = {"n": now.chain.n, "sigma": now.chain.site, "N": now.chain.N}
            if (
                name != "sigma"
                or scalars.is_truth_value(value)
                or not isinstance(value, int)
                or value != now.chain.sigma
            ):
                given["sigma" if name == "site" else name] = value
            self._choose_chain(require_range(Chain(**given)))
        elif name == "m":
            m = None if value is None else scalars.momentum(value, now.chain.N)
            kept = now.tableau if now.tableau and (m is None or m == now.tableau.m) else None
            move(self, select(now.sector, m, kept), anchor=False)
        elif name == "tableau":
            if value is not now.tableau:
                move(self, showing(now, Tableau(value)))
        else:
            if name == "shape":
                with budget(PATIENCE):
                    value = now.chain.sector(value)
            elif not isinstance(value, Sector):
                raise TypeError(f"sector must come from Chain.sector, not {scalars.quoted(value)}.")
            move(self, now if value == now.sector else select(value))

    def _choose_chain(self, chain: Chain) -> None:
        now = self._selection
        if chain != now.chain:
            sector = nearest_sector(chain, self._anchor)
            same = (sector.shape, chain._site) == (now.sector.shape, now.chain._site)
            move(self, select(sector, now.m, now.tableau) if same else select(sector), anchor=False)


def showing(now: Selection, tableau: Tableau, n: int | None = None) -> Selection:
    """The selection that has this tableau chosen, and otherwise changes least."""
    chain = Chain(max(n or now.chain.n, least_n(tableau)), tableau.site, tableau.N)
    sector = require_range(chain).sector(tableau.shape)
    kept = now.m is not None and sector == now.sector and tableau.m == now.m
    return select(sector, now.m if kept else None, tableau)


def show_typed(state: ExplorerState, tableau: Tableau) -> None:
    """Move to a tableau with the n that the user chose, or a larger one while it needs that."""
    n = state._own_n or state.n
    move(state, showing(state._selection, tableau, n))
    state._own_n = n


def selection_of(state: ExplorerState) -> Selection:
    """Everything that is chosen."""
    return state._selection


def screens_of(state: ExplorerState) -> list[Callable[[], None]]:
    """The functions to call on any change. A screen adds its own, and removes it on closing."""
    screens: list[Callable[[], None]] = vars(state).setdefault("_screens", [])
    return screens


def move(state: ExplorerState, new: Selection, anchor: bool = True) -> None:
    """Replace the selection, and announce it unless the state is held."""
    if new.chain != getattr(state, "_selection", new).chain:
        state._own_n = None
    state._selection = new
    if anchor:
        state._anchor = new.sector
    if not state._held:
        _announce(state)


@contextmanager
def held(state: ExplorerState) -> Iterator[None]:
    """Keep announcements until the block ends, so that observers run outside any limit in it."""
    state._held = True
    try:
        yield
    finally:
        state._held = False
        _announce(state)


def _announce(state: ExplorerState) -> None:
    """The screens repaint first, and then the observers hear."""
    new = state._selection
    old, state._announced = getattr(state, "_announced", new), new
    for follow in screens_of(state):
        follow()
    known = {name: facet.read(old) for name, facet in _FACETS.items()}
    for name, facet in _FACETS.items():
        before, now = known[name], facet.read(state._selection)
        if before != now == facet.read(new):  # else an observer has moved on, and told the rest
            _tell(Bunch(name=name, old=before, new=now, owner=state, type="change"), known)


def _tell(change: Bunch, known: dict[str, Any]) -> None:
    token = _telling.set((*_telling.get(), (change, known)))
    try:
        change.owner.notify_change(change)
    except TraitError:
        if (change.name, change.new) != ("m", None):
            raise
        # A slider that is linked to m cannot stand at "every m", so the filter stays on.
        change.owner.m = min(change.old, change.owner.N - 1)
    finally:
        _telling.reset(token)


def _is_echo(state: ExplorerState, name: str, value: Any) -> bool:
    """Whether a linked explorer, which has heard only part of a move, is reporting back.

    Its value is noted as the one that the observers know, so that they are told the right one.
    """
    telling = _telling.get()
    for change, known in telling[:-1]:
        last = telling[-1][0]
        if (
            change.owner is state
            and last.owner is not state
            and (last.name, last.new) == (name, value)
        ):
            known[name] = value
            return True
    return False


_FACETS = {name: facet for name, facet in vars(ExplorerState).items() if isinstance(facet, _Facet)}
