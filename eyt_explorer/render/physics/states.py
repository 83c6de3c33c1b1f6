"""Draw a state as a sum of product states. Each term is a ring of sites, over its amplitude.

The results are scenes (plain geometry; see kit/scene.py).
"""

from collections.abc import Sequence
from itertools import islice
from math import cos, pi, sin

from ...core.state import State, exact_amplitude
from ...core.tableau import Tableau
from ...limits import pictures
from ...maths.states.kets import Product
from ...wording.kets import site_label
from ...wording.numerals import brief
from ..kit import layout
from ..kit.scene import Circle, Item, Point, Scene, Text, text_width
from ..tableaux import boxes
from . import amplitudes

_WHOLE = 20  # terms of a state that is drawn in full


def terms(state: State, products: Sequence[Product], dials: bool = False) -> list[Scene]:
    """Some terms of a state. `dials` puts each one's phase in the middle of its ring."""
    return [_term(state, product, dials) for product in products]


def rings(state: State, width: float = 560) -> Scene:
    """All the terms of a short state, and the largest of a long one."""
    if len(state) <= _WHOLE:
        return layout.wrap(terms(state, list(state)), width, 16, 12)
    largest = layout.wrap(terms(state, list(islice(state, 4))), width, 16, 12)
    remark = f"The largest 4 of {brief(len(state))} terms. print() shows them all."
    return layout.column([largest, layout.note(remark, width)], 6, layout.START)


def in_tableaux(found: Sequence[tuple[complex, Tableau]], goes_on: bool) -> list[Scene]:
    """The first terms of a sum of tableaux' coupled states."""
    shown: list[Scene] = []
    for value, t in found:
        amplitude = amplitudes.amplitude(value, sign="+" if shown else "")
        shown.append(layout.row([amplitude, boxes.filling(t.rows, 22)], 6))
    if goes_on:
        shown.append(layout.label("+ …", 14, "accent"))
    return shown


def _term(state: State, product: Product, dial: bool) -> Scene:
    pictures.points(len(product), "a ring", "print() shows it as text.").require()
    scene = ring(product, state.n)
    value, square = exact_amplitude(state, product)
    if dial:
        corner = scene.width / 2 - 17
        scene = scene._replace(items=[*scene.items, amplitudes.dial(value, 17).at(corner, corner)])
    caption = amplitudes.size(value, square) if dial else amplitudes.amplitude(value, square)
    return layout.column([scene, layout.row([caption, Scene((), 0, 38)], 0)], 6)


def on_ring(k: float, N: int, radius: float, middle: float) -> Point:
    """Where site k lies. Site 1 is at the top, and the others follow clockwise."""
    angle = 2 * pi * (k - 1) / N
    return middle + radius * sin(angle), middle - radius * cos(angle)


def ring(product: Product, n: int, radius: float | None = None) -> Scene:
    """A product state, with a disc for each site."""
    names = [site_label(site, n) for site in product]
    disc = max(11, *(text_width(name, 12) / 2 + 2.5 for name in names))
    radius = radius or max(36, 1.15 * disc * len(product) / pi)
    middle = radius + disc + 1
    items: list[Item] = [Circle(middle, middle, radius, None, "line", 1.4)]
    for k, site in enumerate(product, 1):
        name = names[k - 1]
        x, y = on_ring(k, len(product), radius, middle)
        mean = sum(site) / len(site)
        tint = f"tint{int(mean - 1) % 5 + 1}" if mean == site[0] else "tint6"
        items.append(Circle(x, y, disc, tint, "ink" if k == 1 else "paper"))
        if name in "↑↓":
            up = 7.5 if name == "↑" else -7.5
            items += layout.arrow_marks((x, y + up), (x, y - up), "ink", 1.3)
        else:
            items.append(Text(x, y, name, 12))
    return Scene(items, 2 * middle, 2 * middle)
