"""A reader's edit of a released cell must find its cell, and the names that it had, today."""

import dis

import nbformat
import pytest

from eyt_explorer.legacy.course import editions, successors
from tests.support import ROOT

# Only the releases with samples of edited cells had a site on which cells could be edited.
RELEASED = sorted(
    path
    for samples in ROOT.glob("tests/released/v*/edited_cells.json")
    for path in samples.parent.glob("course/*.ipynb")
)
each_released = pytest.mark.parametrize("path", RELEASED, ids=lambda p: f"{p.parts[-3]}-{p.stem}")


def code(path):
    cells = nbformat.read(path, 4).cells if path.exists() else []
    return {cell.id: cell.source for cell in cells if cell.cell_type == "code"}


def names_before(cells):
    """For each cell, the names that the cells before it define."""
    found, names = {}, set()
    for cell, source in cells.items():
        found[cell] = set(names)
        # From Python 3.12 on, `symtable` would also list the variables of comprehensions.
        steps = dis.get_instructions(compile(source, cell, "exec"))
        names |= {step.argval for step in steps if step.opname in ("STORE_NAME", "STORE_GLOBAL")}
    return found


@each_released
def test_every_released_cell_is_still_on_its_page_or_kept(path):
    today = ROOT / "notebooks" / path.name
    assert today.exists() or (ROOT / f"notebooks/{successors()[path.stem]}.ipynb").exists()
    if code(path).keys() - code(today).keys():
        assert list(code(path)) in [list(cells) for cells in editions(path.stem)]


@each_released
def test_a_cell_that_keeps_its_id_keeps_the_names_before_it(path):
    then, now = names_before(code(path)), names_before(code(ROOT / "notebooks" / path.name))
    for cell in then.keys() & now.keys():
        assert then[cell] <= now[cell], f"give {cell} a new id"
