"""Figures 10 and 11 of the paper, which show branching graphs.

The nodes of a branching graph are shapes, and each path through it is a tableau. Each function
returns the layouts of one figure; see parts.py. A graph is tall, so on a slide the tableaux of all
its paths stand beside it. These figures have no links.
"""

from ..core.chain import Chain
from ..render.kit import layout
from ..render.sectors import graphs
from ..render.tableaux import boxes
from .parts import Layouts, captioned, in_columns, titled, wrapped


def one_path(links: bool) -> Layouts:
    """Figure 10: the branching graph of (2,2,1), with the path of one tableau."""
    sector = Chain(3, 1, 5).sector((2, 2, 1))
    t = sector.tableaux()[2]
    graph = graphs.graph(sector.graph(), t)
    told = "An edge names the row of the box that it takes off."
    marked = captioned(boxes.tableau(t), "the thick path")
    parts = [graph, layout.column([marked, layout.note(told, 150)], 20)]
    paths = [
        layout.padded(marked, 8, "panel", "spinon")
        if other == t
        else layout.padded(boxes.tableau(other), 8)
        for other in sector.tableaux()
    ]
    gallery = layout.table([paths[:3], paths[3:]], 30, 16, across=layout.MIDDLE, down=layout.START)
    beside = [titled(f"The {len(paths)} paths, as tableaux", gallery), layout.note(told, 380, 14)]
    return Layouts(parts, wrapped(parts), in_columns([graph], beside))


def backtrack_lists(links: bool) -> Layouts:
    """Figure 11: the branching graph of (3,2,1), with each node's backtrack list."""
    sector = Chain(3, 1, 6).sector((3, 2, 1))
    graph = graphs.graph(sector.graph(), backtracks=True)
    told = "In brackets: the depths at which the leftmost path from a node has another way down."
    parts = [graph, layout.note(told, 300)]
    paths = [boxes.tableau(t, 27) for t in sector.tableaux()]
    gallery = titled(f"The {len(paths)} paths, as tableaux", layout.flow(paths, 420, 26))
    beside = [gallery, layout.note(told, 420, 14)]
    return Layouts(parts, wrapped(parts), in_columns([graph], beside))
