"""Two flipped spins: two lower boxes to drag, and how likely each distance between the flips is."""

from collections.abc import Sequence

from ...core.tableau import Tableau, places_of_links
from ..kit import layout
from ..kit.scene import Circle, Group, Handle, Item, Lines, Rect, Scene, Text, hit_box
from ..physics.states import on_ring
from ..tableaux import boxes
from . import WIDTH
from .parts import grip, spin

_RADIUS = 54
_BARS = 190  # the width of the chart
_BASE, _FULL = 126, 108  # where its bars stand, and the height of a probability of 1


def lower_boxes(t: Tableau) -> Scene:
    """Each box in a column of its own. The two lower boxes are sliders."""
    size = min(40, WIDTH / t.N)
    gap = 14  # between the rows, for the links
    links = places_of_links(t)
    items = boxes.labelled({(1, label): label for label in t.rows[0]}, size)
    first, second = t.rows[1]
    handles = {
        "left lower box": Handle("first:", first, 2, t.N - 1, size),
        "right lower box": Handle("second:", second, 4, t.N, size),
    }
    room = min(8, (second - first - 1) * size / 2)  # on the side towards the other box
    for title, handle in handles.items():
        box = [*boxes.box((1, 1), handle.value, size, "marked"), *grip(size / 2, size + 13)]
        start = -8 if handle.value == first else -room
        box.append(hit_box(start, -gap, size + 8 + room, size + gap + 24))
        items.append(Group(box, (handle.value - 1) * size, size + gap, title=title, handle=handle))
    for k in links:
        ends = [((k - 0.4) * size, size), ((k + 0.4) * size, size + gap)]
        items += [Lines([ends], "green", 2.6), *(Circle(x, y, 3, "green") for x, y in ends)]
    places = " and ".join(map(str, links))
    heading = f"One link, at k = {places}" if len(links) == 1 else f"Two links, at k = {places}"
    scene = Scene(items, t.N * size, 2 * size + gap + 24)
    return layout.column([layout.label(heading, 14, "green", bold=True), scene], 4)


def distances(N: int, chances: Sequence[float]) -> Scene:
    """The probabilities of the distances 1, 2, …, on the ring and as bars."""
    return layout.row([_ring(N, chances), _bars(chances)], 8, layout.START)


def _ring(N: int, chances: Sequence[float]) -> Scene:
    """One flip is at the top. A disc's area is the probability that the other is on its site."""
    middle = _RADIUS + 16
    items: list[Item] = [Circle(middle, middle, _RADIUS, None, "line", 2)]
    for steps in range(1, N):
        distance = min(steps, N - steps)
        sites = 1 if 2 * distance == N else 2  # how many lie at this distance
        x, y = on_ring(1 + steps, N, _RADIUS, middle)
        radius = round(20 * (chances[distance - 1] / sites) ** 0.5, 1)
        items += [Circle(x, y, 2, "faint"), Circle(x, y, radius, "accent")]
    items += spin(*on_ring(1, N, _RADIUS, middle), False, 12)
    for line, words in enumerate(["If one flip is on top,", "where is the other?"]):
        items.append(Text(middle, _BASE + 22 + 15 * line, words, 12, "muted"))
    return Scene(items, 2 * middle, _BASE + 46)


def _bars(chances: Sequence[float]) -> Scene:
    pitch = _BARS / len(chances)
    items: list[Item] = []
    for distance, chance in enumerate(chances, 1):
        x, height = (distance - 0.5) * pitch, round(_FULL * chance, 1)
        items.append(Rect(x - 0.36 * pitch, _BASE - height, 0.72 * pitch, height, "accent"))
        items.append(Text(x, _BASE - height - 8, percent(chance), 11))
        items.append(Text(x, _BASE + 13, str(distance), 12))
    items.append(Lines([[(0, _BASE), (_BARS, _BASE)]], "muted"))
    items.append(Text(_BARS / 2, _BASE + 37, "distance between the flips", 12, "muted"))
    return Scene(items, _BARS, _BASE + 46)


def percent(chance: float) -> str:
    """A probability in whole per cent. Noise is rounded off first, so that it decides no tie."""
    return f"{round(chance, 9):.0%}"
