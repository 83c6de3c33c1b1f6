"""Convert between a view of the explorer and the fragment of a web address.

An example is n=3&sigma=2&N=3&shape=3,2,1&tab=practice. The first keys are the arguments of
`Explorer`. The page's settings follow, and then what is chosen inside the panels; see choices.py.

People keep these addresses, so a key may be added, but none may change its meaning.
"""

from typing import Any
from urllib.parse import parse_qsl, urlencode

from ..core.tableau import Tableau
from ..figures import FIGURES
from ..reading import scalars
from ..reading.chains import typed_parameter
from ..reading.models import typed_coupling
from ..wording.names import site_keyword
from .choices import EVERY_CHOICE
from .models import first_kind
from .opening import opening, opening_view
from .panels import PANELS
from .view import View

ARGUMENTS = ("n", "sigma", "N", "shape", "m", "tableau", "panels", "tab", "site", "rule", "model")
KEYS = (*ARGUMENTS, "J2", "figure", "controls", "answers", *EVERY_CHOICE)
_LONGEST = 1_000_000  # characters; the largest tableau takes a quarter of that


def read_link(link: str) -> View:
    """The view that a link describes."""
    given = _values(link)
    n = typed_parameter("n", given["n"]) if "n" in given else None
    sigma = typed_parameter("sigma", given["sigma"]) if "sigma" in given else None
    N = typed_parameter("N", given["N"]) if "N" in given else None
    m = scalars.typed_integer(given["m"], "m") if "m" in given else None
    t = Tableau(given["tableau"]) if "tableau" in given else None
    site: Any = typed_parameter("sigma", given["site"]) if "site" in given else None
    selection = opening(n, sigma, N, given.get("shape"), m, t, site)
    panels = given["panels"].split(",") if "panels" in given else list(PANELS)
    view = opening_view(
        selection, panels, given.get("tab"), given.get("rule", "dots"), given.get("model")
    )
    figures = [str(number) for number in range(1, len(FIGURES) + 1)]
    view = view.changed(
        j2=typed_coupling(given.get("J2", "0")),
        figure=int(scalars.option(given["figure"], "figure", figures))
        if "figure" in given
        else None,
        is_unfolded=_has(given, "controls", "all"),
        hides_answers=_has(given, "answers", "hidden"),
    )
    for key, choice in EVERY_CHOICE.items():
        if key in given:
            view = view.choosing(choice, choice.read(given[key]))
    return view


def _values(link: str) -> dict[str, str]:
    """The text of each key that has one."""
    if len(link) > _LONGEST:
        raise ValueError(f"It has {len(link):,} characters, and a link has {_LONGEST:,} at most.")
    given: dict[str, str] = {}
    for key, text in parse_qsl(link, keep_blank_values=True):
        if key not in KEYS:
            main = ", ".join(ARGUMENTS)
            raise ValueError(f"A link has no key {scalars.quoted(key)}. Its main keys are {main}.")
        if key in given:
            raise ValueError(f"It gives {key} twice.")
        if text:
            given[key] = text
    return given


def _has(given: dict[str, str], key: str, word: str) -> bool:
    """Whether a key is there. It can have only one value."""
    return key in given and scalars.option(given[key], key, [word]) == word


def write_link(view: View) -> str:
    """The link of a view. It leaves out whatever is at its default."""
    now = view.selection
    values = {
        "n": now.chain.n,
        site_keyword(now.chain._site): ",".join(map(str, now.chain.site)),
        "N": now.chain.N,
        "shape": ",".join(map(str, now.sector.shape)),
        "m": now.m,
        "tableau": str(now.tableau).replace(" / ", "/").replace(" ", ",") if now.tableau else None,
        "panels": None if view.panels == tuple(PANELS) else ",".join(view.panels),
        "tab": None if view.tab == view.panels[0] else view.tab,
        "rule": None if view.rule == "dots" else view.rule,
        "model": None if view.model == first_kind(view.tab) else view.model,
        "J2": view.j2 or None,
        "figure": view.figure,
        "controls": "all" if view.is_unfolded else None,
        "answers": "hidden" if view.hides_answers else None,
    }
    values |= dict(sorted((choice.key, choice.write(value)) for choice, value in view.choices))
    return urlencode({key: value for key, value in values.items() if value is not None}, safe=",/")
