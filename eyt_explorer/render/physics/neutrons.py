"""The chart of a dynamical structure factor S(q, ω), as neutron scattering would measure it.

A finite chain gives discrete lines, each with a momentum number m, an energy ω and a weight. A
short chain is drawn with a disc for each line, whose area is the weight. A long chain is drawn as
an intensity map: the weights are binned on a grid, broadened in ω by a Gaussian, and shaded on a
logarithmic scale. Lines that the user has broadened on her own grid get the same map.
The results are scenes (plain geometry; see kit/scene.py).
"""

from collections.abc import Callable, Sequence
from itertools import accumulate, groupby
from math import exp, log

from ...core.extended import ExtendedTableau
from ...core.structure import Line, StructureFactor, caveat
from ...core.tableau import Tableau
from ...limits import pictures
from ...maths.holes import Holes, holes_of
from ...wording.numerals import momentum_text
from ..kit import layout
from ..kit.axes import MomentumAxis, axis_title, real_ticks, value_axis
from ..kit.palette import HEAT
from ..kit.scene import Circle, Group, Item, Lines, Point, Rect, Scene, Text, hit_box
from ..tableaux import abridged, boxes
from .spectra import LEFT

LONG = 40  # sites; a longer chain gets a map
_CLICKABLE = 3000  # lines of a map
_COLUMNS, _ROWS = 125, 140  # of a map, at most
_CONTRAST = 150  # between its strongest shade and its faintest


def scene(
    found: StructureFactor,
    chosen: int | None = None,
    smooth: bool | None = None,
    width: float = 480,
    height: float = 330,
    beside: Sequence[StructureFactor] = (),
) -> Scene:
    """ω against the momentum transfer q, as a map if `smooth`. The line `chosen` is circled.

    The results `beside` it are drawn next to it, and share its scales of energy and of weight.
    """
    if not found:
        return layout.label("no lines", 13, "muted")
    if smooth is None:
        smooth = found.chain.N > LONG
    pictures.points(len(found) // (16 if smooth else 1), "lines", "Take a smaller N.").require()
    axis = MomentumAxis(found.chain.N, LEFT, width)
    base = height - 40
    together = [one for one in (found, *beside) if one]
    top = max(map(highest, together))
    # Equal weights get equal areas in every picture of N sites, until the strongest is too large.
    with_discs = [one for one in together if one is found or one.chain.N <= LONG]
    slot = (width - LEFT) / max(one.chain.N for one in with_discs)
    strongest = max(line.weight for one in together for line in one)
    scale = min(0.62 * slot, 16) / max(1, strongest) ** 0.5

    def y(omega: float) -> float:
        return base - (base - 6) * omega / top

    def radius_of(line: Line) -> float:
        return 0 if smooth else scale * line.weight**0.5

    items = _axes(axis, 0, top, y)
    if smooth:
        edges = [y(top * row / _ROWS) for row in range(_ROWS + 1)]
        items += _map(intensities(found, top), edges, axis)
    clickable = () if smooth and len(found) > _CLICKABLE else found
    for place, line in enumerate(clickable):
        radius = radius_of(line)
        too_faint = not smooth and radius <= 0.7
        if line.omega >= top or too_faint:
            continue
        x, centre = axis.x(line.m), y(line.omega)
        marks: list[Item] = []
        if not smooth:
            marks.append(Circle(x, centre, radius + 0.3, "spinon", "paper", 0.6))
            reach = max(radius, min(6, axis.slot / 2))
            marks.append(hit_box(x - reach, centre - reach, 2 * reach, 2 * reach))
        else:
            low, high = _nearest_range(found, place, top / 30)
            marks.append(hit_box(x - axis.slot / 2, y(high), axis.slot, y(low) - y(high)))
        title = line_text(line, found.chain.N)
        items.append(Group(marks, target=f"line:{place}", title=title, chosen=place == chosen))
    if chosen is not None:
        line = found[chosen]
        items.append(Circle(axis.x(line.m), y(line.omega), 5 + radius_of(line), None, "accent", 2))
    key = _key() if smooth else layout.note("The area of a mark is its weight.", width, 11.5)
    return _with_key(Scene(items, width, height), key, found)


def on_grid(
    found: StructureFactor,
    columns: Sequence[Sequence[float]],
    edges: Sequence[float],
    width: float = 480,
    height: float = 330,
) -> Scene:
    """The map of some lines' intensities, by m and then by ω, in bins with these `edges`."""
    axis = MomentumAxis(found.chain.N, LEFT, width)
    base, low, high = height - 40, edges[0], edges[-1]

    def y(omega: float) -> float:
        return base - (base - 6) * (omega - low) / (high - low)

    items = _axes(axis, low, high, y) + _map(columns, list(map(y, edges)), axis)
    return _with_key(Scene(items, width, height), _key(), found)


def _axes(axis: MomentumAxis, low: float, high: float, y: Callable[[float], float]) -> list[Item]:
    ticks = {y(omega): text for omega, text in real_ticks(low, high).items()}
    base = y(low)
    title = axis_title("energy transfer ω", base / 2)
    return [*value_axis(ticks, axis.left, axis.right), title, *axis.transfer_marks(base)]


def _with_key(chart: Scene, key: Scene, found: StructureFactor) -> Scene:
    parts = [chart, key]
    if caveat(found):
        parts.append(layout.note(caveat(found), chart.width, 11.5))
    return layout.column(parts, 4, layout.START)


def _nearest_range(found: StructureFactor, place: int, margin: float) -> tuple[float, float]:
    """The energies that lie nearer to one line than to any other at its q. A map has no gaps."""
    line = found[place]
    low, high = line.omega - margin, line.omega + margin
    if place > 0 and found[place - 1].m == line.m:
        low = (found[place - 1].omega + line.omega) / 2
    if place + 1 < len(found) and found[place + 1].m == line.m:
        high = (found[place + 1].omega + line.omega) / 2
    return low, high


def transfer_text(line: Line, N: int) -> str:
    """What the neutron hands over."""
    return f"q = {momentum_text(line.m, N)}, ω = {line.omega:.4g}"


def line_text(line: Line, N: int) -> str:
    """A line in words."""
    return f"{transfer_text(line, N)}, weight {line.weight:.3g}"


def highest(found: StructureFactor) -> float:
    """The top of the ω axis: a little above the energy below which 99.9% of the weight lies."""
    lines = sorted(found, key=lambda line: line.omega)
    sums = list(accumulate(line.weight for line in lines))
    last = next(line for line, total in zip(lines, sums, strict=True) if total >= 0.999 * sums[-1])
    return 1.15 * last.omega or 1


def intensities(found: StructureFactor, top: float) -> list[list[float]]:
    """The map's intensities by q and then by ω, broadened until neighbouring lines merge."""
    N = found.chain.N
    count = min(N, _COLUMNS)
    blur = max(1.2, min(3.2 * _ROWS / N, _ROWS / 25))  # the Gaussian's standard deviation, in rows
    sharp = [[0.0] * _ROWS for _ in range(count)]
    for m, omega, weight in found:
        row = int(omega / top * _ROWS)
        if row < _ROWS:
            # Each m is spread over the columns by the part of its width that lies in them.
            column, beyond = divmod(m * count, N)
            share = min(1, (N - beyond) / count)
            sharp[column][row] += weight * share
            sharp[(column + 1) % count][row] += weight * (1 - share)
    reach = int(3 * blur) + 1
    kernel = [exp(-0.5 * (k / blur) ** 2) for k in range(-reach, reach + 1)]
    columns = []
    for k in range(count):
        column_sums = [0.0] * (_ROWS + 2 * reach)
        left, right = sharp[k - 1], sharp[(k + 1) % count]
        for row, weight in enumerate(sharp[k]):
            if N > LONG:  # a long chain is broadened in q too
                weight += (left[row] + right[row]) / 2
            if weight:
                for offset, part in enumerate(kernel, row):
                    column_sums[offset] += weight * part
        columns.append(column_sums[reach:-reach])
    return columns


def _map(
    columns: Sequence[Sequence[float]], edges: Sequence[float], axis: MomentumAxis
) -> list[Item]:
    """The intensity map, as filled contours. Each shade is laid over the fainter ones.

    The `edges` are the heights in the picture at which the rows meet.
    """
    most = max(map(max, columns))
    faintest = max(0, most / _CONTRAST)
    width = (axis.right - axis.left) / len(columns)
    outlines: list[list[list[Point]]] = [[] for _ in HEAT]
    for k, column in enumerate(columns):
        shades = [
            len(HEAT) * (1 + log(v / most) / log(_CONTRAST)) if v > faintest else 0 for v in column
        ]
        left, right = axis.left + k * width, axis.left + (k + 1) * width
        for shade in range(min(len(HEAT), int(max(shades)) + 1)):
            row = 0
            for inside, run in groupby(value > shade for value in shades):
                low = row
                row += len(list(run))
                if inside:
                    a, b = edges[low], edges[row]
                    outlines[shade].append([(left, a), (right, a), (right, b), (left, b)])
    return [
        Lines(chains, None, fill=role)
        for role, chains in zip(HEAT, outlines, strict=True)
        if chains
    ]


def _key() -> Scene:
    ramp = Scene([Rect(9 * k, 2, 9.4, 12, role) for k, role in enumerate(HEAT)], 9 * len(HEAT), 16)
    faint, strong = (
        layout.heading(text, 11.5, "muted", bold=False) for text in ("faint", "strong (log scale)")
    )
    return layout.row([faint, ramp, strong], 6)


def two_dots(t: Tableau) -> Holes | None:
    """The holes of a triplet of spins ½ with two dots, or None for any other tableau."""
    found = holes_of(t.rows)
    if found is None or found.has_string or len(found.empty) != 2:
        return None
    return found


def with_brackets(e: ExtendedTableau, dots: Holes) -> Scene:
    """A triplet's extension, with its full columns bracketed as x, z and y around the two dots."""
    size = boxes.cell_size(e.N, e.n, 28)
    grid, lefts = abridged.scene(e, size), abridged.left_edges(e, size)
    top, bottom = grid.height + 3, grid.height + 7
    items = list(grid.items)
    for name, count, first in zip("xzy", dots.full_columns(), (0, *dots.empty), strict=True):
        if count:
            left, right = lefts[first] + 3, lefts[first + count - 1] + size - 3
            bracket = [(left, top), (left, bottom), (right, bottom), (right, top)]
            items.append(Lines([bracket], "accent", 1.3))
            items.append(Text((left + right) / 2, bottom + 10, f"{name} = {count}", 11, "accent"))
    return Scene(items, grid.width, bottom + 20)
