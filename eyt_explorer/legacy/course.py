"""The notebooks of releases 0.1 to 0.3, which had other names.

course.json has the notebook that now stands in each one's place, and the code of its cells by their
ids. The website needs that code to run the cells that readers edited, which their browsers keep.
"""

import json
from pathlib import Path
from typing import NamedTuple

FIRST_NOTEBOOK = "00_explorer.ipynb"


class OldNotebook(NamedTuple):
    """The name of its successor, without a suffix, and its code cells."""

    now: str
    cells: dict[str, str]


def old_notebooks() -> dict[str, OldNotebook]:
    """Each by its name, without a suffix."""
    stored = json.loads(Path(__file__).with_suffix(".json").read_text(encoding="utf-8"))
    return {name: OldNotebook(**fields) for name, fields in stored.items()}
