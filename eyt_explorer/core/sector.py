"""Sectors: all the multiplets of one shape in one chain."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..limits import characters as character_costs
from ..limits import routes as route_costs
from ..limits import shapes as shape_costs
from ..limits import states as state_costs
from ..limits.solving import Passes
from ..maths import irreps
from ..maths.counting import symmetric_group
from ..maths.sites import BOX
from ..maths.states import words
from ..reading import models, scalars, sectors
from ..reading.methods import read_method
from ..reading.models import Couplings
from ..reading.needs import KETS, LINKS
from ..wording.names import shape_literal
from . import routes
from .energies import Energies
from .graph import BranchingGraph, built_graph, graph_of
from .shape import Shape
from .state import State, of_vector
from .tableaux import Tableaux
from .tally import Counts, Tally

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from ..maths.counting.momenta import Array
    from .chain import Chain
    from .operator import Operator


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

    def __post_init__(self) -> None:
        vars(self)["shape"] = Shape(sectors.by_shape(self.chain, self.shape))

    @cached_property
    def multiplicity(self) -> int:
        """The number of multiplets, which is the number of tableaux."""
        return routes.multiplicity(self.shape, self.chain._site)

    @property
    def dimension(self) -> int:
        """The number of states in each multiplet."""
        with shape_costs.dimension(self.shape, self.chain.n).running():
            return irreps.dimension(self.shape, self.chain.n)

    @property
    def dynkin(self) -> tuple[int, ...]:
        """The Dynkin labels: the n − 1 differences between neighbouring rows."""
        shape_costs.dynkin(self.chain.n).require()
        return irreps.dynkin(self.shape, self.chain.n)

    @property
    def spin(self) -> Fraction | None:
        """The total spin for SU(2), and None for any other n."""
        return irreps.spin(self.shape) if self.chain.n == 2 else None

    def tally(self, method: str | None = None) -> Tally:
        """The number of multiplets at each m, by the fastest route or by the one named.

        The routes are "enumerate", "graph", "characters" and "diagonalise".
        """
        site = self.chain._site
        counts = routes.tally(self.shape, site, read_method(method, site))
        return Tally(counts, self)

    def parities(self) -> dict[int, tuple[int, int]]:
        """How many multiplets are (even, odd) under `reflection()`, at m = 0 and at m = N/2.

        >>> from eyt_explorer import Chain
        >>> Chain(n=2, N=12).sector(spin=1).parities()
        {0: (9, 14), 6: (7, 17)}
        """
        return routes.parities(self.shape, self.chain._site)

    def tableaux(self, m: int | None = None) -> Tableaux:
        """The tableaux, or those with momentum number m, as a lazy sequence."""
        if m is not None:
            LINKS.require(self.chain._site)
            m = scalars.momentum(m, self.chain.N)
        return Tableaux(self, m)

    def momenta(self) -> Array:
        """The m of every tableau, in the order of `tableaux()`, in the smallest unsigned type.

        >>> from eyt_explorer import Chain
        >>> Chain(n=2, sigma=1, N=6).sector("singlet").momenta()
        array([3, 0, 1, 5, 3], dtype=uint8)
        """
        from ..maths.counting.momenta import momenta

        LINKS.require(self.chain._site)
        with route_costs.momenta(self.shape, self.chain._site).running() as track:
            return momenta(graph_of(self.shape, self.chain._site), track)

    def graph(self) -> BranchingGraph:
        """The branching graph, whose paths are the tableaux."""
        return built_graph(self.shape, self.chain._site)

    def permutation_content(self) -> dict[Shape, int]:
        """The irreps of the permutation group S_N among the multiplets, and how often each occurs.

        >>> from eyt_explorer import Chain
        >>> Chain(n=2, sigma=2, N=4).sector(spin=2).permutation_content()
        {(4,): 1, (3, 1): 1, (2, 2): 1}
        """
        return dict(self._content)

    @cached_property
    def _content(self) -> dict[Shape, int]:
        with character_costs.content(self.shape, self.chain._site).running() as track:
            content = symmetric_group.content(self.shape, self.chain._site, track)
        return {Shape(irrep): copies for irrep, copies in content.items()}

    def permutation_shares(self) -> dict[Shape, tuple[int, ...]]:
        """What each irrep of S_N, with all its copies, adds to the tally at each m.

        >>> from eyt_explorer import Chain
        >>> Chain(n=2, sigma=2, N=4).sector(spin=2).permutation_shares()
        {(4,): (1, 0, 0, 0), (3, 1): (0, 1, 1, 1), (2, 2): (1, 0, 1, 0)}
        """
        return {
            irrep: Counts(copies * count for count in routes.tally(irrep, BOX))
            for irrep, copies in self.permutation_content().items()
        }

    def swap(self, i: int, j: int) -> Operator:
        """The exchange of two sites, counted from 1, on vectors in the order of `tableaux()`."""
        i, j = models.read_pair(i, j, self.chain.N)
        if i == j:
            return self._operator(lambda: {(): 1})
        return self._operator(lambda: {words.carried(i, j, words.EXCHANGE): 1})

    def spin_product(self, i: int, j: int) -> Operator:
        """S_i·S_j. With i = j it is the site's Casimir, S(S + 1) for a spin.

        >>> from eyt_explorer import Chain
        >>> Chain(n=2, sigma=2, N=2).sector("singlet").spin_product(1, 2).toarray()
        array([[-2.]])
        """
        i, j = models.read_pair(i, j, self.chain.N)
        if i == j:
            return self._operator(lambda: {(): self.chain._site.casimir(self.chain.n)})
        return self._operator(lambda: {words.carried(i, j, words.SPIN_PRODUCT): 1})

    def translation(self) -> Operator:
        """The operator that moves each site's state to the next site. Its eigenvalues are exp(ip).

        >>> from eyt_explorer import Chain
        >>> Chain(n=2, N=4).sector("singlet").translation().toarray().round(3).tolist()
        [[-0.5, -0.866], [-0.866, 0.5]]
        """
        return self._operator(lambda: {words.translation(self.chain.N): 1})

    def reflection(self) -> Operator:
        """The mirror that exchanges each site i with N + 1 − i. It turns m into −m."""
        N = self.chain.N
        return self._operator(lambda: {words.reflection(N): 1}, gates=4 * N * N)

    def hamiltonian(self, J: Couplings = 1) -> Operator:
        """H = Σ J_r S_i·S_j over the pairs of sites, where r is their distance round the ring."""
        N = self.chain.N
        couplings = models.read_couplings(J, N)
        gates = Passes.of_couplings(N, couplings).gates
        return self._operator(lambda: words.heisenberg(couplings, N), gates)

    def _operator(self, terms: Callable[[], words.Terms], gates: int = 0) -> Operator:
        """Check the cost of an operator of so many two-site gates, and only then list its terms.

        The terms map each product of gates to its coefficient. The empty product is the identity.
        """
        from .operator import Operator

        state_costs.ring(self.shape, self.chain._site, gates).require()
        return Operator(self, terms() or {(): 0})

    def momentum_basis(self, m: int) -> NDArray[Any]:
        """An array whose `tally()[m]` orthonormal columns have the momentum number m."""
        from .solving import momentum_basis

        return momentum_basis(self, scalars.momentum(m, self.chain.N))

    def state(self, vector: Iterable[complex]) -> State:
        """A vector, with an amplitude for each tableau, as a sum of kets."""
        KETS.require(self.chain._site)
        return of_vector(self, models.read_vector(vector, self.multiplicity))

    def energies(
        self,
        J: Couplings | None = None,
        m: int | None = None,
        lowest: int | None = None,
        *,
        H: Any = None,
        parity: int | None = None,
    ) -> Energies:
        """The eigenstates by rising energy: all, those at m, or the lowest.

        They are those of `hamiltonian(J)`, with J = 1 by default; or of H, which is any Hermitian
        operator, or a function from the sector to one. `parity=1` or `-1` keeps those that are even
        or odd under the reflection.
        """
        from .solving import energies, with_parity

        J, m, lowest = models.read_problem(self.chain.N, J, H, m, lowest)
        if parity is None:
            return energies([self], H, J, m, lowest)
        parity = models.read_parity(parity, m, self.chain.N)
        return with_parity([self], H, J, m, lowest, parity)

    def __repr__(self) -> str:
        return f"{self.chain!r}.sector({shape_literal(self.shape)})"


def known_sector(chain: Chain, shape: Shape) -> Sector:
    """The sector of a shape that is known to occur, without the cost of checking that again."""
    sector = object.__new__(Sector)
    vars(sector).update(chain=chain, shape=shape)
    return sector
