"""Write a scene (plain geometry) as a standalone SVG document, in the light colours.

live.py builds the explorer's clickable SVG from the same pieces.
"""

from collections.abc import Sequence
from functools import lru_cache
from html import escape

from ..palette import light
from ..scene import Circle, Group, HitArea, Item, Lines, Point, Rect, Scene, Text

_FONTS = "'DejaVu Sans',Verdana,Arial,sans-serif"


def svg(scene: Scene, title: str) -> str:
    """The SVG of a scene, for a file."""
    body = "".join(map(_element, scene.items))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size(scene)} role="img" font-family="{_FONTS}" '
        f'stroke-linejoin="round"><title>{escape(title)}</title>{body}</svg>'
    )


def size(scene: Scene) -> str:
    """The attributes that give a scene's size."""
    width, height = number(scene.width), number(scene.height)
    return f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'


@lru_cache(maxsize=8192)
def number(value: float) -> str:
    """A length, to a hundredth of a pixel."""
    steady = round(value, 6)  # so that floating-point noise does not decide a tie
    rounded = round(steady, 2) + 0  # adding 0 turns −0.0 into 0.0
    return f"{rounded:.8g}"


def points(corners: Sequence[Point]) -> str:
    """Corners, as a path or a polygon lists them."""
    return " ".join([f"{number(x)},{number(y)}" for x, y in corners])


def outline(mark: Rect | Circle | Lines, paint: str) -> str:
    """The element of a mark, with the attributes that colour it."""
    n = number
    if mark.stroke and mark.weight != 1:
        paint += f' stroke-width="{mark.weight:g}"'
    if isinstance(mark, Circle):
        return f'<circle cx="{n(mark.x)}" cy="{n(mark.y)}" r="{n(mark.radius)}" {paint}/>'
    if isinstance(mark, Lines):
        path = "".join(f"M{points(chain)}{'Z' if mark.fill else ''}" for chain in mark.chains)
        return f'<path d="{path}" {paint}/>'
    if mark.radius:
        paint += f' rx="{mark.radius:g}"'
    if mark.opacity < 1:
        paint += f' fill-opacity="{mark.opacity:.2f}"'
    return (
        f'<rect x="{n(mark.x)}" y="{n(mark.y)}" width="{n(mark.width)}" '
        f'height="{n(mark.height)}" {paint}/>'
    )


def lettering(text: Text, paint: str) -> str:
    """The attributes that style a text."""
    bold = ' font-weight="bold"' if text.bold else ""
    return f' font-size="{number(text.size)}" text-anchor="{text.anchor}" {paint}{bold}'


def baseline(text: Text) -> tuple[str, str]:
    """The x and y at which a text is set, so that it is centred on its own y."""
    return number(text.x), number(text.y + 0.36 * text.size)


@lru_cache(maxsize=8192)
def label(text: Text, style: str = "") -> str:
    """The element of a text."""
    x, y = baseline(text)
    turn = f' transform="rotate(-90 {x} {number(text.y)})"' if text.upward else ""
    return f'<text x="{x}" y="{y}"{style}{turn}>{escape(text.text)}</text>'


def moved(group: Group) -> str:
    """The attribute that puts a group in its place, if it needs one."""
    if group.x == 0 and group.y == 0:
        return ""
    return f' transform="translate({number(group.x)} {number(group.y)})"'


def _element(item: Item) -> str:
    if isinstance(item, Group):
        body = "".join(map(_element, item.items))
        return f"<g{moved(item)}>{body}</g>" if moved(item) else body
    if isinstance(item, HitArea):
        return ""
    if isinstance(item, Text):
        return label(item, lettering(item, f'fill="{light(item.colour)}"'))
    stroke = f' stroke="{light(item.stroke)}"' if item.stroke else ""
    return outline(item, f'fill="{light(item.fill) if item.fill else "none"}"{stroke}')
