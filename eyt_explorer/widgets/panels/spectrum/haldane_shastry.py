"""The Haldane–Shastry chain in the Spectrum panel.

The model is solved exactly: each tableau is a multiplet, and its spinons give the energy. So a
click on a level chooses one of its tableaux. For SU(2), a click on a line of the structure factor
chooses that line's two-spinon triplet, and shows the closed formula for its weight.
"""

from fractions import Fraction
from functools import lru_cache
from itertools import islice

from markupsafe import Markup

from ....core.chain import Chain
from ....core.spectrum import Level, Spectrum, max_dots, tableaux_of
from ....core.structure import StructureFactor
from ....limits import spectra as costs
from ....maths.haldane_shastry import neutrons as closed_form
from ....render.draw import draw
from ....render.kit.picture import Picture
from ....render.physics import neutrons, spectra
from ....render.tableaux import boxes
from ....wording.names import shape_text
from ....wording.numerals import brief, counted
from ...choices import flag, number, the_tableau
from ...markup import Child, bar, button, caveat, entry, hint, join, tag
from ..base import title
from .model import ModelView, neighbours

_MOST_MOTIFS = 3000  # more would be a cloud of points, and slow to paint
_LISTED = 6  # tableaux of a level on a page

_eigenvalues = lru_cache(maxsize=2)(Chain.diagonalise)


@lru_cache(maxsize=2)
def _spectrum(chain: Chain) -> Spectrum:
    """Every level of a small chain, and those with few spinons of a larger one."""

    def quick(most: int | None) -> bool:
        dots = max_dots(chain, most)
        return (
            costs.count_motifs(chain.n, chain.N, dots) <= _MOST_MOTIFS
            and costs.levels(chain, dots).fits
        )

    if quick(None):
        return chain.spectrum()
    # The number of spinons is −N modulo n. Start from the smallest such number above zero.
    most = -chain.N % chain.n or chain.n
    while quick(most + chain.n):
        most += chain.n
    return chain.spectrum(most)


def _short(number: Fraction) -> str:
    return str(number) if number.denominator < 10_000 else f"{float(number):.4g}"


def _fraction(top: str, bottom: str, before: str = "") -> Markup:
    return tag("p", before, tag("span.fraction", tag("span", top), tag("span", bottom)))


class HaldaneShastry(ModelView):
    """The framed level is the one that holds the chosen tableau."""

    _overlay = flag("diagonalised")
    _start = number("member", 0, the_tableau)  # the first of the level's tableaux that is listed

    def levels(self) -> Markup:
        chain = self.selection.chain
        spectrum, level = _spectrum(chain), self._level()
        small = costs.diagonalising(chain.n, chain.N).fits
        overlay = self._overlay and small
        scene = spectra.levels(spectrum, level, _eigenvalues(chain) if overlay else (), 490, 370)
        few = spectrum.max_spinons
        limit = "" if few is None else f"max_spinons={few}"
        option = ", diagonalised=True" if overlay else ""
        code = f"eyt.draw(chain.spectrum({limit}){option})"
        remarks = [
            "Spins on a ring, with an exchange that falls as 1/distance². Each point is a "
            "level, computed from its spinons. Click one to choose its tableaux."
        ]
        if overlay:
            remarks.append(" The rings come from the Hamiltonian itself.")
        plot = tag(
            "div",
            self.panel.figure("spectrum", Picture(scene, repr(spectrum)), code),
            bar(button("Compare with diagonalisation", "overlay", on=overlay)) if small else None,
            None if few is None else caveat(f"Only levels of up to {few} spinons are shown."),
            hint(*remarks),
        )
        if self.selection.tableau is None:
            return tag("div.columns", plot, tag("div", hint("Click a level.")))
        side = self.panel.guarded(self._spinons)
        if level is None:
            below = caveat("The chosen tableau is off the plot.")
        else:
            at_its_m = [place for place, other in enumerate(spectrum) if other.m == level.m]
            own = [place for place in at_its_m if spectrum[place] is level]
            side = join([side, neighbours("level", at_its_m, own)])
            below = self.panel.guarded(lambda: self._members(level))
        return join([tag("div.columns", plot, tag("div", side)), below])

    def _level(self) -> Level | None:
        """The level that holds the chosen tableau, if it is on the plot."""
        t, chain = self.selection.tableau, self.selection.chain
        if t is None:
            return None
        # Both energies are one exact fraction times π², so equality is safe.
        e = t.extend(chain.n)
        wanted = e.m, e.energy
        return next(
            (level for level in _spectrum(chain) if (level.m, level.energy) == wanted), None
        )

    def _spinons(self) -> Markup:
        e = self.selection.require_tableau().extend(self.selection.chain.n)
        return join(
            [
                tag("h3", "The chosen tableau"),
                self.panel.energy(e.m, e.energy),
                self.panel.figure(
                    "extension", Picture(boxes.extended(e, 27), "extended tableau"), "e"
                ),
                self.panel.figure(
                    "dispersion",
                    Picture(spectra.spinons(e, 286, 210), "spinons"),
                    "eyt.draw(e, dispersion=True)",
                ),
                hint(
                    f"It has {counted(e.dots, 'spinon')}. The number a of a spinon gives its "
                    "momentum p = (2π/n)(a − ½)/N, and it adds ε(p) to the energy."
                ),
            ]
        )

    def _members(self, level: Level) -> Markup:
        """A level's multiplets by shape, and one page of its tableaux."""
        multiplets, chosen = level.multiplets, self.selection.tableau
        count = sum(multiplets.values())
        start = self._start if self._start < count else 0
        page = list(islice(tableaux_of(level), start, start + _LISTED))
        self.panel.shown += [f"eyt.{t!r}" for t in page]
        entries = [
            entry(Picture(boxes.tableau(t, 22), f"tableau {t}"), f"tableau:{t}", t == chosen)
            for t in page
        ]
        terms = []
        for shape, copies in multiplets.items():
            factor = f"{brief(copies)} × " if copies > 1 else ""
            terms.append(factor + shape_text(shape))
        if len(terms) > 12:
            terms = [*terms[:12], "…"]
        pager = []
        if count > _LISTED:
            stop = start + _LISTED
            pager = [
                button("‹", f"from:{start - _LISTED}", "Previous tableaux", off=start == 0),
                button("›", f"from:{stop}", "Next tableaux", off=stop >= count),
            ]
        return tag(
            "div.ruled",
            title(f"The level at {spectra.level_text(level)}", *pager),
            hint(f"{counted(count, 'multiplet')}: {' + '.join(terms)}"),
            tag("div.members", *entries),
            self.panel.save_links("level", lambda: draw(page)),
        )

    def chosen_line(self, found: StructureFactor) -> tuple[int | None, Child]:
        t, N = self.selection.tableau, found.chain.N
        if found.chain.n > 2:
            return super().chosen_line(found)
        dots = None if t is None else neutrons.two_dots(t)
        if t is None or dots is None:
            return None, hint(
                "Only triplets with two dots are lit. Choose a mark to see its tableau."
            )
        x, z, y = dots.full_columns()
        place = closed_form.triplets(N).index(dots)
        top = [str(2 * z + 1), *(_short(closed_form.g(k)) for k in (x, y))]
        bottom = ["2", *(_short(closed_form.h(k + z)) for k in (x, y))]
        picture = Picture(neutrons.with_brackets(t.extend(2), dots), "extended tableau")
        return place, join(
            [
                tag("h3", "The chosen line"),
                tag("p.result", neutrons.transfer_text(found[place], N)),
                self.panel.figure("extension", picture, "e"),
                tag(
                    "p",
                    f"Its two dots have x = {x} full columns to their left, z = {z} between them, "
                    f"and y = {y} to their right. Its weight is",
                ),
                _fraction("(2z + 1) g(x) g(y)", "2 h(x + z) h(y + z)"),
                _fraction(" · ".join(top), " · ".join(bottom), "= "),
                tag("p.result", f"= {_short(closed_form.weight(x, z, y))}"),
                hint("Here g(k) = C(2k, k)/4", tag("sup", "k"), ", and h(k) = (2k + 1) g(k)."),
            ]
        )

    def on_level(self, place: str) -> None:
        spectrum = _spectrum(self.selection.chain)
        if int(place) < len(spectrum):
            self.panel.state.tableau = next(tableaux_of(spectrum[int(place)]))

    def on_tableau(self, text: str) -> None:
        start = self._start
        self.state.tableau = text
        self._start = start  # it is on the same level

    def on_from(self, start: str) -> None:
        level = self._level()
        if level and 0 <= int(start) < sum(level.multiplets.values()):
            self._start = int(start)

    def on_overlay(self, _: str) -> None:
        self._overlay = not self._overlay
