"""S(q, ω): marks whose area is the weight, or a smooth map like an experiment's."""

from collections.abc import Callable
from itertools import accumulate, groupby, islice
from math import exp, log

from ...core.extended import ExtendedTableau
from ...core.structure import Line, StructureFactor, caveat
from ...limits import pictures
from ...maths.haldane_shastry.neutrons import Columns
from ..kit import layout
from ..kit.axes import MomentumAxis, axis_title, real_ticks, value_axis
from ..kit.palette import HEAT
from ..kit.scene import Circle, Group, Item, Lines, Point, Rect, Scene, Text, hit_box
from ..tableaux import boxes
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
) -> Scene:
    """ω against the momentum that is handed over. The line at the place `chosen` is framed."""
    if not found:
        return layout.label("no lines", 13, "muted")
    smooth = found.chain.N > LONG if smooth is None else smooth
    pictures.points(len(found) // (16 if smooth else 1), "lines", "Take a smaller N.").require()
    axis, base, top = MomentumAxis(found.chain.N, LEFT, width), height - 40, highest(found)

    def y(omega: float) -> float:
        return base - (base - 6) * omega / top

    items = value_axis({y(v): text for v, text in real_ticks(0, top).items()}, LEFT, width)
    items += [axis_title("energy transfer ω", base / 2), *axis.marks(base, letter="q")]
    items += _map(found, axis, top, y) if smooth else []
    # Equal weights get equal areas in every picture of N sites, until the strongest is too large.
    scale = min(0.62 * axis.slot, 16) / max(1, max(line.weight for line in found)) ** 0.5
    for place, (m, omega, weight) in enumerate(() if smooth and len(found) > _CLICKABLE else found):
        x, radius = axis.x(m), 0 if smooth else scale * weight**0.5
        if omega < top and (smooth or radius > 0.7):
            reach = max(radius, min(6, axis.slot / 2))
            marks: list[Item] = [Circle(x, y(omega), radius + 0.3, "spinon", "paper", 0.6)] * (
                not smooth
            )
            marks.append(hit_box(x - reach, y(omega) - reach, 2 * reach, 2 * reach))
            items.append(
                Group(
                    marks,
                    target=f"line:{place}",
                    title=line_text(found[place]),
                    chosen=place == chosen,
                )
            )
    if chosen is not None:
        m, omega, weight = found[chosen]
        items.append(
            Circle(axis.x(m), y(omega), 5 + (not smooth) * scale * weight**0.5, None, "accent", 2)
        )
    key = _key() if smooth else layout.note("The area of a mark is its weight.", width, 11.5)
    notes = [layout.note(caveat(found), width, 11.5)] * bool(caveat(found))
    return layout.column([Scene(items, width, height), key, *notes], 4, layout.START)


def line_text(line: Line) -> str:
    """A line in words."""
    return f"m = {line.m}, ω = {line.omega:.4g}, weight {line.weight:.3g}"


def highest(found: StructureFactor) -> float:
    """Where a picture ends: a little above all but a thousandth of the weight."""
    lines = sorted(found, key=lambda line: line.omega)
    sums = list(accumulate(line.weight for line in lines))
    last = next(line for line, total in zip(lines, sums, strict=True) if total >= 0.999 * sums[-1])
    return 1.15 * last.omega or 1


def intensities(found: StructureFactor, top: float) -> list[list[float]]:
    """Columns over q of rows over ω. The lines are blurred until neighbours run together."""
    N = found.chain.N
    count, blur = min(N, _COLUMNS), max(1.2, min(3.2 * _ROWS / N, _ROWS / 25))
    sharp = [[0.0] * _ROWS for _ in range(count)]
    for m, omega, weight in found:
        if (row := int(omega / top * _ROWS)) < _ROWS:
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
        sides = zip(sharp[k - 1], sharp[k], sharp[(k + 1) % count], strict=True)
        for row, (left, own, right) in enumerate(sides):
            if weight := own + (left + right) * (N > LONG) / 2:
                for offset, part in enumerate(kernel, row):
                    column_sums[offset] += weight * part
        columns.append(column_sums[reach:-reach])
    return columns


def _map(
    found: StructureFactor, axis: MomentumAxis, top: float, y: Callable[[float], float]
) -> list[Item]:
    """Each shade is one outline, laid over the fainter ones."""
    columns = intensities(found, top)
    most, width = max(map(max, columns)), (axis.right - axis.left) / len(columns)
    outlines: list[list[list[Point]]] = [[] for _ in HEAT]
    for k, column in enumerate(columns):
        shades = [len(HEAT) * (1 + log(v / most) / log(_CONTRAST)) if v else 0 for v in column]
        left, right = axis.left + k * width, axis.left + (k + 1) * width
        for shade in range(min(len(HEAT), int(max(shades)) + 1)):
            row = 0
            for inside, run in groupby(value > shade for value in shades):
                low, row = row, row + len(list(run))
                if inside:
                    a, b = (y(top * end / _ROWS) for end in (low, row))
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


def columns_of(e: ExtendedTableau, counts: Columns) -> Scene:
    """An extension with two dots, over its counts of full columns. A long run is cut short."""
    size, columns, numbers = 28.0, iter(e.columns), iter(e.spinon_numbers)
    items, place = list[Item](), 0
    for name, count in zip(counts._fields, counts, strict=True):
        run, left = list(islice(columns, count)), place * size
        for column in run if count <= 3 or e.N <= 16 else (run[0], (), run[-1]):
            place += 1
            items += boxes.labelled({(box.row, place): box.label for box in column}, size)
            items += [Text((place - 0.5) * size, size, "…", 14, "muted")] * (not column)
        if count:
            ends = [(left + 3, 59), (left + 3, 63), (place * size - 3, 63), (place * size - 3, 59)]
            items.append(Lines([ends], "accent", 1.3))
            items.append(Text((left + place * size) / 2, 73, f"{name} = {count}", 11, "accent"))
        for (box,) in islice(columns, 1):
            place += 1
            items.append(Rect((place - 1) * size, size, size, size, "glow"))
            items += [
                *boxes.box((1, place), box.label, size),
                *boxes.dot((2, place), size, next(numbers)),
            ]
    return Scene(items, place * size, 83)
