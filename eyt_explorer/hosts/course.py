"""Find the course's notebooks in the package, and copy them into a folder of the user's.

Only missing notebooks are copied, so a user's edits are never overwritten.
"""

import json
import shutil
from pathlib import Path

from ..legacy import course as old_course

FIRST_NOTEBOOK = "explorer.ipynb"
USUAL_FOLDER = Path("~/eyt-notebooks")

_PACKAGE = Path(__file__).resolve().parents[1]


def shipped_notebooks() -> Path:
    """The notebooks inside an installed package, or beside it in a checkout."""
    inside = _PACKAGE / "notebooks"
    return inside if inside.is_dir() else _PACKAGE.parent / "notebooks"


def notebook_folder(asked: Path | None, root: Path | None = None) -> Path:
    """The folder to open: the checkout's own, or a user's, with missing notebooks copied in.

    JupyterLab shows nothing outside its `root`, so with one the folder lies within it.
    """
    here = Path.cwd()
    own = here / "notebooks"
    in_checkout = (here / "eyt_explorer/cli.py").is_file() and (own / FIRST_NOTEBOOK).is_file()
    default = own if in_checkout else USUAL_FOLDER
    folder = (asked or default).expanduser().resolve()
    if root and not folder.is_relative_to(root):
        if asked:
            raise ValueError(f"--folder {asked} must lie within JupyterLab's root, {root}.")
        firsts = (FIRST_NOTEBOOK, old_course.FIRST_NOTEBOOK)
        has_course = any((root / name).is_file() for name in firsts)
        folder = root if has_course else root / USUAL_FOLDER.name
    folder.mkdir(parents=True, exist_ok=True)
    for source in sorted(shipped_notebooks().glob("*.ipynb")):
        _copy_if_missing(source, folder / source.name)
    return folder


def older_copies(folder: Path) -> list[str]:
    """The names of a user's notebooks that came from an earlier version of the course."""
    names = [path.name for path in shipped_notebooks().glob("*.ipynb")]
    names += [f"{name}.ipynb" for name in old_course.successors()]
    current = _version(shipped_notebooks() / FIRST_NOTEBOOK)
    return [name for name in sorted(names) if 0 < _version(folder / name) < current]


def _version(path: Path) -> int:
    """The version of the course that a notebook came from, or 0 if it cannot be read.

    A notebook that records no version is from version 1.
    """
    try:
        metadata = json.loads(path.read_bytes())["metadata"]
        return int(metadata.get("eyt_explorer", {}).get("course", 1))
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return 0


def _copy_if_missing(source: Path, target: Path) -> None:
    try:
        copy = target.open("xb")  # fails on anything that exists, even a dangling link
    except FileExistsError:
        return
    try:
        with copy, source.open("rb") as original:
            shutil.copyfileobj(original, copy)
    except BaseException:
        target.unlink()  # half a notebook would never be replaced
        raise
