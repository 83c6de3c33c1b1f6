"""The view that an explorer opens on, from the arguments of `Explorer` or of a link."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..core.chain import Chain
from ..core.tableau import Tableau
from ..limits.budget import budget
from ..reading import scalars
from ..wording.names import shape_text, sigma_text
from .models import NAMES, first_kind
from .nearest import least_n, opening_sector
from .panels import EVERY_PANEL, PANELS, first_of_its_tab
from .selection import PATIENCE, Selection, require_range, select
from .view import RULES, View


def opening_view(
    selection: Selection, panels: Sequence[str], tab: str | None, rule: str, model: str | None
) -> View:
    """Check the names of the panels and of the settings, and fill in the defaults."""
    names = tuple(dict.fromkeys(scalars.option(name, "A panel", EVERY_PANEL) for name in panels))
    if not names:
        raise ValueError(f"Name at least one panel of {', '.join(PANELS)}.")
    tab = (
        names[0] if tab is None else first_of_its_tab(scalars.option(tab, "The tab", names), names)
    )
    kind = first_kind(tab) if model is None else scalars.option(model, "The model", NAMES)
    return View(selection, names, tab, scalars.option(rule, "The rule", RULES), kind)


def opening(
    n: int | str | None,
    sigma: int | str | None,
    N: int | str | None,
    shape: Iterable[int] | str | None,
    m: int | None,
    t: Tableau | None,
    site: Sequence[int] | str | None,
) -> Selection:
    """Fill in the defaults, and check that the arguments agree with each other.

    The defaults come from the tableau `t` if there is one. Otherwise they are six spins ½.
    """
    if n is None:
        n = 2 if t is None else least_n(t)
    if N is None:
        N = 6 if t is None else t.N
    if t is not None and sigma is None and site is None:
        site = t.site
    given: dict[str, Any] = {"n": n, "sigma": sigma, "N": N, "site": site}  # Chain checks the types
    chain = require_range(Chain(**given))
    if t is not None and (chain._site, chain.N) != (t._site, t.N):
        raise ValueError(
            f"The tableau has σ = {sigma_text(t._site)} and N = {t.N}, but "
            f"σ = {sigma_text(chain._site)} and N = {chain.N} were asked for. Leave them out."
        )
    if shape is None and t is not None:
        shape = t.shape
    with budget(PATIENCE):
        sector = opening_sector(chain) if shape is None else chain.sector(shape)
    if t is not None and t not in sector.tableaux(m):
        momentum = "" if m is None else f" and m = {t.m}"
        raise ValueError(
            f"The tableau has the shape {shape_text(t.shape)}{momentum}, which is not what "
            "shape= and m= ask for. Leave them out."
        )
    return select(sector, m, t)
