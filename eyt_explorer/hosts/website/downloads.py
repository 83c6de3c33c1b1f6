"""Getting a file that the site bundles, so that it is checked and is downloaded only once."""

import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from platformdirs import user_cache_path

Content = TypeVar("Content")


def obtained(
    name: str,
    local: Path | None,
    read: Callable[[Path], Content],
    download: Callable[[Path], None],
) -> Content:
    """The content of the user's `local` copy, or else of the cached file, or else of a new one.

    `read` returns a file's content, and raises ValueError if the file is missing or wrong.
    `download` puts the file `name` into the folder that it is given.
    """
    if local is not None:
        return read(local.expanduser())
    cached = user_cache_path("eyt_explorer") / name
    with suppress(ValueError, OSError):
        return read(cached)
    with TemporaryDirectory() as folder:
        download(Path(folder))
        content = read(Path(folder) / name)
        with suppress(OSError):  # without a cache, the next build downloads it again
            cached.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(Path(folder) / name, cached)
    return content
