"""What a release stored, printed or showed in its manual still works.

v1 is commit 216d47d, v2 is 6ea65f9, v3 is 2c7a4dd, and v4 is 12d6963.
"""

import doctest
import json
import pickle
import re
import shutil
from pathlib import Path

import nbformat
import pytest
from matplotlib.figure import Figure
from nbclient import NotebookClient

from eyt_explorer import Spectrum
from eyt_explorer.cli import main
from eyt_explorer.hosts.website import folder
from tests.released.samples import facts, operators, values

HERE = Path(__file__).parent
RELEASES = ("v1", "v2", "v3", "v4")

# These hold floats, so they are compared by their rounded facts alone.
IN_FLOATS = (
    "eigenvalue",
    "wave",
    "energies",
    "multiplet",
    "energies of several rows",
    "energies with no momentum",
    "structure factor",
    "closed form",
    "line",
    "Bethe states",
    "Bethe state",
    "Bethe state of a long ring",
    "integrable energies",
    "energies of one parity",
    "two spinons",
    "line of two spinons",
)


def stored(release, name):
    return json.loads((HERE / release / f"{name}.json").read_text("utf-8"))


def rounded(text):
    """The last digits of a float depend on the machine."""
    # Release 0.4 rounded −1 − √5/2 = −2.118033988749… twice, and printed a wrong last digit.
    text = text.replace("-2.1180339888 ", "-2.1180339887 ")
    return re.sub(
        r"-?\d+\.(\d{11,}(e-\d+)?|\d{1,9}\b)", lambda x: f"{round(float(x[0]), 9) + 0:.9g}", text
    )


def agree(value, known):
    found = facts(value)
    if isinstance(value, Spectrum):  # it printed as its repr, and now prints as a table
        known = {name: text for name, text in known.items() if name != "str"}
    assert {name: rounded(found[name]) for name in known} == {
        name: rounded(text) for name, text in known.items()
    }


@pytest.mark.parametrize("file", ["fresh.pickle", "used.pickle"])
@pytest.mark.parametrize("release", RELEASES)
def test_pickles_open_whole_and_can_be_stored_again(release, file):
    old, today = pickle.loads((HERE / release / file).read_bytes()), values()
    known = stored(release, "facts")
    assert old.keys() == known.keys()
    for name, value in old.items():
        for copy in (value, pickle.loads(pickle.dumps(value))):
            assert type(copy) is type(today[name]), name
            agree(copy, known[name])
            if hasattr(copy, "svg"):
                assert "</svg>" in copy.svg() and copy.latex()
                assert copy.plot(Figure().subplots()).has_data()
            elif not isinstance(copy, Exception) and name not in IN_FLOATS:
                assert copy == today[name], name


@pytest.mark.parametrize("release", RELEASES)
def test_new_values_answer_as_the_released_ones_did(release):
    today = values()
    for name, known in stored(release, "facts").items():
        agree(today[name], known)


@pytest.mark.parametrize("release", RELEASES[1:])
def test_operators_and_their_sums_open_and_can_be_used(release):
    old, matrices = pickle.loads((HERE / release / "operators.pickle").read_bytes())
    for name, today in operators().items():
        for operator in (old[name], pickle.loads(pickle.dumps(old[name])), today):
            assert operator.toarray() == pytest.approx(matrices[name]), name
            assert operator.H.toarray() == pytest.approx(matrices[name].conj().T), name
            assert (2 * operator + today).toarray() == pytest.approx(3 * matrices[name]), name


@pytest.mark.parametrize(
    "release, command", [(r, command) for r in RELEASES for command in stored(r, "commands")]
)
def test_command_lines_print_the_same_tables_csv_and_json(release, command, capsys):
    assert main(command.split()) == 0
    assert rounded(capsys.readouterr().out) == rounded(stored(release, "commands")[command])


@pytest.mark.parametrize("release, examples", [("v1", 20), ("v2", 40), ("v3", 59), ("v4", 129)])
def test_the_manuals_examples(release, examples):
    options = {"encoding": "utf-8", "optionflags": doctest.IGNORE_EXCEPTION_DETAIL}
    path = str(HERE / release / "manual.txt")
    result = doctest.testfile(path, module_relative=False, **options)
    skipped = getattr(result, "skipped", 0)  # from Python 3.13 on, these count as attempted
    assert (result.failed, result.attempted - skipped) == (0, examples)


@pytest.mark.parametrize("release", RELEASES[1:])
def test_a_built_sites_folder_can_be_built_again(release, tmp_path):
    shutil.copytree(HERE / release / "site", site := tmp_path / "site")
    folder.write(site, {"worker.js": b"new"})
    assert {path.name for path in site.rglob("*") if path.is_file()} == {
        "worker.js",
        folder.MANIFEST,
    }
    assert (site / "worker.js").read_bytes() == b"new"


@pytest.mark.parametrize("release", RELEASES[2:])
def test_a_folder_with_a_record_takes_a_new_worksheet_but_keeps_an_edit(release, tmp_path):
    shutil.copytree(HERE / release / "files", tmp_path, dirs_exist_ok=True)
    shutil.copytree(HERE / release / "files", edited := tmp_path / "edited")
    (edited / "sheet.tex").write_bytes(b"mine")
    options = ["-n", "2", "-N", "6", "--seed", "2", "--format=tex"]
    assert main(["worksheet", str(tmp_path), *options]) == 0
    assert b"N = 6" in (tmp_path / "sheet.tex").read_bytes()
    assert main(["worksheet", str(edited), *options]) == 2
    assert (edited / "sheet.tex").read_bytes() == b"mine"


def printed(notebook):
    """The text that each cell gives, without progress bars.

    A refusal's advice is free to improve, and the number of Lanczos lines depends on rounding.
    """
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    texts = [output.get("text") or output.data["text/plain"] for output in outputs]
    free = r"too large: .*|lines=\d+(?=, lanczos)"
    return [re.sub(free, "", text) for text in texts if text and "%|" not in text]


@pytest.mark.slow
@pytest.mark.long
@pytest.mark.parametrize(
    "path", sorted(HERE.glob("v*/course/*.ipynb")), ids=lambda p: f"{p.parts[-3]}-{p.stem}"
)
def test_a_users_copy_of_the_course_gives_the_same_answers(path):
    notebook = nbformat.read(path, 4)
    before = printed(notebook)
    assert printed(NotebookClient(notebook, coalesce_streams=True).execute()) == before
