"""Learn, teach and check the extended Young tableau method for SU(n) spin chains.

>>> import eyt_explorer as eyt
>>> eyt.Chain(n=3, sigma=2, N=3).sector((3, 2, 1)).tally()
Tally(0, 1, 1)
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .core.allow import allow
from .core.chain import Chain
from .core.energies import Energies, Multiplet
from .core.extended import ExtendedTableau
from .core.graph import BranchingGraph
from .core.sector import Sector
from .core.shape import Shape
from .core.spectrum import Eigenvalue, Level, Spectrum
from .core.state import State
from .core.steps import Step
from .core.structure import Line, StructureFactor
from .core.tableau import Tableau
from .core.tableaux import LengthOverflow, Tableaux
from .core.tally import Counts, Tallies, Tally
from .core.verify import Comparison, Report
from .hosts.display import register_with_ipython
from .legacy.modules import keep_old_names
from .legacy.values import keep_old_values
from .limits.budget import TooLargeError
from .maths.placement import Box
from .reading.fillings import BoxError

if TYPE_CHECKING:
    from .figures import figure
    from .hosts.explorer import Explorer
    from .render.draw import draw

__version__ = "0.3.0"

__all__ = [
    "BranchingGraph",
    "Chain",
    "Explorer",
    "ExtendedTableau",
    "Sector",
    "Tableau",
    "Tally",
    "TooLargeError",
    "allow",
    "draw",
    "figure",
]

# Pickles and tracebacks name these as eyt_explorer.Chain and so on, so that inner modules can move.
for _kind in (
    *(Chain, Sector, Shape, Tableau, Tableaux, ExtendedTableau, Box, Step, BranchingGraph),
    *(Tally, Tallies, Counts, Report, Comparison, Spectrum, Level, Eigenvalue),
    *(State, Energies, Multiplet, StructureFactor, Line),
    *(TooLargeError, LengthOverflow, BoxError),
):
    _kind.__module__ = __name__

_ON_FIRST_USE = {
    "draw": ".render.draw",
    "figure": ".figures",
    "Explorer": ".hosts.explorer",
    "Operator": ".legacy.scipy_states",
}


def __getattr__(name: str) -> Any:
    if name not in _ON_FIRST_USE:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_ON_FIRST_USE[name], __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


keep_old_names()
keep_old_values()
register_with_ipython()
