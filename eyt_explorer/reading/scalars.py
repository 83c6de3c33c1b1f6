"""Parsing and validating single values: integers, fractions, spins, momenta and options.

A value may be of a type from Python, numpy or Sage, or a pasted text. This file also has the tools
that the other readers share, which normalise Unicode, split a list, and quote input in a message.

An argument `what` names the value in the message, as in "N must be a whole number". A value of the
wrong type raises TypeError, one out of range ValueError, and one of absurd size `TooLargeError`.
"""

import operator
import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping, Set, Sized
from decimal import Decimal
from fractions import Fraction
from math import isfinite
from numbers import Rational, Real
from typing import Any, SupportsFloat, TypeGuard

from ..limits.budget import TooLargeError
from ..wording.cells import cells_text
from ..wording.numerals import brief

MAX_TEXT = 2_000_000  # characters
MAX_DIGITS = 1000

# What may stand before a spin: "spin-", "total spin", "S=", "S_{tot}:" and the like.
SPIN_WORD = re.compile(r"(?:(?:total )?spin-?|s(?:_?\{?tot\}?)?(?![a-z])) ?[=:]?", re.I | re.A)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def quoted(value: object) -> str:
    """Somebody's input, on one line and short enough for a message."""
    if isinstance(value, int) and not isinstance(value, bool):
        return brief(value)
    text = repr(value[:60]) if isinstance(value, str) else " ".join(repr(value).split())
    return text if len(text) <= 50 else text[:47] + "…"


def tidy(text: str) -> str:
    """The text made `plain`, with spaces for its tabs and no space around it."""
    return plain(text).replace("\t", " ").strip()


def plain(text: str) -> str:
    """The text with one kind of space, line end, minus and digit, and no invisible marks."""
    if len(text) > MAX_TEXT:
        raise TooLargeError(
            f"A text of {len(text):,} characters is too large (limit {MAX_TEXT:,}). "
            "Pass the numbers as lists."
        )
    table: dict[int, str] = {ord("−"): "-", ord("–"): "-", ord("⁄"): "/"}
    lines = f"{text} ".splitlines()  # the added space keeps a final line end
    text = "\n".join(lines).removesuffix(" ")
    for character in set(text) - {"\n", "\t"}:
        if character.isspace():
            table[ord(character)] = " "
        elif unicodedata.category(character) == "Cf":
            table[ord(character)] = ""
        elif "！" <= character <= "～":  # the full-width forms of East Asian keyboards
            table[ord(character)] = unicodedata.normalize("NFKC", character)
        elif character.isdecimal():
            table[ord(character)] = str(int(character))
    return text.translate(table)


def unbracketed(text: str) -> str:
    """The text inside one enclosing pair of brackets, if it has one."""
    return text[1:-1].strip() if text and _CLOSERS.get(text[0]) == text[-1] else text


def split_items(text: str, what: str) -> list[str]:
    """The items of a list parted by commas or spaces. Commas may trail but leave no gap."""
    text = text.strip(" \n").rstrip(", \n")
    if re.search(r"(^|,)\s*,", text):
        raise ValueError(f"{what} has a comma with no number before it: {quoted(text)}.")
    return text.replace(",", " ").split()


def is_truth_value(value: object) -> bool:
    """Whether it is Python's bool or numpy's, both of which can pass for an integer."""
    return type(value).__name__ in ("bool", "bool_")


def integer(value: object, what: str, least: int | None = None, why: str = "") -> int:
    """A true integer: not a float, a bool or a text.

    >>> integer(2.5, "N")
    Traceback (most recent call last):
    TypeError: N must be a whole number, not 2.5.
    """
    try:
        if is_truth_value(value):
            raise TypeError
        number = operator.index(value)  # type: ignore[arg-type]
    except TypeError:
        kind = "the text " if isinstance(value, str) else ""
        raise TypeError(f"{what} must be a whole number, not {kind}{quoted(value)}.") from None
    if number.bit_length() > 4 * MAX_DIGITS:
        raise TooLargeError(f"{what} is too large: it has over {MAX_DIGITS:,} digits.")
    if least is not None and number < least:
        raise ValueError(f"{what} must be at least {least}, not {quoted(number)}{why}.")
    return number


def positive(value: object, what: str) -> float:
    """A number above zero, which may be infinite."""
    if is_truth_value(value) or not isinstance(value, SupportsFloat):
        raise TypeError(f"{what} must be a number, not {quoted(value)}.")
    if not float(value) > 0:
        raise ValueError(f"{what} must be above 0, not {quoted(value)}.")
    return float(value)


def typed_integer(text: str, what: str) -> int:
    """An integer from a text box or a command line."""
    text = tidy(text)
    if not re.fullmatch(r"[+-]?[0-9]+", text):
        raise ValueError(f"{what} must be a whole number, not {quoted(text)}.")
    if len(text) > MAX_DIGITS:
        raise TooLargeError(f"{what} is too large: it has over {MAX_DIGITS:,} digits.")
    return int(text)


def is_sequence(value: Any) -> TypeGuard[Iterable[Any]]:
    """Whether it holds items in an order, as a tuple, an array or a partition of Sage does."""
    if isinstance(value, Set | Mapping | bytes | bytearray | str) or getattr(value, "ndim", 1) == 0:
        return False
    return isinstance(value, Iterable) or (
        hasattr(value, "__getitem__") and isinstance(value, Sized)
    )


def ordered_items(value: Any, what: str, example: str) -> list[Any]:
    """The items of a sequence."""
    if not is_sequence(value):
        raise TypeError(f"{what} must be a sequence such as {example}, not {quoted(value)}.")
    items = []
    for item in value:
        items.append(item)
        if len(items) > MAX_TEXT:
            raise TooLargeError(f"{what} is too large: it has over {MAX_TEXT:,} entries.")
    return items


def option(value: object, what: str, choices: Collection[str]) -> str:
    """One of a few names."""
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{what} must be one of {', '.join(choices)}; not {quoted(value)}.")
    return value


def momentum(value: object, N: int, cell: int = 1) -> int:
    """A momentum number m = 0, …, L − 1 of a ring of L cells. It stands for the momentum 2πm/L."""
    m, cells = integer(value, "m"), N // cell
    if not 0 <= m < cells:
        raise ValueError(
            f"m must lie between 0 and {cells_text(cell)} − 1 = {brief(cells - 1)}, "
            f"not {quoted(m)}; that momentum has m = {brief(m % cells)}."
        )
    return m


def spin(value: Any) -> Fraction:
    """A spin: 0, ½, 1, … as a number or a text.

    >>> [str(spin(value)) for value in (1, 1.5, "3/2", "½", "1½", "1,5", "spin-1", "S=1/2")]
    ['1', '3/2', '3/2', '1/2', '3/2', '3/2', '1', '1/2']
    """
    number = _typed_fraction(value) if isinstance(value, str) else fraction(value, "A spin")
    if number is None or number < 0 or number.denominator > 2:
        raise ValueError(f"A spin must be one of 0, 1/2, 1, 3/2, …, not {quoted(value)}.")
    return number


def fraction(value: Any, what: str) -> Fraction | None:
    """A real number of any type, exactly; None if it is not finite."""
    if isinstance(value, Rational) and not is_truth_value(value):
        top: Any = value.numerator
        bottom: Any = value.denominator
        if callable(top):  # they are methods in Sage
            top, bottom = top(), bottom()
        return Fraction(int(top), int(bottom))
    if isinstance(value, Real | Decimal) and not is_truth_value(value):
        return Fraction(float(value)) if isfinite(value) else None
    if is_truth_value(value) or not hasattr(value, "__index__"):
        raise TypeError(f"{what} must be a real number, not {quoted(value)}.")
    return Fraction(integer(value, what))


def _typed_fraction(text: str) -> Fraction | None:
    """The number in a text such as "S=3/2", "1½" or a LaTeX fraction, or None."""
    text = tidy(text).strip("$")
    if word := SPIN_WORD.match(text):
        text = text[word.end() :].strip()
    text = re.sub(r"^\\[dt]?frac ?(\d|\{\d+\})(\d|\{\d+\})$", r"\1/\2", text)
    text = re.sub(r"[{}]", "", text)
    text = re.sub(r",(?=\d$)", ".", text)  # a decimal comma, in 1,5 but not in 1,000
    if mixed := re.fullmatch(r"([0-9]{0,30}) ?½|([0-9]{1,30}) 1/2", text):
        return int(mixed[1] or mixed[2] or 0) + Fraction(1, 2)
    if re.fullmatch(r"[0-9]{1,30}( ?/ ?[1-9][0-9]{0,30})?|[0-9]{0,30}\.[0-9]{1,30}", text):
        return Fraction(text.replace(" ", ""))
    return None
