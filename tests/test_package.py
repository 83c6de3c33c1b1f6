"""The package as a whole: what an import loads, and which way imports point."""

import ast
import doctest
import pickle
import subprocess
import sys

import pytest

import eyt_explorer as eyt
from tests.released.samples import facts, values
from tests.support import ROOT

# Each folder may import those above it in this list, and the outside packages beside it.
LAYERS = {
    "maths": {"numpy", "scipy"},
    "wording": set(),
    "limits": {"tqdm"},
    "reading": set(),
    "core": {"numpy", "pandas", "scipy", "threadpoolctl"},
    "teaching": set(),
    "render": {"matplotlib"},
    "figures": set(),
    "legacy": {"numpy", "scipy"},
    "widgets": {"markupsafe", "traitlets"},
    "hosts": {"anywidget", "jupyter_server", "jupyterlab", "nbformat", "traitlets", "voila"}
    | {"markupsafe", "mistune", "platformdirs", "pygments", "ziamath"},
}


def test_importing_loads_the_core_alone():
    code = "import sys, eyt_explorer; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "eyt_explorer.core.chain" in loaded
    assert not {"numpy", "tqdm", "matplotlib", "IPython", "eyt_explorer.render"} & set(loaded)


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_one_way(layer):
    found = set()
    for path in (ROOT / "eyt_explorer" / layer).rglob("*.py"):
        folders = path.relative_to(ROOT / "eyt_explorer").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                found |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                start = folders[: len(folders) - node.level] if node.level else ()
                found.add([*start, *(node.module or "").split(".")][0])
    lower = list(LAYERS)[: list(LAYERS).index(layer) + 1]
    assert found - sys.stdlib_module_names - set(lower) == LAYERS[layer]


def test_every_folder_has_its_layer():
    folders = {path.parent.name for path in ROOT.glob("eyt_explorer/*/__init__.py")}
    assert folders == set(LAYERS)


def test_only_limits_makes_estimates():
    sources = [
        path for path in ROOT.glob("eyt_explorer/**/*.py") if "Cost(" in path.read_text("utf-8")
    ]
    assert {path.parent.name for path in sources} == {"limits"}


def test_a_page_needs_nothing_but_traitlets_and_markupsafe():
    code = "import sys, eyt_explorer.widgets.page; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"numpy", "scipy", "matplotlib", "ipywidgets", "anywidget", "IPython", "tqdm"} & set(
        loaded
    )


def test_pickles_name_no_inner_module():
    for value in (fresh := values()).values():
        facts(value)  # fills what the value remembers
    assert b"eyt_explorer" in (stored := pickle.dumps(fresh)) and b"eyt_explorer." not in stored


NAMED_AT_THE_TOP = [
    value
    for name in [*vars(eyt), "draw", "figure"]
    if getattr(value := getattr(eyt, name), "__module__", "") == "eyt_explorer" and name[0] != "_"
]


@pytest.mark.parametrize("value", NAMED_AT_THE_TOP, ids=lambda value: value.__name__)
def test_examples_in_the_docstrings_of_public_names(value):
    """doctest passes over what does not name its own module."""
    for member in (value, *vars(value).values()):
        if ">>>" in (text := member.__doc__ or ""):
            names = {name: getattr(eyt, name) for name in eyt.__all__}
            examples = doctest.DocTestParser().get_doctest(text, names, value.__name__, None, 0)
            assert doctest.DocTestRunner().run(examples).failed == 0
