"""What the columns of an extension mean on the ring, for σ = 1: singlets, and what is left over."""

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
    key += [layout.note("Outside are the sites, and in the discs their flavours.", 360, 11.5)] * (
        e.n > 2
    )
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
        first, last, gaps = column[0].label, column[-1].label, e.n - len(column)
        colour = "mark" if gaps else "tint3"
        arc = [at(first + step / 8) for step in range(8 * (last - first) + 1)]
        items += [Lines([arc], colour, 33)] * (last > first)
        items += [Circle(*at(k), 16.5, colour) for k in {first, last}]
        for gap in range(gaps):
            beside = (first + last) / 2 + (gap - (gaps - 1) / 2) * 1.8 * e.N / (radius - 25)
            items.append(Circle(*at(beside, -25), 4.2, "spinon"))
    items.append(sites.at(corner := middle - sites.width / 2, corner))
    items += [Text(*at(k, 27), str(k), 13, "muted") for k in range(1, e.N + 1)]
    return Scene(items, 2 * middle, 2 * middle)
