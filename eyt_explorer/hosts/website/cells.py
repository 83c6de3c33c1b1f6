"""Running a cell as a notebook would, and showing its outputs as HTML."""

import ast
import builtins
import linecache
import re
import sys
import traceback
from collections.abc import Mapping
from contextlib import redirect_stderr, redirect_stdout
from html import escape
from io import StringIO
from itertools import count, product
from typing import Any, NoReturn

from ...figures import FIGURES, full_title, parts_of
from ...render.kit import layout
from ...render.kit.backends.svg import svg as svg_of
from ...widgets.explorer import BaseExplorer
from ..bundles import bundle
from ..display import is_shown
from .browser import live_panel

_LONGEST = 50_000  # characters of a cell's text
_ONLY_IN_JUPYTER = ("scipy", "matplotlib", "pandas", "IPython", "ipywidgets")
_numbers = count(1)


class _Outputs(StringIO):
    """What a cell prints and displays, in order.

    The text stops growing, so that a loop that prints for ever does not fill the memory.
    """

    def __init__(self) -> None:
        super().__init__()
        self._pieces: list[str] = []

    def write(self, text: str) -> int:
        return super().write(text) if self.tell() <= _LONGEST else len(text)

    def add(self, html: str) -> None:
        """Put some HTML after what has been printed so far."""
        if text := self.getvalue():
            self._pieces.append(as_html({"text/plain": text}))
            self.seek(0)
            self.truncate()
        self._pieces.append(html)

    def display(self, *values: object) -> None:
        """Show each value as a notebook would."""
        for value in values:
            self.add(_shown(value))

    def html(self) -> str:
        """All of it."""
        self.add("")
        return "".join(self._pieces)


class _NoKeyboard(StringIO):
    """It stands in for sys.stdin, from which input() reads."""

    def read(self, size: int | None = None, /) -> NoReturn:
        raise RuntimeError(
            "A cell on this page cannot ask for input. Write the value into the code, as in N = 6."
        )

    readline = read


class Scope:
    """The names that some cells share. It can go back to how they were after an earlier cell."""

    def __init__(self) -> None:
        self._names: dict[str, Any] = {}  # one dictionary, since functions keep hold of it
        self._history: list[dict[str, Any]] = [{}]

    def run(self, source: str, after: int) -> dict[str, Any]:
        """Run a cell with the names that the first `after` cells left, and forget the others."""
        del self._history[after + 1 :]
        self._names.clear()
        self._names.update(self._history[after])
        reply = run(source, self._names)
        self._history.append(dict(self._names))
        return reply


def run(source: str, names: dict[str, Any]) -> dict[str, Any]:
    """What a cell prints and displays, and then the value of its last line or its error."""
    name, outputs, failed = f"<cell {next(_numbers)}>", _Outputs(), False
    linecache.cache[name] = len(source), None, source.splitlines(True), name
    names.setdefault("__name__", "__main__")
    vars(builtins)["display"] = outputs.display
    keyboard, sys.stdin = sys.stdin, _NoKeyboard()
    try:
        with redirect_stdout(outputs), redirect_stderr(outputs):
            value = _evaluate(ast.parse(source, name), name, names)
            if value is not None:
                outputs.display(value)
    except BaseException as error:
        outputs.add(_error(error))
        failed = True
    finally:
        sys.stdin = keyboard
    return {"html": outputs.html(), "failed": failed}


def _evaluate(tree: ast.Module, name: str, names: dict[str, Any]) -> object:
    """Run the statements, and give the value of the last if that is an expression."""
    last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    exec(compile(tree, name, "exec"), names)
    if isinstance(last, ast.Expr):
        return eval(compile(ast.Expression(last.value), name, "eval"), names)
    return None


def _shown(value: object) -> str:
    if isinstance(value, BaseExplorer):
        return live_panel(value._page)
    return as_html(bundle(value, svg_only=True) if is_shown(value) else {"text/plain": repr(value)})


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
        return _paper_figure(svg) or _picture(svg)
    if html := data.get("text/html"):
        return f'<div class="output wide">{html}</div>'
    text = data.get("text/plain", "")
    text = text.rstrip() if len(text) <= _LONGEST else f"{text[:_LONGEST]}\n… (cut short)"
    kind = "output" if "  " in text else "output sentences"  # columns must not wrap
    return f'<pre class="{kind}" tabindex="0">{escape(text)}</pre>'


def _picture(svg: str) -> str:
    """A picture shrinks to fit a narrow page, down to a limit, and scrolls after that."""
    width = float(re.findall(r'width="([\d.]+)"', svg)[0])
    svg = svg.replace("<svg ", f'<svg style="min-width:{0.6 * width:.0f}px" ', 1)
    return f'<div class="picture wide" tabindex="0">{svg}</div>'


def _paper_figure(svg: str) -> str | None:
    """A figure of the paper, known by its title, in parts that wrap on a narrow page.

    This is None for any other picture, and for a wide figure, whose layout is its point.
    """
    for number, links in product(range(1, len(FIGURES) + 1), (False, True)):
        title = full_title(number, links)
        if f"<title>{escape(title)}</title>" in svg:
            parts = [svg_of(layout.padded(part, 2), title) for part in parts_of(number, links)]
            return f'<div class="parts">{"".join(map(_picture, parts))}</div>'
    return None
