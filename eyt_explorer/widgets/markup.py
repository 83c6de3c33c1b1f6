"""Small functions that write the HTML of the panels.

A plain string is always escaped. Only markupsafe's `Markup` passes as it is. A child that is None
is left out.

A control names its action in the attribute data-action, as "verb:argument". When the control is
used, the browser sends that text to the panel's method `on_<verb>`; see panels/base.py.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from html import escape

from markupsafe import Markup

from ..limits.budget import TooLargeError
from ..render.kit.backends.live import PAGE
from ..render.kit.picture import Picture, live_svg
from ..render.kit.scene import Scene
from ..wording.numerals import brief

Child = str | None
_trusted = str.__new__  # Markup() itself takes longer than building the element
EVERY_DIGIT = 10**4000  # past any count of the explorer, and within what Python will print


def join(children: Iterable[Child]) -> Markup:
    """Pieces one after another. None stands for nothing."""
    return _trusted(Markup, _joined(children))


def _joined(children: Iterable[Child]) -> str:
    return "".join([c if type(c) is Markup else escape(c) for c in children if c is not None])


def tag(name: str, *children: Child, **attributes: object) -> Markup:
    """An HTML element. The name "p.hint" gives it a class, and data_x becomes data-x.

    An attribute that is None or False is left out.

    >>> tag("p.hint", "1 < 2", data_x='"', hidden=False)
    Markup('<p class="hint" data-x="&quot;">1 &lt; 2</p>')
    """
    element, _, classes = name.partition(".")
    written = f' class="{classes.replace(".", " ")}"' if classes else ""
    for key, value in attributes.items():
        if value is None or value is False:
            continue
        text = "" if value is True else escape(str(value))
        written += f' {key.replace("_", "-")}="{text}"'
    closing = "" if element == "input" else f"</{element}>"
    return _trusted(Markup, f"<{element}{written}>{_joined(children)}{closing}")


def sub(letter: str, index: str) -> Markup:
    """A symbol with a subscript."""
    return join([letter, tag("sub", index)])


def unbroken(sentence: str) -> list[Child]:
    """A sentence in pieces, so that no line ends beside an equals sign."""
    pieces = re.split(r"(\S+ = \S+)", sentence)
    return [tag("span.whole", piece) if k % 2 else piece for k, piece in enumerate(pieces)]


def flag(value: bool) -> str:
    """A truth value as ARIA spells it."""
    return "true" if value else "false"


def exact(number: int) -> str:
    """A count with all its digits. It travels as text, since JavaScript would round it."""
    return brief(number, EVERY_DIGIT)


def button(
    text: str, action: str, title: str | None = None, on: bool | None = None, off: bool = False
) -> Markup:
    """A button. `on` makes it a switch. `off` greys it out, but lets it keep the focus."""
    return tag(
        "button",
        text,
        type="button",
        data_action=action,
        title=title,
        aria_label=title,
        aria_pressed=None if on is None else flag(on),
        aria_disabled="true" if off else None,
    )


def main_button(text: str, action: str, **more: object) -> Markup:
    """The button that stands out in a panel."""
    return tag("button.main", text, type="button", data_action=action, **more)


def entry(picture: Picture, action: str, chosen: bool, beside: Child = None) -> Markup:
    """A picture in a list, to be chosen with a click."""
    return tag(
        "div.entry",
        scrolling(picture, room=400),
        beside,
        role="button",
        tabindex=0,
        aria_pressed=flag(chosen),
        data_action=action,
    )


def scrolling(picture: Picture, room: int = PAGE) -> Markup:
    """A picture as clickable SVG, which scrolls if it is too wide."""
    return tag("div.scroll", Markup(live_svg(picture, room)))


def wrapping(scenes: Iterable[Scene], title: str) -> Markup:
    """The parts of a picture, side by side while there is room."""
    return tag("div.parts", *(scrolling(Picture(scene, title)) for scene in scenes))


def choices(options: Mapping[str, str], chosen: str, action: str, title: str) -> Markup:
    """A row of buttons of which one is on."""
    buttons = (button(text, f"{action}:{key}", on=key == chosen) for key, text in options.items())
    return tag("span.joined", *buttons, role="group", aria_label=title)


def menu(options: Mapping[str, str], chosen: str, action: str, title: str) -> Markup:
    """A drop-down list that sends the key of the entry picked."""
    entries = (tag("option", text, value=k, selected=k == chosen) for k, text in options.items())
    return tag("select", *entries, data_action=action, aria_label=title)


def text_box(value: str, action: str, title: str, size: int, **more: object) -> Markup:
    """A box that sends its text on Enter, or when it is left after a change."""
    return tag(
        "input",
        type="text",
        value=value,
        data_action=action,
        aria_label=title,
        style=f"width:calc({size}ch + 16px)",
        autocomplete="off",
        spellcheck="false",
        **more,
    )


def table(rows: Sequence[Sequence[str]], heading: bool = True) -> Markup:
    """A table that scrolls. Each row's first cell names it, and the first row may name columns."""
    lines = []
    for number, row in enumerate(rows):
        name, *cells = row
        kind = "th" if heading and number == 0 else "td"
        others = "".join([f"<{kind}>{_joined([cell])}</{kind}>" for cell in cells])
        lines.append(tag("tr", tag("th", name), Markup(others)))
    frame = "div.scroll.table" if heading else "div.scroll.table.unheaded"
    return tag(frame, tag("table", tag("tbody", *lines)), tabindex=0)


def hint(*children: Child) -> Markup:
    """A quiet explanation."""
    return tag("p.hint", *children)


def caveat(*children: Child) -> Markup:
    """A note without which a number in sight would mislead. Unlike a hint, it is never hidden."""
    return tag("p.caveat", *children)


def bar(*children: Child) -> Markup:
    """Controls in a row that wraps."""
    return tag("div.bar", *children)


def notice(reason: Exception) -> Markup:
    """What stands in the place of something that cannot be shown."""
    return tag("div.notice", tag("p", explained(reason)))


def explained(error: Exception) -> str:
    """An error's message for the screen.

    The library's message for work that is too large gives advice about Python. This one gives
    advice about the controls.
    """
    if isinstance(error, TooLargeError) and error.work:
        return (
            f"{error.work} is too large to show while you wait. "
            "Lower N, σ or n, or choose a λ with more of its boxes in the first row."
        )
    return str(error)
