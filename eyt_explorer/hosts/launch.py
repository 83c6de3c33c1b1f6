"""Starting JupyterLab or Voilà on the notebooks."""

import os
import sys
import webbrowser
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

from .course import FIRST_NOTEBOOK, notebook_folder

_LOOPBACK = "127.0.0.1"
# Voilà's page links to an icon font on the internet, and a bad connection would hold it up.
_LOCAL_STYLES = "style-src 'self' 'unsafe-inline' blob:; frame-ancestors 'self'"
_APP_CODE = "import eyt_explorer as eyt\n\neyt.Explorer()"
_APP_TITLE = """<h2 style="text-align: center; margin-top: 0">Extended Young tableaux</h2>
<p style="text-align: center">The momentum of every multiplet of an SU(n) spin chain: slide the
boxes, mark the gaps as spinons, and add up their numbers.</p>"""


def lab_arguments(folder: Path, options: Sequence[str]) -> list[str]:
    """JupyterLab's arguments. A user's option replaces ours, as Jupyter refuses one given twice."""
    ours = [
        (f"--ip={_LOOPBACK}", "--ServerApp.ip"),
        (f"--notebook-dir={folder}", "--ServerApp.root_dir"),
        (f"--LabApp.default_url=/lab/tree/{FIRST_NOTEBOOK}", "--ServerApp.default_url"),
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        ours.append(("--allow-root", "--ServerApp.allow_root"))
    return _merged(ours, options)


def _merged(ours: Sequence[tuple[str, str]], options: Sequence[str]) -> list[str]:
    given = {option.partition("=")[0] for option in options}
    kept = [one for one, alias in ours if given.isdisjoint({one.partition("=")[0], alias})]
    return [*kept, *options]


def lab(asked: Path | None, options: Sequence[str]) -> None:
    """Run JupyterLab until it is stopped."""
    folder = notebook_folder(asked)
    print(f"The notebooks are in {folder}", flush=True)
    from jupyterlab.labapp import LabApp

    sys.argv = ["jupyter-lab", *lab_arguments(folder, options)]
    LabApp.launch_instance(sys.argv[1:])


def app(options: Sequence[str]) -> None:
    """Serve the explorer as a page with no code until it is stopped."""
    if find_spec("voila") is None:
        raise ValueError(
            "The app needs Voilà, which is not installed. Run: python -m pip install voila"
        )
    import nbformat
    from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
    from voila.app import Voila

    class App(Voila):
        def launch_browser(self) -> None:  # Voilà's own leaves the token out of the address
            Thread(target=webbrowser.open, args=[self.display_url], daemon=True).start()

    notebook = new_notebook(cells=[new_markdown_cell(_APP_TITLE), new_code_cell(_APP_CODE)])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "", "language": "python"}
    notebook.metadata.title = "Extended Young tableaux"
    with TemporaryDirectory() as folder:
        nbformat.write(notebook, path := Path(folder) / "explorer.ipynb")
        ours = [(f"--Voila.ip={_LOOPBACK}", "--Voila.ip"), ("--Voila.auto_token=True", "--token")]
        settings = {"headers": {"Content-Security-Policy": _LOCAL_STYLES}}
        App.launch_instance([str(path), *_merged(ours, options)], tornado_settings=settings)
