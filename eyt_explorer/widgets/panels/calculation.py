"""The worked calculation of m from an extended tableau."""

from fractions import Fraction

from markupsafe import Markup

from ...core.extended import ExtendedTableau
from ...render import working
from ...wording.numerals import momentum_text, signed
from ..markup import join, sub, table, tag

A_I, B_C, B_0 = sub("a", "i"), sub("b", "c"), sub("b", "0")


def column_table(e: ExtendedTableau) -> Markup:
    """Each column's labels, their mean, its spinon numbers and its column number."""
    names = [
        "labels in column c",
        "their mean",
        join(["spinon numbers ", A_I, ", around the mean"]),
        join([B_C, " = Σ (", A_I, " − ½)"]),
    ]
    rows = [[name, *cells] for name, cells in zip(names, working.cells(e), strict=True)]
    if len(e.columns) > 32:
        rows = [[*row[:25], "…", *row[-4:]] for row in rows]
    return table(rows, heading=False)


def offset(e: ExtendedTableau) -> Markup:
    """b_0, worked out."""
    filled_in = f"−{e.n - 1}·{e.sigma}·{e.N}²/2"
    return join([B_0, f" = −(n − 1)σN²/2 = {filled_in} = {signed(e.b0)}"])


def result(e: ExtendedTableau) -> Markup:
    """From the column numbers to m and p."""
    total = sum(e.column_numbers, Fraction(0))
    quotient = signed((e.b0 + total) / e.n)
    return join(
        [
            tag("p", "The offset is ", offset(e), ", and the columns add Σ ", B_C, f" = {total}."),
            tag(
                "p",
                join(["(", B_0, " + Σ ", B_C, f")/n = ({signed(e.b0)} + {total})/{e.n}"]),
                f" = {quotient}. Modulo N = {e.N} that is ",
                tag("span.result", f"m = {e.m}"),
                ", so the momentum 2πm/N is ",
                tag("span.result", f"p = {momentum_text(e.m, e.N)}"),
                ".",
            ),
        ]
    )
