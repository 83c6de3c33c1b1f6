"""`Screen`: the Jupyter widget that shows a page of panels. It is built on anywidget.

Python renders the whole page as HTML, and sends it to the browser as one synchronised trait. There
widgets/static/screen.js patches the page in place. Each click comes back as a message that names a
panel and an action.

A viewer without widgets shows a still instead, which is a PNG of the page's pictures.
"""

import os
from base64 import b64encode
from typing import Any

from anywidget import AnyWidget
from traitlets import Dict, Unicode

from ..limits.budget import budget
from ..widgets import assets
from ..widgets.page import Page
from ..widgets.selection import PATIENCE
from ..widgets.state import held, screens_of
from ..widgets.still import CAPTION, still
from .display import running_shell

_DARK = 'body[data-jp-theme-light="false"] .eyt, body.vscode-dark .eyt'
# In a page from nbconvert: an output before a widget's, unless that widget has become a live panel.
_BEFORE_A_BLANK = (
    ":is(.jp-OutputArea-child, .output_area)"
    ':has(+ * script[type*="widget-view"]):not(:has(+ * .eyt))'
)

# What the browser says when Python is gone or silent. It adds "kept" if there is work to resume.
_KEPT = "You can then resume where you left off."
_NOTEBOOK_ADVICE = {
    "gone": "Python is no longer connected to this panel. Run its cell again.",
    "silent": "Python has not answered. If a cell is running, wait; otherwise run this cell again.",
    "kept": _KEPT,
}
_APP_ADVICE = {
    "gone": "Python is no longer connected to this page. Reload the page.",
    "silent": "Python has not answered. If it stays silent, reload the page.",
    "kept": _KEPT,
}


def _host_advice() -> dict[str, str]:
    """The advice that fits the host. A page of Voilà has no cells to run."""
    is_app = os.environ.get("SERVER_SOFTWARE", "").startswith("voila")
    return _APP_ADVICE if is_app else _NOTEBOOK_ADVICE


def _running_cell() -> str:
    """The running cell's id, which outlasts a restart. It is empty if the host sends none."""
    request = getattr(running_shell(), "parent_header", None) or {}
    return str(request.get("metadata", {}).get("cellId", ""))


def _publish_spare(png: bytes, width: int) -> None:
    """Put a hidden copy of the still just before the widget, as an output of its own.

    Where a notebook has saved its widgets, nbconvert exports the widget in place of the still, and
    that stays blank without scripts from the internet. The copy shows in that case alone.
    """
    shell = running_shell()
    if shell is None or "text/html" not in shell.display_formatter.active_types:
        return
    html = (
        f'<div hidden class="eyt-spare"><img alt="{CAPTION}" width="{width}" '
        f'src="data:image/png;base64,{b64encode(png).decode()}"></div>'
        f"<style>{_BEFORE_A_BLANK} .eyt-spare {{ display: block }}</style>"
    )
    shell.display_pub.publish({"text/html": html, "text/plain": ""})


class Screen(AnyWidget):
    """A page that follows its state. Each change repaints it once, in a single message."""

    _esm = assets.script() + "\nexport default { render };"
    _css = f".eyt{{{assets.theme(0)}}}{_DARK}{{{assets.theme(1)}}}{assets.styles()}"
    _html = Unicode().tag(sync=True)
    _cell = Unicode().tag(sync=True)  # under which resume.js keeps the view
    _advice = Dict().tag(sync=True)

    def __init__(self, page: Page) -> None:
        self._page = page
        super().__init__(_html=self._rendered(), _cell=_running_cell(), _advice=_host_advice())
        self.on_msg(self._receive)
        screens_of(page.state).append(self._follow)

    def close(self) -> None:
        """Take the widget off the screen, and stop it from following the state.

        A widget made by ``panel`` can be closed alone. Its explorer goes on working.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> ui = eyt.Explorer()
        >>> ui.close()
        >>> ui.comm is None
        True
        """
        if getattr(self, "comm", None) is not None and hasattr(self, "_page"):
            screens_of(self._page.state).remove(self._follow)
        super().close()

    def _repr_mimebundle_(self, **options: Any) -> Any:
        """The widget, and a PNG of it for viewers that have no widgets.

        The metadata holds the view's link, from which the website rebuilds the same view.
        """
        data, widget = super()._repr_mimebundle_(**options) or ({}, {})
        with budget(PATIENCE):
            picture, metadata = still(self._page)._repr_mimebundle_()
        picture.pop("image/svg+xml")
        if "image/png" in picture:
            _publish_spare(picture["image/png"], metadata["image/png"]["width"])
        view = {"eyt_explorer": {"view": self._page.link}}
        return data | picture, widget | metadata | view

    def _rendered(self) -> str:
        self._painted = self._page.view
        return self._page.frame()

    def _follow(self) -> None:
        """Repaint, unless the view is still the one on screen."""
        if self._page.view != self._painted:
            self._html = self._rendered()

    def _receive(self, widget: object, message: dict[str, str], buffers: Any) -> None:
        """Carry out an action from the browser, repaint, and send back any file that it made."""
        with held(self._page.state):
            try:
                self._page.act(message["panel"], message["action"], message.get("value", ""))
            finally:
                self._html = self._rendered()
        for name, content in self._page.take_downloads():
            self.send({"file": name, "view": message.get("view")}, [content])

    def __repr__(self) -> str:
        return f"{self._page.state!r}.panel({next(iter(self._page.visible))!r})"
