"""The site's pages: the explorer, one for each notebook, and the way on to Jupyter.

Each address of an earlier course has a page too, which leads to the new one. A page that has lost
cells still carries them, out of sight, for readers who edited one.
"""

from collections.abc import Mapping
from html import escape
from typing import Any

from ...legacy.course import editions, successors
from ...render.kit.backends.svg import svg
from ...render.lessons import spins
from ...widgets.markup import tag
from . import jupyter, notebooks
from .browser import live_panel, opened

_PAPER = "paper"  # the notebook that follows the paper, which is the second way in
_PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="site.css?v={version}">
<script defer src="site.js?v={version}"></script>
</head>
<body class="{kind}">
<header class="site">
{home}
<details class="contents"><summary>Contents</summary>{contents}</details>
</header>
<p id="status" class="failed unheard" role="status">The live panels cannot start: this page's script
is blocked, or has not arrived. The rest can be read as it is.</p>
<main>
<p class="kept here" hidden>This page no longer has some cells that you edited.
<a href="#earlier">They are kept at its end.</a></p>
{body}
<section id="earlier" hidden><h2>Your edits from an earlier course</h2>{earlier}</section>
</main>
<footer class="site">
<p>The method is from B. Scharfenberger and M. Greiter, <a href="https://arxiv.org/abs/1210.0346">
<i>Momentum classification of SU(n) spin chains using extended Young Tableaux</i></a>.</p>
<a href="licences.txt">Licences</a>
</footer>
</body>
</html>
"""
_WELCOME = """<div class="welcome">
<div class="picture">{ring}</div>
<div><h1>{question}</h1>
<p class="lead">Extended Young tableaux answer this with boxes and dots. Beneath is the explorer,
for any ring.</p></div>
<div class="ways"><a class="start" href="{first}.html">Start the course</a>
<a class="start second" href="{paper}.html">Follow the paper</a></div>
</div>"""
_DOWNLOAD = """<p class="download"><a href="notebooks/{name}.ipynb" download>Download this
notebook</a>, or see <a href="jupyter.html">how to go on in Jupyter</a>.</p>"""
# static/site.js shows this if the browser holds edits of the old page.
_KEPT = """<p class="kept elsewhere" hidden>This browser has cells that you edited in an earlier
course. <a href="{old}.html">Open them.</a></p>"""
# static/site.js follows the link at once, unless the browser holds edits of this page.
_MOVED = """<noscript><meta http-equiv="refresh" content="0; url={now}.html"></noscript>
<h1>This page has moved</h1>
<p>It is now <a class="successor" href="{now}.html">{title}</a>. Any cells that you edited here are
kept below, and can still be run.</p>"""

Course = Mapping[str, dict[str, Any]]  # the notebooks, by their names without a suffix


def all_pages(course: Course, version: str, source: str | None) -> dict[str, str]:
    """The HTML of each file."""
    chapters = [name for name in course if not _is_optional(course[name])]
    contents = _contents(course, chapters)
    moved = successors()

    def page(title: str, kind: str, body: str, earlier: str = "") -> str:
        home = '<a class="home" href="index.html">eYT explorer</a>'
        if kind == "explorer":
            home = '<span class="home">eYT explorer</span>'
        return _PAGE.format(
            title=escape(title),
            kind=kind,
            home=home,
            body=body,
            earlier=earlier,
            contents=contents,
            version=version,
        )

    welcome = _WELCOME.format(
        ring=svg(spins.ring([True, False, True, False], 32, 15), "a ring of four spins"),
        question=escape(notebooks.question(course[chapters[0]])),
        first=chapters[0],
        paper=_PAPER,
    )
    explorer = welcome + live_panel(opened(""))
    found = {"index.html": page("Extended Young tableaux", "explorer", explorer)}
    found["jupyter.html"] = page(jupyter.TITLE, "course", jupyter.body(source))
    for name, notebook in course.items():
        parts = [_KEPT.format(old=old) for old, now in moved.items() if now == name]
        parts += [notebooks.body(notebook), _pager(course, chapters, name)]
        parts.append(_DOWNLOAD.format(name=name))
        earlier = _earlier_cells(name, {cell["id"] for cell in notebook["cells"]})
        found[f"{name}.html"] = page(notebooks.title(notebook), "course", "".join(parts), earlier)
    for old, now in moved.items():
        body = _MOVED.format(now=now, title=escape(notebooks.title(course[now])))
        earlier = _earlier_cells(old, set())
        found[f"{old}.html"] = page("This page has moved", "course moved", body, earlier)
    return found


def _is_optional(notebook: dict[str, Any]) -> bool:
    return bool(notebook["metadata"]["eyt_explorer"].get("optional"))


def _link(course: Course, name: str, relation: str | None = None) -> str:
    return str(tag("a", notebooks.title(course[name]), href=f"{name}.html", rel=relation))


def _contents(course: Course, chapters: list[str]) -> str:
    links = [_link(course, name) for name in chapters]
    links += ["<b>With the paper open</b>", _link(course, _PAPER), "<b>Optional</b>"]
    links += [_link(course, name) for name in course if name not in (*chapters, _PAPER)]
    links.append(f'<a href="jupyter.html">{jupyter.TITLE}</a>')
    return f'<nav aria-label="Contents">{"".join(links)}</nav>'


def _pager(course: Course, chapters: list[str], name: str) -> str:
    """The way to the previous and the next page. A chapter leads only to other chapters."""
    row = chapters if name in chapters else [other for other in course if other not in chapters]
    place = row.index(name)
    turns = []
    if place > 0:
        turns.append(_link(course, row[place - 1], "prev"))
    if place + 1 < len(row):
        turns.append(_link(course, row[place + 1], "next"))
    return f'<nav class="pager" aria-label="Previous and next">{"".join(turns)}</nav>'


def _earlier_cells(name: str, present: set[str]) -> str:
    """Each earlier edition of a page that had a cell which is gone. static/cells.js shows edits.

    All the cells of the edition are there, since an edited one may need their names.
    """
    templates = []
    for cells in editions(name):
        if cells.keys() - present:
            html = "".join(notebooks.runnable(cell, code) for cell, code in cells.items())
            templates.append(f"<template>{html}</template>")
    return "".join(templates)
