"""Write a scene (plain geometry) as SVG for the explorer's live page.

Unlike the SVG of a file, it takes its colours from the page's CSS, and its groups can be clicked
and dragged.

A browser's time grows with the number of elements that it lays out, and three things keep that
number low. Consecutive marks of the same size and colour are merged into one path. Consecutive
texts of the same style share one element. The far end of a wide picture is hidden until the user
scrolls to it.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from itertools import groupby
from math import inf
from typing import Any

from ..scene import Circle, Group, HitArea, Item, Lines, Rect, Scene, Text
from .svg import baseline, label, lettering, moved, number, outline, points, size

_LEAST_SCALE = 0.62  # to which a picture may shrink, with its smallest text still legible
PAGE = 870  # pixels


def svg(scene: Scene, title: str, room: int = PAGE) -> str:
    """The SVG of a scene. One that would not fit the page even shrunk keeps its size.

    What lies beyond `room` is then hidden, until scrolling.js finds that it can be seen.
    """
    wide = scene.width * _LEAST_SCALE > PAGE
    least = number(scene.width * (1 if wide else _LEAST_SCALE))
    body = _elements(scene.items, room + 40 if wide else inf)
    return (
        f'<svg {size(scene)} style="min-width:{least}px" role="group" data-room="{room}" '
        f'aria-label="{escape(title)}">{body}</svg>'
    )


def _elements(items: Sequence[Item], edge: float) -> str:
    """The items. Those to the right of `edge` go into a comment, which costs no layout."""
    near = [i for i in items if not isinstance(i, Rect | Circle | Text) or i.x <= edge]
    if len(near) == len(items):
        return _drawn(items, edge)
    far = [i for i in items if isinstance(i, Rect | Circle | Text) and i.x > edge]
    return f'{_drawn(near, edge)}<g display="none"><!--{_drawn(far, edge)}--></g>'


def _drawn(items: Sequence[Item], edge: float) -> str:
    """The SVG of some items. Between groups, the outlines come first and the texts last."""
    parts = []
    for grouped, run in groupby(items, lambda item: isinstance(item, Group)):
        members = list(run)
        if grouped:
            parts += [_group(group, edge) for group in members if isinstance(group, Group)]
            continue
        parts += _outlines(item for item in members if isinstance(item, Rect | Circle | Lines))
        areas = (item.corners for item in members if isinstance(item, HitArea))
        parts += [f'<polygon class="hit" points="{points(corners)}"/>' for corners in areas]
        for _, alike in groupby((t for t in members if isinstance(t, Text)), _text_style):
            parts.append(_texts(list(alike)))
    return "".join(parts)


def _texts(alike: Sequence[Text]) -> str:
    """Some texts of one style. A browser lays out the spans of one text faster than many texts."""
    style = lettering(alike[0], f'class="f-{alike[0].colour}"')
    if len(alike) == 1 or alike[0].upward:
        return "".join([label(text, style) for text in alike])
    return f"<text{style}>{''.join(map(_span, alike))}</text>"


@lru_cache(maxsize=8192)
def _span(text: Text) -> str:
    x, y = baseline(text)
    return f'<tspan x="{x}" y="{y}">{escape(text.text)}</tspan>'


def _text_style(text: Text) -> object:
    """All the fields of a text after x, y and its words."""
    return text[3:]


def _outline_style(mark: Rect | Circle | Lines) -> object:
    """All the fields of a mark except its position."""
    return mark if isinstance(mark, Lines) else mark[2:]


def _outlines(items: Iterable[Rect | Circle | Lines]) -> Iterable[str]:
    """The elements of some marks. A run of more than three that look alike becomes one path."""
    for _, run in groupby(items, _outline_style):
        marks: list[Any] = list(run)
        first = marks[0]
        classes = f"f-{first.fill or 'none'}"
        if first.stroke:
            classes += f" s-{first.stroke}"
        paint = f'class="{classes}"'
        path = _path(first) if len(marks) > 3 else None
        if path:
            starts = "".join([f"M{number(mark.x)},{number(mark.y)}{path}" for mark in marks])
            yield f'<path d="{starts}" {paint} stroke-width="{first.weight:g}"/>'
        else:
            for mark in marks:
                yield outline(mark, paint)


def _path(mark: Item) -> str | None:
    """A plain box or a dot, as a path from its own x and y."""
    if isinstance(mark, Rect) and not mark.radius and mark.opacity == 1:
        return f"h{number(mark.width)}v{number(mark.height)}h-{number(mark.width)}z"
    if isinstance(mark, Circle) and mark.fill:
        r, across = number(mark.radius), number(2 * mark.radius)
        return f"m{r},0a{r},{r} 0 1 0 -{across},0a{r},{r} 0 1 0 {across},0"
    return None


def _group(group: Group, edge: float) -> str:
    attributes = moved(group)
    if group.key:
        attributes += f' data-box="{group.key}"'
    if group.target:
        attributes += f' data-action="{escape(group.target)}"'
        if group.title:  # an untitled target only widens another one, for the mouse
            attributes += f' role="button" aria-pressed="{str(group.chosen).lower()}"'
    if group.handle:
        action, value, least, most, pitch, pair = group.handle
        attributes += (
            f' role="slider" tabindex="0" data-drag="{escape(action)}" data-pitch="{number(pitch)}"'
            f' aria-valuenow="{value}" aria-valuemin="{least}" aria-valuemax="{most}"'
        )
        if pair:
            attributes += f' data-leftwards="{escape(pair[0])}" data-rightwards="{escape(pair[1])}"'
    title = f"<title>{escape(group.title)}</title>" if group.title else ""
    body = _drawn(group.items, edge) if group.target else _elements(group.items, edge - group.x)
    return f"<g{attributes}>{title}{body}</g>" if attributes or title else body
