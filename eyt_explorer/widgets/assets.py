"""The JavaScript and CSS that a page needs in the browser, gathered from static/.

Both hosts, the Jupyter widget and the website, take them from here. The colours are CSS variables,
made from render/kit/palette.py.
"""

from pathlib import Path

from ..render.kit.palette import COLOURS

_STATIC = Path(__file__).parent / "static"


def script() -> str:
    """The JavaScript that defines `render`, which takes an anywidget's model and element."""
    return "\n".join(path.read_text(encoding="utf-8") for path in sorted(_STATIC.glob("*.js")))


def theme(dark: int) -> str:
    """The palette as CSS variables. `dark` is 0 for the light theme, and 1 for the dark one."""
    colours = "".join(f"--{role}:{pair[dark]};" for role, pair in COLOURS.items())
    return f"{colours}color-scheme:{'dark' if dark else 'light'}"


def styles() -> str:
    """The CSS of the page and its pictures. The host adds the rules that choose a theme."""
    classes = "".join(
        f".eyt .f-{role}{{fill:var(--{role})}}.eyt .s-{role}{{stroke:var(--{role})}}"
        for role in COLOURS
    )
    sheets = ((_STATIC / f"{name}.css").read_text("utf-8") for name in ("screen", "present"))
    return classes + "".join(sheets)
