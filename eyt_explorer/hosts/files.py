"""Write a command's files into a folder, without losing one that the user has made or edited.

The folder has a record: a JSON file with the SHA-256 digest of each file that was written. A file
is "ours" while it still has that digest, and only such a file may be replaced. Each file is written
under a temporary name and then renamed, so that none is ever left half written.
"""

import json
import os
from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

Digests = dict[str, list[str]]  # each file that was written, with the digests it may have
_RECORD = ".eyt-files.json"


class Exported(NamedTuple):
    """The lines that say what was written or set aside, and the names of the files replaced."""

    lines: list[str]
    replaced: list[str]


def recorded(record: Path) -> Digests:
    """The digests of the files that earlier runs wrote."""
    try:
        return {str(k): list(v) for k, v in json.loads(record.read_bytes()).items()}
    except FileNotFoundError:
        return {}
    except (ValueError, TypeError, AttributeError):
        raise ValueError(f"{record} is damaged. Choose a new or empty folder.") from None


def is_ours(folder: Path, name: str, own: Digests) -> bool:
    """Whether a file is as it was written, but for the line ends that git may have changed."""
    path = folder / name
    if (
        not path.resolve().is_relative_to(folder.resolve())
        or path.is_symlink()
        or not path.is_file()
    ):
        return False
    content = path.read_bytes()
    digests = own.get(name, [])
    return _digest(content) in digests or sha256(content).hexdigest() in digests


def write(record: Path, files: Mapping[str, bytes], kept: Digests) -> None:
    """Write files into the record's folder. If any of them may not be replaced, write none.

    Afterwards the record lists these files, and those in `kept`.
    """
    folder, own = record.parent, recorded(record)
    _require_replaceable(folder, files, own)
    new = {name: [_digest(content)] for name, content in files.items()}
    both = own | {name: own.get(name, []) + new[name] for name in new}
    folder.mkdir(parents=True, exist_ok=True)
    # Both old and new are ours until the end, so that an interrupted run can be repeated.
    _replace(record, json.dumps(both).encode())
    for name, content in files.items():
        _replace(folder / name, content)
    _replace(record, json.dumps(kept | new, indent=1).encode())


def export(folder: Path, files: Mapping[str, bytes]) -> Exported:
    """Write a command's files, and say what was done.

    Release 0.2 kept no record of its files. Its pictures are set aside, so that a script that is
    run again still works. LaTeX is written to be edited, and stays where it is.
    """
    folder.mkdir(parents=True, exist_ok=True)
    own = recorded(folder / _RECORD)
    earlier = []
    for name, content in files.items():
        path = folder / name
        unknown = name not in own and path.is_file() and path.read_bytes() != content
        if unknown and path.suffix != ".tex":
            earlier.append(name)
    _require_replaceable(folder, {name: files[name] for name in files if name not in earlier}, own)
    told = []
    for name in earlier:
        aside = _set_aside(folder / name)
        told.append(f"The earlier {name} is now {aside}")
    replaced = [name for name in files if (folder / name).exists()]
    write(folder / _RECORD, files, own)
    return Exported([*told, *(str(folder / name) for name in files)], replaced)


def exported_before(folder: Path) -> list[str]:
    """The files that `export` wrote into a folder, and that are still there."""
    return [name for name in recorded(folder / _RECORD) if (folder / name).is_file()]


def _set_aside(path: Path) -> Path:
    """Rename x.pdf to the first free name of x.old.pdf, x.old1.pdf, x.old2.pdf and so on."""
    aside = path.with_suffix(f".old{path.suffix}")
    number = 0
    while os.path.lexists(aside):
        number += 1
        aside = path.with_suffix(f".old{number}{path.suffix}")
    return path.rename(aside)


def _require_replaceable(folder: Path, files: Mapping[str, bytes], own: Digests) -> None:
    """Refuse unless each file is missing, is as it was written, or has its new content already."""
    for name, content in files.items():
        harmless = {name: [*own.get(name, []), _digest(content)]}
        if os.path.lexists(folder / name) and not is_ours(folder, name, harmless):
            raise ValueError(
                f"{folder / name} is not as this command left it, so nothing was written. "
                "Move it away, or choose another folder."
            )


def _replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    try:
        partial.write_bytes(content)
        try:
            partial.replace(path)
        except PermissionError:  # Windows does not replace a file that a PDF viewer has open
            raise PermissionError(
                f"{path} cannot be replaced. If it is read-only, or open in another program, "
                "put that right and run the command again."
            ) from None
    finally:
        partial.unlink(missing_ok=True)


def _digest(content: bytes) -> str:
    return sha256(content.replace(b"\r\n", b"\n")).hexdigest()
