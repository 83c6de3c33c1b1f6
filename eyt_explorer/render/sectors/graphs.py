"""Draw a sector's branching graph, as a scene (plain geometry; see kit/scene.py).

The nodes are shapes, and each edge takes off the boxes of one site. So a path from the sector's
shape λ down to a single site is a tableau.

A small graph is drawn in full, from top to bottom, with a Young diagram at each node and the rows
of the removed boxes on each edge. layering.py orders its layers. A larger graph is drawn in a
compact form, from left to right, with points for nodes.
"""

from collections.abc import Iterator, Sequence
from math import dist

from ...core.graph import BranchingGraph, levels, shape_of, taken
from ...core.shape import Shape
from ...core.tableau import Tableau
from ...limits import pictures
from ...maths.graph import Edge, Node
from ...maths.tableaux import strip_rows
from ...wording.names import shape_text
from ...wording.numerals import brief
from ..kit import layout
from ..kit.scene import Circle, Group, HitArea, Item, Lines, Point, Rect, Scene, Text, text_width
from ..tableaux import boxes
from .decomposition import target_text
from .layering import untangled

_MOST_DRAWN = 4000  # edges of a compact graph


def readable(graph: BranchingGraph) -> bool:
    """Whether there is room to draw every node as a diagram and label every edge."""
    small = graph.node_count <= 48 and graph.edge_count <= 72 and graph.N <= 16
    return small and graph.shape[0] <= 18 and graph.sigma <= 6 and max(map(len, graph.layers)) <= 7


def graph(
    graph: BranchingGraph,
    tableau: Tableau | None = None,
    counts: bool = False,
    backtracks: bool = False,
) -> Scene:
    """The graph, with the path of `tableau` marked, and with path counts or backtrack lists."""
    steps = taken(graph, tableau) if tableau is not None else []
    path = [shape_of(node) for node, _ in steps]
    return _full(graph, steps, counts, backtracks) if readable(graph) else _compact(graph, path)


def _edge(
    upper: Shape, lower: Shape, ends: Sequence[Point], items: list[Item], on: bool, which: int = 0
) -> Group:
    """A clickable edge. `on` says that it is on the path, and `which` numbers parallel edges."""
    x1, y1 = ends[0]
    x2, y2 = ends[1]
    length = dist(*ends)
    dx, dy = 4 * (y2 - y1) / length, 4 * (x1 - x2) / length  # 4 pixels at right angles to the edge
    target = f"edge:{target_text(upper)}>{target_text(lower)}"
    if which:
        target += f">{which}"
    band = HitArea([(x1 + dx, y1 + dy), (x2 + dx, y2 + dy), (x2 - dx, y2 - dy), (x1 - dx, y1 - dy)])
    return Group(
        [band, *items],
        target=target,
        title=f"{shape_text(upper)} to {shape_text(lower)}",
        chosen=on,
    )


def _full(
    graph: BranchingGraph, steps: Sequence[tuple[Node, Edge]], counts: bool, backtracks: bool
) -> Scene:
    """The graph with a diagram at each node. `steps` are the nodes and edges of the marked path."""
    path = [shape_of(node) for node, _ in steps]
    edges = graph.edges
    layers = [list(layer) for layer in graph.layers]
    if not backtracks:  # the lists speak of leftmost paths, so they need the graph's own order
        layers = untangled(layers, [edge[:2] for edge in edges])
    size = _box_size(graph)
    nodes = {shape: _node(shape, size, shape in path) for layer in layers for shape in layer}
    notes = {shape: _notes(graph, shape, counts, backtracks) for shape in nodes}
    aside = max(note.width for note in notes.values())
    pitch = max(node.width for node in nodes.values()) + aside + 22 + 12 * graph.sigma
    pitch = max(pitch, min(120, 440 / max(map(len, layers))))
    left = 64 if graph.N > 1 else 0
    width = left + pitch * max(map(len, layers)) + aside

    # Place the nodes layer by layer, with each layer's caption at the left.
    centres: dict[Shape, Point] = {}
    items: list[Item] = []
    y = 0.0
    for depth, layer in enumerate(layers):
        is_last = depth == len(layers) - 1
        height = max(part[shape].height for shape in layer for part in (nodes, notes))
        for i, shape in enumerate(layer):
            centres[shape] = (
                (left + width - aside) / 2 + pitch * (i - (len(layer) - 1) / 2),
                y + height / 2,
            )
        if backtracks and not is_last:
            items.append(Text(0, y + height / 2, f"depth {depth}", 12, "accent", "start"))
        gap = 0
        if not is_last:
            edges_down = sum(upper in layer for upper, _, _ in edges)
            gap = min(110, 38 + 4 * edges_down)
            name = f"{'box' if graph.sigma == 1 else 'boxes'} {graph.N - depth}"
            items.append(Text(0, y + height + gap / 2, name, 12, "muted", "start"))
        y += height + gap

    # Draw the edges. Their labels are kept apart, to be drawn over everything else.
    spots: list[Point] = []
    tags: list[Item] = []
    for parent, edge in _edges_from_top(graph):
        upper, lower = shape_of(parent), shape_of(edge.child)
        on = (parent, edge) in steps
        parallel = [other for other in parent.edges if other.child is edge.child]
        which = parallel.index(edge)
        x1, y1 = centres[upper]
        x2, y2 = centres[lower]
        lean = max(-1.0, min(1.0, (x2 - x1) / pitch / 1.5)) / 2.6
        apart = 22 * (which - (len(parallel) - 1) / 2)
        start = x1 + apart + lean * nodes[upper].width, y1 + nodes[upper].height / 2
        end = x2 + apart - lean * nodes[lower].width, y2 - nodes[lower].height / 2
        line = layout.arrow_marks(start, end, "spinon" if on else "faint", 2.8 if on else 1.2)
        drawn = _edge(upper, lower, (start, end), line, on, which)
        items.append(drawn)
        spots.append(_free_spot(start, end, spots, 14 + 11 * graph.sigma))
        rows = "|".join(",".join(map(str, strip_rows(strip))) for strip in edge.filling)
        tags.append(Group(_tag(spots[-1], rows, on), target=drawn.target))

    for shape in centres:
        x, centre = centres[shape]
        node, note = nodes[shape], notes[shape]
        items.append(node.at(x - node.width / 2, centre - node.height / 2))
        items.append(note.at(x + node.width / 2 + 5, centre - note.height / 2))
    return Scene(items + tags, width, y)


def _box_size(graph: BranchingGraph) -> int:
    """The side of a box in the nodes' diagrams, in pixels."""
    if graph.node_count <= 16 and graph.shape[0] <= 6:
        return 13
    return 10 if graph.shape[0] <= 8 else 7


def _edges_from_top(graph: BranchingGraph) -> Iterator[tuple[Node, Edge]]:
    """Each edge with the node that it leaves, from λ down to the nodes of two sites."""
    for level in reversed(levels(graph)[2:]):
        for node in level:
            for edge in node.edges:
                yield node, edge


def _node(shape: Shape, size: float, on: bool) -> Scene:
    node = layout.padded(boxes.diagram(shape, size, "mark" if on else "box"), 5)
    return node._replace(items=[Group(node.items, title=shape_text(shape))])


def _notes(graph: BranchingGraph, shape: Shape, counts: bool, backtracks: bool) -> Scene:
    """What stands beside a node: its number of paths and its backtrack list, if they are wanted."""
    lines = [layout.heading(brief(graph.path_count(shape)), 12)] if counts else []
    if backtracks:
        depths = ",".join(map(str, graph.backtrack_list(shape)))
        lines.append(layout.heading(f"[{depths or ' '}]", 12, "accent", bold=False))
    return layout.column(lines, -2, layout.START)


def _free_spot(start: Point, end: Point, spots: Sequence[Point], width: float) -> Point:
    """A place on an edge for its label, as clear as may be of the labels placed before."""

    def clearance(spot: Point) -> float:
        gaps = (max(abs(spot[0] - x) / width, abs(spot[1] - y) / 17) for x, y in spots)
        return min(1, min(gaps, default=1))

    shares = (0.45, 0.35, 0.55, 0.25, 0.65, 0.17, 0.74)
    dx, dy = end[0] - start[0], end[1] - start[1]
    candidates = [(start[0] + share * dx, start[1] + share * dy) for share in shares]
    return max(candidates, key=clearance)


def _tag(spot: Point, text: str, on: bool) -> list[Item]:
    x, y = spot
    width = max(16, text_width(text, 11.5, on) + 7)
    return [
        Rect(x - width / 2, y - 8, width, 16, "paper", "spinon" if on else "line", radius=8),
        Text(x, y, text, 11.5, "spinon" if on else "ink", bold=on),
    ]


def _compact(graph: BranchingGraph, path: Sequence[Shape]) -> Scene:
    """Layers from left to right, nodes as points. Only edges that leave the path are targets."""
    pictures.compact_graph(graph.N, graph.node_count).require()
    layers = list(reversed(levels(graph)[1:]))  # from λ to one site
    widest = max(map(len, layers))
    step = max(7.5, 740 / max(1, graph.N - 1))
    height = min(300, max(60, 22 * widest))
    centres = {
        node: (8 + depth * step, height / 2 + (i - (len(layer) - 1) / 2) * height / widest)
        for depth, layer in enumerate(layers)
        for i, node in enumerate(layer)
    }
    whole = graph.edge_count <= _MOST_DRAWN
    items: list[Item] = []
    if whole:
        ends = [
            (node, edge.child) for layer in layers[:-1] for node in layer for edge in node.edges
        ]
        items.append(Lines([(centres[a], centres[b]) for a, b in ends], "line", 0.8))
        if graph.node_count <= 400:
            items += [Circle(x, y, 2.2, "faint") for x, y in centres.values()]
    else:
        outline = [centres[layer[0]] for layer in layers] + [centres[r[-1]] for r in layers[::-1]]
        items.append(Lines([outline], "line", fill="panel"))
    node = layers[0][0]
    for lower in path[1:]:
        for child in (edge.child for edge in node.edges[:40] if shape_of(edge.child) != lower):
            line = Lines([(centres[node], centres[child])], "accent", 1.3)
            items.append(_edge(shape_of(node), shape_of(child), line.chains[0], [line], False))
        following = next(edge.child for edge in node.edges if shape_of(edge.child) == lower)
        items.append(Lines([(centres[node], centres[following])], "spinon", 3))
        node = following
    width = 16 + step * (graph.N - 1)
    ends_y = height + 12
    items.append(Text(0, ends_y, f"λ = {shape_text(graph.shape)}", 12, "muted", "start"))
    items.append(Text(width, ends_y, "one site", 12, "muted", "end"))
    told = (
        f"Compact form: {graph.node_count:,} nodes and {graph.edge_count:,} edges are too many to "
        f"draw as diagrams, so {'each node is a point' if whole else 'only the outline is shown'}."
    )
    return layout.column(
        [Scene(items, width, height + 22), layout.note(told, 760)], 4, layout.START
    )
