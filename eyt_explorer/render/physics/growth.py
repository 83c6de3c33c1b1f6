"""The tree of levels: the energies of the integrable ring against its number of sites.

Each level is the Bethe state of one tableau. A branch joins it to the level of the same tableau
without its last site. The result is a scene (plain geometry; see kit/scene.py).
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from ...core.tableau import first_sites
from ...limits import pictures
from ..kit.axes import FONT, axis_title, round_step
from ..kit.scene import Circle, Lines, Point, Scene, Text
from .spectra import LEFT, energy_axis

if TYPE_CHECKING:
    from ...core.energies import Energies, Multiplet


def tree(
    rings: Sequence[Energies],
    path: Sequence[Multiplet],
    width: float = 440,
    height: float = 320,
    offered: Mapping[str, Multiplet] | None = None,
) -> Scene:
    """The levels of the `rings` of 1, 2, … sites, with one `path` through them marked.

    The path may be longer or shorter than the tree. The levels `offered` are those that it may
    take next, each under the colour of its branch.
    """
    pictures.points(len(path), "a history", "Take a smaller N.").require()
    longest = max(len(rings), len(path))
    energies = [x.energy for ring in (*rings, path) for x in ring]
    base = height - 38
    y, items = energy_axis(min(energies), max(energies), base, width)
    items.append(axis_title("energy E", base / 2))
    slot = (width - LEFT - 12) / longest  # with room for the last label
    half = 0.16 * slot  # of a level's bar

    def x(sites: int) -> float:
        return LEFT + (sites - 0.5) * slot

    def bar(sites: int, level: Multiplet) -> list[Point]:
        return [(x(sites) - half, y(level.energy)), (x(sites) + half, y(level.energy))]

    items.append(Lines(_branches(rings, bar), "soft", 0.9))
    bars = [bar(sites, level) for sites, ring in enumerate(rings, 1) for level in ring]
    items.append(Lines(bars, "faint", 1.5))
    for colour, level in (offered or {}).items():
        _, start = bar(len(path), path[-1])
        items.append(Lines([[start, *bar(len(path) + 1, level)]], colour, 2.2))
    own = [point for sites, level in enumerate(path, 1) for point in bar(sites, level)]
    items.append(Lines([own], "accent", 3))
    items.append(Circle(x(len(path)), y(path[-1].energy), 5, "accent", "paper", 1.2))

    items.append(Lines([[(LEFT, base), (width, base)]], "muted"))
    step = round_step(int(28 / slot) + 1)
    for sites in range(step, longest + 1, step):
        items.append(Text(x(sites), base + 12, str(sites), FONT, bold=sites == len(path)))
    items.append(Text((LEFT + width) / 2, base + 30, "sites on the ring", FONT, "muted"))
    return Scene(items, width, height)


def _branches(
    rings: Sequence[Energies], bar: Callable[[int, Multiplet], list[Point]]
) -> list[list[Point]]:
    """A line to each level, from the level that it grew out of."""
    branches = []
    for sites, (smaller, larger) in enumerate(pairwise(rings), 1):
        by_tableau = {level.tableau: level for level in smaller}
        for level in larger:
            assert level.tableau is not None
            _, start = bar(sites, by_tableau[first_sites(level.tableau, sites)])
            end, _ = bar(sites + 1, level)
            branches.append([start, end])
    return branches
