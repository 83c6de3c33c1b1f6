"""Ordering the layers of a graph so that few edges cross."""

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
    return sum(
        (a - c) * (b - d) < 0
        for ends in by_layer.values()
        for (a, b), (c, d) in combinations(ends, 2)
    )


def untangled(layers: Layers, links: Sequence[Link]) -> Layers:
    """The best order met while sorting each layer by the mean place of its neighbours."""
    above, below = defaultdict(list), defaultdict(list)
    for upper, lower in links:
        above[lower].append(upper)
        below[upper].append(lower)
    orders = [layers]
    for sweep in range(6):
        order, down = list(orders[-1]), sweep % 2 == 0
        for depth in range(1, len(order)) if down else range(len(order) - 2, -1, -1):
            place = {shape: i for i, shape in enumerate(order[depth - 1 if down else depth + 1])}
            means = {
                s: fmean(place[o] for o in (above if down else below)[s]) for s in order[depth]
            }
            order[depth] = sorted(means, key=means.__getitem__)
        orders.append(order)
    return min(orders, key=lambda order: crossings(order, links))
