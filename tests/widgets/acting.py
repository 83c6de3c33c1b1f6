"""Using an explorer without a browser, through the messages that a browser would send."""

import html
import re


def act(screen, panel, action, value=""):
    screen._handle_custom_msg({"panel": panel, "action": action, "value": value}, [])


def unfolded(screen):
    """The explorer with all its controls."""
    act(screen, "controls", "fold")
    return screen


def words(screen):
    """The text on the page."""
    return html.unescape(re.sub(r"<[^>]*>", "", screen._html))


def offered(screen):
    """Every (panel, action) on the page."""
    parts = re.split(r'data-panel="(\w+)"', screen._html)[1:]
    return [
        (panel, html.unescape(action))
        for panel, markup in zip(parts[::2], parts[1::2], strict=True)
        for action in re.findall(r'data-action="([^"]+)"', markup)
    ]
