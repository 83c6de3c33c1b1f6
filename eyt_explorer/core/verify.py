"""``Chain.verify`` and its report: a check of the tableau rule against independent methods.

A tally is the number of a sector's multiplets at each momentum. Two methods find it with the
tableau rule ("enumerate" and "graph"), and two without ("characters" and "diagonalise"). This file
runs them on each sector and compares the results.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from types import MappingProxyType
from typing import TYPE_CHECKING

from ..limits.budget import LONG
from ..limits.progress import bar, silenced
from ..reading.methods import read_methods
from ..reading.needs import LINKS
from ..solvers import counting, whole_chain
from ..solvers.tally_methods import METHODS, for_comparison
from ..wording.names import shape_text
from ..wording.numerals import counted, digits
from ..wording.tables import text_table
from .shape import Shape
from .tally import Counts

if TYPE_CHECKING:
    from .chain import Chain

Progress = Callable[[int, int], object]


@dataclass(frozen=True)
class Comparison:
    """The tallies of one sector by several methods; an item of ``Report.comparisons``.

    Attributes
    ----------
    shape : Shape
        The shape of the sector.
    skipped : tuple of str
        The methods that did not run, because the sector is too large for them.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> comparison = eyt.Chain(n=2, N=4).verify().comparisons[-1]
    >>> comparison.shape, comparison.ok, comparison.tallies["graph"]
    ((2, 2), True, (1, 0, 1, 0))
    """

    shape: Shape
    _tallies: tuple[tuple[str, tuple[int, ...]], ...]
    skipped: tuple[str, ...]

    @property
    def tallies(self) -> Mapping[str, tuple[int, ...]]:
        """A read-only mapping from the name of each method that ran to its tally."""
        return MappingProxyType(dict(self._tallies))

    @property
    def ok(self) -> bool:
        """Whether all the tallies are the same."""
        return len(set(self.tallies.values())) == 1

    def verdict(self, method: str) -> str:
        """Say how one method fared on this sector.

        A method that uses the tableau rule is compared with those that do not, and the other way
        round. If all are of one kind, it is compared with the rest.

        Parameters
        ----------
        method : str
            The name of the method, as in ``Sector.tally``.

        Returns
        -------
        str
            "agrees" if one of those methods gave the same tally, "DIFFERS" if none did, and "too
            large" if the method did not run.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).verify().comparisons[-1].verdict("graph")
        'agrees'
        """
        if method not in self.tallies:
            return "too large"
        tallies = self.tallies
        uses_rule = METHODS[method].uses_rule
        others = [name for name in tallies if METHODS[name].uses_rule != uses_rule]
        if not others:
            others = [name for name in tallies if name != method]
        agrees = any(tallies[name] == tallies[method] for name in others)
        return "agrees" if agrees else "DIFFERS"

    def __repr__(self) -> str:
        return f"Comparison({shape_text(self.shape)}, ok={self.ok}, skipped={self.skipped})"


@dataclass(frozen=True, repr=False)
class Report:
    """The result of ``Chain.verify``.

    It is true if the methods agree on every sector. It prints as a table, with a row for each
    sector and a column for each method.

    Attributes
    ----------
    chain : Chain
        The chain that was checked.
    methods : tuple of str
        The names of the methods that were compared.
    comparisons : tuple of Comparison
        One for each sector, in the order of ``Chain.shapes``.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> report = eyt.Chain(n=2, N=4).verify(["graph", "characters"])
    >>> report.ok, report.disagreements
    (True, ())
    >>> report.summary
    'Chain(n=2, sigma=1, N=4): agreement on 3 sectors (graph 3, characters 3)'
    """

    chain: Chain
    methods: tuple[str, ...]
    comparisons: tuple[Comparison, ...]

    @property
    def ok(self) -> bool:
        """Whether the methods agree on every sector."""
        return all(comparison.ok for comparison in self.comparisons)

    @property
    def summary(self) -> str:
        """The outcome in a line, with the number of sectors that each method covered."""
        coverage = []
        for method in self.methods:
            covered = [each for each in self.comparisons if method in each.tallies]
            coverage.append(f"{method} {len(covered)}")
        wrong = len(self.disagreements)
        outcome = f"DISAGREEMENT on {wrong} of" if wrong else "agreement on"
        sectors = counted(len(self.comparisons), "sector")
        summary = f"{self.chain!r}: {outcome} {sectors} ({', '.join(coverage)})"
        if LINKS.refusal(self.chain._site):
            summary += "; enumerate and graph do not apply to this site"
        return summary

    @property
    def disagreements(self) -> tuple[Comparison, ...]:
        """The comparisons of the sectors on which the methods differ."""
        return tuple(comparison for comparison in self.comparisons if not comparison.ok)

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        return "\n".join([text_table(report_rows(self)), *report_details(self), self.summary])

    def __repr__(self) -> str:
        return f"Report({self.chain!r}, sectors={len(self.comparisons)}, ok={self.ok})"


def report_rows(report: Report) -> list[list[str]]:
    """The table of a report, heading first."""
    rows = [["shape", "multiplets", *report.methods]]
    for comparison in report.comparisons:
        first_tally = next(iter(comparison.tallies.values()))
        verdicts = [comparison.verdict(method) for method in report.methods]
        rows.append([shape_text(comparison.shape), digits(sum(first_tally)), *verdicts])
    return rows


def report_details(report: Report) -> list[str]:
    """Every tally of each sector on which the methods differ."""
    return [
        f"{shape_text(c.shape)} by {method}: {', '.join(map(digits, tally))}"
        for c in report.disagreements
        for method, tally in c.tallies.items()
    ]


def verify(
    chain: Chain,
    shape: Shape | None = None,
    named: Sequence[str] | None = None,
    progress: bool | Progress | None = None,
) -> Report:
    """Compare the methods on one shape of a chain, or on all."""
    methods = for_comparison(read_methods(named, chain._site, METHODS), chain._site)
    cost, plan = whole_chain.verifying(chain, shape, methods, named is not None)
    shapes = [shape] if shape else chain.shapes
    tell = _progress_function(progress)
    wants_bar = progress is None and cost.steps > LONG
    display = bar(f"Verifying {chain!r}") if wants_bar else silenced()
    comparisons = []
    with display as track:
        for done, current in enumerate(track(shapes)):
            tell(done, len(shapes))
            tallies, skipped = [], []
            for method in methods:
                if current in plan[method]:  # the shapes on which the method is cheap enough
                    counts = counting.tally(current, chain._site, method)
                    tallies.append((method.name, Counts(counts)))
                else:
                    skipped.append(method.name)
            comparisons.append(Comparison(current, tuple(tallies), tuple(skipped)))
    tell(len(shapes), len(shapes))
    return Report(chain, tuple(method.name for method in methods), tuple(comparisons))


def _progress_function(progress: bool | Progress | None) -> Progress:
    """The function of (sectors done, sectors in all) that the argument `progress` stands for."""
    if callable(progress):
        return progress
    return _print_progress if progress else _ignore_progress


def _ignore_progress(done: int, total: int) -> None:
    pass


def _print_progress(done: int, total: int) -> None:
    end = "\n" if done == total else ""
    print(f"\rVerified {done} of {total} sectors", end=end, file=sys.stderr, flush=True)
