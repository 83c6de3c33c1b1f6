"""What every panel shares: dispatching actions, showing refusals, and saving pictures."""

from collections.abc import Callable, Sequence

from markupsafe import Markup

from ...limits.budget import budget
from ...reading.needs import Need
from ...render.kit import layout
from ...render.kit.picture import Picture, file_content
from ...render.kit.scene import Scene
from ..host import is_website
from ..markup import Child, bar, button, explained, join, notice, scrolling, tag, wrapping
from ..selection import PATIENCE, Selection
from ..state import ExplorerState, move, selection_of

_FORMATS = {"svg": "SVG", "pdf": "PDF", "png": "PNG", "tex": "LaTeX"}
_SAVING = 20  # estimated seconds that making a file may take


class Panel:
    """A subclass supplies `content`, and a method `on_verb` for each action "verb:argument".

    A field's text arrives as the argument, or after the argument if the action has one.
    """

    needs: Need | None = None  # of the chain's site; without it, the panel's tab is unavailable
    per_tableau = False  # whether it shows the chosen tableau, and not just its sector
    asked: set[object] | None = None  # while answers are hidden, the subjects that show theirs

    def __init__(self, state: ExplorerState) -> None:
        self.state = state
        self.pictures: dict[str, Callable[[], Picture]] = {}  # those in sight, by file name
        self.shown: list[str] = []  # Python for what is in sight; see recipe.py
        self.fault: tuple[Selection, str, str] | None = None  # where, by which action, and why
        self.download: tuple[str, bytes] | None = None
        self._subject: object = None
        self._covering = False  # whether an answer in sight is hidden

    @property
    def selection(self) -> Selection:
        """What is chosen now."""
        return selection_of(self.state)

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
        content = tag("p.notice", why) if (why := self.unavailable) else self.guarded(self.content)
        return join([content, self.fault and tag("p.fault", self.fault[2], role="alert")])

    def act(self, action: str, value: str = "") -> None:
        """Carry out an action. Bad input becomes a message, and changes nothing."""
        self._catch_up()
        verb, _, argument = action.partition(":")
        try:
            with budget(_SAVING if verb == "save" else PATIENCE):
                self.handler(verb)(f"{argument}{value}")
        except ValueError as error:
            self.fault = self.selection, action, explained(error)

    def handler(self, verb: str) -> Callable[[str], None]:
        """The method that carries out an action."""
        found: Callable[[str], None] = getattr(self, f"on_{verb}")
        return found

    def go(self, selection: Selection) -> None:
        """Move the whole explorer."""
        move(self.state, selection)

    def guarded(self, part: Callable[[], Markup]) -> Markup:
        """A part of the panel, or the reason why it cannot be shown within the time."""
        try:
            with budget(PATIENCE):
                return part()
        except ValueError as reason:
            return notice(reason)

    def hides(self, subject: object) -> bool:
        """Whether the answer for a subject waits until it is asked for."""
        return self.asked is not None and subject not in self.asked

    def answer(self, part: Callable[[], Markup]) -> Markup:
        """A part that gives the answer away, or a button that asks for it."""
        if not self.hides(self.subject()):
            return self.guarded(part)
        self._covering = True
        return bar(button("Show the answer", "reveal"))

    def invalid(self, action: str) -> str | None:
        """The aria-invalid of a field, which also makes the browser keep its text."""
        return "true" if self.fault and self.fault[1] == action else None

    def figure(self, name: str, picture: Picture, *styles: str) -> Markup:
        """A live picture over its links for saving. The styles are "tall" and "follow"."""
        links = self.save_links(name, lambda: picture)
        return tag(".".join(["figure", *styles]), scrolling(picture), links, data_figure=name)

    def parts(self, name: str, scenes: Sequence[Scene], *styles: str) -> Markup:
        """A figure of several scenes, which a narrow page sets beneath each other."""
        links = self.save_links(name, lambda: Picture(layout.wrap(scenes, 800, 20, 16), name))
        return tag(".".join(["figure", *styles]), wrapping(scenes, name), links, data_figure=name)

    def save_links(self, name: str, picture: Callable[[], Picture]) -> Markup:
        """Links that save a picture as `name` with each suffix."""
        self.pictures[name] = picture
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

    def on_reveal(self, _: str) -> None:
        if self.asked is not None:
            self.asked.add(self.subject())

    def on_clicker(self, change: str) -> None:
        """The next step, then any hidden answer, and then the next tableau or sector."""
        direction = int(change)
        if not self.unavailable and self.step(direction):
            return
        if direction > 0 and self._covering:
            self.on_reveal("")
        else:
            self.go(self.selection.onward(direction, self.per_tableau))

    def _catch_up(self) -> None:
        if self.fault and self.fault[0] != self.selection:
            self.fault = None
        if (subject := self.subject()) != self._subject:
            self._subject = subject
            self.restart()


def title(text: Child, *controls: Child) -> Markup:
    """A panel's heading, with controls to its right."""
    return tag("div.bar.title", tag("h3", text), *controls)
