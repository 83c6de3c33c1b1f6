"""The one Pyodide that the site is tested with: fetching it, checking it and keeping it."""

import shutil
import subprocess
import tarfile
import zlib
from hashlib import sha256
from pathlib import Path

from .downloads import obtained

VERSION = "314.0.8"
_ARCHIVE = f"pyodide-{VERSION}.tgz"
_DIGESTS = {
    "pyodide.mjs": "1bb8cc14f9405aaa7cd4e00c12edd0a8539de9cc026618d6ee5a9663f367dc70",
    "pyodide.asm.mjs": "22514b8be6980e28a02c8b1d6387ce8dfe666fc4edf8d547cff5dce29ff4d972",
    "pyodide.asm.wasm": "e14d49ceca9b4a0e274ea918f3a898de2d3880b6e5573a6cfe1a2267ecc70329",
    "pyodide-lock.json": "5dc2fc119108bc148c7457dc86e7675b5c87e1cafd420b9c34c1eaef7b36c010",
    "python_stdlib.zip": "2bd3394a145bfbbe5bbc9d9d6ab9136abbb986c6fef6c142b3a2962227aa5c28",
}
_HOW = (
    f"Install Node.js, which brings npm; or run 'npm pack pyodide@{VERSION}' on another machine "
    f"and give its file as --runtime {_ARCHIVE}."
)


def files(local: Path | None) -> dict[str, bytes]:
    """Pyodide's files: from a local archive or folder, from the cache, or fetched with npm."""
    return obtained(_ARCHIVE, local, _checked, _download)


def _download(folder: Path) -> None:
    npm = shutil.which("npm")
    if npm is None:
        raise ValueError(f"The site needs Pyodide {VERSION}, and npm is missing. {_HOW}")
    command = [npm, "pack", f"pyodide@{VERSION}", "--ignore-scripts", "--loglevel=error"]
    # Whatever npm's settings say, it writes the file, and writes nowhere but here.
    command += ["--dry-run=false", f"--pack-destination={folder}", f"--cache={folder / 'cache'}"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if run.returncode:
        why = (run.stderr.strip().splitlines() or ["no reason given"])[0]
        raise ValueError(f"npm could not fetch Pyodide {VERSION} ({why}). {_HOW}")


def _checked(path: Path) -> dict[str, bytes]:
    try:
        if path.is_dir():
            inner = path / "package" if (path / "package").is_dir() else path
            found = {name: (inner / name).read_bytes() for name in _DIGESTS}
        else:
            with tarfile.open(path) as archive:
                members = {name: archive.extractfile(f"package/{name}") for name in _DIGESTS}
                found = {name: member.read() if member else b"" for name, member in members.items()}
    except (OSError, KeyError, EOFError, zlib.error, tarfile.TarError):
        raise ValueError(
            f"{path} is not npm's package of Pyodide, packed or unpacked. {_HOW}"
        ) from None
    for name, digest in _DIGESTS.items():
        if sha256(found[name]).hexdigest() != digest:
            raise ValueError(f"{name} in {path} is not that of Pyodide {VERSION}. {_HOW}")
    return found
