"""The files of `eyt-explorer worksheet`: one sheet or one for each student, and their key."""

import re
from collections.abc import Collection, Sequence
from pathlib import Path
from textwrap import wrap
from typing import NamedTuple
from unicodedata import combining, normalize

from ..core.chain import Chain
from ..core.sector import Sector
from ..reading.students import read_students
from ..render.kit.backends import artists, tikz
from ..render.sheets import handout, worksheet
from ..teaching import exercises, tasks
from ..wording.names import spelled_out
from . import files


class Order(NamedTuple):
    """The command's options. `only` is the sector of --shape, and `exercises` is --count."""

    chain: Chain
    only: Sector | None
    tasks: str | None
    exercises: int | None
    rule: str
    students: Path | None
    seed: str
    file_format: str


def documents(order: Order) -> tuple[dict[str, bytes], list[str]]:
    """The content of each file by its name, and remarks for the user."""
    worksheet.require_room(order.chain)
    if not (0 < len(order.seed) <= 60 and order.seed.isprintable()):
        raise ValueError(
            "The seed is printed on the sheet, so give 1 to 60 characters on one line."
        )
    plan = _plan(order)
    names, remarks = read_students(order.students.expanduser()) if order.students else ([""], [])
    sheets = exercises.worksheets(order.chain, plan, order.seed, order.only, len(names))
    different = len({frozenset(sheet.exercises) for sheet in sheets})
    if different < len(sheets):
        remarks.append(
            f"Some sheets are equal: {len(sheets)} students get {different} different ones. "
            "For more, take a longer chain or more kinds of task."
        )
    seed = _printable(order.seed, order)
    made, keys = {}, []
    for number, (name, sheet) in enumerate(zip(names, sheets, strict=True), 1):
        label = f"Sheet {number}, seed {seed}." if name else f"Sheet {seed}."
        student = _printable(name, order)
        stem = _stem(number, name) if name else "sheet"
        questions = worksheet.questions(sheet, order.rule, label, student)
        made[f"{stem}.{order.file_format}"] = _content([questions], order)
        keys.append(worksheet.solutions(sheet, order.rule, label, student))
    made[f"solutions.{order.file_format}"] = _content(keys, order)
    return made, remarks


def outdated(folder: Path, made: Collection[str]) -> list[str]:
    """A remark on the sheets of an earlier run that stay in the folder while their key goes."""
    suffixes = tuple(Path(name).suffix for name in made)
    earlier = (name for name in files.exported_before(folder) if name not in made)
    left = [name for name in earlier if name.startswith("sheet") and name.endswith(suffixes)]
    return [f"Left from an earlier run, and not in the new key: {', '.join(left)}."] if left else []


def _plan(order: Order) -> list[str]:
    """The kind of each exercise."""
    if order.exercises is not None and not 1 <= order.exercises <= 100:
        raise ValueError(f"A sheet has 1 to 100 exercises, not {order.exercises}.")
    kinds = tasks.chosen_kinds(order.tasks, order.chain)
    sectors = [order.only] if order.only else order.chain.sectors
    tableaux = sum(sector.multiplicity for sector in sectors)
    plan = tasks.planned(kinds, order.exercises, order.chain, tableaux)
    missing = [kind for kind in kinds if kind not in plan]
    if order.tasks and missing:
        short = order.exercises is not None and order.exercises < len(kinds)
        advice = "a larger --count" if short else "a chain or a shape with more tableaux"
        raise ValueError(f"Nothing is left for the task {missing[0]!r}. Give {advice}.")
    return plan


def _printable(text: str, order: Order) -> str:
    """A user's text in letters that the format has, with no word too long for a line."""
    can_set = tikz.can_set if order.file_format == "tex" else artists.can_set
    return " ".join(wrap(spelled_out(text, can_set), 40, break_on_hyphens=False))


def _stem(number: int, name: str) -> str:
    """A file name that is safe on every system. The number keeps similar names apart.

    >>> _stem(3, "../Müller, Zoë")
    'sheet-03-muller-zoe'
    """
    plain = "".join(c for c in normalize("NFKD", name).casefold() if not combining(c))
    words = re.findall(r"[^\W_]+", normalize("NFC", plain)[:40])
    return "-".join(["sheet", f"{number:02}", *words])


def _content(handouts: Sequence[handout.Handout], order: Order) -> bytes:
    if order.file_format == "tex":
        side = min(7, 150 / (order.chain.sigma * order.chain.N))
        return handout.latex(handouts, side).encode()
    return artists.document([page for one in handouts for page in handout.pages(one)])
