"""Validating the parameters of a chain: n of SU(n), the number of sites N, and σ as it is typed.

σ is the number of boxes of one site, which is 2S for a spin S. It may also be a shape or the name
of an irrep. `sites.py` turns any of those into a site.
"""

import re
from collections.abc import Sized

from ..maths.sites import Site
from ..wording.names import shape_text
from . import notation, scalars
from .needs import SPINONS
from .shapes import read_numbers
from .sites import refuse_spin

# A word, an S for a spin, or a star, prime or bar.
_IRREP_NAME = re.compile(r"[a-zA-Z]{3}|^ *[sS]|[*'’′″\u0304\u0305]")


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


def typed_parameter(name: str, text: str) -> int | str:
    """n, sigma or N from a text box or a command line.

    A site's name or shape is returned as text, because `read_site` needs n to interpret it.
    """
    if name != "sigma":
        number = scalars.typed_integer(text, name)
        return read_n(number) if name == "n" else read_sites(number)
    if _IRREP_NAME.search(text) or notation.is_bold_number(text):
        return text
    refuse_spin(text)
    rows = read_numbers(text, "row length of σ")
    return rows[0] if len(rows) == 1 else text


def require_singlet_of_spins(n: int, site: Site, shape: tuple[int, ...]) -> None:
    """Refuse a tableau that is no pattern of valence bonds."""
    if n != 2:
        cause = f"here n = {n}. Extend the tableau with n = 2"
    elif not site.is_box:
        cause = f"here a site has {site.boxes} boxes. Each label must occur once"
    elif len(shape) != 2 or shape[0] != shape[1]:
        cause = f"the shape {shape_text(shape)} is not two equal rows, as in 12/34"
    else:
        return
    raise ValueError(f"Valence bonds need a singlet of spins ½, and {cause}.")


def require_fundamental(site: Site) -> None:
    """Refuse a site of more than one box, for which spinons have no Haldane–Shastry energy."""
    SPINONS.require(site)
    if not site.is_box:
        raise ValueError(
            f"Spinon momenta and energies need σ = 1, and here σ = {site.boxes}. The "
            "Haldane–Shastry chain is solved by spinons only for sites in the fundamental irrep; "
            "for larger σ the dots still give m, but this model gives them no energy."
        )
