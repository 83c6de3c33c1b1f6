"""Compiling, ahead of time, the modules that the site loads as it starts.

A browser would spend most of the start on that. Only Pyodide can write Pyodide's bytecode, so this
runs it under Node.js. Bytecode is larger than source, and modules that no panel needs make way.
"""

import marshal
import shutil
import subprocess
from collections.abc import Collection, Mapping
from importlib.util import MAGIC_NUMBER
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

_ARCHIVES = ("python.zip", "python_stdlib.zip")
_HEADER = MAGIC_NUMBER + b"\1" + bytes(11)  # of a .pyc file that is checked against no source
# email and unittest are not among these, since numpy.testing imports them.
_UNUSED = (
    *("http/", "wsgiref/", "xml/", "xmlrpc/", "ftplib", "imaplib", "mailbox", "smtplib"),
    *("doctest", "pdb", "pydoc_data/", "multiprocessing/", "tarfile"),
    *("encodings/cp", "encodings/iso", "encodings/mac", "traitlets/config/"),
    *("_pydecimal", "_pydatetime", "_pyio", "logging/handlers", "logging/config", "optparse"),
    *("pickletools", "socketserver", "poplib", "plistlib", "bdb", "modulefinder", "_pyrepl/"),
)
_KEPT = ("_pyrepl/__init__.py", "_pyrepl/pager.py", "encodings/cp437.py")  # for help() and zipfile


def compiled(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """Pyodide's files and python.zip, with bytecode. Unchanged, if Node.js cannot run them."""
    if (node := shutil.which("node")) is None:
        return dict(files)
    with TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, name).write_bytes(content)
        shutil.copy(Path(__file__).parent / "static/compile.mjs", folder)
        if subprocess.run([node, "compile.mjs"], cwd=folder, capture_output=True).returncode:
            return dict(files)
        return {**files, **{name: Path(folder, name).read_bytes() for name in _ARCHIVES}}


def rewritten(archive: str, loaded: Collection[str]) -> bytes:
    """Within Pyodide: the archive, with bytecode in place of the source of each loaded file."""
    with ZipFile(archive) as old, ZipFile(data := BytesIO(), "w") as new:
        for name in old.namelist():
            content = old.read(name)
            if f"{archive}/{name}" in loaded:
                level = 0 if name.startswith("eyt_explorer/") else 2  # help() needs our docstrings
                code = compile(content, name, "exec", dont_inherit=True, optimize=level)
                name, content = f"{name}c", _HEADER + marshal.dumps(code)
            elif name.startswith(_UNUSED) and name not in _KEPT:
                continue
            new.writestr(ZipInfo(name), content, ZIP_DEFLATED, 9)
    return data.getvalue()
