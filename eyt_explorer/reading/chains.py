"""Reading the three numbers that make a chain."""

import re
from bisect import bisect_left
from collections.abc import Sized

from ..limits.bounds import capped_comb
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import names, notation, scalars
from .shapes import read_numbers, read_shape


def read_n(value: object) -> int:
    """The n of SU(n)."""
    return scalars.integer(value, "n", 2, ": SU(2) is the smallest group with a spin")


def read_n_for(rows: Sized, value: object) -> int:
    """An n that has room for the rows of a tableau."""
    if (n := read_n(value)) < len(rows):
        raise ValueError(
            f"This tableau has {len(rows)} rows, but SU({n}) allows {n}. Take n ≥ {len(rows)}."
        )
    return n


def read_sites(value: object) -> int:
    """The number of sites N."""
    return scalars.integer(value, "N", 1, ": a chain needs a site")


def read_sigma(value: object, n: int) -> int:
    """The boxes on one site: as a number, as a shape of one row, or by the site's name."""
    if (
        isinstance(value, str)
        and (named := _site_named(notation.bare(value).strip(), n)) is not None
    ):
        value = named
    several = isinstance(value, str) and len(read_numbers(value, "row length")) > 1
    if several or scalars.is_sequence(value):
        shape = read_shape(value)
        if len(shape) > 1:
            raise ValueError(
                f"σ = {shape_text(shape)} has {len(shape)} rows, but the rule holds for "
                "symmetric irreps only, which have one row. Give σ as the length of that row."
            )
        value = shape[0]
    return scalars.integer(value, "σ", 1, ": a site needs a box")


def _site_named(text: str, n: int) -> int | None:
    if (spin := names.spin_named(text)) is not None:
        if n != 2:
            raise ValueError(f"A spin is a site of SU(2) only. For SU({brief(n)}) give σ in boxes.")
        return int(2 * spin)
    if (irrep := names.irrep_named(text, n)) is None:
        return None
    sigma = bisect_left(range(10**18), irrep.dimension, key=lambda k: capped_comb(n + k - 1, k))
    if capped_comb(n + sigma - 1, sigma) != irrep.dimension or (irrep.barred and n > 2):
        raise ValueError(
            f"{scalars.quoted(text)} is no single row of SU({brief(n)}), "
            "and the rule holds for symmetric irreps only."
        )
    return sigma


def typed_parameter(name: str, text: str) -> int | str:
    """n, sigma or N from a text box or a command line. A site's name waits for `read_sigma`."""
    if name != "sigma":
        return (read_n if name == "n" else read_sites)(scalars.typed_integer(text, name))
    if re.search("[a-zA-Z]{3}|^ *[sS]", text):
        return text
    if re.search("[./½]", text):
        raise ValueError(
            f"σ must be a whole number of boxes, not {scalars.quoted(text)}. "
            "Spin S has σ = 2S, so spin 1/2 is σ = 1; or write S=1/2."
        )
    rows = read_numbers(text, "row length of σ")
    return read_sigma(rows if len(rows) > 1 else rows[0] if rows else text, n=2)


def require_fundamental(sigma: int) -> None:
    """Refuse a chain for which the dots have no energies."""
    if sigma != 1:
        raise ValueError(
            f"Spinon momenta and energies need σ = 1, and here σ = {sigma}. The Haldane–Shastry "
            "chain is solved by spinons only for sites in the fundamental irrep; for larger σ "
            "the dots still give m, but this model gives them no energy."
        )
