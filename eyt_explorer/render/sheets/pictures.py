"""The pictures of a worksheet: tableaux, and the grids, lines and room for a student's answers."""

from functools import partial

from ...core.extended import ExtendedTableau
from ...core.tableau import Tableau
from ..kit import layout
from ..kit.backends.tikz import escape
from ..kit.picture import Picture
from ..kit.scene import Lines, Scene
from ..tableaux import boxes, ytableau
from .handout import WIDTH


def tableau(t: Tableau) -> Picture:
    return Picture(
        boxes.filling(t.rows, min(28, WIDTH / t.shape[0])), "", partial(ytableau.tableau, t)
    )


def extension(e: ExtendedTableau, links: bool) -> Picture:
    size = min(32, WIDTH / len(e.columns))
    scene = boxes.grid(boxes.cells_of(e.columns), e.n, size, e.spinon_numbers)
    if links:
        scene = boxes.tied(scene, e.columns, size)
    return Picture(scene, "", partial(ytableau.extended, e))


def grid(rows: int, columns: int) -> Picture:
    """Empty squares for a student to draw in."""
    size = min(38, WIDTH / columns)
    width, height = columns * size, rows * size
    across = [[(0, k * size), (width, k * size)] for k in range(rows + 1)]
    down = [[(k * size, 0), (k * size, height)] for k in range(columns + 1)]
    source = f"\\tikz[scale={size / 42:.2f}] \\draw[gray] (0,0) grid ({columns},{rows});\n"
    return Picture(Scene([Lines(across + down, "faint", 0.6)], width, height), "", lambda: source)


def blank(text: str, length: float = 110) -> Picture:
    """A prompt, and a line for a student to write on."""
    line = Scene([Lines([[(0, 24), (length, 24)]], "faint", 0.8)], length, 34)
    source = f"\\rule{{0pt}}{{7mm}}\\mbox{{{escape(text)} \\rule{{{length / 4:.0f}mm}}{{0.4pt}}}}\n"
    return Picture(layout.row([layout.heading(text, 13, bold=False), line], 6), "", lambda: source)


def room(height: float) -> Picture:
    """Empty paper."""
    return Picture(Scene((), WIDTH, height), "", lambda: f"\\rule{{0pt}}{{{height / 4:.0f}mm}}\n")
