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
from ..kit.scene import Scene, Text, text_width
from . import abridged, boxes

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
    first = f"Add up the columns: {summed([b for b in e.column_numbers if b])}."
    whole = (e.b0 + total) / e.n
    offset = f"−{e.n - 1}·{e.sigma}·{e.N}²/2 = {signed(e.b0)}"
    return [
        WorkingStep(first if e.dots else "There is no dot, so the sum of aᵢ − ½ is 0."),
        WorkingStep(f"The offset is b₀ = −(n − 1)σN²/2 = {offset}."),
        WorkingStep(
            f"Add it, and divide by n: ({signed(e.b0)} + {total})/{e.n} = {signed(whole)}."
        ),
        WorkingStep(f"Modulo N = {e.N} that is ", f"m = {e.m}, so p = {momentum_text(e.m, e.N)}"),
    ]


def meaning_of_dots(n: int, sigma: int) -> str:
    """What is known about the dots of a chain."""
    if sigma > 1:
        return "For σ > 1 the dots only count: they give m, but are not known to be particles."
    kind = "a particle of spin ½" if n == 2 else f"a particle of the SU({n}) chain"
    return f"Each dot is a spinon, {kind}, and its number gives its momentum."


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


def over_its_sums(e: ExtendedTableau, size: float) -> Scene:
    """The extension. Beneath each column with dots are the mean of its labels, and its b_c."""
    widest = text_width(signed(max(e.column_numbers)), 13, bold=True)
    size = max(boxes.cell_size(e.N, e.n, size), widest + 6)
    grid = abridged.scene(e, size)
    if not e.dots:
        return grid
    margin, first, second = 40, grid.height + 13, grid.height + 33
    means, sums = [], []
    for place, left in abridged.left_edges(e, size).items():
        if len(e.columns[place]) < e.n:
            x = margin + left + size / 2
            means.append(Text(x, first, signed(e.column_means[place]), 12, "muted"))
            sums.append(Text(x, second, signed(e.column_numbers[place]), 13, "spinon", bold=True))
    names = [
        Text(margin - 6, first, "mean", 12, "muted", "end"),
        Text(margin - 13, second, "b", 14, "spinon", "end", bold=True),
        Text(margin - 13, second + 4, "c", 11, "spinon", "start", bold=True),
    ]
    return Scene([grid.at(margin, 0), *names, *means, *sums], margin + grid.width, second + 11)


def scene(e: ExtendedTableau, links: bool, width: float = 560) -> Scene:
    """The whole calculation by one rule, as a picture to save."""
    picture = abridged.scene(e, 36, links=True) if links else over_its_sums(e, 36)
    steps = by_links(e.tableau) if links else by_dots(e)
    lines = [layout.note(sentences([step]), width, 13, "ink") for step in steps]
    return layout.column([picture, *lines], 6, layout.START)


def _run(numbers: Sequence[int | Fraction]) -> str:
    """List some numbers. Of more than four, list only the first and the last."""
    texts = list(map(signed, numbers))
    return ", ".join(texts if len(texts) <= 4 else [texts[0], "…", texts[-1]]) or "none"
