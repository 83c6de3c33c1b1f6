"""The script and the styles that a host must give the browser."""

from pathlib import Path

from ..render.palette import COLOURS

_STATIC = Path(__file__).parent / "static"
_DARK = 'body[data-jp-theme-light="false"] .eyt, body.vscode-dark .eyt'


def script() -> str:
    """A module whose default export is the `render` of an anywidget."""
    return "\n".join(path.read_text(encoding="utf-8") for path in sorted(_STATIC.glob("*.js")))


def styles() -> str:
    """The palette as variables for each theme, the classes of live pictures, and the page."""
    light, dark = ("".join(f"--{r}:{pair[i]};" for r, pair in COLOURS.items()) for i in (0, 1))
    classes = "".join(
        f".eyt .f-{role}{{fill:var(--{role})}}.eyt .s-{role}{{stroke:var(--{role})}}"
        for role in COLOURS
    )
    page = "".join((_STATIC / f"{name}.css").read_text("utf-8") for name in ("screen", "present"))
    return f".eyt{{{light}color-scheme:light}}{_DARK}{{{dark}color-scheme:dark}}{classes}{page}"
