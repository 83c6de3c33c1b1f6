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
from tests.support import CHAPTERS, FURTHER, NOTEBOOKS, PAPER, as_shipped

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
    assert path.stat().st_size < (1_500_000 if path == PAPER else 1_000_000)  # 11 figures
    for count, cell in enumerate(code_cells(path), 1):
        assert cell.execution_count == count and "nbval" not in cell.source.lower()
        marks = set(cell.metadata.get("tags", [])) - {"solution", "shown"}
        assert list(marks) == ["nbval-ignore-output"] * ("eyt.Explorer(" in cell.source)


@each_notebook
def test_only_the_public_interface_is_used_and_links_lead_somewhere(path):
    code = "\n".join(cell.source for cell in code_cells(path))
    assert set(re.findall(r"eyt\.(\w+)", code)) <= set(eyt.__all__)
    assert not re.search(r"\._|eyt_explorer\.", code)
    for file, anchor in re.findall(r"\]\((\w+\.ipynb)?(?:#(.+?))?\)", " ".join(prose(path))):
        target = path.with_name(file or path.name)
        assert target.is_file() and (not anchor or anchor in anchors(target))


def prose(path):
    return [cell.source for cell in as_shipped(path).cells if cell.cell_type == "markdown"]


def anchors(path):
    """The ids that JupyterLab gives to the headings."""
    headings = re.findall(r"^##+ (.*)", "\n".join(prose(path)), re.MULTILINE)
    return [heading.replace(" ", "-") for heading in headings]


def test_each_of_the_papers_figures_stands_under_its_heading():
    found = {path: [] for path in NOTEBOOKS}
    for path in NOTEBOOKS:
        heading = None
        for cell in as_shipped(path).cells:
            if cell.cell_type == "markdown" and cell.source.startswith("##"):
                heading = re.match(r"#+ Figure (\d+)", cell.source)
            elif heading and re.search(rf"eyt\.figure\({heading[1]}\b", cell.source):
                found[path].append(int(heading[1]))
    assert found[PAPER] == list(range(1, 12))
    assert [number for path in CHAPTERS for number in found[path]] == list(range(1, 9))


def test_the_papers_index_leads_to_every_heading_and_has_every_number():
    rows = [line.split("|")[1:-1] for line in prose(PAPER)[0].splitlines() if line[:3] == "| ["]
    columns = [re.findall(r"\[(.+?)\]\(#(.+?)\)", "".join(c)) for c in zip(*rows, strict=True)]
    assert {anchor for column in columns for _, anchor in column} == set(anchors(PAPER))
    _, figures, equations, tables = ([text.split()[0] for text, _ in c] for c in columns)
    assert figures == [str(k) for k in range(1, 12)] and tables == ["1", "2"]
    appendices = ["A.1", "B.1", "B.2", "B.3", "B.4", "C.1", "C.2"]
    assert equations == [str(k) for k in range(1, 16)] + appendices


def test_what_the_papers_notebook_states_in_words():
    assert eyt.Chain(n=2, N=6).sector(spin=1).tally()[0] == 2
    assert eyt.Tableau("123/4").extend(3).b0 == -16
    singlets = eyt.Chain(2, 2, 6).sector("singlet")
    assert singlets.permutation_content() == {(6,): 1, (4, 2): 1, (2, 2, 2): 1}
    quintets = eyt.Chain(2, 2, 4).sector(spin=2).tableaux()
    assert sorted(t.m for t in quintets if 4 in t.rows[1]) == [0, 2, 3]
    assert eyt.Chain(n=2, N=8).sector("singlet").graph().node_count == 14
    for e in map(eyt.Tableau("112/23/3").extend, (3, 4, 5)):
        assert (e.b0 + sum(e.column_numbers)) / e.n == -5


def test_the_short_way_is_short_and_plain():
    text = re.sub(r"<[^>]*>", " ", " ".join(source for path in CHAPTERS for source in prose(path)))
    assert len(text.split()) <= 3200
    assert not re.search(r"Dynkin|conjugate|AKLT|Lanczos|parity", text, re.IGNORECASE)
    for path in NOTEBOOKS:
        assert as_shipped(path).metadata.eyt_explorer.get("optional", False) == (path in FURTHER)


@pytest.mark.parametrize("number, path", list(enumerate(CHAPTERS, 1)))
def test_a_chapter_opens_with_a_question_and_a_picture_and_ends_with_a_check(number, path):
    opening, picture, *_ = as_shipped(path).cells
    assert re.match(rf"# {number}\. .*\n\n\*.*\?\*", opening.source)
    assert "eyt.Explorer(" in picture.source
    assert re.findall(r"^## (.*)", "\n".join(prose(path)), re.MULTILINE)[-1] == "Check"
    for options in re.findall(
        r'(?:<details class="choice">.*?</details>\n?)+', "".join(prose(path)), re.S
    ):
        assert options.count("✓") == 1 and options.count("✗") == options.count("<details") - 1


def test_what_the_chapters_state_in_words():
    six = eyt.Chain(n=2, N=6)
    assert [six.sector(shape).multiplicity for shape in ((4, 2), (3, 3))] == [9, 5]
    assert eyt.Chain(n=2, N=4).sector(spin=1).tally() == (0, 1, 1, 1)
    assert sum(sector.multiplicity for sector in eyt.Chain(3, 2, 3).sectors) == 11
    assert eyt.Chain(2, 2, 4).sector(spin=1).multiplicity == 6
    levels = [str(x.tableau) for x in six.bethe_states()]
    assert (levels[0], levels[-1]) == ("135/246", "123456") and "123/456" in levels[1:]
    lines = eyt.Chain(n=2, N=24).structure_factor(max_spinons=2)
    by_dots = {}
    for line in lines:
        columns = line.tableau.extend(2).columns
        by_dots[tuple(c for c, column in enumerate(columns, 1) if len(column) == 1)] = line
    for (first, second), line in by_dots.items():
        assert line.m == first + second - 2  # each step of a dot changes q by 2π/N
        if (first + 1, second - 1) in by_dots:
            assert abs(by_dots[first + 1, second - 1].omega - line.omega) > 1e-3


@pytest.mark.slow
@each_notebook
def test_a_static_rendering_shows_every_picture_and_no_debris(path):
    page, _ = HTMLExporter(template_name="basic").from_filename(path)
    outputs = [output for cell in code_cells(path) for output in cell.outputs]
    pictures = [output for output in outputs if "image/png" in output.get("data", {})]
    assert page.count("<img") == len(pictures) > 0
    assert not re.search(r"widget-view|Explorer\(n=|&lt;Figure|Traceback| at 0x", page)


@pytest.mark.slow
@pytest.mark.long
def test_refreshing_twice_changes_nothing():
    once = refreshed(FURTHER[0].read_text(encoding="utf-8"))
    assert refreshed(once) == once


@pytest.mark.slow
@pytest.mark.long
def test_flipping_the_sign_of_m_fails_the_notebooks(tmp_path):
    (startup := tmp_path / "profile_default/startup").mkdir(parents=True)
    (startup / "flip.py").write_text(FLIPPED, "utf-8")
    shutil.copy(FURTHER[0], tmp_path)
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
    for source in prose(path):
        assert source.count("<details>") == len(re.findall(r"\*\*(Try it|Exercise)", source))
