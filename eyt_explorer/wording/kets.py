"""Formatting a state as a sum of kets, such as 1/√2 |↑↓⟩ − 1/√2 |↓↑⟩.

A site's state is given as the flavours of its boxes, which count from 1 to n. A product state is
one such tuple for each site. An amplitude is written exactly, as the root of a fraction and a
phase, when a best rational approximation with a small denominator matches it.
"""

from cmath import phase
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import isqrt, pi

from .numerals import signed


def site_label(flavours: Sequence[int], n: int) -> str:
    """The state of one site: an arrow for spin ½, S^z for other spins, or else its flavours.

    >>> site_label((2,), 2), site_label((1, 1, 2), 2), site_label((1, 3), 3)
    ('↓', '+1/2', '13')
    """
    if n > 2:
        separator = "," if flavours[-1] > 9 else ""
        return separator.join(map(str, flavours))
    if len(flavours) == 1:
        return "↑↓"[flavours[0] - 1]
    number = flavours.count(1) - Fraction(len(flavours), 2)
    return f"+{number}" if number > 0 else signed(number)


def ket(product: Sequence[Sequence[int]], n: int) -> str:
    """A product state."""
    narrow = len(product[0]) == 1 and all(site[0] < 10 for site in product)
    separator = "" if narrow else " "
    labels = separator.join(site_label(site, n) for site in product)
    return f"|{labels}⟩"


def root_text(square: Fraction) -> str:
    """The square root of a fraction.

    >>> [root_text(Fraction(*pair)) for pair in [(1, 4), (3, 4), (1, 2), (2, 3), (1, 1)]]
    ['1/2', '√3/2', '1/√2', '√(2/3)', '1']
    """
    top = _integer_root_text(square.numerator)
    bottom = _integer_root_text(square.denominator)
    if "√" in top and "√" in bottom:
        return f"√({square})"
    return top if bottom == "1" else f"{top}/{bottom}"


def _integer_root_text(square: int) -> str:
    root = isqrt(square)
    return str(root) if root**2 == square else f"√{square}"


def simple_square(amplitude: complex, square: Fraction | None = None) -> Fraction | None:
    """|amplitude|² as a fraction, if it is known as `square` or has a small denominator."""
    return abs(square) if square else _simple(abs(amplitude) ** 2, 10_000)


def amplitude_text(amplitude: complex, square: Fraction | None = None) -> str:
    """An amplitude as a root with a phase that is a fraction of π, or else in decimals.

    >>> [amplitude_text(a) for a in (-(0.75**0.5), 0.5j, 0.25 + 0.75**0.5 / 2 * 1j)]
    ['−√3/2', 'i/2', '1/2 e^(iπ/3)']
    """
    square = simple_square(amplitude, square)
    size = root_text(square) if square else f"{abs(amplitude):.4g}"
    turn = _simple(phase(amplitude) / pi, 120, 1e-10)  # the phase, in units of π
    if turn is None:
        return f"{size} e^({phase(amplitude):.3f}i)".replace("(-", "(−")
    if turn.denominator == 1:  # real
        return size if turn == 0 else f"−{size}"
    sign = "−" if turn < 0 else ""
    if turn.denominator == 2:  # imaginary
        if size == "1" or size.startswith("1/"):
            return f"{sign}i{size[1:]}"
        return f"{sign}i {size}"
    times = abs(turn.numerator) if abs(turn.numerator) > 1 else ""
    return f"{size} e^({sign}{times}iπ/{turn.denominator})"


def signed_terms(terms: Iterable[tuple[str, str]]) -> list[str]:
    """Amplitudes and kets, as the terms of a sum.

    >>> signed_terms([("1", "|a⟩"), ("−1/2", "|b⟩")])
    ['|a⟩', '− 1/2 |b⟩']
    """
    found: list[str] = []
    for amplitude, name in terms:
        size = amplitude.removeprefix("−")
        term = name if size == "1" else f"{size} {name}"
        is_negative = amplitude.startswith("−")
        if found:
            found.append(f"− {term}" if is_negative else f"+ {term}")
        else:
            found.append(f"−{term}" if is_negative else term)
    return found


def _simple(value: float, denominator: int, tolerance: float = 1e-12) -> Fraction | None:
    """The fraction that equals a float, if there is one with at most this denominator."""
    near = Fraction(value).limit_denominator(denominator)
    return near if abs(near - value) < tolerance else None
