"""Long work shows a bar in a terminal or a notebook, and nowhere else."""

import io
import re
import sys

import nbformat
import pytest
from nbclient import NotebookClient

import eyt_explorer as eyt
from eyt_explorer.core import verify
from eyt_explorer.limits import budget

CHAIN = eyt.Chain(3, 2, 6)
SECTOR = CHAIN.sector((6, 4, 2))
WORK = [
    *(lambda m=m: SECTOR.tally(m) for m in ("enumerate", "graph", "characters", "diagonalise")),
    *(SECTOR.momenta, SECTOR.permutation_content, CHAIN.tallies, CHAIN.verify),
    *(eyt.Chain(2, 1, 6).spectrum, eyt.Chain(2, 1, 6).diagonalise),
    lambda: SECTOR.tableaux(m=1)[0],
    *(SECTOR.energies, lambda: SECTOR.tableaux()[0].state(3)),
]


class Terminal(io.StringIO):
    def isatty(self):
        return True


def shown(work, stream, monkeypatch):
    for module in (budget, verify):
        monkeypatch.setattr(module, "LONG", 0)
    monkeypatch.setattr(sys, "stderr", stream)
    work()
    return stream.getvalue()


@pytest.mark.parametrize("work", WORK)
def test_a_terminal_gets_a_bar_and_a_pipe_nothing(work, monkeypatch):
    assert re.search(r"\S: +0%\|", text := shown(work, Terminal(), monkeypatch))
    assert "\n" not in text  # a second bar beneath the first would need one
    assert shown(work, io.StringIO(), monkeypatch) == ""


@pytest.mark.parametrize("progress", [False, lambda done, total: None])
def test_verify_shows_no_bar_when_it_is_told_what_to_do(progress, monkeypatch):
    assert CHAIN.shapes
    assert shown(lambda: CHAIN.verify(progress=progress), Terminal(), monkeypatch) == ""


@pytest.mark.slow
def test_a_notebook_gets_a_bar_for_long_work_alone():
    tally = "import eyt_explorer as eyt; _ = eyt.Chain(2, 1, {}).sector('singlet').tally('graph')"
    cells = [nbformat.v4.new_code_cell(tally.format(N)) for N in (100, 480)]
    short, long = NotebookClient(nbformat.v4.new_notebook(cells=cells)).execute().cells
    text = "".join(output.text for output in long.outputs)
    assert not short.outputs and "The tally of (240,240) by 'graph': 100%" in text
