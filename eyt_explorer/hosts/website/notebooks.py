"""A notebook's cells as HTML, with typeset formulas and live panels."""

import ast
import re
from html import escape
from typing import Any

import mistune
from markupsafe import Markup
from pygments import highlight
from pygments.formatters.html import HtmlFormatter
from pygments.lexers.python import PythonLexer
from ziamath.config import config
from ziamath.zmath import Latex

from ...widgets.markup import tag
from .browser import live_panel, opened
from .cells import as_html

_markdown = mistune.create_markdown(escape=False, plugins=["table"])
_FORMULA = re.compile(r"\$\$(.+?)\$\$|\$(.+?)\$", re.S)
_SIZE = 19  # pixels of a formula's type, beside text of 17


def title(notebook: dict[str, Any]) -> str:
    """The first heading."""
    return "".join(notebook["cells"][0]["source"]).partition("\n")[0].lstrip("# ")


def question(notebook: dict[str, Any]) -> str:
    """The question that a chapter opens with."""
    _, asked, *_ = "".join(notebook["cells"][0]["source"]).split("\n\n")
    return asked.strip("*")


def body(notebook: dict[str, Any]) -> str:
    """Every cell."""
    return "\n".join(map(_cell, notebook["cells"]))


def _cell(cell: dict[str, Any]) -> str:
    source, outputs = "".join(cell["source"]), cell.get("outputs", [])
    if cell["cell_type"] == "markdown":
        return _prose(source)
    results = "".join(map(_output, outputs))
    tags = cell["metadata"].get("tags", ())
    if "solution" in tags:
        code = runnable(cell["id"], source.partition("\n")[2], results, folded=False)
        return f"<details><summary>The solution as code</summary>{code}</details>"
    return runnable(cell["id"], source, results, folded="shown" not in tags)


def runnable(name: str, source: str, results: str = "", folded: bool = True) -> str:
    """static/cells.js adds the buttons. Later cells wait only for those that define a name."""
    defines = not all(isinstance(statement, ast.Expr) for statement in ast.parse(source).body)
    parts = Markup(f'{_code(source)}<div class="results">{results}</div>')
    return str(tag("div.cell", parts, data_cell=name, data_folded=folded, data_defines=defines))


def _code(source: str) -> str:
    code = highlight(source, PythonLexer(), HtmlFormatter(nowrap=True))
    return f'<pre class="source" tabindex="0">{code.rstrip()}</pre>'


def _output(output: dict[str, Any]) -> str:
    if view := output.get("metadata", {}).get("eyt_explorer"):
        return live_panel(opened(view["view"]))
    data = output.get("data") or {"text/plain": output.get("text", "")}
    return as_html({kind: "".join(content) for kind, content in data.items()})


def _prose(source: str) -> str:
    formulas = list(map(_typeset, _FORMULA.finditer(source)))
    text = _FORMULA.sub("\ue000", source)  # Markdown must not read the formulas
    text = re.sub(r" ([=+−]) ", "\u00a0\\1\u00a0", text)  # no line may end within "N − 1"
    html = str(_markdown(text))
    html = re.sub("\ue000", lambda _: formulas.pop(0), html)
    html = re.sub(r'href="(\w+)\.ipynb(?=["#])', r'href="\1.html', html)
    html = re.sub(r"<(h[23])>([^<]*)(?=</h)", _anchored, html)
    return html.replace("<table>", '<div class="wide"><table>').replace(
        "</table>", "</table></div>"
    )


def _anchored(heading: re.Match[str]) -> str:
    """A heading gets the id that JupyterLab gives it, so that one link serves both."""
    level, text = heading.groups()
    return f'<{level} id="{text.replace(" ", "-")}">{text}'


def _typeset(found: re.Match[str]) -> str:
    """A formula as outlines, which need no font."""
    tex = (found[1] or found[2]).strip()
    config.svg2, config.precision = False, 2
    formula = Latex(tex.replace(r"\bmod", r"\;\mathrm{mod}\;"), size=_SIZE, inline=not found[1])
    attributes = f'class="formula" role="img" aria-label="{escape(tex)}"'
    attributes += f' style="vertical-align:{formula.getyofst() - 1:.1f}px"'
    svg = formula.svg().replace("<svg ", f"<svg {attributes} ", 1)
    return f'<span class="display wide">{svg}</span>' if found[1] else str(svg)
