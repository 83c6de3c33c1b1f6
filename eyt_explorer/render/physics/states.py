"""Draw a state as a sum of product states. Each term is a ring of sites, over its amplitude.

This file also draws the eigenvalues exp(2πim/N) of the translation, on the unit circle. The results
are scenes (plain geometry; see kit/scene.py).
"""

from collections.abc import Sequence
from itertools import islice
from math import cos, pi, sin

from ...core.state import State, exact_amplitude
from ...core.tableau import Tableau
from ...limits import pictures
from ...maths.states.kets import Product
from ...wording.kets import site_label
from ...wording.numerals import brief, counted, momentum_text
from ..kit import layout
from ..kit.scene import Circle, Group, Item, Lines, Point, Scene, Text, hit_box, text_width
from ..tableaux import boxes
from . import amplitudes


def terms(
    state: State, most: int, products: Sequence[Product] = (), dials: bool = False
) -> list[Scene]:
    """The largest terms, or those of `products`, and a count of the rest.

    `dials` puts each one's phase in the middle of its ring.
    """
    shown = [_term(state, product, dials) for product in islice(products or state, most)]
    return shown + _rest(len(state) - len(shown))


def rings(state: State, width: float = 560) -> Scene:
    """The largest terms of a state."""
    return layout.wrap(terms(state, 4 if len(state) > 6 else 6), width, 16, 12)


def in_tableaux(found: Sequence[tuple[complex, Tableau]], most: int = 4) -> list[Scene]:
    """The terms of a sum of tableaux' states."""
    shown: list[Scene] = []
    for value, t in found[:most]:
        amplitude = amplitudes.amplitude(value, sign="+" if shown else "")
        shown.append(layout.row([amplitude, boxes.filling(t.rows, 20)], 6))
    return shown + _rest(len(found) - len(shown))


def _rest(count: int) -> list[Scene]:
    """A note of how many terms are left out, if any are."""
    if count <= 0:
        return []
    return [layout.label(f"+ {brief(count)} more", 13, "muted")]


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


def eigenvalues(tally: Sequence[int], chosen: int | None) -> Scene:
    """exp(2πim/N) for each m that occurs, with its multiplicity inside."""
    N = len(tally)
    disc = max(13, text_width(brief(max(tally)), 12) / 2 + 3)
    radius = max(72, 1.15 * disc * N / pi)
    across, down = radius + disc + 48, radius + disc + 22
    axes = [
        [(across - radius, down), (across + radius, down)],
        [(across, down - radius), (across, down + radius)],
    ]
    items: list[Item] = [Lines(axes, "line", 0.7), Circle(across, down, radius, None, "faint", 1.2)]
    for m, count in enumerate(tally):
        on = m == chosen
        dx, dy = cos(2 * pi * m / N), -sin(2 * pi * m / N)
        x, y = across + radius * dx, down + radius * dy
        if not count:
            items.append(Circle(x, y, 2.5, "paper", "faint"))
            continue
        marks: list[Item] = [
            Circle(x, y, disc, "accent" if on else "box", "accent", 1.4),
            Text(x, y, brief(count), 12, "paper" if on else "ink", bold=True),
            hit_box(x - disc - 2, y - disc - 2, 2 * disc + 4, 2 * disc + 4),
        ]
        name = Text(x + (disc + 25) * dx, y + (disc + 11) * dy, f"m = {m}", 11, "muted", bold=on)
        items.append(name)
        title = f"m = {m}, p = {momentum_text(m, N)}: {counted(count, 'multiplet')}"
        items.append(Group(marks, target=f"m:{m}", title=title, chosen=on))
    return Scene(items, 2 * across, 2 * down)
