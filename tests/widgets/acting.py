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


def _panels(screen):
    parts = re.split(r'data-panel="(\w+)"', screen._html)[1:]
    return zip(parts[::2], parts[1::2], strict=True)


def offered(screen):
    """Every (panel, action) on the page."""
    return [
        (panel, html.unescape(action))
        for panel, markup in _panels(screen)
        for action in re.findall(r'data-action="([^"]+)"', markup)
    ]


def act_at_random(screen, dice):
    """Click, type, drag or press a clicker's key. Each kind of action is as likely as another."""
    by_verb = {("tabs", "clicker"): ["clicker:1", "clicker:1", "clicker:-1"]}
    for panel, action in offered(screen):
        if not action.startswith(("save", "listed", "site", "classic", "step:sigma", "set:sigma")):
            by_verb.setdefault((panel, action.partition(":")[0]), []).append(action)
    for panel, markup in _panels(screen):
        sliders = r'data-drag="([^"]+)"[^>]*valuemin="(-?\d+)" aria-valuemax="(-?\d+)"'
        for action, least, most in re.findall(sliders, markup):
            value = dice.randint(int(least), int(most))
            by_verb.setdefault((panel, "drag"), []).append(f"{action}{value}")
    inner = [key for key in by_verb if key[0] not in ("controls", "tabs")]
    panel, verb = dice.choice(list(by_verb) + 3 * inner)
    action, text = dice.choice(by_verb[panel, verb]), ""
    if verb == "example":
        text = dice.choice(["Figure 6: four spins ½", "Figure 7: the order matters"])
    elif verb == "set" or action in ("shape", "number", "typed", "read", "answer", "check", "j2"):
        text = dice.choice(["1", "2", "3", "4", "1/2", "1/2/3", "x"])
    act(screen, panel, action, text)
