"""The picture of `draw(e, line=True)`: why the dots and the links give the same momentum.

In an extended tableau, a link at k is a box k + 1 beneath a box k, and a dot is a gap. Call
Σ (a_i − ½), over all dots, the dots' sum. With every box in a column of its own it is −b_0. Making
a link at k joins two columns, and lowers the sum by exactly n·k. So (b_0 + sum)/n, which is m by
the dots, equals −Σ k, which is m by the links.

The picture makes the links one after another. It is a scene (plain geometry; see kit/scene.py).
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ...core.extended import ExtendedTableau
from ...maths.placement import Box, link_places
from ...wording.numerals import counted, signed, summed
from ..kit import layout
from ..kit.scene import Scene
from . import boxes

_WIDTH = 340  # of the words, which suits a phone
_CELL = 30
_MOST_STEPS = 4
_MOST_BOXES = 20  # with more boxes or more rows, the sums stand without their grids
_MOST_ROWS = 8


def scene(e: ExtendedTableau) -> Scene:
    """The boxes with no link, then with more and more of their links, and at last m both ways."""
    places = sorted(link_places(e.columns))
    start = _with_links(e, 0)
    rows = [_stage(start, f"sum = {signed(_dots_sum(start))} = −b₀", "no links")]
    made = 0
    for step in _steps(places):
        made += len(step)
        now = _with_links(e, made)
        rows.append(_descent(e.n, step))
        rows.append(_stage(now, f"sum = {signed(_dots_sum(now))}", counted(made, "link")))
    lines = [
        layout.heading("A link at k lowers the dots’ sum by n·k", 14),
        layout.note(f"The sum is Σ (aᵢ − ½) over all dots, and n = {e.n}.", _WIDTH),
        layout.note("At the start, each box has a column of its own.", _WIDTH),
    ]
    blocks = [layout.column(lines, 0, layout.START), layout.table(rows, 16, 6), _both_ways(e)]
    return layout.column(blocks, 14, layout.START)


def _steps(places: Sequence[int]) -> list[Sequence[int]]:
    """The links that each step makes: one each if they are few, or else one and then the rest."""
    if len(places) <= _MOST_STEPS:
        return [[k] for k in places]
    return [places[:1], places[1:]]


def _with_links(e: ExtendedTableau, count: int) -> ExtendedTableau:
    """The extension with its `count` lowest links kept, and its columns cut at all the others."""
    kept = Counter(sorted(link_places(e.columns))[:count])
    columns: list[list[Box]] = []
    for column in e.columns:
        columns.append([column[0]])
        for box in column[1:]:
            if kept[box.label - 1]:
                kept[box.label - 1] -= 1
                columns[-1].append(box)
            else:
                columns.append([box])
    return replace(e, columns=tuple(map(tuple, columns)))


def _dots_sum(e: ExtendedTableau) -> Fraction:
    return sum(e.column_numbers, Fraction(0))


def _stage(e: ExtendedTableau, total: str, name: str) -> list[Scene]:
    """A row of the picture: the grid, or its name if it is too large, and the dots' sum."""
    if e.sigma * e.N <= _MOST_BOXES and e.n <= _MOST_ROWS:
        grid = boxes.extended(e, _CELL, links=True)
    else:
        grid = layout.heading(name, 14, bold=False)
    return [grid, layout.heading(total, 14, "spinon")]


def _descent(n: int, places: Sequence[int]) -> list[Scene]:
    """The row between two stages: the links that are made, and what they take off the sum."""
    arrow = Scene(layout.arrow_marks((14, 0), (14, 24), "green"), 22, 24)
    if len(places) == 1:
        name = f"link at {places[0]}"
    else:
        name = f"{len(places)} more, Σ k = {sum(places)}"
    return [
        layout.row([arrow, layout.heading(name, 13, "green", bold=False)], 4),
        layout.heading(f"− {n} × {sum(places)}", 14, "green"),
    ]


def _both_ways(e: ExtendedTableau) -> Scene:
    """m before its reduction, from the dots and from the links, and then m."""
    total = _dots_sum(e)
    by_dots = f"({signed(e.b0)} + {total})/{e.n} = {signed((e.b0 + total) / e.n)}"
    by_links = summed([-k for k in sorted(link_places(e.columns))], _MOST_STEPS)
    rows = [
        [layout.heading(name, 13, colour), layout.heading(working, 13, bold=False)]
        for name, colour, working in (
            ("Dots", "spinon", f"(b₀ + sum)/n = {by_dots}"),
            ("Links", "green", f"−Σ k = {by_links}"),
        )
    ]
    result = layout.heading(f"Modulo {e.N}, both give m = {e.m}", 14, "accent")
    return layout.column([layout.table(rows, 10, 2), result], 4, layout.START)
