"""Exact numbers as text."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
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
    if round(10**rest, 2) >= 10:
        exponent, rest = exponent + 1, 0
    return f"{'-' * (number < 0)}{10**rest:.2f}e{exponent:.0f}"


def counted(number: int, noun: str, plural: str | None = None, exact_below: int = _SHORT) -> str:
    """A number with its noun.

    >>> counted(1, "row"), counted(2, "box", "boxes")
    ('1 row', '2 boxes')
    """
    return f"{brief(number, exact_below)} {noun if number == 1 else plural or noun + 's'}"


def signed(number: int | Fraction) -> str:
    """A number with a typographic minus sign.

    >>> signed(Fraction(-3, 2))
    '−3/2'
    """
    return str(number).replace("-", "−")


def summed(terms: Sequence[int | Fraction], most: int = 8) -> str:
    """A sum with its result. A long one shows only its ends.

    >>> summed([1, -2, 4]), summed(range(1, 101)), summed([3]), summed([])
    ('1 − 2 + 4 = 3', '1 + 2 + … + 100 = 5050', '3', '0')
    """
    shown = (
        map(signed, terms)
        if len(terms) <= most
        else [*map(signed, terms[:2]), "…", signed(terms[-1])]
    )
    return f"{' + '.join(shown).replace('+ −', '− ')} = " * (len(terms) > 1) + signed(sum(terms))


def momentum_text(m: int, N: int) -> str:
    """p = 2πm/N as a multiple of π.

    >>> [momentum_text(m, 4) for m in range(4)]
    ['0', 'π/2', 'π', '3π/2']
    """
    top, bottom = Fraction(2 * m, N).as_integer_ratio()
    if top == 0:
        return "0"
    return f"{'' if top == 1 else top}π" + ("" if bottom == 1 else f"/{bottom}")


def energy_text(energy: float, decimals: int, scale: float | None = None) -> str:
    """An energy, with an exponent if it, or else the `scale` of its table, is far from 1.

    >>> energy_text(-1e-17, 3, scale=2), energy_text(-3.2e-22, 3)
    ('0.000', '-3.200e-22')
    """
    size = abs(energy) if scale is None else scale
    if size and not 1e-3 <= size < 1e9:
        return f"{energy:.{decimals}e}"
    return f"{round(energy, decimals) + 0:.{decimals}f}"
