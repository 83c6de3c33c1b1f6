"""`Panel`, the base class of the explorer's views.

A panel renders the explorer's state as HTML in `content`. Each control in that HTML names an
action, which is a text "verb:argument". When the control is used, `act` calls the panel's method
`on_<verb>` with the argument. So "place:3" calls `on_place("3")`. The text of an input field is
appended to the argument.

A panel keeps nothing that the user has chosen. A step or a page number is declared as a `Choice`,
which stores it in the view; see ../choices.py.

While the view hides answers, the page shows `cover` in place of `content`. A panel that can show
more than that sets `answers`, and wraps each answer in a call of `answer`.

Rendering and actions run under a time limit. A ValueError in either is shown as a message.
"""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from markupsafe import Markup

from ...limits.budget import budget
from ...reading.needs import Need
from ...render.kit import layout
from ...render.kit.picture import Picture, file_content
from ...render.kit.scene import Scene
from ...render.tableaux import boxes
from ...wording.names import shape_text
from .. import choices as chosen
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
    answers: Literal["all", "marked", "none"] = "all"  # which of its parts give an answer away
    is_calm = False  # whether to leave out the controls that a beginner does not need; see page.py
    _tableau_is_revealed = chosen.flag("tableau_answer", chosen.the_tableau)
    _sector_is_revealed = chosen.flag("sector_answer", chosen.the_sector)

    def __init__(self, state: ExplorerState) -> None:
        self.state = state
        self.pictures: dict[str, Callable[[], Picture]] = {}  # those in sight, by file name
        self.shown: list[str] = []  # Python for what is in sight; see recipe.py
        self.fault: Fault | None = None
        self.download: tuple[str, bytes] | None = None  # a file for the host to send, by name
        self._has_reveal_button = False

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

    def cover(self) -> Markup:
        """What stands for the panel while its answers are hidden: the question, and a button."""
        t = self.selection.tableau
        if not self.per_tableau or t is None:
            told = f"The answers for λ = {shape_text(self.selection.sector.shape)} are hidden."
            return tag("section", tag("p", told), self.answer(Markup))
        figure = self.figure("tableau", Picture(boxes.tableau(t, 36), f"tableau {t}"), "t")
        return tag("section", figure, self.answer(Markup))

    def step(self, change: int) -> bool:
        """Take one of the panel's own steps, forwards or back. False if there is none left."""
        return False

    def go_to_last_step(self) -> None:
        """Take all of the panel's own steps."""
        while self.step(1):
            pass

    def render(self, instead: Callable[[], Markup] | None = None) -> Markup:
        """The content, or something `instead`, and the message of an action that failed."""
        self.pictures, self.shown, self._has_reveal_button = {}, [], False
        if self.fault and self.fault.selection != self.selection:
            self.fault = None
        if why_unavailable := self.unavailable:
            content = tag("p.notice", why_unavailable)
        else:
            content = self.guarded(instead or self.content)
        fault = tag("p.fault", self.fault.message, role="alert") if self.fault else None
        return join([content, fault])

    def act(self, action: str, value: str = "") -> None:
        """Carry out an action. Bad input becomes a message, and changes nothing."""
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

    @property
    def is_revealed(self) -> bool:
        """Whether the user has asked for the answer that the panel is about."""
        return self._tableau_is_revealed if self.per_tableau else self._sector_is_revealed

    @property
    def is_covered(self) -> bool:
        """Whether the panel has an answer that is hidden now."""
        has_answers = self.answers != "none" and not self.unavailable
        return view_of(self.state).hides_answers and has_answers and not self.is_revealed

    def answer(self, part: Callable[[], Markup]) -> Markup:
        """Render a part that gives the answer away. While that is hidden, show a button."""
        if not self.is_covered:
            return self.guarded(part)
        if self._has_reveal_button:
            return Markup()  # one button shows all that is hidden
        self._has_reveal_button = True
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

    def figure(self, name: str, picture: Picture, code: str, *styles: str) -> Markup:
        """A clickable picture, over its links for saving.

        `code` is the Python that draws it; see ../recipe.py. `styles` are its CSS classes.
        """
        self.shown.append(code)
        links = self.save_links(name, lambda: picture)
        return tag(".".join(["figure", *styles]), scrolling(picture), links, data_figure=name)

    def parts(self, name: str, scenes: Sequence[Scene], code: str, *styles: str) -> Markup:
        """A figure of several scenes, which a narrow page sets beneath each other."""
        self.shown.append(code)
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
        if self.per_tableau:
            self._tableau_is_revealed = True
        else:
            self._sector_is_revealed = True

    def on_clicker(self, change: str) -> None:
        """Follow an arrow key or a presenter's clicker: "1" is forwards, and "-1" is back.

        The panel's own steps come first, and then the next tableau or sector. Going back lands on
        the last step of the one before.
        """
        direction, before = int(change), self.selection
        if not self.unavailable and not self.is_covered and self.step(direction):
            return
        self.go(before.onward(direction, self.per_tableau))
        if direction < 0 and self.selection != before and not (self.unavailable or self.is_covered):
            self.go_to_last_step()


def title(text: Child, *controls: Child) -> Markup:
    """A panel's heading, with controls to its right."""
    return tag("div.bar.title", tag("h3", text), *controls)
