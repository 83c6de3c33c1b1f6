"""The States panel: a tableau's own state, what a translation does to it, and momentum states."""

from functools import lru_cache
from itertools import chain, islice

from markupsafe import Markup

from ...core.sector import Sector
from ...core.state import State, from_amplitudes
from ...core.tableau import Tableau
from ...limits import states as costs
from ...maths.rounding import clusters
from ...maths.states import kets
from ...maths.tableaux import Rows
from ...reading import scalars
from ...reading.needs import KETS
from ...render.kit.picture import Picture
from ...render.physics import states
from ...wording.numerals import counted, momentum_text
from ..markup import bar, button, choices, hint, join, main_button, tag, wrapping
from .base import title
from .chooser import ChoosingPanel

_VIEWS = {"own": "Its state", "moved": "Translated", "momentum": "With a momentum"}
_SHOWN = 6  # terms of a state


def _own(t: Tableau, n: int) -> State:
    return _remembered(t.rows, n)


@lru_cache(maxsize=128)  # by rows, so that it keeps no tableau alive
def _remembered(rows: Rows, n: int) -> State:
    return Tableau(rows).state(n)


@lru_cache(maxsize=8)
def _with_momentum(sector: Sector, first: Tableau, m: int) -> State:
    """The part with momentum m of the first tableau that has one, normalised."""
    for t in chain([first], sector.tableaux()):
        part = kets.with_momentum(_own(t, sector.chain.n), m)
        if (norm := abs(kets.overlap(part, part)) ** 0.5) > 1e-6:
            state = from_amplitudes(sector.chain.n, part)
            largest = next(iter(state.values()))
            scale = abs(largest) / largest / norm
            return from_amplitudes(state.n, {p: scale * a for p, a in state.items()})
    raise ValueError(f"No state of this sector has m = {m}.")


class StatesPanel(ChoosingPanel):
    """Everything here is worked out on product states, with the standard library alone."""

    needs = KETS
    _view = "own"
    _m: int | None = None
    _turns = 0

    def restart(self) -> None:
        self._m, self._turns = None, 0

    def step(self, change: int) -> bool:
        place = list(_VIEWS).index(self._view) + change
        self._view = list(_VIEWS)[place % len(_VIEWS)]
        return 0 <= place < len(_VIEWS)

    def content(self) -> Markup:
        heading = title("The states behind the counts", choices(_VIEWS, self._view, "view", "View"))
        return join([heading, self.chooser(), self.guarded(self._chosen_view)])

    def _chosen_view(self) -> Markup:
        t = self.selection.require_tableau()
        costs.kets(t.shape, t._site, tableaux=3).require()
        self.shown = ["t.state(chain.n)"]
        views = {"own": self._own_state, "moved": self._translated, "momentum": self._momenta}
        return views[self._view](t, _own(t, self.selection.chain.n))

    def _own_state(self, t: Tableau, own: State) -> Markup:
        most = "spins up." if own.n == 2 else "of flavour 1, then of 2, and so on."
        return join(
            [
                _sentence(f"The state of {t} couples site 2 to site 1, then site 3, and so on."),
                self.parts("state", states.terms(own, _SHOWN)),
                hint(
                    "Each ring is a product state, over its amplitude. Site 1 is at the top, and "
                    "the others follow clockwise. Of the multiplet's states, this has the most ",
                    most,
                ),
            ]
        )

    def _translated(self, t: Tableau, own: State) -> Markup:
        terms = kets.translated(own)
        moved = from_amplitudes(own.n, terms)
        if abs(kets.overlap(own, moved)) > 1 - 1e-9:
            verdict = "It is the same state but for a phase, so it has a momentum of its own."
        else:
            verdict = f"It is another state, so the state of {t} has no one momentum."
        return join(
            [
                _sentence("The translation moves every spin to the next site. ", verdict),
                self.parts("translated", states.terms(moved, _SHOWN, list(terms))),
                self._in_tableaux(moved),
                hint("The rule's m says that the sector has a multiplet at that m, not which."),
            ]
        )

    def _in_tableaux(self, state: State) -> Markup | None:
        """The state as a sum of tableaux, if there is time to write out every one of those."""
        sector = self.selection.sector
        if not costs.all_kets(sector.shape, sector.chain._site).fits:
            return None
        found = ((kets.overlap(_own(t, state.n), state), t) for t in sector.tableaux())
        alike = clusters((x for x in found if abs(x[0]) > 1e-9), lambda x: -abs(x[0]), 1e-9)
        terms = [x for group in alike for x in sorted(group, key=lambda x: x[1].rows)]
        summary = tag("summary", "The same, as a sum of tableaux' states")
        return tag("details", summary, wrapping(states.in_tableaux(terms), "sum of tableaux"))

    def _momenta(self, t: Tableau, own: State) -> Markup:
        sector, N = self.selection.sector, t.N
        m = t.m if self._m is None else self._m
        start = _with_momentum(sector, t, m)
        moved: kets.Amplitudes = start
        for _ in range(self._turns % N):
            moved = kets.translated(moved)
        state = from_amplitudes(start.n, moved)
        turned = f"After {counted(self._turns, 'translation')}: the same state, with every arrow "
        angle = 360 * (m * self._turns % N) / N
        told = f"{turned}turned by {angle:.4g}°." if angle else f"{turned}as it was at the start."
        side = [
            tag("p.result", f"A state with m = {m}, p = {momentum_text(m, N)}"),
            self.parts("momentum state", states.terms(state, 3, list(islice(start, 3)), True)),
            bar(
                main_button("Translate", "translate"), button("Reset", "reset", off=not self._turns)
            ),
            tag(
                "p",
                told if self._turns else "The arrow in a ring is its phase.",
                aria_live="polite",
            ),
            self._in_tableaux(state),
        ]
        circle = Picture(states.eigenvalues(sector.tally("characters"), m), "eigenvalues")
        return join(
            [
                _sentence(
                    "The translation has each eigenvalue exp(ip) as often as the tally says. ",
                    "Choose one.",
                ),
                tag("div.beside", self.figure("eigenvalues", circle), tag("div.aside.wide", *side)),
            ]
        )

    def on_view(self, view: str) -> None:
        self._view = scalars.option(view, "The view", _VIEWS)

    def on_m(self, m: str) -> None:
        self._m, self._turns = scalars.momentum(int(m), self.selection.chain.N), 0

    def on_translate(self, _: str) -> None:
        self._turns += 1

    def on_reset(self, _: str) -> None:
        self._turns = 0


def _sentence(*texts: str) -> Markup:
    return tag("p.task", *texts)
