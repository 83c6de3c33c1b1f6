"""The patterns of valence bonds, turn by turn, and the tally that their orbits give."""

from collections.abc import Sequence
from string import ascii_uppercase

from ...maths.chords import Pattern, momenta
from ...wording.numerals import counted
from ..kit import layout
from ..kit.scene import Circle, Item, Rect, Scene, Text
from ..tableaux import bonds

_LEFT = 50  # room for the rows' headings
_PITCH, _ROW = 57, 72  # of the columns and of the rows
_RADIUS = 20
_COLOURS = ("spinon", "accent")  # of the orbits

Orbits = Sequence[Sequence[Pattern]]


def _letters(orbits: Orbits) -> dict[Pattern, str]:
    patterns = [pattern for orbit in orbits for pattern in orbit]
    return dict(zip(patterns, ascii_uppercase, strict=False))


def turning(orbits: Orbits, turns: int) -> Scene:
    """A column for each pattern, and a row for each turn until that pattern is back.

    An orbit takes its colour when it has closed.
    """
    letters = _letters(orbits)
    rows = 1 + max(map(len, orbits))
    items: list[Item] = []
    for row in range(rows):
        words = counted(row, "turn") if row else "start"
        items.append(
            Text(0, row * _ROW + 28, words, 12, "ink" if row <= turns else "faint", "start")
        )
    left = _LEFT
    for orbit, colour in zip(orbits, _COLOURS, strict=False):
        length = len(orbit)
        ink = colour if turns >= length else "ink"
        for start in range(length):
            x = left + (start + 0.5) * _PITCH
            for row in range(length + 1 if turns >= length else rows):
                y = row * _ROW + 28
                if row > turns:
                    items.append(Circle(x, y, _RADIUS, None, "line"))
                    continue
                pattern = orbit[(start + row) % length]
                if row == length:
                    items.append(Rect(x - 27, y - 27, 54, _ROW - 2, "panel", colour, 1, 6))
                ring = bonds.ring(pattern, _RADIUS, ink)
                items.append(ring.at(x - ring.width / 2, y - ring.height / 2))
                name = ("−" if row % 2 else "") + letters[pattern]
                items.append(Text(x, y + 33, name, 13, ink, bold=row in (0, length)))
        left += length * _PITCH
    return Scene(items, left, rows * _ROW)


def tally(orbits: Orbits, turns: int, N: int) -> Scene:
    """The states that each closed orbit gives to each m, and their sum when all have closed."""

    def line(title: str, cells: Sequence[object], colour: str, bold: bool = False) -> list[Scene]:
        numbers = [layout.label(str(cell), 14, colour, bold) for cell in cells]
        return [layout.label(title, 14, colour, bold), *numbers]

    letters = _letters(orbits)
    rows = [line("m", range(N), "muted")]
    total = [0] * N
    for orbit, colour in zip(orbits, _COLOURS, strict=False):
        if turns < len(orbit):
            rows.append(line("an orbit", "?" * N, "faint"))
            continue
        given = momenta(len(orbit), N)
        title = ", ".join(letters[pattern] for pattern in orbit)
        rows.append(line(title, [1 if m in given else "·" for m in range(N)], colour))
        for m in given:
            total[m] += 1
    if turns >= max(map(len, orbits)):
        rows.append(line("tally", total, "ink", bold=True))
    else:
        rows.append(line("tally", "?" * N, "faint", bold=True))
    return layout.table(rows, 18, 6, layout.MIDDLE, rules=[1, len(rows) - 1])
