"""`Page`: the explorer's whole display, as HTML.

From top to bottom it has the controls for the chain, the bar of tabs, the panels of the open tab,
and the Python that reproduces them. A panel is one view of the state; see panels/.

The whole explorer starts calm: its tabs are grouped, and the controls that a beginner does not need
are left out until the user asks for more. A page of the course's figures shows those alone.

A page renders the state's view, and keeps nothing of its own; see view.py. While the view hides
answers, the page covers every panel, unless that panel says which of its parts are answers.

A host, which is the Jupyter widget or the website, calls `act` with each action of the user, and
then `frame` for the new HTML. The page itself knows nothing of how either is transported.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from markupsafe import Markup

from ..reading import scalars
from .host import is_website
from .links import read_link, write_link
from .markup import bar, button, explained, flag, join, tag
from .panels import EVERY_PANEL, GROUPS, PANELS, TAB_OF, TITLES, first_of_its_tab
from .panels.base import Panel
from .panels.controls import Controls
from .panels.figure import FigurePanel
from .panels.lessons import LESSONS
from .recipe import recipe
from .state import ExplorerState, adjust, show, view_of
from .view import View


class Page:
    """The panels of a state's view, or `only` one panel. Those out of sight are never rendered."""

    message: str | None = None  # for the user, until their next action
    _revision = 0

    def __init__(self, state: ExplorerState, only: str | None = None) -> None:
        self.state = state
        self._only = None if only is None else scalars.option(only, "A panel", EVERY_PANEL)
        kinds = EVERY_PANEL | {"controls": Controls, "figure": FigurePanel}
        self.panels: dict[str, Panel] = {name: kind(state) for name, kind in kinds.items()}
        self._first_link = self.link

    @property
    def view(self) -> View:
        """What this page shows."""
        view = view_of(self.state)
        if self._only is None:
            return view
        return replace(view, panels=(self._only,), tab=self._only, figure=None)

    @property
    def link(self) -> str:
        """The view, as text."""
        return write_link(self.view)

    @property
    def tabs(self) -> list[str]:
        """The names of the tabs."""
        return list(dict.fromkeys(TAB_OF[name] for name in self.view.panels))

    @property
    def tab(self) -> str:
        """The name of the open tab."""
        return TAB_OF[self.view.tab]

    @property
    def visible(self) -> dict[str, Panel]:
        """The panels under the open tab, unless a figure of the paper stands in their place."""
        if self._shows_figure:
            return {"figure": self.panels["figure"]}
        return {name: self.panels[name] for name in self.view.panels if TAB_OF[name] == self.tab}

    @property
    def _shows_figure(self) -> bool:
        return self.view.figure is not None

    @property
    def _has_every_panel(self) -> bool:
        return set(self.view.panels) == set(PANELS)

    @property
    def _is_lesson(self) -> bool:
        return set(self.view.panels) <= set(LESSONS)

    @property
    def _is_calm(self) -> bool:
        return self._has_every_panel and not self.view.is_unfolded

    def open(self, name: str) -> None:
        """Open the tab that holds a panel."""
        names = self.view.panels
        tab = first_of_its_tab(scalars.option(name, "The tab", names), names)
        adjust(self.state, tab=tab, figure=None)

    def act(self, name: str, action: str, value: str = "") -> None:
        """Carry out what the user did in a panel, or on the page itself."""
        self.message = None
        for panel in self.panels.values():
            panel.fault = None
        verb, _, argument = action.partition(":")
        if name in self.panels:
            self.panels[name].act(action, value)
        elif verb == "clicker":
            self._follow_clicker(int(argument))
        elif verb == "hide":
            adjust(self.state, hides_answers=not self.view.hides_answers)
        elif verb == "view":
            self._resume(argument + value)
        elif verb == "group":
            tabs = GROUPS[argument]
            first = next((tab for tab in tabs if not self.panels[tab].unavailable), tabs[0])
            self.open(self.tab if self.tab in tabs else first)
        else:
            self.open(next(name for name in self.view.panels if TAB_OF[name] == argument))

    def _follow_clicker(self, direction: int) -> None:
        """Forwards, a hidden answer comes first. The sector's own waits for its last tableau."""
        first, *others = self.visible.values()
        now = self.view.selection
        has_more = first.per_tableau and now.place is not None and now.place + 1 < now.tableaux.size
        waiting = [first] if has_more else [first, *others]
        covered = [panel for panel in waiting if panel.is_covered]
        if direction > 0 and covered:
            covered[0].act("reveal")
        else:
            first.act(f"clicker:{direction}")

    def _resume(self, link: str) -> None:
        try:
            show(self.state, read_link(link))
        except (ValueError, TypeError) as error:
            self.message = f"That view cannot be opened. {explained(error)}"

    def take_downloads(self) -> Iterator[tuple[str, bytes]]:
        """The files that were asked for since the last call, each with its name."""
        for panel in self.panels.values():
            if panel.download:
                download, panel.download = panel.download, None
                yield download

    def frame(self) -> str:
        """The HTML for a host. Its revision differs even if an action changed nothing else.

        It carries the link of the view, and of the one that the page opened on. With those the
        browser can offer to resume the user's work.
        """
        self._revision += 1
        links = {} if self._only else {"data_now": self.link, "data_opened": self._first_link}
        return str(tag("div.frame", self.render(), data_revision=self._revision, **links))

    def render(self) -> Markup:
        """The HTML of all that is in sight."""
        for panel in self.panels.values():
            panel.is_calm = self._is_calm
        tabbed = len(self.tabs) > 1
        message = tag("p.fault", self.message, role="alert") if self.message else None
        header = None
        if self._only in (None, "chain") and not self._is_lesson:
            header = tag("header", self.panels["controls"].render(), data_panel="controls")
        if self._has_every_panel:
            top = self._grouped_tabs()
        elif tabbed:
            row = self._tab_bar([self._tab_button(tab) for tab in self.tabs])
            top = tag("div.top.tabbed", row, self._tools(), data_panel="tabs")
        else:
            top = tag("div.top", self._tools(), data_panel="tabs")
        panels = [
            tag("div.panel", self._rendered(panel), data_panel=name)
            for name, panel in self.visible.items()
        ]
        body = tag(
            "div.body.pair" if len(panels) > 1 else "div.body",
            *panels,
            role="tabpanel" if tabbed else None,
            data_key=next(iter(self.visible)),
        )
        if self._is_lesson:
            return tag("div.page.lesson", message, body, top)
        footer = None if self._is_calm else self._footer()
        return tag("div.page", message, header, top, body, footer)

    def _rendered(self, panel: Panel) -> Markup:
        """A panel, or the cover that stands for it if all that it shows may be an answer."""
        return panel.render(panel.cover if panel.is_covered and panel.answers == "all" else None)

    def code(self) -> str:
        """Python that reproduces the panels as they were last rendered."""
        shown = [expression for panel in self.visible.values() for expression in panel.shown]
        return recipe(self.view.selection, shown, self.link)

    def _grouped_tabs(self) -> Markup:
        """A row of groups. If the open one has several tabs, a row of those follows."""
        groups, within = [], None
        for name, tabs in GROUPS.items():
            is_open = self.tab in tabs and not self._shows_figure
            groups.append(_tab(name, f"group:{name}", is_open))
            if is_open and len(tabs) > 1:
                buttons = [self._tab_button(tab) for tab in tabs]
                within = tag("div.within", self._tab_bar(buttons), data_panel="tabs")
        top = tag("div.top.tabbed", self._tab_bar(groups), self._tools(), data_panel="tabs")
        return join([top, within or tag("div.within")])

    def _tab_bar(self, buttons: Sequence[Markup]) -> Markup:
        return tag("div.tabs.follow", tag("div.scroll", tag("nav", *buttons, role="tablist")))

    def _tab_button(self, tab: str) -> Markup:
        why_unavailable = self.panels[tab].unavailable if tab in self.view.panels else None
        return _tab(
            TITLES[tab], f"tab:{tab}", tab == self.tab and not self._shows_figure, why_unavailable
        )

    def _tools(self) -> Markup:
        names = tag("span.when-off", "Present"), tag("span.when-on", "Leave")
        about = "Fill the screen with this panel; ← and → step, and Esc leaves"
        present = tag("button", *names, type="button", data_present=True, title=about)
        if self._is_lesson:
            return tag("div.tools", present)
        copy = tag("button.when-off", "Copy link", type="button", data_link=True)
        hide = button("Hide answers", "hide", on=self.view.hides_answers)
        if not self.view.hides_answers:
            hide = tag("span.when-on", hide)  # offered only while presenting
        return tag("div.tools", hide, copy if is_website() and not self._is_calm else None, present)

    def _footer(self) -> Markup:
        run = tag("button", "Edit and run", type="button", data_edit=True)
        return tag(
            "details.code",
            tag("summary", "Python for this view"),
            tag("pre", self.code(), tabindex=0),
            bar(
                tag("button", "Copy", type="button", data_copy=True), run if is_website() else None
            ),
        )


def _tab(text: str, action: str, is_open: bool, why_unavailable: str | None = None) -> Markup:
    return tag(
        "button",
        text,
        type="button",
        role="tab",
        data_action=action,
        aria_selected=flag(is_open),
        tabindex=0 if is_open else -1,
        data_unavailable=bool(why_unavailable),
        title=why_unavailable,
    )


def page_of(link: str) -> Page:
    """A page with a state of its own, on the view of a link."""
    state = ExplorerState()
    show(state, read_link(link))
    return Page(state)
