"""Draw the decomposition of a chain's Hilbert space into SU(n) irreps, and a single sector.

Each sector gets a card with its Young diagram and its multiplicity × dimension. A line beneath the
cards adds these up to the number of all states. The results are scenes (plain geometry; see
kit/scene.py).
"""

from collections.abc import Sequence
from functools import lru_cache
from math import ceil

from ...core.chain import Chain
from ...core.sector import Sector
from ...core.shape import Shape
from ...limits import pictures
from ...limits import shapes as shape_costs
from ...maths import irreps
from ...solvers.whole_chain import multiplicities
from ...wording.names import labels_text, shape_text
from ...wording.numerals import brief, counted
from ..kit import layout
from ..kit.scene import Group, Item, Rect, Scene, Text, hit_box, text_width
from ..tableaux import boxes

_multiplicities = lru_cache(maxsize=1)(multiplicities)  # the same for every page of cards


def target_text(shape: Sequence[int]) -> str:
    """A shape as it is written in the action of a click, such as "3,2,1"."""
    return ",".join(map(str, shape))


def sector(sector: Sector) -> Scene:
    """A sector's diagram beside what it holds."""
    size = min(24, 480 / sector.shape[0])
    name = f"λ = {shape_text(sector.shape)}, {labels_text(sector.dynkin)}"
    holds = f"{counted(sector.multiplicity, 'multiplet')} of dimension {brief(sector.dimension)}"
    text = [layout.heading(name), layout.heading(holds, 13, "muted", bold=False)]
    return layout.row([boxes.diagram(sector.shape, size), layout.column(text, 0, layout.START)], 20)


def chain(
    chain: Chain, part: slice = slice(None), chosen: Shape | None = None, width: float = 800
) -> Scene:
    """A card for each sector in `part`, over the sum of all the states."""
    shapes = chain.shapes[part]
    pictures.cards(len(shapes), chain).require()
    shape_costs.dimensions(chain.shapes, chain.n, "Draw one sector.").require()
    counts = _multiplicities(chain)
    dimensions = [irreps.dimension(shape, chain.n) for shape in chain.shapes]
    states = [count * dimension for count, dimension in zip(counts, dimensions, strict=True)]
    captions = [
        _caption(shape, chain.n, count, size)
        for shape, count, size in zip(shapes, counts[part], dimensions[part], strict=True)
    ]
    narrowest = max(104, *(text_width(text, 12.5) + 16 for lines in captions for text in lines))
    across = max(1, min(len(shapes), int((width + 8) // (narrowest + 8))))
    across = ceil(len(shapes) / ceil(len(shapes) / across))  # rows of even length
    card = max(narrowest, min(170, (width + 8) / across - 8))
    size = min(14, (card - 20) / shapes[0][0])
    tallest = boxes.diagram(max(shapes, key=len), size).height
    cards = [
        _card(shape, lines, size, card, tallest, shape == chosen)
        for shape, lines in zip(shapes, captions, strict=True)
    ]
    terms = [brief(number) for number in states]
    if len(terms) > 12 or len(terms[-1]) > 9:
        terms = [*terms[:3], "…", terms[-1]]
    site = brief(chain._site.dimension(chain.n))
    total = f"{' + '.join(terms)} = {brief(sum(states), 10**45)} = {site}{_power(chain.N)} states"
    sum_line = (
        layout.heading(total) if text_width(total, 14, True) < width else layout.note(total, width)
    )
    return layout.column([layout.flow(cards, across * (card + 8), 8), sum_line], 12, layout.START)


def _caption(shape: Shape, n: int, count: int, dimension: int) -> list[str]:
    """The three lines of a card."""
    factors = f"{brief(count, 10**9)} × {brief(dimension, 10**9)}"
    states = brief(count * dimension, 10**9)
    return [shape_text(shape), labels_text(irreps.dynkin(shape, n)), f"{factors} = {states}"]


def _power(exponent: int) -> str:
    return str(exponent).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))


def _card(
    shape: Shape, lines: Sequence[str], size: float, width: float, tallest: float, chosen: bool
) -> Scene:
    height = tallest + 78
    picture = boxes.diagram(shape, size)
    items: list[Item] = [
        Rect(0, 0, width, height, "panel", "accent" if chosen else "line", 2.5 if chosen else 1, 6),
        picture.at((width - picture.width) / 2, 12 + (tallest - picture.height) / 2),
        Text(width / 2, tallest + 28, lines[0], 12.5, bold=True),
        Text(width / 2, tallest + 46, lines[1], 12.5, "muted"),
        Text(width / 2, tallest + 64, lines[2], 12.5),
        hit_box(0, 0, width, height),
    ]
    card = Group(items, 0, 0, f"shape:{target_text(shape)}", ", ".join(lines), chosen)
    return Scene([card], width, height)
