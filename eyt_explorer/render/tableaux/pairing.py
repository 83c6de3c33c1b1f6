"""The picture of `draw(e, ring=True)`: the columns of an extended tableau, shown on the ring.

It is for sites of one box. A full column of n boxes is an SU(n) singlet of n neighbouring sites.
The sites of a shorter column are left over, and each of its gaps (a dot) is a missing partner. The
result is a scene (plain geometry; see kit/scene.py).
"""

from math import pi

from ...core.extended import ExtendedTableau
from ...limits import pictures
from ...maths.tableaux import rows_by_label
from ..kit import layout
from ..kit.scene import Circle, Item, Lines, Point, Rect, Scene, Text
from ..physics import states
from ..physics.spectra import key_entry
from . import boxes


def scene(e: ExtendedTableau) -> Scene:
    """The extension beside its ring. Each site has the flavour of its box's row."""
    pictures.points(e.n * e.N, "a ring", "Take a smaller n or N.").require()
    spare = [box.label for column in e.columns if len(column) < e.n for box in column]
    whole, part = ("singlet pair", "spin") if e.n == 2 else ("singlet", "sites")
    key = [
        key_entry(Rect(0, 2, 14, 12, "tint3", radius=6), f"{whole}: a full column"),
        key_entry(
            Rect(0, 2, 14, 12, "mark", radius=6), f"left-over {part}: in the column of a dot"
        ),
        key_entry(Circle(7, 8, 4, "spinon"), "missing partner: the dot, an empty cell"),
    ]
    if e.n > 2:
        remark = "Outside are the sites, and in the discs their flavours."
        key.append(layout.note(remark, 360, 11.5))
    both = layout.row([boxes.extended(e, 36, spare, links=True), _ring(e)], 24)
    return layout.column([both, *key], 2, layout.START)


def _ring(e: ExtendedTableau) -> Scene:
    radius = max(52, 22 * e.N / pi)
    sites = states.ring(tuple(map(tuple, rows_by_label(e.tableau.rows))), e.n, radius)
    middle = radius + 36

    def at(k: float, outwards: float = 0) -> Point:
        return states.on_ring(k, e.N, radius + outwards, middle)

    items: list[Item] = []
    for column in e.columns:
        first, last = column[0].label, column[-1].label
        gaps = e.n - len(column)
        colour = "mark" if gaps else "tint3"
        if last > first:
            arc = [at(first + step / 8) for step in range(8 * (last - first) + 1)]
            items.append(Lines([arc], colour, 33))
        items += [Circle(*at(k), 16.5, colour) for k in {first, last}]
        for gap in range(gaps):
            beside = (first + last) / 2 + (gap - (gaps - 1) / 2) * 1.8 * e.N / (radius - 25)
            items.append(Circle(*at(beside, -25), 4.2, "spinon"))
    corner = middle - sites.width / 2
    items.append(sites.at(corner, corner))
    items += [Text(*at(k, 27), str(k), 13, "muted") for k in range(1, e.N + 1)]
    return Scene(items, 2 * middle, 2 * middle)
