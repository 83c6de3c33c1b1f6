"""The Heisenberg ring in the Spectrum panel, with a coupling of second neighbours."""

from functools import lru_cache

from markupsafe import Markup

from ....core.chain import Chain
from ....core.energies import Energies
from ....core.sector import Sector
from ....limits.budget import TooLargeError
from ....reading.models import typed_coupling
from ....render import energies, spectra
from ....render.picture import Picture
from ....wording.names import labels_text, shape_text
from ...markup import button, choices, hint, join, sub, tag, text_box
from ...selection import select_block
from .model import Model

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


class Heisenberg(Model):
    """A click on a level chooses its sector and its m."""

    name, heading = "Heisenberg", "The Heisenberg ring"
    j2 = 0.0
    _all = False
    _picked: tuple[Energies, int] | None = None

    @property
    def couplings(self) -> tuple[float, ...]:
        return (1.0, self.j2)[: min(self.selection.chain.N // 2, 2 if self.j2 else 1)]

    def controls(self, view: str) -> Markup:
        invalid = self.panel.invalid("j2")
        box = text_box(f"{self.j2:g}", "j2", "J₂", 5, data_step="step:j2=", aria_invalid=invalid)
        less, more = (
            button("−", "step:j2=-1", "Decrease J₂"),
            button("+", "step:j2=1", "Increase J₂"),
        )
        second = [tag("span", _J2), tag("span.joined", less, box, more)]
        ranges = choices(
            {"low": "Lowest", "all": "All"}, "all" if self._all else "low", "range", "Levels"
        )
        return join([*second * (self.selection.chain.N >= 4), *[ranges] * (view == "levels")])

    def _found(self) -> tuple[str, Energies]:
        """The whole chain's energies if they are quick, and otherwise the chosen sector's."""
        now = self.selection
        J = self.couplings
        try:
            return "chain", _energies(now.chain, J)
        except TooLargeError:
            return "sector", _energies(now.sector, J)

    def levels(self) -> Markup:
        (whole, found), N = self._found(), self.selection.chain.N
        shown = found if self._all else found[: 7 * N]
        self.panel.shown = [f"{whole}.energies(J={found.J}, lowest={len(shown)})"]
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
                self.panel.figure("energies", Picture(scene, repr(shown))),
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

    def on_range(self, which: str) -> None:
        self._all = which == "all"

    def on_j2(self, text: str) -> None:
        self.j2 = typed_coupling(text)

    def on_step(self, setting: str) -> None:
        self.j2 = round(self.j2 + int(setting.partition("=")[2]) / 10, 9)

    def on_multiplet(self, place: str) -> None:
        if int(place) < len(found := self._found()[1]):
            self._picked, one = (found, int(place)), found[int(place)]
            self.panel.go(select_block(self.selection.chain.sector(one.shape), one.m))
