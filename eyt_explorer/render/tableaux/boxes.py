"""Draw Young diagrams, tableaux and extended tableaux, as scenes (see kit/scene.py).

The extended tableau E(T) of a tableau T is a grid of n rows, in which T's boxes have slid to the
right. Each gap in the grid is a dot, which is drawn with its spinon number.
A link joins a box k to the box k + 1 beneath it, and is drawn as a green curve.

The file goes from small to large: one box and one dot, then diagrams and grids, then T beside E(T).
`size` is always the side of a box, in pixels.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from math import cos, pi, sin

from ...core.extended import ExtendedTableau
from ...core.tableau import Tableau, labels_of
from ...limits import pictures
from ...maths.placement import Column
from ...reading.needs import DOTS, LINKS
from ...wording.numerals import counted, momentum_text, signed
from ..kit import layout
from ..kit.scene import Circle, Item, Lines, Rect, Scene, Text, text_width

CELL = 32.0
Cell = tuple[int, int]  # row and column, counted from 1


def cell_size(N: int, n: int, size: float = CELL) -> float:
    """The side of a box, with room for any spinon number. Those of an odd n are half-integers."""
    return max(size, text_width(f"{2 * N - 1}/2" if n % 2 else str(N), 0.36 * CELL) + 4)


@lru_cache(maxsize=4096)  # the same boxes come again in every picture of a gallery
def box(cell: Cell, label: object, size: float, style: str = "plain") -> Sequence[Item]:
    """One box. The styles are "plain", "marked", "linked" and "faded"."""
    x, y = (cell[1] - 1) * size, (cell[0] - 1) * size
    fill, stroke, weight, colour = {
        "plain": ("box", "ink", 1.1, "ink"),
        "marked": ("mark", "ink", 2.6, "ink"),
        "linked": ("tint3", "ink", 1.1, "ink"),
        "faded": ("paper", "faint", 1, "muted"),
    }[style]
    text = str(label)
    font = min(0.5 * size, 0.86 * size / text_width(text or " ", 1, bold=True))
    return [
        Rect(x, y, size, size, fill, stroke, weight),
        Text(x + size / 2, y + size / 2, text, font, colour, bold=style == "marked"),
    ]


def dot(cell: Cell, size: float, number: Fraction | None = None) -> list[Item]:
    """A dot with its spinon number beneath it, or a hollow dot if `number` is None.

    A hollow dot marks a gap that has not been numbered yet, as in a half-built extension.
    """
    x, y = (cell[1] - 0.5) * size, (cell[0] - 1) * size
    if number is None:
        return [Circle(x, y + size / 2, 0.09 * size, None, "spinon", 1.2)]
    text = signed(number)
    font = min(0.4 * size, (size - 4) / text_width(text, 1))
    return [
        Circle(x, y + 0.3 * size, 0.115 * size, "spinon"),
        Text(x, y + 0.72 * size, text, font, "spinon"),
    ]


def diagram(shape: Sequence[int], size: float = 24, fill: str = "box") -> Scene:
    """A Young diagram. Boxes too small to see merge into bars."""
    pictures.shape(sum(shape) if size >= 3 else len(shape)).require()
    if size < 3:
        bars = [Rect(0, 5 * row, length * size, 4, "accent") for row, length in enumerate(shape)]
        return Scene(bars, shape[0] * size, 5 * len(shape))
    items: list[Item] = []
    lines = [[(0.0, 0.0), (shape[0] * size, 0.0)]]
    for row, length in enumerate(shape):
        top, bottom = row * size, (row + 1) * size
        items.append(Rect(0, top, length * size, size, fill))
        lines.append([(0, bottom), (length * size, bottom)])
        lines += [[(j * size, top), (j * size, bottom)] for j in range(length + 1)]
    items.append(Lines(lines, "ink", 1.1 if size > 14 else 0.8))
    return Scene(items, shape[0] * size, len(shape) * size)


def filling(
    rows: Sequence[Sequence[object]], size: float = CELL, styles: Mapping[Cell, str] | None = None
) -> Scene:
    """Rows of labelled boxes, whether or not they make a tableau."""
    pictures.filling(sum(map(len, rows))).require()
    cells = {(i, j): label for i, line in enumerate(rows, 1) for j, label in enumerate(line, 1)}
    return Scene(labelled(cells, size, styles), max(map(len, rows)) * size, len(rows) * size)


def labelled(
    cells: Mapping[Cell, object], size: float, styles: Mapping[Cell, str] | None = None
) -> list[Item]:
    """Boxes in their cells."""
    styles = styles or {}
    order = in_drawing_order(cells, styles)
    return [item for c in order for item in box(c, cells[c], size, styles.get(c, "plain"))]


def in_drawing_order(cells: Iterable[Cell], styles: Mapping[Cell, str]) -> Iterable[Cell]:
    """Sort cells by style, so that a strong outline is drawn over a weak one."""
    strength = {"faded": 0, "plain": 1, "linked": 1, "marked": 2}
    return sorted(cells, key=lambda cell: strength[styles.get(cell, "plain")]) if styles else cells


def cells_of(columns: Sequence[Column]) -> dict[Cell, int]:
    """The label in each filled cell of some columns."""
    return {(b.row, place): b.label for place, column in enumerate(columns, 1) for b in column}


def tied(scene: Scene, columns: Sequence[Column], size: float) -> Scene:
    """Add the links to a picture of some columns: one from each box to the next beneath it."""
    ends = [
        ((place - 0.27) * size, (upper.row - 0.2) * size, (lower.row - 0.8) * size)
        for place, column in enumerate(columns, 1)
        for upper, lower in pairwise(column)
    ]
    return scene._replace(items=[*scene.items, *_link_marks(ends, size)])


def _link_marks(ends: Sequence[tuple[float, float, float]], size: float) -> list[Item]:
    """A link for each (x, top, bottom). It bulges to the right, to avoid any dot between."""
    quarter = [
        (0.19 * size * sin(k * pi / 8), 0.2 * size * (1 - cos(k * pi / 8))) for k in range(5)
    ]
    curves = [
        [(x + dx, top + dy) for dx, dy in quarter]
        + [(x + dx, bottom - dy) for dx, dy in reversed(quarter)]
        for x, top, bottom in ends
    ]
    tips = [Circle(x, y, size / 14, "green") for x, top, bottom in ends for y in (top, bottom)]
    return [Lines(curves, "green", size / 15), *tips] if ends else []


def grid(
    cells: Mapping[Cell, int],
    n: int,
    size: float = CELL,
    numbers: Sequence[Fraction] | None = None,
    styles: Mapping[Cell, str] | None = None,
    dotted_columns: int | None = None,
) -> Scene:
    """Boxes in n rows, with a dot in each gap. `numbers` go to the dots column by column."""
    background = dots(cells, n, size, numbers, dotted_columns)  # the boxes are drawn over it
    return background._replace(items=[*background.items, *labelled(cells, size, styles)])


def dots(
    cells: Collection[Cell],
    n: int,
    size: float,
    numbers: Sequence[Fraction] | None,
    dotted_columns: int | None,
) -> Scene:
    """A dot in each gap between the filled `cells`. `dotted_columns` limits how far they go.

    The dots take their spinon numbers from `numbers`, column by column. Those left over are hollow.
    """
    width = max((column for _, column in cells), default=0)
    # Refuse a grid that is too large. `each` is the estimated number of marks in a cell: a box or
    # a dot, and its number.
    pictures.extension(n * width, each=2).require()
    dotted = width if dotted_columns is None else dotted_columns
    gaps = [(i, j) for j in range(1, dotted + 1) for i in range(1, n + 1) if (i, j) not in cells]
    items: list[Item] = [Rect(0, 0, dotted * size, n * size, "glow")] if numbers is not None else []
    for index, gap in enumerate(gaps):
        number = numbers[index] if numbers and index < len(numbers) else None
        items += dot(gap, size, number)
    return Scene(items, width * size, n * size)


def tableau(t: Tableau, size: float = CELL, n: int = 2, marked: int | None = None) -> Scene:
    """A tableau, with boxes as large as those of its extension for SU(n)."""
    cells = ((i, j, label) for i, row in enumerate(t.rows, 1) for j, label in enumerate(row, 1))
    styles = {(i, j): "marked" for i, j, label in cells if label == marked} if marked else None
    return filling(labels_of(t), cell_size(t.N, n, size), styles)


def require_grid(e: ExtendedTableau) -> None:
    """Refuse an extended tableau with too many cells to draw."""
    pictures.extension(e.n * len(e.columns)).require()


def extended(
    e: ExtendedTableau, size: float = CELL, marked: Collection[int] = (), links: bool = False
) -> Scene:
    """An extended tableau with its spinon numbers. Boxes with a `marked` label stand out."""
    require_grid(e)
    cells = cells_of(e.columns)
    size = cell_size(e.N, e.n, size)
    styles = {cell: "marked" for cell, label in cells.items() if label in marked}
    scene = grid(cells, e.n, size, e.spinon_numbers, styles)
    return tied(scene, e.columns, size) if links else scene


def momentum_label(m: int, N: int) -> Scene:
    """m, with p beneath it."""
    p = layout.heading(f"p = {momentum_text(m, N)}", 12.5, "muted", bold=False)
    return layout.column([layout.heading(f"m = {m}", 15, "accent"), p], 0, layout.START)


def pair_cells(e: ExtendedTableau, size: float = CELL, links: bool = False) -> list[Scene]:
    """T, an arrow, E(T) and m, as the cells of one row of a table."""
    return [
        tableau(e.tableau, size, e.n),
        layout.arrow(),
        extended(e, size, links=links),
        momentum_label(e.m, e.N),
    ]


def beside(before: Scene, after: Scene, fits: bool) -> Scene:
    """Two pictures with an arrow between them: in a row if that fits, or one above the other."""
    if fits:
        return layout.row([before, layout.arrow(20), after], 10)
    elbow = Scene(
        [Lines([[(5, 0), (5, 14)]], "faint", 1.4), *layout.arrow_marks((5, 14), (21, 14))], 21, 20
    )
    return layout.column([before, layout.row([elbow, after], 5, layout.START)], 10, layout.START)


def gallery(tableaux: Sequence[Tableau], n: int, omitted: int = 0, links: bool = False) -> Scene:
    """A row for each tableau, with any extension and m, and a line for those left out."""

    def cells(t: Tableau) -> list[Scene]:
        if not DOTS.refusal(t._site):
            return pair_cells(t.extend(n), links=links)
        if not LINKS.refusal(t._site):
            return [tableau(t), momentum_label(t.m, t.N)]
        return [tableau(t)]

    rows = layout.table(list(map(cells, tableaux)), 16, 18)
    if omitted or not tableaux:
        more = f"… and {counted(omitted, 'more', 'more')}" if omitted else "no tableaux"
        return layout.column(
            [rows, layout.heading(more, 13, "muted", bold=False)], 10, layout.START
        )
    return rows
