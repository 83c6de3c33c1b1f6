"""The host that runs in the browser's worker. static/site.js sends it messages as JSON."""

import json
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from ...widgets.host import on_site
from ...widgets.links import link_of, page_of
from ...widgets.markup import explained
from ...widgets.page import Page


def opened(link: str) -> Page:
    """The page of a link, or the usual one with the reason why the link is of no use."""
    try:
        return page_of(link)
    except (ValueError, TypeError) as error:
        page = page_of("")
        page.message = f"This link cannot be opened, so here is the usual view. {explained(error)}"
        return page


class Worker:
    """It holds the panels and the cells' names of one web page. `fetch` gives a stored result."""

    def __init__(self, fetch: Callable[[str], str]) -> None:
        self._fetch, self._shelf = fetch, lru_cache(maxsize=8)(self._read)
        self._pages: dict[int, Page] = {}
        self._names: dict[str, dict[str, Any]] = {}

    def answer(self, text: str) -> str:
        """Run a cell, open a link or carry out an action."""
        message = json.loads(text)
        if "source" in message:
            from .cells import run

            return json.dumps(run(message["source"], self._names.setdefault(message["scope"], {})))
        with on_site(self._shelf):
            if "link" in message:
                page = self._pages[message["id"]] = opened(message["link"])
            else:
                page = self._pages[message["id"]]
                page.act(message["panel"], message["action"], message.get("value", ""))
            files = [{"file": name, "text": data.decode()} for name, data in page.take_downloads()]
            return json.dumps({"html": page.frame(), "link": link_of(page), "files": files})

    def _read(self, name: str) -> Any:
        try:
            return json.loads(self._fetch(name))
        except ValueError:
            raise ValueError(
                "These results could not be loaded. Check your connection, and try again."
            ) from None
