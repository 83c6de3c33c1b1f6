"""The picture of `draw(t, bonds=True)`: a singlet of spins ½ as chords on its ring.

maths/chords.py says how a tableau gives the chords. The result is a scene (plain geometry; see
kit/scene.py).
"""

from math import pi

from ...core.tableau import Tableau
from ...limits import pictures
from ...maths.chords import Pattern, pattern_of
from ..kit import layout
from ..kit.scene import Circle, Item, Lines, Point, Scene, Text
from ..physics.spectra import key_entry
from ..physics.states import on_ring
from . import boxes

_LONGEST_SHOWN = 24  # sites; a longer tableau is wider than its ring, and is left out
_STEPS = 16  # straight pieces in a chord


def scene(t: Tableau) -> Scene:
    """The tableau above its ring. A long ring has a number at every fifth site, or fewer."""
    pictures.points(2 * t.N, "a ring", "Take a smaller N.").require()
    radius = min(140, max(56, 13 * t.N / pi))
    middle = radius + 30
    sites = ring(pattern_of(t.rows), radius)
    corner = middle - sites.width / 2
    items: list[Item] = [sites.at(corner, corner)]
    every = 1 if t.N <= 40 else 5 * (1 + t.N // 150)
    for k in range(every, t.N + 1, every):
        items.append(Text(*on_ring(k, t.N, radius + 18, middle), str(k), 12, "muted"))
    key = [
        key_entry(_site((7, 8), 4, "accent", opens=True), "top row: opens a bond"),
        key_entry(_site((7, 8), 4, "accent", opens=False), "bottom row: closes one"),
    ]
    scenes = [Scene(items, 2 * middle, 2 * middle), layout.column(key, 2, layout.START)]
    if t.N <= _LONGEST_SHOWN:
        scenes.insert(0, boxes.tableau(t, 26))
    return layout.column(scenes, 6)


def ring(pattern: Pattern, radius: float, colour: str = "accent") -> Scene:
    """The sites and their chords. Site 1 is at the top, and the others follow clockwise."""
    N = 2 * len(pattern)
    dot = min(5, radius / 7, 2 * radius / N)
    middle = radius + dot + 1
    curves = [_chord(i, j, N, radius, middle) for i, j in pattern]
    items: list[Item] = [
        Circle(middle, middle, radius, None, "line"),
        Lines(curves, colour, min(2.4, 0.7 * dot)),
    ]
    for curve in curves:
        items.append(_site(curve[0], dot, colour, opens=True))
        items.append(_site(curve[-1], dot, colour, opens=False))
    return Scene(items, 2 * middle, 2 * middle)


def _site(place: Point, radius: float, colour: str, opens: bool) -> Circle:
    return Circle(*place, radius, colour if opens else "paper", colour, 0.35 * radius)


def _chord(i: int, j: int, N: int, radius: float, middle: float) -> list[Point]:
    """A cubic Bézier curve that leaves both sites towards the centre. A longer one goes deeper."""
    apart = min(j - i, N - (j - i)) / N  # as a part of the ring, so at most ½
    inner = radius * (1 - 0.9 * (2 * apart) ** 0.75)
    guides = [
        on_ring(i, N, radius, middle),
        on_ring(i, N, inner, middle),
        on_ring(j, N, inner, middle),
        on_ring(j, N, radius, middle),
    ]
    points = []
    for step in range(_STEPS + 1):
        s = step / _STEPS
        weights = [(1 - s) ** 3, 3 * s * (1 - s) ** 2, 3 * s**2 * (1 - s), s**3]
        x = sum(weight * guide[0] for weight, guide in zip(weights, guides, strict=True))
        y = sum(weight * guide[1] for weight, guide in zip(weights, guides, strict=True))
        points.append((x, y))
    return points
