"""Two numbered dots to drag along a tableau, their energies, and the band of neutron lines."""

from functools import lru_cache
from math import pi, sin
from typing import NamedTuple

from ...core.chain import Chain
from ...core.extended import ExtendedTableau
from ...core.structure import Line, StructureFactor
from ...wording.numerals import momentum_text
from ..kit import layout
from ..kit.axes import MomentumAxis, axis_title, value_axis
from ..kit.scene import Circle, Group, Handle, Item, Lines, Rect, Scene, Text, hit_box
from . import WIDTH
from .parts import grip

_LEFT, _RIGHT, _HEIGHT = 36, WIDTH - 8, 230
_BASE = _HEIGHT - 40
_TOP = 3.4  # of the axis of ω, a little above π
_UNIT = (_BASE - 6) / _TOP  # the height of an energy 1, in both charts
_ROW = 28  # the height of a box
_DOT = 9  # the radius of a dot
_TAG = 64  # the width kept for a dot's number
_COLOURS = ("spinon", "accent")  # of the two energies


class Spinon(NamedTuple):
    """A dot's number a, its momentum p, and the energy ε(p) that it has on an endless ring."""

    a: int
    p: float
    energy: float


def spinons_of(e: ExtendedTableau) -> list[Spinon]:
    """The dots of a tableau of spins ½, from left to right."""
    pairs = zip(e.spinon_numbers, e.spinon_momenta, strict=True)
    return [Spinon(int(a), p, _dispersion(p)) for a, p in pairs]


def dots(e: ExtendedTableau, first: int, second: int) -> Scene:
    """A triplet whose two dots are in these columns, beneath their momenta and energies."""
    tableau = layout.column([_arch(spinons_of(e)), _sliders(e, first, second)], 2)
    return layout.column([_sums(e), tableau], 8)


def _sums(e: ExtendedTableau) -> Scene:
    """Each dot's momentum and energy, and their sums. The energies add up as they are printed."""
    pair, rows = spinons_of(e), []
    for index, x, colour in zip("₁₂", pair, _COLOURS, strict=True):
        p = momentum_text(2 * x.a - 1, 4 * e.N)
        texts = f"a{index} = {x.a}", f"p{index} = {p}", f"ε{index} = {x.energy:.2f}"
        rows.append((texts, colour))
    q = momentum_text(sum(2 * x.a - 1 for x in pair), 4 * e.N)
    total = sum(round(x.energy, 2) for x in pair)
    rows.append((("together", f"q = {q}", f"ω ≈ {total:.2f}"), "ink"))
    items: list[Item] = [Lines([[(20, 42), (WIDTH - 20, 42)]], "line")]
    for y, (texts, colour) in zip((10, 30, 55), rows, strict=True):
        for left, text in zip((26, 116, 246), texts, strict=True):
            items.append(Text(left, y, text, 14, colour, "start"))
    return Scene(items, WIDTH, 66)


def _arch(pair: list[Spinon]) -> Scene:
    """The curve ε(p) from p = 0 to π, with a bar for each dot's energy."""
    base = _UNIT * pi / 2 + 4
    curve = [(WIDTH * i / 48, base - _UNIT * _dispersion(pi * i / 48)) for i in range(49)]
    items: list[Item] = [
        Lines([curve, [(0, base), (WIDTH, base)]], "muted"),
        Text(0, 12, "energy ε(p)", 12, "muted", "start"),
        Text(0, base + 10, "0", 12, "muted", "start"),
        Text(WIDTH / 2, base + 10, "a dot's momentum p", 12, "muted"),
        Text(WIDTH, base + 10, "π", 12, "muted", "end"),
    ]
    for spinon, colour in zip(pair, _COLOURS, strict=True):
        x = WIDTH * spinon.p / pi
        items.append(Lines([[(x, base), (x, base - _UNIT * spinon.energy)]], colour, 3))
    return Scene(items, WIDTH, base + 20)


def _sliders(e: ExtendedTableau, first: int, second: int) -> Scene:
    """The extension. Each dot is a slider, with its number beneath it.

    The boxes lose their labels where they are too narrow for them.
    """
    count = len(e.columns)
    pitch = WIDTH / count
    has_labels = pitch >= 20
    items: list[Item] = []
    for place, column in enumerate(e.columns):
        for box in column:
            x, y = place * pitch, (box.row - 1) * _ROW
            items.append(Rect(x, y, pitch, _ROW, "box", "ink" if has_labels else "faint", 1))
            if has_labels:
                items.append(Text(x + pitch / 2, y + _ROW / 2, str(box.label), 12))
    touch = second - first == 1 or (second - first) * pitch <= 2 * _DOT + 2
    pair = ("dot:0=", "dot:1=") if touch else None
    handles = {
        "left dot": Handle("dot:0=", first, 1, second - 1, pitch, pair),
        "right dot": Handle("dot:1=", second, first + 1, count, pitch, pair),
    }
    room = min(22, (second - first) * pitch / 2)  # on the side towards the other dot
    tags = _tag_places((first - 0.5) * pitch, (second - 0.5) * pitch)
    for i, (title, handle) in enumerate(handles.items()):
        x, number = (handle.value - 0.5) * pitch, f"a{'₁₂'[i]} = {e.spinon_numbers[i]}"
        dot: list[Item] = [Circle(0, 1.5 * _ROW, _DOT, "spinon", "paper", 1.5)]
        dot += grip(0, 2 * _ROW + 12, _COLOURS[i])
        dot.append(Text(tags[i] - x, 2 * _ROW + 30, number, 13, _COLOURS[i], bold=True))
        start = -22 if handle.value == first else -room
        dot.append(hit_box(start, 0, 22 + room, 2 * _ROW + 40))
        items.append(Group(dot, x, 0, title=title, handle=handle))
    return Scene(items, WIDTH, 2 * _ROW + 40)


def _tag_places(left: float, right: float) -> tuple[float, float]:
    """Where the numbers of dots at these x stand, clear of each other and of the scene's edges."""
    middle = min(max((left + right) / 2, _TAG), WIDTH - _TAG)
    left, right = min(left, middle - _TAG / 2), max(right, middle + _TAG / 2)
    return max(left, _TAG / 2), min(right, WIDTH - _TAG / 2)


@lru_cache(maxsize=4)
def lines_of(N: int) -> StructureFactor:
    """The lines of two spinons."""
    return Chain(2, 1, N).structure_factor(max_spinons=2)


def band(e: ExtendedTableau, chosen: Line) -> Scene:
    """Every line as a disc whose area is its weight, and a ring round the tableau's own.

    Beneath the ring, the energies of the tableau's two dots stand on each other.
    """
    N = e.N
    axis = MomentumAxis(N, _LEFT, _RIGHT)
    x, y = axis.x(chosen.m), _y(chosen.omega)
    ring = Group([Circle(x, y, 9, None, "spinon", 3), Circle(x, y, 2, "spinon")])
    lower, upper = (spinon.energy for spinon in spinons_of(e))
    bars = [
        Lines([[(x, _y(0)), (x, _y(lower))]], _COLOURS[0], 3),
        Lines([[(x, _y(lower)), (x, _y(lower + upper))]], _COLOURS[1], 3),
    ]
    chart = Scene([Group(_background(N)), Group(bars), ring], WIDTH, _HEIGHT)
    keys = [
        "A neutron excites a larger disc more often.",
        "On an endless ring, discs fill the shaded band.",
        "Its lower edge is des Cloizeaux and Pearson's.",
    ]
    return layout.column([chart, *(layout.label(key, 12, "muted") for key in keys)], 2)


@lru_cache(maxsize=4)
def _background(N: int) -> list[Item]:
    axis = MomentumAxis(N, _LEFT, _RIGHT)
    transfers = [N * step / 96 for step in range(97) if N * step / 96 <= N - 0.5]
    lower = [(axis.x(m), _y(pi / 2 * abs(sin(2 * pi * m / N)))) for m in transfers]
    upper = [(axis.x(m), _y(pi * sin(pi * m / N))) for m in transfers]
    items: list[Item] = [Lines([lower + upper[::-1]], None, fill="box")]
    items += value_axis({_y(omega): str(omega) for omega in range(4)}, _LEFT, _RIGHT)
    items += [axis_title("energy transfer ω", _BASE / 2), *axis.transfer_marks(_BASE)]
    # The radii are rounded and sorted, so that equal discs become one element of the page.
    discs = [(round(0.6 + 6.5 * line.weight**0.5, 1), line.m, line.omega) for line in lines_of(N)]
    return items + [Circle(axis.x(m), _y(omega), r, "faint") for r, m, omega in sorted(discs)]


def _dispersion(p: float) -> float:
    return pi / 2 * sin(p)


def _y(omega: float) -> float:
    return _BASE - _UNIT * omega
