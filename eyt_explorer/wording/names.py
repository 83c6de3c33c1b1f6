"""What shapes and irreps are called."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import groupby
from unicodedata import normalize

from ..maths.sites import Site
from .numerals import brief


def shape_text(shape: Sequence[int]) -> str:
    """A shape as it is printed in labels and messages.

    >>> shape_text((3, 2, 1)), shape_text((2,) * 20)
    ('(3,2,1)', '(2^20)')
    """
    parts = [str(length) for length in shape]
    if len(parts) > 12:
        runs = [(length, len(list(run))) for length, run in groupby(shape)]
        parts = [f"{length}^{times}" if times > 1 else str(length) for length, times in runs]
    return f"({','.join(parts if len(parts) <= 24 else [*parts[:12], '…', parts[-1]])})"


def shape_literal(shape: Sequence[int]) -> str:
    """A shape as it is written in a repr: a tuple, or a text if it has many rows.

    >>> print(shape_literal((3, 1)), shape_literal((2,) * 20))
    (3, 1) '(2^20)'
    """
    return repr(tuple(shape) if len(shape) <= 12 or "…" in shape_text(shape) else shape_text(shape))


def labels_text(dynkin: Sequence[int]) -> str:
    """The spin for SU(2), and the Dynkin labels for any other n.

    >>> labels_text((3,)), labels_text((3, 1))
    ('spin 3/2', 'Dynkin (3,1)')
    """
    return f"spin {Fraction(dynkin[0], 2)}" if len(dynkin) == 1 else f"Dynkin {shape_text(dynkin)}"


def spelled_out(name: str, can_set: Callable[[str], bool]) -> str:
    """A name for a font that lacks some letters: without their accents, or else as code points.

    >>> spelled_out("Wałęsa 李", lambda letter: letter in "Wałes ")
    'Wałesa U+674E'
    """
    choices = ((c, normalize("NFD", c)[0]) for c in name)
    return "".join(next(filter(can_set, both), f"U+{ord(both[0]):04X}") for both in choices)


def letter_text(letter: int) -> str:
    """The letter of a site's row, counted from 0.

    >>> letter_text(0), letter_text(26)
    ('a', 'aa')
    """
    return (letter_text(letter // 26 - 1) if letter >= 26 else "") + chr(97 + letter % 26)


def sigma_text(site: Site) -> str:
    """What σ is given as: the length of a site's one row, or else its shape."""
    sigma = site.sigma_argument
    return str(sigma) if isinstance(sigma, int) else shape_text(sigma)


def site_keyword(site: Site) -> str:
    """The keyword that names a site in a link or a repr: sigma for one row, and else site."""
    return "sigma" if isinstance(site.sigma_argument, int) else "site"


def site_literal(site: Site) -> str:
    """A site as it is written in a repr."""
    sigma = site.sigma_argument
    return str(sigma) if isinstance(sigma, int) else shape_literal(sigma)


def chain_record(n: int, site: Site, N: int) -> dict[str, object]:
    """A chain as JSON has it. Only a site of several rows has the key "site"."""
    return {"n": n, "sigma": site.boxes, site_keyword(site): site.sigma_argument, "N": N}


def site_text(n: int, site: Site) -> str:
    """What a physicist calls one site.

    >>> site_text(2, Site.of((2,))), site_text(3, Site.of((2,))), site_text(4, Site.of((1, 1)))
    ('spin 1', 'SU(3) irrep 6', 'SU(4) irrep 6, shape (1,1)')
    """
    if n == 2:
        return labels_text(site.rows)
    name = f"SU({n}) irrep {brief(site.dimension(n))}"
    return name if site_keyword(site) == "sigma" else f"{name}, shape {shape_text(site.rows)}"
