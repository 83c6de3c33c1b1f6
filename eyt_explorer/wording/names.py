"""Formatting the names of shapes, irreps and sites, for labels, messages, reprs and JSON.

A *shape* is a Young diagram, given as its row lengths. A *site* is the irrep on one site of the
chain. A site of one row is named by its number of boxes σ, and any other site by its shape.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import groupby
from string import ascii_lowercase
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
    if len(parts) > 24:
        parts = [*parts[:12], "…", parts[-1]]
    return f"({','.join(parts)})"


def shape_literal(shape: Sequence[int]) -> str:
    """A shape as it is written in a repr: a tuple, or a text if it has many rows.

    >>> print(shape_literal((3, 1)), shape_literal((2,) * 20))
    (3, 1) '(2^20)'
    """
    if len(shape) > 12:
        text = shape_text(shape)
        if "…" not in text:  # an abridged text could not be read back
            return repr(text)
    return repr(tuple(shape))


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
    letters = []
    for letter in name:
        unaccented = normalize("NFD", letter)[0]
        if can_set(letter):
            letters.append(letter)
        elif can_set(unaccented):
            letters.append(unaccented)
        else:
            letters.append(f"U+{ord(letter):04X}")
    return "".join(letters)


def letter_text(letter: int) -> str:
    """The letter that marks the boxes from one row of a site. Rows count from 0.

    >>> letter_text(0), letter_text(26)
    ('a', 'aa')
    """
    rounds, last = divmod(letter, 26)
    prefix = letter_text(rounds - 1) if rounds > 0 else ""
    return prefix + ascii_lowercase[last]


def sigma_text(site: Site) -> str:
    """A site as the user gives it for σ: the length of its one row, or else its shape."""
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
