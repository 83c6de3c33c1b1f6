"""States, written out as sums of product states."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import islice
from typing import TYPE_CHECKING

from ..limits import states as limits
from ..maths.rounding import clusters
from ..maths.states import kets
from ..maths.states.kets import Amplitudes, Product
from ..maths.tableaux import strips_of
from ..wording.kets import amplitude_text, ket, signed_terms
from ..wording.numerals import counted

if TYPE_CHECKING:
    from .sector import Sector
    from .tableau import Tableau

SHOWN = 20  # terms of a repr


@dataclass(frozen=True, repr=False, eq=False)
class State(Mapping[Product, complex]):
    """A mapping from product state to amplitude, largest first; it prints as a sum of kets.

    A product state has a tuple of σ ascending flavours for each site. For spins, 1 is up.

    >>> from eyt_explorer import Tableau
    >>> singlet = Tableau("1/2").state(n=2)
    >>> singlet, round(singlet[(2,), (1,)], 4)
    (1/√2 |↑↓⟩ − 1/√2 |↓↑⟩, -0.7071)
    """

    n: int
    _amplitudes: dict[Product, complex]
    _squares: dict[Product, Fraction] = field(default_factory=dict)  # where they are known exactly

    def __getitem__(self, product: Product) -> complex:
        return self._amplitudes[product]

    def __iter__(self) -> Iterator[Product]:
        return iter(self._amplitudes)

    def __len__(self) -> int:
        return len(self._amplitudes)

    def __hash__(self) -> int:
        return hash(frozenset(self.items()))

    def __str__(self) -> str:
        return " ".join(terms_of(self))

    def __repr__(self) -> str:
        return " ".join(terms_of(self, SHOWN))


def exact_amplitude(state: State, product: Product) -> tuple[complex, Fraction | None]:
    """An amplitude, with its square if that is known exactly."""
    return state[product], state._squares.get(product)


def terms_of(state: State, most: int | None = None) -> list[str]:
    """The terms of the sum as text, and a count of any left out. An odd phase goes in front."""
    first = next(iter(state.values()), 1) or 1
    if "." in (common := amplitude_text(first / abs(first))):
        turned = State(state.n, {p: a * abs(first) / first for p, a in state.items()})
        return [f"{common.removeprefix('1 ')} × (", *terms_of(turned, most), ")"]
    terms = signed_terms(
        (amplitude_text(*exact_amplitude(state, p)), ket(p, state.n)) for p in islice(state, most)
    )
    rest = len(state) - len(terms)
    return terms + [f"+ … ({counted(rest, 'more term')})"] * (rest > 0) or ["0"]


def from_amplitudes(
    n: int, amplitudes: Amplitudes, squares: dict[Product, Fraction] | None = None
) -> State:
    """A state with its terms in order. Without exact squares, rounding noise is dropped."""
    largest = max(map(abs, amplitudes.values()), default=0)
    kept = [p for p, amplitude in amplitudes.items() if squares or abs(amplitude) > 1e-11 * largest]
    alike = clusters(kept, lambda product: -abs(amplitudes[product]), 1e-9 * largest)
    kept = [product for group in alike for product in sorted(group)]
    return State(n, {product: amplitudes[product] for product in kept}, squares or {})


def of_tableau(tableau: Tableau, n: int) -> State:
    """A tableau's own state."""
    with limits.kets(tableau.shape, tableau._site).running() as track:
        squares = kets.of_tableau(strips_of(tableau.rows), track)
        return from_amplitudes(n, {p: kets.root(square) for p, square in squares.items()}, squares)


def of_vector(sector: Sector, vector: Sequence[complex]) -> State:
    """The sum of a sector's tableaux with these amplitudes."""
    total: dict[Product, complex] = {}
    with limits.kets(sector.shape, sector.chain._site, sum(map(bool, vector))).running() as track:
        tableaux = zip(sector.tableaux(), vector, strict=True)
        terms = {tuple(strips_of(t.rows)): amplitude for t, amplitude in tableaux if amplitude}
        real, imaginary = (
            {s: getattr(a, part) for s, a in terms.items()} for part in ("real", "imag")
        )
        for unit, part in ((1, real), (1j, imaginary)):
            if part := {strips: size for strips, size in part.items() if size}:
                for product, amplitude in kets.of_sum(part, track).items():
                    total[product] = total.get(product, 0) + unit * amplitude
    return from_amplitudes(sector.chain.n, total)
