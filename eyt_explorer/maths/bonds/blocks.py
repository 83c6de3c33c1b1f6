"""The matrix of a Hamiltonian on the valence-bond states of one momentum and one parity.

Let the ring have L cells of a sites, and let T turn a pattern by one cell. Usually a = 1. The
translation is (−1)^(aN/2) T. So the momentum number m means the eigenvalue z = exp(2πik/L) of T,
where k is m, or m + L/2 if that sign is negative. An orbit whose first pattern is r gives the state
Σ_t z^(−t) T^t r, unless that sum vanishes. So a block has exactly `tally[m]` rows, and H is applied
only to the first patterns. The block is not symmetric, but its eigenvalues are real.

The reflection is (−1)^(N/2) times the mirroring of the patterns. It takes one orbit to another, and
at z = ±1 the two states combine to an even and an odd one.
"""

from functools import cached_property
from typing import Any

import numpy as np

from .algebra import BondHamiltonian, Product
from .patterns import Array, Patterns

_AT_ONCE = 2000  # patterns to which H is applied; their arrays then stay in the processor's cache


class Images:
    """What H makes of each orbit's first pattern, as compressed sparse rows.

    Orbit r has `counts[r]` entries. `where` says which patterns those are, as in `Orbits.where`,
    and `values` has their coefficients.
    """

    def __init__(self, H: BondHamiltonian, patterns: Patterns) -> None:
        self.patterns, self.L = patterns, patterns.cells
        firsts = patterns.orbits.firsts
        starts = range(0, len(firsts), _AT_ONCE)
        parts = [_merged(*_images(H, patterns, firsts[i : i + _AT_ONCE])) for i in starts]
        self.counts, self.where, self.values = map(np.concatenate, zip(*parts, strict=True))

    @cached_property
    def mirror(self) -> tuple[Array, Array]:
        """The mirror image of each first pattern, as an orbit and a number of turns."""
        firsts, _, where = self.patterns.orbits
        return np.divmod(where[self.patterns.rank(self.patterns.mirrored(firsts))], self.L)


def _images(H: BondHamiltonian, patterns: Patterns, bits: Array) -> tuple[Array, Array]:
    """H on some patterns. Each has a row of the patterns that result, and one of coefficients."""
    partners = 1 << patterns.partners(bits).T.astype(patterns.dtype, order="C")
    results, values = [bits[:, None]], [np.full((len(bits), 1), H.constant)]
    for product, coefficient in H.products.items():
        result, factors = _applied(product, bits, partners, H.cell)
        results.append(result)
        values.append(coefficient * factors)
    return patterns.orbits.where.take(patterns.rank(np.hstack(results))), np.hstack(values)


def _merged(where: Array, values: Array) -> tuple[Array, Array, Array]:
    """Add up the entries of a row that name one pattern. The rows' lengths are returned first."""
    order = np.argsort(where, axis=1)
    where, values = np.take_along_axis(where, order, 1), np.take_along_axis(values, order, 1)
    is_new = np.diff(where, axis=1, prepend=-1) != 0
    sums = np.add.reduceat(values.ravel(), np.flatnonzero(is_new))
    return is_new.sum(axis=1), where[is_new], sums


def _applied(product: Product, bits: Array, partners: Array, cell: int) -> tuple[Array, Array]:
    """A product of the e on some patterns, with a column for each of its translates.

    The results are the new patterns and their factors. A site is written as its own bit here, and
    `partners` has a column for each site.
    """
    N = partners.shape[1]
    reach = range(min(product), max(product) + 2)
    numbers = {offset: np.arange(offset, offset + N, cell) % N for offset in reach}
    site = {offset: 1 << numbers[offset].astype(bits.dtype) for offset in reach}
    partner = {offset: partners.take(numbers[offset], axis=1) for offset in reach}
    bits, factors = bits[:, None], np.ones((len(bits), N // cell), np.int8)
    for step, i in enumerate(product, 1):
        a, b = partner[i], partner[i + 1]
        factors += factors * (a == site[i + 1])
        # Of two bonded sites, the lower one opens.
        untouched = bits & ~(site[i] | site[i + 1] | a | b)
        bits = untouched | np.minimum(site[i], site[i + 1]) | np.minimum(a, b)
        for offset in reach if step < len(product) else ():
            here = site[offset]
            partner[offset] = np.where(a == here, b, np.where(b == here, a, partner[offset]))
        partner[i], partner[i + 1] = site[i + 1], site[i]
    return bits, factors


def plain_momentum(N: int, cell: int) -> int:
    """The m of a state whose amplitudes are the same all along each orbit."""
    return N // cell // 2 if cell * N // 2 % 2 else 0


class Block:
    """The states of one momentum number m. At m = 0 and L/2 they may also have one parity."""

    def __init__(self, images: Images, m: int, parity: int | None) -> None:
        self.m, self.parity, self._images = m, parity, images
        N, L, lengths = images.patterns.N, images.L, images.patterns.orbits.lengths
        self._k = (m + plain_momentum(N, images.patterns.cell)) % L
        powers = np.exp(2j * np.pi * (self._k * np.arange(L) % L) / L)
        self._powers = powers.real.round() if 2 * m % L == 0 else powers  # of z
        # Each orbit's state is a `factor` times the state of the row `row`, or else vanishes.
        self._factor = (self._k * lengths % L == 0).astype(float)
        orbits = leader = np.arange(len(lengths))
        if parity is not None:
            image, turns = images.mirror
            sign = parity * (-1) ** (N // 2) * self._powers[turns]
            leader = np.minimum(orbits, image)
            self._factor *= np.where(image < orbits, sign, 1)
            self._factor[(image == orbits) & (sign < 0)] = 0
        has_row = (self._factor != 0) & (leader == orbits)
        self._has_row, self._orbits = has_row, np.flatnonzero(has_row)
        self._row = np.maximum(0, has_row.cumsum(dtype=np.int32) - 1)[leader]

    @property
    def size(self) -> int:
        """The number of states."""
        return len(self._orbits)

    def _entries(self) -> tuple[Array, Array, Array]:
        """The matrix by columns: the number of entries in each, their rows, and their values."""
        images = self._images
        is_kept = np.repeat(self._has_row, images.counts)
        where = images.where[is_kept].astype(np.intp)
        values = np.outer(self._factor, self._powers).take(where)
        values *= images.values[is_kept]
        return images.counts[self._orbits], np.repeat(self._row, images.L).take(where), values

    def sparse(self) -> Any:
        """The matrix, for scipy."""
        from scipy.sparse import csc_array

        counts, rows, values = self._entries()
        starts = np.append(0, counts).cumsum(dtype=np.int32)
        return csc_array((values, rows, starts), (self.size, self.size))

    def dense(self) -> Array:
        """The matrix, as an array."""
        counts, rows, values = self._entries()
        matrix = np.zeros((self.size, self.size), values.dtype)
        np.add.at(matrix, (rows, np.repeat(np.arange(self.size), counts)), values)
        return matrix

    def made_real(self, matrix: Array) -> Array:
        """A real matrix with the same eigenvalues, if H commutes with the reflection.

        The reflection followed by complex conjugation keeps m. After a change of phases it only
        exchanges the states in pairs, by a permutation J. Then Re M + J Im M is similar to M.
        """
        image, turns = (part[self._orbits] for part in self._images.mirror)
        phases = np.exp(1j * np.pi * (self._k * turns % self._images.L) / self._images.L)
        rotated = matrix * phases / phases[:, None]
        real: Array = rotated.real + rotated.imag[self._row[image]]
        return real

    def on_patterns(self, columns: Array) -> Array:
        """Some vectors of the block, with an amplitude for each pattern."""
        L, (_, lengths, where) = self._images.L, self._images.patterns.orbits
        weights = self._factor * L / lengths
        if self.parity is not None:  # an orbit that is its own mirror image is counted twice
            weights *= 1 + (self._images.mirror[0] == np.arange(len(lengths)))
        orbit, turns = np.divmod(where, L)
        phases = self._powers.conj()[turns]
        amplitudes: Array = (weights[:, None] * columns[self._row])[orbit] * phases[:, None]
        return amplitudes
