"""Tallies as geometry: bars over m, and the λ × m heat map."""

from collections.abc import Mapping, Sequence
from math import log

from ...core.sector import Sector
from ...core.shape import Shape
from ...core.tally import Tallies
from ...limits import pictures
from ...maths.counting.characters import divisors
from ...wording.names import shape_text
from ...wording.numerals import brief, counted, digits, momentum_text
from ..kit import layout
from ..kit.axes import FONT, MomentumAxis, axis_title, count_ticks, value_axis
from ..kit.scene import Group, Item, Rect, Scene, Text, hit_box, text_width
from .decomposition import target_text

Shares = Mapping[str, Sequence[int]]  # the named parts of each bar
_TINTS = 6


def bars(
    counts: Sequence[int],
    chosen: int | None = None,
    shares: Shares | None = None,
    width: float = 380,
    height: float = 220,
    unit: str = "multiplets",
) -> Scene:
    """A bar for each m, split by `shares` if given, with the exact counts on it or beneath."""
    pictures.bars(len(counts)).require()
    most, ticks = max(1, *counts), count_ticks(max(1, *counts))
    left = 26 + max(text_width(text, FONT - 1) for text in ticks.values())
    axis = MomentumAxis(len(counts), left, width)
    longest = text_width(digits(most), FONT) if most < 10**8 else float("inf")
    level, upward = longest + 3 <= axis.slot, longest < 70 and axis.slot >= 12
    top, base = 10 + (12 if level else longest if upward else 0), height - 40

    def y(count: int) -> float:
        return base - (base - top) * (count / most)

    items = value_axis({y(tick): text for tick, text in ticks.items()}, left, width)
    items.append(axis_title(unit, (top + base) / 2))
    thick = min(44, axis.slot * 0.76) if axis.slot > 2 else axis.slot
    parts = _parts(shares) if shares else []
    for m, count in enumerate(counts):
        x, on = axis.x(m), m == chosen
        fill = "accent" if on or chosen is None else "soft"
        bar: list[Item] = [Rect(x - thick / 2, y(count), thick, base - y(count), fill)]
        below = 0
        for number, (_, share) in enumerate(parts, 1):
            upper, lower = y(below + share[m]), y(below)
            below += share[m]
            if share[m]:
                bar.append(
                    Rect(x - thick / 2, upper, thick, lower - upper, f"tint{number}", "paper")
                )
            if lower - upper > 12 and thick > 10:
                bar.append(Text(x, (upper + lower) / 2, chr(64 + number), FONT - 1))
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
    if parts:
        scenes.append(_key([name for name, _ in parts], width))
    if not (level or upward):
        scenes.append(_exact_counts(counts))
    return layout.column(scenes, 8, layout.START)


def by_irrep(sector: Sector) -> Shares:
    """The shares of the irreps of S_N."""
    return {shape_text(irrep): share for irrep, share in sector.permutation_shares().items()}


def by_parity(sector: Sector) -> Shares:
    """The even and the odd multiplets, and those that the reflection moves to −m."""
    found, counts = sector.parities(), sector.tally()
    even, odd = ([found.get(m, (0, 0))[k] for m in range(len(counts))] for k in (0, 1))
    return {
        "even": even,
        "odd": odd,
        "neither": [0 if m in found else c for m, c in enumerate(counts)],
    }


def _multiplets(count: int) -> str:
    return counted(count, "multiplet") if count < 10**15 else f"{_exact(count)} multiplets"


def _exact(count: int) -> str:
    return digits(count) if count < 10**80 else f"about {brief(count)}"


def _parts(shares: Shares) -> list[tuple[str, Sequence[int]]]:
    """The shares by name. When there are too many to tell apart, the smallest are pooled."""
    if len(shares) <= _TINTS:
        return list(shares.items())
    ranked = sorted(shares, key=lambda irrep: -sum(shares[irrep]))
    rest = [shares[irrep] for irrep in ranked[_TINTS - 1 :]]
    pooled = [sum(counts) for counts in zip(*rest, strict=True)]
    return [*_parts({i: shares[i] for i in ranked[: _TINTS - 1]}), (f"{len(rest)} others", pooled)]


def _key(names: Sequence[str], width: float) -> Scene:
    entries = []
    for number, name in enumerate(names, 1):
        swatch: list[Item] = [
            Rect(0, 0, 17, 17, f"tint{number}"),
            Text(8.5, 8.5, chr(64 + number), FONT - 1),
        ]
        entries.append(
            layout.row([Scene(swatch, 17, 17), layout.heading(name, FONT, bold=False)], 5)
        )
    return layout.wrap(entries, width, 12, 4)


def _exact_counts(counts: Sequence[int]) -> Scene:
    """Each count once. All the m that have the same greatest common divisor with N share it."""
    N = len(counts)
    rows = [
        [
            layout.heading(f"gcd {d}", 11, "muted", bold=False),
            layout.heading(_exact(counts[d % N]), 11, bold=False),
        ]
        for d in divisors(N)
    ]
    title = layout.heading("The counts depend only on gcd(m, N):", 11, "muted", bold=False)
    return layout.column([title, layout.table(rows, 10, 0)], 2, layout.START)


def heat_map(
    tallies: Tallies, shape: Shape | None = None, m: int | None = None, width: float = 520
) -> Scene:
    """A row for each sector, darker where it has more multiplets. `shape` and `m` are framed."""
    N = tallies.chain.N
    pictures.heat_map(len(tallies), N).require()
    names = [shape_text(tally.sector.shape) for tally in tallies]
    left, most = (
        12 + max(text_width(name, FONT - 1, True) for name in names),
        max(map(max, tallies)),
    )
    axis, tall = MomentumAxis(N, left, min(width, left + 64 * N)), 22 if len(tallies) <= 12 else 16
    numbered = most < 10**8 and text_width(str(most), FONT - 1) + 2 < axis.slot
    gap, base = float(axis.slot > 8), tall * len(tallies)
    items: list[Item] = []
    frames: list[Item] = []
    for row, (tally, name) in enumerate(zip(tallies, names, strict=True)):
        y, on, rows = row * tall, tally.sector.shape == shape, target_text(tally.sector.shape)
        items.append(Text(left - 8, y + tall / 2, name, FONT - 1, anchor="end", bold=on))
        for k, count in enumerate(tally):
            x, depth = left + k * axis.slot, heat(count, most)
            if numbered:  # no text is legible on the middle shades, so step over them
                depth = depth * 0.8 if depth <= 0.72 else 0.5 + depth / 2
            fill = "accent" if count else "panel"
            cell: list[Item] = [Rect(x, y, axis.slot - gap, tall - 1, fill, opacity=depth or 1)]
            if numbered:
                colour = "paper" if depth > 0.7 else "ink" if count else "faint"
                cell.append(Text(axis.x(k), y + tall / 2, str(count), FONT - 1, colour))
            title = f"λ = {name}, m = {k}: {_exact(count)}"
            items.append(
                Group(cell, target=f"cell:{rows}>{k}", title=title, chosen=on and k == (m or 0))
            )
        if on:
            x, cells = (left, N) if m is None else (left + m * axis.slot, 1)
            for colour, weight in (("paper", 5), ("spinon", 2.4)):
                frames.append(Rect(x, y, cells * axis.slot - gap, tall - 1, None, colour, weight))
    chart = Scene(items + axis.marks(base, m) + frames, axis.right, base + 40)
    key = "Stronger colour: more multiplets (log scale)."
    return layout.column([chart, layout.note(key, max(axis.right, 320), 11)], 4, layout.START)


def heat(count: int, most: int) -> float:
    """How strongly a count is coloured, from 0 to 1."""
    return 0.2 + 0.8 * log(count) / log(max(most, 4)) if count else 0
