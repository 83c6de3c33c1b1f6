import re
import subprocess

import pytest

import eyt_explorer as eyt
from eyt_explorer.cli import main
from eyt_explorer.render.kit.backends.tikz import escape
from eyt_explorer.render.sheets.worksheet import blocks
from eyt_explorer.teaching import exercises as module
from eyt_explorer.teaching.exercises import worksheet
from tests.support import PDFLATEX, need

CHAIN = "-n 3 --sigma 2 -N 4 --count 6"


def pages_of(path):
    return subprocess.check_output(["pdftotext", path, "-"], encoding="utf-8").split("\f")[:-1]


@pytest.mark.parametrize("search", [0, 200])
@pytest.mark.parametrize(
    "chain", [(3, 2, 4), (3, 2, 3), (4, 3, 5), (2, 2, 4), (3, 2, 2), (2, 1, 3)]
)
def test_exercises_are_distinct_get_harder_and_end_where_the_order_matters(
    chain, search, monkeypatch
):
    monkeypatch.setattr(module, "_SEARCH", search)
    chain = eyt.Chain(*chain)
    found = [one.extension for one in worksheet(chain, 3, "1").exercises]
    assert len(set(found)) == 3 and {(e.N, e.sigma) for e in found} == {(chain.N, chain.sigma)}
    plain = [e.dots for e in found if not e.ambiguous_labels]
    assert plain == sorted(plain)
    every = (t.extend(chain.n) for sector in chain.sectors for t in sector.tableaux())
    assert bool(found[-1].ambiguous_labels) == any(e.ambiguous_labels for e in every)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("chain", [(2, 1, 6), (3, 1, 7), (3, 2, 4)])
def test_a_sheet_has_every_kind_few_dots_and_a_worked_case_of_its_own(chain, seed):
    sheet = worksheet(eyt.Chain(*chain), 6, str(seed))
    *singles, listed = sheet.exercises
    assert {one.kind for one in singles} == {"extend", "links", "mistake"}
    assert 2 <= listed.multiplicity <= 6 and max(one.extension.dots for one in singles) <= 8
    assert sheet.worked not in [one.extension for one in singles]
    (mistake,) = (one for one in singles if one.wrong)
    assert mistake.wrong.m != mistake.extension.tableau.cocharge % chain[2]


@pytest.mark.parametrize("N, shape", [(6, "singlet"), (4, "singlet"), (4, "4"), (30, "S=2")])
def test_a_shape_keeps_the_exercises_in_its_sector(N, shape, tmp_path):
    assert main(f"worksheet {tmp_path} -n 2 -N {N} --shape {shape} --format tex".split()) == 0
    sector = eyt.Chain(2, 1, N).sector(shape)
    exercises = worksheet(sector.chain, min(3, sector.multiplicity), "1", sector).exercises
    assert {one.extension.tableau.shape for one in exercises} == {sector.shape}


@pytest.mark.slow
def test_a_seed_fixes_the_sheet_and_the_solutions_are_apart(tmp_path):
    for folder, seed in (("a", "1"), ("b", "1"), ("c", "Ada")):
        assert main(f"worksheet {tmp_path / folder} {CHAIN} --seed {seed}".split()) == 0
    a, b, c = ((tmp_path / folder / "sheet.pdf").read_bytes() for folder in "abc")
    assert a == b != c
    need("pdftotext")
    sheet, solutions = (
        subprocess.check_output(["pdftotext", tmp_path / f"a/{name}.pdf", "-"], encoding="utf-8")
        for name in ("sheet", "solutions")
    )
    *singles, _ = worksheet(eyt.Chain(3, 2, 4), 6, "1").exercises
    expected = [str(one.extension.tableau.cocharge % 4) for one in singles]
    answers = [
        re.findall(r"N = 4: m = (\d)", " ".join(text.split())) for text in (sheet, solutions)
    ]
    assert len(answers[0]) == 1 and answers[1] == expected


@pytest.mark.slow
@pytest.mark.parametrize("seed", [r"\x & 5%", "Łukasz Şahin O’Brien Wałęsa 李"])
def test_the_latex_compiles(seed, tmp_path):
    need(*PDFLATEX)
    options = [*CHAIN.split(), "--format", "tex", "--seed", seed]
    assert main(["worksheet", str(tmp_path), *options]) == 0
    for name in ("sheet", "solutions"):
        command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", name]
        log = subprocess.check_output(command, cwd=tmp_path, text=True, errors="replace")
        assert "Output written" in log and "Overfull \\hbox" not in log
    need("pdftotext")
    assert all(re.search(r"Sheet .* Page \d", page) for page in pages_of(tmp_path / "sheet.pdf"))


@pytest.mark.parametrize("options, why", [("-n2 -N2", "only 2 tableaux"), ("-n2 -N99", "has room")])
def test_what_cannot_be_a_sheet_is_refused(options, why, tmp_path, capsys):
    assert main(f"worksheet {tmp_path} {options}".split()) == 2
    assert why in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_a_name_is_printed_on_every_page_as_it_is_spelt(tmp_path):
    need("pdftotext")
    assert main(["worksheet", str(tmp_path), "-n2", "-N4", "--seed", "Łukasz Şahin O’Brien"]) == 0
    first, second = pages_of(tmp_path / "sheet.pdf")
    assert "Łukasz Şahin O’Brien" in first and "Łukasz Şahin O’Brien" in second


@pytest.mark.parametrize("recorded", [True, False])
def test_a_rerun_keeps_an_edited_sheet(recorded, tmp_path, capsys):
    command = f"worksheet {tmp_path} -n2 -N5 --format tex --seed".split()
    assert main([*command, "1"]) == main([*command, "2"]) == 0
    (tmp_path / "solutions.tex").write_text("mine", "utf-8")
    if not recorded:  # as release 0.2 left its folders
        (tmp_path / ".eyt-files.json").unlink()
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert main([*command, "2" if not recorded else "3"]) == 2
    assert "solutions.tex is not as this command left it" in capsys.readouterr().err
    assert before == {path: path.read_bytes() for path in tmp_path.iterdir()}


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize(
    "chain, count, shape",
    [
        ((2, 1, 6), 6, None),
        ((2, 1, 6), 6, "singlet"),
        ((2, 1, 4), 7, None),
        ((2, 1, 3), 4, None),
        ((3, 2, 3), 6, None),
    ],
)
def test_no_tableau_of_the_sector_to_list_is_on_the_sheet(chain, count, shape, seed):
    chain = eyt.Chain(*chain)
    sheet = worksheet(chain, count, str(seed), shape and chain.sector(shape))
    *singles, listed = sheet.exercises
    shown = {sheet.worked.tableau, *(one.extension.tableau for one in singles)}
    assert len(sheet.exercises) == count and shown.isdisjoint(listed.tableaux())


def test_a_mistake_has_a_grid_to_mend_it_in_and_no_blank_asks_for_the_worked_offset():
    _, found = blocks(worksheet(eyt.Chain(2, 1, 6), 6, "1"), solutions=False)
    sources = {
        block.title: "".join(
            p.latex() for row in block.parts if not isinstance(row, str) for p in row
        )
        for block in found
    }
    assert " grid " in sources["4. Find the mistake"]
    assert f"{{{escape('b₀ =')}" not in "".join(sources.values())
