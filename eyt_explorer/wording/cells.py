"""Words for a ring that repeats after a cell of several sites, such as a ladder."""


def cells_text(cell: int) -> str:
    """The number of cells, as a formula.

    >>> cells_text(1), cells_text(2)
    ('N', 'N/2')
    """
    return "N" if cell == 1 else f"N/{cell}"


def translation_text(cell: int) -> str:
    """The name of the translation by one cell."""
    return "the translation" if cell == 1 else f"the translation by {cell} sites"


def cell_argument(cell: int) -> str:
    """What a `repr` adds to name the cell. A cell of one site goes without saying."""
    return "" if cell == 1 else f", cell={cell}"


def cell_record(cell: int) -> dict[str, int]:
    """What a JSON object adds to name the cell."""
    return {} if cell == 1 else {"cell": cell}


def cell_caption(cell: int) -> str:
    """What a chart says of its axis of momentum."""
    return f"Cells of {cell} sites: m and p belong to the translation by one cell."
