"""Sectors: all the multiplets of one shape in one chain."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from ..limits import routes as methods
from ..limits.budget import HUGE
from ..maths import irreps
from ..maths.counting import momenta, symmetric_group
from ..maths.partitions import Shape, shape_literal, shape_text
from ..reading import scalars
from ..wording.numerals import brief
from .graph import BranchingGraph, branching_graph
from .tableaux import Tableaux
from .tally import Tally

if TYPE_CHECKING:
    from .chain import Chain


@dataclass(frozen=True, repr=False)
class Sector:
    """The multiplets of a chain that have the shape λ; from `Chain.sector`.

    >>> from eyt_explorer import Chain
    >>> sector = Chain(n=3, sigma=2, N=3).sector((3, 2, 1))
    >>> sector.multiplicity, sector.dimension, sector.dynkin, sector.tally()
    (2, 8, (1, 1), Tally(0, 1, 1))
    """

    chain: Chain
    shape: Shape

    @cached_property
    def multiplicity(self) -> int:
        """The number of multiplets, which is the number of tableaux."""
        return methods.multiplicity(self.shape, self.chain.sigma)

    @property
    def dimension(self) -> int:
        """The number of states in each multiplet."""
        return irreps.dimension(self.shape, self.chain.n)

    @property
    def dynkin(self) -> tuple[int, ...]:
        """The Dynkin labels: the n − 1 differences between neighbouring rows."""
        return irreps.dynkin(self.shape, self.chain.n)

    @property
    def spin(self) -> Fraction | None:
        """The total spin for SU(2), and None for any other n."""
        return irreps.spin(self.shape) if self.chain.n == 2 else None

    def tally(self, method: str | None = None) -> Tally:
        """The number of multiplets at each m, by the fastest route or by the one named.

        The routes are "enumerate", "graph", "characters" and "diagonalise".
        """
        return Tally(methods.tally(self.shape, self.chain.sigma, method), self)

    def tableaux(self, m: int | None = None) -> Tableaux:
        """The tableaux, or those with momentum number m, as a lazy sequence."""
        return Tableaux(self, None if m is None else scalars.momentum(m, self.chain.N))

    def momenta(self) -> momenta.Array:
        """The m of every tableau, in the order of `tableaux()`, in the smallest unsigned type.

        >>> from eyt_explorer import Chain
        >>> Chain(n=2, sigma=1, N=6).sector("singlet").momenta()
        array([3, 0, 1, 5, 3], dtype=uint8)
        """
        size = methods.tableaux_or_huge(self.shape, self.chain.sigma)
        momenta.cost(self.shape, self.chain.sigma, size).require(
            f"An array of the {f'{brief(size)} ' * (size != HUGE)}momenta "
            f"of {shape_text(self.shape)}",
            "tally() counts them without a list.",
        )
        return momenta.momenta(self.graph())

    def graph(self) -> BranchingGraph:
        """The branching graph, whose paths are the tableaux."""
        return branching_graph(self.shape, self.chain.sigma)

    def permutation_content(self) -> dict[Shape, int]:
        """The irreps of the permutation group S_N among the multiplets, and how often each occurs.

        >>> from eyt_explorer import Chain
        >>> Chain(n=2, sigma=2, N=4).sector(spin=2).permutation_content()
        {(4,): 1, (3, 1): 1, (2, 2): 1}
        """
        return dict(self._content)

    @cached_property
    def _content(self) -> dict[Shape, int]:
        return symmetric_group.content(self.shape, self.chain.sigma)

    def permutation_shares(self) -> dict[Shape, tuple[int, ...]]:
        """What each irrep of S_N, with all its copies, adds to the tally at each m.

        >>> from eyt_explorer import Chain
        >>> Chain(n=2, sigma=2, N=4).sector(spin=2).permutation_shares()
        {(4,): (1, 0, 0, 0), (3, 1): (0, 1, 1, 1), (2, 2): (1, 0, 1, 0)}
        """
        return {
            irrep: tuple(copies * count for count in methods.tally(irrep, 1))
            for irrep, copies in self.permutation_content().items()
        }

    def __repr__(self) -> str:
        return f"{self.chain!r}.sector({shape_literal(self.shape)})"
