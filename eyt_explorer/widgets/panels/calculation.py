"""The worked calculation of a tableau's momentum m, as HTML that several panels share.

There are two ways to m. One adds up the links, where a link at k is a box k + 1 beneath a box k in
the extended tableau. The other adds up the spinon numbers of the dots, which are its gaps. "The
line" is the picture that shows why the two agree. The sentences come from
render/tableaux/working.py.
"""

from collections.abc import Iterable

from markupsafe import Markup

from ...core.extended import ExtendedTableau
from ...core.tableau import Tableau
from ...render.kit import layout
from ...render.kit.picture import Picture
from ...render.tableaux import boxes, line, sliding, working
from ..markup import Child, hint, join, sub, table, tag
from .base import Panel

A_I, B_C = sub("a", "i"), sub("b", "c")


def steps(name: str, lines: Iterable[working.WorkingStep], *before: Child) -> Markup:
    """One way to m, a line for each step."""
    items = (
        tag("p", one.text, tag("span.result", one.result) if one.result else None) for one in lines
    )
    return tag(f"div.way.{name}", tag("h4", f"By {name}"), *before, *items)


def by_links(e: ExtendedTableau) -> Markup:
    """The sum over the links."""
    meaning = hint("A link at k, in green, ties a box k to a box k + 1 beneath it.")
    return steps("links", working.by_links(e.tableau), meaning)


def by_dots(e: ExtendedTableau) -> Markup:
    """Each column's labels, their mean, its spinon numbers and its column number; then the sum."""
    meaning = hint(
        "The dots of a column get spinon numbers ",
        A_I,
        ", spaced by 1 around the mean of its labels. ",
        B_C,
        " is the column's sum of ",
        A_I,
        " − ½.",
    )
    names = ["labels", "mean", A_I, B_C]
    rows = [[name, *cells] for name, cells in zip(names, working.cells(e), strict=True)]
    if len(e.columns) > 32:
        rows = [[*row[:25], "…", *row[-4:]] for row in rows]
    return steps("dots", working.by_dots(e), meaning, table(rows, heading=False))


def on_the_line(panel: Panel, e: ExtendedTableau) -> Markup:
    """The line, with its heading."""
    heading = tag("h4", "Why the two ways agree: add up positions on a line")
    return tag("div.ruled.line", heading, panel.parts("line", line.parts(e)))


def by_sliding(panel: Panel, t: Tableau) -> Markup:
    """The way to m for sites that are rectangles of several rows, which have links but no dots."""
    meaning = hint(
        "Take the sites k and k + 1 alone, and slide their boxes up and left. Each box that ends "
        f"below row {t._site.height}, the height of a site, is a link at k."
    )
    return steps("links", working.by_links(t), meaning, panel.parts("links", sliding.parts(t)))


def worked(panel: Panel, e: ExtendedTableau, figure: Child = None) -> Markup:
    """Both ways, perhaps with a picture of the extension, over the line."""

    def whole() -> Picture:
        scene = layout.column([boxes.pair(e, width=760), working.scene(e)], 16, layout.START)
        return Picture(scene, f"the momentum of {e.tableau}, worked out")

    dots = tag("div", by_dots(e), panel.save_links("calculation", whole))
    return join([tag("div.ways", tag("div", figure, by_links(e)), dots), on_the_line(panel, e)])
