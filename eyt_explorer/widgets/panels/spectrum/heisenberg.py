"""The Heisenberg ring in the Spectrum panel, with a coupling of second neighbours."""

from markupsafe import Markup

from ....core.chain import Chain
from ....core.energies import Energies, Multiplet
from ....reading.models import typed_coupling
from ....render import energies, spectra
from ....render.picture import Picture
from ....wording.names import labels_text, shape_text
from ... import results
from ...markup import button, choices, hint, join, menu, sub, tag, text_box
from ...selection import select_block
from .model import Model

_J2 = sub("J", "2")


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
    _picked: tuple[Chain, tuple[float, ...], Multiplet] | None = None

    @property
    def _second(self) -> float:
        """J₂, or the nearest to it that the host has."""
        choice = results.second_couplings(self.selection.chain)
        return min(choice, key=lambda j: abs(j - self.j2)) if choice else self.j2

    @property
    def couplings(self) -> tuple[float, ...]:
        return results.couplings(self.selection.chain.N, self._second)

    def controls(self, view: str) -> Markup:
        choice, j2 = results.second_couplings(self.selection.chain), self._second
        box = text_box(
            f"{j2:g}", "j2", "J₂", 5, data_step="step:j2=", aria_invalid=self.panel.invalid("j2")
        )
        if choice:
            field = menu({f"{j:g}": f"{j:g}" for j in choice}, f"{j2:g}", "j2", "J₂")
        else:
            less, more = (
                button("−", "step:j2=-1", "Decrease J₂"),
                button("+", "step:j2=1", "Increase J₂"),
            )
            field = tag("span.joined", less, box, more)
        ranges = choices(
            {"low": "Lowest", "all": "All"}, "all" if self._all else "low", "range", "Levels"
        )
        return join([*[tag("span", _J2), field] * (choice != (0,)), *[ranges] * (view == "levels")])

    def levels(self) -> Markup:
        now = self.selection
        found, is_whole = results.energies(now.sector, self.couplings)
        shown, whole = (
            found if self._all else found[: 7 * now.chain.N],
            "chain" if is_whole else "sector",
        )
        self.panel.shown = [f"{whole}.energies(J={found.J}, lowest={len(shown)})"]
        self.panel.needs_numpy = True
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
        found, _ = results.energies(self.selection.sector, self.couplings)
        if int(place) < len(found):
            self._picked = found.chain, self.couplings, (one := found[int(place)])
            self.panel.go(select_block(found.chain.sector(one.shape), one.m))
