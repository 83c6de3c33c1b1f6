import re
import shutil
import subprocess

import pytest

import eyt_explorer as eyt
from eyt_explorer.cli import main
from eyt_explorer.teaching import exercises as module
from eyt_explorer.teaching.exercises import exercises
from tests.support import missing

CHAIN = "-n 3 --sigma 2 -N 4 --count 6"


@pytest.mark.parametrize("search", [0, 200])
@pytest.mark.parametrize(
    "chain", [(3, 2, 4), (3, 2, 3), (4, 3, 5), (2, 2, 4), (3, 2, 2), (2, 1, 3)]
)
def test_exercises_are_distinct_get_harder_and_end_where_the_order_matters(
    chain, search, monkeypatch
):
    monkeypatch.setattr(module, "_SEARCH", search)
    chain = eyt.Chain(*chain)
    found = exercises(chain, 3, "1")
    assert len(set(found)) == 3 and {(e.N, e.sigma) for e in found} == {(chain.N, chain.sigma)}
    plain = [e.dots for e in found if not e.ambiguous_labels]
    assert plain == sorted(plain)
    every = (t.extend(chain.n) for sector in chain.sectors for t in sector.tableaux())
    assert bool(found[-1].ambiguous_labels) == any(e.ambiguous_labels for e in every)


def test_a_seed_fixes_the_sheet_and_the_solutions_are_apart(tmp_path):
    for folder, seed in (("a", "1"), ("b", "1"), ("c", "Ada")):
        assert main(f"worksheet {tmp_path / folder} {CHAIN} --seed {seed}".split()) == 0
    a, b, c = ((tmp_path / folder / "sheet.pdf").read_bytes() for folder in "abc")
    assert a == b != c
    if not shutil.which("pdftotext"):
        missing("no pdftotext")
    sheet, solutions = (
        subprocess.check_output(["pdftotext", tmp_path / f"a/{name}.pdf", "-"], encoding="utf-8")
        for name in ("sheet", "solutions")
    )
    expected = [str(e.tableau.cocharge % 4) for e in exercises(eyt.Chain(3, 2, 4), 6, "1")]
    assert re.findall(r"that is m = (\d)", solutions) == expected and "Modulo" not in sheet


def test_the_latex_compiles(tmp_path):
    if not shutil.which("pdflatex"):
        missing("no pdflatex")
    options = [*CHAIN.split(), "--format", "tex", "--seed", r"\x & 5%"]
    assert main(["worksheet", str(tmp_path), *options]) == 0
    for name in ("sheet", "solutions"):
        command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", name]
        log = subprocess.check_output(command, cwd=tmp_path, text=True, errors="replace")
        assert "Output written" in log and "Overfull \\hbox" not in log


@pytest.mark.parametrize("options, why", [("-n2 -N2", "only 2 tableaux"), ("-n2 -N99", "has room")])
def test_what_cannot_be_a_sheet_is_refused(options, why, tmp_path, capsys):
    assert main(f"worksheet {tmp_path} {options}".split()) == 2
    assert why in capsys.readouterr().err and not list(tmp_path.iterdir())
