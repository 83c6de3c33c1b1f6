"""``State``: a state of the chain, written out as a sum of product states (kets).

The amplitudes are computed in ``maths/states/kets.py``. This file puts them in order, and prints
them.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import combinations_with_replacement, islice
from typing import TYPE_CHECKING, Any

from ..limits import states as limits
from ..maths.capped import capped_comb
from ..maths.rounding import clusters
from ..maths.states import kets
from ..maths.states.kets import Amplitudes, Product
from ..maths.tableaux import strips_of
from ..wording.kets import amplitude_text, ket, signed_terms
from ..wording.numerals import counted

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

    from .sector import Sector
    from .tableau import Tableau

SHOWN = 20  # terms of a repr
_NOISE = 1e-11  # an amplitude this small, relative to the largest, is taken as zero
_EQUAL = 1e-9  # amplitudes this close in size, relative to the largest, are sorted as equal


@dataclass(frozen=True, repr=False, eq=False)
class State(Mapping[Product, complex]):
    """A state of the chain, as a mapping from product states to amplitudes.

    Get it from ``Tableau.state``, ``Sector.state`` or ``Multiplet.state``. A product state has, for
    each site, an ascending tuple of σ flavours from 1 to n. For spins, flavour 1 is up. The largest
    amplitudes come first, and those that are zero are left out.

    Its ``repr`` shows the first 20 terms, and ``print`` shows all. ``draw`` shows the largest as
    spins on rings. The amplitudes of a tableau print as exact roots. Those of a vector do so if
    their squares are fractions with a denominator up to 10,000. numpy reads it as `toarray`.

    Attributes
    ----------
    n : int
        The n of SU(n), which is the number of flavours.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> singlet = eyt.Tableau("1/2").state(n=2)
    >>> singlet
    1/√2 |↑↓⟩ − 1/√2 |↓↑⟩
    >>> down_up = ((2,), (1,))
    >>> round(singlet[down_up], 4)
    -0.7071
    """

    n: int
    _amplitudes: dict[Product, complex]
    _squares: dict[Product, Fraction] = field(default_factory=dict)  # where they are known exactly
    _any_product: Product = ()  # it tells the sites of a state that is zero, and so has no term

    def toarray(self) -> NDArray[Any]:
        """Put all the amplitudes into an array, with an axis for each site.

        An axis runs over the states of its site, in the dictionary order of their flavours. For
        spins that is from Sz = S down to −S. ``ravel()`` gives the vector on which Kronecker
        products of the sites' matrices act.

        Returns
        -------
        numpy.ndarray
            It is real unless an amplitude is complex.

        Raises
        ------
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Tableau("1/2").state(n=2).toarray().round(4).tolist()
        [[0.0, 0.7071], [-0.7071, 0.0]]
        """
        import numpy as np

        sites = next(iter(self), self._any_product)
        if not sites:
            raise ValueError(
                "This state is zero, and was stored by a release that did not keep its sites."
            )
        N, sigma = len(sites), len(sites[0])
        with limits.amplitudes(capped_comb(self.n + sigma - 1, sigma), N).running():
            site_states = combinations_with_replacement(range(1, self.n + 1), sigma)
            place = {flavours: k for k, flavours in enumerate(site_states)}
            is_complex = any(isinstance(amplitude, complex) for amplitude in self.values())
            array = np.zeros((len(place),) * N, complex if is_complex else float)
            for product, amplitude in self.items():
                array[tuple(place[flavours] for flavours in product)] = amplitude
        return array

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        array = self.toarray()
        return array if dtype is None else array.astype(dtype, copy=False)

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
    """The first `most` terms of the sum as text, and a count of any that are left out.

    If the first amplitude's phase has no exact form, it is factored out in front of the sum.
    """
    first = next(iter(state.values()), 1) or 1
    phase = amplitude_text(first / abs(first))
    if "." in phase:  # it is written in decimals
        turned = {product: amplitude * abs(first) / first for product, amplitude in state.items()}
        inner_terms = terms_of(State(state.n, turned), most)
        return [f"{phase.removeprefix('1 ')} × (", *inner_terms, ")"]
    pairs = []
    for product in islice(state, most):
        amplitude, square = exact_amplitude(state, product)
        pairs.append((amplitude_text(amplitude, square), ket(product, state.n)))
    terms = signed_terms(pairs)
    left_out = len(state) - len(terms)
    if left_out > 0:
        terms.append(f"+ … ({counted(left_out, 'more term')})")
    return terms or ["0"]


def from_amplitudes(
    n: int, amplitudes: Amplitudes, squares: dict[Product, Fraction] | None = None
) -> State:
    """A state with its largest amplitudes first, and equal ones in the order of their kets.

    Unless the exact squares are given, amplitudes that are only rounding noise are dropped.
    """
    largest = max(map(abs, amplitudes.values()), default=0)
    if squares:
        kept = list(amplitudes)
    else:
        noise = _NOISE * largest
        kept = [product for product, amplitude in amplitudes.items() if abs(amplitude) > noise]
    groups = clusters(kept, lambda product: -abs(amplitudes[product]), _EQUAL * largest)
    ordered = {product: amplitudes[product] for group in groups for product in sorted(group)}
    return State(n, ordered, squares or {})


def of_tableau(tableau: Tableau, n: int) -> State:
    """The state of highest weight that comes of coupling the sites as a tableau prescribes."""
    with limits.kets(tableau.shape, tableau._site).running() as track:
        squares = kets.of_tableau(strips_of(tableau.rows), track)
        amplitudes: dict[Product, complex] = {
            product: kets.root(square) for product, square in squares.items()
        }
        return from_amplitudes(n, amplitudes, squares)


def of_vector(sector: Sector, vector: Sequence[complex]) -> State:
    """The sum of the states of a sector's tableaux, with these amplitudes."""
    nonzero = sum(1 for amplitude in vector if amplitude)
    total: dict[Product, complex] = {}
    with limits.kets(sector.shape, sector.chain._site, nonzero).running() as track:
        # `kets.of_sum` takes real coefficients, so the two parts are expanded separately.
        real, imaginary = {}, {}
        for tableau, amplitude in zip(sector.tableaux(), vector, strict=True):
            if not amplitude:
                continue
            strips = tuple(strips_of(tableau.rows))
            if amplitude.real:
                real[strips] = amplitude.real
            if amplitude.imag:
                imaginary[strips] = amplitude.imag
        for unit, part in ((1, real), (1j, imaginary)):
            if part:
                for product, amplitude in kets.of_sum(part, track).items():
                    total[product] = total.get(product, 0) + unit * amplitude
    chain = sector.chain
    all_up = ((1,) * chain.sigma,) * chain.N
    return replace(from_amplitudes(chain.n, total), _any_product=all_up)
