"""Parsing the names that physicists give to irreps: spin 1, 10bar, octet, dynkin 1,1 or dim 8.

Each function `…_named` recognises one kind of name by regular expressions, and returns None for any
other text. It takes a *bare* text, from which `bare` has removed quotes and styling. A name is only
parsed here. `sectors.py` and `sites.py` find the Young diagram that it means.
"""

import re
from fractions import Fraction
from typing import NamedTuple

from . import notation, scalars

# The dimension of a multiplet, by what stands before its ending -let or -et.
_PREFIXES = {
    "doub": 2,
    "trip": 3,
    "quart": 4,
    "quadrup": 4,
    "quint": 5,
    "quintup": 5,
    "sext": 6,
    "sextup": 6,
    "sept": 7,
    "hept": 7,
    "septup": 7,
    "oct": 8,
    "octup": 8,
    "non": 9,
    "nonup": 9,
    "dec": 10,
    "dect": 10,
    "decup": 10,
}
_MULTIPLET = re.compile(r"(?P<anti>anti[- ]?)?(?:(?P<prefix>[a-z]+?)l?et|(?P<number>\d+)-?plet)s?")
_BAR = r"\\bar|\\overline|anti-?|-?bar|\^?(?:\*|\\ast|\\star)|[\u0304\u0305]"
_PRIME = r"['’′″‴]|\^?\\prime"
_AFTER_KEYWORD = r"(?![a-z])\s*[=:]?(.*)"


class Irrep(NamedTuple):
    """An irrep that is named by its dimension, such as 10, 10* or 15′.

    `barred` marks the conjugate, and is None where the name does not say, as in "triplet".
    """

    dimension: int
    barred: bool | None
    primed: bool = False
    bold: bool = False


def bare(text: str) -> str:
    r"""A name without its styling.

    A number in bold is a dimension, so it gets the prefix "bold" to keep that meaning.

    >>> bare(r"$\overline{\mathbf{10}}$")
    'bold \\overline{{10}}'
    """
    plain = notation.bare(notation.without_markdown_bold(text)).strip()
    return f"bold {plain}" if notation.is_bold_number(text) else plain


def spin_named(text: str) -> Fraction | None:
    """The spin in a text such as S=1/2 or spin-1, or None if it names no spin."""
    return scalars.spin(text) if scalars.SPIN_WORD.match(text) else None


def irrep_named(text: str, n: int) -> Irrep | None:
    r"""The irrep of SU(n) in a bare text, or None if it names none. A number alone is no name.

    >>> irrep_named(r"\bar{10}", 3) == irrep_named("irrep 10*", 3) == irrep_named("antidecuplet", 3)
    True
    """
    text, bold = re.subn("^bold ", "", text.lower())
    if group := re.match(r"su\((\d{1,30})\)\s*", text):
        if int(group[1]) != n:
            raise ValueError(f"That is an irrep of SU({group[1]}), but n is {scalars.quoted(n)}.")
        text = text[group.end() :]
    if named := _MULTIPLET.fullmatch(text):
        barred = True if named["anti"] else None
        if named["number"]:
            return Irrep(dimension(named["number"]), barred)
        if named["prefix"] in _PREFIXES:
            return Irrep(_PREFIXES[named["prefix"]], barred)
    if text == "adjoint":
        return Irrep(n * n - 1, barred=False)
    if text in ("fundamental", "antifundamental"):
        return Irrep(n, barred=text == "antifundamental")
    text, keyword = re.subn(r"^irrep(?![a-z])\s*[=:]?", "", text)
    text, primes = re.subn(_PRIME, "", text)
    text, bars = re.subn(_BAR, "", text)
    text = re.sub(r"[{}^]", "", text).strip()
    if keyword or ((bars or primes or bold) and text.isdecimal()):
        return Irrep(dimension(text), barred=bars > 0, primed=primes > 0, bold=bold > 0)
    return None


def dynkin_named(text: str) -> str | None:
    """The labels in a text such as "dynkin 1,1", if it is one."""
    found = re.fullmatch(rf"dynkin(?: labels?)?{_AFTER_KEYWORD}", text, re.I | re.S | re.A)
    return found[1] if found else None


def dimension_named(text: str) -> int | None:
    """The number in a text such as "dim 8", if it is one."""
    found = re.fullmatch(rf"dim(?:ension)?{_AFTER_KEYWORD}", text, re.I | re.S | re.A)
    return dimension(found[1]) if found else None


def dimension(text: str) -> int:
    """A dimension, which may have commas between its thousands."""
    grouped = re.fullmatch(r"\s*\d{1,3}(,\d{3})+\s*", text)
    number = scalars.typed_integer(text.replace(",", "") if grouped else text, "The dimension")
    return scalars.integer(number, "The dimension", 1)
