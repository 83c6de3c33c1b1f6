"""The host that runs in the browser's worker. static/site.js sends it messages as JSON."""

import json
import sys
from collections.abc import Callable
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...core.allow import allow
from ...widgets.host import on_website
from ...widgets.markup import explained
from ...widgets.page import Page, page_of
from .numpy_loader import NumpyLoader

if TYPE_CHECKING:
    from .cells import Scope

# The limits of a cell. A browser is several times slower than the estimates assume.
_SECONDS, _GIGABYTES = 20, 0.5


def opened(link: str) -> Page:
    """The page of a link, or the usual one with the reason why the link is of no use."""
    try:
        return page_of(link)
    except (ValueError, TypeError) as error:
        page = page_of("")
        page.message = f"This link cannot be opened, so here is the usual view. {explained(error)}"
        return page


def live_panel(page: Page) -> str:
    """The HTML of a panel, which can be read at once. site.js brings it to life from its link."""
    return f'<div class="eyt" data-view="{escape(page.link)}">{page.frame()}</div>'


class Worker:
    """It holds the panels and the cells' names of one web page. `download` fetches numpy."""

    def __init__(self, download: Callable[[], bytes]) -> None:
        self._numpy = NumpyLoader(download)
        self._pages: dict[int, Page] = {}
        self._scopes: dict[str, Scope] = {}
        sys.meta_path.insert(0, self._numpy)

    def answer(self, text: str) -> str:
        """Reply to a message, and say whether it needed numpy and did not get it."""
        message, self._numpy.has_failed = json.loads(text), False
        with on_website(), allow(_SECONDS, _GIGABYTES):
            reply = self._run_cell(message) if "source" in message else self._show_panel(message)
        return json.dumps(reply | {"lacksNumpy": self._numpy.has_failed})

    def _run_cell(self, message: dict[str, Any]) -> dict[str, Any]:
        from ...widgets.explorer import BaseExplorer
        from . import cells, saved_files

        vars(sys.modules["eyt_explorer"])["Explorer"] = BaseExplorer  # Jupyter's needs its widgets
        scope = self._scopes.setdefault(message["scope"], cells.Scope())
        before = saved_files.stamps(Path.home())  # which is the folder that cells start in
        reply = scope.run(message["source"], message["after"])
        return reply | {"html": reply["html"] + saved_files.offers(Path.home(), before)}

    def _show_panel(self, message: dict[str, Any]) -> dict[str, Any]:
        """Open a link, or carry out an action. With neither, the panel is only drawn again."""
        if "link" in message:
            self._pages[message["id"]] = opened(message["link"])
        page = self._pages[message["id"]]
        if "action" in message:
            page.act(message["panel"], message["action"], message.get("value", ""))
        files = [{"file": name, "text": data.decode()} for name, data in page.take_downloads()]
        return {"html": page.frame(), "link": page.link, "files": files}
