"""The Graph panel: the sector's branching graph, with the chosen tableau's path.

The nodes of the graph are shapes, and each edge takes off the boxes of one site. So each path from
λ down to a single site is a tableau. render/sectors/graphs.py draws it. See base.py for how a panel
works.
"""

from markupsafe import Markup

from ...core.graph import reroute
from ...reading import scalars
from ...reading.needs import LINKS
from ...reading.shapes import read_shape
from ...render.draw import draw
from ...render.kit.picture import scene_of
from ...render.sectors import graphs
from ...wording.names import shape_text
from ...wording.numerals import brief, counted, momentum_text
from ..choices import flag
from ..markup import EVERY_DIGIT, button, hint, join, tag
from .base import title
from .chooser import ChoosingPanel

_SWITCHES = {"counts": "Path counts", "backtracks": "Backtrack lists"}
_MEANINGS = {
    "counts": "A bold number counts the paths from its node down: the tableaux of that shape.",
    "backtracks": "A list in brackets holds the depths at which the leftmost path from its node "
    "has another way down. With these lists a walk reaches each next tableau in one step.",
}


class GraphPanel(ChoosingPanel):
    """Clicking an edge leads the path through it, and so changes the tableau."""

    answers = "marked"
    _counts = flag("counts")
    _backtracks = flag("backtracks")

    def content(self) -> Markup:
        graph, t = self.selection.sector.graph(), self.selection.tableau
        full = graphs.readable(graph)
        wanted = {"counts": self._counts, "backtracks": self._backtracks}
        on = [name for name in _SWITCHES if wanted[name] and full]
        switches = (
            button(text, f"switch:{name}", on=name in on, off=not full)
            for name, text in _SWITCHES.items()
        )
        picture = draw(graph, tableau=t, counts="counts" in on, backtracks="backtracks" in on)
        arguments = ["sector.graph()"]
        if t is not None:
            arguments.append("tableau=t")
        arguments += [f"{name}=True" for name in on]
        about_edges = "An edge takes off the boxes of the largest label"
        if full:
            about_edges += ", and is labelled by their rows"
            if graph._site.height > 1:
                about_edges += ", with a bar between the letters"
        paths = counted(graph.path_count(graph.shape), "path", exact_below=EVERY_DIGIT)
        facts = [
            tag(
                "p",
                f"{counted(graph.node_count, 'node')} (at most {brief(graph.bound)} by the paper's "
                f"bound), {counted(graph.edge_count, 'edge')} and {paths}.",
            ),
            hint(
                f"{about_edges}. Each path from λ to one site is a tableau, and the thick one is "
                "the chosen tableau. Click another edge to lead the path through it."
            ),
            *(hint(_MEANINGS[name]) for name in on),
        ]
        drawing = self.figure("graph", picture, f"eyt.draw({', '.join(arguments)})")
        path = self.guarded(self._tableau) if t else None
        if full and scene_of(picture).width <= 570:
            body = tag("div.beside", drawing, tag("div.aside", path, *facts))
        else:
            body = join([path, drawing, *facts])
        return join(
            [
                title(f"The branching graph of {shape_text(graph.shape)}", *switches),
                self.chooser(),
                body,
            ]
        )

    def _tableau(self) -> Markup:
        t = self.selection.require_tableau()

        def momentum() -> Markup:
            result = tag("span.result", f"m = {t.m}, p = {momentum_text(t.m, t.N)}")
            return tag("p", "The thick path has ", result)

        told = None if LINKS.refusal(t._site) else self.answer(momentum)
        return join([told, self.figure("tableau", draw(t), "t")])

    def on_switch(self, name: str) -> None:
        if scalars.option(name, "The switch", _SWITCHES) == "counts":
            self._counts = not self._counts
        else:
            self._backtracks = not self._backtracks

    def on_edge(self, edge: str) -> None:
        """Follow a click on "upper>lower". A third part tells parallel edges apart."""
        now = self.selection
        upper, lower, *which = edge.split(">")
        old = now.tableau or now.sector.tableaux()[0]
        self.state.tableau = reroute(
            now.sector.graph(), old, read_shape(upper), read_shape(lower), *map(int, which)
        )
