"""The ring of sites that a tableau belongs to, as a scene (plain geometry; see kit/scene.py)."""

from collections.abc import Iterable

from ..kit.scene import Circle, Item, Lines, Scene, Text
from ..physics.states import on_ring

_NUMBERED = 12  # sites; the discs of a longer ring are too small for numbers
_SEPARATE = 120  # sites; a longer ring is a plain circle


def ring(N: int, links: Iterable[int] = (), newest: bool = False, radius: float = 46) -> Scene:
    """A disc for each site. A link at k is a green arc from site k to site k + 1.

    `newest` marks the last site, as the newest box of a tableau is marked.
    """
    middle = radius + 13
    items: list[Item] = [Circle(middle, middle, radius, None, "line", 2)]
    steps = 1 + 24 // N  # straight pieces in one arc
    arcs = [[on_ring(k + i / steps, N, radius, middle) for i in range(steps + 1)] for k in links]
    if arcs:
        items.append(Lines(arcs, "green", 4))
    disc = 11.5 if N <= _NUMBERED else 2 * radius / N
    for site in range(1, N + 1 if N <= _SEPARATE else 1):
        x, y = on_ring(site, N, radius, middle)
        if N > _NUMBERED:
            items.append(Circle(x, y, disc, "ink"))
        else:
            fill = "mark" if newest and site == N else "box"
            items += [Circle(x, y, disc, fill, "ink", 1.1), Text(x, y, str(site), 12.5)]
    return Scene(items, 2 * middle, 2 * middle)
