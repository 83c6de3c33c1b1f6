"""Links, and the site's folder and runtime. tests/browser/website uses the site itself."""

import json
import shutil
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from hypothesis import given
from hypothesis import strategies as st

import eyt_explorer as eyt
from eyt_explorer.cli import main
from eyt_explorer.hosts.website import (
    build,
    cells,
    downloads,
    folder,
    jupyter,
    numpy_wheel,
    runtime,
)
from eyt_explorer.hosts.website.browser import opened
from eyt_explorer.widgets.links import ARGUMENTS, KEYS
from eyt_explorer.widgets.page import page_of
from eyt_explorer.widgets.panels import PANELS
from eyt_explorer.widgets.state import selection_of
from tests.support import ROOT, tableaux

LINKS = json.loads((ROOT / "tests/released/links.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("link", LINKS)
def test_stored_links_open_the_same_view(link):
    page = page_of(link)
    state = page.state
    found = [
        state.n,
        state.sigma,
        state.N,
        list(state.shape),
        state.m,
        str(state.tableau),
        page.tab,
    ]
    assert found == LINKS[link]


@given(tableaux(max_n=12, max_boxes=14), st.sampled_from(list(PANELS)), st.booleans())
def test_a_view_comes_back_from_its_link(t, tab, filtered):
    page = page_of(f"tableau={t}&tab={tab}&m={t.m if filtered else ''}")
    again = page_of(page.link)
    assert (selection_of(again.state), again.tab) == (selection_of(page.state), page.tab)
    assert again.state.tableau == t


def test_only_a_site_of_several_rows_has_a_key():
    assert page_of("site=2&N=2").link.startswith("n=2&sigma=2&N=2&shape")
    assert page_of("n=3&sigma=adjoint&N=2").link.startswith("n=3&site=2,1&N=2&shape")


def test_the_keys_are_the_arguments_of_the_explorer():
    assert eyt.Explorer.__init__.__code__.co_varnames[1 : len(ARGUMENTS) + 1] == ARGUMENTS


VALUES = st.sampled_from(["", "0", "3", "-1", "2,1", "12/3", "9" * 40, "<b>", "%FF", "own", "S=1"])


@given(st.lists(st.tuples(st.sampled_from([*KEYS, "<b>"]), VALUES).map("=".join), max_size=4))
def test_any_link_gives_a_working_page(parts):
    html = opened("&".join(parts)).frame()
    assert "A ring of" in html and "<b><" not in html and "'<b>'" not in html


def test_a_rebuild_replaces_only_its_own_files(tmp_path):
    folder.write(tmp_path, {"index.html": b"1", "old/a.js": b"1", "old/b.js": b"1"})
    (tmp_path / "CNAME").write_text("mine", "utf-8")
    (tmp_path / "old/b.js").write_text("mine now", "utf-8")
    folder.write(tmp_path, {"index.html": b"2"})
    left = {p.name: p.read_text("utf-8") for p in tmp_path.rglob("[!.]*") if p.is_file()}
    assert left == {"index.html": "2", "CNAME": "mine", "b.js": "mine now"}
    with pytest.raises(ValueError, match="CNAME is not as this command left it"):
        folder.write(tmp_path, {"index.html": b"3", "CNAME": b"ours"})
    assert (tmp_path / "index.html").read_text("utf-8") == "2"


def test_a_fresh_repository_takes_a_site_and_git_may_change_its_line_ends(tmp_path):
    (tmp_path / ".git").mkdir()
    for name in (".DS_Store", "README.md", "LICENSE"):
        (tmp_path / name).write_text("mine", "utf-8")
    folder.write(tmp_path, {"index.html": b"1\n2\n"})
    (tmp_path / "index.html").write_bytes(b"1\r\n2\r\n")
    folder.write(tmp_path, {"index.html": b"3\n"})
    assert (tmp_path / "index.html").read_bytes() == b"3\n"
    assert (tmp_path / "README.md").read_text("utf-8") == "mine"


@pytest.mark.parametrize(
    "source, line",
    [
        ("https://example.org/eyt.git", "pip install &quot;git+https://example.org/eyt.git&quot;"),
        ("https://example.org/eyt.whl", "pip install &quot;https://example.org/eyt.whl&quot;"),
        ("https://example.org/?a=1&b", 'href="https://example.org/?a=1&amp;b"'),
        (None, "Ask your lecturer"),
    ],
)
def test_the_way_to_jupyter_names_the_source(source, line):
    assert line in jupyter.body(jupyter.read_source(source))


@pytest.mark.parametrize("source", ["javascript:alert(1)", 'https://a/"><b>', "https://a/$(b)"])
def test_a_source_is_a_plain_address(source, tmp_path, capsys):
    assert main(["site", str(tmp_path), "--source", source]) == 2
    assert "--source needs" in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_a_folder_of_other_files_is_refused(tmp_path, capsys):
    (tmp_path / "thesis.tex").write_text("mine", "utf-8")
    assert main(["site", str(tmp_path)]) == 2
    assert "thesis.tex" in capsys.readouterr().err and len(list(tmp_path.iterdir())) == 1


def test_without_npm_it_says_how_to_get_a_runtime_and_checks_a_local_one(tmp_path, monkeypatch):
    monkeypatch.setattr(downloads, "user_cache_path", lambda name: tmp_path)
    monkeypatch.setattr(shutil, "which", lambda name: None)
    with pytest.raises(ValueError, match=r"npm is missing.*--runtime"):
        runtime.files(None)
    with pytest.raises(ValueError, match="not npm's package"):
        runtime.files(tmp_path)
    for name in runtime._DIGESTS:
        (tmp_path / name).write_text("another version", "utf-8")
    with pytest.raises(ValueError, match="not that of Pyodide 314"):
        runtime.files(tmp_path)


def test_without_pip_it_says_how_to_get_numpy_and_checks_a_local_wheel(tmp_path, monkeypatch):
    monkeypatch.setattr(downloads, "user_cache_path", lambda name: tmp_path)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    with pytest.raises(ValueError, match=r"pip could not fetch numpy.*--numpy"):
        numpy_wheel.wheel(None)
    (tmp_path / "numpy.whl").write_bytes(b"another version")
    with pytest.raises(ValueError, match=r"is not numpy \S+ for Pyodide"):
        numpy_wheel.wheel(tmp_path / "numpy.whl")


def test_a_target_that_is_a_file_is_named(tmp_path, capsys):
    (tmp_path / "site").write_text("mine", "utf-8")
    for target in ("site", "site/within"):
        assert main(["site", str(tmp_path / target)]) == 2
        assert "site is a file" in capsys.readouterr().err


def test_a_download_needs_no_cache(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setattr(downloads, "user_cache_path", lambda name: tmp_path / "file" / name)
    content = downloads.obtained(
        "a", None, Path.read_bytes, lambda to: (to / "a").write_bytes(b"1")
    )
    assert content == b"1"


def test_pips_constraints_do_not_bear_on_the_sites_numpy(tmp_path, monkeypatch):
    with ZipFile(tmp_path / numpy_wheel._NAME, "w") as wheel:
        info = f"numpy-{numpy_wheel.VERSION}.dist-info"
        about = f"Metadata-Version: 2.1\nName: numpy\nVersion: {numpy_wheel.VERSION}\n"
        wheel.writestr(f"{info}/METADATA", about)
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\n")
    (tmp_path / "limits.txt").write_text("numpy<2", "utf-8")
    monkeypatch.setenv("PIP_CONSTRAINT", str(tmp_path / "limits.txt"))
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    numpy_wheel._download(tmp_path / "fetched")
    assert (tmp_path / "fetched" / numpy_wheel._NAME).is_file()


def test_a_cell_sees_only_the_names_of_the_cells_before_it():
    scope = cells.Scope()
    scope.run("x = 1\ndef f(): return x", 0)
    assert ">2<" in scope.run("x = y = 2\nf()", 1)["html"]
    assert ">(1, False)<" in scope.run("f(), 'y' in globals()", 1)["html"]


@pytest.mark.parametrize("source", ["input('N? ')", "sys.stdin.read()", "list(sys.stdin)"])
def test_a_cell_says_that_it_cannot_ask_for_input(source):
    answer = cells.run(f"import sys\n{source}", {})
    assert answer["failed"] and "cannot ask for input" in answer["html"]


def test_the_licences_name_hiwire_and_hold_its_terms():
    empty_wheel = BytesIO()
    ZipFile(empty_wheel, "w").close()
    before, _, notice = build._licences(empty_wheel.getvalue()).partition("\nhiwire\n")
    assert "github.com/pyodide/hiwire" in notice and "Mozilla Public License Version 2.0" in before
