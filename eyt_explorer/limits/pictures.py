"""The costs of pictures. Each counts the marks: boxes, labels, lines and the like."""

from collections.abc import Sequence

from ..wording.numerals import brief
from .bounds import AnyChain
from .budget import Cost
from .rates import DRAWN, LABEL, MARK


def _marks(count: int, what: str, instead: str = "Draw a smaller one.") -> Cost:
    work = f"A picture of {what}, with {brief(count)} marks,"
    return Cost(count * MARK, count * DRAWN, work, instead)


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
    """A small picture for each object, of about 40 marks."""
    return _marks(40 * count, f"{count:,} objects", "Draw a shorter slice.")


def cards(count: int, chain: AnyChain) -> Cost:
    """A card for each sector, with a diagram and Dynkin labels."""
    captions = 10
    boxes = min(40, chain.sigma * chain.N)  # a larger diagram counts as no more than this
    labels = chain.n // 20  # so many Dynkin labels weigh as much as a mark
    each = captions + boxes + labels
    return _marks(count * each, f"the sectors of {chain!r}")


def compact_graph(N: int, nodes: int) -> Cost:
    """A dozen marks at each site of one path, and a pass over the nodes, at eight to a mark."""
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
    """The marks in matplotlib. An outline is made and then drawn, and a text takes far longer."""
    count, texts = len(are_text), sum(are_text)
    work = f"A matplotlib picture, with {count:,} marks,"
    steps = 2 * count * MARK + texts * LABEL
    return Cost(steps, (count // 2 + 2 * texts) * DRAWN, work, "Save it as SVG.")


def table(cells: int) -> Cost:
    """A label in each cell."""
    return _marks(cells, "a table", "print() shows it as text.")


def matrix(size: int) -> Cost:
    """A square for each element of an operator."""
    return _marks(size**2, "an operator", "Draw it on a smaller sector.")
