"""The valence-bond patterns of N spins ½, and their orbits under the translation.

A pattern is a number whose bit i is set if site i opens a bond. In ascending order, the patterns
are those of the singlet's tableaux in their usual order. A pattern's place there is its *rank*.
"""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


class Orbits(NamedTuple):
    """Each orbit's first pattern and its length, and where each pattern lies.

    A *turn* moves every site on by one cell. With L cells, the pattern of rank p is
    `firsts[where[p] // L]`, turned `where[p] % L` times.
    """

    firsts: Array
    lengths: Array
    where: Array


class Patterns:
    """All the patterns of an even number of sites, in the array `bits`. A cell has `cell` sites."""

    def __init__(self, N: int, cell: int = 1) -> None:
        self.N, self.cell, self.cells = N, cell, N // cell
        self.dtype = np.dtype(np.uint32 if N <= 32 else np.uint64)
        # A pattern is two halves that leave the same number of bonds open at the middle.
        half = N // 2
        halves = np.arange(1 << half, dtype=self.dtype)
        steps = 2 * (halves[:, None] >> np.arange(half, dtype=self.dtype) & 1).astype(int) - 1
        from_left, from_right = steps.cumsum(axis=1), -steps[:, ::-1].cumsum(axis=1)
        is_first_half, is_last_half = from_left.min(axis=1) >= 0, from_right.min(axis=1) >= 0
        first_halves = [halves[is_first_half & (from_left[:, -1] == h)] for h in range(half + 1)]
        self._place = np.zeros(len(halves), np.int32)  # of a first half, among those that fit
        for alike in first_halves:
            self._place[alike] = np.arange(len(alike))
        last_halves, heights = halves[is_last_half], from_right[is_last_half, -1]
        counts = np.array([len(alike) for alike in first_halves])[heights]
        self._start = np.zeros(len(halves), np.int32)  # the first rank with this last half
        self._start[last_halves] = counts.cumsum() - counts
        self.bits = np.concatenate([first_halves[h] for h in heights.tolist()])
        self.bits |= np.repeat(last_halves << half, counts)

    def rank(self, bits: Array) -> Array:
        """The places of some patterns."""
        half = self.N // 2
        ranks: Array = self._start.take(bits >> half) + self._place.take(bits & (1 << half) - 1)
        return ranks

    def mirrored(self, bits: Array) -> Array:
        """Some patterns, after site i has gone to N − 1 − i. Openings become closings."""
        image = np.zeros_like(bits)
        for site in range(self.N):
            image |= (~bits >> site & 1) << self.N - 1 - site
        return image

    def partners(self, bits: Array) -> Array:
        """A row for each site, with the site that it is bonded to in each of some patterns."""
        count = len(bits)
        columns = np.arange(count)
        found = np.empty((self.N, count), np.int8)
        stack = np.zeros((self.N // 2 + 1, count), np.int8)  # the sites whose bonds are open
        height = np.zeros(count, int)
        for site in range(self.N):
            opens = (bits >> site & 1).astype(bool)
            stack[height, columns] = site  # above the top, so it counts only if the site opens
            height += 2 * opens - 1
            closing = np.flatnonzero(~opens)
            partner = stack[height[closing], closing]
            found[site, closing], found[partner, closing] = partner, site
        return found

    def _moved_by_one(self) -> Array:
        """For each rank, that of the pattern after every site has moved on by one.

        Each pattern is ( A ) B with two shorter patterns, and is what that makes of A ( B ).
        """
        turned = np.empty(len(self.bits), np.int32)
        shorter = [np.zeros(1, self.dtype)]  # by their number of bonds
        for bonds in range(1, self.N // 2 + 1):
            joined = []
            for inner in range(bonds):
                A, B = shorter[inner][:, None], shorter[bonds - 1 - inner][None, :]
                after = (1 | A << 1 | B << 2 * inner + 2).ravel()
                if 2 * bonds < self.N:
                    joined.append(after)
                else:
                    before = (A | (1 | B << 1) << 2 * inner).ravel()
                    turned[self.rank(before)] = self.rank(after)
            if joined:
                shorter.append(np.concatenate(joined))
        return turned

    @cached_property
    def orbits(self) -> Orbits:
        """A pattern is the first of its orbit if no turn of it has a lower rank."""
        turned = by_one = self._moved_by_one()
        for _ in range(self.cell - 1):
            turned = by_one.take(turned)
        firsts = moved = np.arange(len(turned), dtype=np.int32)
        for _ in range(self.cells - 1):
            moved = turned.take(moved)
            is_lowest = moved >= firsts
            firsts, moved = firsts[is_lowest], moved[is_lowest]
        where = np.empty(len(turned), np.int32)
        start, moved = self.cells * np.arange(len(firsts), dtype=np.int32), firsts
        for turns in range(self.cells):
            where[moved] = start + turns
            moved = turned.take(moved)
        # An orbit came back to its first pattern for the last time after L turns less its length.
        return Orbits(self.bits[firsts], self.cells - where[firsts] % self.cells, where)
