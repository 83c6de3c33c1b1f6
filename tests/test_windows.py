"""What goes wrong on Windows alone, as far as it can be imitated elsewhere."""

import ast
import io
import sys
from pathlib import Path

import pytest

from eyt_explorer.cli import main
from eyt_explorer.hosts import files
from eyt_explorer.hosts.website import build
from tests.support import ROOT

ENCODING_PLACE = {"read_text": 0, "write_text": 1}  # among the positional arguments


def test_text_files_have_an_encoding():
    """Without one, Windows takes its code page."""
    lacking = []
    for path in [*ROOT.glob("eyt_explorer/**/*.py"), *ROOT.glob("tests/**/*.py")]:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ENCODING_PLACE:
                named = any(keyword.arg == "encoding" for keyword in node.keywords)
                if not named and len(node.args) <= ENCODING_PLACE[node.func.attr]:
                    lacking.append(f"{path.relative_to(ROOT)}:{node.lineno}")
    assert lacking == []


@pytest.mark.parametrize(
    "command, status",
    [
        ("--help", 0),
        ("energies --help", 0),
        ("tally -n 3 --sigma 2 -N 3", 0),
        ("verify -n 2 -N 4", 0),
        ("energies -n 2 -N 4", 0),
        ("worksheet λ -n 2 -N 4 --format tex", 0),
        ("tally -n 2 -N 4 --shape 2,1", 2),
    ],
)
def test_output_can_be_redirected_under_cp1252(command, status, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    redirected = io.TextIOWrapper(io.BytesIO(), "cp1252")
    monkeypatch.setattr(sys, "stdout", redirected)
    monkeypatch.setattr(sys, "stderr", redirected)
    with pytest.raises(SystemExit) as end:  # --help leaves in this way by itself
        sys.exit(main(command.split()))
    assert end.value.code == status and redirected.tell() > 0


def test_the_printed_command_needs_no_quotes(capsys, monkeypatch):
    monkeypatch.setattr(build, "build", lambda *arguments: None)
    assert main(["site", r"C:\My course"]) == 0
    assert capsys.readouterr().out.endswith(": python -m http.server -b 127.0.0.1\n")


def test_a_file_that_is_open_elsewhere_is_named_and_a_second_run_works(tmp_path, monkeypatch):
    files.export(tmp_path, {"a.pdf": b"1", "b.pdf": b"1"})
    before, replace = set(tmp_path.iterdir()), Path.replace

    def replace_unless_open(partial, target):
        if target.name == "b.pdf":
            raise PermissionError(13, "Access is denied")
        return replace(partial, target)

    with monkeypatch.context() as windows:
        windows.setattr(Path, "replace", replace_unless_open)
        with pytest.raises(PermissionError, match=r"b\.pdf .* open in another program"):
            files.export(tmp_path, {"a.pdf": b"2", "b.pdf": b"2"})
    assert set(tmp_path.iterdir()) == before
    files.export(tmp_path, {"a.pdf": b"3", "b.pdf": b"3"})
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes() == b"3"
