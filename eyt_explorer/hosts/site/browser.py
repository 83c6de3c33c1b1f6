"""The host that runs in the browser's worker. static/site.js sends it messages as JSON."""

import json

from ...widgets.links import link_of, page_of
from ...widgets.markup import explained
from ...widgets.page import Page

_pages: dict[int, Page] = {}


def opened(link: str) -> Page:
    """The page of a link, or the usual one with the reason why the link is of no use."""
    try:
        page = page_of(link)
    except (ValueError, TypeError) as error:
        page = page_of("")
        page.message = f"This link cannot be opened, so here is the usual view. {explained(error)}"
    page.linkable = True
    return page


def answer(text: str) -> str:
    """Open a link or carry out an action. The reply has the HTML, the link and any file."""
    message = json.loads(text)
    if "link" in message:
        page = _pages[message["id"]] = opened(message["link"])
    else:
        page = _pages[message["id"]]
        page.act(message["panel"], message["action"], message.get("value", ""))
    files = [{"file": name, "text": content.decode()} for name, content in page.take_downloads()]
    return json.dumps({"html": page.frame(), "link": link_of(page), "files": files})
