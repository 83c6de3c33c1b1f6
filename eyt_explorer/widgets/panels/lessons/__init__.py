"""The course's figures to touch. Each is a panel, which a notebook opens by its name.

A page of these panels alone has no controls and no tabs. base.py has what they share, and
render/lessons/ draws them.
"""

from ..base import Panel
from .blocks import Blocks
from .filling import Filling
from .flips import Flips
from .growing import Coupling, Growing
from .orbits import Orbits
from .sliding import Sliding
from .spinons import Spinons
from .spins import Ring, Walls
from .waves import Turns, Waves
from .weaving import Weaving

LESSONS: dict[str, type[Panel]] = {
    "ring": Ring,
    "blocks": Blocks,
    "coupling": Coupling,
    "waves": Waves,
    "weaving": Weaving,
    "turns": Turns,
    "flips": Flips,
    "sliding": Sliding,
    "filling": Filling,
    "growing": Growing,
    "walls": Walls,
    "spinons": Spinons,
    "orbits": Orbits,
}
