"""States as text: kets, and amplitudes as roots."""

from cmath import phase
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import isqrt, pi

from .numerals import signed


def site_label(flavours: Sequence[int], n: int) -> str:
    """An arrow for spin ½, a magnetic number for other spins, and else the flavours.

    >>> site_label((2,), 2), site_label((1, 1, 2), 2), site_label((1, 3), 3)
    ('↓', '+1/2', '13')
    """
    if n > 2:
        return ("," if flavours[-1] > 9 else "").join(map(str, flavours))
    if len(flavours) == 1:
        return "↑↓"[flavours[0] - 1]
    number = flavours.count(1) - Fraction(len(flavours), 2)
    return "+" * (number > 0) + signed(number)


def ket(product: Sequence[Sequence[int]], n: int) -> str:
    """A product state."""
    narrow = len(product[0]) == 1 and all(site[0] < 10 for site in product)
    return f"|{('' if narrow else ' ').join(site_label(site, n) for site in product)}⟩"


def root_text(square: Fraction) -> str:
    """The square root of a fraction.

    >>> [root_text(Fraction(*pair)) for pair in [(1, 4), (3, 4), (1, 2), (2, 3), (1, 1)]]
    ['1/2', '√3/2', '1/√2', '√(2/3)', '1']
    """
    top, bottom = (
        str(isqrt(k)) if isqrt(k) ** 2 == k else f"√{k}" for k in square.as_integer_ratio()
    )
    if "√" in top and "√" in bottom:
        return f"√({square})"
    return top if bottom == "1" else f"{top}/{bottom}"


def simple_square(amplitude: complex, square: Fraction | None = None) -> Fraction | None:
    """|amplitude|² as a fraction, if it is known as `square` or has a small denominator."""
    return abs(square) if square else _simple(abs(amplitude) ** 2, 10_000)


def amplitude_text(amplitude: complex, square: Fraction | None = None) -> str:
    """An amplitude: a root and a multiple of π where it is such, and otherwise decimals.

    >>> [amplitude_text(a) for a in (-(0.75**0.5), 0.5j, 0.25 + 0.75**0.5 / 2 * 1j)]
    ['−√3/2', 'i/2', '1/2 e^(iπ/3)']
    """
    square = simple_square(amplitude, square)
    size = root_text(square) if square else f"{abs(amplitude):.4g}"
    turn = _simple(phase(amplitude) / pi, 120, 1e-10)
    if turn is None:
        return f"{size} e^({phase(amplitude):.3f}i)".replace("(-", "(−")
    if turn.denominator == 1:
        return "−" * bool(turn) + size
    if turn.denominator == 2:
        return "−" * (turn < 0) + (f"i{size[1:]}" if size.partition("/")[0] == "1" else f"i {size}")
    times = abs(turn.numerator) if abs(turn.numerator) > 1 else ""
    return f"{size} e^({'−' * (turn < 0)}{times}iπ/{turn.denominator})"


def signed_terms(terms: Iterable[tuple[str, str]]) -> list[str]:
    """Amplitudes and kets, as the terms of a sum.

    >>> signed_terms([("1", "|a⟩"), ("−1/2", "|b⟩")])
    ['|a⟩', '− 1/2 |b⟩']
    """
    found: list[str] = []
    for amplitude, name in terms:
        size, negative = amplitude.removeprefix("−"), amplitude.startswith("−")
        sign = ("− " if negative else "+ ") if found else "−" * negative
        found.append(f"{sign}{'' if size == '1' else f'{size} '}{name}")
    return found


def _simple(value: float, denominator: int, tolerance: float = 1e-12) -> Fraction | None:
    near = Fraction(value).limit_denominator(denominator)
    return near if abs(near - value) < tolerance else None
