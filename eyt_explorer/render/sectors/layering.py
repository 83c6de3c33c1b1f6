"""Order the nodes in each layer of a branching graph, so that few edges cross.

This is the barycentre heuristic of Sugiyama's method for layered graphs. Sweep down and up through
the layers, and sort each one by the mean position of its nodes' neighbours in the layer before. The
nodes are shapes, and a `Link` here is an edge from a shape to a smaller one.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations
from statistics import fmean

from ...core.shape import Shape

Layers = list[list[Shape]]
Link = tuple[Shape, Shape]


def crossings(layers: Layers, links: Sequence[Link]) -> int:
    """How many pairs of straight edges cross."""
    place = {shape: i for layer in layers for i, shape in enumerate(layer)}
    by_layer = defaultdict(list)
    for upper, lower in links:
        by_layer[sum(upper)].append((place[upper], place[lower]))
    count = 0
    for edges in by_layer.values():
        for first, second in combinations(edges, 2):
            apart_above = first[0] - second[0]
            apart_below = first[1] - second[1]
            if apart_above * apart_below < 0:
                count += 1
    return count


def untangled(layers: Layers, links: Sequence[Link]) -> Layers:
    """The order with fewest crossings, among the given one and those after each of six sweeps."""
    above, below = defaultdict(list), defaultdict(list)
    for upper, lower in links:
        above[lower].append(upper)
        below[upper].append(lower)
    orders = [layers]
    for sweep in range(6):
        order = list(orders[-1])
        if sweep % 2 == 0:
            for depth in range(1, len(order)):
                order[depth] = _by_barycentre(order[depth], order[depth - 1], above)
        else:
            for depth in reversed(range(len(order) - 1)):
                order[depth] = _by_barycentre(order[depth], order[depth + 1], below)
        orders.append(order)
    return min(orders, key=lambda order: crossings(order, links))


def _by_barycentre(
    layer: list[Shape], fixed: list[Shape], neighbours: dict[Shape, list[Shape]]
) -> list[Shape]:
    """Sort a layer by the mean position of each node's neighbours in the `fixed` layer."""
    place = {shape: i for i, shape in enumerate(fixed)}
    return sorted(layer, key=lambda shape: fmean(place[other] for other in neighbours[shape]))
