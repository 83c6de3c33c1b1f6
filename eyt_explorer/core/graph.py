"""``BranchingGraph``: the shapes that are met on removing a chain's sites one at a time.

This is the part of the Bratteli diagram that leads to one shape. Its paths are the tableaux of that
shape. The nodes and edges are built in ``maths/graph.py``. This file has the view of them that
users see.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import comb

from ..limits import lists
from ..maths.graph import Edge, Graph, Node, edges_of, leftmost, nearest_path
from ..maths.partitions import Vector, padded, trimmed
from ..maths.sites import Site
from ..maths.tableaux import strip_rows
from ..reading.shapes import read_shape
from ..solvers.graphs import graph_of
from ..wording.names import shape_text, sigma_text
from .shape import Shape
from .tableau import Tableau, from_path, path_of


@dataclass(frozen=True, repr=False)
class BranchingGraph:
    """The graph of shapes whose paths are the tableaux of a sector.

    Get it from ``Sector.graph``. Take the boxes N off a tableau, then the boxes N − 1, and so on.
    Every shape that can be met in this way is a node. The root, at depth 0, is the sector's shape,
    and the leaf is the shape of one site. An edge takes off the boxes of one site.

    Attributes
    ----------
    shape : Shape
        The sector's shape λ, which is the root.
    sigma : int
        The number of boxes σ of one site.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> graph = eyt.Chain(n=2, N=4).sector("singlet").graph()
    >>> graph.layers
    (((2, 2),), ((2, 1),), ((2,), (1, 1)), ((1,),))
    >>> graph.node_count, graph.edge_count, graph.bound
    (5, 5, 6)
    """

    shape: Shape
    sigma: int
    _rows: Vector | None = None  # the site's, if it has several

    @property
    def site(self) -> Vector:
        """The shape of one site."""
        return self._rows or (self.sigma,)

    @property
    def _site(self) -> Site:
        return Site.of(self.site)

    @cached_property
    def _levels(self) -> Graph:
        """The nodes by their number of sites. Level 0, the empty shape, is hidden from users."""
        return graph_of(self.shape, self._site)

    @property
    def N(self) -> int:
        """The number of sites, which is the number of layers."""
        return sum(self.shape) // self.sigma

    @cached_property
    def node_count(self) -> int:
        """The number of shapes, root and leaf included."""
        return sum(map(len, self._levels[1:]))

    @cached_property
    def edge_count(self) -> int:
        """The number of edges."""
        return sum(len(node.edges) for level in self._levels[2:] for node in level)

    @property
    def bound(self) -> int:
        """An upper bound on ``node_count``, from the paper's Appendix B.

        It is the binomial coefficient C(λ₁ + k, k), for a shape of k rows whose first has λ₁ boxes.
        """
        return comb(self.shape[0] + len(self.shape), len(self.shape))

    @property
    def layers(self) -> tuple[tuple[Shape, ...], ...]:
        """The shapes at each depth from the root down, each layer in descending order."""
        return tuple(tuple(map(shape_of, level)) for level in reversed(self._levels[1:]))

    @property
    def edges(self) -> tuple[tuple[Shape, Shape, Vector], ...]:
        """Every edge from the root down, as (shape, smaller shape, rows).

        ``rows`` has the row of each box that is taken off, counted from 1. If the site has several
        rows, the boxes come letter by letter, and several edges may join the same two shapes.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).sector("singlet").graph().edges[0]
        ((2, 2), (2, 1), (2,))
        """
        lists.edges(self.edge_count, self.sigma, len(self.shape)).require()
        return tuple(
            (shape_of(node), shape_of(edge.child), _rows_of_boxes(edge))
            for level in reversed(self._levels[2:])
            for node in level
            for edge in node.edges
        )

    def path_count(self, shape: Sequence[int] | str) -> int:
        """Count the paths from a node to the leaf, which are the tableaux of the node's shape.

        Parameters
        ----------
        shape : sequence of int or str
            The row lengths of the node.

        Returns
        -------
        int
            The number of paths. At the root it is the sector's multiplicity.

        Raises
        ------
        ValueError
            If the shape is not a node of this graph.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> graph = eyt.Chain(n=2, N=4).sector("singlet").graph()
        >>> graph.path_count((2, 1))
        2
        """
        return self._node(shape).paths

    def backtrack_list(self, shape: Sequence[int] | str) -> tuple[int, ...]:
        """List the depths at which the leftmost path from a node could take another edge.

        The algorithm of the paper's Appendix A goes back to these depths to find the next tableau.

        Parameters
        ----------
        shape : sequence of int or str
            The row lengths of the node.

        Returns
        -------
        tuple of int
            The depths in ascending order, with the root at depth 0.

        Raises
        ------
        ValueError
            If the shape is not a node of this graph.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> graph = eyt.Chain(n=2, N=4).sector("singlet").graph()
        >>> graph.backtrack_list((2, 2))
        (1,)
        """
        path = leftmost(self._node(shape))
        return tuple(self.N - node.sites for node in path if len(node.edges) > 1)

    def path(self, tableau: Tableau | str | Iterable[Iterable[int]]) -> tuple[Shape, ...]:
        """List the shapes that a tableau passes through.

        Parameters
        ----------
        tableau : Tableau, str or sequence
            A tableau of the sector, in any form that ``Tableau`` takes.

        Returns
        -------
        tuple of Shape
            N shapes, from the root to the leaf.

        Raises
        ------
        ValueError
            If the tableau has another shape or another site than the graph.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> graph = eyt.Chain(n=2, N=4).sector("singlet").graph()
        >>> graph.path("13/24")
        ((2, 2), (2, 1), (1, 1), (1,))
        """
        return tuple(shape_of(node) for node, _ in taken(self, tableau))

    def _node(self, shape: Sequence[int] | str) -> Node:
        shape = read_shape(shape)
        lengths = padded(shape, len(self.shape))
        sites = min(sum(shape) // self.sigma, self.N)
        for node in self._levels[sites]:
            if node.lengths == lengths:
                return node
        raise ValueError(f"{shape_text(shape)} is not a node of {self!r}.")

    def __reduce__(self) -> tuple[object, tuple[object, ...]]:
        if self._rows:
            return BranchingGraph, (self.shape, self.sigma, self._rows)
        return BranchingGraph, (self.shape, self.sigma)

    def __repr__(self) -> str:
        return (
            f"BranchingGraph({shape_text(self.shape)}, sigma={self._rows or self.sigma}, "
            f"nodes={self.node_count}, edges={self.edge_count})"
        )


def built_graph(shape: Shape, site: Site) -> BranchingGraph:
    """The graph of a sector. It is built at once, so that the caller's limits apply."""
    graph = BranchingGraph(shape, site.boxes, None if site.has_dots else site.rows)
    levels(graph)  # builds the nodes, which the graph then keeps
    return graph


def levels(graph: BranchingGraph) -> Graph:
    """The nodes by their number of sites, from the empty shape to the root."""
    return graph._levels


def shape_of(node: Node) -> Shape:
    """The row lengths of a node, without zeros."""
    return Shape(trimmed(node.lengths))


def _rows_of_boxes(edge: Edge) -> Vector:
    """The row of each box that an edge takes off, letter by letter."""
    rows: Vector = ()
    for strip in edge.filling:
        rows += strip_rows(strip)
    return rows


def taken(
    graph: BranchingGraph, tableau: Tableau | str | Iterable[Iterable[int]]
) -> list[tuple[Node, Edge]]:
    """Each node of a tableau's path, with the edge that it takes from there."""
    tableau = Tableau(tableau)
    if (tableau.shape, tableau._site) != (graph.shape, graph._site):
        raise ValueError(
            f"This graph has the shape {shape_text(graph.shape)} "
            f"and σ = {sigma_text(graph._site)}, "
            f"but the tableau has {shape_text(tableau.shape)} and σ = {sigma_text(tableau._site)}."
        )
    return list(edges_of(graph._levels, path_of(tableau)))


def reroute(
    graph: BranchingGraph, tableau: Tableau, upper: Vector, lower: Vector, which: int = 0
) -> Tableau:
    """The tableau whose path takes an edge upper → lower, and is otherwise nearest to `tableau`.

    If several edges join the two shapes, `which` chooses one.
    """
    node = graph._node(upper)
    old_edges = {edge for _, edge in taken(graph, tableau)}
    joining = [edge for edge in node.edges if shape_of(edge.child) == lower]
    if which >= len(joining):
        raise ValueError(f"No edge leads from {shape_text(upper)} to {shape_text(lower)}.")
    return from_path(nearest_path(graph._levels, old_edges, node, joining[which]))
