"""The figure "Spinons": as two dots move along a tableau, its level moves through the band."""

from functools import lru_cache

from markupsafe import Markup

from ....core.structure import Line
from ....core.tableau import Tableau
from ....maths import holes
from ....maths.holes import Holes
from ....render.lessons import spinons
from ....render.physics.neutrons import transfer_text
from ...markup import choices
from .base import Lesson, stage

_LENGTHS = (24, 100)


def _tableau(N: int, dots: tuple[int, ...]) -> Tableau:
    """The triplet whose two dots are in these columns."""
    return Tableau(holes.rows_of(Holes(N // 2 + 1, dots)))


@lru_cache(maxsize=4)
def _lines_by_dots(N: int) -> dict[tuple[int, ...], Line]:
    return {line._holes.empty: line for line in spinons.lines_of(N) if line._holes}


class Spinons(Lesson):
    """The dots are those of the chosen tableau, or at the two ends if it has not just two."""

    def _dots(self) -> tuple[int, int]:
        t, N = self.selection.tableau, self.selection.chain.N
        found = None if t is None else holes.holes_of(t.rows)
        if found is None or found.has_string or len(found.empty) != 2:
            return 1, N // 2 + 1
        first, second = found.empty
        return first, second

    def content(self) -> Markup:
        N = self.require_spins(range(4, 101, 2), "an even N from 4 to 100")
        first, second = self._dots()
        line = _lines_by_dots(N)[first, second]
        e = _tableau(N, (first, second)).extend(2)
        scenes = [spinons.band(e, line), spinons.dots(e, first, second)]
        a1, a2 = e.spinon_numbers
        reply = f"With the numbers {a1} and {a2}, the exact level has {transfer_text(line, N)}."
        lengths = {str(length): f"{length} spins" for length in _LENGTHS}
        buttons = [choices(lengths, str(N), "length", "The ring's size")]
        return stage(self, "spinons", scenes, reply, buttons)

    def on_dot(self, move: str) -> None:
        which, _, column = move.partition("=")
        N, dots = self.selection.chain.N, list(self._dots())
        dots[int(which)] = int(column)
        if 1 <= dots[0] < dots[1] <= N // 2 + 1:
            self.state.tableau = _tableau(N, tuple(dots))

    def on_length(self, text: str) -> None:
        """Change the ring, and keep each dot at about the same fraction of the tableau."""
        old, new = self.selection.chain.N // 2, int(text) // 2
        first, second = (1 + round((dot - 1) * new / old) for dot in self._dots())
        first = min(first, new)
        self.state.tableau = _tableau(2 * new, (first, max(second, first + 1)))
