"""Putting the site together."""

import json
from collections.abc import Iterable
from hashlib import sha256
from importlib import metadata
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import markupsafe
import traitlets

from ...legacy.course import successors
from ...render.kit.palette import COLOURS
from ...widgets import assets
from ...widgets.host import on_website
from ..course import shipped_notebooks
from . import bytecode, folder, jupyter, numpy_wheel, pages, runtime

_HERE = Path(__file__).parent
_SCRIPTS = ("storage.js", "cells.js", "address.js", "panels.js", "site.js")
_NOTICES = {
    "pyodide": f"Pyodide {runtime.VERSION}. Source: https://github.com/pyodide/pyodide",
    "python": "Python, within Pyodide; parts of its standard library may be compiled or left out",
    "emscripten": "Emscripten's runtime, within Pyodide",
    "linked": "The libraries that are linked into pyodide.asm.wasm",
    "stix-two": "The font STIX Two Math, whose outlines are in the formulas",
}


def build(
    target: Path, local_runtime: Path | None, source: str | None, local_numpy: Path | None
) -> None:
    """Write index.html and all that it needs."""
    source = jupyter.read_source(source)
    folder.own_files(target)  # refuse before anything is fetched
    pyodide, wheel = runtime.files(local_runtime), numpy_wheel.wheel(local_numpy)
    pyodide = bytecode.compiled(pyodide | {"python.zip": _python()})
    python = pyodide.pop("python.zip")
    pyodide["numpy.zip"] = numpy_wheel.packed(wheel)
    # Whatever can change has a version in its address, so that no cache mixes two builds.
    home = f"pyodide-{_version(pyodide.values())}"
    scripts = assets.script() + "".join(map(_static, _SCRIPTS))
    files = {
        "python.zip": python,
        "worker.js": _static("worker.js").replace("./pyodide/", f"./{home}/").encode(),
        "site.js": scripts.encode(),
        "site.css": _styles().encode(),
    }
    version = _version(files.values())
    # Not every host knows .mjs for a script, and a browser runs no module of another type.
    files |= {f"{home}/{name.replace('.mjs', '.js')}": data for name, data in pyodide.items()}
    notebooks = {p.name: p.read_bytes() for p in sorted(shipped_notebooks().glob("*.ipynb"))}
    files |= {f"notebooks/{name}": content for name, content in notebooks.items()}
    for old, now in successors().items():  # their addresses lead to their successors
        files[f"notebooks/{old}.ipynb"] = notebooks[f"{now}.ipynb"]
    course = {Path(name).stem: json.loads(content) for name, content in notebooks.items()}
    with on_website():
        files |= {
            name: html.encode() for name, html in pages.all_pages(course, version, source).items()
        }
    folder.write(target, files | {"licences.txt": _licences(wheel).encode(), ".nojekyll": b""})


def _version(contents: Iterable[bytes]) -> str:
    return sha256(b"".join(contents)).hexdigest()[:10]


def _static(name: str) -> str:
    return (_HERE / "static" / name).read_text(encoding="utf-8")


def _python() -> bytes:
    """The package's own source, and the two libraries that a page needs."""
    homes = [_HERE.parents[1], *(Path(m.__file__ or "").parent for m in (traitlets, markupsafe))]
    with ZipFile(data := BytesIO(), "w") as archive:
        for home in homes:
            for path in sorted(home.rglob("*.py")):
                if "tests" not in (name := path.relative_to(home.parent)).parts:
                    archive.writestr(ZipInfo(name.as_posix()), path.read_bytes(), ZIP_DEFLATED)
    return data.getvalue()


def _styles() -> str:
    """The theme follows the system, in the stored figures too, whose colours are the light ones."""
    dark = f"@media screen and (prefers-color-scheme:dark){{:root{{{assets.theme(1)}}}}}"
    themes = f":root{{{assets.theme(0)}}}{dark}"
    figures = "".join(
        f'.picture [{paint}="{light}"]{{{paint}:var(--{role})}}'
        for role, (light, _) in COLOURS.items()
        for paint in ("fill", "stroke")
    )
    return themes + figures + assets.styles() + _static("site.css")


def _licences(wheel: bytes) -> str:
    notices = {
        title: (_HERE / f"licences/{name}.txt").read_text(encoding="utf-8")
        for name, title in _NOTICES.items()
    }
    notices[f"numpy {numpy_wheel.VERSION}, and what it bundles"] = numpy_wheel.licences(wheel)
    for name in ("traitlets", "markupsafe"):
        files = [f for f in metadata.files(name) or () if f.name.startswith(("LICEN", "COPYING"))]
        texts = [file.read_text(encoding="utf-8") for file in files]
        notices[f"{name} {metadata.version(name)}"] = "\n".join(texts)
    return "\n\n".join(f"{title}\n{'=' * 72}\n\n{text}" for title, text in notices.items())
