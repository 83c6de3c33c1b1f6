"""Start JupyterLab on the course's notebooks, or start the app.

The app is the explorer alone, served by Voilà as a page with no code. By default both servers
listen on the loopback address only, and ask for a token. An option that the user types replaces our
default for it.
"""

import json
import os
import sys
import webbrowser
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread
from typing import Any
from urllib.parse import quote

from .course import FIRST_NOTEBOOK, notebook_folder, older_copies

_LOOPBACK = "127.0.0.1"
# Voilà's page links to an icon font on the internet, and a bad connection would hold it up.
_LOCAL_STYLES = "style-src 'self' 'unsafe-inline' blob:; frame-ancestors 'self'"
# Defaults for this launch alone. Saved widget state holds each panel's view, to resume next day.
_DEFAULTS = {
    "@jupyterlab/apputils-extension:notification": {"fetchNews": "false"},
    "@jupyter-widgets/jupyterlab-manager:plugin": {"saveState": True},
}
# Each page of the app has a kernel, and a page that is closed does not always say so. A kernel ends
# once it has been idle for this long with no page connected; that of an open page always stays.
_IDLE_SECONDS, _CHECK_SECONDS = 120, 30
_APP_CODE = "import eyt_explorer as eyt\n\neyt.Explorer()"
_APP_TITLE = """<h2 style="text-align: center; margin-top: 0">Extended Young tableaux</h2>
<p style="text-align: center">The momentum of every multiplet of an SU(n) spin chain: slide the
boxes, and mark the gaps with dots. Their numbers, with an offset and divided by n, give m.</p>"""


def lab_arguments(folder: Path, options: Sequence[str], root: Path | None = None) -> list[str]:
    """JupyterLab's arguments. A user's option replaces ours, as Jupyter refuses one given twice."""
    first = quote((folder / FIRST_NOTEBOOK).relative_to(root or folder).as_posix())
    ours = [
        (f"--ip={_LOOPBACK}", "--ServerApp.ip"),
        (f"--notebook-dir={root or folder}", "--ServerApp.root_dir"),
        (f"--preferred-dir={root or folder}", "--ServerApp.preferred_dir"),
        (f"--LabApp.default_url=/lab/tree/{first}", "--ServerApp.default_url"),
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        ours.append(("--allow-root", "--ServerApp.allow_root"))
    return _merged(ours, options)


def app_arguments(options: Sequence[str]) -> list[str]:
    """Voilà's arguments. Here too a user's option replaces ours."""
    idle = "--MappingKernelManager.cull_idle_timeout"
    check = "--MappingKernelManager.cull_interval"
    ours = [
        (f"--Voila.ip={_LOOPBACK}", "--Voila.ip"),
        ("--Voila.auto_token=True", "--token"),
        (f"{idle}={_IDLE_SECONDS}", idle),
        (f"{check}={_CHECK_SECONDS}", check),
    ]
    return _merged(ours, options)


def _merged(ours: Sequence[tuple[str, str]], options: Sequence[str]) -> list[str]:
    """Our options and then the user's. Each of ours comes with the other name that it has."""
    given = {option.partition("=")[0] for option in options}
    kept = []
    for option, alias in ours:
        name = option.partition("=")[0]
        if name not in given and alias not in given:
            kept.append(option)
    return [*kept, *options]


def lab(asked: Path | None, options: Sequence[str], root: Path | None = None) -> None:
    """Run JupyterLab until it is stopped."""
    if root:
        root = root.expanduser().resolve()
        if not root.is_dir():
            raise ValueError(f"JupyterLab's root, {root}, is not a folder.")
    folder = notebook_folder(asked, root)
    print(f"The notebooks are in {folder}", flush=True)
    older = older_copies(folder)
    if older:
        print(
            f"These are from an older course, and stay as they are: {', '.join(older)}.\n"
            "The new course is beside them. To get a new copy of a notebook that has kept its "
            "name, rename yours and start again.",
            flush=True,
        )
    from jupyter_server.serverapp import ServerApp
    from jupyterlab.labapp import LabApp

    class Server(ServerApp):
        def init_configurables(self) -> None:
            _drop_conflicts(self.config, self.cli_config)
            super().init_configurables()

    LabApp.serverapp_class = Server
    sys.argv = ["jupyter-lab", *lab_arguments(folder, options, root)]
    with TemporaryDirectory() as config:
        (Path(config) / "labconfig").mkdir()
        (Path(config) / "labconfig/default_setting_overrides.json").write_text(
            json.dumps(_DEFAULTS), encoding="utf-8"
        )
        paths = filter(None, [os.environ.get("JUPYTER_CONFIG_PATH"), config])
        os.environ["JUPYTER_CONFIG_PATH"] = os.pathsep.join(paths)
        LabApp.launch_instance(sys.argv[1:])


def _drop_conflicts(config: dict[str, Any], typed: dict[str, Any]) -> None:
    """Forget what configuration files say of folders, and an empty token. Typed options stay."""
    for name, section in config.items():
        if not isinstance(section, dict):
            continue
        for key in list(section):
            is_folder = key in ("root_dir", "preferred_dir")
            is_empty_token = key == "token" and section[key] == ""
            if (is_folder or is_empty_token) and key not in typed.get(name, {}):
                del section[key]


def app(options: Sequence[str]) -> None:
    """Serve the explorer as a page with no code until it is stopped."""
    if find_spec("voila") is None:
        raise ValueError(
            "The app needs Voilà, which is not installed. Run: python -m pip install voila"
        )
    import nbformat
    from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
    from voila import app as voila

    class Voila(voila.Voila):  # options are filed under the name of the class
        def launch_browser(self) -> None:  # Voilà's own leaves the token out
            address = self.display_url.replace(
                "token=...", f"token={quote(self.identity_provider.token)}"
            )
            Thread(target=webbrowser.open, args=[address], daemon=True).start()

        def init_settings(self) -> Any:
            _drop_conflicts(self.config, self.cli_config)
            if "token" not in self.config.Voila:
                self.token = None
            return super().init_settings()

    notebook = new_notebook(cells=[new_markdown_cell(_APP_TITLE), new_code_cell(_APP_CODE)])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "", "language": "python"}
    notebook.metadata.title = "Extended Young tableaux"
    with TemporaryDirectory() as folder:
        path = Path(folder) / "explorer.ipynb"
        nbformat.write(notebook, path)
        settings = {"headers": {"Content-Security-Policy": _LOCAL_STYLES}}
        Voila.launch_instance([str(path), *app_arguments(options)], tornado_settings=settings)
