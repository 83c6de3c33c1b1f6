"""The States panel: a tableau's own state, what a translation does to it, and momentum states."""

from functools import lru_cache
from itertools import chain, islice

from markupsafe import Markup

from ...core.sector import Sector
from ...core.state import State, from_amplitudes
from ...core.tableau import Tableau
from ...limits import states as costs
from ...maths.states import kets
from ...maths.tableaux import Rows
from ...reading import scalars
from ...render import states
from ...render.picture import Picture
from ...wording.kets import amplitude_text, signed_terms
from ...wording.numerals import counted, momentum_text
from ..markup import bar, button, hint, join, main_button, sum_of, tag
from .base import title
from .chooser import ChoosingPanel


def _own(t: Tableau, n: int) -> State:
    return _remembered(t.rows, n)


@lru_cache(maxsize=128)  # by rows, so that it keeps no tableau alive
def _remembered(rows: Rows, n: int) -> State:
    return Tableau(rows).state(n)


@lru_cache(maxsize=8)
def _with_momentum(sector: Sector, first: Tableau, m: int) -> tuple[Tableau, State]:
    """The part with momentum m of the first tableau that has one, normalised."""
    for t in chain([first], sector.tableaux()):
        part = kets.with_momentum(_own(t, sector.chain.n), m)
        if (norm := abs(kets.overlap(part, part)) ** 0.5) > 1e-6:
            state = from_amplitudes(sector.chain.n, part)
            largest = next(iter(state.values()))
            scale = abs(largest) / largest / norm
            return t, from_amplitudes(state.n, {p: scale * a for p, a in state.items()})
    raise ValueError(f"No state of this sector has m = {m}.")


class StatesPanel(ChoosingPanel):
    """Everything here is worked out on product states, with the standard library alone."""

    in_still = "state", "eigenvalues"
    _m: int | None = None
    _turns = 0

    def subject(self) -> object:
        return self.selection.sector

    def restart(self) -> None:
        self._m, self._turns = None, 0

    def content(self) -> Markup:
        heading = title("The states behind the counts")
        return join([heading, self.chooser(), self.guarded(self._states)])

    def _states(self) -> Markup:
        t, n = self.selection.require_tableau(), self.selection.chain.n
        costs.kets(t.shape, t.sigma, tableaux=3).require()
        self.shown = ["t.state(chain.n)"]
        return join(
            [
                tag(
                    "p",
                    tag("b", f"The state |{t}⟩"),
                    " couples site 2 to site 1, then site 3, and on.",
                ),
                self.figure("state", Picture(states.rings(_own(t, n), 800), f"state of {t}")),
                hint(
                    "Each ring is a product state, over its amplitude. Site 1 is at the top, and "
                    "the others follow clockwise. Of the multiplet's states, this has the most "
                    + ("spins up." if n == 2 else "of flavour 1, then of 2, and so on.")
                ),
                tag("div.ruled", self._translated(t)),
                tag("div.ruled", self.guarded(lambda: self._momenta(t))),
            ]
        )

    def _translated(self, t: Tableau) -> Markup:
        own = _own(t, self.selection.chain.n)
        terms = kets.translated(own)
        moved = from_amplitudes(own.n, terms)
        if abs(kets.overlap(own, moved)) > 1 - 1e-9:
            verdict = (
                "That is the same state but for a phase, so here it has a momentum of its own."
            )
        else:
            verdict = (
                f"That is another state, so |{t}⟩ has no one momentum. The rule's m = {t.m} says "
                "that the sector has one more multiplet at that m, not that this state is it."
            )
        picture = Picture(states.rings(moved, 800, list(terms)), f"state of {t}, translated")
        return join(
            [
                tag("p", tag("b", "One translation C"), " moves every spin to the next site:"),
                self.figure("translated", picture),
                self._in_tableaux(f"C |{t}⟩ =", moved),
                tag("p", verdict),
            ]
        )

    def _in_tableaux(self, left: str, state: State) -> Markup | None:
        """The state as a sum of tableaux, if there is time to write out every one of those."""
        sector = self.selection.sector
        if not costs.all_kets(sector.shape, sector.chain.sigma).fits:
            return None
        found = ((kets.overlap(_own(t, state.n), state), t) for t in sector.tableaux())
        terms = sorted((x for x in found if abs(x[0]) > 1e-9), key=lambda x: -round(abs(x[0]), 9))
        texts = signed_terms((amplitude_text(a), f"|{t}⟩") for a, t in terms[:6])
        return sum_of([left, *texts, *["+ …"] * (len(terms) > 6)])

    def _momenta(self, t: Tableau) -> Markup:
        sector, N = self.selection.sector, self.selection.chain.N
        m = t.m if self._m is None else self._m
        source, start = _with_momentum(sector, t, m)
        moved: kets.Amplitudes = start
        for _ in range(self._turns % N):
            moved = kets.translated(moved)
        state = from_amplitudes(start.n, moved)
        circle = states.eigenvalues(sector.tally("characters"), m)
        rings = states.rings(state, 540, list(islice(start, 12)), dials=True)
        factor = amplitude_text(kets.overlap(start, state)).removeprefix("1 ")
        done = f"After {counted(self._turns, 'translation')}: the same state, times {factor}."
        side = [
            tag(
                "p",
                tag("span.result", f"m = {m}, p = {momentum_text(m, N)}"),
                f": the part of |{source}⟩ with this momentum.",
            ),
            self.figure("momentum state", Picture(rings, f"a state with m = {m}")),
            bar(
                main_button("Translate", "translate"),
                button("Reset", "reset", off=not self._turns),
                tag(
                    "span",
                    done
                    if self._turns
                    else "The arrow in each ring is its phase, and only that turns.",
                    aria_live="polite",
                ),
            ),
            self._in_tableaux("This state is", state),
        ]
        return join(
            [
                tag(
                    "p",
                    tag("b", "The eigenvalues of C"),
                    " are exp(ip). Each occurs as often as the tally says. Click one.",
                ),
                tag(
                    "div.beside",
                    self.figure("eigenvalues", Picture(circle, "eigenvalues of the translation")),
                    tag("div.aside.wide", *side),
                ),
            ]
        )

    def on_m(self, m: str) -> None:
        self._m, self._turns = scalars.momentum(int(m), self.selection.chain.N), 0

    def on_translate(self, _: str) -> None:
        self._turns += 1

    def on_reset(self, _: str) -> None:
        self._turns = 0
