"""The script and the styles that a host must give the browser."""

from pathlib import Path

from ..render.kit.palette import COLOURS

_STATIC = Path(__file__).parent / "static"


def script() -> str:
    """The definition of `render`, which takes an anywidget's model and element."""
    return "\n".join(path.read_text(encoding="utf-8") for path in sorted(_STATIC.glob("*.js")))


def theme(dark: int) -> str:
    """The palette as variables: 0 for light paper, and 1 for dark."""
    colours = "".join(f"--{role}:{pair[dark]};" for role, pair in COLOURS.items())
    return f"{colours}color-scheme:{'dark' if dark else 'light'}"


def styles() -> str:
    """The classes of live pictures, and the page. The host says where each theme holds."""
    classes = "".join(
        f".eyt .f-{role}{{fill:var(--{role})}}.eyt .s-{role}{{stroke:var(--{role})}}"
        for role in COLOURS
    )
    sheets = ((_STATIC / f"{name}.css").read_text("utf-8") for name in ("screen", "present"))
    return classes + "".join(sheets)
