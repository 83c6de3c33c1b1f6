"""``Sector``: all the multiplets of a chain that belong to one irrep of SU(n).

The irrep is named by its shape λ, the row lengths of its Young diagram. Each multiplet has one
Young tableau of that shape. The tableaux are also the basis in which a sector's operators act.

The methods here validate their input and check the cost. Counting is done in ``counting.py``,
operators are in ``operator.py``, and diagonalisation is in ``solvers/solving.py``.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..limits import characters as character_costs
from ..limits import counting as counting_costs
from ..limits import shapes as shape_costs
from ..limits import states as state_costs
from ..limits.passes import Passes
from ..maths import irreps
from ..maths.counting import symmetric_group
from ..maths.counting.cells import tally_of_cells
from ..maths.sites import BOX
from ..maths.states import words
from ..reading import models, scalars, sectors
from ..reading.methods import read_method
from ..reading.models import Couplings
from ..reading.needs import INTEGRABLE_RING, KETS, LINKS
from ..solvers import counting
from ..solvers.graphs import graph_of
from ..solvers.tally_methods import METHODS
from ..wording.names import shape_literal
from .energies import Energies
from .graph import BranchingGraph, built_graph
from .integers import exact_pairs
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
    """All the multiplets of a chain that belong to one irrep of SU(n).

    For spins, these are the multiplets of one total spin. Get a sector from ``Chain.sector``.

    A sector has one tableau for each multiplet, and the tableaux' states are an orthonormal basis.
    An SU(n)-invariant operator acts alike on every state of a multiplet. So the sector's vectors
    and matrices have the size ``multiplicity``, whatever the ``dimension`` of the irrep.

    Parameters
    ----------
    chain : Chain
        The chain that it belongs to.
    shape : sequence of int or str
        The shape λ of the irrep, with σN boxes, in any form that ``Chain.sector`` takes. The
        attribute is a ``Shape``.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> sector = eyt.Chain(n=3, sigma=2, N=3).sector((3, 2, 1))
    >>> sector.multiplicity, sector.dimension, sector.dynkin
    (2, 8, (1, 1))
    >>> sector.tally()
    Tally(0, 1, 1)
    """

    chain: Chain
    shape: Shape

    def __post_init__(self) -> None:
        vars(self)["shape"] = Shape(sectors.by_shape(self.chain, self.shape))

    @cached_property
    def multiplicity(self) -> int:
        """The number of multiplets. It is also the number of tableaux, and the size of a vector."""
        return counting.multiplicity(self.shape, self.chain._site)

    @property
    def dimension(self) -> int:
        """The dimension of the irrep: the number of states in one multiplet, 2S + 1 for a spin.

        For the size of the sector's matrices, see ``multiplicity``.
        """
        with shape_costs.dimension(self.shape, self.chain.n).running():
            return irreps.dimension(self.shape, self.chain.n)

    @property
    def dynkin(self) -> tuple[int, ...]:
        """The Dynkin labels: the n − 1 differences between neighbouring rows."""
        shape_costs.dynkin(self.chain.n).require()
        return irreps.dynkin(self.shape, self.chain.n)

    @property
    def spin(self) -> Fraction | None:
        """The total spin as a ``Fraction`` for SU(2), and ``None`` for any other n."""
        return irreps.spin(self.shape) if self.chain.n == 2 else None

    def tally(self, method: str | None = None, *, cell: int = 1) -> Tally:
        """Count the sector's multiplets at each momentum.

        Parameters
        ----------
        method : {"characters", "graph", "enumerate", "diagonalise"}, optional
            How to count. All give the same result. By default a fast one is chosen.

            - "characters" takes the traces of the powers of the translation, from group characters.
            - "graph" applies the tableau rule to all tableaux at once, along the branching graph.
            - "enumerate" applies the tableau rule to each tableau in turn.
            - "diagonalise" sorts the product states into orbits of the translation.

            At fixed n and σ, the first two take a time polynomial in N, and the others an
            exponential time.
        cell : int, optional
            Count at the momenta of the translation by so many sites, as ``energies`` does for a
            ladder. It must divide N, and the number of cells then takes the place of N.

        Returns
        -------
        Tally
            N integers. Entry m is the number of multiplets with momentum 2πm/N.

        Raises
        ------
        ValueError
            If the method uses the tableau rule, and the site's shape is not a rectangle. Also if
            the cell does not divide N.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Sector.tableaux : The tableaux themselves, each with its m.
        Chain.tally : The number of states, rather than multiplets.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).sector("singlet").tally()
        Tally(1, 0, 1, 0)
        >>> eyt.Chain(n=2, N=100).sector("singlet").tally()[7]
        19782616577560342430171522
        >>> eyt.Chain(n=2, N=8).sector("singlet").tally(cell=2)
        Tally(6, 2, 4, 2, cell=2)
        """
        site, cell = self.chain._site, models.read_cell(cell, self.chain.N)
        counts = counting.tally(self.shape, site, read_method(method, site, METHODS))
        return Tally(tally_of_cells(counts, cell), self, cell)

    def parities(self, *, cell: int = 1) -> dict[int, tuple[int, int]]:
        """Count the multiplets that are even and odd under the reflection.

        The reflection turns m into −m, so only the multiplets at m = 0 and m = N/2 can be even or
        odd. The counts are exact. They come from characters, and reach as far as ``tally`` does.

        Parameters
        ----------
        cell : int, optional
            Count at the momenta 0 and π of the translation by so many sites, as in ``tally``.

        Returns
        -------
        dict
            The pair (even, odd) for m = 0 and, if N is even, for m = N/2.

        See Also
        --------
        Sector.reflection : The operator itself.
        Chain.parities : The same for states of one Sz or weight.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=12).sector(spin=1).parities()
        {0: (9, 14), 6: (7, 17)}
        """
        cell = models.read_cell(cell, self.chain.N)
        return exact_pairs(counting.parities(self.shape, self.chain._site, cell))

    def tableaux(self, m: int | None = None) -> Tableaux:
        """Give the sector's Young tableaux, one for each multiplet.

        Parameters
        ----------
        m : int, optional
            Keep only the tableaux with this momentum number, from 0 to N − 1. It needs a site whose
            shape is a rectangle.

        Returns
        -------
        Tableaux
            A lazy sequence. You can loop over it, index it and slice it, even if it is far too long
            to list.

        See Also
        --------
        Sector.momenta : Only the m of each tableau, as an array.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> singlets = eyt.Chain(n=2, N=4).sector("singlet")
        >>> [(str(t), t.m) for t in singlets.tableaux()]
        [('12/34', 2), ('13/24', 0)]
        >>> eyt.Chain(n=2, N=100).sector("singlet").tableaux(m=7)[10**20].m
        7
        """
        if m is not None:
            LINKS.require(self.chain._site)
            m = scalars.momentum(m, self.chain.N)
        return Tableaux(self, m)

    def momenta(self) -> Array:
        """Compute the momentum number m of every tableau.

        Returns
        -------
        numpy.ndarray
            One m for each tableau, in the order of ``tableaux()``. It has the smallest unsigned
            type that fits, so convert it with ``astype(int)`` before you subtract.

        Raises
        ------
        ValueError
            If the site's shape is not a rectangle.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Sector.tally : How often each m occurs, without a list.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=6).sector("singlet").momenta()
        array([3, 0, 1, 5, 3], dtype=uint8)
        """
        from ..maths.counting.momenta import momenta

        LINKS.require(self.chain._site)
        with counting_costs.momenta(self.shape, self.chain._site).running() as track:
            return momenta(graph_of(self.shape, self.chain._site), track)

    def graph(self) -> BranchingGraph:
        """Build the branching graph, whose paths are the sector's tableaux.

        Returns
        -------
        BranchingGraph
            The shapes that are met on removing the sites one at a time.

        Raises
        ------
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).sector("singlet").graph()
        BranchingGraph((2,2), sigma=1, nodes=5, edges=5)
        """
        return built_graph(self.shape, self.chain._site)

    def permutation_content(self) -> dict[Shape, int]:
        """Decompose the sector into irreps of S_N, the group of all permutations of the sites.

        For σ = 1 the sector is a single irrep of S_N, with the sector's own shape.

        Returns
        -------
        dict
            The number of copies of each irrep that occurs. An irrep is named by a ``Shape`` of N
            boxes.

        Raises
        ------
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Sector.permutation_shares : The momenta that each irrep holds.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, sigma=2, N=4).sector(spin=2).permutation_content()
        {(4,): 1, (3, 1): 1, (2, 2): 1}
        """
        return dict(self._content)

    @cached_property
    def _content(self) -> dict[Shape, int]:
        with character_costs.content(self.shape, self.chain._site).running() as track:
            content = symmetric_group.content(self.shape, self.chain._site, track)
        return {Shape(irrep): copies for irrep, copies in content.items()}

    def permutation_shares(self) -> dict[Shape, tuple[int, ...]]:
        """Split the tally among the irreps of the permutation group S_N.

        Returns
        -------
        dict
            For each irrep in ``permutation_content()``, N integers: what all its copies add to the
            tally at each m.

        Raises
        ------
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, sigma=2, N=4).sector(spin=2).permutation_shares()
        {(4,): (1, 0, 0, 0), (3, 1): (0, 1, 1, 1), (2, 2): (1, 0, 1, 0)}
        """
        return {
            irrep: Counts(copies * count for count in counting.tally(irrep, BOX))
            for irrep, copies in self.permutation_content().items()
        }

    def swap(self, i: int, j: int) -> Operator:
        """Build the operator P_ij that exchanges the states of two sites.

        Parameters
        ----------
        i, j : int
            The sites, counted from 1 to N. If they are equal, the operator is the identity.

        Returns
        -------
        Operator
            It acts on vectors with one entry for each tableau, in the order of ``tableaux()``.

        See Also
        --------
        Sector.spin_product : S_i·S_j. Only for σ = 1 does it equal (P_ij − 1/n)/2.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> singlets = eyt.Chain(n=2, N=4).sector("singlet")
        >>> singlets.swap(2, 3).toarray().round(3).tolist()
        [[-0.5, 0.866], [0.866, 0.5]]
        """
        i, j = models.read_pair(i, j, self.chain.N)
        if i == j:
            return self._operator(lambda: {(): 1})
        return self._operator(lambda: {words.carried(i, j, words.EXCHANGE): 1})

    def spin_product(self, i: int, j: int) -> Operator:
        """Build the operator S_i·S_j, the product of the SU(n) generators of two sites.

        For n = 2 it is the usual product of two spins. For σ = 1 it equals (P_ij − 1/n)/2, where
        P_ij exchanges the sites.

        Parameters
        ----------
        i, j : int
            The sites, counted from 1 to N. If they are equal, the operator is the site's Casimir,
            which is S(S + 1) for a spin.

        Returns
        -------
        Operator
            It acts on vectors with one entry for each tableau, in the order of ``tableaux()``.

        See Also
        --------
        Sector.hamiltonian : A sum of these round the ring.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, sigma=2, N=2).sector("singlet").spin_product(1, 2).toarray()
        array([[-2.]])

        The correlation of neighbours in the ground state of ten spins ½:

        >>> sector = eyt.Chain(n=2, N=10).sector("singlet")
        >>> v = sector.energies(lowest=1)[0].vector
        >>> round(float((v.conj() @ (sector.spin_product(1, 2) @ v)).real), 4)
        -0.4515
        """
        i, j = models.read_pair(i, j, self.chain.N)
        if i == j:
            return self._operator(lambda: {(): self.chain._site.casimir(self.chain.n)})
        return self._operator(lambda: {words.carried(i, j, words.SPIN_PRODUCT): 1})

    def translation(self) -> Operator:
        """Build the operator that moves each site's state to the next site.

        Its eigenvalues are exp(ip), with the momentum p = 2πm/N.

        Returns
        -------
        Operator
            It acts on vectors with one entry for each tableau, in the order of ``tableaux()``.

        See Also
        --------
        Sector.momentum_basis : Its eigenvectors.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).sector("singlet").translation().toarray().round(3).tolist()
        [[-0.5, -0.866], [-0.866, 0.5]]
        """
        return self._operator(lambda: {words.translation(self.chain.N): 1})

    def reflection(self) -> Operator:
        """Build the operator that exchanges each site i with the site N + 1 − i.

        It turns the momentum number m into −m.

        Returns
        -------
        Operator
            It acts on vectors with one entry for each tableau, in the order of ``tableaux()``.

        See Also
        --------
        Sector.parities : How many multiplets are even and odd under it.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=3).sector(spin=0.5).reflection().toarray().round(3).tolist()
        [[-0.5, -0.866], [-0.866, 0.5]]
        """
        N = self.chain.N
        return self._operator(lambda: {words.reflection(N): 1}, gates=4 * N * N)

    def hamiltonian(self, J: Couplings = 1) -> Operator:
        """Build the Hamiltonian H = Σ J_r S_i·S_j of a Heisenberg ring.

        The sum takes each pair of sites once, and r is their distance round the ring.

        Parameters
        ----------
        J : float, sequence of float, "haldane-shastry" or "integrable", optional
            A number couples neighbours alone, and is 1 by default. A positive J is
            antiferromagnetic. A sequence is J_1, J_2, …, for distances up to N/2 at most.
            ``"haldane-shastry"`` means J_r = (π/N)² / sin²(πr/N). ``"integrable"`` is the ring that
            the Bethe ansatz solves, for a site of one row. For σ = 1 it is ``J=1``. Otherwise
            H = Σ h over neighbours, where two sites in the shape (2σ − d, d) have
            h = −(1/σ + 1/(σ − 1) + …), with d terms. For spin 1 that is the Takhtajan–Babujian
            chain.

        Returns
        -------
        Operator
            It acts on vectors with one entry for each tableau, in the order of ``tableaux()``.

        See Also
        --------
        Sector.energies : Its eigenvalues and eigenvectors.
        Sector.spin_product : The terms from which to build any other model.

        Notes
        -----
        A pair at the distance N/2 counts once, whereas a sum of S_i·S_(i+r) over all i would count
        it twice. So the Majumdar–Ghosh ring of four sites has ``J=(1, 1)``, not ``J=(1, 0.5)``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).sector("singlet").hamiltonian().toarray().round(3).tolist()
        [[-0.5, 0.866], [0.866, -1.5]]
        """
        model = models.read_model(J, self.chain)
        return self._operator(model.terms, Passes.of_couplings(model.N, model.couplings).gates)

    def _operator(self, terms: Callable[[], words.Terms], gates: int = 0) -> Operator:
        """Check the cost of an operator of so many two-site gates, and only then list its terms.

        The terms map each product of gates to its coefficient. The empty product is the identity.
        """
        from ..maths.states.sums import WordSum
        from ..solvers.rings import ring_of
        from .operator import Operator

        state_costs.ring(self.shape, self.chain._site, gates).require()
        ring = ring_of(self.shape, self.chain._site, self.chain.n)
        return Operator(self, WordSum(ring, terms()))

    def momentum_basis(self, m: int) -> NDArray[Any]:
        """Find an orthonormal basis of the vectors with one momentum.

        Parameters
        ----------
        m : int
            The momentum number, from 0 to N − 1.

        Returns
        -------
        numpy.ndarray
            It has a row for each tableau, and ``tally()[m]`` orthonormal columns. Each column is an
            eigenvector of ``translation()`` with the eigenvalue exp(2πim/N).

        Raises
        ------
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> sector = eyt.Chain(n=2, N=6).sector("singlet")
        >>> basis = sector.momentum_basis(3)
        >>> basis.shape
        (5, 2)
        >>> bool(abs(sector.translation() @ basis + basis).max() < 1e-9)
        True
        """
        from ..solvers.solving import momentum_basis

        m = scalars.momentum(m, self.chain.N)
        return momentum_basis(self.shape, self.chain._site, self.chain.n, m)

    def state(self, vector: Iterable[complex]) -> State:
        """Write a vector of the sector as a sum of product states (kets).

        Parameters
        ----------
        vector : sequence of complex
            An amplitude for each tableau, in the order of ``tableaux()``. An array of one column
            will do. It is not normalised for you.

        Returns
        -------
        State
            The multiplet's state of highest weight, which for spins has Sz = S.

        Raises
        ------
        ValueError
            If the vector has the wrong length, or the site has several rows.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Tableau.state : The state of a single tableau.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).sector("singlet").state([0, 1])
        1/2 |↑↓↑↓⟩ − 1/2 |↑↓↓↑⟩ − 1/2 |↓↑↑↓⟩ + 1/2 |↓↑↓↑⟩
        """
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
        cell: int = 1,
    ) -> Energies:
        """Diagonalise a Hamiltonian of your choice in this sector.

        The model is the Heisenberg ring with the couplings ``J``, or any ``H`` that you build. Do
        not confuse this with ``Chain.spectrum``, which always gives the Haldane–Shastry chain.

        Parameters
        ----------
        J : float, sequence of float, "haldane-shastry" or "integrable", optional
            The couplings of the Heisenberg ring H = Σ J_r S_i·S_j, as in ``Sector.hamiltonian``. By
            default J = 1, between neighbours alone.
        m : int, optional
            Keep only the multiplets with this momentum number, from 0 to N − 1.
        lowest : int, optional
            Find only this many multiplets, those of lowest energy. The list can end within a
            degenerate level. By default all are found, which costs far more in a large sector.
        H : Operator, array or callable, optional
            In place of ``J``: a real or complex Hermitian operator on this sector, or a function
            that takes the sector and returns one. Build it from ``spin_product`` and ``swap``. If
            it does not commute with the translation, every multiplet's ``m`` is ``None``.
        parity : {1, -1}, optional
            Keep only the multiplets that are even (1) or odd (-1) under the reflection. Only those
            at m = 0 and m = N/2 have a parity.
        cell : int, optional
            The number of sites after which H repeats, such as 2 for a ladder. It must divide N. The
            ring then has L = N/cell cells, m runs from 0 to L − 1, and the translation by one cell
            has the momentum 2πm/L. The levels at m = 0 and m = L/2 can have a parity.

        Returns
        -------
        Energies
            One ``Multiplet`` for each eigenvector, by rising energy and then by m.

        Raises
        ------
        ValueError
            If H is not Hermitian, or if ``m`` is given and H does not commute with the translation.
            Also if the cell does not divide N, or if the Lanczos method does not converge.
        TypeError
            If both ``J`` and ``H`` are given.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Chain.energies : The same for all sectors together.
        Chain.spectrum : The exact levels of the Haldane–Shastry chain.

        Notes
        -----
        Small blocks are diagonalised densely, one m at a time. A few levels of a large sector are
        found by Lanczos iteration, and further runs among the remaining states bring out every
        degenerate partner. The starting vectors are seeded, so results repeat. Long-range couplings
        cost up to N times as much as neighbours alone. BLAS runs on one thread meanwhile, except
        for the largest work, because its threads slow small matrices down.

        H is applied to random vectors to find out whether it is Hermitian and which symmetries it
        has. A symmetry counts if H has it to the precision of its types. That is about 1e-6 of each
        term in float32. Otherwise it is 2e-11, which allows for entries typed to 12 decimals. An
        imprecise H is symmetrised, with a warning.

        A constant in H is split off first. Two levels then count as one if they differ by less than
        1e-11 of the norm of the rest. Within a degenerate level, a fixed rule chooses the vectors,
        with even ones first, so that they are the same on every processor.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> singlets = eyt.Chain(n=2, N=8).sector("singlet")
        >>> singlets.energies(lowest=1)[0]
        Multiplet(energy=-3.651093, m=0, shape=(4, 4))
        >>> singlets.energies(J=(1, 0.5), m=4, lowest=1)[0]
        Multiplet(energy=-3.000000, m=4, shape=(4, 4))

        The AKLT ring of six spins 1. Add operators with Python's ``sum``, not with numpy's:

        >>> sector = eyt.Chain.of_spins(S=1, N=6).sector("singlet")
        >>> bonds = [sector.spin_product(i, i % 6 + 1) for i in range(1, 7)]
        >>> sector.energies(H=sum(bond + bond @ bond / 3 for bond in bonds), lowest=1)[0]
        Multiplet(energy=-4.000000, m=0, shape=(6, 6))
        """
        from .diagonalising import energies

        model, m, lowest = models.read_problem(self.chain, J, H, m, lowest, cell)
        if parity is not None:
            parity = models.read_parity(parity, m, model)
        return energies([self], model, H, m, parity, lowest)

    def bethe_states(self, max_spinons: int | None = None) -> Energies:
        """Find the exact eigenstate that each tableau of the sector names.

        They are the eigenstates of the integrable ring, ``J="integrable"``, which for σ = 1 is the
        Heisenberg ring. ``Tableau.bethe_state`` says how a tableau names one.

        Parameters
        ----------
        max_spinons : int, optional
            Keep only the tableaux whose extension has at most so many dots. For σ = 1, Bethe's
            equations then reach hundreds of sites: with up to two dots for n = 2, and with none or
            one for any n.

        Returns
        -------
        Energies
            One ``Multiplet`` for each tableau, by rising energy and then by m. Each has its
            ``tableau``.

        Raises
        ------
        ValueError
            If the site has several rows, or if an iteration fails.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> print(eyt.Chain(n=2, N=4).sector("singlet").bethe_states())
        shape  m         energy  tableau
        (2,2)  0  -2.0000000000    13/24
        (2,2)  2   0.0000000000    12/34
        """
        from . import bethe

        INTEGRABLE_RING.require(self.chain._site)
        max_spinons = models.read_max_spinons(max_spinons)
        return bethe.of_sectors(self.chain, [self], max_spinons)

    def __repr__(self) -> str:
        return f"{self.chain!r}.sector({shape_literal(self.shape)})"


def known_sector(chain: Chain, shape: Shape) -> Sector:
    """The sector of a shape that is known to occur, without the cost of checking that again."""
    sector = object.__new__(Sector)
    vars(sector).update(chain=chain, shape=shape)
    return sector
