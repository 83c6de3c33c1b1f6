"""Charts of the Haldane–Shastry chain: its energy levels, and the dispersion ε(p) of a spinon.

The levels are plotted against the momentum number m, with a marker for each number of spinons. The
energy axis and the legend's entries are shared with energies.py. The results are scenes (plain
geometry; see kit/scene.py).
"""

from collections import Counter
from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import groupby
from math import pi

from ...core.extended import ExtendedTableau
from ...core.spectrum import Eigenvalue, Level, Spectrum
from ...limits import pictures
from ...maths.haldane_shastry import dispersion
from ...reading.chains import require_fundamental
from ...wording.numerals import counted, energy_text, momentum_text, signed
from ..kit import layout
from ..kit.axes import FONT, MomentumAxis, axis_title, real_ticks, value_axis
from ..kit.scene import Circle, Group, Item, Lines, Point, Rect, Scene, Text, hit_box

COLOURS = ("ink", "spinon", "accent", "green", "faint")  # by rising number of spinons
LEFT = 58


def classes(spectrum: Spectrum) -> list[tuple[str, list[int]]]:
    """Group the levels by their number of spinons. A group is a name and a list of indices.

    If there are more such numbers than colours, the last group has all the rest.
    """
    counts = sorted({level.spinons for level in spectrum})[: len(COLOURS)]
    found: dict[int, list[int]] = {count: [] for count in counts}
    for place, level in enumerate(spectrum):
        found[min(level.spinons, counts[-1])].append(place)
    pooled = any(level.spinons > counts[-1] for level in spectrum)
    return [
        (f"{k} or more" if pooled and k == counts[-1] else counted(k, "spinon"), places)
        for k, places in found.items()
    ]


def levels(
    spectrum: Spectrum,
    chosen: Level | None = None,
    eigenvalues: Sequence[Eigenvalue] = (),
    width: float = 500,
    height: float = 340,
) -> Scene:
    """Energy against momentum, with a marker for each spinon count."""
    pictures.points(len(spectrum), "a spectrum", "Draw spectrum(max_spinons=…) instead.").require()
    if not spectrum:
        return layout.label("no levels with so few spinons", 13, "muted")
    axis, base = MomentumAxis(spectrum.chain.N, LEFT, width), height - 40
    y, items = energy_axis(spectrum[0].energy, spectrum[-1].energy, base, width)
    items.append(axis_title("energy E", base / 2))
    size = max(1.6, min(4.6, 0.3 * axis.slot, 75 / len(spectrum) ** 0.5))
    groups = classes(spectrum)
    band = []  # the levels with fewest spinons above a ground state that has none
    if spectrum[0].spinons == 0 and len(groups) > 1:
        _, places = groups[1]
        band = [spectrum[place] for place in places]
    items.insert(0, Lines(_continuum(band, axis, y), "glow", 2 * size + 4, "glow"))
    for kind in reversed(range(len(groups))):  # so that the fewest spinons are drawn on top
        _, places = groups[kind]
        for place in places:
            level = spectrum[place]
            x, centre = axis.x(level.m), y(level.energy)
            marks = [
                marker(kind, x, centre, size),
                hit_box(x - size, centre - size, 2 * size, 2 * size),
            ]
            title = level_text(level)
            items.append(Group(marks, target=f"level:{place}", title=title, chosen=level is chosen))
    items += [Circle(axis.x(v.m), y(v.energy), size + 3, None, "pink", 1.1) for v in eigenvalues]
    if chosen is not None:
        reach = size + 5
        x, centre = axis.x(chosen.m) - reach, y(chosen.energy) - reach
        items.append(Rect(x, centre, 2 * reach, 2 * reach, None, "ink", 2, 3))
    names = [name for name, _ in groups]
    key = [key_entry(marker(kind, 7, 8, 4.6), name) for kind, name in enumerate(names)]
    if band:
        key.append(key_entry(Rect(0, 2, 14, 12, "glow"), f"{band[0].spinons}-spinon range"))
    if eigenvalues:
        key.append(key_entry(Circle(7, 8, 6, None, "pink", 1.1), "diagonalised"))
    chart = Scene(items + axis.marks(base), width, height)
    return layout.column([chart, layout.wrap(key, width, 12, 2)], 8, layout.START)


def point_text(m: int | None, energy: float) -> str:
    """The momentum and the energy of a point, as text."""
    return f"m = {m}, E = {energy_text(energy, 5)}".replace("-", "−")


def level_text(level: Level) -> str:
    """A level in one line of text: its m and E, its number of states, and its spinons."""
    *fewer, most = level.spinon_counts
    spinons = " or ".join([*map(str, fewer), counted(most, "spinon")])
    return f"{point_text(level.m, level.energy)}: {counted(level.states, 'state')}, {spinons}"


def spinons(e: ExtendedTableau, width: float = 300, height: float = 220) -> Scene:
    """The curve ε(p), with a dot for each spinon of an extended tableau."""
    require_fundamental(e.tableau._site)
    pictures.points(e.dots, "spinons", "Take a smaller n or N.").require()
    n, N = e.n, e.N
    base, right = height - 40, width - 16
    dots = Counter(e.spinon_numbers)
    momenta = {a: dispersion.momentum(a, n, N) for a in dots}
    first = min([Fraction(0), *momenta.values()])  # momenta are in units of π
    last = max([Fraction(2, n), *momenta.values()])
    samples = [first + (last - first) * k / 48 for k in range(49)]

    def epsilon(p: Fraction) -> float:
        return pi**2 * float(dispersion.epsilon(p, n, N))

    def x(p: Fraction) -> float:
        return LEFT + 6 + (right - LEFT - 6) * float((p - first) / (last - first))

    energies = [epsilon(p) for p in samples]
    y, items = energy_axis(min(0, *energies), 1.12 * max(energies), base, right)
    items.append(axis_title("spinon energy ε", base / 2))
    items.append(Lines([[(LEFT, base), (right, base)]], "muted"))
    items += [Text(x(Fraction(k, n)), base + 13, momentum_text(k, 2 * n), FONT) for k in range(3)]
    items.append(Text((LEFT + right) / 2, base + 31, "spinon momentum p", FONT, "muted"))
    items.append(Lines([[(x(p), y(epsilon(p))) for p in samples]], "accent", 1.6))
    for a, times in dots.items():
        at = x(momenta[a]), y(epsilon(momenta[a]))
        items.append(Circle(*at, 4.6 if len(dots) < 20 else 2.6, "spinon"))
        if len(dots) <= 8:
            side = float(momenta[a] * n - 1)  # labels lean away from the curve's flanks
            text = f"{signed(a)} ×{times}" if times > 1 else signed(a)
            items.append(Text(at[0] + 9 * side, at[1] - 14, text, FONT, "spinon"))
    return Scene(items, width, height)


def energy_axis(
    low: float, high: float, base: float, right: float
) -> tuple[Callable[[float], float], list[Item]]:
    """The function from an energy to its y in pixels, and the axis's grid lines and labels."""
    margin = 0.05 * (high - low)
    if margin == 0:  # there is only one energy
        margin = abs(high) / 5 or 0.5
    low, high = low - margin, high + margin

    def y(energy: float) -> float:
        return base - (base - 6) * (energy - low) / (high - low)

    return y, value_axis({y(v): text for v, text in real_ticks(low, high).items()}, LEFT, right)


def marker(kind: int, x: float, y: float, r: float) -> Item:
    """The solid marker of a group of levels: a diamond, disc, triangle, square or small disc."""
    if kind in (1, 4):
        return Circle(x, y, r if kind == 1 else 0.55 * r, COLOURS[kind])
    corners = {
        0: [(0, -1.4), (1.4, 0), (0, 1.4), (-1.4, 0)],
        2: [(0, -1.1), (1.05, 0.75), (-1.05, 0.75)],
        3: [(-0.72, -0.72), (0.72, -0.72), (0.72, 0.72), (-0.72, 0.72)],
    }[kind]
    return Lines([[(x + r * dx, y + r * dy) for dx, dy in corners]], None, fill=COLOURS[kind])


def key_entry(mark: Item, name: str) -> Scene:
    """One entry of a chart's legend."""
    return layout.row([Scene([mark], 14, 16), layout.heading(name, FONT - 0.5, bold=False)], 4)


def _continuum(
    levels: Sequence[Level], axis: MomentumAxis, y: Callable[[float], float]
) -> list[list[Point]]:
    """The outline of some levels, which come by rising energy: a polygon for each run of m."""
    highest: dict[float, float] = {level.m: level.energy for level in levels}
    lowest: dict[float, float] = {level.m: level.energy for level in reversed(levels)}
    for edge in (highest, lowest):
        if {0, axis.N - 1} <= edge.keys():  # the axis is a circle, cut between these two
            edge[-0.5] = edge[axis.N - 0.5] = (edge[0] + edge[axis.N - 1]) / 2
    outlines = []
    for present, group in groupby([-0.5, *range(axis.N), axis.N - 0.5], key=highest.__contains__):
        run = list(group)
        if present and len(run) > 1:
            upper = [(axis.x(m), y(highest[m])) for m in run]
            outlines.append(upper + [(axis.x(m), y(lowest[m])) for m in reversed(run)])
    return outlines
