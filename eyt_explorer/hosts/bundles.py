"""The MIME bundle of each of this package's objects: what a notebook shows for it.

A bundle maps a MIME type, such as "text/html", to the content. display.py registers `bundle` with
IPython.
"""

from collections.abc import Sequence
from html import escape
from typing import Any

from ..core.state import SHOWN, State, terms_of
from ..core.verify import Report, report_details, report_rows
from ..limits.budget import TooLargeError, budget
from ..render.draw import draw


def html_table(rows: Sequence[Sequence[str]]) -> str:
    """An HTML table of plain texts. The first row is the heading."""
    head = _html_row(rows[0], "th")
    body = "".join(_html_row(row, "td") for row in rows[1:])
    return f"<table><thead>{head}</thead><tbody>{body}</tbody></table>"


def _html_row(texts: Sequence[str], tag: str) -> str:
    cells = "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts)
    return f"<tr>{cells}</tr>"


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
