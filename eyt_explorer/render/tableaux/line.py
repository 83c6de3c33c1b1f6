"""The picture of `draw(e, line=True)`: why the links and the dots give the same momentum.

In an extended tableau, a link at k is a box k + 1 beneath a box k, and a dot is a gap. Put box k at
the position k − ½ on a line, a link at its k, and a dot at its spinon number less ½. Let B, L and D
be the sums of the positions of the boxes, of the links and of the dots.

Alone in its column, each box would have n − 1 dots. Each link saves a column, and so n dots. The
same holds for the sums of the positions: (n − 1) B = D + n L.

The picture has two parts. "The line" shows the positions, and "the balance" shows that equation as
two bars. Both are scenes (plain geometry; see kit/scene.py).
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import ceil, floor

from ...core.extended import ExtendedTableau
from ...maths.placement import Box, link_places
from ...wording.numerals import counted, signed, summed
from ..kit import layout
from ..kit.scene import Circle, Group, Item, Lines, Rect, Scene, Text, text_width
from . import boxes

_WIDTH = 350  # of the words and the bars, which suits a phone
_LONGEST = 24  # sites; a longer line would not be seen at a glance
_TALLEST = 6  # rows of dots
_HALF = Fraction(1, 2)
Position = Fraction | int


def parts(e: ExtendedTableau) -> list[Scene]:
    """The line, unless it is too long, and then the balance."""
    if max(e.N, e.n) > _LONGEST:
        return [_balance(e)]
    explanation = [_balance(e)]
    links = link_places(e.columns)
    if links and e.n <= _TALLEST:
        explanation.insert(0, _saving(e.n, links[0]))
    return [_line(e), layout.column(explanation, 16, layout.START)]


def scene(e: ExtendedTableau) -> Scene:
    """The line over the balance."""
    return layout.column(parts(e), 18, layout.START)


def _line(e: ExtendedTableau) -> Scene:
    """A ruler with the sites, over three bands of marks: for the boxes, the links and the dots."""
    n = e.n
    sites = sorted([k - _HALF for k in range(1, e.N + 1)] * e.sigma)
    links = link_places(e.columns)
    dots = sorted(a - _HALF for a in e.spinon_numbers)
    ticks = range(min([0, *map(floor, dots)]), max([e.N, *map(ceil, dots)]) + 1)
    unit = max(30, min(64, (_WIDTH - 40) / (len(ticks) - 1)))
    width = (len(ticks) - 1) * unit + 40

    def x(position: Position) -> float:
        return 10 + float(position - ticks[0]) * unit

    def band(name: str, at: Sequence[Position], rows: int, colour: str, why: str) -> Scene:
        """`rows` equal rows of marks at the positions `at`, under their sum."""
        symbol = name[0]
        row = _dots({x(p): k for p, k in Counter(at).items()}, colour, solid=name == "Dots")
        row.insert(0, Lines([[(x(ticks[0]), 0), (x(ticks[-1]) + 8, 0)]], colour, 0.5))
        row.append(Text(width - 16, 0, symbol, 12, colour, "start", bold=True))
        shown = [Group(row, 0, 9 + 14 * k) for k in range(min(rows, _TALLEST))]
        height = 4 + 14 * len(shown)
        rules = Lines([[(x(k), 0), (x(k), height)] for k in ticks], "line")
        total = summed(at, 5 if name == "Links" else 3)
        if rows > _TALLEST:
            why += f" {_TALLEST} of {rows} rows are drawn."
        words = [
            layout.heading(f"{name} add up to {symbol} = {total}", 13, colour),
            layout.note(why, _WIDTH),
        ]
        return layout.column([*words, Scene([rules, *shown], width, height)], 1, layout.START)

    ruler: list[Item] = [Lines([[(x(ticks[0]), 20), (x(ticks[-1]), 20)]], "ink", 1.1)]
    ruler += [Lines([[(x(k), 15), (x(k), 20)] for k in ticks], "ink", 1.1)]
    ruler += [Text(x(k), 7, signed(k), 12) for k in ticks]
    ruler += [Rect(x(k), 20, unit, 26, "box", "ink", 1.1) for k in range(e.N)]
    ruler += [Text(x(k - _HALF), 33, str(k), 15) for k in range(1, e.N + 1)]
    if links:
        ruler.append(Lines([[(x(k) - 5, 33), (x(k) + 5, 33)] for k in links], "green", 2.4))
    ruler += [Circle(x(k) + side, 33, 2.5, "green") for k in links for side in (-5, 5)]
    where = layout.note("Box k spans k − 1 to k, so it sits at k − ½.", _WIDTH)
    bands = [
        layout.column([where, Scene(ruler, width, 47)], 4, layout.START),
        band(
            "Boxes",
            sites,
            n - 1,
            "accent",
            f"Alone in a column, each has n − 1 = {counted(n - 1, 'dot')}.",
        ),
        band("Links", links, n, "green", f"Each saves n = {n} dots, centred on its k."),
        band("Dots", dots, 1, "spinon", "These are left, each at its number less ½."),
    ]
    return layout.column(bands, 10, layout.START)


def _dots(counts: Mapping[float, int], colour: str, solid: bool) -> list[Item]:
    """The given number of dots at each x. Up to three stand side by side, and more are a number."""
    items: list[Item] = []
    for x, count in counts.items():
        if count > 3:
            items += [
                Rect(x - 13, -6, 26, 12, "paper", colour, 1, 6),
                Text(x, 0, str(count), 10, colour),
            ]
        else:
            xs = (x + 8 * k - 4 * (count - 1) for k in range(count))
            items += [Circle(at, 0, 4, colour if solid else "paper", colour, 1.6) for at in xs]
    return items


def _saving(n: int, k: int) -> Scene:
    """Two boxes apart, and the same two linked."""
    apart, linked = [(Box(k, 1),), (Box(k + 1, 2),)], [(Box(k, 1), Box(k + 1, 2))]
    before, after = (
        boxes.tied(boxes.grid(boxes.cells_of(columns), n, 26, ()), columns, 26)
        for columns in (apart, linked)
    )
    words = (
        f"A link makes two columns one. That saves n = {n} dots. Within a column, only the sum of "
        "their positions matters."
    )
    return layout.row([before, layout.arrow(20), after, layout.note(words, _WIDTH - 135)], 10)


def _balance(e: ExtendedTableau) -> Scene:
    """Two bars of equal length: n − 1 times B, and D with n times L."""
    n = e.n
    whole = -e.b0
    B = whole / (n - 1)
    D = sum(e.column_numbers, Fraction(0))
    L = (whole - D) / n

    def bar(pieces: list[tuple[str, Fraction, str]]) -> Scene:
        items: list[Item] = []
        left = 0.0
        for name, size, fill in pieces:
            width = _WIDTH * float(size / whole)
            if size:
                items.append(Rect(left, 0, width, 30, fill, "paper", 2))
            for text in (f"{name} = {size}", name):
                if text_width(text, 13) + 2 < width:
                    items.append(Text(left + width / 2, 15, text, 13))
                    break
            left += width
        return Scene(items, _WIDTH, 30)

    lines = [
        layout.heading("The sums balance", 13.5),
        layout.note(f"With no links, the dots add up to {whole} = −b₀:", _WIDTH),
        bar([("B", B, "tint1")] * (n - 1)),
        bar([("D", D, "tint2")] + [("L", L, "tint3")] * n),
        layout.note("The links save the green; the orange is left.", _WIDTH),
        Scene((), 0, 4),
        layout.note(f"L is there n = {n} times, so divide by n:", _WIDTH, 13, "ink"),
        layout.heading(
            f"−L = (b₀ + D)/n = ({signed(e.b0)} + {D})/{n} = {signed(-L)}", 13, bold=False
        ),
        layout.heading(f"m = −L mod {e.N} = {e.m}", 14, "accent"),
    ]
    return layout.column(lines, 3, layout.START)
