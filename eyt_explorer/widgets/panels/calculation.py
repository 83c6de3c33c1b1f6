"""The worked calculation of a tableau's momentum m, as HTML that several panels share.

The view's rule chooses between two ways. The paper's adds up the spinon numbers of the dots, which
are the gaps of the extended tableau. The other adds up the links, where a link at k is a box k + 1
beneath a box k. The sentences come from render/tableaux/working.py.
"""

from markupsafe import Markup

from ...core.extended import ExtendedTableau
from ...core.tableau import Tableau
from ...reading.needs import DOTS, LINKS
from ...render.kit import layout
from ...render.kit.picture import Picture
from ...render.kit.scene import Scene
from ...render.tableaux import abridged, boxes, sliding, working
from ..markup import join, scrolling, sub, tag, unbroken
from .base import Panel, title

_SIZE = 36  # of a box
_WIDTH = 390  # of the picture, beside the sentences


def lines(panel: Panel, e: ExtendedTableau) -> list[Markup]:
    """The way to m by the view's rule, with a paragraph for each step."""
    if panel.by_links:
        meaning = tag("p", "A link at k joins a box k to a box k + 1 beneath it.")
        return [meaning, *map(_line, working.by_links(e.tableau))]
    meaning = tag(
        "p",
        "The spinon numbers aᵢ of a column's dots are spaced by 1, around the mean of its boxes. ",
        "They give the column's ",
        tag("span.whole", sub("b", "c"), " = Σ (aᵢ − ½)."),
    )
    return [meaning, *map(_line, working.by_dots(e))]


def _line(step: working.WorkingStep) -> Markup:
    return tag("p", *unbroken(step.text), tag("span.result", step.result) if step.result else None)


def extension(panel: Panel, e: ExtendedTableau, size: float) -> Scene:
    """The extension with what the view's rule needs: its links, or the sums of its columns."""
    if panel.by_links:
        return abridged.scene(e, size, links=True)
    return working.over_its_sums(e, size)


def code(panel: Panel) -> str:
    """The Python that draws the extension of the chosen tableau, by the view's rule."""
    return "eyt.draw(e, links=True)" if panel.by_links else "e"


def section(panel: Panel) -> Markup:
    """The calculation for the chosen tableau, under a heading with the switch of the rule."""
    t = panel.selection.require_tableau()
    if why_not := LINKS.refusal(t._site):
        return tag("section.calculation", tag("p.notice", why_not))
    name = str(t) if len(str(t)) <= 40 else "the chosen tableau"
    switch = None
    if not DOTS.refusal(t._site) and (panel.by_links or not panel.is_calm):
        switch = panel.rule_switch()
    heading = title(f"The momentum of {name}, worked out", switch)
    return tag("section.calculation", heading, panel.answer(lambda: _worked(panel, t)))


def _worked(panel: Panel, t: Tableau) -> Markup:
    """The tableau and its extension, beside the steps that lead to m."""
    if DOTS.refusal(t._site):
        return _by_sliding(panel, t)
    e = t.extend(panel.selection.chain.n)
    scene = extension(panel, e, _SIZE)
    side = boxes.cell_size(t.N, e.n, 26)
    if t.shape[0] * side + 40 + scene.width <= _WIDTH:  # there is room for the tableau too
        arrow = Scene([layout.arrow(20).at(0, side - 5)], 20, side)
        scene = layout.row([boxes.tableau(t, side), arrow, scene], 10, layout.START)
    picture = Picture(scene, f"extension of {t}")
    links = panel.by_links
    panel.shown += ["t", code(panel)]
    saving = panel.save_links(
        "calculation", lambda: Picture(working.scene(e, links), f"the momentum of {t}, worked out")
    )
    figure = tag("figure", scrolling(picture), saving, data_figure="extension")
    return tag("div.beside.worked", figure, tag("div.aside.wide.way", *lines(panel, e)))


def _by_sliding(panel: Panel, t: Tableau) -> Markup:
    """The way to m for sites that are rectangles of several rows, which have links but no dots."""
    meaning = tag(
        "p",
        "Take the sites k and k + 1 alone, and slide their boxes up and left. Each box that ends "
        f"below row {t._site.height}, the height of a site, is a link at k.",
    )
    steps = join(map(_line, working.by_links(t)))
    return tag(
        "div.way", meaning, panel.parts("links", sliding.parts(t), "eyt.draw(t, links=True)"), steps
    )
