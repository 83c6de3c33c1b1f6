"""Checking the tableau rule against the routes that know nothing of tableaux."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from types import MappingProxyType
from typing import TYPE_CHECKING

from ..limits import routes as methods
from ..limits import whole_chain
from ..limits.budget import SECOND, Cost
from ..limits.routes import METHODS, POLYNOMIAL_METHODS, TABLEAU_METHODS
from ..maths.counting import orbits
from ..maths.partitions import Shape, shape_text
from ..reading import scalars
from ..wording.numerals import counted, digits
from ..wording.tables import text_table

if TYPE_CHECKING:
    from .chain import Chain

Progress = Callable[[int, int], object]

ALLOWANCE = 3 * SECOND  # for each of the two slow routes, unless they are asked for by name
LONG_RUN = 4 * SECOND


@dataclass(frozen=True)
class Comparison:
    """The tallies of one sector by each method that ran, and the methods that were too large."""

    shape: Shape
    _tallies: tuple[tuple[str, tuple[int, ...]], ...]
    skipped: tuple[str, ...]

    @property
    def tallies(self) -> Mapping[str, tuple[int, ...]]:
        """Each method that ran, with its tally."""
        return MappingProxyType(dict(self._tallies))

    @property
    def ok(self) -> bool:
        """Whether all the tallies are the same."""
        return len(set(self.tallies.values())) == 1

    def verdict(self, method: str) -> str:
        """Whether a method was skipped, or agrees with every method on the other side."""
        if method not in self.tallies:
            return "too large"
        tallies, side = self.tallies, method in TABLEAU_METHODS
        others = {tally for name, tally in tallies.items() if (name in TABLEAU_METHODS) != side}
        return "agrees" if tallies[method] in others else "DIFFERS"

    def __repr__(self) -> str:
        return f"Comparison({shape_text(self.shape)}, ok={self.ok}, skipped={self.skipped})"


@dataclass(frozen=True, repr=False)
class Report:
    """What `Chain.verify` found. It prints, and displays, as a table."""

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
        sectors, wrong = counted(len(self.comparisons), "sector"), len(self.disagreements)
        ran = ", ".join(
            f"{method} {sum(method in c.tallies for c in self.comparisons)}"
            for method in self.methods
        )
        outcome = f"DISAGREEMENT on {wrong} of" if wrong else "agreement on"
        return f"{self.chain!r}: {outcome} {sectors} ({ran})"

    @property
    def disagreements(self) -> tuple[Comparison, ...]:
        """The sectors on which the methods differ."""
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
    for c in report.comparisons:
        multiplets = digits(sum(next(iter(c.tallies.values()))))
        rows.append([shape_text(c.shape), multiplets, *map(c.verdict, report.methods)])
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
    shapes: Sequence[Shape] | None = None,
    named: Sequence[str] | None = None,
    progress: bool | Progress | None = None,
) -> Report:
    """Compare the methods on some shapes of a chain, or on all."""
    chosen = _read_methods(named)
    sides = [
        [method for method in chosen if (method in TABLEAU_METHODS) == side]
        for side in (True, False)
    ]
    # The cheapest method of each side always runs, so no sector passes unchecked.
    required = [min(side, key=lambda method: method not in POLYNOMIAL_METHODS) for side in sides]

    def cost(shape: Shape) -> Cost:
        first, second = (methods.cost(method, shape, chain.sigma) for method in required)
        return first.plus(second)

    if shapes is None:
        total = whole_chain.sampled_cost(chain, cost, "Verifying")
        shapes = chain.shapes
    else:
        total = max(map(cost, shapes))
    total.require(
        f"Verifying {counted(len(shapes), 'sector')} of {chain!r} by {' and '.join(required)}",
        "Take a smaller N, or compare tally(method=…) on one sector.",
    )
    plan = {method: set(shapes) for method in required}
    steps = total.steps
    for method in set(chosen) - set(required):
        plan[method], more = _affordable(method, shapes, chain.sigma, limited=named is None)
        steps += more
    if progress is None:
        progress = steps > LONG_RUN
    show = progress if callable(progress) else _print_progress if progress else None
    comparisons = []
    for done, shape in enumerate(shapes):
        if show:
            show(done, len(shapes))
        running = [method for method in chosen if shape in plan[method]]
        tallies = tuple((m, tuple(methods.tally(shape, chain.sigma, m))) for m in running)
        comparisons.append(Comparison(shape, tallies, tuple(m for m in chosen if m not in running)))
    if show:
        show(len(shapes), len(shapes))
    return Report(chain, chosen, tuple(comparisons))


def _read_methods(named: Sequence[str] | None) -> tuple[str, ...]:
    """The methods asked for, with one added to a side that would be empty."""
    if named is None:
        return METHODS
    names = (
        [named] if isinstance(named, str) else scalars.ordered_items(named, "methods", "['graph']")
    )
    chosen = {scalars.option(name, "The method", METHODS) for name in names}
    if chosen.isdisjoint(TABLEAU_METHODS):
        chosen.add("graph")
    if chosen.issubset(TABLEAU_METHODS):
        chosen.add("characters")
    return tuple(method for method in METHODS if method in chosen)


def _affordable(
    method: str, shapes: Sequence[Shape], sigma: int, limited: bool
) -> tuple[set[Shape], int]:
    """The shapes on which a slow method will run, cheapest first, and their steps."""
    steps = {}
    for shape in shapes:
        # Sectors share their weight spaces, so each adds only its own to the bill.
        shared = method == "diagonalise" and len(shapes) > 1
        cost = methods.cost(method, shape, sigma)
        if cost.fits:
            steps[shape] = orbits.weight_cost(shape, sigma).steps if shared else cost.steps
    chosen, total = set(), 0
    for shape in sorted(steps, key=steps.__getitem__):
        if limited and total + steps[shape] > ALLOWANCE:
            break
        chosen.add(shape)
        total += steps[shape]
    return chosen, total


def _print_progress(done: int, total: int) -> None:
    end = "\n" if done == total else ""
    print(f"\rVerified {done} of {total} sectors", end=end, file=sys.stderr, flush=True)
