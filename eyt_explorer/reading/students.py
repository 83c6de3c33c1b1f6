"""Read a class list: a text file with a student's name on each line.

The file may come from any editor, or be one column that a spreadsheet saved as CSV. A comma inside
a line is part of the name. Equal names are kept, since they belong to different students.
"""

import codecs
import re
from pathlib import Path
from typing import NamedTuple
from unicodedata import category, normalize

_MOST = 1000  # names
_LONGEST = 100  # characters of a name
_HEADINGS = {"name", "names", "full name", "student", "students", "student name"}


class ClassList(NamedTuple):
    """The names in order, and remarks that tell the user what was assumed about the file."""

    names: list[str]
    remarks: list[str]


def read_students(path: Path) -> ClassList:
    """The names in a file."""
    if not path.exists():
        raise ValueError(f"There is no file {path}. Give a text file with a name on each line.")
    text, remarks = _decoded(path)
    names = []
    for number, line in enumerate(text.splitlines(), 1):
        name = _name(line)
        if any(category(character) == "Cc" for character in name):
            raise ValueError(f"{path} is not plain text. Save it as UTF-8, a name on each line.")
        if len(name) > _LONGEST:
            raise ValueError(
                f"Line {number} of {path} has more than {_LONGEST} characters. "
                "Put one name on each line."
            )
        if name:
            names.append(name)
    if names and names[0].casefold() in _HEADINGS:
        remarks.append(f"The first line of {path}, {names.pop(0)!r}, was taken for a heading.")
    if not 1 <= len(names) <= _MOST:
        raise ValueError(f"{path} has {len(names)} names. Give 1 to {_MOST}, one on each line.")
    return ClassList(names, remarks)


def _decoded(path: Path) -> tuple[str, list[str]]:
    """The text, and a remark if its encoding had to be assumed."""
    data = path.read_bytes()
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if is_wide else "utf-8"), []
    except UnicodeDecodeError:
        remark = (
            f"{path} is not UTF-8, so it was read as Windows-1252. "
            "If an accent is wrong on the sheets, save the file as UTF-8."
        )
    try:
        return data.decode("cp1252"), [remark]
    except UnicodeDecodeError:
        raise ValueError(f"The encoding of {path} is unknown. Save it as UTF-8 text.") from None


def _name(line: str) -> str:
    """A line without invisible characters, and without the quotes and empty cells of CSV."""
    visible = "".join(c for c in line if category(c) != "Cf" and c != "\x1a")  # DOS's end of file
    name = " ".join(visible.split()).strip(",; ")
    if re.fullmatch(r'"([^"]|"")*"', name):
        name = name[1:-1].replace('""', '"').strip()
    return normalize("NFC", name)
