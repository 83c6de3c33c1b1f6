"""The site's pages: the explorer, and one for each notebook."""

from collections.abc import Mapping
from html import escape
from typing import Any

from . import notebooks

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
<p id="status" role="status" hidden></p>
<noscript><p class="advice">The live panels need JavaScript.</p></noscript>
<main>
{body}
</main>
<footer class="site">
<p>The method is from B. Scharfenberger and M. Greiter, <i>Momentum classification of SU(n) spin
chains using extended Young Tableaux</i>.</p>
<a href="licences.txt">Licences</a>
</footer>
</body>
</html>
"""
_INTRODUCTION = """<h1>Extended Young tableaux</h1>
<p class="lead">Each multiplet of a spin chain has a tableau of numbered boxes. Slide the boxes
apart, and the gaps give its momentum. New to this?
<a href="{first}.html">Take the course</a>.</p>"""


def all_pages(course: Mapping[str, dict[str, Any]], version: str) -> dict[str, str]:
    """The HTML of each file, from the notebooks by name."""
    names, titles = list(course), [notebooks.title(notebook) for notebook in course.values()]
    links = [
        f'<a href="{name}.html">{escape(t)}</a>' for name, t in zip(names, titles, strict=True)
    ]
    contents = f'<nav aria-label="Contents">{"".join(links)}</nav>'

    def page(title: str, kind: str, body: str) -> str:
        return _PAGE.format(
            title=escape(title), kind=kind, body=body, contents=contents, version=version
        )

    explorer = _INTRODUCTION.format(first=names[0]) + notebooks.panel("")
    found = {"index.html": page("Extended Young tableaux", "explorer", explorer)}
    for k, (name, notebook) in enumerate(course.items()):
        turns = [
            links[k + step].replace("<a ", f'<a rel="{rel}" ', 1)
            for rel, step in (("prev", -1), ("next", 1))
            if 0 <= k + step < len(links)
        ]
        download = (
            f'<p class="download"><a href="notebooks/{name}.ipynb" download>Download this '
            "notebook</a> to run its code in Jupyter, with the package eyt_explorer.</p>"
        )
        pager = f'<nav class="pager" aria-label="Previous and next">{"".join(turns)}</nav>'
        found[f"{name}.html"] = page(
            titles[k], "course", notebooks.body(notebook) + download + pager
        )
    return found
