"""A Hamiltonian as a picture of its matrix, and the table of the sizes of its blocks."""

from collections.abc import Sequence

from ...core.chain import Chain
from ...teaching.blocks import Block
from ..kit import layout
from ..kit.scene import Item, Rect, Scene

_SIDE = 256
_COLOURS = ("accent", "spinon", "green", "pink", "muted")  # by total spin, from the lowest
_TINTS = ("tint1", "tint2", "tint3", "tint4", "tint6")


def matrix(blocks: Sequence[Block]) -> Scene:
    """A small square for each entry that is not zero, on a tinted square for each block."""
    cell = _SIDE / sum(block.size for block in blocks)
    inset = 0.14 * cell if cell > 6 else 0
    squares: list[Item] = []
    entries: list[Item] = []
    start = 0.0
    for block in blocks:
        side = block.size * cell
        colour, tint = "ink", "box"
        if block.kind is not None:
            colour, tint = _COLOURS[block.kind], _TINTS[block.kind]
        squares.append(Rect(start, start, side, side, tint))
        for row, column in block.entries:
            x, y = start + column * cell + inset, start + row * cell + inset
            entries.append(Rect(x, y, cell - 2 * inset, cell - 2 * inset, colour))
        start += side
    return Scene([*squares, *entries, Rect(0, 0, _SIDE, _SIDE, None, "faint")], _SIDE, _SIDE)


def sizes(chain: Chain, stage: str) -> Scene:
    """The size of each block: for each total spin, and in the last stage also for each m."""
    if stage == "none":
        return layout.label(f"one block of size {chain.dimension}", 14)

    def quiet(text: object) -> Scene:
        return layout.label(str(text), 13, "muted")

    title = "block sizes"
    rows = [[layout.EMPTY, quiet("size"), quiet("copies")]]
    if stage == "momentum":
        title = "block sizes at each m: the tallies"
        rows = [[quiet("m"), *map(quiet, range(chain.N))]]
    for sector, colour in zip(reversed(chain.sectors), _COLOURS, strict=False):
        numbers = sector.tally() if stage == "momentum" else [sector.multiplicity]
        cells = [layout.label(str(number), 14, colour, bold=True) for number in numbers]
        if stage == "spin":
            cells.append(quiet(sector.dimension))
        rows.append([layout.label(f"spin {sector.spin}", 14, colour), *cells])
    table = layout.table(rows, 16, 4, layout.MIDDLE, rules=[1])
    return layout.column([layout.label(title, 14), table], 6)
