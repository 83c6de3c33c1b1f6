"""In the browser: downloading numpy at the moment when something first imports it."""

import sys
from collections.abc import Callable
from io import BytesIO
from zipfile import BadZipFile, ZipFile

_FOLDER = "/packages"  # in the browser's own file system, which lies in memory


class DownloadFailed(ValueError):
    """numpy did not arrive. A panel shows this in its place, as it does any ValueError."""


class NumpyLoader:
    """An entry for `sys.meta_path`. It installs numpy, and leaves the import to Python."""

    def __init__(self, download: Callable[[], bytes]) -> None:
        self._download = download
        self.has_failed = False

    def find_spec(self, name: str, *_: object) -> None:
        """Python calls this for every module that it is about to import."""
        if name != "numpy" or _FOLDER in sys.path:
            return
        try:
            with ZipFile(BytesIO(self._download())) as archive:
                archive.extractall(_FOLDER)
        except BadZipFile:  # nothing arrived, or something else did
            self.has_failed = True
            raise DownloadFailed("This needs numpy, which could not be downloaded.") from None
        sys.path.append(_FOLDER)
