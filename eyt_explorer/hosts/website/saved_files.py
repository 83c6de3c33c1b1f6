"""Handing the reader the files that a cell saves, which lie only in the browser's memory."""

from base64 import b64encode
from pathlib import Path

from ...widgets.markup import tag

Stamps = dict[Path, tuple[int, int]]  # when each file was last written, and its size


def stamps(folder: Path) -> Stamps:
    """The files within a folder, as they are now."""
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path: (path.stat().st_mtime_ns, path.stat().st_size) for path in files}


def offers(folder: Path, before: Stamps) -> str:
    """HTML with a link to download each file that has been written since `before`."""
    links = []
    for path, stamp in sorted(stamps(folder).items()):
        if stamp != before.get(path):
            address = (
                f"data:application/octet-stream;base64,{b64encode(path.read_bytes()).decode()}"
            )
            name = path.relative_to(folder).as_posix()
            links.append(tag("a", f"Download {name}", href=address, download=path.name))
    return str(tag("p.saved", *links)) if links else ""
