"""What a release stored, printed or showed in its manual still works. v1 is commit 216d47d."""

import doctest
import json
import pickle
import re
from pathlib import Path

import nbformat
import pytest
from matplotlib.figure import Figure
from nbclient import NotebookClient

from eyt_explorer.cli import main
from tests.released.samples import facts, values

V1 = Path(__file__).parent / "v1"
FACTS, COMMANDS = (json.loads((V1 / f"{n}.json").read_text("utf-8")) for n in ("facts", "commands"))


@pytest.mark.parametrize("file", ["fresh.pickle", "used.pickle"])
def test_pickles_open_whole_and_can_be_stored_again(file):
    stored, today = pickle.loads((V1 / file).read_bytes()), values()
    assert stored.keys() == FACTS.keys()
    for name, value in stored.items():
        for copy in (value, pickle.loads(pickle.dumps(value))):
            assert type(copy) is type(today[name]), name
            assert facts(copy).items() >= FACTS[name].items(), name
            if hasattr(copy, "svg"):
                assert "</svg>" in copy.svg() and copy.latex()
                assert copy.plot(Figure().subplots()).has_data()
            elif not isinstance(copy, Exception):
                assert copy == today[name], name


def test_new_values_answer_as_the_released_ones_did():
    for name, value in values().items():
        assert facts(value).items() >= FACTS[name].items(), name


@pytest.mark.parametrize("command", COMMANDS)
def test_command_lines_print_the_same_tables_csv_and_json(command, capsys):
    assert main(command.split()) == 0
    assert capsys.readouterr().out == COMMANDS[command]


def test_the_manuals_examples():
    options = {"encoding": "utf-8", "optionflags": doctest.IGNORE_EXCEPTION_DETAIL}
    failed, tried = doctest.testfile(str(V1 / "manual.txt"), module_relative=False, **options)
    assert (failed, tried) == (0, 20)


def printed(notebook):
    """The text that each cell gives. A refusal's advice is free to improve."""
    return [
        re.sub(r"too large: .*", "", output.get("text") or output.data["text/plain"])
        for cell in notebook.cells
        for output in cell.get("outputs", ())
    ]


@pytest.mark.parametrize("path", sorted(V1.glob("course/*.ipynb")), ids=lambda path: path.stem)
def test_a_users_copy_of_the_course_gives_the_same_answers(path):
    notebook = nbformat.read(path, 4)
    stored = printed(notebook)
    assert printed(NotebookClient(notebook, coalesce_streams=True).execute()) == stored
