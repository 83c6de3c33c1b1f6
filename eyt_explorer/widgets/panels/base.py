"""`Panel`, the base class of the explorer's views.

A panel renders the explorer's state as HTML in `content`. Each control in that HTML names an
action, which is a text "verb:argument". When the control is used, `act` calls the panel's method
`on_<verb>` with the argument. So "place:3" calls `on_place("3")`. The text of an input field is
appended to the argument.

A panel may keep some state of its own, such as a page number. That state belongs to a subject, such
as the sector or the chosen tableau. When `subject` returns something new, `restart` is called.

Rendering and actions run under a time limit. A ValueError in either is shown as a message.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from ...limits.budget import budget
from ...reading.needs import Need
from ...render.kit import layout
from ...render.kit.picture import Picture, file_content
from ...render.kit.scene import Scene
from ..host import is_website
from ..markup import Child, bar, button, choices, explained, join, notice, scrolling, tag, wrapping
from ..selection import PATIENCE, Selection
from ..state import ExplorerState, move, selection_of, view_of
from ..view import RULES

_FORMATS = {"svg": "SVG", "pdf": "PDF", "png": "PNG", "tex": "LaTeX"}
_SAVING = 20  # estimated seconds that making a file may take


class Fault(NamedTuple):
    """An action that failed. Its message is shown until the selection changes."""

    selection: Selection
    action: str
    message: str


class Panel:
    """One view of the state. A subclass supplies `content`, and `on_<verb>` for each action."""

    needs: Need | None = None  # what the chain's site must offer for this panel to be available
    per_tableau = False  # whether it shows the chosen tableau, and not just its sector
    asked: set[object] | None = None  # while answers are hidden, the subjects that show theirs
    is_calm = False  # whether to leave out the controls that a beginner does not need; see page.py

    def __init__(self, state: ExplorerState) -> None:
        self.state = state
        self.pictures: dict[str, Callable[[], Picture]] = {}  # those in sight, by file name
        self.shown: list[str] = []  # Python for what is in sight; see recipe.py
        self.fault: Fault | None = None
        self.download: tuple[str, bytes] | None = None  # a file for the host to send, by name
        self._subject: object = None
        self._covering = False  # whether an answer in sight is hidden

    @property
    def selection(self) -> Selection:
        """What is chosen now."""
        return selection_of(self.state)

    @property
    def by_links(self) -> bool:
        """Whether m is worked out from the links, and not from the dots."""
        return view_of(self.state).rule == "links"

    @property
    def unavailable(self) -> str | None:
        """Why the panel has nothing to show for this chain, if that is so."""
        return self.needs.refusal(self.selection.chain._site) if self.needs else None

    def content(self) -> Markup:
        """The panel's HTML."""
        raise NotImplementedError

    def subject(self) -> object:
        """What the panel's own state, such as a step or a page, refers to."""
        return None

    def restart(self) -> None:
        """Set the panel's own state for a new subject."""

    def step(self, change: int) -> bool:
        """Take one of the panel's own steps, forwards or back. False if there is none left."""
        return False

    def render(self) -> Markup:
        """The content, and the message of an action that failed."""
        self.pictures, self.shown, self._covering = {}, [], False
        self._catch_up()
        why_unavailable = self.unavailable
        content = (
            tag("p.notice", why_unavailable) if why_unavailable else self.guarded(self.content)
        )
        fault = tag("p.fault", self.fault.message, role="alert") if self.fault else None
        return join([content, fault])

    def act(self, action: str, value: str = "") -> None:
        """Carry out an action. Bad input becomes a message, and changes nothing."""
        self._catch_up()
        verb, _, argument = action.partition(":")
        try:
            with budget(_SAVING if verb == "save" else PATIENCE):
                self.handler(verb)(f"{argument}{value}")
        except ValueError as error:
            self.fault = Fault(self.selection, action, explained(error))

    def handler(self, verb: str) -> Callable[[str], None]:
        """The method that carries out an action."""
        found: Callable[[str], None] = getattr(self, f"on_{verb}")
        return found

    def go(self, selection: Selection) -> None:
        """Move the whole explorer."""
        move(self.state, selection)

    def guarded(self, part: Callable[[], Markup]) -> Markup:
        """Render a part under the time limit. If that fails, show the reason in its place."""
        try:
            with budget(PATIENCE):
                return part()
        except ValueError as reason:
            return notice(reason)

    def hides(self, subject: object) -> bool:
        """Whether the answer for a subject waits until it is asked for."""
        return self.asked is not None and subject not in self.asked

    def answer(self, part: Callable[[], Markup]) -> Markup:
        """Render a part that gives the answer away. While answers are hidden, show a button."""
        if not self.hides(self.subject()):
            return self.guarded(part)
        if self._covering:
            return Markup()  # one button shows all that is hidden
        self._covering = True
        return bar(button("Show the answer", "reveal"))

    def rule_switch(self) -> Markup:
        """The buttons that choose how every panel works m out."""
        switch = choices(RULES, self.state.rule, "rule", "Work m out from")
        return tag("span.rule", tag("span.hint", "m from"), switch)

    def invalid(self, action: str) -> str | None:
        """The aria-invalid attribute of the field with this action.

        It is "true" if the field's input was refused. The browser then keeps the typed text.
        """
        return "true" if self.fault and self.fault.action == action else None

    def figure(self, name: str, picture: Picture, *styles: str) -> Markup:
        """A clickable picture, over its links for saving. `styles` are its CSS classes."""
        links = self.save_links(name, lambda: picture)
        return tag(".".join(["figure", *styles]), scrolling(picture), links, data_figure=name)

    def parts(self, name: str, scenes: Sequence[Scene], *styles: str) -> Markup:
        """A figure of several scenes, which a narrow page sets beneath each other."""
        links = self.save_links(name, lambda: Picture(layout.wrap(scenes, 800, 20, 16), name))
        return tag(".".join(["figure", *styles]), wrapping(scenes, name), links, data_figure=name)

    def save_links(self, name: str, picture: Callable[[], Picture]) -> Markup:
        """Links that save a picture as `name` with each suffix."""
        self.pictures[name] = picture
        if self.is_calm:
            return Markup()
        links = (
            button(text, f"save:{name}.{suffix}", f"Save the {name} as {text}")
            for suffix, text in _FORMATS.items()
            if suffix != "pdf" or not is_website()
        )
        return tag("div.save", "Save…", *links)

    def on_save(self, file_name: str) -> None:
        name, _, suffix = file_name.rpartition(".")
        if name not in self.pictures:
            raise ValueError("That picture is no longer on screen.")
        if suffix == "png" and is_website():
            suffix = "svg"  # which the browser then paints
        self.download = file_name, file_content(self.pictures[name](), suffix)

    def on_rule(self, rule: str) -> None:
        self.state.rule = rule

    def on_reveal(self, _: str) -> None:
        if self.asked is not None:
            self.asked.add(self.subject())

    def on_clicker(self, change: str) -> None:
        """Follow an arrow key or a presenter's clicker: "1" is forwards, and "-1" is back.

        Forwards is the panel's next step, then any hidden answer, then the next tableau or sector.
        """
        direction = int(change)
        if not self.unavailable and self.step(direction):
            return
        if direction > 0 and self._covering:
            self.on_reveal("")
        else:
            self.go(self.selection.onward(direction, self.per_tableau))

    def _catch_up(self) -> None:
        """Drop whatever belongs to an earlier selection or subject."""
        if self.fault and self.fault.selection != self.selection:
            self.fault = None
        subject = self.subject()
        if subject != self._subject:
            self._subject = subject
            self.restart()


def title(text: Child, *controls: Child) -> Markup:
    """A panel's heading, with controls to its right."""
    return tag("div.bar.title", tag("h3", text), *controls)
