"""Energies against momentum, marked by sector. With no momenta, each sector has a column."""

from collections.abc import Collection
from math import pi, sin

from ...core.energies import Energies, Multiplet
from ...limits import pictures
from ...maths import irreps
from ...wording.names import shape_text
from ..kit import layout
from ..kit.axes import MomentumAxis, axis_title
from ..kit.scene import Circle, Group, Item, Lines, Point, Rect, Scene, Text, hit_box
from .spectra import LEFT, energy_axis, key_entry, point_text

COLOURS = ("ink", "pink", "accent", "green", "faint")  # by sector, from the lowest


def marker(kind: int, x: float, y: float, r: float) -> Item:
    """Open marks and strokes, since the solid ones of a spectrum count spinons."""
    if kind == 0:
        return Circle(x, y, r, None, COLOURS[kind], 1.6)
    strokes: dict[int, list[list[Point]]] = {
        1: [[(-0.9, -0.9), (0.9, 0.9)], [(-0.9, 0.9), (0.9, -0.9)]],
        2: [[(0, 1), (1, -0.7), (-1, -0.7), (0, 1)]],
        3: [[(-1.1, 0), (1.1, 0)], [(0, -1.1), (0, 1.1)]],
        4: [[(-1, 0), (1, 0)]],
    }
    placed = [[(x + r * dx, y + r * dy) for dx, dy in stroke] for stroke in strokes[kind]]
    return Lines(placed, COLOURS[kind], 1.6)


def classes(energies: Energies) -> list[tuple[str, list[int]]]:
    """The places of the multiplets by sector, lowest sector first. The last class pools."""
    places: dict[tuple[int, ...], list[int]] = {}
    for place, multiplet in enumerate(energies):
        places.setdefault(multiplet.shape, []).append(place)
    found = [(_name(shape, energies.chain.n), members) for shape, members in places.items()]
    if len(found) > len(COLOURS):
        rest = [place for _, members in found[len(COLOURS) - 1 :] for place in members]
        found[len(COLOURS) - 1 :] = [("other sectors", rest)]
    return found


def _name(shape: tuple[int, ...], n: int) -> str:
    return f"spin {irreps.spin(shape)}" if n == 2 else shape_text(shape)


def _continuum(energies: Energies, top: float) -> list[tuple[float, float]]:
    """The outline of (π/2)|sin q| < E − E_0 < π|sin q/2|, above the ground state of spins ½."""
    chain, ground = energies.chain, energies[0]
    J, start = energies.J or (), ground.m or 0
    plain = (chain.n, chain.sigma) == (2, 1) and J[:1] == (1,) and not any(J[1:])
    triplets = any(irreps.spin(x.shape) == 1 for x in energies) if plain else False
    if not triplets or chain.N < 8 or not irreps.is_singlet(ground.shape, 2):
        return []
    steps = [(m := k * chain.N / 96 - 0.5, 2 * pi * (m - start) / chain.N) for k in range(97)]
    lower = [(m, pi / 2 * abs(sin(q))) for m, q in steps]
    upper = [(m, pi * abs(sin(q / 2))) for m, q in reversed(steps)]
    return [(m, min(top, ground.energy + above)) for m, above in lower + upper]


def levels(
    energies: Energies, chosen: Collection[Multiplet] = (), width: float = 600, height: float = 380
) -> Scene:
    """A marker for each multiplet, and a frame round those chosen."""
    pictures.points(len(energies), "energies", "Draw a slice, or give lowest=.").require()
    if not energies:
        return layout.label("no multiplets", 13, "muted")
    groups, has_m = classes(energies), energies[0].m is not None
    width = width if has_m else min(width, LEFT + 100 * max(3, len(groups)))
    axis, base = MomentumAxis(energies.chain.N if has_m else len(groups), LEFT, width), height - 40
    values = [multiplet.energy for multiplet in energies]
    low, high = min(values), max(values)
    origin = low if abs(low) > 1000 * (high - low) > 0 else 0  # or every tick would read the same
    above, items = energy_axis(low - origin, high - origin, base, width)
    items.append(axis_title("energy above the lowest" if origin else "energy E", base / 2))

    def y(energy: float) -> float:
        return above(energy - origin)

    size = max(1.6, min(4.6, 0.2 * axis.slot, 75 / len(values) ** 0.5))
    apart = min(1.3 * size, 0.6 * axis.slot / len(groups))  # so that equal energies all show
    for kind, (_, places) in reversed(list(enumerate(groups))):
        for place in places:
            one = energies[place]
            beside = apart * (kind - (len(groups) - 1) / 2)
            x, centre = axis.x(kind) if one.m is None else axis.x(one.m) + beside, y(one.energy)
            marks = [
                marker(kind, x, centre, size),
                hit_box(x - size, centre - size, 2 * size, 2 * size),
            ]
            if on := one in chosen:
                reach = size + 4
                marks.append(
                    Rect(x - reach, centre - reach, 2 * reach, 2 * reach, None, "ink", 1.6, 3)
                )
            title = f"{_name(one.shape, energies.chain.n)}, {point_text(one.m, one.energy)}"
            items.append(Group(marks, target=f"multiplet:{place}", title=title, chosen=on))
    key = [key_entry(marker(kind, 7, 8, 4.6), name) for kind, (name, _) in enumerate(groups)]
    if band := _continuum(energies, max(values)):
        items.insert(0, Lines([[(axis.x(m), y(energy)) for m, energy in band]], None, fill="glow"))
        key.append(key_entry(Rect(0, 2, 14, 12, "glow"), "two spinons in an endless chain"))
    none = Text(LEFT, base + 20, "m is None: H breaks the translation", 12, "muted", "start")
    chart = Scene(items + (axis.marks(base) if has_m else [none]), width, height)
    return layout.column([chart, layout.wrap(key, width, 12, 2)], 8, layout.START)
