"""The panels, one to a file. Each turns the state into HTML, and actions into a new state."""

from .base import Panel
from .chain import ChainPanel
from .check import CheckPanel
from .construction import ConstructionPanel
from .graph import GraphPanel
from .own import OwnPanel
from .practice import PracticePanel
from .spectrum import SpectrumPanel
from .states import StatesPanel
from .tableaux import TableauxPanel
from .tally import TallyPanel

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
TAB_OF = {name: name for name in PANELS} | {"tally": "tableaux"}
TITLES = {tab: tab.capitalize() for tab in TAB_OF.values()} | {"own": "Your tableau"}
