"""`draw`: the picture of any object of the core."""

import re
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any

from ..core.chain import Chain
from ..core.energies import Energies
from ..core.extended import ExtendedTableau
from ..core.graph import BranchingGraph
from ..core.sector import Sector
from ..core.shape import Shape
from ..core.spectrum import Spectrum
from ..core.state import State
from ..core.steps import Step
from ..core.structure import StructureFactor
from ..core.tableau import Tableau
from ..core.tableaux import Tableaux
from ..core.tally import Counts, Tallies, Tally
from ..limits import pictures
from ..reading import notation
from ..reading.chains import require_fundamental
from ..reading.scalars import is_sequence, ordered_items, quoted
from ..reading.shapes import read_shape
from ..wording.names import shape_text
from ..wording.numerals import counted
from . import plots
from .kit import layout
from .kit.picture import Picture, scene_of
from .kit.scene import Scene
from .physics import energies, neutrons, spectra, states
from .sectors import decomposition, graphs, tallies
from .tableaux import boxes, construction, line, pairing, sliding, ytableau

_WIDTH = 760
_GALLERY = 10  # tableaux shown of a longer sequence

_OPTIONS: dict[type, set[str]] = {
    BranchingGraph: {"tableau", "counts", "backtracks"},
    ExtendedTableau: {"links", "line", "ring", "dispersion"},
    Tally: {"shares", "parities"},
    StructureFactor: {"smooth"},
    Tableau: {"marked", "links"},
    Spectrum: {"diagonalised"},
}
_EXCLUSIVE = ({"shares", "parities"}, {"marked", "links"}, {"links", "dispersion"})


def draw(value: object, **options: Any) -> Picture:
    """The picture of a shape, a tableau, any other object of this package, or a list of them.

    A graph takes `tableau=` to mark a path, and `counts=True` and `backtracks=True` to annotate the
    nodes. `shares=True` splits a tally by S_N irrep, and `parities=True` by parity.
    `diagonalised=True` lays the Hamiltonian's eigenvalues over a spectrum. For an extended tableau,
    `links=True` marks its links, `line=True` lays it out on a line, `ring=True` shows its pairs and
    left-over spins, and `dispersion=True` puts its spinons on ε(p). `marked=k` picks out a
    tableau's boxes k, and `smooth=` chooses between a structure factor's map and its marks.

    >>> draw((3, 2, 1))
    <shape (3,2,1)>
    >>> draw(Tableau("12/34").extend(n=2))
    <extended tableau of 12/34 for SU(2), m = 2>
    """
    allowed = _OPTIONS.get(type(value), set())
    if unknown := sorted(set(options) - allowed):
        offer = f"It takes {', '.join(sorted(allowed))}." if allowed else "It takes none."
        raise TypeError(
            f"The picture of a {type(value).__name__} has no option {unknown[0]}. {offer}"
        )
    wanted = {name for name, given in options.items() if given}
    for group in _EXCLUSIVE:
        if len(clash := sorted(wanted & group)) > 1:
            raise TypeError(f"One picture cannot show both. Choose {clash[0]}= or {clash[1]}=.")
    if isinstance(value, Picture):
        return value
    value = _read(value)
    return replace(_picture(value, **options), _recipe=partial(draw, value, **options))


draw.__module__ = "eyt_explorer"


def _picture(value: object, **options: Any) -> Picture:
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
            pictures.gallery(_GALLERY, sum(value.sector.shape), value.sector.chain.n).require()
            shown = list(islice(value, min(_GALLERY, value.size)))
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
            splits = {"shares": tallies.by_irrep, "parities": tallies.by_parity}
            shares = next(
                (splits[k](value.sector) for k, wanted in options.items() if wanted), None
            )
            scene = tallies.bars(
                value, None, shares, width=min(640, max(300, 60 + 36 * len(value)))
            )
            chart = None if shares else partial(plots.tally, value)
            return Picture(scene, f"tally of {value.sector!r}", _chart=chart)
        case Counts():
            scene = tallies.bars(
                value, width=min(640, max(300, 60 + 36 * len(value))), unit="count"
            )
            return Picture(scene, f"counts at each of {len(value)} momenta")
        case Tallies():
            scene, chart = tallies.heat_map(value, width=640), partial(plots.heat_map, value)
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
        case Spectrum():
            dense = value.chain.diagonalise() if options.get("diagonalised") else ()
            scene = spectra.levels(value, None, dense, width=600, height=380)
            return Picture(
                scene, repr(value), _chart=None if dense else partial(plots.spectrum, value)
            )
        case tuple() if all(isinstance(item, Step) for item in value):
            return _several([construction.partial(step) for step in value])
        case tuple() if all(map(_is_ours, value)):
            pictures.several(len(value)).require()
            return _several([scene_of(draw(item)) for item in value])
    raise TypeError(
        f"There is no picture of {quoted(value)}. Draw a shape, a tableau, an extended "
        "tableau, a sector, a chain, a graph, a tally, a state or a spectrum."
    )


def _extended(e: ExtendedTableau, links: bool = False, **views: bool) -> Picture:
    name = f"{e.tableau} for SU({e.n})"
    match [view for view, wanted in views.items() if wanted]:
        case []:
            latex = None if links else partial(ytableau.extended, e)
            title = f"extended tableau of {name}, m = {e.m}"
            return Picture(boxes.extended(e, links=links), title, latex)
        case ["line"]:
            scenes = [boxes.extended(e, links=True)] * links + [line.scene(e)]
            return Picture(layout.column(scenes, 16, layout.START), f"line of {name}")
        case ["ring"]:
            require_fundamental(e.tableau._site)
            return Picture(pairing.scene(e), f"ring of {name}")
        case ["dispersion"]:
            return Picture(spectra.spinons(e, 400, 240), f"spinons of {name}")
    raise TypeError("Choose one of line=, ring= and dispersion=.")


def _is_ours(value: object) -> bool:
    return type(value).__module__.partition(".")[0] == "eyt_explorer"


def _read(value: object) -> object:
    """Row lengths as a shape, rows as a tableau, and a list of our objects as a tuple."""
    if _is_ours(value):
        return value
    if isinstance(value, str):
        text = notation.bare(value)
        if not notation.diagram(text) and re.search(
            r"[/\n\\&•│|]|\d\s*;\s*\d|[({\[]\s*[({\[]", text.strip()
        ):
            return Tableau(value)
    elif not is_sequence(value):
        return value
    elif value := ordered_items(value, "A shape", "(3, 1)"):
        if all(map(_is_ours, value)):
            return tuple(value)
        if is_sequence(value[0]):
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
