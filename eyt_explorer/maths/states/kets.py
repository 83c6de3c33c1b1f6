"""The state of a tableau as a sum of product states, by the extremal projector of SU(n).

The sites are coupled one after another, and the tableau says which irrep they form after each step.
The result is the highest weight state of its multiplet. A tableau is given as one *strip* for each
site, which counts that site's boxes in every row. Each site must carry a symmetric irrep, whose
Young diagram is one row of σ boxes. For SU(2), that is the spin σ/2.

The overall sign is fixed as follows. Give each box of the tableau its row number as its flavour.
That product state has a positive amplitude.

The states are written with Schwinger bosons. A site of σ boxes is a monomial of degree σ in the n
flavours, and its norm² is the product of the factorials of the powers. So a state is a polynomial
with integer coefficients, and the arithmetic is exact. Only the standard library is needed.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, starmap
from math import factorial, gcd, hypot, isqrt, prod

from ..partitions import Vector
from ..tableaux import Strip, strip_rows
from ..tracking import Track, untracked

Polynomial = dict[tuple[Vector, ...], int]  # each site's powers of the flavours → coefficient
Product = tuple[Vector, ...]  # each site's flavours, ascending and counted from 1
Amplitudes = Mapping[Product, complex]


def of_tableau(strips: Sequence[Strip], track: Track = untracked) -> dict[Product, Fraction]:
    """For each product state, the square of its amplitude, with the sign of that amplitude.

    >>> {product: str(square) for product, square in of_tableau([(1, 0), (0, 1)]).items()}
    {((1,), (2,)): '1/2', ((2,), (1,)): '-1/2'}
    """
    state: Polynomial = {(): 1}
    for strip in track(strips):
        state = couple(state, strip)
    return _squares(state)


def of_sum(
    terms: Mapping[tuple[Strip, ...], float], track: Track = untracked
) -> dict[Product, float]:
    """The amplitudes of a real combination of tableaux.

    Tableaux whose remaining sites are alike are added up early, so that they share the work.
    """
    # For the strips still to be coupled: the amplitude and the state of the sites so far.
    parts: dict[tuple[Strip, ...], tuple[float, Polynomial]]
    parts = {strips: (amplitude, {(): 1}) for strips, amplitude in terms.items()}
    any_tableau = next(iter(terms))
    for _ in track(any_tableau):  # once for each site
        alike = defaultdict(list)
        for strips, (amplitude, state) in parts.items():
            alike[strips[1:]].append((amplitude, couple(state, strips[0])))
        parts = {rest: _added(found) for rest, found in alike.items()}
    amplitude, state = parts[()]
    return {product: amplitude * root(square) for product, square in _squares(state).items()}


def couple(state: Polynomial, strip: Strip) -> Polynomial:
    """Add a site with the flavours of a strip's rows, and keep the part of highest weight.

    That is the extremal projector: for each pair of flavours i < j,

        Σ_k (−F)^k E^k / (k! (h + 1)_k)

    where E turns a j into an i, F turns it back, and h = λ_i − λ_j + j − i. Here λ is the shape
    with the new site, and (h + 1)_k = (h + 1)(h + 2)…(h + k) is the rising factorial.
    """
    state = {(*sites, strip): coefficient for sites, coefficient in state.items()}
    any_term = next(iter(state))
    shape = [sum(powers) for powers in zip(*any_term, strict=True)]
    rows = len(shape) - shape.count(0)
    for i, j in combinations(range(rows), 2):
        raised = [state]  # E^k of the state, for k = 0, 1, …
        while higher := _apply_generator(raised[-1], j, i):
            raised.append(higher)
        # Sum the series by Horner's rule, multiplied through by its denominators.
        state, scale = raised.pop(), 1
        while raised:
            scale *= len(raised) * (shape[i] - shape[j] + j - i + len(raised))
            state = _combined([(scale, raised.pop()), (-1, _apply_generator(state, i, j))])
    common = gcd(*state.values())
    return {sites: coefficient // common for sites, coefficient in state.items()}


def root(square: Fraction) -> float:
    """The amplitude a, from its signed square a·|a|.

    An amplitude is in general irrational. Its signed square is a fraction, and so can be exact.

    >>> root(Fraction(-1, 4))
    -0.5
    """
    magnitude: float = float(abs(square)) ** 0.5
    return -magnitude if square < 0 else magnitude


def translated(state: Amplitudes) -> dict[Product, complex]:
    """Each site's state, moved to the next site."""
    return {(product[-1], *product[:-1]): amplitude for product, amplitude in state.items()}


def overlap(bra: Amplitudes, ket: Amplitudes) -> complex:
    """⟨bra|ket⟩."""
    return sum(amplitude.conjugate() * ket.get(product, 0) for product, amplitude in bra.items())


def _apply_generator(state: Polynomial, old: int, new: int) -> Polynomial:
    """Apply the SU(n) generator that turns one boson of the flavour `old` into `new`.

    On polynomials it is x_new ∂/∂x_old, summed over the sites. Here flavours count from 0.
    """
    result: Polynomial = defaultdict(int)
    for sites, coefficient in state.items():
        for k, site in enumerate(sites):
            if site[old]:
                changed = (*sites[:k], _site(site, old, new), *sites[k + 1 :])
                result[changed] += coefficient * site[old]
    return {sites: coefficient for sites, coefficient in result.items() if coefficient}


@lru_cache(maxsize=4096)
def _site(powers: Vector, old: int, new: int) -> Vector:
    """A site's powers, with one boson turned from the flavour `old` into `new`."""
    changed = list(powers)
    changed[old] -= 1
    changed[new] += 1
    return tuple(changed)


def _combined(terms: Sequence[tuple[int, Polynomial]]) -> Polynomial:
    """A linear combination of polynomials."""
    result: Polynomial = defaultdict(int)
    for factor, state in terms:
        for sites, coefficient in state.items():
            result[sites] += factor * coefficient
    return {sites: coefficient for sites, coefficient in result.items() if coefficient}


def _added(parts: Sequence[tuple[float, Polynomial]]) -> tuple[float, Polynomial]:
    """The sum of orthogonal states, each given as an amplitude and a polynomial.

    Such a pair stands for the amplitude times the normalised polynomial. The result is one too.

    Only the factors are rounded, so the sum is still exactly of highest weight.
    """
    if len(parts) == 1:
        return parts[0]
    total = hypot(*(amplitude for amplitude, _ in parts))
    # Fixed-point arithmetic: the norms get 64 binary places, and the factors 56 bits or more.
    norms = [isqrt(_norm_squared(state) << 128) for _, state in parts]
    unit = max(norms) << 56
    terms = []
    for (amplitude, state), norm in zip(parts, norms, strict=True):
        factor = Fraction(amplitude / total) * unit // norm
        terms.append((factor, state))
    return total, _combined(terms)


@lru_cache(maxsize=4096)
def _site_norm_squared(powers: Vector) -> int:
    return prod(map(factorial, powers))


def _term_norm_squared(sites: tuple[Vector, ...], coefficient: int) -> int:
    return coefficient**2 * prod(map(_site_norm_squared, sites))


def _norm_squared(state: Polynomial) -> int:
    return sum(starmap(_term_norm_squared, state.items()))


def _squares(state: Polynomial) -> dict[Product, Fraction]:
    """The signed squares of the amplitudes of the normalised state."""
    total = _norm_squared(state)
    flavours = lru_cache(strip_rows)  # from a site's powers to the flavour of each box
    squares = {}
    for sites, coefficient in state.items():
        sign = 1 if coefficient > 0 else -1
        product = tuple(map(flavours, sites))
        squares[product] = Fraction(sign * _term_norm_squared(sites, coefficient), total)
    return squares
