"""`Selection`: what the explorer is looking at, as one immutable value.

A selection has a gallery, which is the list of a sector's tableaux, either all of them or those at
one momentum m. One of them is the chosen tableau, and its index in the gallery is its place.

The explorer's limits are here too: the ranges of n, σ and N, and how long it lets the user wait.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ..core.chain import Chain
from ..core.sector import Sector
from ..core.tableau import Tableau
from ..core.tableaux import Tableaux
from ..limits.budget import TooLargeError, budget
from ..reading.needs import LINKS
from ..wording.names import shape_text
from ..wording.numerals import brief

PATIENCE = 1.0  # estimated seconds that any one piece of work may take
RANGES = {"n": (2, 50), "sigma": (1, 50), "N": (1, 1000)}
SYMBOLS = {"n": "n", "sigma": "σ", "N": "N"}


@dataclass(frozen=True)
class Selection:
    """The tableaux in the gallery, and the chosen one with its place among them.

    `place` is None if they are too many to index or if there are none; `refusal` then says so.
    """

    tableaux: Tableaux
    tableau: Tableau | None
    place: int | None
    refusal: ValueError | None = field(default=None, compare=False)

    @property
    def sector(self) -> Sector:
        """The sector on screen."""
        return self.tableaux.sector

    @property
    def chain(self) -> Chain:
        """The chain on screen."""
        return self.sector.chain

    @property
    def m(self) -> int | None:
        """The momentum number to which the gallery is filtered, if any."""
        return self.tableaux.m

    def require_tableau(self) -> Tableau:
        """The chosen tableau, or the reason why there is none as an exception."""
        if self.tableau is None:
            raise self._why_not()
        return self.tableau

    def require_place(self) -> int:
        """The chosen tableau's place, or the reason why it has none as an exception."""
        if self.place is None:
            raise self._why_not()
        return self.place

    def at(self, place: int) -> Selection:
        """The same gallery, with the tableau at or nearest to `place` chosen."""
        self.require_place()
        place = max(0, min(self.tableaux.size - 1, place))
        return replace(self, tableau=self.tableaux[place], place=place)

    def onward(self, direction: int, by_tableau: bool) -> Selection:
        """Go forwards (+1) or back (−1) through the chain, by one tableau or by one sector.

        After a sector's last tableau comes the next sector. At the chain's ends nothing changes.
        """
        if by_tableau:
            place = self.require_place() + direction
            if 0 <= place < self.tableaux.size:
                return self.at(place)
        shapes = self.chain.shapes
        index = shapes.index(self.sector.shape) + direction
        if not 0 <= index < len(shapes):
            return self
        moved = select(self.chain.sector(shapes[index]))
        if by_tableau and direction < 0:
            return moved.at(moved.tableaux.size - 1)
        return moved

    def _why_not(self) -> ValueError:
        return (self.refusal or ValueError("No tableau is chosen.")).with_traceback(None)


def require_range(chain: Chain) -> Chain:
    """The chain, unless it is past the ends of the explorer's controls."""
    for name in RANGES:
        _, most = RANGES[name]
        value = getattr(chain, name)
        if value > most:
            raise TooLargeError(
                f"The explorer goes up to {SYMBOLS[name]} = {most}, and {brief(value)} is past "
                "that. In Python, eyt.Chain goes further."
            )
    return chain


def select(sector: Sector, m: int | None = None, tableau: Tableau | None = None) -> Selection:
    """A sector's tableaux, or those at m, with the given one chosen or else the first."""
    require_range(sector.chain)
    tableaux = sector.tableaux(m)
    try:
        with budget(PATIENCE):
            sector.graph()  # refuses a sector that is too large to index
            if tableau is not None:
                return Selection(tableaux, tableau, tableaux.index(tableau))
            if tableaux.size:
                return Selection(tableaux, tableaux[0], 0)
    except TooLargeError as refusal:
        return Selection(tableaux, tableau, None, refusal)
    empty = ValueError(f"No multiplet of λ = {shape_text(sector.shape)} has m = {m}.")
    return Selection(tableaux, None, None, empty)


def select_block(sector: Sector, m: int | None) -> Selection:
    """Like `select`, but ignore m if the chain's site has no rule for a tableau's momentum."""
    return select(sector, None if LINKS.refusal(sector.chain._site) else m)
