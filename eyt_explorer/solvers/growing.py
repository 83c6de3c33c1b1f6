"""The Bethe states of whole sectors, by adiabatic growth; see `maths/bethe/growth.py`.

A shape's states are made from those of the shapes with one site fewer. So this file walks up the
branching graph, and keeps recent results, because neighbouring sectors share most of their history.

This module needs numpy, so it is imported on first use.
"""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..limits import bethe as costs
from ..limits import graphs as graph_costs
from ..limits.budget import Cost
from ..limits.cache import SizedCache
from ..limits.counting import count_tableaux
from ..limits.rates import SECOND
from ..maths import graph
from ..maths.bethe import growth
from ..maths.bethe.growth import Eigenstates
from ..maths.partitions import Vector, trimmed
from ..maths.sites import Site
from ..wording.names import shape_text
from ..wording.numerals import brief
from .graphs import graph_of
from .threads import blas_threads

_QUICK = SECOND // 20
_CACHED_BYTES = 100_000_000
_grown: SizedCache[Eigenstates] = SizedCache(_CACHED_BYTES, lambda found: found.vectors.nbytes)


def _cost(shapes: Sequence[Vector], site: Site) -> Cost:
    """The cost of `grown`, which counts every shape in the branching graphs.

    If the graphs are slow to build, the last shapes alone may refuse the work first.
    """
    sizes = {shape: count_tableaux(shape, site) for shape in shapes if len(shape) > 1}
    what = shape_text(shapes[0]) if len(shapes) == 1 else f"{brief(len(shapes))} sectors"

    def cost_of(nodes: dict[Vector, int]) -> Cost:
        sites_and_sizes = [(site.chain_length(shape), size) for shape, size in nodes.items()]
        return costs.growing(sites_and_sizes, what, sum(sizes.values()))

    building = sum(graph_costs.building(shape, site).steps for shape in sizes)
    if building > _QUICK and not cost_of(sizes).fits:
        return cost_of(sizes)
    return cost_of({shape: node.paths for shape, node in _history(shapes, site).items()})


def grown(shapes: Sequence[Vector], site: Site, instead: str = costs.SMALLER) -> list[Eigenstates]:
    """The states of each shape. `instead` is the advice of a refusal."""
    found: dict[Vector, Eigenstates] = {}

    def states_of(shape: Vector) -> Eigenstates:
        if len(shape) == 1:  # the ferromagnet, which every exchange leaves as it is
            return Eigenstates(np.ones((1, 1)), [0.0], [0])
        return found[shape]

    def grow(shape: Vector, node: graph.Node) -> Eigenstates:
        smaller = [states_of(trimmed(edge.child.lengths)).vectors for edge in node.edges]
        with blas_threads(several=False):
            return growth.grown(graph.build(shape, site), smaller)

    cost = _cost(shapes, site)
    with cost.about(cost.work, instead).running() as track:
        for shape, node in track(_history(shapes, site).items()):
            found[shape] = _grown.get((shape, site), partial(grow, shape, node))
    return [states_of(shape) for shape in shapes]


def _history(shapes: Sequence[Vector], site: Site) -> dict[Vector, graph.Node]:
    """Every shape of several rows on the way to these shapes, each after those it comes from."""
    nodes = {}
    for shape in shapes:
        if len(shape) > 1:
            for level in graph_of(shape, site):
                nodes.update({trimmed(node.lengths): node for node in level})
    return {shape: node for shape, node in nodes.items() if len(shape) > 1}
