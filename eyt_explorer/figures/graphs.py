"""Figures 10 and 11 of the paper, which show branching graphs.

The nodes of a branching graph are shapes, and each path through it is a tableau. Each function
returns the parts of one figure, as scenes (plain geometry; see render/kit/scene.py).
"""

from ..core.chain import Chain
from ..render.kit import layout
from ..render.kit.scene import Scene
from ..render.sectors import graphs
from ..render.tableaux import boxes
from .parts import captioned


def one_path(links: bool) -> list[Scene]:
    """Figure 10: the branching graph of (2,2,1), with the path of one tableau."""
    sector = Chain(3, 1, 5).sector((2, 2, 1))
    t = sector.tableaux()[2]
    key = [
        captioned(boxes.tableau(t), "the thick path"),
        layout.note("An edge names the row of the box that it takes off.", 150),
    ]
    return [graphs.graph(sector.graph(), t), layout.column(key, 20)]


def backtrack_lists(links: bool) -> list[Scene]:
    """Figure 11: the branching graph of (3,2,1), with each node's backtrack list."""
    graph = Chain(3, 1, 6).sector((3, 2, 1)).graph()
    key = "In brackets: the depths at which the leftmost path from a node has another way down."
    return [graphs.graph(graph, backtracks=True), layout.note(key, 300)]
