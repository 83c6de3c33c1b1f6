"""The bar of controls above the tabs, which chooses the chain (n, σ and N) and the sector (λ).

It also has a menu of examples, most of them from the paper, and a sentence that describes the
choice in a physicist's words. On a calm page (see ../page.py), one short menu of sites stands in
for n and σ. It is a panel like the others; see base.py.
"""

from itertools import islice

from markupsafe import Markup

from ...core.chain import Chain
from ...core.tableau import Tableau
from ...limits.budget import TooLargeError, budget
from ...maths import irreps
from ...maths.partitions import Vector, partitions
from ...maths.sites import Site
from ...reading.chains import typed_parameter
from ...render.sectors.decomposition import target_text
from ...wording.names import labels_text, shape_text, site_text
from ...wording.numerals import brief, counted
from ..markup import Child, button, join, menu, tag, text_box
from ..selection import RANGES, SYMBOLS, select
from .base import Panel

_LISTED = 300  # shapes in the list; the others can be typed
_COMMON_SITES = [(2, 1), (2, 2), (2, 3), (3, 1), (3, 2), (4, 1)]  # n and σ

# name → the chain, and a shape or a tableau
EXAMPLES: dict[str, tuple[Chain, str]] = {
    "Figure 1: the tableaux of (4,2)": (Chain(2, 1, 6), "4,2"),
    "Figure 2: three SU(3) sites": (Chain(3, 1, 3), "2,1"),
    "Figure 3: three spins 1": (Chain(2, 2, 3), "S=1"),
    "Figure 4: one row slides": (Chain(2, 1, 4), "12/34"),
    "Figure 5: SU(3), box by box": (Chain(3, 1, 6), "125/36/4"),
    "Figure 6: four spins ½": (Chain(2, 1, 4), "S=1"),
    "Figures 7, 8: three sites of irrep 6": (Chain(3, 2, 3), "112/23/3"),
    "Figure 9: four spins 1": (Chain(2, 2, 4), "S=2"),
    "Figure 10: the graph of (2,2,1)": (Chain(3, 1, 5), "2,2,1"),
    "Figure 11: the graph of (3,2,1)": (Chain(3, 1, 6), "3,2,1"),
    "Table 1: fourteen spins 1": (Chain(2, 2, 14), "singlet"),
    "A hundred spins ½": (Chain(2, 1, 100), "singlet"),
    "Four sites of the SU(4) irrep 6": (Chain(4, (1, 1), 4), "singlet"),
    "Three SU(3) adjoints": (Chain(3, (2, 1), 3), "singlet"),
}


class Controls(Panel):
    """The bar above the tabs. A phone, and Present mode, fold its fields away."""

    is_unfolded = False

    def content(self) -> Markup:
        now = self.selection
        shapes = {target_text(s): _shape_entry(s, now.chain.n) for s in self._offered()}
        N = _field("N", "sites", self._stepper("N"))
        shape = _field(
            "λ", "shape", menu(shapes, target_text(now.sector.shape), "listed", "Shape λ")
        )
        if self.is_calm:
            fields = [_field(None, "Each site", self._common_sites()), N, shape]
        else:
            fields = [*self._site_fields(), N, shape, *self._shortcuts()]
        narrow = tag("span.when-narrow", "Change", tag("small", "n σ N λ"))
        names = join([narrow, tag("span.when-wide", "More controls")])
        fold = tag("span.fold", button(names, "fold", on=self.is_unfolded))
        fields_tag = tag("div.fields.unfolded" if self.is_unfolded else "div.fields", *fields)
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

    def _common_sites(self) -> Markup:
        """A short menu for n and σ together. It also lists the present site, if that is another."""
        chain = self.selection.chain
        options = {f"{n},{sigma}": site_text(n, Site.of((sigma,))) for n, sigma in _COMMON_SITES}
        chosen = f"{chain.n},{chain.sigma}"
        if chosen not in options or not chain._site.has_dots:
            chosen = ""
            options[chosen] = site_text(chain.n, chain._site)
        return menu(options, chosen, "common", "Each site")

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
        self.is_unfolded = not self.is_unfolded

    def on_set(self, setting: str) -> None:
        name, _, text = setting.partition("=")
        setattr(self.state, "site" if name == "sigma" else name, typed_parameter(name, text))

    def on_common(self, choice: str) -> None:
        if choice:
            n, sigma = map(int, choice.split(","))
            self.state._choose_chain(Chain(n, sigma, self.selection.chain.N))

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
            chain, text = EXAMPLES[name]
            if "/" in text:
                t = Tableau(text)
                self.go(select(chain.sector(t.shape), tableau=t))
            else:
                self.go(select(chain.sector(text)))


def _field(symbol: Child, meaning: str, control: Markup) -> Markup:
    name = tag("span.hint", tag("b", symbol or "\u200b"), " " if symbol else None, meaning)
    return tag("div.field", name, control)


def _shape_entry(shape: Vector, n: int) -> str:
    if irreps.is_singlet(shape, n):
        return f"{shape_text(shape)}  singlet"
    kind = f"spin {irreps.spin(shape)}" if n == 2 else f"dim {brief(irreps.dimension(shape, n))}"
    return f"{shape_text(shape)}  {kind}"
