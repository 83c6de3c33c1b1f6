"""The site's pages: the explorer, one for each notebook, and the way on to Jupyter."""

from collections.abc import Mapping
from html import escape
from typing import Any

from . import jupyter, notebooks
from .browser import live_panel, opened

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
<a class="home" href="index.html">eYT explorer</a>
<details class="contents"><summary>The course</summary>{contents}</details>
</header>
<p id="status" class="failed unheard" role="status">The live panels cannot start: this page's script
is blocked, or has not arrived. The rest can be read as it is.</p>
<main>
{body}
</main>
<footer class="site">
<p>The method is from B. Scharfenberger and M. Greiter, <a href="https://arxiv.org/abs/1210.0346">
<i>Momentum classification of SU(n) spin chains using extended Young Tableaux</i></a>.</p>
<a href="licences.txt">Licences</a>
</footer>
</body>
</html>
"""
_INTRODUCTION = """<h1>Extended Young tableaux</h1>
<p class="lead">Each multiplet of a spin chain has a tableau of numbered boxes. Slide the boxes
apart, and the gaps give its momentum. New to this?
<a href="{first}.html">Take the course</a>.</p>"""


def all_pages(
    course: Mapping[str, dict[str, Any]], version: str, source: str | None
) -> dict[str, str]:
    """The HTML of each file, from the notebooks by name."""
    names, titles = list(course), [notebooks.title(notebook) for notebook in course.values()]
    optional = [n["metadata"]["eyt_explorer"].get("optional", False) for n in course.values()]
    links = [
        f'<a href="{name}.html">{escape(t)}</a>' for name, t in zip(names, titles, strict=True)
    ]
    # The pager keeps to the short way, which leaves out the optional notebooks.
    main, others = ([a for a, o in zip(links, optional, strict=True) if o == x] for x in (0, 1))
    others.append(f'<a href="jupyter.html">{jupyter.TITLE}</a>')
    contents = f'<nav aria-label="Contents">{"".join([*main, "<b>Optional</b>", *others])}</nav>'

    def page(title: str, kind: str, body: str) -> str:
        return _PAGE.format(
            title=escape(title), kind=kind, body=body, contents=contents, version=version
        )

    explorer = _INTRODUCTION.format(first=names[0]) + live_panel(opened(""))
    found = {"index.html": page("Extended Young tableaux", "explorer", explorer)}
    found["jupyter.html"] = page(jupyter.TITLE, "course", jupyter.body(source))
    for k, (name, notebook) in enumerate(course.items()):
        before = [a for a in links[:k] if a in main][-1:]
        after = [a for a in links[k + 1 :] if a in main][:1]
        turns = [
            a.replace("<a ", f'<a rel="{rel}" ', 1)
            for rel, found in (("prev", before), ("next", after))
            for a in found
        ]
        download = (
            f'<p class="download"><a href="notebooks/{name}.ipynb" download>Download this '
            'notebook</a>, or see <a href="jupyter.html">how to go on in Jupyter</a>.</p>'
        )
        pager = f'<nav class="pager" aria-label="Previous and next">{"".join(turns)}</nav>'
        found[f"{name}.html"] = page(
            titles[k], "course", notebooks.body(notebook) + download + pager
        )
    return found
