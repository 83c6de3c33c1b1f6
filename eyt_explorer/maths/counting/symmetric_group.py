"""The irreps of the permutation group S_N in a sector, by the orthogonality of characters.

A *sector* holds a chain's multiplets of one shape λ, and permuting the N sites mixes them. The S_N
irrep ν occurs as often as the Schur function s_λ does in the plethysm s_ν[s], where s is the Schur
function of a site. All characters come from the Murnaghan–Nakayama rule in `beads.py`.
"""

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
    """The inner products of the sector's character χ with the irreducible characters.

    They are the coefficients of Σ_ρ |class of ρ| χ(ρ) p_ρ / N! in Schur functions, where p_ρ is a
    product of power sums. The cycle types ρ are searched as a tree, longest cycle first, so that
    types which begin alike share their work. Going down takes off a factor s(x^ρ_j) for each cycle,
    which leaves χ(ρ) at a leaf. Coming back multiplies by p_ρ_j. The depth is at most N.
    """
    N = site.chain_length(shape)
    order = factorial(N)

    def expand(rest: Polynomial, cycles: tuple[int, ...], class_size: int) -> Polynomial:
        left = N - sum(cycles)
        if left == 0:
            return {beads_of((), N): class_size * sum(rest.values())}
        total: Counter[tuple[int, ...]] = Counter()
        next_cycles = range(1, min(left, cycles[-1]) + 1) if cycles else track(range(1, N + 1))
        for cycle in next_cycles:
            smaller = move(rest, site, -cycle)
            if smaller:
                size = class_size // (cycle * (cycles.count(cycle) + 1))
                subtree = expand(smaller, (*cycles, cycle), size)
                total.update(move(subtree, BOX, cycle))
        return total

    expansion = expand({beads_of(shape, len(shape)): 1}, (), order)
    found = {shape_of(beads): value // order for beads, value in expansion.items() if value}
    return dict(sorted(found.items(), reverse=True))
