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

_markdown = mistune.create_markdown(escape=False, plugins=["table"])
_FORMULA = re.compile(r"\$\$(.+?)\$\$|\$(.+?)\$", re.S)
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
    if "solution" in cell["metadata"].get("tags", ()):
        code = _code(source.partition("\n")[2])
        return f"<details><summary>The solution as code</summary>{code}</details>"
    folded = cell["metadata"].get("jupyter", {}).get("source_hidden")
    return ("" if folded else _code(source)) + "".join(map(_output, outputs))


def _code(source: str) -> str:
    code = highlight(source, PythonLexer(), HtmlFormatter(nowrap=True))
    return f'<pre class="source" tabindex="0">{code.rstrip()}</pre>'


def _output(output: dict[str, Any]) -> str:
    data = {kind: "".join(content) for kind, content in output.get("data", {}).items()}
    if svg := data.get("image/svg+xml"):
        width = float(re.findall(r'width="([\d.]+)"', svg)[0])
        svg = svg.replace("<svg ", f'<svg style="min-width:{0.6 * width:.0f}px" ', 1)
        return f'<div class="picture wide" tabindex="0">{svg}</div>'
    if html := data.get("text/html"):
        return f'<div class="output wide">{html}</div>'
    text = "".join(output.get("text", data.get("text/plain", "")))
    kind = "output" if "  " in text else "output sentences"  # columns must not wrap
    return f'<pre class="{kind}" tabindex="0">{escape(text.rstrip())}</pre>'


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
