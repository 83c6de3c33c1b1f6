"""The figure "Blocks": a Hamiltonian falls into blocks as its symmetries are switched on."""

from functools import lru_cache

from markupsafe import Markup

from ....reading import scalars
from ....render.lessons import blocks as pictures
from ....teaching.blocks import STAGES, blocks
from ...choices import option
from ...markup import bar, choices, join, tag
from .base import Lesson, stage

_NAMES = {"none": "No symmetry", "spin": "Total spin", "momentum": "+ momentum"}
_LENGTHS = (4, 6, 8)
_blocks = lru_cache(maxsize=9)(blocks)


class Blocks(Lesson):
    """Its steps are the three stages."""

    _stage = option("symmetries", STAGES)

    def step(self, change: int) -> bool:
        place = STAGES.index(self._stage) + change
        if 0 <= place < len(STAGES):
            self._stage = STAGES[place]
        return 0 <= place < len(STAGES)

    def content(self) -> Markup:
        N = self.require_spins(range(3, 9), "N from 3 to 8")
        found = _blocks(N, self._stage)
        largest = max(block.size for block in found)
        replies = {
            "none": "Each small square is an entry of H that is not zero.",
            "spin": f"H never mixes two total spins. The largest block is {largest} × {largest}.",
            "momentum": (
                f"Nor does it mix two momenta. The largest block is {largest} × {largest}. "
                "Within a block, a cell without a square is a zero."
            ),
        }
        scenes = [pictures.matrix(found), pictures.sizes(self.selection.chain, self._stage)]
        lengths = {str(length): f"{length} spins" for length in _LENGTHS}
        buttons = [
            choices(_NAMES, self._stage, "stage", "Symmetries"),
            choices(lengths, str(N), "length", "The ring's size"),
        ]
        # The buttons come first, because the table beneath the matrix changes its height.
        figure = stage(self, "blocks", scenes, replies[self._stage])
        return join([tag("div.stage", bar(*buttons)), figure])

    def on_stage(self, name: str) -> None:
        self._stage = scalars.option(name, "The stage", STAGES)

    def on_length(self, N: str) -> None:
        self.state.N = int(N)
