"""A Hamiltonian of spins ½, rewritten in the operators e of Temperley and Lieb.

On valence bonds the exchange of two neighbours is P = 1 − e. The operator e_i bonds the sites i
and i + 1 to each other, and their old partners to each other. It multiplies by 2 if they were
bonded already.

Since S·S = P/2 − ¼, any sum of products of gates is a sum of permutations of the sites. Its
symmetries can be read off that sum. If it has the translation, then one permutation stands for all
its translates, and is multiplied out in the e.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cache, partial
from math import isclose
from typing import NamedTuple

from ..states.words import EXCHANGE, SPIN_PRODUCT, Word

Permutation = tuple[int, ...]  # for each place, the site whose state has come there
Local = tuple[int, Permutation]  # the first of a few neighbouring sites, and a permutation of them
Product = tuple[int, ...]  # of the e_i, by their i; the first to act comes first

# A permutation of more neighbouring sites than this has too many terms to be worth multiplying out.
LONGEST_RANGE = 5
_MOST_SPIN_PRODUCTS = 4  # in one word, since each doubles its permutations


class BondHamiltonian(NamedTuple):
    """H = constant + the sum of some products with their coefficients, and all their translates.

    The translates are by whole cells, of `cell` sites each.
    """

    N: int
    cell: int
    constant: float
    products: dict[Product, float]
    has_mirror: bool

    @property
    def bound(self) -> float:
        """About the largest size that H − constant can have."""
        return self.N // self.cell * sum(map(abs, self.products.values()))

    @property
    def is_unfrustrated(self) -> bool:
        """Whether −H has no negative entry, and connects all the patterns.

        By the Perron–Frobenius theorem its lowest state then has only positive amplitudes.
        """
        has_every_bond = all((i,) in self.products for i in range(self.cell))
        return has_every_bond and max(self.products.values()) < 0


def of_words(terms: Mapping[Word, complex], N: int, cell: int = 1) -> BondHamiltonian | None:
    """A sum of words in the e, or None unless it suits valence bonds.

    It must be real, Hermitian and of short range, and must commute with the translation by a cell.
    On a short ring, even the total spin has a short range, and large terms could cancel unnoticed.
    """
    if N < 2 * LONGEST_RANGE:
        return None
    permutations: dict[Permutation, float] = defaultdict(float)
    for word, coefficient in terms.items():
        kinds = [gate.kind for gate in word if gate.kind != EXCHANGE]
        if coefficient.imag or set(kinds) - {SPIN_PRODUCT} or len(kinds) > _MOST_SPIN_PRODUCTS:
            return None
        for permutation, factor in _permutations_of(word, N):
            permutations[permutation] += factor * coefficient.real
    constant = permutations.pop(tuple(range(N)), 0.0)
    permutations = {permutation: c for permutation, c in permutations.items() if c}

    def keeps(change: Callable[[Permutation], Permutation]) -> bool:
        pairs = ((c, permutations.get(change(p), 0)) for p, c in permutations.items())
        return all(isclose(one, other, rel_tol=1e-14) for one, other in pairs)

    by_a_cell = partial(_turned, steps=cell)
    if not (keeps(by_a_cell) and keeps(_inverse)):
        return None
    local: dict[Local, float] = {}  # one of each set of translates
    left = dict(permutations)
    while left:
        one = next(iter(left))
        start = min(range(N), key=lambda site: len(_trimmed(_turned(one, -site))))
        shortest = _trimmed(_turned(one, -start))
        if len(shortest) > LONGEST_RANGE:
            return None
        translates = dict.fromkeys(_turned(one, steps) for steps in range(0, N, cell))
        local[start % cell, shortest] = sum(map(left.pop, translates)) / (N // cell)
    return _multiplied_out(local, constant, N, cell, keeps(_mirrored))


def of_couplings(couplings: tuple[float, ...], N: int, cell: int = 1) -> BondHamiltonian | None:
    """H = Σ J_r S_i·S_j in the e, or None if its range is too long."""
    local, constant = {}, 0.0
    for r, J in enumerate(couplings, 1):
        if J and r >= LONGEST_RANGE:
            return None
        if J:
            pairs = N // 2 if 2 * r == N else N
            for start in range(cell):
                local[start, (r, *range(1, r), 0)] = J / 2 * pairs / N
            constant -= J / 4 * pairs
    return _multiplied_out(local, constant, N, cell, has_mirror=True)


def _permutations_of(word: Word, N: int) -> list[tuple[Permutation, float]]:
    """A word as a sum of permutations."""
    found = [(list(range(N)), 1.0)]
    for k, kind in word:
        unmoved = [(sites.copy(), -c / 4) for sites, c in found] if kind == SPIN_PRODUCT else []
        for sites, _ in found:
            sites[k - 1], sites[k] = sites[k], sites[k - 1]
        if unmoved:
            found = [(sites, c / 2) for sites, c in found] + unmoved
    return [(tuple(sites), c) for sites, c in found]


def _turned(permutation: Permutation, steps: int) -> Permutation:
    N = len(permutation)
    return tuple((permutation[(place - steps) % N] + steps) % N for place in range(N))


def _inverse(permutation: Permutation) -> Permutation:
    return tuple(sorted(range(len(permutation)), key=permutation.__getitem__))


def _mirrored(permutation: Permutation) -> Permutation:
    return tuple(len(permutation) - 1 - site for site in reversed(permutation))


def _trimmed(permutation: Permutation) -> Permutation:
    """Without the last sites, as far as those stay in place."""
    last = max(place for place, site in enumerate(permutation) if site != place)
    return permutation[: last + 1]


def _multiplied_out(
    local: Mapping[Local, float], constant: float, N: int, cell: int, has_mirror: bool
) -> BondHamiltonian:
    """Write each permutation as exchanges of neighbours, and each of those as 1 − e."""
    products: dict[Product, float] = defaultdict(float)
    for (start, permutation), coefficient in local.items():
        terms: dict[Product, int] = {(): 1}
        for i in _exchanges(permutation):
            for product, count in list(terms.items()):
                longer, loops = _shortest((*product, i))
                terms[longer] = terms.get(longer, 0) - 2**loops * count
        for product, count in terms.items():
            # Its translates are added too, so it may be moved to the first cell.
            first = min(product, default=0)
            at_zero, _ = _shortest(tuple(i - first for i in product))
            products[tuple(i + (start + first) % cell for i in at_zero)] += coefficient * count
    constant += N // cell * products.pop((), 0)
    return BondHamiltonian(N, cell, constant, {x: c for x, c in products.items() if c}, has_mirror)


def _exchanges(permutation: Permutation) -> list[int]:
    """The exchanges of i and i + 1 that make a permutation. A bubble sort undoes it."""
    sites, undoing = list(permutation), []
    for end in range(len(sites) - 1, 0, -1):
        for i in range(end):
            if sites[i] > sites[i + 1]:
                sites[i], sites[i + 1] = sites[i + 1], sites[i]
                undoing.append(i)
    return undoing[::-1]


def _diagram(product: Product) -> tuple[tuple[int, ...], int]:
    """What a product does to sites that are each bonded to a distant one, and the loops it closes.

    Two products with the same diagram are equal, but for a factor of 2 for each loop.
    """
    size = 2 * LONGEST_RANGE
    partner, loops = [size - 1 - site for site in range(size)], 0
    for i in product:
        a, b = partner[i], partner[i + 1]
        loops += a == i + 1
        partner[a], partner[b], partner[i], partner[i + 1] = b, a, i + 1, i
    return tuple(partner), loops


def _shortest(product: Product) -> tuple[Product, int]:
    """The shortest product with the same diagram, and the loops that this one closes."""
    diagram, loops = _diagram(product)
    return _products_by_diagram()[diagram], loops


@cache
def _products_by_diagram() -> dict[tuple[int, ...], Product]:
    """A shortest product for each diagram, by breadth-first search."""
    found: dict[tuple[int, ...], Product] = {}
    waiting: list[Product] = [()]
    for product in waiting:
        diagram, _ = _diagram(product)
        if diagram not in found:
            found[diagram] = product
            waiting += [(*product, i) for i in range(LONGEST_RANGE - 1)]
    return found
