"""Pictures of the small results: one level or line, a report, parities, and counts by shape.

The results are scenes (plain geometry; see kit/scene.py).
"""

from collections.abc import Mapping, Sequence
from itertools import islice

from ..core.energies import Multiplet
from ..core.shape import Shape
from ..core.spectrum import Eigenvalue, Level, tableaux_of
from ..core.structure import Line
from ..core.tableau import Tableau
from ..core.verify import Report, report_details, report_rows
from ..limits import pictures
from ..wording.names import shape_text
from ..wording.numerals import brief, energy_text
from .kit import layout
from .kit.scene import Scene
from .physics.spectra import level_text, point_text
from .sectors import tallies
from .tableaux import boxes

_WIDTH = 760  # pixels
GALLERY = 10  # tableaux shown of a longer sequence


def multiplet(x: Multiplet) -> Scene:
    """Its tableau if it is a Bethe state, or else its shape, under its m and E."""
    text = point_text(x.m, x.energy).removeprefix("m = None, ")
    if x.cell != 1:
        text += f", for cells of {x.cell} sites"
    if x.tableau is None:
        return _titled(f"{shape_text(x.shape)}: {text}", boxes.diagram(x.shape))
    return _titled(text, gallery([x.tableau], x.sector.chain.n))


def level(level: Level) -> Scene:
    """The first tableaux of a Haldane–Shastry level, with their extensions."""
    count, chain = sum(level.multiplets.values()), level.chain
    pictures.gallery(min(count, GALLERY), chain.N, chain.n).require()
    shown = list(islice(tableaux_of(level), GALLERY))
    return _titled(level_text(level), boxes.gallery(shown, chain.n, count - len(shown)))


def line(line: Line) -> Scene:
    """The numbers of a line, over the tableau of its triplet if that is known.

    The tableau's own m is left out, since the line's m is a transfer and may differ from it.
    """
    omega = energy_text(line.omega, 5).replace("-", "−")
    text = f"transfer m = {line.m}, ω = {omega}: weight {line.weight:.5g}"
    if line.tableau is None:
        return layout.heading(text)
    return _titled(text, boxes.extended(line.tableau.extend(2)))


def gallery(tableaux: Sequence[Tableau], n: int) -> Scene:
    """Tableaux with their extensions, if that is not too much to draw."""
    pictures.gallery(len(tableaux), sum(tableaux[0].shape), n).require()
    return boxes.gallery(tableaux, n)


def eigenvalues(values: Sequence[Eigenvalue]) -> Scene:
    """A table of levels. They do not know their chain, so there is no momentum axis."""
    rows = [[str(x.m), energy_text(x.energy, 5).replace("-", "−"), brief(x.states)] for x in values]
    return _table([["m", "energy", "states"], *rows])


def report(report: Report) -> Scene:
    """The table that a report prints, and its outcome."""
    notes = [layout.note(text, 560) for text in [*report_details(report), report.summary]]
    return layout.column([_table(report_rows(report)), *notes], 10, layout.START)


def parities(pairs: Mapping[int, Sequence[int]]) -> Scene:
    """The even and odd counts at each m that the reflection keeps."""
    rows = [[str(m), *(brief(count, 10**40) for count in pair)] for m, pair in pairs.items()]
    return _table([["m", "even", "odd"], *rows])


def copies(counts: Mapping[Shape, int]) -> Scene:
    """Each Young diagram with its number of copies."""
    pictures.shape(sum(map(sum, counts))).require()
    terms = [
        layout.row([layout.label(f"{brief(count)} ×"), boxes.diagram(shape, 16)], 6)
        for shape, count in counts.items()
    ]
    return layout.wrap(terms, _WIDTH, 28, 16)


def named_tallies(named: Mapping[str, Sequence[int]]) -> Scene:
    """A small bar chart for each name."""
    pictures.bars(sum(map(len, named.values()))).require()
    charts = [
        _titled(name, tallies.bars(counts, width=340, height=160)) for name, counts in named.items()
    ]
    return layout.flow(charts, _WIDTH, 24)


def _titled(title: str, scene: Scene) -> Scene:
    return layout.column([layout.heading(title), scene], 10, layout.START)


def _table(rows: Sequence[Sequence[str]]) -> Scene:
    """Rows of text. The first is the heading."""
    pictures.table(len(rows) * len(rows[0])).require()
    heading = [layout.label(text, 13, "muted", bold=True) for text in rows[0]]
    body = [[layout.label(text, 13) for text in row] for row in rows[1:]]
    return layout.table([heading, *body], 20, 3, across=layout.MIDDLE)
