"""Scenes as SVG for a live page, which supplies the colours and listens for clicks.

A browser's time goes by the number of elements that it lays out. So a run of like outlines becomes
one path, like texts share their style, and the far end of a wide picture waits to be revealed.
"""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import groupby
from math import inf
from typing import Any

from ..scene import Circle, Group, HitArea, Item, Lines, Rect, Scene, Text
from .svg import label, lettering, moved, number, outline, points, size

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
    """The items, with those to the right of `edge` set aside."""
    near = [i for i in items if not isinstance(i, Rect | Circle | Text) or i.x <= edge]
    if len(near) == len(items):
        return _drawn(items, edge)
    far = [i for i in items if isinstance(i, Rect | Circle | Text) and i.x > edge]
    return f'{_drawn(near, edge)}<g display="none">{_drawn(far, edge)}</g>'


def _drawn(items: Sequence[Item], edge: float) -> str:
    parts = []
    for grouped, run in groupby(items, lambda item: isinstance(item, Group)):
        members = list(run)
        if grouped:
            parts += [_group(group, edge) for group in members if isinstance(group, Group)]
            continue
        parts += _outlines(item for item in members if isinstance(item, Rect | Circle | Lines))
        areas = (item.corners for item in members if isinstance(item, HitArea))
        parts += [f'<polygon class="hit" points="{points(corners)}"/>' for corners in areas]
        for _, alike in groupby((t for t in members if isinstance(t, Text)), lambda t: t[3:]):
            first, *others = alike
            style = lettering(first, f'class="f-{first.colour}"')
            texts = "".join(map(label, [first, *others]))
            parts.append(f"<g{style}>{texts}</g>" if others else label(first, style))
    return "".join(parts)


def _outlines(items: Iterable[Rect | Circle | Lines]) -> Iterable[str]:
    for _, run in groupby(items, lambda item: item if isinstance(item, Lines) else item[2:]):
        marks: list[Any] = list(run)
        first = marks[0]
        paint = f'class="f-{first.fill or "none"}{f" s-{first.stroke}" * bool(first.stroke)}"'
        if len(marks) > 3 and (path := _path(first)):
            starts = "".join([f"M{number(mark.x)},{number(mark.y)}{path}" for mark in marks])
            yield f'<path d="{starts}" {paint} stroke-width="{first.weight:g}"/>'
        else:
            yield from (outline(mark, paint) for mark in marks)


def _path(mark: Item) -> str | None:
    """A plain box or a dot, as a path from its own x and y."""
    if isinstance(mark, Rect) and not mark.radius and mark.opacity == 1:
        return f"h{number(mark.width)}v{number(mark.height)}h-{number(mark.width)}z"
    if isinstance(mark, Circle) and mark.fill:
        r, across = number(mark.radius), number(2 * mark.radius)
        return f"m{r},0a{r},{r} 0 1 0 -{across},0a{r},{r} 0 1 0 {across},0"
    return None


def _group(group: Group, edge: float) -> str:
    attributes = moved(group) + f' data-box="{group.key}"' * bool(group.key)
    if group.target:
        attributes += f' data-action="{escape(group.target)}"'
        if group.title:  # an untitled target only widens another one, for the mouse
            attributes += f' role="button" aria-pressed="{str(group.chosen).lower()}"'
    title = f"<title>{escape(group.title)}</title>" if group.title else ""
    body = _drawn(group.items, edge) if group.target else _elements(group.items, edge - group.x)
    return f"<g{attributes}>{title}{body}</g>" if attributes or title else body
