"""Build larger scenes from smaller ones: rows, columns, tables, margins, text and arrows.

A scene is plain geometry with a width and a height; see scene.py. An alignment is the fraction of
the spare room that goes before a scene, so START is 0 and MIDDLE is ½.
"""

from collections.abc import Sequence
from math import hypot

from .scene import Item, Lines, Point, Rect, Scene, Text, text_width

EMPTY = Scene((), 0, 0)
START, MIDDLE = 0.0, 0.5


def label(text: str, size: float = 14, colour: str = "ink", bold: bool = False) -> Scene:
    """A line of text."""
    width, height = text_width(text, size, bold), 1.45 * size
    return Scene([Text(width / 2, height / 2, text, size, colour, bold=bold)], width, height)


def heading(text: str, size: float = 14, colour: str = "ink", bold: bool = True) -> Scene:
    """A line of text that keeps to its left edge, whatever the font."""
    width, height = text_width(text, size, bold), 1.45 * size
    return Scene([Text(0, height / 2, text, size, colour, "start", bold)], width, height)


def note(text: str, width: float, size: float = 12.5, colour: str = "muted") -> Scene:
    """Text, broken into lines no wider than `width`."""
    lines = [""]
    for word in text.split(" "):
        if lines[-1] and text_width(f"{lines[-1]} {word}", size) > width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return column([heading(line, size, colour, bold=False) for line in lines], 0, START)


def row(scenes: Sequence[Scene], gap: float = 16, align: float = MIDDLE) -> Scene:
    """Scenes from left to right."""
    return table([scenes], gap, 0, down=align)


def column(scenes: Sequence[Scene], gap: float = 8, align: float = MIDDLE) -> Scene:
    """Scenes from top to bottom."""
    return table([[scene] for scene in scenes], 0, gap, across=align)


def table(
    cells: Sequence[Sequence[Scene]],
    gap_x: float = 24,
    gap_y: float = 16,
    across: float = START,
    down: float = MIDDLE,
    rules: Sequence[int] = (),
) -> Scene:
    """Rows of scenes with their columns lined up, and a line above each row in `rules`."""
    count = max(map(len, cells), default=0)
    widths = [max(line[i].width for line in cells if i < len(line)) for i in range(count)]
    total = max(0, sum(widths) + gap_x * (count - 1))
    items: list[Item] = []
    y = 0.0
    for number, line in enumerate(cells):
        if number in rules:
            items.append(Lines([[(0, y - gap_y / 2), (total, y - gap_y / 2)]], "line"))
        x, height = 0.0, max((scene.height for scene in line), default=0)
        for scene, width in zip(line, widths, strict=False):
            items.append(
                scene.at(x + across * (width - scene.width), y + down * (height - scene.height))
            )
            x += width + gap_x
        y += height + gap_y
    return Scene(items, total, max(0, y - gap_y))


def flow(scenes: Sequence[Scene], width: float, gap: float = 16) -> Scene:
    """Scenes in a table with as many columns as fit in `width`."""
    widest = max((scene.width for scene in scenes), default=1)
    across = max(1, int((width + gap) // (widest + gap)))
    rows = [scenes[i : i + across] for i in range(0, len(scenes), across)]
    return table(rows, gap, gap, down=START)


def wrap(
    scenes: Sequence[Scene], width: float, gap_x: float, gap_y: float, align: float = MIDDLE
) -> Scene:
    """Scenes from left to right, with a new line whenever they would pass `width`."""
    lines: list[list[Scene]] = [[]]
    for scene in scenes:
        if lines[-1] and sum(s.width + gap_x for s in lines[-1]) + scene.width > width:
            lines.append([])
        lines[-1].append(scene)
    return column([row(line, gap_x, align) for line in lines], gap_y, START)


def padded(
    scene: Scene, margin: float, fill: str | None = None, stroke: str | None = None
) -> Scene:
    """A scene with a margin, and perhaps on a card."""
    width, height = scene.width + 2 * margin, scene.height + 2 * margin
    card = [Rect(0, 0, width, height, fill, stroke, radius=6)] if fill or stroke else []
    return Scene([*card, scene.at(margin, margin)], width, height)


def arrow_marks(start: Point, end: Point, colour: str = "faint", weight: float = 1.4) -> list[Item]:
    """A line with a head."""
    length = hypot(end[0] - start[0], end[1] - start[1])
    head_length = 5 + 1.6 * weight
    dx = head_length * (end[0] - start[0]) / length
    dy = head_length * (end[1] - start[1]) / length
    x, y = end[0] - dx, end[1] - dy  # where the shaft meets the head
    head = [end, (x - 0.42 * dy, y + 0.42 * dx), (x + 0.42 * dy, y - 0.42 * dx)]
    return [Lines([[start, (x, y)]], colour, weight), Lines([head], None, fill=colour)]


def arrow(length: float = 24) -> Scene:
    """An arrow to the right."""
    return Scene(arrow_marks((0, 5), (length, 5)), length, 10)
