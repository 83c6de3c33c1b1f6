"""The Heisenberg ring in the Spectrum panel, with a coupling J₂, and the integrable ring.

In the integrable ring each level is the Bethe state of one tableau. For σ = 1 it is the Heisenberg
ring with J₂ = 0. A level or a neutron line then leads to its tableau, and the chosen tableau is
marked on the plot.
"""

from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from ....core.chain import Chain
from ....core.energies import Energies, Multiplet
from ....core.sector import Sector
from ....core.structure import Line, StructureFactor
from ....core.tableau import Tableau
from ....limits.budget import TooLargeError
from ....reading.models import typed_coupling
from ....render.kit.picture import Picture
from ....render.physics import energies
from ....render.tableaux import abridged
from ....wording.names import labels_text, shape_text
from ....wording.numerals import counted
from ...choices import flag, number
from ...markup import Child, button, caveat, choices, hint, join, sub, tag, text_box, unbroken
from ...models import HEISENBERG
from ...selection import select_block
from ...state import adjust
from . import matching
from .model import Couplings, ModelView, neighbours, remembered_lines, the_level

_J2 = sub("J", "2")
_NO_TABLEAU = "Its tableau would take too long to find, so the other tabs keep the one they had."
_MOST = 1200  # multiplets from a diagonalisation


class _Listing(NamedTuple):
    """The levels that there was time to find, the Python that finds them, and what is missing."""

    levels: Energies
    code: str
    missing: str = ""


@lru_cache(maxsize=4)
def _diagonalised(whole: Chain | Sector, J: Couplings) -> Energies:
    return whole.energies(J, lowest=_MOST)


_few_spinons = lru_cache(maxsize=2)(Chain.bethe_states)


def _lowest(listing: _Listing) -> str:
    """The lowest level, with all its multiplets, and the step to the next."""
    found = listing.levels
    least = found[0].energy
    ground = [x for x in found if x.energy == least]
    text = f"Lowest{' on the plot' if listing.missing else ''}: E = {least:.5f}".replace("-", "−")
    if len(ground) > 1:
        text += f", shared by {len(ground)} multiplets"
    momenta = sorted({x.m or 0 for x in ground})
    text += f", at m = {', '.join(map(str, momenta))}."
    if len(found) > len(ground) and not listing.missing:  # a level off the plot may lie between
        text += f" The next level is {found[len(ground)].energy - least:.4g} above."
    return text


class Heisenberg(ModelView):
    """A click on a level chooses its tableau, or in a model that has none, its sector and m."""

    _all = flag("all_levels")
    _clicked = number("level", -1, the_level, least=-1)

    @property
    def is_integrable(self) -> bool:
        """Whether the levels are Bethe states."""
        return self.panel.model.has_bethe_states

    @property
    def _reaches_long_rings(self) -> bool:
        return self.is_integrable and (self.selection.chain.n, self.selection.chain.sigma) == (2, 1)

    def controls(self, view: str) -> Markup:
        parts = []
        if self.panel.model.kind == HEISENBERG and self.selection.chain.N >= 4:
            invalid = self.panel.invalid("j2")
            box = text_box(
                f"{self.panel.model.j2:g}",
                "j2",
                "J₂",
                5,
                data_step="step:j2=",
                aria_invalid=invalid,
            )
            less = button("−", "step:j2=-1", "Decrease J₂")
            more = button("+", "step:j2=1", "Increase J₂")
            parts += [tag("span", _J2), tag("span.joined", less, box, more)]
        if view == "levels":
            ranges = {"low": "Lowest", "all": "All"}
            parts.append(choices(ranges, "all" if self._all else "low", "range", "Levels"))
        return join(parts)

    def _listing(self) -> _Listing:
        """The levels of the whole chain, if there is time to find them.

        Otherwise take those with few spinons, or failing that, those of the chosen sector.
        """
        chain, sector, J = self.selection.chain, self.selection.sector, self.couplings
        try:
            return self._by_diagonalising(chain, "chain", J)
        except TooLargeError:
            pass
        if self._reaches_long_rings and sector.shape[0] <= chain.N // 2 + 1:
            try:
                most = 1 if chain.N % 2 else 2
                levels = _few_spinons(chain, most)
            except TooLargeError:
                most = chain.N % 2
                levels = _few_spinons(chain, most)
            missing = f"Only levels of up to {counted(most, 'spinon')} are shown."
            return _Listing(levels, f"chain.bethe_states(max_spinons={most})", missing)
        missing = (
            f"Only λ = {shape_text(sector.shape)} is shown, as the whole chain takes too long."
        )
        return self._by_diagonalising(sector, "sector", J)._replace(missing=missing)

    def _by_diagonalising(self, whole: Chain | Sector, name: str, J: Couplings) -> _Listing:
        levels = _diagonalised(whole, J)
        if not self._all:
            levels = levels[: 7 * self.selection.chain.N]
        return _Listing(levels, f"{name}.energies(J={levels.J!r}, lowest={len(levels)})")

    def _chosen_level(self) -> Multiplet | None:
        """The level that was clicked, if nothing has changed since, or else the tableau's."""
        if self._clicked >= 0 and self._clicked < len(levels := self._listing().levels):
            return levels[self._clicked]
        t = self.selection.tableau
        if t is None or not self.is_integrable:
            return None
        return matching.level_of(t, self.selection.chain.n)

    def levels(self) -> Markup:
        levels, code, missing = listing = self._listing()
        chosen = self._chosen_level()
        framed = [x for x in levels if chosen and matching.is_same_level(x, chosen)]
        scene = energies.levels(levels, framed, 520, 350, on_top=self.selection.sector.shape)
        plot = self.panel.figure("energies", Picture(scene, repr(levels)), code)
        side = [tag("p", *unbroken(_lowest(listing)))]
        if missing:
            side.append(caveat(missing))
        if chosen is not None:
            name = labels_text(chosen.sector.dynkin)
            where = "" if framed else " It lies off the plot."
            side += [
                tag("p", f"Chosen: {name}.{where}"),
                self.panel.energy(chosen.m, chosen.energy),
            ]
            if framed:
                at_its_m = [place for place, x in enumerate(levels) if x.m == chosen.m]
                own = [place for place in at_its_m if levels[place] in framed]
                side.append(neighbours("multiplet", at_its_m, own))
            if chosen.tableau is not None:
                side.append(self._extension(chosen.tableau))
            elif self.is_integrable:
                side.append(caveat(_NO_TABLEAU))
        leads_to = "its tableau" if self.is_integrable else "its block of λ and m"
        hamiltonian = "H = Σ S·S over neighbours, plus J₂ times the same over second neighbours."
        if self.panel.model.kind != HEISENBERG:
            hamiltonian = "This ring has the coupling of neighbours that Bethe's ansatz solves."
        about = hint(
            f"{hamiltonian} Each point is a multiplet. Click one to choose {leads_to}. ",
        )
        return tag("div.columns", tag("div", plot), tag("div", *side, about))

    def _extension(self, t: Tableau) -> Markup:
        """A tableau with its dots."""
        e = t.extend(self.selection.chain.n)
        figure = self.panel.figure("extension", Picture(abridged.scene(e), "extended tableau"), "e")
        return join([tag("p", f"Its tableau has {counted(e.dots, 'dot')}, and m = {t.m}."), figure])

    def lines(self) -> StructureFactor:
        try:
            return super().lines()
        except TooLargeError:
            if not self._reaches_long_rings:
                raise
        return remembered_lines(self.selection.chain, self.couplings, 2)

    def tableau_of(self, line: Line) -> Tableau | None:
        return matching.tableau_of_line(line, self.selection.chain) if self.is_integrable else None

    def chosen_place(self, found: StructureFactor) -> int | None:
        place = super().chosen_place(found)
        level = self._chosen_level() if place is None and self.is_integrable else None
        return place if level is None else matching.line_of_level(level, found)

    def chosen_line(self, found: StructureFactor) -> tuple[int | None, Child]:
        place, told = super().chosen_line(found)
        t = None if place is None else self.tableau_of(found[place])
        if t is not None:
            return place, join([told, self._extension(t)])
        is_unknown = place is not None and self.is_integrable
        return place, join([told, caveat(_NO_TABLEAU) if is_unknown else None])

    def on_range(self, which: str) -> None:
        self._all = which == "all"

    def on_j2(self, text: str) -> None:
        adjust(self.panel.state, model=HEISENBERG, j2=typed_coupling(text))

    def on_step(self, setting: str) -> None:
        _, _, change = setting.partition("=")
        j2 = round(self.panel.model.j2 + int(change) / 10, 9)
        adjust(self.panel.state, model=HEISENBERG, j2=j2)

    def on_multiplet(self, place: str) -> None:
        levels = self._listing().levels
        if int(place) >= len(levels):
            return
        level = levels[int(place)]
        t = matching.tableau_of_level(level) if self.is_integrable else None
        if t is not None:
            self.state.tableau = t
        elif not self.is_integrable:
            self.panel.go(select_block(level.sector, level.m))
        self._clicked = int(place) if t is None else -1
