"""The costs of pictures. Each counts the marks: boxes, labels, lines and the like."""

from collections.abc import Sequence

from ..wording.numerals import brief
from .bounds import AnyChain
from .budget import Cost


def _marks(count: int, what: str, instead: str = "Draw a smaller one.") -> Cost:
    work = f"A picture of {what}, with {brief(count)} marks,"
    return Cost(15 * count, 4000 * count, work, instead)


def shape(boxes: int) -> Cost:
    """A line for each box."""
    return _marks(boxes, "a shape")


def filling(boxes: int) -> Cost:
    """A frame and a label for each box."""
    return _marks(2 * boxes, "a tableau", "print() shows it as text.")


def extension(cells: int, each: int = 4) -> Cost:
    """A box or a dot in each cell, with its number."""
    return _marks(each * cells, "an extended tableau", "Take a smaller n or N.")


def gallery(count: int, boxes: int, n: int) -> Cost:
    """Each tableau, beside an extension with a column for every box."""
    return _marks(2 * count * boxes * (1 + n), "tableaux", "Draw one of them.")


def several(count: int) -> Cost:
    """A small picture for each object."""
    return _marks(40 * count, f"{count:,} objects", "Draw a shorter slice.")


def cards(count: int, chain: AnyChain) -> Cost:
    """A card for each sector, with a diagram and Dynkin labels."""
    each = 10 + min(40, chain.sigma * chain.N) + chain.n // 20
    return _marks(count * each, f"the sectors of {chain!r}")


def compact_graph(N: int, nodes: int) -> Cost:
    """The edges that leave one path, and a pass over the nodes."""
    return _marks(12 * N + nodes // 8, "a branching graph")


def bars(N: int) -> Cost:
    """A bar for each m, with its labels."""
    return _marks(5 * N, "a tally", "print() shows it as text.")


def heat_map(sectors: int, N: int) -> Cost:
    """A cell for each sector and m."""
    return _marks(3 * N * sectors, "a chain's tallies", "Draw one sector's tally.")


def points(count: int, what: str, instead: str) -> Cost:
    """A marker for each point of a chart."""
    return _marks(3 * count, what, instead)


def artists(are_text: Sequence[bool]) -> Cost:
    """The marks in matplotlib, which takes far longer over a text than over an outline."""
    count, texts = len(are_text), sum(are_text)
    work = f"A matplotlib picture, with {count:,} marks,"
    return Cost(40 * count + 1000 * texts, 2000 * count + 8000 * texts, work, "Save it as SVG.")
