"""Convert between a view of the explorer and the fragment of a web address.

An example is n=3&sigma=2&N=3&shape=3,2,1&tab=practice. The keys are the arguments of `Explorer`.

People keep these addresses, so a key may be added, but none may change its meaning.
"""

from typing import Any
from urllib.parse import parse_qsl, urlencode

from ..core.tableau import Tableau
from ..reading import scalars
from ..reading.chains import typed_parameter
from ..wording.names import site_keyword
from .models import NAMES, first_kind
from .opening import opening
from .page import Page
from .panels import EVERY_PANEL, PANELS
from .state import ExplorerState, adjust, selection_of, show, view_of
from .view import View

KEYS = ("n", "sigma", "N", "shape", "m", "tableau", "panels", "tab", "site", "rule", "model")
_LONGEST = 8000  # characters


def page_of(link: str) -> Page:
    """The page that a link describes. Its keys are the arguments of `Explorer`."""
    if len(link) > _LONGEST:
        raise ValueError(f"It has {len(link):,} characters, and a link has {_LONGEST:,} at most.")
    given: dict[str, str] = {}
    for key, text in parse_qsl(link, keep_blank_values=True):
        if scalars.option(key, "Each key", KEYS) in given:
            raise ValueError(f"It gives {key} twice.")
        if text:
            given[key] = text
    n = typed_parameter("n", given["n"]) if "n" in given else None
    sigma = typed_parameter("sigma", given["sigma"]) if "sigma" in given else None
    N = typed_parameter("N", given["N"]) if "N" in given else None
    m = scalars.typed_integer(given["m"], "m") if "m" in given else None
    t = Tableau(given["tableau"]) if "tableau" in given else None
    site: Any = typed_parameter("sigma", given["site"]) if "site" in given else None
    state = ExplorerState()
    show(state, View(opening(n, sigma, N, given.get("shape"), m, t, site)))
    state.rule = given.get("rule", "dots")
    panels = given["panels"].split(",") if "panels" in given else list(PANELS)
    page = Page(state, panels, controls=True)
    if "tab" in given:
        page.open(given["tab"])
    kind = scalars.option(given.get("model", first_kind(page.tab)), "The model", NAMES)
    adjust(state, model=kind)
    return page


def link_of(page: Page) -> str:
    """The link to what a page shows. A tableau that is too long for one is left out."""
    now, model = selection_of(page.state), view_of(page.state).model
    panels = [name for name in page.panels if name in EVERY_PANEL]
    tableau = str(now.tableau).replace(" / ", "/").replace(" ", ",") if now.tableau else ""
    values = {
        "n": now.chain.n,
        site_keyword(now.chain._site): ",".join(map(str, now.chain.site)),
        "N": now.chain.N,
        "shape": ",".join(map(str, now.sector.shape)),
        "m": now.m,
        "tableau": tableau if 0 < len(tableau) < _LONGEST - 500 else None,
        "panels": None if panels == list(PANELS) else ",".join(panels),
        "tab": next(iter(page.under_tab)) if page.tab != page.tabs[0] else None,
        "rule": None if page.state.rule == "dots" else page.state.rule,
        "model": None if model == first_kind(page.tab) else model,
    }
    return urlencode({key: value for key, value in values.items() if value is not None}, safe=",/")
