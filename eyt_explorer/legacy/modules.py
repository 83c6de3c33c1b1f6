"""Redirecting the module names that the pickles of earlier releases hold.

`_MODULES` maps each old name to the module that has its classes. Each old name gets a stand-in in
`sys.modules`, which imports the real module only when pickle asks it for a class. If you move a
class whose inner name is in a released pickle, add or change a line there.
"""

import sys
from functools import partial
from importlib import import_module
from types import ModuleType

_MODULES = {
    "core.limits": "limits.budget",
    "core.operators": "legacy.operators",
    "core.partitions": "core.shape",
    "core.placement": "maths.placement",
    "core.reading": "reading",
    "core.reading.fillings": "reading.fillings",
    "core.spectra": "maths.haldane_shastry",
    "core.spectra.hamiltonian": "core.spectrum",
    "core.spectra.levels": "core.spectrum",
    "core.spectra.motifs": "maths.haldane_shastry.motifs",
    "render.picture": "render.kit.picture",
    "render.scene": "render.kit.scene",
    "render.ytableau": "render.tableaux.ytableau",
}


def _find(module: str, name: str) -> object:
    if name.startswith("__"):  # tools that inspect every module must not set off an import
        raise AttributeError(name)
    return getattr(import_module(f"eyt_explorer.{module}"), name)


def keep_old_names() -> None:
    """Let pickle find each old module."""
    for old, new in _MODULES.items():
        alias = ModuleType(f"eyt_explorer.{old}")
        vars(alias)["__getattr__"] = partial(_find, new)
        sys.modules[alias.__name__] = alias
