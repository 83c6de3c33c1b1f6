"""`Choice`: something that the user chooses inside a panel, such as a step or a half-solved board.

A panel declares a choice as a class attribute, and then reads and sets it like any attribute. Its
value is stored in the view, and not in the panel. So it is written into the view's link, under its
key. People keep those links, so a key must never change its meaning.

Each choice is *about* something, such as the chosen tableau. When that changes, the choice returns
to its default.
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from ..reading import scalars
from .state import show, view_of
from .view import View

Value = TypeVar("Value")
About = Callable[[View], object]

EVERY_CHOICE: dict[str, Choice[Any]] = {}  # by key


def nothing(view: View) -> object:
    """A choice that is about nothing lasts."""
    return None


def the_chain(view: View) -> object:
    """n, σ and N."""
    return view.selection.chain


def the_sector(view: View) -> object:
    """The chain and λ."""
    return view.selection.sector


def the_tableau(view: View) -> object:
    """The sector and the chosen tableau."""
    return view.selection.sector, view.selection.tableau


@dataclass(frozen=True, eq=False)
class Choice(Generic[Value]):
    """A descriptor. `read` and `write` convert between the value and its text in a link."""

    key: str
    default: Value
    about: About
    read: Callable[[str], Value]
    write: Callable[[Value], str] = str

    def __post_init__(self) -> None:
        if EVERY_CHOICE.setdefault(self.key, self) is not self:
            raise TypeError(f"Two choices have the key {self.key}.")

    def __get__(self, panel: Any, owner: Any = None) -> Value:
        value: Value = dict(view_of(panel.state).choices).get(self, self.default)
        return value

    def __set__(self, panel: Any, value: Value) -> None:
        show(panel.state, view_of(panel.state).choosing(self, value), anchor=False)


def flag(key: str, about: About = nothing) -> Choice[bool]:
    """Something that is off until it is switched on."""

    def read(text: str) -> bool:
        return scalars.option(text, key, ("0", "1")) == "1"

    return Choice(key, False, about, read, lambda is_on: str(int(is_on)))


def option(key: str, names: Collection[str], about: About = nothing) -> Choice[str]:
    """One of some names, at first the first."""
    return Choice(key, next(iter(names)), about, lambda text: scalars.option(text, key, names))


def number(key: str, default: int, about: About, least: int = 0, most: int = 10**6) -> Choice[int]:
    """A whole number."""

    def read(text: str) -> int:
        value = scalars.typed_integer(text, key)
        if not least <= value <= most:
            raise ValueError(f"{key} must be from {least} to {most}, not {scalars.quoted(text)}.")
        return value

    return Choice(key, default, about, read)


def numbers(key: str, about: About) -> Choice[tuple[int, ...]]:
    """Some whole numbers, at first none."""

    def read(text: str) -> tuple[int, ...]:
        return tuple(scalars.typed_integer(item, key) for item in text.split(","))

    return Choice(key, (), about, read, lambda values: ",".join(map(str, values)))


def typed(key: str, about: About) -> Choice[str]:
    """A text of the user's, at first empty."""
    return Choice(key, "", about, str)
