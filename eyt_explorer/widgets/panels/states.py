"""The States panel: the eigenstate that the chosen tableau names, and how the ring grew into it.

A button translates the state, which shows its momentum. The tableau's coupled state, which is a
basis vector and in general no eigenstate, is a detail that can be opened. See base.py for how a
panel works.
"""

from functools import lru_cache
from itertools import islice

from markupsafe import Markup

from ...core.chain import Chain
from ...core.energies import Multiplet
from ...core.state import State, from_amplitudes
from ...core.tableau import Tableau, by_columns
from ...limits import states as costs
from ...limits.budget import TooLargeError
from ...maths.rounding import clusters
from ...maths.states import kets
from ...maths.tableaux import Rows
from ...reading.needs import KETS
from ...render.kit.picture import Picture
from ...render.physics import growth, roots, spectra, states
from ...render.tableaux import abridged, boxes
from ...wording.numerals import brief, counted
from ..choices import flag, number, the_tableau
from ..markup import bar, button, hint, join, main_button, tag, wrapping
from ..models import HALDANE_SHASTRY, INTEGRABLE
from ..state import adjust
from .base import title
from .chooser import ChoosingPanel
from .physics import PhysicsPanel

_AT_FIRST = 3  # terms of a state that are shown
_AT_MOST = 400


# These three are cached by rows, because a tableau would keep its sector alive.
@lru_cache(maxsize=8)
def _amplitudes(rows: Rows, n: int) -> list[complex]:
    """The eigenstate of a tableau, in the basis of tableaux."""
    amplitudes: list[complex] = Tableau(rows).bethe_state(n).vector.tolist()
    return amplitudes


@lru_cache(maxsize=8)
def _written_out(rows: Rows, n: int) -> State:
    """The eigenstate of a tableau, as a sum of kets."""
    t = Tableau(rows)
    return Chain(n, t.sigma, t.N).sector(t.shape).state(_amplitudes(rows, n))


@lru_cache(maxsize=8)
def _roots_of(rows: Rows, n: int) -> list[list[complex]]:
    """The Bethe roots of a tableau, sea by sea."""
    return [sea.tolist() for sea in Tableau(rows).bethe_state(n).roots or ()]


class StatesPanel(ChoosingPanel, PhysicsPanel):
    """Its own steps are translations, once round the ring."""

    needs = KETS
    _turns = number("translations", 0, the_tableau)
    _terms = number("terms", _AT_FIRST, the_tableau, _AT_FIRST, _AT_MOST)
    _shows_roots = flag("roots")

    def step(self, change: int) -> bool:
        if not (self.model.has_bethe_states and 0 <= self._turns + change < self.selection.chain.N):
            return False
        self._turns += change
        return True

    def content(self) -> Markup:
        heading = title("The eigenstate that a tableau names", self.model_switch())
        return join([heading, self.chooser(), self.guarded(self._both_states)])

    def _both_states(self) -> Markup:
        t = self.selection.require_tableau()
        summary = tag("summary", "The coupled state, which is a basis vector")
        return join(
            [
                self.guarded(lambda: self._tableau(t)),
                self.guarded(lambda: self._in_the_model(t)),
                tag("details", summary, self.guarded(lambda: self._coupled(t))),
            ]
        )

    def _tableau(self, t: Tableau) -> Markup:
        """The tableau that the panel speaks of, beside its extension."""
        n = self.selection.chain.n
        scene = abridged.scene(t.extend(n), links=self.by_links)
        if t.shape[0] <= 12:
            scene = boxes.beside(boxes.tableau(t, 27, n), scene, fits=True)
        return self.figure("tableau", Picture(scene, f"tableau {t}"), "*[t, e]")

    def _in_the_model(self, t: Tableau) -> Markup:
        if self.model.has_bethe_states:
            return self._eigenstate(t)
        ring = "Heisenberg ring with J₂ = 0" if t.sigma == 1 else "integrable ring"
        switch = bar(button(f"Show its state in the {ring}", "integrable"))
        if self.model.kind != HALDANE_SHASTRY:
            told = f"A tableau names no eigenstate of the {self.model.name}."
            return join([tag("p.notice", told), switch])
        e = t.extend(self.selection.chain.n)
        picture = Picture(spectra.spinons(e, 340, 230), "spinons")
        curve = self.figure("dispersion", picture, "eyt.draw(e, dispersion=True)")
        told = (
            f"The tableau has {counted(e.dots, 'spinon')}, whose numbers give m and E. Several "
            "tableaux can share a level of this chain, so no single state is written out."
        )
        side = tag("div.aside.wide", self.energy(e.m, e.energy), tag("p", told), switch)
        return tag("div.beside.halves", curve, side)

    def _eigenstate(self, t: Tableau) -> Markup:
        """The energy, and as much of the history and of the state itself as is quick to find."""
        try:
            level = t.bethe_state(self.selection.chain.n)
        except TooLargeError:
            return self._out_of_reach(t)
        self.shown.append("x = t.bethe_state(chain.n)")
        side = [self.energy(level.m, level.energy)]
        try:
            side.append(self._translated(t, level))
        except TooLargeError:
            side.append(tag("p", "The state has too many terms to write out here."))
        try:
            tree = self._growth(t)
        except TooLargeError:
            state = join([*side, hint("The rings that it grew from take too long to solve.")])
        else:
            state = tag("div.beside.halves", tree, tag("div.aside.wide", *side))
        return join([state, self._roots_on_request(t)])

    def _out_of_reach(self, t: Tableau) -> Markup:
        told = f"The state of this tableau takes too long to find. Its dots give m = {t.m}."
        if self._with_fewest_dots() in (None, t):
            return tag("p.notice", told)
        offer = button("Choose a tableau with the fewest dots", "fewest")
        return join([tag("p.notice", f"{told} A long ring needs a simpler tableau."), bar(offer)])

    def _with_fewest_dots(self) -> Tableau | None:
        """The tableau that is filled column by column, if Bethe's equations reach it."""
        chain, shape = self.selection.chain, self.selection.sector.shape
        return by_columns(shape) if chain.sigma == 1 else None

    def _growth(self, t: Tableau) -> Markup:
        from ...core.history import history

        rings, path = history(t, self.selection.chain.n)
        picture = Picture(growth.tree(rings, path, 340, 270), f"growth of {t}")
        return tag(
            "div",
            self.figure("growth", picture, "eyt.draw(x, growth=True)"),
            hint(f"The {self.model.name} grows site by site, and the tableau chooses each branch."),
        )

    def _roots_on_request(self, t: Tableau) -> Markup | None:
        if t.sigma != 1:
            return None
        switch = bar(button("Bethe roots", "roots", on=self._shows_roots))
        return join([switch, self.guarded(lambda: self._roots(t)) if self._shows_roots else None])

    def _roots(self, t: Tableau) -> Markup:
        seas = _roots_of(t.rows, self.selection.chain.n)
        picture = Picture(roots.plane(seas, 340, 250), "Bethe roots")
        told = "Each box below the top row has one root."
        if len(seas) > 1:
            told = "Sea 1 has a root for each box below row 1, sea 2 below row 2, and so on."
        if any(root.imag for sea in seas for root in sea):
            told += " Complex roots of a sea gather in upright strings, which are bound states."
        elif seas:
            told += " Here every root is real, so no waves are bound together."
        figure = self.figure("roots", picture, "eyt.draw(x, roots=True)")
        return tag("div.beside.halves", figure, tag("div.aside.wide", tag("p", told)))

    def _translated(self, t: Tableau, level: Multiplet) -> Markup:
        """The state after some translations. The same product states stay in sight."""
        costs.kets(t.shape, t._site, level.sector.multiplicity).require()
        start = _written_out(t.rows, self.selection.chain.n)
        moved: kets.Amplitudes = start
        for _ in range(self._turns % t.N):
            moved = kets.translated(moved)
        state = from_amplitudes(start.n, moved)
        in_sight = list(islice(start, self._terms))
        told = "Each ring is a product state, over its amplitude. The arrow in it is its phase."
        if self._turns:
            angle = 360 * ((level.m or 0) * self._turns % t.N) / t.N
            arrows = f"turned by {angle:.4g}°" if angle else "as it was at the start"
            told = (
                f"After {counted(self._turns, 'translation')}: the same state, with every arrow "
                f"{arrows}."
            )
        code = "x.state()"
        if self._turns % t.N:
            code = f"sector.state(sector.translation() ** {self._turns % t.N} @ x.vector)"
        reset = button("Reset", "reset", off=not self._turns)
        return join(
            [
                self.parts("eigenstate", states.terms(state, in_sight, dials=True), code),
                bar(main_button("Translate", "translate"), reset, self._more(state)),
                tag("p", told, aria_live="polite"),
            ]
        )

    def _more(self, state: State) -> Markup | None:
        """The button that shows further terms, if there are any."""
        left_out = len(state) - self._terms
        if left_out <= 0:
            return None
        if self._terms >= _AT_MOST:
            return tag("span.hint", f"In Python, print() shows the other {brief(left_out)} terms.")
        return button(f"+ {brief(left_out)} more", "more", "Show more terms")

    def _coupled(self, t: Tableau) -> Markup:
        own = t.state(self.selection.chain.n)
        if abs(kets.overlap(own, kets.translated(own))) > 1 - 1e-9:
            verdict = "Here a translation changes only its phase."
        else:
            verdict = "A translation makes another state of it, so it has no one momentum."
        return join(
            [
                tag("p", f"It couples site 2 to site 1, then site 3, and so on. {verdict}"),
                self.parts(
                    "coupled state",
                    states.terms(own, list(islice(own, self._terms))),
                    "t.state(chain.n)",
                ),
                bar(self._more(own)),
                self.guarded(lambda: self._in_tableaux(t)) if self.model.has_bethe_states else None,
            ]
        )

    def _in_tableaux(self, t: Tableau) -> Markup:
        """The eigenstate's largest amplitudes, each beside its tableau."""
        vector = _amplitudes(t.rows, self.selection.chain.n)
        places = [place for place, amplitude in enumerate(vector) if abs(amplitude) > 1e-9]
        by_size = clusters(places, lambda place: -abs(vector[place]), 1e-9)
        largest = [place for alike in by_size for place in sorted(alike)][: self._terms]
        tableaux = self.selection.sector.tableaux()
        terms = [(vector[place], tableaux[place]) for place in largest]
        scenes = states.in_tableaux(terms, goes_on=len(places) > len(terms))
        return join(
            [tag("p", "The eigenstate is a sum of coupled states:"), wrapping(scenes, "the sum")]
        )

    def on_fewest(self, _: str) -> None:
        self.state.tableau = self._with_fewest_dots() or self.selection.tableau

    def on_integrable(self, _: str) -> None:
        adjust(self.state, model=INTEGRABLE, j2=0.0)

    def on_roots(self, _: str) -> None:
        self._shows_roots = not self._shows_roots

    def on_translate(self, _: str) -> None:
        self._turns += 1

    def on_reset(self, _: str) -> None:
        self._turns = 0

    def on_more(self, _: str) -> None:
        self._terms = min(_AT_MOST, max(24, 4 * self._terms))
