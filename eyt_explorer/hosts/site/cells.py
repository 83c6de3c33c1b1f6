"""Running a cell as a notebook would, and showing its outputs as HTML."""

import ast
import linecache
import re
import sys
import traceback
from collections.abc import Mapping
from contextlib import redirect_stderr, redirect_stdout
from html import escape
from io import StringIO
from itertools import count
from typing import Any, NoReturn

from ..bundles import bundle
from ..display import is_shown

_LONGEST = 50_000  # characters of a cell's text
_ONLY_IN_JUPYTER = ("numpy", "scipy", "matplotlib", "pandas", "anywidget", "ipywidgets")
_numbers = count(1)


class _Printed(StringIO):
    """It stops growing, so that a loop that prints for ever does not fill the memory."""

    def write(self, text: str) -> int:
        return super().write(text) if self.tell() <= _LONGEST else len(text)


class _NoKeyboard(StringIO):
    """It stands in for sys.stdin, from which input() reads."""

    def read(self, size: int | None = None, /) -> NoReturn:
        raise RuntimeError(
            "A cell on this page cannot ask for input. Write the value into the code, as in N = 6."
        )

    readline = read


def run(source: str, names: dict[str, Any]) -> dict[str, Any]:
    """What a cell prints, and then the value of its last line or its error."""
    name, printed, shown, failed = f"<cell {next(_numbers)}>", _Printed(), "", False
    linecache.cache[name] = len(source), None, source.splitlines(True), name
    names.setdefault("__name__", "__main__")
    keyboard, sys.stdin = sys.stdin, _NoKeyboard()
    try:
        with redirect_stdout(printed), redirect_stderr(printed):
            tree = ast.parse(source, name)
            last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
            exec(compile(tree, name, "exec"), names)
            if isinstance(last, ast.Expr):
                value = eval(compile(ast.Expression(last.value), name, "eval"), names)
                shown = "" if value is None else as_html(_data(value))
    except BaseException as error:
        shown, failed = _error(error), True
    finally:
        sys.stdin = keyboard
    text = printed.getvalue()
    return {"html": (as_html({"text/plain": text}) if text else "") + shown, "failed": failed}


def _data(value: object) -> Mapping[str, str]:
    return bundle(value, svg_only=True) if is_shown(value) else {"text/plain": repr(value)}


def _error(error: BaseException) -> str:
    """The lines of the cells that led to it, and its message."""
    frames = [
        f for f in traceback.extract_tb(error.__traceback__) if f.filename.startswith("<cell")
    ]
    lines = [f"Line {f.lineno}: {f.line}\n" for f in frames[-5:]]
    text = re.sub(
        r'  File "<cell \d+>", line', "Line", "".join(traceback.format_exception_only(error))
    )
    if isinstance(error, ModuleNotFoundError) and error.name in _ONLY_IN_JUPYTER:
        text += f"This page has no {error.name}. The same code runs in Jupyter."
    told = escape("".join(lines) + text.strip())
    return f'<pre class="output error sentences" tabindex="0">{told}</pre>'


def as_html(data: Mapping[str, str]) -> str:
    """One output, from its forms by media type."""
    if svg := data.get("image/svg+xml"):
        width = float(re.findall(r'width="([\d.]+)"', svg)[0])
        svg = svg.replace("<svg ", f'<svg style="min-width:{0.6 * width:.0f}px" ', 1)
        return f'<div class="picture wide" tabindex="0">{svg}</div>'
    if html := data.get("text/html"):
        return f'<div class="output wide">{html}</div>'
    text = data.get("text/plain", "")
    text = text.rstrip() if len(text) <= _LONGEST else f"{text[:_LONGEST]}\n… (cut short)"
    kind = "output" if "  " in text else "output sentences"  # columns must not wrap
    return f'<pre class="{kind}" tabindex="0">{escape(text)}</pre>'
