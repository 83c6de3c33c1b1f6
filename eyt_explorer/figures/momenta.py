"""How the figures work m out from the dots, so that a reader can repeat it by hand.

The rule is m = (b_0 + Σ b_c)/n mod N, where b_c is the sum of a_i − ½ over the dots of column c.
Each function returns a scene (plain geometry; see render/kit/scene.py).
"""

from ..core.extended import ExtendedTableau
from ..maths.placement import link_places
from ..render.kit import layout
from ..render.kit.scene import Scene, Text
from ..render.tableaux import boxes
from ..wording.numerals import signed
from .parts import PHONE

CELL = 28  # the least side of a box at which a spinon number has 11 pixels
_SMALL = 11


def key(e: ExtendedTableau, links: bool, width: float = PHONE) -> Scene:
    """The rule, with the numbers that `e` shares with all the tableaux of its chain."""
    offset = f"b₀ = −(n − 1){'σ' if e.sigma > 1 else ''}N²/2 = {signed(e.b0)}"
    sizes = f"n = {e.n}, σ = {e.sigma}, N = {e.N}" if e.sigma > 1 else f"n = {e.n}, N = {e.N}"
    lines = [
        layout.heading("m = (b₀ + Σ b)/n  mod N", 14, "accent"),
        layout.note(f"Here {sizes}.", width),
        layout.note(f"The offset is {offset}.", width),
        layout.note("Under each dot is its spinon number aᵢ.", width),
        layout.note("Under each column is b = Σ (aᵢ − ½) of its dots.", width),
    ]
    if links:
        told = "Each link, from a box k to the box k + 1 beneath it, adds −k to m."
        lines.append(layout.note(told, width, colour="green"))
    return layout.column(lines, 1, layout.START)


def worked(e: ExtendedTableau, links: bool, size: float = CELL) -> Scene:
    """An extended tableau over its columns' b_c, and beside it m with the sum that gives it."""
    return layout.row([_with_column_numbers(e, links, size), _momentum(e, links)], 9, layout.START)


def _with_column_numbers(e: ExtendedTableau, links: bool, size: float) -> Scene:
    grid = boxes.extended(e, size, links=links)
    pitch, y = grid.width / len(e.columns), grid.height + 10
    numbers = [
        Text((place + 0.5) * pitch, y, signed(b), _SMALL, "muted")
        for place, b in enumerate(e.column_numbers)
    ]
    return Scene([*grid.items, *numbers], grid.width, y + 7)


def _momentum(e: ExtendedTableau, links: bool) -> Scene:
    total = sum(e.column_numbers)
    sums = [
        (f"({signed(e.b0)} + {total})/{e.n}", "muted"),
        (f"= {signed((e.b0 + total) / e.n)} mod {e.N}", "muted"),
    ]
    if links:
        terms = " ".join(f"−{k}" for k in sorted(link_places(e.columns)))
        sums.append((terms or "no links", "green"))
    lines = [layout.heading(text, _SMALL, colour, bold=False) for text, colour in sums]
    return layout.column([layout.heading(f"m = {e.m}", 15, "accent"), *lines], 0, layout.START)
