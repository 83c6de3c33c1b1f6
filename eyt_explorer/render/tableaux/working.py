"""The worked calculation of a tableau's momentum m, as sentences and as a picture.

There are two ways, and both start from the extended tableau. By links: a link at k is a box k + 1
beneath a box k, and m is minus the sum of these k, modulo N. By dots: each gap is a dot with a
spinon number aᵢ, and m = (b₀ + Σ (aᵢ − ½))/n modulo N. The explorer and the worksheets share this
wording.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from ...core.extended import ExtendedTableau
from ...core.tableau import Tableau, places_of_links
from ...limits import pictures
from ...wording.numerals import momentum_text, signed, summed
from ..kit import layout
from ..kit.scene import Scene

NAMES = ("labels", "their mean", "spinon numbers aᵢ", "Σ (aᵢ − ½)")


class WorkingStep(NamedTuple):
    """A step of the calculation, and the result that ends it, if it is the last."""

    text: str
    result: str = ""


def cells(e: ExtendedTableau) -> list[list[str]]:
    """Four rows with a cell for each column: its labels, their mean, its a_i and its b_c."""
    numbers = iter(e.spinon_numbers)
    return [
        [_run([box.label for box in column]) for column in e.columns],
        list(map(signed, e.column_means)),
        [_run(list(islice(numbers, e.n - len(column)))) for column in e.columns],
        list(map(signed, e.column_numbers)),
    ]


def by_links(t: Tableau) -> list[WorkingStep]:
    """From the links to m."""
    places = places_of_links(t)
    first = f"Add up the links' k: {summed(places)}." if places else "There is no link."
    return [
        WorkingStep(first),
        WorkingStep(f"Take {signed(-sum(places))} modulo N = {t.N}: ", f"m = {t.m}"),
    ]


def by_dots(e: ExtendedTableau) -> list[WorkingStep]:
    """From the spinon numbers to m and p."""
    total = sum(e.column_numbers, Fraction(0))
    terms = summed([b for b in e.column_numbers if b])
    whole = (e.b0 + total) / e.n
    offset = f"−{e.n - 1}·{e.sigma}·{e.N}²/2 = {signed(e.b0)}"
    return [
        WorkingStep(f"Add up aᵢ − ½, column by column: {terms}."),
        WorkingStep(f"The chain's offset is b₀ = −(n − 1)σN²/2 = {offset}."),
        WorkingStep(
            f"Add it, and divide by n: ({signed(e.b0)} + {total})/{e.n} = {signed(whole)}."
        ),
        WorkingStep(f"Modulo N = {e.N} that is ", f"m = {e.m}, so p = {momentum_text(e.m, e.N)}"),
    ]


def sentences(lines: Sequence[WorkingStep]) -> str:
    """Steps as plain text."""
    texts = [f"{line.text}{line.result}." if line.result else line.text for line in lines]
    return " ".join(texts)


def table(e: ExtendedTableau, width: float = 760) -> Scene:
    """The cells, broken where they would pass `width`."""
    pictures.extension(2 * len(e.columns)).require()
    names = [layout.heading(name, 12, "muted", bold=False) for name in NAMES]
    room = width - max(name.width for name in names)
    parts: list[list[list[Scene]]] = [[]]
    for texts in zip(*cells(e), strict=True):
        column = [layout.heading(text, 12, bold=False) for text in texts]
        if sum(max(cell.width for cell in c) + 20 for c in [*parts[-1], column]) > room:
            parts.append([])
        parts[-1].append(column)
    tables = [
        layout.table(list(zip(names, *part, strict=True)), 20, 5, rules=range(1, 4))
        for part in parts
    ]
    return layout.column(tables, 12, layout.START)


def scene(e: ExtendedTableau, width: float = 760) -> Scene:
    """The table over both ways to m."""
    ways = {"By dots": by_dots(e), "By links": by_links(e.tableau)}
    texts = (
        layout.note(f"{name}. {sentences(way)}", width, 13, "ink") for name, way in ways.items()
    )
    return layout.column([table(e, width), *texts], 12, layout.START)


def _run(numbers: Sequence[int | Fraction]) -> str:
    """List some numbers. Of more than four, list only the first and the last."""
    texts = list(map(signed, numbers))
    return ", ".join(texts if len(texts) <= 4 else [texts[0], "…", texts[-1]]) or "none"
