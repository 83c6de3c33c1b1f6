"""The ring of sites that a tableau belongs to, as a scene (plain geometry; see kit/scene.py)."""

from ..kit.scene import Circle, Item, Scene, Text
from ..physics.states import on_ring


def ring(N: int, newest: bool = False, radius: float = 46) -> Scene:
    """A disc for each site. `newest` marks the last, as the newest box of a tableau is marked."""
    middle = radius + 13
    items: list[Item] = [Circle(middle, middle, radius, None, "line", 2)]
    for site in range(1, N + 1):
        x, y = on_ring(site, N, radius, middle)
        fill = "mark" if newest and site == N else "box"
        items += [Circle(x, y, 11.5, fill, "ink", 1.1), Text(x, y, str(site), 12.5)]
    return Scene(items, 2 * middle, 2 * middle)
