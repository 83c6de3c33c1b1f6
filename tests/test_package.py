"""The package as a whole: what an import loads, and which way imports point."""

import ast
import subprocess
import sys

import pytest

from tests.support import ROOT

MAY_IMPORT = {
    "core": {"core", "numpy"},
    "render": {"render", "core", "matplotlib"},
    "figures": {"figures", "render", "core"},
    "widgets": {"widgets", "render", "core", "anywidget", "traitlets", "markupsafe"},
}


def test_importing_loads_the_core_alone():
    code = "import sys, eyt_explorer; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "eyt_explorer.core.chain" in loaded
    assert not {"numpy", "matplotlib", "ipywidgets", "IPython", "eyt_explorer.render"} & set(loaded)


@pytest.mark.parametrize("layer", MAY_IMPORT)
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
    assert found - sys.stdlib_module_names == MAY_IMPORT[layer]
