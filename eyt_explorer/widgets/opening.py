"""The first selection of an explorer, from the arguments that it was given."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..core.chain import Chain
from ..core.tableau import Tableau
from ..limits.budget import budget
from ..wording.names import shape_text, sigma_text
from .nearest import least_n, opening_sector
from .selection import PATIENCE, Selection, require_range, select


def opening(
    n: int | str | None,
    sigma: int | str | None,
    N: int | str | None,
    shape: Iterable[int] | str | None,
    m: int | None,
    t: Tableau | None,
    site: Sequence[int] | str | None,
) -> Selection:
    """Six spins ½, unless the arguments say otherwise."""
    usual = (2, None, 6) if t is None else (least_n(t), t.site if sigma is None else None, t.N)
    given: list[Any] = [u if x is None else x for x, u in zip((n, site, N), usual, strict=True)]
    chain = require_range(Chain(given[0], sigma, given[2], site=given[1]))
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
