"""The Spectrum panel: a model's energy levels, or its dynamical structure factor S(q, ω).

The models are the Heisenberg ring and the Haldane–Shastry chain. Each has a file here, with a
subclass of `ModelView`. This file switches between the models and between the two views, and draws
the structure factor. See ../base.py for how a panel works.
"""

from collections.abc import Callable
from typing import NamedTuple

from markupsafe import Markup

from ....core.chain import Chain
from ....reading import scalars
from ....render.kit.picture import Picture
from ....render.physics import neutrons
from ...markup import bar, button, choices, hint, join, tag
from ...selection import select
from ...state import ExplorerState
from ..base import Panel, title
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


class SpectrumPanel(Panel):
    """It shows one of two views of one of two models. Haldane–Shastry needs σ = 1."""

    per_tableau = True
    _chosen = "haldane"
    _view = "levels"

    def __init__(self, state: ExplorerState) -> None:
        super().__init__(state)
        self._heisenberg = Heisenberg(self)
        self._models = {"haldane": HaldaneShastry(self), "heisenberg": self._heisenberg}

    @property
    def model(self) -> ModelView:
        """The one in sight."""
        return self._models[self._chosen if self.selection.chain.sigma == 1 else "heisenberg"]

    def handler(self, verb: str) -> Callable[[str], None]:
        """A model's method for an action, if one has it, and otherwise the panel's own."""
        for model in self._models.values():
            method: Callable[[str], None] | None = getattr(model, f"on_{verb}", None)
            if method is not None:
                return method
        return super().handler(verb)

    def content(self) -> Markup:
        model = self.model
        names = {key: one.name for key, one in self._models.items()}
        switch = choices(names, self._chosen, "model", "Model")
        self.per_tableau = model is not self._heisenberg or self._heisenberg.is_integrable
        classics = [button(classic.text, f"classic:{name}") for name, classic in CLASSICS.items()]
        return join(
            [
                title(
                    model.heading,
                    switch if self.selection.chain.sigma == 1 else None,
                    choices(_VIEWS, self._view, "view", "View"),
                ),
                bar(model.controls(self._view), *classics) if model is self._heisenberg else None,
                self.guarded(model.levels if self._view == "levels" else self._neutrons),
            ]
        )

    def _neutrons(self) -> Markup:
        found = self.model.lines()
        place, beside = self.model.chosen_line(found)
        few = ", max_spinons=2" if found.max_spinons else ""
        self.shown.insert(0, f"chain.structure_factor(J={self.model.couplings!r}{few})")
        plot = tag(
            "div",
            self.figure("structure factor", Picture(neutrons.scene(found, place), repr(found))),
            hint(
                "A neutron hands the ground state a momentum q and an energy ω, with a chance in "
                "proportion to the weight. One particle would give one ω for each q. Two can share "
                "q in many ways, and fill a region."
            ),
        )
        return tag("div.columns", plot, tag("div", beside))

    def on_model(self, model: str) -> None:
        self._chosen = scalars.option(model, "The model", self._models)

    def on_view(self, view: str) -> None:
        self._view = scalars.option(view, "The view", _VIEWS)

    def on_line(self, place: str) -> None:
        if int(place) < len(self.model.lines()):
            self.model.choose_line(int(place))

    def on_classic(self, name: str) -> None:
        classic = CLASSICS[name]
        self._heisenberg.j2 = classic.j2
        self._chosen = "heisenberg"
        self.go(select(classic.chain.sector("singlet")))
