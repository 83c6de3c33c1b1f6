"""`ChoosingPanel`: the base class of panels that have buttons to choose a tableau.

The buttons go to the first, previous, next, last or a random tableau, or to one by its number. See
base.py for how a panel works.
"""

import random

from markupsafe import Markup

from ...reading import scalars
from ..markup import bar, button, exact, join, tag, text_box
from .base import Panel


class ChoosingPanel(Panel):
    """A panel with buttons that choose the tableau. On screen they are numbered from 1."""

    per_tableau = True

    def cover(self) -> Markup:
        return join([self.chooser(), super().cover()])

    def stride(self) -> int:
        """How many tableaux are in sight, and so how far the arrows move."""
        return 1

    def chooser(self) -> Markup:
        """The buttons, and the filter if there is one."""
        now, stride = self.selection, self.stride()
        show_all = None if now.m is None else button(f"m = {now.m} ✕", "all", "Show every m")
        if now.place is None:
            return bar(show_all)
        size, unit = now.tableaux.size, "tableau" if stride == 1 else "page"
        page, last_page = now.place // stride, (size - 1) // stride
        previous = button("‹", "turn:-1", f"Previous {unit}", off=page == 0)
        following = button("›", "turn:1", f"Next {unit}", off=page == last_page)
        if self.is_calm:
            place = tag("span.total", f"{exact(now.place + 1)} of {exact(size)}")
            return tag("div.bar.chooser", tag("span.joined", previous, following), place, show_all)
        number = text_box(
            str(now.place + 1),
            "number",
            "Go to tableau number",
            min(30, max(2, len(str(size)))),
            inputmode="numeric",
            aria_invalid=self.invalid("number"),
        )
        first = button("«", "place:0", "First tableau", off=now.place == 0)
        last = button("»", "last", "Last tableau", off=now.place == size - 1)
        buttons = tag("span.joined", first, previous, number, following, last)
        total = tag("span.total", f"of {exact(size)}")
        return tag("div.bar.chooser", buttons, total, button("Random", "random"), show_all)

    def on_place(self, place: str) -> None:
        self.go(self.selection.at(int(place)))

    def on_turn(self, pages: str) -> None:
        page = self.selection.require_place() // self.stride() + int(pages)
        self.go(self.selection.at(page * self.stride()))

    def on_last(self, _: str) -> None:
        self.go(self.selection.at(self.selection.tableaux.size - 1))

    def on_random(self, _: str) -> None:
        size, place = self.selection.tableaux.size, self.selection.require_place()
        jump = random.randrange(1, max(2, size))  # never 0, so the tableau changes
        self.go(self.selection.at((place + jump) % size))

    def on_number(self, text: str) -> None:
        size = self.selection.tableaux.size
        number = scalars.typed_integer(text.replace(",", ""), "The tableau's number")
        if not 1 <= number <= size:
            raise ValueError(f"The tableaux are numbered from 1 to {exact(size)}.")
        self.go(self.selection.at(number - 1))

    def on_all(self, _: str) -> None:
        self.state.m = None
