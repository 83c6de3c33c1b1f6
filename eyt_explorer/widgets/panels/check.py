"""The Check panel: the sector's tally by up to four independent methods, side by side.

The tally is the number of multiplets at each momentum. core/verify.py does the comparison, and
leaves out the methods that would be slow. See base.py for how a panel works.
"""

from markupsafe import Markup

from ...core.sector import Sector
from ...core.verify import Comparison, verify
from ...reading.needs import LINKS
from ...solvers.tally_methods import METHODS
from ...wording.names import shape_text
from ...wording.numerals import momentum_text
from ..markup import caveat, exact, hint, join, table, tag
from .base import Panel, title


class CheckPanel(Panel):
    """It runs when it comes into sight, and again only when the sector changes."""

    _last: tuple[Sector, Comparison] | None = None

    def content(self) -> Markup:
        chain, shape = self.selection.chain, self.selection.sector.shape
        if self._last is None or self._last[0] != self.selection.sector:
            self._last = self.selection.sector, verify(chain, shape, None, False).comparisons[0]
        _, found = self._last
        tallies = found.tallies
        methods = [join([tag("b", name), tag("small", METHODS[name].idea)]) for name in tallies]
        rows = [["m", "p", *methods, ""]]
        for m, counts in enumerate(zip(*tallies.values(), strict=True)):
            same = "✓ same" if len(set(counts)) == 1 else tag("b", "✕ differ")
            rows.append([str(m), momentum_text(m, chain.N), *map(exact, counts), same])
        self.shown = [f"{{method: sector.tally(method) for method in {tuple(tallies)}}}"]
        if len(tallies) == 1:
            verdict = tag("p.notice", "One method alone checks nothing. Take a shorter chain.")
        elif found.ok:
            verdict = tag("p.good", f"✓ {len(tallies)} methods agree at every m.")
        else:
            verdict = tag("p.fault", "✕ The methods disagree.", role="alert")
        skipped = f"Left out for a chain of this size: {' and '.join(found.skipped)}."
        return join(
            [
                title(f"The tally of {shape_text(shape)}, by independent methods"),
                hint(
                    "This site has no tableau rule, so enumerate and graph do not apply. "
                    if LINKS.refusal(chain._site)
                    else "Two methods use the tableau rule: enumerate and graph. ",
                    "The traditional two, characters and diagonalise, know nothing of tableaux.",
                ),
                caveat(skipped) if found.skipped else None,
                verdict,
                table(rows),
            ]
        )
