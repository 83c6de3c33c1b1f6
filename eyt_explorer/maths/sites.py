"""One site of the chain, with everything that depends on its SU(n) irrep.

A site is given by the row lengths of its Young diagram, and σ is its number of boxes. It supplies

- the edges of the branching graph, by the Littlewood–Richardson rule, or Pieri's for one row;
- its character, the Schur function, as a list of *weights* (the boxes of each flavour);
- the exchange and the spin product of two neighbouring sites.

It also says which ways to a tableau's momentum number m apply. *Dots* are the gaps of the
paper's extended tableaux, and need a site of one row. The *rule* m = −Σ k·d_k of `rule.py` needs
a rectangle.

`Site` has the formulas that hold for any shape. `RowSite` replaces some by the faster ones for a
single row, which covers every spin. `Site.of` picks the class, and no other code needs to.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, product
from math import isqrt
from operator import le, sub
from typing import TYPE_CHECKING

from . import irreps, littlewood_richardson
from .capped import HUGE, capped_comb
from .littlewood_richardson import overhangs
from .partitions import Vector, compositions, padded, trimmed
from .tableaux import Filling

if TYPE_CHECKING:
    from .states.pairs import TwoSiteOperators


class Site:
    """A site in the irrep whose Young diagram has these row lengths.

    >>> site = Site.of((1, 1))
    >>> site.boxes, site.dimension(n=4), site.has_dots, site.has_rule
    (2, 6, False, True)
    """

    has_dots = False  # whether its tableaux have extensions
    makes_every_shape = False  # whether `may_occur` is enough for a shape to occur

    def __init__(self, rows: Vector) -> None:
        self.rows = rows
        self.boxes = sum(rows)  # σ
        self.height = len(rows)
        self.is_box = rows == (1,)  # the fundamental irrep
        self.has_rule = rows[0] == rows[-1]  # links give a tableau's m if the site is a rectangle

    @staticmethod
    @lru_cache(maxsize=256)
    def of(rows: Vector) -> Site:
        """The site with these row lengths."""
        return RowSite(tuple(rows)) if len(rows) == 1 else Site(tuple(rows))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Site) and self.rows == other.rows

    def __hash__(self) -> int:
        return hash(self.rows)

    def __repr__(self) -> str:
        return f"Site.of({self.rows})"

    @property
    def sigma_argument(self) -> int | Vector:
        """What `Chain` takes as `sigma` for this site."""
        return self.rows

    def dimension(self, n: int) -> int:
        """The number of its states."""
        return irreps.dimension(self.rows, n)

    def capped_dimension(self, flavours: int) -> int:
        """The dimension for a cost estimate. It is always quick, and stops growing at `HUGE`."""
        if irreps.factors(self.rows, flavours) > 2000:  # the product alone would take too long
            return HUGE
        return min(HUGE, self.dimension(max(flavours, self.height)))

    def casimir(self, n: int) -> float:
        """S·S on one site, which is S(S + 1) for a spin."""
        return float(irreps.casimir(self.rows, n))

    def chain_length(self, shape: Sequence[int]) -> int:
        """The number N of such sites that make up a shape."""
        return sum(shape) // self.boxes

    # The branching graph

    def may_occur(self, shape: Sequence[int], sites: int) -> bool:
        """A necessary condition for a shape to occur among this many sites.

        In dominance order it must not exceed the sites set side by side, and it must have no
        more rows than the sites stacked up.
        """
        sums, own_sums = accumulate(padded(shape, self.height)), accumulate(self.rows)
        is_narrow_enough = all(a <= sites * b for a, b in zip(sums, own_sums, strict=False))
        return is_narrow_enough and not any(shape[sites * self.height :])

    def edges(self, lengths: Vector, sites: int) -> Sequence[tuple[Filling, Vector]]:
        """The ways to take the last site off the shape `lengths`, which holds `sites` sites.

        Each is the boxes taken off, with the shape that is left. The larger shapes come first.
        """
        ways = littlewood_richardson.fillings(lengths, self.rows)
        return [(filling, left) for filling, left in ways if self.may_occur(left, sites - 1)]

    def most_edges(self, shape: Vector) -> int:
        """An upper bound on the number of `edges` of any shape that fits inside this one."""
        return self.capped_dimension(len(shape))

    # The character: the Schur function s(x), with a term x^weight for each state

    def states(self, caps: Sequence[int]) -> Sequence[Vector]:
        """The weight of each of the site's states that has at most `caps[i]` of each flavour i.

        >>> Site.of((1, 1)).states((1, 1, 1))
        [(1, 1, 0), (1, 0, 1), (0, 1, 1)]
        """
        weights = _weights(self.rows, len(caps))
        return [weight for weight in weights if all(map(le, weight, caps))]

    def bead_moves(self, beads: Vector, step: int) -> Sequence[Vector]:
        """The terms of s(x^step) that do not make two beads meet; see `counting/beads.py`."""
        caps = [self.rows[0] if step > 0 else bead // -step for bead in beads]
        allowed = []
        for moves in self.states(caps):
            places = {bead + step * times for bead, times in zip(beads, moves, strict=True)}
            if len(places) == len(beads):
                allowed.append(moves)
        return allowed

    def depth(self, weight: Sequence[int], sites: int) -> Sequence[int]:
        """How far a weight of several sites lies below their highest weight.

        These are the exponents of a term of s(x)^sites, once the leading term is divided out.
        Entry i is the number of boxes that have moved down past row i.
        """
        highest = padded(self.rows, len(weight))
        missing = (sites * most - boxes for most, boxes in zip(highest, weight, strict=False))
        return list(accumulate(missing))[:-1]

    def states_within(self, depths: Sequence[int]) -> Sequence[Vector]:
        """The weights of its states. Those whose `depth` exceeds `depths` may be left out."""
        return self.states([self.rows[0]] * (len(depths) + 1))

    # Conjugates

    def conjugate(self, rows: int) -> Site:
        """The conjugate irrep of SU(rows): what the site lacks to fill a rectangle, turned round.

        >>> Site.of((3, 3)).conjugate(3)
        Site.of((3,))
        """
        width = self.rows[0]
        lacking = trimmed(width - length for length in reversed(padded(self.rows, rows)))
        return Site.of(lacking or (0,))

    def simpler(self, shape: Vector) -> tuple[Vector, Site]:
        """A sector's shape and site, or their conjugates if the conjugate site has fewer boxes.

        Both sectors have the same number of multiplets at each momentum.

        >>> Site.of((3, 3)).simpler((8, 8, 8))
        ((4, 4, 4), Site.of((3,)))
        """
        other, N = self.conjugate(len(shape)), self.chain_length(shape)
        width = N * self.rows[0]
        if not 0 < other.boxes < self.boxes or shape[0] > width:
            return shape, self
        turned = trimmed(width - length for length in reversed(shape))
        return (turned, other) if other.may_occur(turned, N) else (shape, self)

    # Operators

    def for_operators(self, rows: int) -> Site:
        """The site, or its conjugate where that has fewer boxes and so cheaper operators.

        For a rectangle both give the same matrices. For other shapes they give another basis among
        the parallel edges of the graph, so the conjugate is taken only past six boxes.
        """
        other = self.conjugate(rows)
        if other.boxes < self.boxes and (self.has_rule or self.boxes > 6):
            return other
        return self

    def two_site_operators(self, n: int, rows: int) -> TwoSiteOperators:
        """The exchange and the spin product of two neighbours, on shapes of so many rows."""
        from .states import conjugates, skew

        other = self.for_operators(rows)
        if other == self:
            return skew.operators(self.rows, n)
        return conjugates.operators(self.rows, other.two_site_operators(rows, rows), n, rows)


class RowSite(Site):
    """A site of one row of σ boxes: the symmetric irrep, or for SU(2) the spin σ/2."""

    has_dots = True
    makes_every_shape = True

    @property
    def sigma_argument(self) -> int:
        return self.boxes

    def capped_dimension(self, flavours: int) -> int:
        return capped_comb(self.boxes + flavours - 1, self.boxes)

    def edges(self, lengths: Vector, sites: int) -> Sequence[tuple[Filling, Vector]]:
        """Pieri's rule: take off σ boxes, no two from one column."""
        room = overhangs(lengths)
        if sites > len(lengths) or not lengths[sites - 1]:
            strips = compositions(self.boxes, room)
        else:  # the other sites fill only sites − 1 rows, so the last row must go
            last = lengths[sites - 1 :]
            strips = [top + last for top in compositions(self.boxes - last[0], room[: sites - 1])]
        return [((strip,), tuple(map(sub, lengths, strip))) for strip in strips]

    def most_edges(self, shape: Vector) -> int:
        """Count the ways to share the boxes among the corners of a shape.

        A shape with c corners has at least c(c + 1)/2 boxes, which bounds their number.
        """
        lower = sum(shape[1:])
        corners = min(len(shape), shape[0], isqrt(2 * sum(shape)), 1 + isqrt(2 * lower))
        return capped_comb(min(self.boxes, lower) + corners - 1, corners - 1)

    def states(self, caps: Sequence[int]) -> Sequence[Vector]:
        return compositions(self.boxes, caps)

    def bead_moves(self, beads: Vector, step: int) -> Sequence[Vector]:
        """The terms that survive: no bead reaches the old place of the next bead on its runner.

        All other terms cancel in pairs. A bead's runner is its position modulo the step.
        """
        size, room = abs(step), []
        ahead: dict[int, int] = {}  # the last bead seen on each runner
        for bead in beads if step > 0 else reversed(beads):
            runner = bead % size
            if runner in ahead:
                room.append(abs(ahead[runner] - bead) // size - 1)
            else:
                room.append(self.boxes if step > 0 else bead // size)
            ahead[runner] = bead
        return compositions(self.boxes, room if step > 0 else room[::-1])

    def depth(self, weight: Sequence[int], sites: int) -> Sequence[int]:
        """For one row the exponents are simpler: the boxes of each flavour but the first."""
        return weight[1:]

    def states_within(self, depths: Sequence[int]) -> Sequence[Vector]:
        return self.states([self.boxes, *depths])

    def simpler(self, shape: Vector) -> tuple[Vector, Site]:
        return shape, self

    def for_operators(self, rows: int) -> Site:
        return self

    def two_site_operators(self, n: int, rows: int) -> TwoSiteOperators:
        """Gelfand and Tsetlin's formulas, which are far cheaper than Young's orthogonal form."""
        from .states import pairs

        return pairs.operators(n)


BOX = Site.of((1,))


@lru_cache(maxsize=256)
def _weights(rows: Vector, flavours: int) -> list[Vector]:
    """The weights of an irrep, by the branching rule: the last flavour fills a horizontal strip."""
    if len(rows) > flavours:
        return []
    if flavours == 0:
        return [()]
    below = (*rows[1:], 0)
    choices = [range(top, low - 1, -1) for top, low in zip(rows, below, strict=False)]
    return [
        (*weight, sum(rows) - sum(rest))
        for rest in product(*choices)
        for weight in _weights(trimmed(rest), flavours - 1)
    ]
