"""The Heisenberg ring in the Spectrum panel, with a coupling of second neighbours."""

from functools import lru_cache

from markupsafe import Markup

from ....core.chain import Chain
from ....core.energies import Energies, Multiplet
from ....core.sector import Sector
from ....limits.budget import TooLargeError
from ....reading.models import typed_coupling
from ....render.kit.picture import Picture
from ....render.physics import energies, spectra
from ....wording.names import labels_text, shape_text
from ...markup import button, choices, hint, join, sub, tag, text_box
from ...selection import select_block
from .model import ModelView

_J2 = sub("J", "2")
_MOST = 1200  # multiplets on a plot


@lru_cache(maxsize=4)
def _remembered(whole: Chain | Sector, J: tuple[float, ...]) -> Energies:
    return whole.energies(J, lowest=_MOST)


def _energies(sector: Sector, J: tuple[float, ...]) -> tuple[Energies, bool]:
    """The lowest energies, and whether they are the chain's: if that is slow, the sector's."""
    try:
        return _remembered(sector.chain, J), True
    except TooLargeError:
        return _remembered(sector, J), False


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


class Heisenberg(ModelView):
    """A click on a level chooses its sector and its m."""

    name, heading = "Heisenberg", "The Heisenberg ring"
    j2 = 0.0
    _all = False
    _picked: tuple[Chain, tuple[float, ...], Multiplet] | None = None

    @property
    def couplings(self) -> tuple[float, ...]:
        distances = min(self.selection.chain.N // 2, 2 if self.j2 else 1)
        return (1.0, self.j2)[:distances]

    def controls(self, view: str) -> Markup:
        invalid = self.panel.invalid("j2")
        box = text_box(f"{self.j2:g}", "j2", "J₂", 5, data_step="step:j2=", aria_invalid=invalid)
        less = button("−", "step:j2=-1", "Decrease J₂")
        more = button("+", "step:j2=1", "Increase J₂")
        field = join([tag("span", _J2), tag("span.joined", less, box, more)])
        ranges = choices(
            {"low": "Lowest", "all": "All"}, "all" if self._all else "low", "range", "Levels"
        )
        return join(
            [field if self.selection.chain.N >= 4 else None, ranges if view == "levels" else None]
        )

    def levels(self) -> Markup:
        now = self.selection
        found, is_whole = _energies(now.sector, self.couplings)
        shown, whole = (
            found if self._all else found[: 7 * now.chain.N],
            "chain" if is_whole else "sector",
        )
        self.panel.shown = [f"{whole}.energies(J={found.J}, lowest={len(shown)})"]
        picked = (
            [self._picked[2]] if self._picked and self._picked[:2] == (now.chain, found.J) else []
        )
        scene = energies.levels(shown, picked, 520, 350)
        lines = [_lowest(found)]
        for one in picked:
            name = labels_text(self.selection.chain.sector(one.shape).dynkin)
            lines.append(f" Chosen: {name}, {spectra.point_text(one.m, one.energy)}.")
        alone = (
            f" Only λ = {shape_text(found[0].shape)} is shown, as the whole chain takes too long."
        )
        about = hint(
            "H = Σ S·S over neighbours, plus ",
            _J2,
            " times the same over second neighbours. Each point is a multiplet, found in its block "
            f"of λ and m; these are the lowest {len(shown):,}. Click one to choose its block.",
            tag("b", alone) if whole == "sector" else None,
        )
        plot = self.panel.figure("energies", Picture(scene, repr(shown)))
        return tag("div.columns", tag("div", plot), tag("div", tag("p", *lines), about))

    def on_range(self, which: str) -> None:
        self._all = which == "all"

    def on_j2(self, text: str) -> None:
        self.j2 = typed_coupling(text)

    def on_step(self, setting: str) -> None:
        self.j2 = round(self.j2 + int(setting.partition("=")[2]) / 10, 9)

    def on_multiplet(self, place: str) -> None:
        found, _ = _energies(self.selection.sector, self.couplings)
        if int(place) < len(found):
            self._picked = found.chain, self.couplings, (one := found[int(place)])
            self.panel.go(select_block(found.chain.sector(one.shape), one.m))
