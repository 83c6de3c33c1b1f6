"""The first selection of an explorer, from the arguments that it was given."""

from collections.abc import Iterable
from typing import Any

from ..core.chain import Chain
from ..core.tableau import Tableau
from ..limits.budget import budget
from ..wording.names import shape_text
from .nearest import opening_sector
from .selection import PATIENCE, Selection, require_range, select


def opening(
    n: int | str | None,
    sigma: int | str | None,
    N: int | str | None,
    shape: Iterable[int] | str | None,
    m: int | None,
    t: Tableau | None,
) -> Selection:
    """Six spins ½, unless the arguments say otherwise."""
    usual = (2, 1, 6) if t is None else (max(2, len(t.rows)), t.sigma, t.N)
    numbers: Iterable[Any] = (
        u if given is None else given for given, u in zip((n, sigma, N), usual, strict=True)
    )
    chain = require_range(Chain(*numbers))
    if t is not None and (chain.sigma, chain.N) != (t.sigma, t.N):
        raise ValueError(
            f"The tableau has σ = {t.sigma} and N = {t.N}, but σ = {chain.sigma} and "
            f"N = {chain.N} were asked for. Leave them out."
        )
    if shape is None and t is not None:
        shape = t.shape
    with budget(PATIENCE):
        sector = opening_sector(chain) if shape is None else chain.sector(shape)
    if t is not None and t not in sector.tableaux(m):
        raise ValueError(
            f"The tableau has the shape {shape_text(t.shape)} and m = {t.m}, which is not what "
            "shape= and m= ask for. Leave them out."
        )
    return select(sector, m, t)
