"""`Page`: the explorer's whole display, as HTML.

From top to bottom it has the controls for the chain, the bar of tabs, the panels of the open tab,
and the Python that reproduces them. A panel is one view of the state; see panels/.

The whole explorer starts calm: its tabs are grouped, and the controls that a beginner does not need
are left out until the user asks for more. A page of the course's figures shows those alone.

A host, which is the Jupyter widget or the website, calls `act` with each action of the user, and
then `frame` for the new HTML. The page itself knows nothing of how either is transported.
"""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from ..reading import scalars
from .host import is_website
from .markup import bar, button, flag, join, tag
from .panels import EVERY_PANEL, GROUPS, PANELS, TAB_OF, TITLES
from .panels.base import Panel
from .panels.controls import Controls
from .panels.figure import FigurePanel
from .panels.lessons import LESSONS
from .recipe import recipe
from .state import ExplorerState, adjust, selection_of, view_of


class Page:
    """The named panels of one state. Only those under the open tab are ever rendered."""

    message: str | None = None  # for the user, until their next action
    _revision = 0
    _hiding = False  # whether answers wait until they are asked for

    def __init__(self, state: ExplorerState, names: Sequence[str], controls: bool) -> None:
        self.state = state
        names = [scalars.option(name, "A panel", EVERY_PANEL) for name in names]
        self._has_every_panel = set(names) == set(PANELS)
        self._is_lesson = set(names) <= set(LESSONS)
        self._controls = Controls(state) if controls and not self._is_lesson else None
        self.panels: dict[str, Panel] = {"controls": self._controls} if self._controls else {}
        for name in names:
            self.panels[name] = EVERY_PANEL[name](state)
        if self._controls:  # whose examples open it
            self.panels["figure"] = FigurePanel(state)
        self.tabs = list(dict.fromkeys(TAB_OF[name] for name in names))
        if not self.tabs:
            raise ValueError(f"Name at least one panel of {', '.join(PANELS)}.")
        self.tab = self.tabs[0]

    @property
    def visible(self) -> dict[str, Panel]:
        """The panels under the open tab, unless a figure of the paper stands in their place."""
        if self._shows_figure:
            return {"figure": self.panels["figure"]}
        return self.under_tab

    @property
    def _shows_figure(self) -> bool:
        return "figure" in self.panels and view_of(self.state).figure is not None

    @property
    def under_tab(self) -> dict[str, Panel]:
        """The panels under the open tab."""
        return {name: p for name, p in self.panels.items() if TAB_OF.get(name) == self.tab}

    @property
    def _is_calm(self) -> bool:
        return self._has_every_panel and not (self._controls and self._controls.is_unfolded)

    def open(self, name: str) -> None:
        """Open the tab that holds a panel."""
        names = [panel for panel in self.panels if panel in EVERY_PANEL]
        self.tab = TAB_OF[scalars.option(name, "The tab", names)]
        adjust(self.state, figure=None)

    def act(self, name: str, action: str, value: str = "") -> None:
        """Carry out what the user did in a panel, or on the page itself."""
        self.message = None
        for panel in self.panels.values():
            panel.fault = None
        if name in self.panels:
            self.panels[name].act(action, value)
        elif action.startswith("clicker:"):
            first_visible = next(iter(self.visible.values()))
            first_visible.act(action)
        elif action == "hide":
            self._hiding = not self._hiding
            for panel in self.panels.values():
                panel.asked = set() if self._hiding else None
        elif action.startswith("group:"):
            tabs = GROUPS[action.removeprefix("group:")]
            first = next((tab for tab in tabs if not self.panels[tab].unavailable), tabs[0])
            self.open(self.tab if self.tab in tabs else first)
        else:
            tab = action.removeprefix("tab:")
            self.open(next(name for name in self.panels if TAB_OF.get(name) == tab))

    def take_downloads(self) -> Iterator[tuple[str, bytes]]:
        """The files that were asked for since the last call, each with its name."""
        for panel in self.panels.values():
            if panel.download:
                download, panel.download = panel.download, None
                yield download

    def frame(self) -> str:
        """The HTML for a host. Its revision differs even if an action changed nothing else."""
        self._revision += 1
        return str(tag("div.frame", self.render(), data_revision=self._revision))

    def render(self) -> Markup:
        """The HTML of all that is in sight."""
        for panel in self.panels.values():
            panel.is_calm = self._is_calm
        tabbed = len(self.tabs) > 1
        message = tag("p.fault", self.message, role="alert") if self.message else None
        header = None
        if "controls" in self.panels:
            header = tag("header", self.panels["controls"].render(), data_panel="controls")
        if self._has_every_panel:
            top = self._grouped_tabs()
        elif tabbed:
            row = self._tab_bar([self._tab_button(tab) for tab in self.tabs])
            top = tag("div.top.tabbed", row, self._tools(), data_panel="tabs")
        else:
            top = tag("div.top", self._tools(), data_panel="tabs")
        panels = [
            tag("div.panel", panel.render(), data_panel=name)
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

    def code(self) -> str:
        """Python that reproduces the panels as they were last rendered."""
        shown = [expression for panel in self.visible.values() for expression in panel.shown]
        return recipe(selection_of(self.state), shown)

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
        why_unavailable = self.panels[tab].unavailable if tab in self.panels else None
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
        hide = button("Hide answers", "hide", on=self._hiding)
        if not self._hiding:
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
