"""A whole worksheet, and the key to one or more: heading, rule, worked case and marks.

teaching/exercises.py chooses the exercises, tasks.py words each of them, and handout.py lays the
sections out on pages.
"""

from ...core.chain import Chain
from ...reading.needs import WORKSHEETS
from ...teaching.exercises import Worksheet
from ...teaching.tasks import MARKS
from ...wording.numerals import counted, signed
from . import pictures, tasks
from .handout import Handout, Part, Section

_EXTEND = (
    "Extend. Take the boxes in the order 1, 2, 3, …; each keeps its row. A box k + 1 joins the "
    "column of a box k in a higher row: that is a link at k. Otherwise it opens a new column. "
    "Every gap in the n rows is a dot."
)
_NUMBER = (
    "Number the dots. A column's dots get spinon numbers aᵢ, spaced by 1 around the mean of its "
    "labels, and rising downwards."
)
_FIND_M = {
    "dots": "Find m. With the offset b₀ = −(n − 1)σN²/2, m = (b₀ + Σ (aᵢ − ½))/n modulo N.",
    "links": "Find m. Add up the k of all links. Then m is minus that sum, modulo N.",
}
_SEVERAL = "Other pictures with as few dots are right too, and give the same m."


def require_room(chain: Chain) -> None:
    """Refuse a chain whose extensions cannot be drawn by hand on a page."""
    WORKSHEETS.require(chain._site)
    if chain.sigma * chain.N > 30 or chain.n > 8:
        raise ValueError("A page has room for σN = 30 boxes and n = 8 rows. Take a smaller chain.")


def questions(sheet: Worksheet, rule: str, label: str, student: str | None = None) -> Handout:
    """The sheet that a student gets. `label` tells it from other sheets."""
    chain, worked = sheet.chain, sheet.worked
    name: Part = f"Name: {student}" if student else [pictures.blank("Name:", 300)]
    head = Section("Extended Young tableaux: worksheet", [_about(sheet, label), name])
    steps = [_EXTEND if chain.sigma == 1 else f"{_EXTEND} {tasks.ORDER}"]
    if rule == "dots" or any(one.kind in ("inverse", "energy") for one in sheet.exercises):
        steps.append(_NUMBER)
    steps.append(_FIND_M[rule])
    case = tasks.solution(worked, rule)
    if worked.N != chain.N:
        other = f"This case is from another ring, with N = {worked.N}"
        if rule == "dots":
            other += f" and so b₀ = {signed(worked.b0)}"
        case.insert(0, f"{other}. The tableaux of your exercises have N = {chain.N}.")
    opening = [Section("The rule", steps), Section("A worked case", case)]
    return Handout(head, opening + _numbered(sheet, rule, False), _foot(label, student))


def solutions(sheet: Worksheet, rule: str, label: str, student: str | None = None) -> Handout:
    """The key to a sheet."""
    remarks = [_about(sheet, label)]
    if student:
        remarks.append(f"Name: {student}")
    if sheet.chain.sigma > 1:
        remarks.append(_SEVERAL)
    head = Section("Extended Young tableaux: solutions", remarks)
    return Handout(head, _numbered(sheet, rule, True), _foot(label, student))


def _about(sheet: Worksheet, label: str) -> str:
    total = sum(MARKS[one.kind] for one in sheet.exercises)
    return f"{tasks.chain_text(sheet.chain)}. {label} Total: {counted(total, 'mark')}."


def _foot(label: str, student: str | None) -> str:
    return f"{label} {student}." if student else label


def _numbered(sheet: Worksheet, rule: str, solved: bool) -> list[Section]:
    sections = []
    for number, one in enumerate(sheet.exercises, 1):
        task = tasks.worded(one, rule)
        title = f"{number}. {task.title} ({counted(MARKS[one.kind], 'mark')})"
        sections.append(Section(title, task.answer if solved else task.question))
    return sections
