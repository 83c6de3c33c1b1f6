"""The irreps of the permutation group S_N that a sector holds, from its characters."""

from collections import Counter
from math import factorial

from ..partitions import Vector
from ..sites import BOX, Site
from ..tracking import Track, untracked
from .beads import Polynomial, beads_of, move, shape_of


def content(shape: Vector, site: Site, track: Track = untracked) -> dict[Vector, int]:
    """Each irrep ν of S_N with the number of times it occurs, descending.

    >>> content((6, 2), Site.of((2,)))
    {(4,): 1, (3, 1): 1, (2, 2): 1}
    """
    N = site.chain_length(shape)
    if site.is_box:
        return {shape: 1}  # Schur–Weyl duality
    if len(shape) == 1:
        return {(N,): 1}
    return from_characters(shape, site, track)


def from_characters(shape: Vector, site: Site, track: Track = untracked) -> dict[Vector, int]:
    """The inner products of the sector's character with the irreducible ones.

    The cycle types form a tree, longest cycle first. Going down it undoes a factor s(x^ρ_j)
    for each cycle, which leaves the character χ(ρ) at a tip. Coming back multiplies by p_ρ_j,
    so that Σ_ρ |class| χ(ρ) p_ρ arrives expanded in irreps. The depth is at most N.
    """
    N = site.chain_length(shape)
    order = factorial(N)

    def expand(rest: Polynomial, cycles: tuple[int, ...], class_size: int) -> Polynomial:
        left = N - sum(cycles)
        if left == 0:
            return {beads_of((), N): class_size * sum(rest.values())}
        total: Counter[tuple[int, ...]] = Counter()
        for cycle in range(1, min(left, cycles[-1]) + 1) if cycles else track(range(1, N + 1)):
            if smaller := move(rest, site, -cycle):
                size = class_size // (cycle * (cycles.count(cycle) + 1))
                total.update(move(expand(smaller, (*cycles, cycle), size), BOX, cycle))
        return total

    expansion = expand({beads_of(shape, len(shape)): 1}, (), order)
    found = {shape_of(beads): value // order for beads, value in expansion.items() if value}
    return dict(sorted(found.items(), reverse=True))
