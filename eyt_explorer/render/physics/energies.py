"""The chart of a model's energies against the momentum number m, with a marker for each sector.

If the Hamiltonian breaks the translation there is no m, and each sector gets a column. For the
Heisenberg ring of spins ½, the two-spinon continuum of the infinite chain is shaded behind the
levels. The result is a scene (plain geometry; see kit/scene.py).
"""

from collections.abc import Collection
from math import pi, sin

from ...core.energies import Energies, Multiplet
from ...limits import pictures
from ...maths import irreps
from ...reading.models import read_model
from ...wording.cells import cell_caption, translation_text
from ...wording.names import shape_text
from ..kit import layout
from ..kit.axes import MomentumAxis, axis_title
from ..kit.scene import Circle, Group, Item, Lines, Point, Rect, Scene, Text, hit_box
from .spectra import LEFT, energy_axis, key_entry, point_text

COLOURS = ("ink", "pink", "accent", "green", "faint")  # by sector, from the lowest


def marker(kind: int, x: float, y: float, r: float) -> Item:
    """The marker of a sector. It is open, since solid markers stand for numbers of spinons."""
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
    """Group the multiplets by sector, lowest first. A group is a name and a list of indices.

    If there are more sectors than colours, the last group has all the rest.
    """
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
    """The outline of the two-spinon continuum, as points (m, E) that go no higher than `top`.

    It is (π/2)|sin q| < E − E_0 < π|sin q/2|, whose lower edge is the des Cloizeaux–Pearson
    dispersion. It is drawn only for spins ½ with J = 1, from a singlet up to some triplets, and
    for the momenta of single sites.
    """
    chain, ground = energies.chain, energies[0]
    if energies.J is None or chain.N < 8 or energies.cell != 1:
        return []
    model = read_model(energies.J, chain)
    if not model.is_spin_half_antiferromagnet or model.couplings[0] != 1:
        return []
    has_triplets = any(irreps.spin(x.shape) == 1 for x in energies)
    if not has_triplets or not irreps.is_singlet(ground.shape, 2):
        return []
    lower, upper = [], []
    for k in range(97):
        m = k * chain.N / 96 - 0.5
        q = 2 * pi * (m - (ground.m or 0)) / chain.N
        lower.append((m, pi / 2 * abs(sin(q))))
        upper.append((m, pi * abs(sin(q / 2))))
    return [(m, min(top, ground.energy + above)) for m, above in lower + upper[::-1]]


def levels(
    energies: Energies,
    chosen: Collection[Multiplet] = (),
    width: float = 600,
    height: float = 380,
    on_top: tuple[int, ...] = (),
) -> Scene:
    """A marker for each multiplet, and a frame round those chosen.

    Where markers overlap, those of the shape `on_top` lie over the others, and then the lowest.
    """
    pictures.points(len(energies), "energies", "Draw a slice, or give lowest=.").require()
    if not energies:
        return layout.label("no multiplets", 13, "muted")
    groups = classes(energies)
    has_m = energies[0].m is not None
    width = width if has_m else min(width, LEFT + 100 * max(3, len(groups)))
    axis = MomentumAxis(energies.chain.N // energies.cell if has_m else len(groups), LEFT, width)
    base = height - 40
    values = [multiplet.energy for multiplet in energies]
    low, high = min(values), max(values)
    origin = low if abs(low) > 1000 * (high - low) > 0 else 0  # or every tick would read the same
    above, items = energy_axis(low - origin, high - origin, base, width)
    items.append(axis_title("energy above the lowest" if origin else "energy E", base / 2))

    def y(energy: float) -> float:
        return above(energy - origin)

    size = max(1.6, min(4.6, 0.2 * axis.slot, 75 / len(values) ** 0.5))
    apart = min(1.3 * size, 0.6 * axis.slot / len(groups))  # so that equal energies all show
    frames: list[Item] = []
    kinds = sorted(
        range(len(groups)), key=lambda k: (energies[groups[k][1][0]].shape == on_top, -k)
    )
    for kind in kinds:
        _, places = groups[kind]
        for place in places:
            one = energies[place]
            beside = apart * (kind - (len(groups) - 1) / 2)
            x = axis.x(kind) if one.m is None else axis.x(one.m) + beside
            centre = y(one.energy)
            marks = [
                marker(kind, x, centre, size),
                hit_box(x - size, centre - size, 2 * size, 2 * size),
            ]
            on = one in chosen
            if on:
                reach = size + 4
                frames.append(
                    Rect(x - reach, centre - reach, 2 * reach, 2 * reach, None, "accent", 2.6, 3)
                )
            title = f"{_name(one.shape, energies.chain.n)}, {point_text(one.m, one.energy)}"
            items.append(Group(marks, target=f"multiplet:{place}", title=title, chosen=on))
    items += frames
    names = [name for name, _ in groups]
    key = [key_entry(marker(kind, 7, 8, 4.6), name) for kind, name in enumerate(names)]
    band = _continuum(energies, high)
    if band:
        items.insert(0, Lines([[(axis.x(m), y(energy)) for m, energy in band]], None, fill="glow"))
        key.append(key_entry(Rect(0, 2, 14, 12, "glow"), "two spinons in an endless chain"))
        key.append(layout.label("lower edge: des Cloizeaux–Pearson", 12, "muted"))
    if has_m:
        items += axis.marks(base)
        if energies.cell != 1:
            key.append(layout.label(cell_caption(energies.cell), 12, "muted"))
    else:
        remark = f"m is None: H breaks {translation_text(energies.cell)}"
        items.append(Text(LEFT, base + 20, remark, 12, "muted", "start"))
    chart = Scene(items, width, height)
    return layout.column([chart, layout.wrap(key, width, 12, 2)], 8, layout.START)
