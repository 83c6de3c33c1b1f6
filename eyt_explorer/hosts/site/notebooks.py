"""A notebook's cells as HTML, with typeset formulas and live panels."""

import re
from html import escape
from typing import Any

import mistune
from pygments import highlight
from pygments.formatters.html import HtmlFormatter
from pygments.lexers.python import PythonLexer
from ziamath.config import config
from ziamath.zmath import Latex

from .browser import opened
from .cells import as_html

_markdown = mistune.create_markdown(escape=False, plugins=["table"])
_FORMULA = re.compile(r"\$\$(.+?)\$\$|\$(.+?)\$", re.S)
_STORED = (
    '<p class="remark">This cell needs numpy, so here it keeps its stored result. '
    '<a href="jupyter.html">Jupyter</a> can run it.</p>'
)
_SIZE = 19  # pixels of a formula's type, beside text of 17


def title(notebook: dict[str, Any]) -> str:
    """The first heading."""
    return "".join(notebook["cells"][0]["source"]).partition("\n")[0].lstrip("# ")


def panel(link: str) -> str:
    """A live panel. Its first view is in the HTML, so it can be read before Python has started."""
    return f'<div class="eyt" data-view="{escape(link)}">{opened(link).frame()}</div>'


def body(notebook: dict[str, Any]) -> str:
    """Every cell."""
    return "\n".join(map(_cell, notebook["cells"]))


def _cell(cell: dict[str, Any]) -> str:
    source, outputs = "".join(cell["source"]), cell.get("outputs", [])
    if cell["cell_type"] == "markdown":
        return _prose(source)
    if views := [
        o["metadata"]["eyt_explorer"] for o in outputs if "eyt_explorer" in o.get("metadata", {})
    ]:
        return panel(views[0]["view"])
    tags, results = cell["metadata"].get("tags", ()), "".join(map(_output, outputs))
    if "solution" in tags:
        code = _runnable(cell["id"], source.partition("\n")[2], results)
        return f"<details><summary>The solution as code</summary>{code}</details>"
    if cell["metadata"].get("jupyter", {}).get("source_hidden"):
        return results
    if "needs-numpy" in tags:
        return f'<div class="stored">{_code(source)}{_STORED}{results}</div>'
    return _runnable(cell["id"], source, results)


def _runnable(name: str, source: str, results: str) -> str:
    """static/cells.js adds the buttons."""
    parts = f'{_code(source)}<div class="results">{results}</div>'
    return f'<div class="cell" data-cell="{escape(name)}">{parts}</div>'


def _code(source: str) -> str:
    code = highlight(source, PythonLexer(), HtmlFormatter(nowrap=True))
    return f'<pre class="source" tabindex="0">{code.rstrip()}</pre>'


def _output(output: dict[str, Any]) -> str:
    data = output.get("data") or {"text/plain": output.get("text", "")}
    return as_html({kind: "".join(content) for kind, content in data.items()})


def _prose(source: str) -> str:
    formulas = list(map(_typeset, _FORMULA.finditer(source)))
    html = str(_markdown(_FORMULA.sub("\ue000", source)))  # Markdown must not read the formulas
    html = re.sub("\ue000", lambda _: formulas.pop(0), html)
    html = re.sub(r'href="(\w+)\.ipynb"', r'href="\1.html"', html)
    return html.replace("<table>", '<div class="wide"><table>').replace(
        "</table>", "</table></div>"
    )


def _typeset(found: re.Match[str]) -> str:
    """A formula as outlines, which need no font."""
    tex = (found[1] or found[2]).strip()
    config.svg2, config.precision = False, 2
    formula = Latex(tex.replace(r"\bmod", r"\;\mathrm{mod}\;"), size=_SIZE, inline=not found[1])
    attributes = f'class="formula" role="img" aria-label="{escape(tex)}"'
    attributes += f' style="vertical-align:{formula.getyofst() - 1:.1f}px"'
    svg = formula.svg().replace("<svg ", f"<svg {attributes} ", 1)
    return f'<span class="display wide">{svg}</span>' if found[1] else str(svg)
