"""The package as a whole: what an import loads, and which way imports point."""

import ast
import inspect
import io
import pickle
import re
import subprocess
import sys
import traceback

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
    "solvers": {"numpy", "scipy", "threadpoolctl"},
    "core": {"numpy", "pandas", "scipy"},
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


def test_only_limits_and_solvers_make_estimates():
    sources = [
        path for path in ROOT.glob("eyt_explorer/**/*.py") if "Cost(" in path.read_text("utf-8")
    ]
    layers = {path.relative_to(ROOT / "eyt_explorer").parts[0] for path in sources}
    assert layers == {"limits", "solvers"}


def test_a_page_needs_nothing_but_traitlets_and_markupsafe():
    code = "import sys, eyt_explorer.widgets.page; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"numpy", "scipy", "matplotlib", "ipywidgets", "anywidget", "IPython", "tqdm"} & set(
        loaded
    )


PUBLIC = [name for name in dir(eyt) if not name.startswith("_")]
ERRORS = ["BoxError", "LengthOverflow", "TooLargeError"]


def test_dir_lists_every_public_class_and_function_and_nothing_else():
    loaded = {
        name
        for name, value in vars(eyt).items()
        if inspect.isclass(value) and value.__module__.startswith("eyt_explorer")
    }
    assert set(PUBLIC) == loaded | {"Explorer", "Operator", "allow", "draw", "figure"}
    assert set(eyt.__all__) <= set(PUBLIC)
    assert set(dir(eyt)) - set(PUBLIC) == {"__version__"}


# A traceback names an error by its module. So the errors give the package as their module, which
# hides the source.
@pytest.mark.parametrize("name", [name for name in PUBLIC if name not in ERRORS])
def test_inspect_finds_the_source(name):
    source = inspect.getsource(getattr(eyt, name))
    assert re.search(rf"^(class|def) {name}\b", source, re.MULTILINE)


@pytest.mark.parametrize("name", ERRORS)
def test_a_traceback_names_an_error_as_users_catch_it(name):
    error = getattr(eyt, name)("why")
    assert traceback.format_exception_only(error) == [f"eyt_explorer.{name}: why\n"]


def classes_in_new_pickles():
    """The (module, name) of everything of ours that pickles of the public values refer to."""
    found = set()

    class Recorder(pickle.Unpickler):
        def find_class(self, module, name):
            if module.startswith("eyt_explorer"):
                found.add((module, name))
            return super().find_class(module, name)

    used = values()
    for value in used.values():
        facts(value)  # fills what the value remembers
    Recorder(io.BytesIO(pickle.dumps(used))).load()
    return found


def test_pickles_name_only_public_classes():
    names = {name for _, name in classes_in_new_pickles()}
    assert {"Chain", "Level", "Multiplet"} <= names <= set(PUBLIC)


def test_pickles_name_only_modules_that_later_releases_must_keep():
    """If a public class moves, leave its old module's name in legacy/modules.py."""
    core = "chain energies extended graph sector shape spectrum state steps structure tableau"
    core += " tableaux tally verify"
    kept = {"eyt_explorer", "eyt_explorer.maths.placement"}
    kept |= {f"eyt_explorer.core.{module}" for module in core.split()}
    assert {module for module, _ in classes_in_new_pickles()} == kept
