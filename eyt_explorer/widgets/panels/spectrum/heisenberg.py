"""The Spectrum panel: the Heisenberg ring for any σ, beside the Haldane–Shastry chain for σ = 1."""

from functools import lru_cache

from markupsafe import Markup

from ....core.chain import Chain
from ....core.energies import Energies
from ....core.sector import Sector
from ....limits.budget import TooLargeError
from ....reading import scalars
from ....reading.models import typed_coupling
from ....render import energies, spectra
from ....render.picture import Picture
from ....wording.names import labels_text, shape_text
from ...markup import bar, button, choices, hint, join, sub, tag, text_box
from ...selection import select
from ..base import title
from .haldane_shastry import HaldaneShastryPanel

_MODELS = {"haldane": "Haldane–Shastry", "heisenberg": "Heisenberg"}
_CLASSICS = {
    "continuum": ("Spin ½: a continuum", Chain(2, 1, 14), 0.0),
    "gap": ("Spin 1: a gap", Chain(2, 2, 8), 0.0),
    "dimers": ("J₂ = ½: two ground states", Chain(2, 1, 12), 0.5),
}
_MOST = 1200  # multiplets on the plot
_J2 = sub("J", "2")


@lru_cache(maxsize=4)
def _energies(whole: Chain | Sector, J: tuple[float, ...]) -> Energies:
    return whole.energies(J, lowest=_MOST)


def _lowest(found: Energies) -> str:
    """The lowest level, with all its multiplets, and the step to the next."""
    ground = [x for x in found if x.energy == found[0].energy]
    momenta = ", ".join(map(str, sorted({x.m or 0 for x in ground})))
    several = f", shared by {len(ground)} multiplets" * (len(ground) > 1)
    gap = (
        f" The next level is {x.energy - found[0].energy:.4g} above." for x in found[len(ground) :]
    )
    lowest = f"Lowest: E = {found[0].energy:.5f}{several}, at m = {momenta}.".replace("-", "−")
    return lowest + next(gap, "")


class SpectrumPanel(HaldaneShastryPanel):
    """A click on a Heisenberg level chooses its sector and its m."""

    _model = "haldane"
    _j2 = 0.0
    _all = False
    _picked: tuple[Energies, int] | None = None

    def content(self) -> Markup:
        solvable = self.selection.chain.sigma == 1
        model = self._model if solvable else "heisenberg"
        heading = "The Haldane–Shastry spectrum" if model == "haldane" else "The Heisenberg ring"
        switch = choices(_MODELS, model, "model", "Model") if solvable else None
        if model == "haldane":
            return join([title(heading, switch), self.guarded(super().content)])
        return join([title(heading, switch), self._controls(), self.guarded(self._heisenberg)])

    def _controls(self) -> Markup:
        box = text_box(
            f"{self._j2:g}", "j2", "J₂", 5, data_step="step:j2=", aria_invalid=self.invalid("j2")
        )
        less, more = (
            button("−", "step:j2=-1", "Decrease J₂"),
            button("+", "step:j2=1", "Increase J₂"),
        )
        second = [tag("span", _J2), tag("span.joined", less, box, more)]
        return bar(
            *second * (self.selection.chain.N >= 4),
            choices(
                {"low": "Lowest", "all": "All"}, "all" if self._all else "low", "range", "Levels"
            ),
            *(button(text, f"classic:{name}") for name, (text, _, _) in _CLASSICS.items()),
        )

    def _found(self) -> tuple[str, Energies]:
        """The whole chain's energies if they are quick, and otherwise the chosen sector's."""
        now = self.selection
        J = (1.0, self._j2)[: min(now.chain.N // 2, 2 if self._j2 else 1)]
        try:
            return "chain", _energies(now.chain, J)
        except TooLargeError:
            return "sector", _energies(now.sector, J)

    def _heisenberg(self) -> Markup:
        (whole, found), N = self._found(), self.selection.chain.N
        shown = found if self._all else found[: 7 * N]
        self.shown = [f"{whole}.energies(J={found.J}, lowest={len(shown)})"]
        picked = [found[self._picked[1]]] if self._picked and self._picked[0] is found else []
        scene = energies.levels(shown, picked, 800, 340)
        lines = [_lowest(found)]
        for one in picked:
            name = labels_text(self.selection.chain.sector(one.shape).dynkin)
            lines.append(f" Chosen: {name}, {spectra.point_text(one.m, one.energy)}.")
        alone = (
            f" Only λ = {shape_text(found[0].shape)} is shown, as the whole chain takes too long."
        )
        return join(
            [
                self.figure("energies", Picture(scene, repr(shown))),
                tag("p", *lines),
                hint(
                    "H = Σ S·S over neighbours, plus ",
                    _J2,
                    " times the same over second neighbours. Each point is a multiplet, found in "
                    f"its block of λ and m; these are the lowest {len(shown):,}. Click one to "
                    "choose its block.",
                    tag("b", alone) if whole == "sector" else None,
                ),
            ]
        )

    def on_model(self, model: str) -> None:
        self._model = scalars.option(model, "The model", _MODELS)

    def on_range(self, which: str) -> None:
        self._all = which == "all"

    def on_j2(self, text: str) -> None:
        self._j2 = typed_coupling(text)

    def on_step(self, setting: str) -> None:
        self._j2 = round(self._j2 + int(setting.partition("=")[2]) / 10, 9)

    def on_classic(self, name: str) -> None:
        _, chain, self._j2 = _CLASSICS[name]
        self._model, self._all = "heisenberg", False
        self.go(select(chain.sector("singlet")))

    def on_multiplet(self, place: str) -> None:
        if int(place) < len(found := self._found()[1]):
            self._picked, one = (found, int(place)), found[int(place)]
            self.go(select(self.selection.chain.sector(one.shape), one.m))
