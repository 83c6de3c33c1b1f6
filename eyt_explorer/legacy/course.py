"""The notebooks of earlier releases: their names, and the code of their cells.

A reader's browser keeps the cells that she edited on the website, by page and cell id. Such a cell
may need names from the cells that stood before it. So course.json has the code of each release's
pages, newest release first. It also has the successor of each notebook that is gone.
"""

import json
from pathlib import Path
from typing import Any

FIRST_NOTEBOOK = "00_explorer.ipynb"


def successors() -> dict[str, str]:
    """For each notebook that is gone, the one that stands in its place. Names have no suffix."""
    return dict(_stored()["moved"])


def editions(name: str) -> list[dict[str, str]]:
    """For each release that had this notebook, newest first, the code of its cells by their ids."""
    return [pages[name] for pages in _stored()["cells"].values() if name in pages]


def _stored() -> Any:
    return json.loads(Path(__file__).with_suffix(".json").read_text(encoding="utf-8"))
