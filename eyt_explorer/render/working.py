"""The worked calculation of m, as text and as a picture."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import islice

from ..core.extended import ExtendedTableau
from ..limits import pictures
from ..wording.numerals import momentum_text, signed
from . import layout
from .scene import Scene

NAMES = ("labels", "their mean", "spinon numbers aᵢ", "Σ (aᵢ − ½)")


def cells(e: ExtendedTableau) -> list[list[str]]:
    """Four rows with a cell for each column: its labels, their mean, its a_i and its b_c."""
    numbers = iter(e.spinon_numbers)
    return [
        [_run([box.label for box in column]) for column in e.columns],
        list(map(signed, e.column_means)),
        [_run(list(islice(numbers, e.n - len(column)))) for column in e.columns],
        list(map(signed, e.column_numbers)),
    ]


def lines(e: ExtendedTableau) -> list[str]:
    """From the sum of the columns to m and p."""
    total = sum(e.column_numbers, Fraction(0))
    return [
        f"The columns add up to {total}, and b₀ = −{e.n - 1}·{e.sigma}·{e.N}²/2 = {signed(e.b0)}.",
        f"({signed(e.b0)} + {total})/{e.n} = {signed((e.b0 + total) / e.n)}. Modulo {e.N} that is "
        f"m = {e.m}, so p = {momentum_text(e.m, e.N)}.",
    ]


def scene(e: ExtendedTableau, width: float = 760) -> Scene:
    """The table, broken where it would pass `width`, over the sum."""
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
    first, last = lines(e)
    sums = [layout.heading(first, 12.5, bold=False), layout.heading(last, 12.5, "accent")]
    return layout.column([*tables, layout.column(sums, 2, layout.START)], 12, layout.START)


def _run(numbers: Sequence[int | Fraction]) -> str:
    texts = list(map(signed, numbers))
    return ", ".join(texts if len(texts) <= 4 else [texts[0], "…", texts[-1]]) or "none"
