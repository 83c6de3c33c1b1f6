"""The state of a tableau as a sum of product states, exactly and with the standard library alone.

A site of σ boxes is a monomial of degree σ in the flavours, and its norm² is the product of the
factorials of the powers. So a state is a polynomial, and integer coefficients will do.
"""

from cmath import exp, pi
from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import combinations
from math import factorial, gcd, hypot, isqrt, prod

from ..partitions import Vector
from ..tableaux import Strip, strip_rows
from ..tracking import Track, untracked

Polynomial = dict[tuple[Vector, ...], int]  # each site's powers of the flavours → coefficient
Product = tuple[Vector, ...]  # each site's flavours, ascending and counted from 1
Amplitudes = Mapping[Product, complex]


def of_tableau(strips: Sequence[Strip], track: Track = untracked) -> dict[Product, Fraction]:
    """The squares of the amplitudes, with their signs: the sites are coupled one after another.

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
    """The amplitudes of a real combination of tableaux. Those that end alike share the work."""
    parts: dict[tuple[Strip, ...], tuple[float, Polynomial]]
    parts = {strips: (size, {(): 1}) for strips, size in terms.items()}
    for _ in track(next(iter(terms))):
        alike = defaultdict(list)
        for strips, (size, state) in parts.items():
            alike[strips[1:]].append((size, couple(state, strips[0])))
        parts = {rest: _added(found) for rest, found in alike.items()}
    size, state = parts[()]
    return {product: size * root(square) for product, square in _squares(state).items()}


def couple(state: Polynomial, strip: Strip) -> Polynomial:
    """Add a site with the flavours of a strip's rows, and keep the part of highest weight.

    That is the extremal projector: for each pair of flavours i < j, Σ_k (−F)^k E^k / k!(h + 1)_k,
    where E turns a j into an i, F turns it back, and h = λ_i − λ_j + j − i.
    """
    state = {(*sites, strip): coefficient for sites, coefficient in state.items()}
    shape = [sum(powers) for powers in zip(*next(iter(state)), strict=True)]
    for i, j in combinations(range(len(shape) - shape.count(0)), 2):
        raised = [state]
        while higher := _turned(raised[-1], j, i):
            raised.append(higher)
        state, scale = raised.pop(), 1
        while raised:
            scale *= len(raised) * (shape[i] - shape[j] + j - i + len(raised))
            state = _combined([(scale, raised.pop()), (-1, _turned(state, i, j))])
    common = gcd(*state.values())
    return {sites: coefficient // common for sites, coefficient in state.items()}


def root(square: Fraction) -> float:
    """The amplitude that has this signed square."""
    return float(abs(square)) ** 0.5 * (-1 if square < 0 else 1)  # type: ignore[no-any-return]


def translated(state: Amplitudes) -> dict[Product, complex]:
    """Each site's state, moved to the next site."""
    return {(product[-1], *product[:-1]): amplitude for product, amplitude in state.items()}


def with_momentum(state: Amplitudes, m: int) -> dict[Product, complex]:
    """The part of a state on which the translation is exp(2πim/N)."""
    N = len(next(iter(state)))
    part: dict[Product, complex] = defaultdict(complex)
    for turn in range(N):
        phase = exp(-2j * pi * m * turn / N) / N
        for product, amplitude in state.items():
            part[product] += phase * amplitude
        state = translated(state)
    return part


def overlap(bra: Amplitudes, ket: Amplitudes) -> complex:
    """⟨bra|ket⟩."""
    return sum(amplitude.conjugate() * ket.get(product, 0) for product, amplitude in bra.items())


def _turned(state: Polynomial, old: int, new: int) -> Polynomial:
    """Σ x_new ∂/∂x_old over the sites."""
    result: Polynomial = defaultdict(int)
    for sites, coefficient in state.items():
        for k, site in enumerate(sites):
            if site[old]:
                result[(*sites[:k], _site(site, old, new), *sites[k + 1 :])] += (
                    coefficient * site[old]
                )
    return {sites: coefficient for sites, coefficient in result.items() if coefficient}


@lru_cache(maxsize=4096)
def _site(powers: Vector, old: int, new: int) -> Vector:
    return tuple(power - (k == old) + (k == new) for k, power in enumerate(powers))


def _combined(terms: Sequence[tuple[int, Polynomial]]) -> Polynomial:
    result: Polynomial = defaultdict(int)
    for factor, state in terms:
        for sites, coefficient in state.items():
            result[sites] += factor * coefficient
    return {sites: coefficient for sites, coefficient in result.items() if coefficient}


def _added(parts: Sequence[tuple[float, Polynomial]]) -> tuple[float, Polynomial]:
    """The sum of orthogonal states, each with its norm beside it.

    Only the factors are rounded, so the sum is still exactly of highest weight.
    """
    if len(parts) == 1:
        return parts[0]
    total = hypot(*(size for size, _ in parts))
    norms = [isqrt(sum(map(_norm, state.items())) << 128) for _, state in parts]
    unit = max(norms) << 56
    factors = [
        Fraction(size / total) * unit // norm for (size, _), norm in zip(parts, norms, strict=True)
    ]
    return total, _combined([(f, state) for f, (_, state) in zip(factors, parts, strict=True)])


@lru_cache(maxsize=4096)
def _site_norm(powers: Vector) -> int:
    return prod(map(factorial, powers))


def _norm(term: tuple[tuple[Vector, ...], int]) -> int:
    return term[1] ** 2 * prod(map(_site_norm, term[0]))


def _squares(state: Polynomial) -> dict[Product, Fraction]:
    total, flavours = sum(map(_norm, state.items())), lru_cache(strip_rows)
    return {
        tuple(map(flavours, sites)): Fraction(_norm((sites, c)) * (1 if c > 0 else -1), total)
        for sites, c in state.items()
    }
