"""The explorer's panels, one to a file.

A panel is one view of the explorer's state. It renders the state as HTML, and turns the user's
actions into a new state. base.py says how to write one. To add a panel, list it in `PANELS`.

Some files are not tabs. controls.py is the bar above the tabs, and figure.py shows a figure of the
paper. chooser.py, exercise.py, physics.py and calculation.py are parts that several panels share.
The panels in lessons/ are the figures of the course.
"""

from collections.abc import Sequence

from .base import Panel
from .chain import ChainPanel
from .check import CheckPanel
from .construction import ConstructionPanel
from .graph import GraphPanel
from .lessons import LESSONS
from .own import OwnPanel
from .practice import PracticePanel
from .spectrum import SpectrumPanel
from .states import StatesPanel
from .tableaux import TableauxPanel
from .tally import TallyPanel

# An explorer shows all of these, unless it is told otherwise.
PANELS: dict[str, type[Panel]] = {
    "tableaux": TableauxPanel,
    "tally": TallyPanel,
    "chain": ChainPanel,
    "construction": ConstructionPanel,
    "graph": GraphPanel,
    "states": StatesPanel,
    "spectrum": SpectrumPanel,
    "own": OwnPanel,
    "practice": PracticePanel,
    "check": CheckPanel,
}
EVERY_PANEL = PANELS | LESSONS
# Each panel has a tab of its own, except that the tally stands beside the tableaux.
TAB_OF = {name: name for name in EVERY_PANEL} | {"tally": "tableaux"}
TITLES = {tab: tab.capitalize() for tab in TAB_OF.values()} | {"own": "Your tableau"}
# The whole explorer shows these groups, and beneath them the tabs of the open group.
GROUPS = {
    "Tableaux": ("tableaux",),
    "Extending": ("construction", "practice", "own"),
    "Physics": ("states", "spectrum"),
    "Counting": ("chain", "graph", "check"),
}


def first_of_its_tab(name: str, panels: Sequence[str]) -> str:
    """The first of some panels that shares its tab with this one."""
    return next(other for other in panels if TAB_OF[other] == TAB_OF[name])
