"""Charts of tallies. A tally is a sector's number of multiplets at each momentum number m.

`bars` is the bar chart of one sector. Its bars can be split into shares: by parity, or by irrep of
the permutation group S_N. `heat_map` shows all of a chain's sectors, with a row for each. Both
return scenes (plain geometry; see kit/scene.py). The counts are exact integers, and may be too
large for a float.
"""

from collections.abc import Mapping, Sequence
from math import log

from ...core.sector import Sector
from ...core.shape import Shape
from ...core.tally import Tallies
from ...limits import pictures
from ...maths.counting.cells import tally_of_cells
from ...maths.counting.characters import divisors
from ...wording.cells import cell_caption, cells_text
from ...wording.names import shape_text
from ...wording.numerals import brief, counted, digits, momentum_text
from ..kit import layout
from ..kit.axes import FONT, MomentumAxis, axis_title, count_ticks, value_axis
from ..kit.scene import Group, Item, Rect, Scene, Text, hit_box, text_width
from .decomposition import target_text

Shares = Mapping[str, Sequence[int]]  # the named parts of each bar
_TINTS = 6  # colours for the shares of a bar
_LETTERS = "ABCDEF"  # which name those shares, on the bar and in the legend


def bars(
    counts: Sequence[int],
    chosen: int | None = None,
    shares: Shares | None = None,
    width: float = 380,
    height: float = 220,
    unit: str = "multiplets",
    cell: int = 1,
) -> Scene:
    """A bar for each m, split by `shares` if given, with the exact counts on it or beneath."""
    pictures.bars(len(counts)).require()
    most = max(1, *counts)
    ticks = count_ticks(most)
    left = 26 + max(text_width(text, FONT - 1) for text in ticks.values())
    axis = MomentumAxis(len(counts), left, width)
    longest = text_width(digits(most), FONT) if most < 10**8 else float("inf")
    # A count stands over its bar: level if it fits, or else turned upward. Failing both, a table
    # beneath the chart lists the counts.
    level = longest + 3 <= axis.slot
    upward = longest < 70 and axis.slot >= 12
    top = 10.0
    if level:
        top += 12
    elif upward:
        top += longest
    base = height - 40

    def y(count: int) -> float:
        return base - (base - top) * (count / most)

    items = value_axis({y(tick): text for tick, text in ticks.items()}, left, width)
    items.append(axis_title(unit, (top + base) / 2))
    thick = min(44, axis.slot * 0.76) if axis.slot > 2 else axis.slot
    parts = _parts(shares) if shares else {}
    for m, count in enumerate(counts):
        x = axis.x(m)
        on = m == chosen
        fill = "accent" if on or chosen is None else "soft"
        bar: list[Item] = [Rect(x - thick / 2, y(count), thick, base - y(count), fill)]
        below = 0
        for number, share in enumerate(parts.values(), 1):
            upper, lower = y(below + share[m]), y(below)
            below += share[m]
            if share[m]:
                bar.append(
                    Rect(x - thick / 2, upper, thick, lower - upper, f"tint{number}", "paper")
                )
            if lower - upper > 12 and thick > 10:
                bar.append(Text(x, (upper + lower) / 2, _LETTERS[number - 1], FONT - 1))
        if on:
            bar.append(Rect(x - thick / 2, y(count), thick, base - y(count), None, "ink", 2))
        if level:
            bar.append(Text(x, y(count) - 9, str(count), FONT, bold=on))
        elif upward:
            bar.append(Text(x, y(count) - 4, str(count), FONT - 1, "ink", "start", on, upward=True))
        bar.append(hit_box(x - axis.slot / 2, 0, axis.slot, base + 22))
        title = f"m = {m}, p = {momentum_text(m, axis.N)}: {_multiplets(count)}"
        items.append(Group(bar, target=f"m:{m}", title=title, chosen=on))
    scenes = [Scene(items + axis.marks(base, chosen), width, height)]
    if cell != 1:
        scenes.append(layout.note(cell_caption(cell), width, 11))
    if parts:
        scenes.append(_key(list(parts), width))
    if not (level or upward):
        scenes.append(_exact_counts(counts, cell))
    return layout.column(scenes, 8, layout.START)


def by_irrep(sector: Sector, cell: int = 1) -> Shares:
    """The shares of the irreps of S_N."""
    shares = sector.permutation_shares().items()
    return {shape_text(irrep): tally_of_cells(share, cell) for irrep, share in shares}


def by_parity(sector: Sector, cell: int = 1) -> Shares:
    """The even and the odd multiplets, and those that the reflection moves to −m."""
    parities = sector.parities(cell=cell)
    shares: dict[str, list[int]] = {"even": [], "odd": [], "neither": []}
    for m, count in enumerate(sector.tally(cell=cell)):
        even, odd = parities.get(m, (0, 0))
        shares["even"].append(even)
        shares["odd"].append(odd)
        shares["neither"].append(0 if m in parities else count)
    return shares


def _multiplets(count: int) -> str:
    return counted(count, "multiplet") if count < 10**15 else f"{_exact(count)} multiplets"


def _exact(count: int) -> str:
    return digits(count) if count < 10**80 else f"about {brief(count)}"


def _parts(shares: Shares) -> Shares:
    """The shares to draw. If there are more than colours, the smallest are added up into one."""
    if len(shares) <= _TINTS:
        return shares
    ranked = sorted(shares, key=lambda name: -sum(shares[name]))
    parts = {name: shares[name] for name in ranked[: _TINTS - 1]}
    rest = [shares[name] for name in ranked[_TINTS - 1 :]]
    parts[f"{len(rest)} others"] = [sum(counts) for counts in zip(*rest, strict=True)]
    return parts


def _key(names: Sequence[str], width: float) -> Scene:
    entries = []
    for number, name in enumerate(names, 1):
        swatch: list[Item] = [
            Rect(0, 0, 17, 17, f"tint{number}"),
            Text(8.5, 8.5, _LETTERS[number - 1], FONT - 1),
        ]
        entries.append(
            layout.row([Scene(swatch, 17, 17), layout.heading(name, FONT, bold=False)], 5)
        )
    return layout.wrap(entries, width, 12, 4)


def _exact_counts(counts: Sequence[int], cell: int) -> Scene:
    """Each count once. All the m that have the same greatest common divisor with N share it."""
    N = len(counts)
    rows = [
        [
            layout.heading(f"gcd {d}", 11, "muted", bold=False),
            layout.heading(_exact(counts[d % N]), 11, bold=False),
        ]
        for d in divisors(N)
    ]
    text = f"The counts depend only on gcd(m, {cells_text(cell)}):"
    title = layout.heading(text, 11, "muted", bold=False)
    return layout.column([title, layout.table(rows, 10, 0)], 2, layout.START)


def heat_map(
    tallies: Tallies, shape: Shape | None = None, m: int | None = None, width: float = 520
) -> Scene:
    """A row for each sector, darker where it has more multiplets. `shape` and `m` are framed."""
    N = len(tallies[0])  # the number of momenta
    pictures.heat_map(len(tallies), N).require()
    names = [shape_text(tally.sector.shape) for tally in tallies]
    left = 12 + max(text_width(name, FONT - 1, True) for name in names)
    most = max(map(max, tallies))
    axis = MomentumAxis(N, left, min(width, left + 64 * N))
    tall = 22 if len(tallies) <= 12 else 16  # the height of a row
    numbered = most < 10**8 and text_width(str(most), FONT - 1) + 2 < axis.slot
    gap = 1 if axis.slot > 8 else 0
    base = tall * len(tallies)
    items: list[Item] = []
    frames: list[Item] = []
    for row, tally in enumerate(tallies):
        name = names[row]
        y = row * tall
        on = tally.sector.shape == shape
        rows = target_text(tally.sector.shape)
        items.append(Text(left - 8, y + tall / 2, name, FONT - 1, anchor="end", bold=on))
        for k, count in enumerate(tally):
            x = left + k * axis.slot
            depth = heat(count, most)
            if numbered:  # no text is legible on the middle shades, so step over them
                depth = depth * 0.8 if depth <= 0.72 else 0.5 + depth / 2
            fill = "accent" if count else "panel"
            cell: list[Item] = [Rect(x, y, axis.slot - gap, tall - 1, fill, opacity=depth or 1)]
            if numbered:
                colour = "ink" if count else "faint"
                if depth > 0.7:
                    colour = "paper"
                cell.append(Text(axis.x(k), y + tall / 2, str(count), FONT - 1, colour))
            title = f"λ = {name}, m = {k}: {_exact(count)}"
            items.append(
                Group(cell, target=f"cell:{rows}>{k}", title=title, chosen=on and k == (m or 0))
            )
        if on:
            x = left if m is None else left + m * axis.slot
            cells = N if m is None else 1
            for colour, weight in (("paper", 5), ("spinon", 2.4)):
                frames.append(Rect(x, y, cells * axis.slot - gap, tall - 1, None, colour, weight))
    chart = Scene(items + axis.marks(base, m) + frames, axis.right, base + 40)
    remarks = ["Stronger colour: more multiplets (log scale)."]
    if tallies.cell != 1:
        remarks.append(cell_caption(tallies.cell))
    notes = [layout.note(remark, max(axis.right, 320), 11) for remark in remarks]
    return layout.column([chart, *notes], 4, layout.START)


def heat(count: int, most: int) -> float:
    """How strongly a count is coloured, from 0 to 1."""
    return 0.2 + 0.8 * log(count) / log(max(most, 4)) if count else 0
