"""Writing a site into a folder, without touching a file that is not the site's own."""

import json
import os
from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path

MANIFEST = ".eyt-site.json"  # each file that a build wrote, with the digests it may have


def own_files(folder: Path) -> dict[str, list[str]]:
    """What earlier builds wrote. A folder that holds files but no site is refused."""
    if not (folder / MANIFEST).is_file():
        if other := next(folder.iterdir(), None) if folder.exists() else None:
            raise ValueError(
                f"{folder} holds other files, such as {other.name}. Choose a new or empty folder."
            )
        return {}
    try:
        return {str(k): list(v) for k, v in json.loads((folder / MANIFEST).read_bytes()).items()}
    except (ValueError, TypeError, AttributeError):
        raise ValueError(f"{folder / MANIFEST} is damaged. Choose a new or empty folder.") from None


def write(folder: Path, files: Mapping[str, bytes]) -> None:
    """Replace the site's files, and remove those that it no longer has."""
    own = own_files(folder)

    def is_ours(name: str) -> bool:
        path = folder / name
        inside = path.resolve().is_relative_to(folder.resolve()) and not path.is_symlink()
        return inside and path.is_file() and _digest(path.read_bytes()) in own.get(name, ())

    for name in files:
        if os.path.lexists(folder / name) and not is_ours(name):
            raise ValueError(f"{folder / name} is not as a build left it. Move it away first.")
    stale = [name for name in own if name not in files and is_ours(name)]
    new = {name: [_digest(content)] for name, content in files.items()}
    folder.mkdir(parents=True, exist_ok=True)
    # Both old and new are ours until the end, so that an interrupted build can be run again.
    _replace(
        folder / MANIFEST, json.dumps(own | {k: own.get(k, []) + new[k] for k in new}).encode()
    )
    for name, content in files.items():
        _replace(folder / name, content)
    for name in stale:
        (folder / name).unlink()
    _replace(folder / MANIFEST, json.dumps(new, indent=1).encode())


def _replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    (partial := path.with_name(f".{path.name}.partial")).write_bytes(content)
    partial.replace(path)


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()
