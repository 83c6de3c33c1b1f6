"""numpy's own wheel for Pyodide: fetching it, checking it, and packing what a page needs of it."""

import os
import re
import subprocess
import sys
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from .downloads import obtained

VERSION = "2.6.0rc1"
_PLATFORM = "pyemscripten_2026_0_wasm32"
_NAME = f"numpy-{VERSION}-cp314-cp314-{_PLATFORM}.whl"
_DIGEST = "e716de8a724cf127b8a0accf200d13cc1f985021dfa99894085ea60c16755da8"
_DOWNLOAD = (
    f"pip download --no-deps --platform {_PLATFORM} --python-version 3.14 --only-binary :all: "
    f"numpy=={VERSION}"
)
_HOW = f"Run '{_DOWNLOAD}' on another machine, and give its file as --numpy {_NAME}."
# Tests, type stubs, and what only a compiler would use.
_UNUSED = re.compile(r"/(tests|f2py|_pyinstaller|_examples|include)/|_tests\.|\.(pyi|pxd|a)$")


def wheel(local: Path | None) -> bytes:
    """The wheel: from a local file, from the cache, or fetched with the user's own pip."""
    return obtained(_NAME, local, _checked, _download)


def packed(content: bytes) -> bytes:
    """A zip archive of the files that `import numpy` and its functions can need."""
    with ZipFile(BytesIO(content)) as old, ZipFile(data := BytesIO(), "w") as new:
        for name in old.namelist():
            if name.startswith("numpy/") and not _UNUSED.search(name):
                new.writestr(ZipInfo(name), old.read(name), ZIP_DEFLATED)
    return data.getvalue()


def licences(content: bytes) -> str:
    """The wheel's notices, for numpy itself and for the code that it bundles."""
    with ZipFile(BytesIO(content)) as archive:
        names = [name for name in archive.namelist() if "/licenses/" in name and name[-1] != "/"]
        return "\n\n".join(
            f"--- {name.partition('/licenses/')[2]}\n\n{archive.read(name).decode()}"
            for name in names
        )


def _download(folder: Path) -> None:
    command = [sys.executable, "-m", *_DOWNLOAD.split(), "--dest", str(folder)]
    # The user's constraints are about the numpy that they install, and this one is not installed.
    environment = os.environ | {"PIP_CONSTRAINT": os.devnull}
    run = subprocess.run(command, env=environment, capture_output=True, text=True, errors="replace")
    if run.returncode:
        why = (run.stderr.strip().splitlines() or ["no reason given"])[-1]
        raise ValueError(f"pip could not fetch numpy {VERSION} for Pyodide ({why}). {_HOW}")


def _checked(path: Path) -> bytes:
    if not path.is_file():
        raise ValueError(f"There is no file {path}. {_HOW}")
    content = path.read_bytes()
    if sha256(content).hexdigest() != _DIGEST:
        raise ValueError(f"{path} is not numpy {VERSION} for Pyodide. {_HOW}")
    return content
