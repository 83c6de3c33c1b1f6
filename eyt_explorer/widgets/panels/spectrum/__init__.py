"""The Spectrum panel: a model's levels, or what a neutron sees of them."""

from collections.abc import Callable
from functools import lru_cache

from markupsafe import Markup

from ....core.chain import Chain
from ....core.structure import structure_factor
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
# The Heisenberg rings that have a button, each with its J₂.
CLASSICS = {
    "continuum": ("Spin ½: a continuum", Chain(2, 1, 14), 0.0),
    "gap": ("Spin 1: a gap", Chain(2, 2, 8), 0.0),
    "dimers": ("J₂ = ½: two ground states", Chain(2, 1, 12), 0.5),
}

_lines = lru_cache(maxsize=4)(structure_factor)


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
        owner = next((m for m in self._models.values() if hasattr(m, f"on_{verb}")), None)
        return getattr(owner, f"on_{verb}") if owner else super().handler(verb)

    def content(self) -> Markup:
        model, names = self.model, {key: model.name for key, model in self._models.items()}
        switch = choices(names, self._chosen, "model", "Model")
        self.per_tableau = model is not self._heisenberg
        classics = (button(text, f"classic:{name}") for name, (text, _, _) in CLASSICS.items())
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
        chain, J = self.selection.chain, self.model.couplings
        found = _lines(chain, J)
        place, beside = self.model.chosen_line(found)
        self.shown.insert(0, f"chain.structure_factor(J={J!r})")
        plot = tag(
            "div",
            self.figure("structure factor", Picture(neutrons.scene(found, place), repr(found))),
            hint(
                "A neutron hands the ground state a momentum q and an energy ω, and the weight "
                "says how often. One particle would give one ω for each q. Two can share q in many "
                "ways, and fill a region."
            ),
        )
        return tag("div.columns", plot, tag("div", beside))

    def on_model(self, model: str) -> None:
        self._chosen = scalars.option(model, "The model", self._models)

    def on_view(self, view: str) -> None:
        self._view = scalars.option(view, "The view", _VIEWS)

    def on_line(self, place: str) -> None:
        if int(place) < len(_lines(self.selection.chain, self.model.couplings)):
            self.model.choose_line(int(place))

    def on_classic(self, name: str) -> None:
        _, chain, self._heisenberg.j2 = CLASSICS[name]
        self._chosen = "heisenberg"
        self.go(select(chain.sector("singlet")))
