"""The eyt-explorer command, short of starting a server; tests/browser does that."""

import csv
import json
import os
import shutil
import subprocess
import sys

import pytest

from eyt_explorer.cli import main
from eyt_explorer.hosts import course, files, launch
from eyt_explorer.maths import rule
from eyt_explorer.maths.counting import vectors
from tests.support import ROOT, reference

SEXTETS = ["-n", "3", "--sigma", "2", "-N", "3"]


def test_tally_as_a_table(capsys):
    assert main(["tally", *SEXTETS]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert lines[0] == ["shape", "dimension", "multiplets", "m=0", "m=1", "m=2"]
    assert ["(3,2,1)", "8", "2", "0", "1", "1"] in lines
    main(["tally", *SEXTETS, "--shape", "dim 8"])
    assert " ".join(capsys.readouterr().out.split()).endswith("multiplets 2 m=0 0 m=1 1 m=2 1")


def test_csv_and_json_hold_the_reference_values(capsys):
    case = max(reference("tallies"), key=lambda case: sum(case["tally"]))
    chain = ["-n", case["n"], "--sigma", case["sigma"], "-N", case["N"], "--shape", case["shape"]]
    main(["tally", *map(str, chain), "--format", "json"])
    assert json.loads(capsys.readouterr().out)["sectors"][0]["tally"] == case["tally"]
    main(["tally", *map(str, chain), "--format", "csv"])
    rows = csv.DictReader(capsys.readouterr().out.splitlines())
    assert [int(row["count"]) for row in rows] == case["tally"]


@pytest.mark.parametrize("J", ["-1,0.3", "-1/2", "-1e-3", "-.5,1", "1 -1/2"])
def test_a_negative_coupling_is_a_value(J, capsys):
    assert main(["energies", "-n2", "-N6", f"-J={J}", "--lowest", "3"]) == 0
    expected = capsys.readouterr().out
    assert main(["energies", "-n2", "-N6", "-J", *J.split(), "--lowest", "3"]) == 0
    assert capsys.readouterr().out == expected


def test_verify_exits_1_on_a_disagreement(capsys, monkeypatch):
    assert main(["verify", *SEXTETS]) == 0
    assert "agreement on 7 sectors" in capsys.readouterr().out
    monkeypatch.setattr(rule, "links", lambda upper, lower: 0)
    assert main(["verify", *SEXTETS, "--shape", "3,2,1"]) == 1
    assert "DISAGREEMENT on 1 of 1 sector" in capsys.readouterr().out


def test_an_interrupt_exits_130(capsys, monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr(vectors, "tally", interrupt)
    assert main(["verify", *SEXTETS]) == 130
    assert "interrupted" in capsys.readouterr().err


@pytest.mark.parametrize(
    "arguments, words",
    [
        ("tally -n 1 -N 3", "n must be at least 2"),
        ("tally -n 2 -N 0", "N must be at least 1"),
        ("tally -n 2 -N 2.5", "N must be a whole number"),
        ("tally -n 2 --sigma 2,1 -N 3", "has a full column"),
        ("worksheet . -n 3 --sigma 3bar -N 3", "A worksheet needs a site that has one row"),
        ("tally -n 2 -N 3 --shape singlet", "no singlet"),
        ("tally -n 3 --sigma 2 -N 3 --shape 2,1", "needs σN = 6"),
        ("tally -n 2 --sigma 1/2 -N 2", "spin 1/2 is σ = 1"),
        ("tally -n 2 -N 4 --shape 0", "write S=0"),
        ("tally -n 2", "required: -N"),
        ("tally -n 2 -N 2 --format xml", "invalid choice"),
        ("tally -n 50 --sigma 50 -N 1000000", "too large"),
        ("tally -n 2 -N 40 --shape singlet --method enumerate", "--allow-seconds raises the limit"),
        ("verify -n 2 -N 40 --allow-gigabytes 1e-6", "--allow-gigabytes raises the limit"),
        ("tally -n 2 -N 4 --allow-seconds 0", "seconds must be above 0"),
        ("tally -n 2 -N 4 --allow-seconds -1e3", "seconds must be above 0"),
        ("verify -n 2 -N 2 extra", "unrecognized arguments"),
        ("talley", "no command 'talley'"),
        ("figures", "required: DIR"),
        (f"figures {os.devnull}", "exists"),
    ],
)
def test_bad_input_is_one_line_and_exit_2(arguments, words, capsys):
    assert main(arguments.split()) == 2
    out, err = capsys.readouterr()
    assert not out and err.count("\n") == 1 and words in err


def test_a_narrow_code_page_gets_no_traceback():
    command = [sys.executable, "-m", "eyt_explorer", "tally", "-n2", "-N2", "--sigma", "0"]
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    run = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)


def test_figures_writes_all_eleven(tmp_path):
    assert main(["figures", str(tmp_path / "new"), "--format", "svg"]) == 0
    assert len(list((tmp_path / "new").glob("*.svg"))) == 11
    assert "Figure 6" in (tmp_path / "new/figure_06.svg").read_text(encoding="utf-8")


def test_figures_passes_its_flags_on(tmp_path):
    assert main(["figures", str(tmp_path), "--format", "svg", "--links", "--wide"]) == 0
    written = (tmp_path / "figure_08.svg").read_text(encoding="utf-8")
    assert "<title>Figure 8, with links, wide: " in written


def test_a_picture_of_unknown_origin_is_set_aside(tmp_path, capsys):
    (tmp_path / "figure_06.svg").write_text("mine", "utf-8")
    assert main(["figures", str(tmp_path), "--format", "svg"]) == 0
    assert (tmp_path / "figure_06.old.svg").read_text("utf-8") == "mine"
    assert "figure_06.old.svg" in capsys.readouterr().out


def test_a_refused_export_sets_nothing_aside(tmp_path):
    files.export(tmp_path, {"b.svg": b"first"})
    (tmp_path / "a.svg").write_bytes(b"mine")
    (tmp_path / "b.svg").write_bytes(b"edited")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(ValueError, match="nothing was written"):
        files.export(tmp_path, {"a.svg": b"second", "b.svg": b"second"})
    assert before == {path: path.read_bytes() for path in tmp_path.iterdir()}


def test_the_app_says_what_to_install(capsys, monkeypatch):
    monkeypatch.setattr(launch, "find_spec", lambda name: None)
    assert main(["app"]) == 2
    assert "pip install voila" in capsys.readouterr().err


def test_notebooks_are_copied_but_never_overwritten(tmp_path):
    (mine := tmp_path / course.FIRST_NOTEBOOK).write_text("my work", "utf-8")
    assert course.notebook_folder(tmp_path) == tmp_path.resolve()
    assert mine.read_text("utf-8") == "my work"
    others = [p for p in (ROOT / "notebooks").glob("*.ipynb") if p.name != mine.name]
    assert others and all((tmp_path / p.name).read_bytes() == p.read_bytes() for p in others)


@pytest.mark.parametrize("release", ["v1", "v2", "v3", "v4"])
def test_copies_of_an_older_course_are_named_and_kept(release, tmp_path):
    shutil.copytree(ROOT / "tests/released" / release / "course", tmp_path, dirs_exist_ok=True)
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    assert course.older_copies(course.notebook_folder(tmp_path)) == sorted(before)
    assert all((tmp_path / name).read_bytes() == content for name, content in before.items())
    assert (tmp_path / "1_ring.ipynb").is_file()
    assert course.older_copies(course.notebook_folder(tmp_path / "new")) == []


def test_a_checkout_opens_its_own_notebooks(monkeypatch):
    monkeypatch.chdir(ROOT)
    assert course.notebook_folder(None) == ROOT / "notebooks"


def test_options_pass_on_and_replace_ours(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 1000, raising=False)
    usual = launch.lab_arguments(tmp_path, ["--port", "9999"])
    assert "--ip=127.0.0.1" in usual and usual[-2:] == ["--port", "9999"]
    assert "--allow-root" not in usual
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    own = launch.lab_arguments(tmp_path, ["--ip", "localhost"])
    assert "--ip=127.0.0.1" not in own and "--allow-root" in own


def test_the_app_ends_idle_kernels_unless_told_otherwise():
    option = "--MappingKernelManager.cull_idle_timeout"
    assert f"{option}=120" in launch.app_arguments([])
    assert [one for one in launch.app_arguments([f"{option}=0"]) if option in one] == [
        f"{option}=0"
    ]
