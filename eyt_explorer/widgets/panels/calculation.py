"""The worked calculation of a tableau's momentum m, as HTML that several panels share.

There are two ways to m. One adds up the links, where a link at k is a box k + 1 beneath a box k in
the extended tableau. The other adds up the spinon numbers of the dots, which are its gaps. "The
line" is the picture that shows why the two agree. The sentences come from
render/tableaux/working.py.
"""

from collections.abc import Iterable

from markupsafe import Markup

from ...core.extended import ExtendedTableau
from ...core.tableau import Tableau, places_of_links
from ...render.kit import layout
from ...render.kit.picture import Picture
from ...render.tableaux import boxes, line, sites, sliding, working
from ...wording.names import site_text
from ..markup import Child, bar, button, hint, join, scrolling, sub, table, tag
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
    meaning = hint("A link at k, in green, joins a box k to a box k + 1 beneath it.")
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
    links = steps("links", working.by_links(t), meaning, panel.parts("links", sliding.parts(t)))
    return tag("div.beside", ring(t, panel.selection.chain.n), tag("div.aside.wide", links))


def worked(panel: Panel, e: ExtendedTableau, figure: Child = None) -> Markup:
    """The way by links, beside the ring. The way by dots and the line come when asked for."""

    def whole() -> Picture:
        scene = layout.column([boxes.pair(e, width=760), working.scene(e)], 16, layout.START)
        return Picture(scene, f"the momentum of {e.tableau}, worked out")

    switch = button("Get the same m from the dots", "dots", on=panel.shows_dots)
    links = tag("div.aside.wide", by_links(e), bar(switch), panel.save_links("calculation", whole))
    first = tag("div.beside", ring(e.tableau, e.n), figure, links)
    if not panel.shows_dots:
        return first
    return join([first, tag("div.ruled", by_dots(e)), on_the_line(panel, e)])


def ring(t: Tableau, n: int) -> Markup:
    """The ring of spins that a tableau belongs to, with its links."""
    links = sorted(set(places_of_links(t)))  # one arc for each bond
    caption = layout.label(f"{t.N} × {site_text(n, t._site)}", 12, "muted")
    scene = layout.column([sites.ring(t.N, links, radius=42), caption], 0)
    return tag("figure", scrolling(Picture(scene, f"the ring of {t.N} sites")), data_figure="ring")
