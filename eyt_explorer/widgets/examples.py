"""The explorer's ready-made examples. One that is named after a figure shows that whole figure."""

from typing import NamedTuple

from ..core.chain import Chain
from ..core.tableau import Tableau, by_columns
from .selection import select
from .view import View


class Example(NamedTuple):
    """A chain, a shape or a tableau of it, and perhaps the number of a figure in the paper."""

    chain: Chain
    chosen: str
    figure: int | None = None

    def opened(self, view: View) -> View:
        """The view of this example, with the settings of an earlier one."""
        if "/" in self.chosen:
            t = Tableau(self.chosen)
            selection = select(self.chain.sector(t.shape), tableau=t)
        else:
            selection = select(self.chain.sector(self.chosen))
        return view.changed(selection=selection, figure=self.figure)


EXAMPLES = {
    "Figure 1: the tableaux of (4,2)": Example(Chain(2, 1, 6), "4,2", 1),
    "Figure 2: from one box to three": Example(Chain(3, 1, 3), "2,1", 2),
    "Figure 3: three spins 1": Example(Chain(2, 2, 3), "S=1", 3),
    "Figure 4: one row slides": Example(Chain(2, 1, 4), "12/34", 4),
    "Figure 5: SU(3), box by box": Example(Chain(3, 1, 6), "125/36/4", 5),
    "Figure 6: four spins ½": Example(Chain(2, 1, 4), "S=1", 6),
    "Figure 7: the order matters": Example(Chain(3, 2, 3), "112/23/3", 7),
    "Figure 8: three sites of irrep 6": Example(Chain(3, 2, 3), "112/23/3", 8),
    "Figure 9: four spins 1": Example(Chain(2, 2, 4), "S=2", 9),
    "Figure 10: the graph of (2,2,1)": Example(Chain(3, 1, 5), "12/35/4", 10),
    "Figure 11: the graph of (3,2,1)": Example(Chain(3, 1, 6), "3,2,1", 11),
    "Fourteen spins 1": Example(Chain(2, 2, 14), "singlet"),
    "A hundred spins ½": Example(Chain(2, 1, 100), str(by_columns((50, 50)))),
    "Four sites of the SU(4) irrep 6": Example(Chain(4, (1, 1), 4), "singlet"),
    "Three SU(3) adjoints": Example(Chain(3, (2, 1), 3), "singlet"),
}
