"""The Spectrum panel: a model's energy levels, or its dynamical structure factor S(q, ω).

The Haldane–Shastry chain has a file here, and the Heisenberg and integrable rings share another.
Each holds a subclass of `ModelView`. This file switches between the two views, and draws the
structure factor. See ../base.py for how a panel works.
"""

from collections.abc import Callable
from typing import NamedTuple

from markupsafe import Markup

from ....core.chain import Chain
from ....reading import scalars
from ....render.kit.picture import Picture
from ....render.physics import neutrons
from ...choices import flag, option, the_chain
from ...markup import bar, button, choices, hint, join, tag
from ...models import HALDANE_SHASTRY, HEISENBERG
from ...selection import select
from ...state import ExplorerState, adjust
from ..base import title
from ..physics import PhysicsPanel
from .haldane_shastry import HaldaneShastry
from .heisenberg import Heisenberg
from .model import ModelView

_VIEWS = {"levels": "Levels", "neutrons": "Neutrons"}


class Classic(NamedTuple):
    """A well-known Heisenberg ring, which has a button of its own."""

    text: str
    chain: Chain
    j2: float


CLASSICS = {
    "continuum": Classic("Spin ½: a continuum", Chain(2, 1, 14), 0.0),
    "gap": Classic("Spin 1: a gap", Chain(2, 2, 8), 0.0),
    "dimers": Classic("J₂ = ½", Chain(2, 1, 12), 0.5),
}


class SpectrumPanel(PhysicsPanel):
    """It shows one of two views of the model in force."""

    _view = option("plot", _VIEWS)
    _chain_is_revealed = flag("chain_answer", the_chain)

    def __init__(self, state: ExplorerState) -> None:
        super().__init__(state)
        self._heisenberg = Heisenberg(self)
        self._haldane_shastry = HaldaneShastry(self)

    @property
    def _part(self) -> ModelView:
        """The one in sight."""
        return self._haldane_shastry if self.model.kind == HALDANE_SHASTRY else self._heisenberg

    @property
    def per_tableau(self) -> bool:  # type: ignore[override]
        """Whether a tableau names a level of the model."""
        return self.model.kind == HALDANE_SHASTRY or self.model.has_bethe_states

    @property
    def is_revealed(self) -> bool:
        return self._chain_is_revealed

    def on_reveal(self, _: str) -> None:
        self._chain_is_revealed = True

    def handler(self, verb: str) -> Callable[[str], None]:
        """A model's method for an action, if one has it, and otherwise the panel's own."""
        for model in (self._haldane_shastry, self._heisenberg):
            method: Callable[[str], None] | None = getattr(model, f"on_{verb}", None)
            if method is not None:
                return method
        return super().handler(verb)

    def content(self) -> Markup:
        model, part = self.model, self._part
        classics = [button(classic.text, f"classic:{name}") for name, classic in CLASSICS.items()]
        views = choices(_VIEWS, self._view, "view", "View")
        return join(
            [
                title(f"The {model.name}", self.model_switch(), views),
                bar(part.controls(self._view), *classics) if part is self._heisenberg else None,
                self.guarded(part.levels if self._view == "levels" else self._neutrons),
            ]
        )

    def _neutrons(self) -> Markup:
        found = self._part.lines()
        place, beside = self._part.chosen_line(found)
        few = ", max_spinons=2" if found.max_spinons else ""
        code = f"chain.structure_factor(J={self._part.couplings!r}{few})"
        plot = tag(
            "div",
            self.figure(
                "structure factor", Picture(neutrons.scene(found, place), repr(found)), code
            ),
            hint(
                "A neutron hands the ground state a momentum q and an energy ω, with a chance in "
                "proportion to the weight. One particle would give one ω for each q. Two can share "
                "q in many ways, and fill a region."
            ),
        )
        return tag("div.columns", plot, tag("div", beside))

    def on_view(self, view: str) -> None:
        self._view = scalars.option(view, "The view", _VIEWS)

    def on_line(self, place: str) -> None:
        if int(place) < len(self._part.lines()):
            self._part.choose_line(int(place))

    def on_classic(self, name: str) -> None:
        classic = CLASSICS[name]
        adjust(self.state, model=HEISENBERG, j2=classic.j2)
        self.go(select(classic.chain.sector("singlet")))
