"""Formatting numbers as text: huge integers, counts with nouns, sums, momenta and energies."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from math import log10

_SHORT = 10**15


def digits(number: int) -> str:
    """Every digit of an integer. Unlike `str`, this does not stop at 4300 digits.

    >>> len(digits(10**5000))
    5001
    """
    return str(number) if number.bit_length() < 2000 else f"{Decimal(number):f}"


def brief(number: int, exact_below: int = _SHORT) -> str:
    """An integer for a message: exact while it is short, rounded after that.

    >>> brief(12345), brief(2**100)
    ('12,345', '1.27e30')
    """
    if abs(number) < exact_below:
        return f"{number:,}"
    exponent, rest = divmod(log10(abs(number)), 1)
    if round(10**rest, 2) >= 10:  # 9.999 would be printed as 10.00
        exponent, rest = exponent + 1, 0
    sign = "-" if number < 0 else ""
    return f"{sign}{10**rest:.2f}e{exponent:.0f}"


def counted(number: int, noun: str, plural: str | None = None, exact_below: int = _SHORT) -> str:
    """A number with its noun.

    >>> counted(1, "row"), counted(2, "box", "boxes")
    ('1 row', '2 boxes')
    """
    if number != 1:
        noun = plural or f"{noun}s"
    return f"{brief(number, exact_below)} {noun}"


def signed(number: int | Fraction) -> str:
    """A number with a typographic minus sign.

    >>> signed(Fraction(-3, 2))
    '−3/2'
    """
    return str(number).replace("-", "−")


def summed(terms: Sequence[int | Fraction], most: int = 12) -> str:
    """A sum with its result. Of more than `most` terms, it shows few or none.

    An ellipsis stands only for terms that go on in equal steps.

    >>> summed([1, -2, 4]), summed(range(1, 101)), summed([3]), summed([])
    ('1 − 2 + 4 = 3', '1 + 2 + … + 100 = 5050', '3', '0')
    >>> summed([1, 3, 5, 11], most=3)
    '20'
    """
    total = signed(sum(terms))
    if len(terms) <= 1:
        return total
    if len(terms) <= most:
        shown = [signed(term) for term in terms]
    elif len({after - before for before, after in pairwise(terms)}) == 1:
        shown = [signed(terms[0]), signed(terms[1]), "…", signed(terms[-1])]
    else:
        return total
    left_side = " + ".join(shown).replace("+ −", "− ")
    return f"{left_side} = {total}"


def momentum_text(m: int, N: int) -> str:
    """p = 2πm/N as a multiple of π.

    >>> [momentum_text(m, 4) for m in range(4)]
    ['0', 'π/2', 'π', '3π/2']
    """
    top, bottom = Fraction(2 * m, N).as_integer_ratio()
    if top == 0:
        return "0"
    multiple = "π" if top == 1 else f"{top}π"
    return multiple if bottom == 1 else f"{multiple}/{bottom}"


def energy_text(energy: float, decimals: int, scale: float | None = None) -> str:
    """An energy, with an exponent if it is very large or very small.

    If `scale` is given, its size decides instead, so that a whole table has one format.

    >>> energy_text(-1e-17, 3, scale=2), energy_text(-3.2e-22, 3)
    ('0.000', '-3.200e-22')
    """
    size = abs(energy) if scale is None else scale
    if size and not 1e-3 <= size < 1e9:
        return f"{energy:.{decimals}e}"
    rounded = round(energy, decimals) + 0  # adding zero turns −0.0 into 0.0
    return f"{rounded:.{decimals}f}"
