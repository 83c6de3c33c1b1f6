"""Learn, teach and check the extended Young tableau method for SU(n) spin chains.

The method reads the momentum of each SU(n) multiplet of a ring off a Young tableau, without
diagonalising anything. Start from a ``Chain``, choose one of its sectors, and ask that for its
tally (the number of multiplets at each momentum), its tableaux or its energies. ``draw`` makes a
picture of any result, and ``Explorer`` is an interactive view for Jupyter.

The names in ``dir(eyt_explorer)`` are public, and later releases keep them. The modules inside the
package are not public. Every object but the explorer is immutable, and its pickles open in every
later release. Counts are exact Python integers. Bad input raises ``ValueError`` or ``TypeError``.

Examples
--------
>>> import eyt_explorer as eyt
>>> eyt.Chain(n=3, sigma=2, N=3).sector((3, 2, 1)).tally()
Tally(0, 1, 1)
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .core.allow import allow
from .core.chain import Chain
from .core.energies import Energies as Energies
from .core.energies import Multiplet as Multiplet
from .core.extended import ExtendedTableau
from .core.graph import BranchingGraph
from .core.sector import Sector
from .core.shape import Shape as Shape
from .core.spectrum import Eigenvalue as Eigenvalue
from .core.spectrum import Level as Level
from .core.spectrum import Spectrum as Spectrum
from .core.state import State as State
from .core.steps import Step as Step
from .core.structure import Line as Line
from .core.structure import StructureFactor as StructureFactor
from .core.tableau import Tableau
from .core.tableaux import LengthOverflow as LengthOverflow
from .core.tableaux import Tableaux as Tableaux
from .core.tally import Counts as Counts
from .core.tally import Tallies as Tallies
from .core.tally import Tally
from .core.verify import Comparison as Comparison
from .core.verify import Report as Report
from .hosts.display import register_with_ipython
from .legacy.modules import keep_old_names
from .legacy.values import keep_old_values
from .limits.budget import TooLargeError
from .maths.placement import Box as Box
from .reading.fillings import BoxError as BoxError

if TYPE_CHECKING:
    from .figures import figure
    from .hosts.explorer import Explorer
    from .render.draw import draw

__version__ = "0.5.0"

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

# The types of what the names above return or raise. They are public, but `import *` leaves them
# out. Importing each as `X as X` tells type checkers that it is exported.
_RESULT_TYPES = [
    "Box",
    "BoxError",
    "Comparison",
    "Counts",
    "Eigenvalue",
    "Energies",
    "LengthOverflow",
    "Level",
    "Line",
    "Multiplet",
    "Operator",
    "Report",
    "Shape",
    "Spectrum",
    "State",
    "Step",
    "StructureFactor",
    "Tableaux",
    "Tallies",
]

# A traceback names an error as users catch it: eyt_explorer.TooLargeError. The other classes keep
# their real module, which is how `inspect.getsource` and IPython's `??` find their source.
TooLargeError.__module__ = __name__
LengthOverflow.__module__ = __name__
BoxError.__module__ = __name__

# These are slow to import, so each is loaded from its module when it is first asked for.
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
    return [*__all__, *_RESULT_TYPES, "__version__"]


keep_old_names()
keep_old_values()
register_with_ipython()
