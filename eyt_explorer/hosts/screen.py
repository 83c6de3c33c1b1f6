"""The one widget: it shows a page's HTML, and sends back what the user does.

The browser's half is widgets/static/screen.js, which patches the page in place.
"""

from typing import Any

from anywidget import AnyWidget
from traitlets import Unicode

from ..limits.budget import budget
from ..widgets import assets
from ..widgets.links import link_of
from ..widgets.page import Page
from ..widgets.selection import PATIENCE
from ..widgets.state import held, screens_of, selection_of
from ..widgets.still import still

_DARK = 'body[data-jp-theme-light="false"] .eyt, body.vscode-dark .eyt'


class Screen(AnyWidget):
    """A page that follows its state. Each change repaints it once, in a single message."""

    _esm = assets.script() + "\nexport default { render };"
    _css = f".eyt{{{assets.theme(0)}}}{_DARK}{{{assets.theme(1)}}}{assets.styles()}"
    _html = Unicode().tag(sync=True)

    def __init__(self, page: Page) -> None:
        self._page = page
        super().__init__(_html=self._rendered())
        self.on_msg(self._receive)
        screens_of(page.state).append(self._follow)

    def close(self) -> None:
        """Take the widget off the screen, and stop following the state."""
        if getattr(self, "comm", None) is not None and hasattr(self, "_page"):
            screens_of(self._page.state).remove(self._follow)
        super().close()

    def _repr_mimebundle_(self, **options: Any) -> Any:
        """The widget, and a PNG of it for viewers that have no widgets. The site reads its link."""
        data, widget = super()._repr_mimebundle_(**options) or ({}, {})
        with budget(PATIENCE):
            picture, metadata = still(self._page)._repr_mimebundle_()
        picture.pop("image/svg+xml")
        return data | picture, widget | metadata | {"eyt_explorer": {"view": link_of(self._page)}}

    def _rendered(self) -> str:
        self._painted = selection_of(self._page.state)
        return self._page.frame()

    def _follow(self) -> None:
        if selection_of(self._page.state) != self._painted:
            self._html = self._rendered()

    def _receive(self, widget: object, message: dict[str, str], buffers: Any) -> None:
        with held(self._page.state):
            try:
                self._page.act(message["panel"], message["action"], message.get("value", ""))
            finally:
                self._html = self._rendered()
        for name, content in self._page.take_downloads():
            self.send({"file": name, "view": message.get("view")}, [content])

    def __repr__(self) -> str:
        return f"{self._page.state!r}.panel({next(iter(self._page.visible))!r})"
