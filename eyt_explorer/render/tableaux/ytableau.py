"""Shapes, tableaux and extended tableaux in the syntax of the LaTeX package ytableau."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from ...core.extended import ExtendedTableau
from ...core.tableau import Tableau, labels_of

_NEEDS = "% needs \\usepackage{ytableau}\n"


def shape(rows: Sequence[int]) -> str:
    """A Young diagram."""
    return f"{_NEEDS}\\ydiagram{{{','.join(map(str, rows))}}}\n"


def tableau(t: Tableau) -> str:
    """A tableau."""
    return _environment(map(str, row) for row in labels_of(t))


def extended(e: ExtendedTableau) -> str:
    """An extended tableau; each dot has its spinon number as a subscript."""
    numbers = iter(e.spinon_numbers)
    columns = [
        [str(cell) if cell else _dot(next(numbers)) for cell in column]
        for column in zip(*e.grid, strict=True)
    ]
    return _environment(zip(*columns, strict=True))


def _dot(a: Fraction) -> str:
    sign = r"\!-\!" if a < 0 else ""  # tight, to stay inside the cell
    size = abs(a) if a.denominator == 1 else f"\\frac{{{abs(a.numerator)}}}{{2}}"
    return f"\\none[\\bullet_{{{sign}{size}}}]"


def _environment(rows: Iterable[Iterable[str]]) -> str:
    body = " \\\\\n".join("  " + " & ".join(row) for row in rows)
    return f"{_NEEDS}\\begin{{ytableau}}\n{body}\n\\end{{ytableau}}\n"
