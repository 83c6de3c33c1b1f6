"""Writing a site into a folder, without touching a file that is not the site's own."""

import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from .. import files

MANIFEST = ".eyt-site.json"
# What a new repository, or a file manager, puts into a folder that is otherwise empty.
_HARMLESS = re.compile(r"\..*|(readme|licen[cs]e)(\.\w+)?|cname|thumbs\.db|desktop\.ini", re.I)


def own_files(folder: Path) -> files.Digests:
    """What earlier builds wrote. A folder that holds other work but no site is refused."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if path.exists())
    if not nearest.is_dir():
        raise ValueError(f"{nearest} is a file, and a site is a folder. Choose a new or empty one.")
    if folder.exists() and not (folder / MANIFEST).is_file():
        for other in (path for path in folder.iterdir() if not _HARMLESS.fullmatch(path.name)):
            raise ValueError(
                f"{folder} holds other files, such as {other.name}. Choose a new or empty folder."
            )
    return files.recorded(folder / MANIFEST)


def write(folder: Path, new: Mapping[str, bytes]) -> None:
    """Replace the site's files, and remove those that it no longer has."""
    own = own_files(folder)
    stale = [name for name in own if name not in new and files.is_ours(folder, name, own)]
    files.write(folder / MANIFEST, new, {})
    for name in stale:
        (folder / name).unlink()
        with suppress(OSError):  # unless it still holds something
            (folder / name).parent.rmdir()
