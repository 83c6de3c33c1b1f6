"""The bar of controls above the tabs, which chooses the chain (n, σ and N) and the sector (λ).

It also has a menu of examples, most of them from the paper, and a sentence that describes the
choice in a physicist's words. On a calm page (see ../page.py), n and σ are short menus, which name
the site in those words too. It is a panel like the others; see base.py.
"""

from itertools import islice

from markupsafe import Markup

from ...limits.budget import TooLargeError, budget
from ...maths import irreps
from ...maths.partitions import Vector, partitions
from ...maths.sites import Site
from ...reading.chains import typed_parameter
from ...render.sectors.decomposition import target_text
from ...wording.names import labels_text, shape_text, site_text
from ...wording.numerals import brief, counted
from ..examples import EXAMPLES
from ..markup import Child, button, join, menu, tag, text_box
from ..selection import RANGES, SYMBOLS
from ..state import adjust, show, view_of
from .base import Panel

_LISTED = 300  # shapes in the list; the others can be typed
_COMMON_N, _COMMON_SIGMA = range(2, 7), range(1, 5)


class Controls(Panel):
    """The bar above the tabs. A phone, and Present mode, fold its fields away."""

    answers = "none"

    def content(self) -> Markup:
        now, is_unfolded = self.selection, view_of(self.state).is_unfolded
        shapes = {target_text(s): _shape_entry(s, now.chain.n) for s in self._offered()}
        N = _field("N", "sites", self._stepper("N"))
        shape = _field(
            "λ", "shape", menu(shapes, target_text(now.sector.shape), "listed", "Shape λ")
        )
        if self.is_calm:
            fields = [*self._site_menus(), N, shape]
        else:
            fields = [*self._site_fields(), N, shape, *self._shortcuts()]
        narrow = tag("span.when-narrow", "Change", tag("small", "n σ N λ"))
        names = join([narrow, tag("span.when-wide", "More controls")])
        fold = tag("span.fold", button(names, "fold", on=is_unfolded))
        fields_tag = tag("div.fields.unfolded" if is_unfolded else "div.fields", *fields)
        return join([fields_tag, self.guarded(self._reading), fold])

    def _shortcuts(self) -> list[Markup]:
        """A box to type λ, and the menu of examples."""
        example = "S=1, singlet" if self.selection.chain.n == 2 else "dim 8, singlet"
        invalid = self.invalid("shape")
        typed = text_box("", "shape", "Type a shape", 11, placeholder=example, aria_invalid=invalid)
        examples = {"": "Choose…"} | {name: name for name in EXAMPLES}
        return [
            _field(None, "or type λ", typed),
            _field(None, "Examples", menu(examples, "", "example", "Examples")),
        ]

    def _site_menus(self) -> list[Markup]:
        """The common values of n and of σ, and the present ones."""
        chain = self.selection.chain
        groups = {str(n): f"{n}: SU({n})" for n in sorted({*_COMMON_N, chain.n})}
        groups["2"] = "2: spins"
        sites = {
            target_text(site): f"{sum(site)}: {site_text(chain.n, Site.of(site))}"
            for site in sorted({*((sigma,) for sigma in _COMMON_SIGMA), chain.site}, key=sum)
        }
        return [
            _field("n", "of SU(n)", menu(groups, str(chain.n), "set:n=", "The group")),
            _field("σ", "boxes a site", menu(sites, target_text(chain.site), "site", "Each site")),
        ]

    def _site_fields(self) -> list[Markup]:
        """n, σ, and the shapes of σ boxes that have no full column if there is a choice."""
        fields = [
            _field("n", "of SU(n)", self._stepper("n")),
            _field("σ", "boxes a site", self._stepper("sigma")),
        ]
        chain = self.selection.chain
        sites = sorted(
            {*islice(partitions(chain.sigma, chain.n - 1), 40), chain.site}, reverse=True
        )
        options = {target_text(site): shape_text(site) for site in sites}
        choice = menu(options, target_text(chain.site), "site", "The shape of a site")
        if len(sites) > 1:
            fields.append(_field(None, "their shape", choice))
        return fields

    def _stepper(self, name: str) -> Markup:
        """A box for n, σ or N, between the buttons − and +."""
        value = getattr(self.state, name)
        least, most = RANGES[name]
        symbol = SYMBOLS[name]
        box = text_box(
            str(value),
            f"set:{name}=",
            symbol,
            len(str(most)),
            inputmode="numeric",
            data_step=f"step:{name}=",
            aria_invalid=self.invalid(f"set:{name}="),
        )
        if self.is_calm:
            box = tag("span.value", str(value))
        less = button("−", f"step:{name}=-1", f"Decrease {symbol}", off=value == least)
        more = button("+", f"step:{name}=1", f"Increase {symbol}", off=value == most)
        return tag("span.joined", less, box, more)

    def _offered(self) -> list[Vector]:
        """The shapes around the chosen one; of a vast chain, the first few and the chosen one."""
        chain, chosen = self.selection.chain, self.selection.sector.shape
        try:
            with budget(0.05):
                shapes = chain.shapes
        except TooLargeError:
            if not chain._site.makes_every_shape:
                return [chosen]
            first = islice(partitions(chain.sigma * chain.N, chain.max_rows), 30)
            return sorted({*first, chosen}, reverse=True)
        start = max(0, min(shapes.index(chosen) - _LISTED // 2, len(shapes) - _LISTED))
        return list(shapes[start : start + _LISTED])

    def _reading(self) -> Markup:
        """The sentence that describes the chain and the sector."""
        sector, chain = self.selection.sector, self.selection.chain
        kind = labels_text(sector.dynkin)
        kind = "singlet" if irreps.is_singlet(sector.shape, chain.n) else kind
        try:
            holds = counted(sector.multiplicity, "multiplet", exact_below=10**45)
        except TooLargeError:
            holds = "multiplets"
        return tag(
            "p.reading",
            f"A ring of {counted(chain.N, 'site')}, each ",
            tag("b", site_text(chain.n, chain._site)),
            f". λ = {shape_text(sector.shape)} is its ",
            tag("b", kind),
            f" sector: {holds} of {counted(sector.dimension, 'state')}.",
        )

    def on_fold(self, _: str) -> None:
        adjust(self.state, is_unfolded=not view_of(self.state).is_unfolded)

    def on_set(self, setting: str) -> None:
        name, _, text = setting.partition("=")
        setattr(self.state, "site" if name == "sigma" else name, typed_parameter(name, text))

    def on_site(self, text: str) -> None:
        self.state.site = typed_parameter("sigma", text)

    def on_step(self, setting: str) -> None:
        name, _, change = setting.partition("=")
        least, most = RANGES[name]
        value = getattr(self.state, name) + int(change)
        setattr(self.state, name, max(least, min(most, value)))

    def on_shape(self, text: str) -> None:
        if text.strip():
            self.state.shape = text

    on_listed = on_shape

    def on_example(self, name: str) -> None:
        if name in EXAMPLES:
            show(self.state, EXAMPLES[name].opened(view_of(self.state)))


def _field(symbol: Child, meaning: str, control: Markup) -> Markup:
    name = tag("span.hint", tag("b", symbol or "\u200b"), " " if symbol else None, meaning)
    return tag("div.field", name, control)


def _shape_entry(shape: Vector, n: int) -> str:
    if irreps.is_singlet(shape, n):
        return f"{shape_text(shape)}  singlet"
    kind = f"spin {irreps.spin(shape)}" if n == 2 else f"dim {brief(irreps.dimension(shape, n))}"
    return f"{shape_text(shape)}  {kind}"
