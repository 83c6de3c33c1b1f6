"""Register IPython formatters, so that a notebook shows this package's objects as pictures.

The classes of core/ have no `_repr_svg_`, because core/ must not import the drawing code. That code
is imported only when the first object is shown. To show a new class, add it to `_SHOWN`.
"""

import sys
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
from ..core.tally import Tallies, Tally
from ..core.verify import Report

_SHOWN = (
    Shape,
    Tableau,
    ExtendedTableau,
    Step,
    Tableaux,
    Chain,
    Sector,
    BranchingGraph,
    Tally,
    Tallies,
    Spectrum,
    Report,
    State,
    Energies,
    StructureFactor,
)


def running_shell() -> Any:
    """IPython's shell, or None outside IPython."""
    return sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None


def register_with_ipython() -> None:
    """Add the formatters to the running IPython shell, if there is one."""
    shell = running_shell()
    if shell is None:
        return
    formatter = shell.display_formatter
    formatter.formatters["text/plain"].for_type(Report, _print_report)
    if "image/png" in formatter.active_types:  # a terminal shows no pictures
        for kind in _SHOWN:
            formatter.mimebundle_formatter.for_type(kind, _bundle)


def is_shown(value: object) -> bool:
    """Whether a notebook shows a value as more than its text."""
    return isinstance(value, _SHOWN) or type(value).__module__ == "eyt_explorer.render.kit.picture"


def _print_report(report: Report, printer: Any, cycle: bool) -> None:
    printer.text(str(report))


def _bundle(value: object) -> Any:
    from .bundles import bundle

    return bundle(value)
