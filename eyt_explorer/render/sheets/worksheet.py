"""The words and pictures of a worksheet, and of its solutions.

teaching/exercises.py chooses the exercises. This file turns each one into a titled section, and
handout.py lays the sections out on pages. There are four kinds of exercise: to extend a tableau, to
count its links, to find the mistake in an extension, and to list and tally a small sector.
"""

from collections import Counter
from functools import partial

from ...core.chain import Chain
from ...core.extended import ExtendedTableau
from ...core.sector import Sector
from ...core.tableau import Tableau
from ...maths.placement import link_places
from ...reading.needs import WORKSHEETS
from ...teaching.exercises import Exercise, Worksheet
from ...wording.names import shape_text, site_text
from ...wording.numerals import counted
from ..kit import layout
from ..kit.backends.tikz import escape
from ..kit.picture import Picture
from ..kit.scene import Lines, Scene
from ..tableaux import boxes, working, ytableau
from .handout import WIDTH, Part, Section

_RULE = (
    "Extend. Take the boxes in the order 1, 2, 3, …; each keeps its row. A box k + 1 joins the "
    "column of a box k in a higher row: that is a link at k. Otherwise it opens a new column. "
    "Every gap in the n rows is a dot.",
    "By links. Add up the k of all links. Then m is minus that sum, modulo N.",
    "By dots. A column's dots get spinon numbers aᵢ, spaced by 1 around the mean of its labels. "
    "With the offset b₀ = −(n − 1)σN²/2, m = (b₀ + Σ (aᵢ − ½))/n modulo N.",
)
_ORDER = "Place equal labels from the highest row down, each beneath the highest free partner."
_SEVERAL = "Other pictures with as few dots are right too, and give the same m."


def require_room(chain: Chain) -> None:
    """Refuse a chain whose extensions cannot be drawn by hand on a page."""
    WORKSHEETS.require(chain._site)
    if chain.sigma * chain.N > 30 or chain.n > 8:
        raise ValueError("A page has room for σN = 30 boxes and n = 8 rows. Take a smaller chain.")


def label(sheet: Worksheet) -> str:
    """What tells one student's pages from another's."""
    return f"Sheet {sheet.seed}."


def blocks(sheet: Worksheet, solutions: bool) -> tuple[Section, list[Section]]:
    """The heading of the sheet or of its solutions, and the sections that follow it."""
    labels_repeat = sheet.chain.sigma > 1
    about = f"{_chain_text(sheet.chain)}. {label(sheet)}"
    numbered = []
    for number, one in enumerate(sheet.exercises, 1):
        title, task, answer = _listing(one) if isinstance(one, Sector) else _single(one)
        numbered.append(Section(f"{number}. {title}", answer if solutions else task))
    if solutions:
        remarks = [about, _SEVERAL] if labels_repeat else [about]
        return Section("Extended Young tableaux: solutions", remarks), numbered
    rule = list(_RULE)
    if labels_repeat:
        rule[0] += f" {_ORDER}"
    opening = [Section("The rule", rule), Section("A worked case", _solution(sheet.worked))]
    head = Section("Extended Young tableaux: worksheet", [about, [_blank("Name:", 300)]])
    return head, opening + numbered


def _chain_text(c: Chain) -> str:
    return (
        f"{counted(c.N, 'site')} of {site_text(c.n, c._site)}: n = {c.n}, σ = {c.sigma}, N = {c.N}"
    )


def _single(exercise: Exercise) -> tuple[str, list[Part], list[Part]]:
    """The title, the task and the solution of an exercise on one tableau."""
    e, wrong = exercise.extension, exercise.wrong
    by_links = working.sentences(working.by_links(e.tableau))
    grid = _grid(e.n, min(e.sigma * e.N, len(e.columns) + 3))  # the room gives nothing away
    if wrong:
        missing_links = Counter(link_places(e.columns)) - Counter(link_places(wrong.columns))
        k = min(missing_links)
        shown = [_tableau(e.tableau), _extension(wrong, links=False)]
        why = f"A link at k = {k} is missing: one more {k + 1} can stand beneath a {k}. "
        if e.ambiguous_labels:
            why += f"{_ORDER} "
        return (
            "Find the mistake",
            [f"This extension gives m = {wrong.m}. Mend it.", shown, [grid, _blank("m =")]],
            [[_tableau(e.tableau), _extension(e)], why + by_links],
        )
    if exercise.kind == "links":
        blanks = [_blank("links at k =", 200), _blank("m =")]
        return (
            "Count the links, and find m from them",
            [[_tableau(e.tableau), *blanks]],
            [[_tableau(e.tableau), _extension(e)], by_links],
        )
    # b₀ alone is not asked for, since the worked case gives it.
    blanks = list(map(_blank, ("Σ (aᵢ − ½) =", "(b₀ + Σ)/n =", "m =")))
    task: list[Part] = [[_tableau(e.tableau), grid], blanks]
    return "Extend, number the dots, and find m from them", task, _solution(e)


def _listing(sector: Sector) -> tuple[str, list[Part], list[Part]]:
    """The title, the task and the solution of the exercise on a whole sector."""
    c, shape = sector.chain, shape_text(sector.shape)
    task = f"Take {_chain_text(c)}. Write down every tableau of the shape {shape}, and find its m."
    room = Picture(Scene((), WIDTH, 150), "room", lambda: "\\vspace*{4cm}\n")
    counts = [_blank(f"m = {m}:", 36) for m in range(c.N)]
    tableaux = [
        Picture(layout.column([boxes.filling(t.rows, 24), layout.label(f"m = {t.m}", 12.5)], 2), "")
        for t in sector.tableaux()
    ]
    return (
        "List a sector, and make its tally",
        [task, [room], "Count the tableaux at each m.", counts],
        [tableaux, f"The tally of {shape}, from m = 0 to {c.N - 1}, is {sector.tally()}."],
    )


def _solution(e: ExtendedTableau) -> list[Part]:
    """The extension of a tableau, and its m by links and by dots."""
    table = Picture(working.table(e, WIDTH), "the columns")
    parts: list[Part] = [[_tableau(e.tableau), _extension(e), table]]
    if e.ambiguous_labels:
        parts.append(_ORDER)
    parts.append(f"By links. {working.sentences(working.by_links(e.tableau))}")
    first, *others = working.by_dots(e)
    parts.append(f"By dots. {working.sentences([first])}")
    parts += [working.sentences([step]) for step in others]
    return parts


def _tableau(t: Tableau) -> Picture:
    return Picture(
        boxes.filling(t.rows, min(28, WIDTH / t.shape[0])), "", partial(ytableau.tableau, t)
    )


def _extension(e: ExtendedTableau, links: bool = True) -> Picture:
    size = min(32, WIDTH / len(e.columns))
    scene = boxes.grid(boxes.cells_of(e.columns), e.n, size, e.spinon_numbers)
    if links:
        scene = boxes.tied(scene, e.columns, size)
    return Picture(scene, "", partial(ytableau.extended, e))


def _grid(rows: int, columns: int) -> Picture:
    """Empty squares for a student to draw in."""
    size = min(38, WIDTH / columns)
    width, height = columns * size, rows * size
    across = [[(0, k * size), (width, k * size)] for k in range(rows + 1)]
    down = [[(k * size, 0), (k * size, height)] for k in range(columns + 1)]
    source = f"\\tikz[scale={size / 42:.2f}] \\draw[gray] (0,0) grid ({columns},{rows});\n"
    return Picture(Scene([Lines(across + down, "faint", 0.6)], width, height), "", lambda: source)


def _blank(text: str, length: float = 110) -> Picture:
    """A prompt, and a line for a student to write on."""
    line = Scene([Lines([[(0, 24), (length, 24)]], "faint", 0.8)], length, 34)
    source = f"\\rule{{0pt}}{{7mm}}\\mbox{{{escape(text)} \\rule{{{length / 4:.0f}mm}}{{0.4pt}}}}\n"
    return Picture(layout.row([layout.heading(text, 13, bold=False), line], 6), "", lambda: source)
