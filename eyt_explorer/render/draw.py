"""`draw`: choose and make the picture of any object of this package.

`draw` checks its options and parses plain input, such as row lengths. `_picture` then has one case
for each type, which calls the module that lays out that type's scene (its plain geometry).

A new option goes into the signature and the docstring of `draw`, into `_OPTIONS`, and into its
type's case in `_picture`.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeGuard

from ..core.chain import Chain
from ..core.energies import Energies, Multiplet
from ..core.extended import ExtendedTableau
from ..core.graph import BranchingGraph
from ..core.sector import Sector
from ..core.shape import Shape
from ..core.spectrum import Eigenvalue, Level, Spectrum
from ..core.state import State
from ..core.steps import Step
from ..core.structure import Line, StructureFactor
from ..core.tableau import Tableau
from ..core.tableaux import Tableaux
from ..core.tally import Counts, Tallies, Tally
from ..core.verify import Comparison, Report
from ..limits import pictures
from ..maths.placement import Box
from ..reading import notation
from ..reading.chains import require_fundamental, require_singlet_of_spins
from ..reading.scalars import is_sequence, ordered_items, quoted
from ..reading.shapes import read_shape
from ..wording.names import shape_text, site_text
from ..wording.numerals import counted
from . import plots, summaries
from .kit import layout
from .kit.picture import Picture, scene_of
from .kit.scene import Scene
from .physics import energies, growth, matrices, neutrons, roots, spectra, states
from .sectors import decomposition, graphs, tallies
from .summaries import GALLERY
from .tableaux import bonds, boxes, construction, line, pairing, sliding, ytableau

if TYPE_CHECKING:
    from ..core.broadened import Broadened
    from ..core.operator import Operator

_WIDTH = 760  # pixels

# Text with any of these is a tableau: a sign that separates rows or cells, or nested brackets.
_SIGNS_OF_ROWS = re.compile(r"[/\n\\&•│|]|\d\s*;\s*\d|[({\[]\s*[({\[]")

# The options that each type takes, and the pairs that cannot be shown together.
_OPTIONS: dict[type, set[str]] = {
    BranchingGraph: {"tableau", "counts", "backtracks"},
    ExtendedTableau: {"links", "line", "ring", "dispersion", "growth", "bonds"},
    Multiplet: {"growth", "roots"},
    Tally: {"shares", "parities"},
    StructureFactor: {"smooth"},
    Tableau: {"marked", "links", "growth", "bonds"},
    Spectrum: {"diagonalised"},
}
_EXCLUSIVE = ({"shares", "parities"}, {"marked", "links"}, {"links", "dispersion"})
_ALONE = ("growth", "roots", "bonds")  # each of these excludes every other option


def draw(
    value: object,
    *,
    marked: int | None = None,
    links: bool | None = None,
    line: bool | None = None,
    ring: bool | None = None,
    dispersion: bool | None = None,
    tableau: Tableau | None = None,
    counts: bool | None = None,
    backtracks: bool | None = None,
    shares: bool | None = None,
    parities: bool | None = None,
    diagonalised: bool | None = None,
    smooth: bool | None = None,
    growth: bool | None = None,
    bonds: bool | None = None,
    roots: bool | None = None,
    **unknown: object,
) -> Picture:
    """Draw a shape, a tableau, another object of this package, or a list of them.

    Each keyword applies only to the kinds of object that its description names. A keyword that is
    None counts as not given.

    Parameters
    ----------
    value : object
        Any result of this package, from a chain or a tableau to a level, an operator or the dict
        of ``parities()``. A plain number has no picture.
        The array of a structure factor's ``broadened`` is drawn as a heat map.
        A list of such objects is drawn side by side, and structure factors then share their scales.
        Row lengths such as ``(3, 2, 1)`` stand for a shape, and rows such as ``"12/34"`` for a
        tableau. Of ``sector.tableaux()``, the first ten are drawn.
    marked : int, optional
        For a tableau: highlight the boxes with this label. Not together with `links`.
    links : bool, optional
        For an extended tableau: tie each box k to the box k + 1 beneath it. The picture's LaTeX is
        then TikZ. For a tableau: slide each pair of neighbouring sites together, to show its links.
    line : bool, optional
        For an extended tableau: show why the dots and the links give the same m. The links are made
        one after another, and a link at k lowers Σ (a_i − ½) by n·k. With more than 20 boxes, or
        with n over 8, only the sums are shown.
    ring : bool, optional
        For an extended tableau with σ = 1: show its columns on the ring, as singlets and left-over
        spins.
    dispersion : bool, optional
        For an extended tableau with σ = 1: show its spinons on the dispersion curve ε(p). Not
        together with `links`. Choose at most one of `line`, `ring` and `dispersion`.
    tableau : Tableau, optional
        For a branching graph: mark the path of this tableau.
    counts : bool, optional
        For a branching graph: write beside each node the number of paths that start there. A large
        graph is drawn in a compact form, which leaves these numbers out.
    backtracks : bool, optional
        For a branching graph: write beside each node its backtrack list. The compact form leaves
        these out too.
    shares : bool, optional
        For a tally: split each bar by irrep of the permutation group S_N.
    parities : bool, optional
        For a tally: split the bars into even and odd multiplets. Not together with `shares`.
    diagonalised : bool, optional
        For a Haldane–Shastry spectrum: overlay the eigenvalues from exact diagonalisation.
    smooth : bool, optional
        For a structure factor: True gives a blurred intensity map, and False gives marks whose
        area is the weight. By default a chain of more than 40 sites gets the map.
    growth : bool, optional
        For a tableau, an extended tableau or a Bethe state: draw the levels of the integrable ring
        against its number of sites, as a tree, and mark the tableau's path. The tree ends at a ring
        of 80 multiplets, and the path goes on alone. A plain tableau takes the smallest n that it
        can. Not together with another keyword.
    bonds : bool, optional
        For a tableau or an extended tableau that is a singlet of spins ½: draw its valence bonds as
        chords on the ring. A box of the top row opens a bond, and a box of the bottom row closes
        the last one that is open. These patterns are a basis of the singlets, but in general a
        pattern is not the tableau's coupled state. Not together with another keyword.
    roots : bool, optional
        For a Bethe state with σ = 1: draw its Bethe roots in the complex plane, with a marker for
        each sea. Not together with another keyword.
    **unknown : object
        Any other keyword is refused, with a list of those that `value` takes.

    Returns
    -------
    Picture
        It shows itself as the result of a notebook's cell. Its methods ``save``, ``svg``, ``latex``
        and ``plot`` export it.

    Raises
    ------
    TypeError
        If `value` has no picture, if a keyword does not apply to it, or if two keywords clash.
    ValueError
        If a text or a sequence cannot be read as a shape or a tableau, or if `bonds` is asked of
        a tableau that is no singlet of spins ½.
    TooLargeError
        If the estimated time or memory is over the limit; see `allow`.

    See Also
    --------
    figure : The figures of the paper.
    Explorer : The same pictures, linked and interactive.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> eyt.draw((3, 2, 1))
    <shape (3,2,1)>
    >>> extended = eyt.Tableau("12/34").extend(n=2)
    >>> eyt.draw(extended, links=True)
    <extended tableau of 12/34 for SU(2), m = 2>
    >>> eyt.draw(extended, shares=True)  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    TypeError: ... has no option shares. It takes bonds, dispersion, growth, line, links, ring.
    """
    keywords = {
        "marked": marked,
        "links": links,
        "line": line,
        "ring": ring,
        "dispersion": dispersion,
        "tableau": tableau,
        "counts": counts,
        "backtracks": backtracks,
        "shares": shares,
        "parities": parities,
        "diagonalised": diagonalised,
        "smooth": smooth,
        "growth": growth,
        "bonds": bonds,
        "roots": roots,
    }
    options: dict[str, Any] = {name: given for name, given in keywords.items() if given is not None}
    options.update(unknown)
    _check_options(type(value), options)
    if isinstance(value, Picture):
        return value
    value = _read(value)
    return replace(_picture(value, **options), _recipe=partial(draw, value, **options))


draw.__module__ = "eyt_explorer"


def _check_options(kind: type, options: dict[str, Any]) -> None:
    """Refuse an option that this type does not take, and two options that exclude each other."""
    allowed = _OPTIONS.get(kind, set())
    unknown = sorted(set(options) - allowed)
    if unknown:
        offer = f"It takes {', '.join(sorted(allowed))}." if allowed else "It takes none."
        raise TypeError(f"The picture of a {kind.__name__} has no option {unknown[0]}. {offer}")
    wanted = {name for name, given in options.items() if given}
    clashes = [{alone, other} for alone in _ALONE for other in sorted(wanted - {alone})]
    for pair in (*_EXCLUSIVE, *clashes):
        if pair <= wanted:
            first, second = sorted(pair)
            raise TypeError(f"One picture cannot show both. Choose {first}= or {second}=.")


def _picture(value: object, **options: Any) -> Picture:
    """The picture of one of this package's objects, or of a tuple of them."""
    if options.pop("growth", False):
        return _history(value)
    if options.pop("bonds", False) and isinstance(value, Tableau | ExtendedTableau):
        return _bonds(value)
    match value:
        case Shape():
            scene = boxes.diagram(value)
            return Picture(scene, f"shape {shape_text(value)}", partial(ytableau.shape, value))
        case Tableau() if options.get("links"):
            return Picture(sliding.scene(value), f"links of {value}")
        case Tableau():
            scene = boxes.tableau(value, marked=options.get("marked"))
            return Picture(scene, f"tableau {value}", partial(ytableau.tableau, value))
        case ExtendedTableau():
            return _extended(value, **options)
        case Step():
            scene = layout.column(
                [construction.side_by_side(value), layout.note(value.reason, 380, 13)],
                10,
                layout.START,
            )
            return Picture(scene, f"step {value.number} of extending {value.extension.tableau}")
        case Tableaux():
            pictures.gallery(GALLERY, sum(value.sector.shape), value.sector.chain.n).require()
            shown = list(islice(value, min(GALLERY, value.size)))
            scene = boxes.gallery(shown, value.sector.chain.n, value.size - len(shown))
            return Picture(scene, repr(value))
        case Chain():
            return Picture(decomposition.chain(value, width=_WIDTH), f"sectors of {value!r}")
        case Sector():
            return Picture(
                decomposition.sector(value), repr(value), partial(ytableau.shape, value.shape)
            )
        case BranchingGraph():
            return Picture(
                graphs.graph(value, **options), f"branching graph of {shape_text(value.shape)}"
            )
        case Tally():
            return _tally(value, **options)
        case Counts():
            width = _bar_chart_width(len(value))
            scene = tallies.bars(value, width=width, unit="count", cell=value.cell)
            return Picture(scene, f"counts at each of {len(value)} momenta")
        case Tallies():
            scene = tallies.heat_map(value, width=640)
            chart = partial(plots.heat_map, value)
            return Picture(scene, f"tallies of {value.chain!r}", _chart=chart)
        case State():
            return Picture(states.rings(value), f"state of {counted(len(value), 'term')}")
        case Energies():
            return Picture(
                energies.levels(value), repr(value), _chart=partial(plots.energies, value)
            )
        case StructureFactor():
            scene = neutrons.scene(value, **options)
            # The number of Lanczos lines depends on rounding, so it stays out of the title.
            title = f"structure factor of {value.chain!r}" if value.lanczos_steps else repr(value)
            return Picture(scene, title, _chart=partial(plots.structure_factor, value))
        case _ if _is_broadened(value):
            return _heat_map(value)
        case Spectrum():
            dense = value.chain.diagonalise() if options.get("diagonalised") else ()
            scene = spectra.levels(value, None, dense, width=600, height=380)
            return Picture(
                scene, repr(value), _chart=None if dense else partial(plots.spectrum, value)
            )
        case Multiplet() if options.get("roots"):
            return _roots(value)
        case Multiplet():
            return Picture(summaries.multiplet(value), repr(value))
        case Level():
            return Picture(summaries.level(value), repr(value))
        case Line():
            return Picture(summaries.line(value), f"line at m = {value.m}")
        case Eigenvalue():
            return Picture(summaries.eigenvalues([value]), f"eigenvalue at m = {value.m}")
        case Report():
            return Picture(summaries.report(value), repr(value))
        case Comparison():
            return Picture(summaries.named_tallies(value.tallies), repr(value))
        case Box():
            return Picture(boxes.filling([[value.label]]), repr(value))
        case Mapping() if picture := _mapping(value):
            return picture
        case _ if _is_operator(value):
            return Picture(matrices.scene(value), f"operator on {value.sector!r}")
        case tuple() if all(isinstance(item, Eigenvalue) for item in value):
            return Picture(summaries.eigenvalues(value), counted(len(value), "eigenvalue"))
        case tuple() if all(isinstance(item, Step) for item in value):
            return _several([construction.partial(step) for step in value])
        case tuple() if all(isinstance(item, StructureFactor) for item in value):
            return _several([_compared(item, value) for item in value])
        case tuple() if all(map(_holds_ours, value)):
            pictures.several(len(value)).require()
            return _several([scene_of(draw(item)) for item in value])
    raise TypeError(
        f"There is no picture of {quoted(value)}. Draw a result of this package, such as a shape, "
        "a tableau, a sector, a tally, a state or a spectrum."
    )


def _mapping(value: Mapping[Any, Any]) -> Picture | None:
    """The picture of a dict that one of this package's methods returns, if it is one."""

    def maps(key: type, entry: type) -> bool:
        return all(isinstance(k, key) and isinstance(v, entry) for k, v in value.items())

    if not value:
        return None
    if maps(Shape, int):
        return Picture(summaries.copies(value), f"copies of {counted(len(value), 'shape')}")
    if maps(Shape, Counts):
        named = {shape_text(shape): counts for shape, counts in value.items()}
        return Picture(summaries.named_tallies(named), f"shares of {counted(len(value), 'irrep')}")
    if maps(str, Counts):
        return Picture(summaries.named_tallies(value), f"tallies by {', '.join(value)}")
    if maps(int, tuple) and all(list(map(type, pair)) == [int, int] for pair in value.values()):
        return Picture(summaries.parities(value), "even and odd counts")
    return None


def _history(value: object) -> Picture:
    """The tree of levels beside the tableau whose path is marked."""
    from ..core.history import history

    match value:
        case Tableau():
            t, n = value, max(2, len(value.shape))
        case ExtendedTableau():
            t, n = value.tableau, value.n
        case Multiplet(tableau=Tableau() as t):
            n = value.sector.chain.n
        case _:
            raise ValueError(
                "This multiplet has no tableau, and so no history. Take one from bethe_states()."
            )
    rings, path = history(t, n)
    result = layout.heading(spectra.point_text(path[-1].m, path[-1].energy), 14, "accent")
    if t.shape[0] <= 12:
        result = layout.row([boxes.tableau(t, 24), result], 16)
    scene = layout.column([result, growth.tree(rings, path, 520, 340)], 12, layout.START)
    return Picture(scene, f"growth of {t} for SU({n})")


def _roots(x: Multiplet) -> Picture:
    if x.roots is None:
        raise ValueError(
            "This multiplet has no tableau, and so no Bethe roots. Take one from bethe_states()."
        )
    heading = layout.heading(spectra.point_text(x.m, x.energy), 14, "accent")
    chart = roots.plane([sea.tolist() for sea in x.roots], 520, 300)
    return Picture(layout.column([heading, chart], 12, layout.START), f"Bethe roots of {x!r}")


def _bonds(value: Tableau | ExtendedTableau) -> Picture:
    t, n = (value, 2) if isinstance(value, Tableau) else (value.tableau, value.n)
    require_singlet_of_spins(n, t._site, t.shape)
    return Picture(bonds.scene(t), f"valence bonds of {t}")


def _heat_map(array: "Broadened") -> Picture:
    from ..maths.broadening import edges

    if array.source is None:
        raise ValueError(
            "A slice or a copy of broadened lines has lost its grid. Draw the result of "
            "broadened(omegas, width) itself, and choose omegas for the range that you want."
        )
    lines, omegas, width = array.source
    pictures.points(array.size // 16, "intensities", "Take a coarser grid.").require()
    scene = neutrons.on_grid(lines, array.tolist(), edges(omegas).tolist())
    return Picture(scene, f"structure factor of {lines.chain!r}, broadened by {width:g}")


def _compared(found: StructureFactor, everything: Sequence[StructureFactor]) -> Scene:
    """One of several structure factors, on the scales that they all share."""
    chain = found.chain
    name = layout.heading(f"{chain.N} × {site_text(chain.n, chain._site)}")
    chart = neutrons.scene(found, width=360, height=300, beside=everything)
    return layout.column([name, chart], 4, layout.START)


def _tally(tally: Tally, shares: bool = False, parities: bool = False) -> Picture:
    parts = None
    if shares:
        parts = tallies.by_irrep(tally.sector, tally.cell)
    elif parities:
        parts = tallies.by_parity(tally.sector, tally.cell)
    scene = tallies.bars(tally, None, parts, width=_bar_chart_width(len(tally)), cell=tally.cell)
    chart = None if parts else partial(plots.tally, tally)
    return Picture(scene, f"tally of {tally.sector!r}", _chart=chart)


def _bar_chart_width(bars: int) -> int:
    return min(640, max(300, 60 + 36 * bars))


def _extended(e: ExtendedTableau, links: bool = False, **views: bool) -> Picture:
    name = f"{e.tableau} for SU({e.n})"
    match [view for view, wanted in views.items() if wanted]:
        case []:
            latex = None if links else partial(ytableau.extended, e)
            title = f"extended tableau of {name}, m = {e.m}"
            return Picture(boxes.extended(e, links=links), title, latex)
        case ["line"]:
            scenes = [line.scene(e)]
            if links:
                scenes.insert(0, boxes.extended(e, links=True))
            return Picture(layout.column(scenes, 16, layout.START), f"line of {name}")
        case ["ring"]:
            require_fundamental(e.tableau._site)
            return Picture(pairing.scene(e), f"ring of {name}")
        case ["dispersion"]:
            return Picture(spectra.spinons(e, 400, 240), f"spinons of {name}")
    raise TypeError("Choose one of line=, ring= and dispersion=.")


def _is_ours(value: object) -> bool:
    return type(value).__module__.partition(".")[0] == "eyt_explorer"


def _holds_ours(value: object) -> bool:
    """Whether it is one of this package's objects, a dict, or a tuple of such objects."""
    if _is_ours(value) or isinstance(value, Mapping):
        return True
    return isinstance(value, tuple) and bool(value) and all(map(_is_ours, value))


def _is_operator(value: object) -> TypeGuard["Operator"]:
    """It goes by the name, because importing the class would load numpy and scipy."""
    return _is_ours(value) and type(value).__name__ == "Operator"


def _is_broadened(value: object) -> TypeGuard["Broadened"]:
    """It goes by the name, because importing the class would load numpy."""
    return _is_ours(value) and type(value).__name__ == "Broadened"


def _read(value: object) -> object:
    """Parse plain input: row lengths are a shape, and rows are a tableau.

    A list of this package's objects becomes a tuple. Anything else is returned as it is.
    """
    if _is_ours(value):
        return value
    if isinstance(value, str):
        text = notation.bare(value)
        if not notation.diagram(text) and _SIGNS_OF_ROWS.search(text.strip()):
            return Tableau(value)
    elif not is_sequence(value):
        return value
    else:
        value = ordered_items(value, "A shape", "(3, 1)")
        if value and all(map(_holds_ours, value)):
            return tuple(value)
        if value and is_sequence(value[0]):
            return Tableau(value)
    shape = read_shape(value)
    if isinstance(value, str) and value.strip().isdecimal() and shape[0] > 9:
        raise ValueError(
            f"{quoted(value)} could be a shape or a tableau. "
            f"Draw the tuple ({shape[0]},) or Tableau({quoted(value)})."
        )
    return Shape(shape)


def _several(scenes: list[Scene]) -> Picture:
    return Picture(layout.flow(scenes, _WIDTH, 24), f"{len(scenes)} pictures")
