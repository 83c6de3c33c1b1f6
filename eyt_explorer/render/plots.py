"""Charts on a user's own matplotlib axes, for `Picture.plot`.

These use matplotlib's own bars, images and markers in data coordinates, so that the user can style
them and add to them. The charts that a notebook shows are drawn separately, in sectors/ and
physics/.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from ..core.energies import Energies
from ..core.spectrum import Spectrum
from ..core.structure import StructureFactor
from ..core.tally import Tallies, Tally
from ..wording.names import shape_text
from ..wording.numerals import momentum_text
from .kit.axes import MomentumAxis
from .physics.energies import COLOURS as SECTOR_COLOURS
from .physics.energies import classes as by_sector
from .physics.neutrons import highest
from .physics.spectra import COLOURS, classes
from .sectors.tallies import heat

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def tally(counts: Tally, ax: Axes) -> None:
    """Bars over m. Counts too large for a float are drawn as shares of the largest."""
    unit = max(counts) if max(counts) > 10**300 else 1
    drawn = ax.bar(
        range(len(counts)), [count / unit for count in counts], color=_colours(ax)("accent")
    )
    if len(counts) * len(str(max(counts) // unit)) <= 48 and unit == 1:
        ax.bar_label(drawn, [str(count) for count in counts], padding=2)
        ax.margins(y=0.12)
    ax.set_ylabel("multiplets" if unit == 1 else "multiplets / largest count")
    ax.locator_params(axis="y", integer=unit == 1)
    _momentum_axis(ax, counts.sector.chain.N, cell=counts.cell)


def heat_map(tallies: Tallies, ax: Axes) -> None:
    """An image with a row for each sector."""
    most = max(map(max, tallies))
    image = [[heat(count, most) for count in counts] for counts in tallies]
    ax.imshow(image, cmap="Blues", vmin=0, vmax=1, aspect="auto", interpolation="nearest")
    rows = range(0, len(tallies), 1 + len(tallies) // 20)
    ax.set_yticks(rows, [_maths(shape_text(tallies[row].sector.shape)) for row in rows])
    _momentum_axis(ax, tallies.chain.N, cell=tallies.cell)


def spectrum(levels: Spectrum, ax: Axes) -> None:
    """Energy against m, with a marker for each spinon count."""
    _levels(levels, classes(levels), COLOURS, "Do^s.", ax)


def energies(levels: Energies, ax: Axes) -> None:
    """Energy against m, with a marker for each sector."""
    named = [(_maths(name) if "^" in name else name, places) for name, places in by_sector(levels)]
    _levels(levels, named, SECTOR_COLOURS, "*x1+_", ax, levels.cell)


def structure_factor(found: StructureFactor, ax: Axes) -> None:
    """ω against m, with marks whose area is the weight."""
    m = [line.m for line in found]
    omega = [line.omega for line in found]
    weight = [line.weight for line in found]
    area = min(400, 40_000 / found.chain.N**2) / max([1, *weight])
    ax.scatter(m, omega, [area * w for w in weight], _colours(ax)("spinon"), linewidths=0)
    ax.set(ylabel="energy transfer $\\omega$", ylim=(0, highest(found) if found else 1))
    _momentum_axis(ax, found.chain.N, "q")


def _levels(
    levels: Spectrum | Energies,
    groups: list[tuple[str, list[int]]],
    colours: Sequence[str],
    markers: str,
    ax: Axes,
    cell: int = 1,
) -> None:
    """Plot each group of levels with its own colour and marker. A group is a name and indices."""
    for kind, group in enumerate(groups):
        name, places = group
        momenta = [levels[i].m for i in places]
        x = [kind if m is None else m for m in momenta]  # without m, each group has a column
        energy = [levels[i].energy for i in places]
        colour = _colours(ax)(colours[kind])
        ax.scatter(x, energy, 22, colour, marker=markers[kind], label=name, zorder=7 - kind)
    if levels:
        ax.legend(frameon=False)
    ax.set_ylabel("energy $E$")
    if levels and levels[0].m is None:
        ax.set(xticks=[], xlabel="$m$ is None", xlim=(-1, len(groups)))
    else:
        _momentum_axis(ax, levels.chain.N, cell=cell)


def _momentum_axis(ax: Axes, N: int, letter: str = "p", cell: int = 1) -> None:
    cells = N // cell
    ticks = MomentumAxis(cells, 0, 160).ticks()
    ax.set_xticks(ticks, [f"{m}\n{_maths(momentum_text(m, cells))}" for m in ticks])
    if ax.get_ylabel():  # cmr10 has a minus sign only as mathematics
        ax.ticklabel_format(axis="y", useMathText=True)
    if cell == 1:
        momentum = _maths(f"{letter} = 2πm/N")
    else:
        momentum = _maths(f"{letter} = 2πm/{cells}") + f", for cells of {cell} sites"
    ax.set_xlabel(f"{_maths('m')}, and {momentum}")


def _maths(text: str) -> str:
    """Write text as a TeX formula, since TeX and some fonts cannot set a plain π."""
    text = re.sub(r"\^(\d+)", r"^{\1}", text).replace("π", r"\pi ").replace("…", r"\ldots ")
    return f"${text}$"


def _colours(ax: Axes) -> Callable[[str], str]:
    from .kit.backends.artists import colours

    return colours(ax)
