"""A worksheet and its solutions: as A4 pages, and as LaTeX to edit."""

from collections.abc import Sequence
from typing import NamedTuple

from ..core.chain import Chain
from ..core.extended import ExtendedTableau
from ..wording.names import site_text
from ..wording.numerals import counted
from . import boxes, layout, working, ytableau
from .backends.tikz import escape
from .scene import Lines, Scene

_PAGE, _MARGIN = (794, 1123), 60  # A4, in pixels
_WIDTH = _PAGE[0] - 2 * _MARGIN
_TASK = (
    "Draw each tableau's extension in the grid, with as few dots as possible. Give every dot its "
    "spinon number aᵢ. Then find b₀, and m = (b₀ + Σ (aᵢ − ½))/n modulo N."
)
_SEVERAL = "Other pictures with as few dots are right too, and give the same m."
_BLANKS = ("Σ (aᵢ − ½) =", "b₀ =", "m =")


class Worksheet(NamedTuple):
    """The exercises of one chain."""

    chain: Chain
    exercises: Sequence[ExtendedTableau]
    seed: str

    def headings(self, solutions: bool) -> tuple[str, str, str]:
        """The title, the chain, and what to do."""
        c = self.chain
        return (
            f"Extended Young tableaux: {'solutions' if solutions else 'worksheet'}",
            f"{counted(c.N, 'site')} of {site_text(c.n, c.sigma)}: "
            f"n = {c.n}, σ = {c.sigma}, N = {c.N}. Sheet {self.seed}.",
            _SEVERAL * (c.sigma > 1) if solutions else _TASK,
        )


def require_room(chain: Chain) -> None:
    """Refuse a chain whose extensions cannot be drawn by hand on a page."""
    if chain.sigma * chain.N > 30 or chain.n > 8:
        raise ValueError("A page has room for σN = 30 boxes and n = 8 rows. Take a smaller chain.")


def pages(sheet: Worksheet, solutions: bool) -> list[Scene]:
    """As many exercises on each page as fit."""
    title, chain, task = sheet.headings(solutions)
    head = [
        layout.heading(title, 20),
        layout.note(chain, _WIDTH, 14),
        layout.note(task, _WIDTH, 13),
    ]
    head += [] if solutions else [Scene((), 0, 8), _blank("Name:", 300)]
    filled = [[layout.column(head, 5, layout.START)]]
    for number, e in enumerate(sheet.exercises, 1):
        parts = (_solution if solutions else _exercise)(e)
        rule = Scene([Lines([[(0, 0), (_WIDTH, 0)]], "line")], _WIDTH, 0)
        numbered = layout.row([layout.heading(f"{number}.", 15), parts[0]], 12, layout.START)
        block = layout.column([rule, numbered, *parts[1:]], 14, layout.START)
        if sum(s.height + 22 for s in filled[-1]) + block.height > _PAGE[1] - 2 * _MARGIN:
            filled.append([])
        filled[-1].append(block)
    found = []
    for number, blocks in enumerate(filled, 1):
        foot = layout.heading(f"Page {number} of {len(filled)}", 11, "muted", bold=False)
        body = layout.column(blocks, 22, layout.START).at(_MARGIN, _MARGIN)
        found.append(Scene([body, foot.at(_MARGIN, _PAGE[1] - 48)], *_PAGE))
    return found


def _exercise(e: ExtendedTableau) -> list[Scene]:
    columns = e.sigma * e.N  # the most there could be, so that the grid gives nothing away
    size, t = (
        min(38, _WIDTH / columns),
        boxes.filling(e.tableau.rows, min(28, 620 / e.tableau.shape[0])),
    )
    width, height = columns * size, e.n * size
    across = [[(0, k * size), (width, k * size)] for k in range(e.n + 1)]
    down = [[(k * size, 0), (k * size, height)] for k in range(columns + 1)]
    grid = Scene([Lines(across + down, "faint", 0.6)], width, height)
    blanks = layout.row([_blank(text, 120) for text in _BLANKS], 24)
    beside = t.width + width + 80 <= _WIDTH
    return [*([boxes.beside(t, grid, True)] if beside else [t, grid]), Scene((), 0, 14), blanks]


def _solution(e: ExtendedTableau) -> list[Scene]:
    size = min(32, (_WIDTH - 70) / len(e.columns))
    t = boxes.filling(e.tableau.rows, size)
    extended = boxes.grid(boxes.cells_of(e.columns), e.n, size, e.spinon_numbers)
    pair = boxes.beside(t, extended, t.width + extended.width + 80 <= _WIDTH)
    warning = [layout.note(_order(e), _WIDTH)] if e.ambiguous_labels else []
    return [pair, *warning, working.scene(e, _WIDTH)]


def _order(e: ExtendedTableau) -> str:
    wrong = e.lowest_first(k := e.ambiguous_labels[0])
    return (
        f"The order matters here: place the higher {k} first. Starting with the lower one leaves "
        f"{wrong.dots} dots in place of {e.dots}, and gives the wrong m = {wrong.m}."
    )


def _blank(text: str, length: float) -> Scene:
    line = Scene([Lines([[(0, 18), (length, 18)]], "faint", 0.8)], length, 20)
    return layout.row([layout.heading(text, 13, bold=False), line], 6)


def latex(sheet: Worksheet, solutions: bool) -> str:
    """A whole document, which needs the packages ytableau and tikz."""
    title, chain, task = map(escape, sheet.headings(solutions))
    side = min(9, 150 / (sheet.chain.sigma * sheet.chain.N))  # millimetres
    items = "".join(
        "\\item \\begin{minipage}[t]{\\linewidth}\\vspace{-1.5ex}\n"
        f"{ytableau.tableau(e.tableau)}\n\\medskip\n"
        f"{_latex_solution(e) if solutions else _latex_exercise(e, side)}"
        "\\end{minipage}\\bigskip\n\n"
        for e in sheet.exercises
    )
    name = "" if solutions else "\\bigskip Name: \\rule{7cm}{0.4pt}\\bigskip\n\n"
    return (
        "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n"
        "\\usepackage{ytableau,tikz}\n\\setlength{\\parindent}{0pt}\n"
        f"\\ytableausetup{{boxsize={min(7, side):.1f}mm}}\n\\begin{{document}}\n"
        f"\\section*{{{title}}}\n{chain}\n\n{task}\n\n{name}"
        f"\\begin{{enumerate}}\n{items}\\end{{enumerate}}\n\\end{{document}}\n"
    )


def _latex_exercise(e: ExtendedTableau, side: float) -> str:
    blanks = " \\quad ".join(f"{escape(text)} \\rule{{25mm}}{{0.4pt}}" for text in _BLANKS)
    grid = f"\\draw[gray, step=1] (0,0) grid ({e.sigma * e.N},{e.n});"
    return f"\\tikz[x={side:.1f}mm, y={side:.1f}mm] {grid}\n\n\\bigskip\\bigskip\n{blanks}\n"


def _latex_solution(e: ExtendedTableau) -> str:
    rows = [
        ["column", *working.NAMES],
        *([str(k), *c] for k, c in enumerate(zip(*working.cells(e), strict=True), 1)),
    ]
    table = " \\\\\n".join(" & ".join(map(escape, row)) for row in rows)
    text = escape(_order(e)) if e.ambiguous_labels else ""
    sums = "\n\n".join(map(escape, working.lines(e)))
    return (
        f"{ytableau.extended(e)}\n\\medskip\n{text}\n\n\\begin{{tabular}}{{r|llll}}\n{table}\n"
        f"\\end{{tabular}}\n\n\\medskip\n{sums}\n"
    )
