"""Scenes as SVG: for a file, or live in a page, with its colours and with targets to click."""

from collections.abc import Sequence
from html import escape

from ..palette import light
from ..scene import Circle, Group, Item, Lines, Point, Rect, Scene, Text

_FONTS = "'DejaVu Sans',Verdana,Arial,sans-serif"


def svg(scene: Scene, title: str, live: bool = False) -> str:
    """The SVG of a scene. A live one takes its colours from the classes of the page."""
    parts: list[str] = []
    _write(scene.items, parts, live)
    width, height = _number(scene.width), _number(scene.height)
    size = f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
    if live:
        return f'<svg {size} role="group" aria-label="{escape(title)}">{"".join(parts)}</svg>'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" font-family="{_FONTS}" '
        f'stroke-linejoin="round"><title>{escape(title)}</title>{"".join(parts)}</svg>'
    )


def _number(value: float) -> str:
    return f"{round(value, 2) + 0:.8g}"


def _points(points: Sequence[Point]) -> str:
    return " ".join([f"{_number(x)},{_number(y)}" for x, y in points])


def _paint(fill: str | None, stroke: str | None, weight: float, live: bool) -> str:
    width = f' stroke-width="{weight:g}"' if stroke and weight != 1 else ""
    if live:
        return f'class="f-{fill or "none"}{f" s-{stroke}" if stroke else ""}"{width}'
    outline = f' stroke="{light(stroke)}"' if stroke else ""
    return f'fill="{light(fill) if fill else "none"}"{outline}{width}'


def _write(items: Sequence[Item], parts: list[str], live: bool) -> None:
    n = _number
    for item in items:
        if isinstance(item, Rect):
            extra = f' rx="{item.radius:g}"' if item.radius else ""
            extra += f' fill-opacity="{item.opacity:.2f}"' if item.opacity < 1 else ""
            paint = _paint(item.fill, item.stroke, item.weight, live)
            parts.append(
                f'<rect x="{n(item.x)}" y="{n(item.y)}" width="{n(item.width)}" '
                f'height="{n(item.height)}" {paint}{extra}/>'
            )
        elif isinstance(item, Text):
            parts.append(_text(item, live))
        elif isinstance(item, Circle):
            parts.append(
                f'<circle cx="{n(item.x)}" cy="{n(item.y)}" r="{n(item.radius)}" '
                f"{_paint(item.fill, item.stroke, item.weight, live)}/>"
            )
        elif isinstance(item, Lines):
            path = "".join(f"M{_points(chain)}{'Z' if item.fill else ''}" for chain in item.chains)
            parts.append(f'<path d="{path}" {_paint(item.fill, item.stroke, item.weight, live)}/>')
        elif isinstance(item, Group):
            opening = _opening(item, live)
            parts.append(opening)
            _write(item.items, parts, live)
            parts.append("</g>" if opening else "")
        elif live:
            parts.append(f'<polygon class="hit" points="{_points(item.corners)}"/>')


def _text(text: Text, live: bool) -> str:
    x, y = _number(text.x), _number(text.y)
    turn = f' transform="rotate(-90 {x} {y})"' if text.upward else ""
    bold = ' font-weight="bold"' if text.bold else ""
    return (
        f'<text x="{x}" y="{_number(text.y + 0.36 * text.size)}" font-size="{_number(text.size)}" '
        f'text-anchor="{text.anchor}" {_paint(text.colour, None, 1, live)}{bold}{turn}>'
        f"{escape(text.text)}</text>"
    )


def _opening(group: Group, live: bool) -> str:
    moved = group.x or group.y
    attributes = f' transform="translate({_number(group.x)} {_number(group.y)})"' if moved else ""
    if live and group.target:
        attributes += f' data-action="{escape(group.target)}"'
        if group.title:  # an untitled target only widens another one, for the mouse
            attributes += f' role="button" aria-pressed="{str(group.chosen).lower()}"'
    title = f"<title>{escape(group.title)}</title>" if live and group.title else ""
    return f"<g{attributes}>{title}" if attributes or title else ""
