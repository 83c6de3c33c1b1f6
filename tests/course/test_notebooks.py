"""The course as files. nbval runs the notebooks themselves and compares their outputs."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from nbconvert import HTMLExporter

import eyt_explorer as eyt
from tests.course.refresh import refreshed
from tests.support import NOTEBOOKS, as_shipped

each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)

FLIPPED = """
import eyt_explorer as eyt
for kind in (eyt.Tableau, eyt.ExtendedTableau):
    kind.m = property(lambda self, right=kind.m: -right.fget(self) % self.N)
"""


def code_cells(path):
    return [cell for cell in as_shipped(path).cells if cell.cell_type == "code"]


@each_notebook
def test_every_cell_has_run_and_only_live_panels_go_uncompared(path):
    assert path.stat().st_size < 1_000_000
    for count, cell in enumerate(code_cells(path), 1):
        assert cell.execution_count == count and "nbval" not in cell.source.lower()
        marks = set(cell.metadata.get("tags", [])) - {"solution"}
        assert list(marks) == ["nbval-ignore-output"] * ("eyt.Explorer(" in cell.source)


@each_notebook
def test_only_the_public_interface_is_used_and_links_lead_somewhere(path):
    code = "\n".join(cell.source for cell in code_cells(path))
    assert set(re.findall(r"eyt\.(\w+)", code)) <= set(eyt.__all__)
    assert not re.search(r"\._|eyt_explorer\.", code)
    for link in re.findall(r"\]\((\w+\.ipynb)\)", path.read_text(encoding="utf-8")):
        assert (path.parent / link).is_file()


def test_each_figure_has_a_heading_a_live_panel_and_a_folded_solution():
    sections, current = {}, []
    for cell in (cell for path in NOTEBOOKS for cell in as_shipped(path).cells):
        if cell.cell_type == "markdown" and cell.source.startswith("#"):
            figure = re.match(r"## Figure (\d+): ", cell.source)
            current = sections.setdefault(int(figure[1]), []) if figure else []
        current.append(cell)
    assert sorted(sections) == list(range(1, 12))
    for number, cells in sections.items():
        text = "\n".join(cell.source for cell in cells)
        assert f"eyt.figure({number})" in text and "eyt.Explorer(" in text and "<details>" in text
        (solution,) = (cell for cell in cells if "solution" in cell.metadata.get("tags", []))
        assert solution.metadata.jupyter.source_hidden and "assert" in solution.source


@pytest.mark.slow
@each_notebook
def test_a_static_rendering_shows_every_picture_and_no_debris(path):
    page, _ = HTMLExporter(template_name="basic").from_filename(path)
    outputs = [output for cell in code_cells(path) for output in cell.outputs]
    pictures = [output for output in outputs if "image/png" in output.get("data", {})]
    assert page.count("<img") == len(pictures) > 0
    assert not re.search(r"widget-view|Explorer\(n=|&lt;Figure|Traceback| at 0x", page)


@pytest.mark.slow
def test_refreshing_twice_changes_nothing():
    once = refreshed(NOTEBOOKS[2].read_text(encoding="utf-8"))
    assert refreshed(once) == once


@pytest.mark.slow
def test_flipping_the_sign_of_m_fails_the_notebooks(tmp_path):
    (startup := tmp_path / "profile_default/startup").mkdir(parents=True)
    (startup / "flip.py").write_text(FLIPPED, "utf-8")
    shutil.copy(NOTEBOOKS[2], tmp_path)
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env"],
        cwd=tmp_path,
        env=os.environ | {"IPYTHONDIR": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert run.returncode == 1 and "123/4  m = 3" in run.stdout
    assert re.search(r"\d+ failed, \d+ passed", run.stdout)


@each_notebook
def test_every_question_has_a_folded_answer(path):
    for cell in as_shipped(path).cells:
        assert ("<details>" in cell.source) == cell.source.startswith(("**Try it", "**Exercise"))
