"""Axes for the charts: round tick values, grid lines, and the momentum axis.

The momentum axis is labelled twice: with the momentum number m, and with p = 2πm/N. Positions are
in pixels, and the results are items of a scene; see scene.py.
"""

from dataclasses import dataclass
from math import ceil, floor, log10

from ...wording.numerals import brief, momentum_text
from .scene import Item, Lines, Text, text_width

FONT = 12


def round_step(least: int) -> int:
    """The smallest of 1, 2, 5, 10, 20, … that is at least `least`."""
    power: int = 10 ** max(0, int(log10(max(1, least))))
    return next(step * power for step in (1, 2, 5, 10, 20) if step * power >= least)


def count_ticks(most: int) -> dict[int, str]:
    """Round counts from 0 up to `most`, with their labels."""
    fifth = (most + 4) // 5  # rounded up in integers, since a count may be too large for a float
    ticks = range(0, most + 1, round_step(fifth))
    return {tick: brief(tick, 10**6).replace(".00e", "e").replace("0e", "e") for tick in ticks}


def real_ticks(low: float, high: float) -> dict[float, str]:
    """Round values between two reals, with their labels."""
    unit = 10.0 ** floor(log10(high - low) - 2)
    step = round_step(ceil((high - low) / 6 / unit)) * unit
    ticks = (k * step for k in range(ceil(low / step), floor(high / step) + 1))
    return {tick: f"{tick:g}".replace("-", "−") for tick in ticks}


@dataclass(frozen=True)
class MomentumAxis:
    """N equal slots between `left` and `right`, one for each m."""

    N: int
    left: float
    right: float

    @property
    def slot(self) -> float:
        """The width of one m."""
        return (self.right - self.left) / self.N

    def x(self, m: float) -> float:
        """The middle of the slot of m."""
        return self.left + (m + 0.5) * self.slot

    def ticks(self) -> range:
        """The values of m that get a label, spaced widely enough for the labels to fit.

        The best step divides N, and also puts a tick at p = π.
        """
        least = ceil((text_width(str(self.N - 1), FONT) + 7) / self.slot)
        divisors = [step for step in range(least, 2 * least + 1) if self.N % step == 0]
        for step in divisors:
            if step == 1 or self.N % (2 * step) == 0:
                return range(0, self.N, step)
        return range(0, self.N, min(divisors, default=least))

    def marks(self, y: float, chosen: int | None = None) -> list[Item]:
        """The axis at height y, with a row of m and a row of p. It is 40 pixels high."""
        items: list[Item] = [Lines([[(self.left, y), (self.right, y)]], "muted")]
        items += [Text(self.left - 8, y + 13, "m", FONT, anchor="end", bold=True)]
        items += [Text(self.left - 8, y + 31, "p", FONT, "muted", "end")]
        items += [Text(self.x(m), y + 13, str(m), FONT, bold=m == chosen) for m in self.ticks()]
        spots = {float(m): momentum_text(m, self.N) for m in self.ticks()}
        widest = max(text_width(text, FONT - 1) for text in spots.values())
        if widest + 5 > self.slot * self.ticks().step:  # no room, so label only multiples of π/2
            quarters = [k for k in range(4) if k * self.N / 4 <= self.N - 0.5]
            spots = {k * self.N / 4: momentum_text(k, 4) for k in quarters}
        return items + [
            Text(self.x(m), y + 31, text, FONT - 1, "muted") for m, text in spots.items()
        ]

    def transfer_marks(self, y: float) -> list[Item]:
        """The axis at height y, for a momentum transfer q. It is 40 pixels high."""
        items: list[Item] = [Lines([[(self.left, y), (self.right, y)]], "muted")]
        for quarter in range(4):
            if quarter * self.N / 4 <= self.N - 0.5:
                x = self.x(quarter * self.N / 4)
                items.append(Lines([[(x, y), (x, y + 4)]], "muted"))
                items.append(Text(x, y + 14, momentum_text(quarter, 4), FONT))
        middle = (self.left + self.right) / 2
        return [*items, Text(middle, y + 32, "momentum transfer q", FONT, "muted")]


def value_axis(ticks: dict[float, str], left: float, right: float) -> list[Item]:
    """Grid lines at some heights, each with its label on the left."""
    lines = Lines([[(left, y), (right, y)] for y in ticks], "line", 0.6)
    return [
        lines,
        *(Text(left - 8, y, text, FONT - 1, "muted", "end") for y, text in ticks.items()),
    ]


def axis_title(text: str, y: float) -> Text:
    """The name of the vertical axis, at the left edge."""
    return Text(7, y, text, FONT, "muted", upward=True)
