"""States as spins on rings, and the translation's eigenvalues on the unit circle."""

from cmath import phase
from collections.abc import Sequence
from itertools import islice
from math import cos, pi, sin

from ..core.state import State, amplitude_of
from ..limits import pictures
from ..maths.states.kets import Product
from ..wording.kets import ket, site_label
from ..wording.numerals import brief, counted, momentum_text
from . import layout
from .scene import Circle, Group, Item, Lines, Scene, Text, hit_box, text_width


def rings(
    state: State, width: float = 760, products: Sequence[Product] = (), dials: bool = False
) -> Scene:
    """As many of the largest terms as fit, or of `products`. `dials` show each one's phase."""
    shown: list[Scene] = []
    for product in islice(products or state, 12):
        pictures.points(len(product), "a ring", "print() shows it as text.").require()
        term = _term(state, product, dials)
        if shown and (len(shown) + 1) * (max(s.width for s in [*shown, term]) + 14) > width + 14:
            break
        shown.append(term)
    row = layout.table([shown], 14, 0, layout.MIDDLE)
    if len(shown) == len(state):
        return row
    rest = f"the largest {len(shown)} of {counted(len(state), 'term')}"
    return layout.column([row, layout.heading(rest, 12, "muted", bold=False)], 4, layout.START)


def _term(state: State, product: Product, dial: bool) -> Scene:
    """Site 1 is at the top, and the others follow clockwise."""
    names = [site_label(site, state.n) for site in product]
    disc = max(9.5, *(text_width(name, 11) / 2 + 2.5 for name in names))
    radius = max(30, 1.15 * disc * len(product) / pi)
    middle = radius + disc + 1
    items: list[Item] = [Circle(middle, middle, radius, None, "line", 1.4)]
    for k, (site, name) in enumerate(zip(product, names, strict=True)):
        angle = 2 * pi * k / len(product)
        x, y = middle + radius * sin(angle), middle - radius * cos(angle)
        mean = sum(site) / len(site)
        tint = f"tint{int(mean - 1) % 5 + 1}" if mean == site[0] else "tint6"
        items.append(Circle(x, y, disc, tint, "ink" if k == 0 else None))
        if name in "↑↓":
            up = 6.5 if name == "↑" else -6.5
            items += layout.arrow_marks((x, y + up), (x, y - up), "ink", 1.2)
        else:
            items.append(Text(x, y, name, 11))
    if dial:
        angle = phase(state[product])
        items.append(Lines([[(middle, middle), (middle + 16, middle)]], "line"))
        tip = middle + 17 * cos(angle), middle - 17 * sin(angle)
        items += layout.arrow_marks((middle, middle), tip, "accent", 2)
    captions = [layout.label(amplitude_of(state, product), 13, "accent", bold=not dial)]
    if text_width(name := ket(product, state.n), 12) < 2.6 * middle:
        captions.append(layout.label(name, 12, "muted"))
    term = layout.column([Scene(items, 2 * middle, 2 * middle), *captions], 1)
    # The same width whatever the phase, so that nothing moves as it turns.
    return layout.column([term, Scene((), 124, 0)], 0) if dial else term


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
        dx, dy, on = cos(2 * pi * m / N), -sin(2 * pi * m / N), m == chosen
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
