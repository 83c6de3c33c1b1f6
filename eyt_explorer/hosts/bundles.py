"""What a notebook shows for an object of the core."""

from collections.abc import Sequence
from html import escape
from typing import Any

from ..core.state import SHOWN, State, terms_of
from ..core.verify import Report, report_details, report_rows
from ..limits.budget import TooLargeError, budget
from ..render.draw import draw


def html_table(rows: Sequence[Sequence[str]]) -> str:
    """A table of plain texts, heading first."""
    head, *body = (
        "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in row) + "</tr>"
        for row, tag in zip(rows, ["th"] + ["td"] * (len(rows) - 1), strict=True)
    )
    return f"<table><thead>{head}</thead><tbody>{''.join(body)}</tbody></table>"


def bundle(value: object, svg_only: bool = False) -> Any:
    """A table for a report, kets for a state, and a picture for the rest if that is quick."""
    if isinstance(value, Report):
        lines = "".join(
            f"<p>{escape(line)}</p>" for line in [*report_details(value), value.summary]
        )
        return {"text/html": html_table(report_rows(value)) + lines}
    if isinstance(value, State):
        terms = (
            f'<span style="white-space:nowrap">{escape(t)}</span>' for t in terms_of(value, SHOWN)
        )
        return {"text/html": f'<p style="font-size:1.1em;line-height:1.8">{" ".join(terms)}</p>'}
    try:
        with budget(seconds=1):
            picture = draw(value)
    except TooLargeError:
        return {"text/plain": f"{value!r}\n(too large to draw at a glance; eyt.draw tries harder)"}
    return {"image/svg+xml": picture.svg()} if svg_only else picture._repr_mimebundle_()
