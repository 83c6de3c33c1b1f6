"""``Chain``: a ring of N sites, each in the same irreducible representation (irrep) of SU(n).

A chain's states fall into multiplets of SU(n). A sector holds all the multiplets of one irrep,
which is named by its shape (its Young diagram). This file finds a chain's sectors, and has the
methods that concern all of them at once. Those for a single sector are in ``sector.py``.
"""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable, Sequence
from dataclasses import InitVar, dataclass
from fractions import Fraction
from functools import cached_property, partial
from typing import Any

from ..limits import shapes as limits
from ..limits.bounds import count_partitions
from ..limits.characters import weight_tally
from ..maths.counting import characters, mirror, weights
from ..maths.counting.cells import tally_of_cells
from ..maths.partitions import partitions
from ..maths.sites import Site
from ..reading import models, scalars, sectors
from ..reading.chains import read_n, read_sites, require_fundamental
from ..reading.methods import read_method
from ..reading.models import Couplings
from ..reading.needs import INTEGRABLE_RING
from ..reading.sites import ALL_ALIKE, read_sigma_or_site
from ..solvers import whole_chain
from ..solvers.tally_methods import METHODS
from ..wording.names import site_literal
from .energies import Energies
from .integers import exact_pairs
from .sector import Sector, known_sector
from .shape import Shape
from .spectrum import Eigenvalue, Spectrum, diagonalise, spectrum
from .structure import StructureFactor, structure_factor
from .tally import Counts, Tallies, Tally
from .verify import Report, verify


class _SigmaOfRows(int):
    """The σ of a site of several rows.

    `dataclasses.replace` passes the old σ back to `Chain`. This type makes that a distinct object,
    so that it can be told from an equal integer by which a user asks for a site of one row.
    """

    def __reduce__(self) -> tuple[type[int], tuple[int]]:
        return int, (int(self),)


@dataclass(frozen=True, init=False, repr=False)
class Chain:
    """A ring of N sites, each in the same irreducible representation (irrep) of SU(n).

    The second positional argument is σ, not N. Six spins ½ are ``Chain(n=2, N=6)`` or
    ``Chain(2, 1, 6)``, and ``Chain(2, 6)`` is an error. It is safest to use keywords.

    Parameters
    ----------
    n : int
        The n of SU(n), at least 2. Ordinary spins have n = 2.
    sigma : int, sequence of int or str, optional
        The irrep of one site. By default it is 1, the fundamental irrep.

        - A number σ means one row of σ boxes, the symmetric irrep. A spin S has σ = 2S.
        - A sequence is the site's shape, such as ``(1, 1)``. It must have no full column.
        - A text is any name that ``Chain.sector`` takes, such as ``"adjoint"``, ``"3bar"``,
          ``"dynkin 0,1,0"``, ``"dim 6"`` or, for n = 2, ``"spin-1"``.

        The attribute ``sigma`` is always the site's number of boxes.
    N : int
        The number of sites. It must be given.
    site : sequence of int or str, optional
        Another keyword for the site's shape or name. The attribute ``site`` is always its
        ``Shape``.

    Raises
    ------
    TypeError
        If N is missing, or an argument has the wrong type.
    ValueError
        If a number is out of range, or the site is not one definite irrep of SU(n).

    See Also
    --------
    Chain.of_spins : A chain of spins S.
    Chain.sector : The multiplets of one irrep.

    Notes
    -----
    Sectors, tallies, tableaux, operators and energies work for every site. A tableau's m and the
    structure factor need a site whose shape is a rectangle. Extended tableaux and kets need a site
    of one row. The Haldane–Shastry ``spectrum`` needs σ = 1.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> chain = eyt.Chain(n=2, sigma=2, N=3)
    >>> chain.dimension, chain.shapes
    (27, ((6,), (5, 1), (4, 2), (3, 3)))
    >>> eyt.Chain(2, 1, 6) == eyt.Chain(n=2, N=6)
    True
    >>> adjoints = eyt.Chain(n=3, sigma="adjoint", N=4)
    >>> adjoints, adjoints.sigma, adjoints.site
    (Chain(n=3, sigma=(2, 1), N=4), 3, (2, 1))
    """

    n: int
    sigma: int
    N: int
    site: Shape
    # `dataclasses.replace` passes this on, so that __init__ can tell which argument is new.
    _old: InitVar[Any] = property(lambda self: self)  # noqa: RUF009
    __match_args__ = ("n", "sigma", "N", "site")

    def __init__(
        self,
        n: int,
        sigma: int | str | Sequence[int] | None = None,
        N: int | None = None,
        *,
        site: str | Sequence[int] | None = None,
        _old: Chain | None = None,
    ) -> None:
        if N is None:
            raise TypeError("A chain needs its number of sites, as in Chain(n=2, N=6).")
        n = read_n(n)
        # `dataclasses.replace` passes both sigma and site. Drop the one that it did not change.
        if _old is not None and sigma is _old.sigma:
            sigma = None
        elif _old is not None and site is _old.site:
            site = None
        found = read_sigma_or_site(sigma, site, n)
        boxes = found.boxes
        if found.sigma_argument != boxes:
            boxes = _SigmaOfRows(boxes)
        # The class is frozen, so its fields cannot be assigned in the usual way.
        vars(self).update(n=n, sigma=boxes, N=read_sites(N), site=Shape(found.rows))

    @cached_property
    def _site(self) -> Site:
        """The site with its formulas. The public `site` is only its shape."""
        return Site.of(self.site)

    @classmethod
    def of_spins(cls, S: float | str | Fraction, N: int) -> Chain:
        """Make the SU(2) chain of N spins S.

        Parameters
        ----------
        S : float, str or Fraction
            The spin of each site, at least ½. It may be written as ``1.5``, ``"3/2"``, ``"½"`` or
            ``"spin-1"``.
        N : int
            The number of sites.

        Returns
        -------
        Chain
            The chain with n = 2 and σ = 2S.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain.of_spins(S="1/2", N=4)
        Chain(n=2, sigma=1, N=4)
        >>> eyt.Chain.of_spins(S=1, N=6)
        Chain(n=2, sigma=2, N=6)
        """
        if scalars.is_sequence(S):
            raise TypeError(f"Give one spin, not {scalars.quoted(S)}. {ALL_ALIKE}")
        spin = scalars.spin(S)
        if spin == 0:
            raise ValueError("The spin of a site must be at least 1/2, not 0.")
        return cls(2, int(2 * spin), N)

    @property
    def max_rows(self) -> int:
        """An upper bound on the rows of this chain's shapes: n, or fewer in a short chain."""
        return min(self.n, self.N * self._site.height)

    @property
    def dimension(self) -> int:
        """The number of states of the whole chain: the dimension of one site to the power N."""
        size = self._size
        with limits.states(self, size).running():
            return int(size**self.N)

    @property
    def _size(self) -> int:
        """The number of states of one site."""
        return known_sector(self, self.site).dimension

    @property
    def shapes(self) -> tuple[Shape, ...]:
        """The shape of each sector, in descending lexicographic order. Full columns are kept.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=3, N=3).shapes
        ((3,), (2, 1), (1, 1, 1))
        """
        limits.listing(self).require()
        return self._shapes

    @cached_property
    def _shapes(self) -> tuple[Shape, ...]:
        boxes, rows = self.sigma * self.N, self.max_rows
        with limits.listing(self).running() as track:
            if not self._site.makes_every_shape:
                found = characters.expansion(rows, self._site, self.N, 1, track)
                return tuple(map(Shape, sorted(found, reverse=True)))
            shapes = track(partitions(boxes, rows), count_partitions(boxes, rows))
            return tuple(map(Shape, shapes))

    @property
    def sectors(self) -> tuple[Sector, ...]:
        """All the sectors, as a tuple in the order of ``shapes``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> [sector.multiplicity for sector in eyt.Chain(n=2, N=4).sectors]
        [1, 3, 2]
        """
        return tuple(known_sector(self, shape) for shape in self.shapes)

    def sector(
        self,
        shape: Iterable[int] | str | None = None,
        *,
        spin: float | str | Fraction | None = None,
        S: float | str | Fraction | None = None,
        dynkin: Iterable[int] | str | None = None,
        dim: int | None = None,
    ) -> Sector:
        r"""Choose the sector that holds all the multiplets of one irrep.

        Give exactly one of the arguments.

        Parameters
        ----------
        shape : sequence of int or str, optional
            The row lengths, which add up to σN, or a text in one of the forms under Notes. Bare
            numbers always mean row lengths, with full columns included. Trailing zeros are ignored.
        spin : float, str or Fraction, optional
            The total spin, for SU(2) only. It may be written as ``1.5``, ``"3/2"``, ``"½"``,
            ``"1,5"`` or ``r"\frac{3}{2}"``.
        S : float, str or Fraction, optional
            Another keyword for ``spin``.
        dynkin : sequence of int or str, optional
            The n − 1 Dynkin labels.
        dim : int, optional
            The dimension of the irrep. It does not tell an irrep from its conjugate.

        Returns
        -------
        Sector
            The sector of that irrep in this chain.

        Raises
        ------
        ValueError
            If the chain has no such sector, or several fit. Nothing is guessed: the message offers
            the readings that would fit.
        TypeError
            If not exactly one argument is given, or the shape is a single number.

        See Also
        --------
        Chain.sectors : All the sectors.

        Notes
        -----
        A text is parsed, never evaluated. It may be any of these:

        - row lengths: ``3,2,1``, ``(3, 2, 1)``, ``[3 2 1]``, ``{3, 2, 1}``, or ``2^3`` for (2, 2,
          2);
        - a diagram: ``\yng(3,2,1)``, ``\ydiagram{3,2,1}``, rows of ``*``, or any picture that
          ``Tableau`` reads, with blank boxes;
        - a spin, Dynkin labels or a dimension: ``S=1``, ``spin-1``, ``dynkin 1,1``, ``dim 8``;
        - an irrep's number: ``irrep 10``, ``10bar``, ``10*``, ``\bar{10}``, or a bold one such as
          ``\mathbf{8}``, which always means a dimension;
        - a word: ``singlet`` to ``decuplet``, ``antidecuplet``, ``27-plet``, ``fundamental``,
          ``adjoint``.

        Of two conjugate irreps, the one with the lexicographically larger Dynkin labels has the
        plain name. So in SU(3), 6 is (2, 0) and 6bar is (0, 2). A word such as ``triplet`` means
        the conjugate if the chain has only that. Authors differ on primes, so ``15'`` gives an
        error that lists the candidates, and so does an ``irrep 15`` that fits two sectors.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> chain = eyt.Chain(n=3, sigma=2, N=3)
        >>> chain.sector("singlet").shape
        (2, 2, 2)
        >>> chain.sector((3, 2, 1)) == chain.sector(dim=8) == chain.sector(dynkin=(1, 1))
        True
        >>> eyt.Chain(n=2, N=6).sector(spin=1).shape
        (4, 2)
        """
        ways = [
            (sectors.by_shape, shape),
            (sectors.by_spin, spin),
            (sectors.by_spin, S),
            (sectors.by_dynkin, dynkin),
            (sectors.by_dimension, dim),
        ]
        given = [(read, name) for read, name in ways if name is not None]
        if len(given) != 1:
            raise TypeError("Name a sector in exactly one way: a shape, spin=, dynkin= or dim=.")
        read, name = given[0]
        return known_sector(self, Shape(read(self, name)))

    def tally(
        self,
        *,
        Sz: float | str | Fraction | None = None,
        weight: Iterable[int] | None = None,
        cell: int = 1,
    ) -> Counts:
        """Count the chain's states, not its multiplets, at each momentum.

        With ``Sz`` or ``weight``, these are the block sizes of an exact diagonalisation that uses
        momentum but not total spin. With neither, all states are counted.

        Parameters
        ----------
        Sz : float, str or Fraction, optional
            For SU(2): count only the states with this total Sz, such as ``0`` or ``"1/2"``.
        weight : sequence of int, optional
            For any n: count only the states with so many boxes of each flavour. These are n numbers
            that add up to σN. Give at most one of ``Sz`` and ``weight``.
        cell : int, optional
            Count at the momenta of the translation by so many sites, as ``energies`` does for a
            ladder. It must divide N, and the number of cells then takes the place of N.

        Returns
        -------
        Counts
            A tuple of N integers. Entry m is the number of states with momentum 2πm/N.

        Raises
        ------
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Sector.tally : The multiplets of one sector at each momentum.
        Chain.tallies : The same for every sector.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=6).tally(Sz=0)
        (4, 3, 3, 4, 3, 3)
        >>> eyt.Chain(n=3, N=6).tally(weight=(2, 2, 2))
        (16, 14, 16, 14, 16, 14)
        """
        flavours = models.read_weight(self, Sz, weight)
        cell = models.read_cell(cell, self.N)
        if flavours is None:
            size = self._size
            with limits.all_momenta(self, size).running():
                return Counts(tally_of_cells(weights.whole_tally(size, self.N), cell), cell)
        cost, algorithm = weight_tally(flavours, self._site)
        with cost.running() as track:
            counts = weights.tally(flavours, self._site, algorithm, track)
            return Counts(tally_of_cells(counts, cell), cell)

    def parities(
        self,
        *,
        Sz: float | str | Fraction | None = None,
        weight: Iterable[int] | None = None,
        cell: int = 1,
    ) -> dict[int, tuple[int, int]]:
        """Count the chain's states that are even and odd under the reflection.

        The reflection exchanges the sites i and N + 1 − i. It turns m into −m, so only the states
        at m = 0 and m = N/2 can be even or odd. The counts are exact, and need no diagonalisation.

        Parameters
        ----------
        Sz : float, str or Fraction, optional
            For SU(2): count only the states with this total Sz, such as ``0`` or ``"1/2"``.
        weight : sequence of int, optional
            For any n: count only the states with so many boxes of each flavour. These are n numbers
            that add up to σN. Give at most one of ``Sz`` and ``weight``.
        cell : int, optional
            Count at the momenta 0 and π of the translation by so many sites, as in ``tally``.

        Returns
        -------
        dict
            The pair (even, odd) for m = 0 and, if N is even, for m = N/2.

        See Also
        --------
        Chain.tally : The counts that this splits.
        Sector.parities : The same for the multiplets of one sector.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=6).parities(Sz=0)
        {0: (3, 1), 3: (1, 3)}
        """
        flavours = models.read_weight(self, Sz, weight)
        cell = models.read_cell(cell, self.N)
        if flavours is None:
            return exact_pairs(mirror.split(self.tally(cell=cell), self._mirror_trace, cell))
        cost, algorithm = weight_tally(flavours, self._site)
        with cost.running() as track:
            trace = partial(
                weights.trace, flavours, self._site, 2, algorithm=algorithm, track=track
            )
            counts = weights.tally(flavours, self._site, algorithm, track)
            return exact_pairs(mirror.split(tally_of_cells(counts, cell), trace, cell))

    def _mirror_trace(self, fixed_sites: int) -> int:
        """The number of product states unchanged by a mirror that passes through so many sites."""
        independent_sites = (self.N + fixed_sites) // 2
        return int(self._size**independent_sites)

    def energies(
        self,
        J: Couplings | None = None,
        lowest: int | None = None,
        *,
        m: int | None = None,
        H: Callable[[Sector], Any] | None = None,
        parity: int | None = None,
        cell: int = 1,
    ) -> Energies:
        """Diagonalise a Hamiltonian of your choice in every sector.

        The model is the Heisenberg ring with the couplings ``J``, or any ``H`` that you build. Do
        not confuse this with ``spectrum``, which always gives the Haldane–Shastry chain.

        The second positional argument is ``lowest`` here, but ``m`` in ``Sector.energies``. It is
        safest to use keywords.

        Parameters
        ----------
        J : float, sequence of float, "haldane-shastry" or "integrable", optional
            The couplings of the Heisenberg ring H = Σ J_r S_i·S_j, as in ``Sector.hamiltonian``. By
            default J = 1, between neighbours alone.
        lowest : int, optional
            Find only this many multiplets, those of lowest energy. The list can end within a
            degenerate level. By default all are found, which costs far more in a large sector.
        m : int, optional
            Keep only the multiplets with this momentum number, from 0 to N − 1.
        H : callable, optional
            In place of ``J``: a function that takes a ``Sector`` and returns a Hermitian operator
            on it. It must be a function, because each sector has its own operators.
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
            One ``Multiplet`` for each multiplet of the chain, by rising energy and then by m.

        Raises
        ------
        ValueError
            If H is not Hermitian, or if ``m`` is given and H does not commute with the translation.
            Also if the cell does not divide N.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Sector.energies : The same for one sector, with notes on the method and its precision.
        Chain.spectrum : The exact levels of the Haldane–Shastry chain.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=2, N=4).energies(lowest=2)[1]
        Multiplet(energy=-1.000000, m=2, shape=(3, 1))

        An open chain has no translation symmetry, so its multiplets have no m:

        >>> def open_chain(sector):
        ...     return sum(sector.spin_product(i, i + 1) for i in range(1, 10))
        >>> eyt.Chain(n=2, N=10).energies(H=open_chain, lowest=1)[0]
        Multiplet(energy=-4.258035, m=None, shape=(5, 5))
        """
        from .diagonalising import energies

        if H is not None and (hasattr(H, "shape") or not callable(H)):
            raise TypeError(
                "Each sector has its own operators, so a chain takes H as a function from a sector "
                "to one, as in H=lambda sector: sector.swap(1, 2)."
            )
        model, m, lowest = models.read_problem(self, J, H, m, lowest, cell)
        if parity is not None:
            parity = models.read_parity(parity, m, model)
        return energies(self.sectors, model, H, m, parity, lowest)

    def bethe_states(self, max_spinons: int | None = None) -> Energies:
        """Find the exact eigenstate that each tableau of the chain names.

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
        >>> levels = eyt.Chain(n=2, N=40).bethe_states(max_spinons=2)
        >>> len(levels), levels[1]
        (401, Multiplet(energy=-17.635330, m=20, shape=(21, 19)))
        >>> levels[1].tableau.extend(n=2).dots
        2
        """
        from . import bethe

        INTEGRABLE_RING.require(self._site)
        max_spinons = models.read_max_spinons(max_spinons)
        return bethe.of_chain(self, max_spinons)

    def structure_factor(
        self,
        J: Couplings | None = None,
        *,
        H: Callable[[Sector], Any] | None = None,
        max_spinons: int | None = None,
    ) -> StructureFactor:
        """Compute the dynamical structure factor S(q, ω), which neutron scattering measures.

        It is S(q, ω) = Σ ``|⟨k|S_q|0⟩|²`` δ(ω − E_k + E_0), summed over the eigenstates k. Here
        S_q = Σ exp(−iqj) S_j^z / √N and q = 2πm/N. The state 0 is the lowest singlet; the result
        is averaged if that level is degenerate. For n > 2, every generator in place of S^z gives
        the same.

        Parameters
        ----------
        J : float, sequence of float, "haldane-shastry" or "integrable", optional
            The couplings of the Heisenberg ring H = Σ J_r S_i·S_j, as in ``Sector.hamiltonian``. By
            default J = 1, between neighbours alone.
        H : callable, optional
            Your own model, in place of `J`: a function that takes a sector and returns its
            Hermitian operator, as in ``energies``. It must have the translation by one site.
        max_spinons : {2}, optional
            Keep only the lines of the triplets with two dots, which are the bright ones. They are
            exact, and reach rings of hundreds of sites. It needs spins ½, and a positive J between
            neighbours alone or the Haldane–Shastry couplings.

        Returns
        -------
        StructureFactor
            A sequence of lines, by m and then by ω. Each has ``m``, ``omega`` and ``weight``. Equal
            lines are merged, and weights under 1e-14 are left out. The weights add up to
            N·C/(n² − 1), where C is the Casimir S_1·S_1 of one site. With ``max_spinons``, the
            result's ``share`` is the part of that sum which it holds.

        Raises
        ------
        ValueError
            If the chain has no singlet, if a level of the adjoint sector lies below the lowest
            singlet, if the site's shape is not a rectangle, or if `H` breaks the translation.
        TypeError
            If both `J` and `H` are given, or if `H` is not a function.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Warns
        -----
        UserWarning
            If another sector has a lower level than the singlet, as in a ferromagnet, or if the
            chain is too large to check that. The check is skipped where the Lieb–Mattis theorem or
            an exact solution says that the ground state is a singlet.

        Notes
        -----
        For spins ½ with ``J="haldane-shastry"``, a closed form gives a line for each triplet with
        two spinons. Other chains are diagonalised densely while that is quick, which gives every
        line.

        Larger chains use Lanczos iteration, and ``lanczos_steps`` is then set on the result. The
        sums and the strong low lines are still exact. The high-energy lines are approximate: each
        merges many eigenstates, and their number varies with the processor.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> lines = eyt.Chain(n=2, N=100).structure_factor("haldane-shastry")
        >>> len(lines), round(sum(line.weight for line in lines), 9)
        (1275, 25.0)
        >>> lines = eyt.Chain(n=2, N=12).structure_factor(max_spinons=2)
        >>> round(lines.share, 4), max(lines, key=lambda line: line.weight).tableau
        (0.9978, Tableau('1 2 4 6 8 10 12 / 3 5 7 9 11'))
        """
        max_spinons = models.read_max_spinons(max_spinons)
        found = structure_factor(self, J, max_spinons, H)
        if found._doubt:
            warnings.warn(found._doubt, stacklevel=2)
        return found

    def tallies(self, method: str | None = None, *, cell: int = 1) -> Tallies:
        """Count the multiplets of every sector at each momentum.

        Parameters
        ----------
        method : {"characters", "graph", "enumerate", "diagonalise"}, optional
            How to count; see ``Sector.tally``. All give the same result. By default a fast one is
            chosen.
        cell : int, optional
            Count at the momenta of the translation by so many sites, as ``energies`` does for a
            ladder. It must divide N, and the number of cells then takes the place of N.

        Returns
        -------
        Tallies
            One ``Tally`` for each sector, in the order of ``shapes``. A notebook draws them as a
            heat map of shape against m.

        Raises
        ------
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> list(eyt.Chain(n=2, N=4).tallies())
        [Tally(1, 0, 0, 0), Tally(0, 1, 1, 1), Tally(1, 0, 1, 0)]
        """
        cell = models.read_cell(cell, self.N)
        counts = whole_chain.tallies(self, read_method(method, self._site, METHODS))
        rows = zip(counts, self.sectors, strict=True)
        tallies = [Tally(tally_of_cells(row, cell), sector, cell) for row, sector in rows]
        return Tallies(self, tuple(tallies))

    def verify(
        self,
        methods: Sequence[str] | None = None,
        progress: bool | Callable[[int, int], object] | None = None,
    ) -> Report:
        """Check the tableau rule: tally every sector by several methods, and compare.

        The methods "enumerate" and "graph" use the tableau rule, while "characters" and
        "diagonalise" do not. At least one of each kind runs on every sector. If the site is not a
        rectangle there is no rule, and the last two check each other.

        Parameters
        ----------
        methods : sequence of str, optional
            The methods to compare; see ``Sector.tally``. Those that you name run on every sector
            that is within the limits. By default "graph" and "characters" run on every sector, and
            the two slow methods on as many as take a few seconds.
        progress : bool or callable, optional
            By default a long run shows a bar. ``False`` shows nothing, and ``True`` prints a count
            on standard error. A function is called with (sectors done, sectors in all).

        Returns
        -------
        Report
            It is true if the methods agree, and it prints as a table.

        Raises
        ------
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Chain(n=3, sigma=2, N=3).verify().ok
        True
        """
        return verify(self, None, methods, progress)

    def spectrum(self, max_spinons: int | None = None) -> Spectrum:
        """List the exact levels of the Haldane–Shastry chain, for σ = 1.

        This is always the Haldane–Shastry model, whose couplings fall off as the inverse square of
        the distance. Its levels are read off the extended tableaux, and nothing is diagonalised.
        For the Heisenberg ring with neighbours alone, or any other model, use ``energies``.

        Parameters
        ----------
        max_spinons : int, optional
            Keep only the multiplets with at most this many spinons. With a small number, chains of
            thousands of sites are within reach. By default all are kept.

        Returns
        -------
        Spectrum
            One ``Level`` for each pair of energy and m, by rising energy and then by m.

        Raises
        ------
        ValueError
            If σ is not 1.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Chain.energies : Diagonalise a model of your choice.
        Chain.diagonalise : The same levels, from the Haldane–Shastry Hamiltonian itself.

        Notes
        -----
        The Hamiltonian is H = Σ J_r S_i·S_j over all pairs of sites, where r is their distance and
        J_r = (π/N)² / sin²(πr/N).

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> chain = eyt.Chain(n=2, N=4)
        >>> chain.spectrum()[0]
        Level(m=0, energy=-2.158976, states=1, spinons=0)

        ``energies`` gives the same only if it is asked for this model:

        >>> chain.energies(J="haldane-shastry")[0]
        Multiplet(energy=-2.158976, m=0, shape=(2, 2))
        >>> chain.energies()[0]
        Multiplet(energy=-2.000000, m=0, shape=(2, 2))
        """
        require_fundamental(self._site)
        max_spinons = models.read_max_spinons(max_spinons)
        return spectrum(self, max_spinons)

    def diagonalise(self) -> tuple[Eigenvalue, ...]:
        """Diagonalise the Haldane–Shastry Hamiltonian of a small chain, for σ = 1.

        This is an independent check of ``spectrum``. It works on product states, and uses no
        tableaux. For any other model, use ``energies``.

        Returns
        -------
        tuple of Eigenvalue
            The levels as (m, energy, states), by rising energy and then by m.

        Raises
        ------
        ValueError
            If σ is not 1.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Chain.spectrum : The same levels, from the extended tableaux.
        Chain.energies : Diagonalise a model of your choice.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> lowest = eyt.Chain(n=2, N=4).diagonalise()[0]
        >>> lowest.m, round(lowest.energy, 6), lowest.states
        (0, -2.158976, 1)
        """
        require_fundamental(self._site)
        return diagonalise(self.n, self.N)

    def __repr__(self) -> str:
        return f"Chain(n={self.n}, sigma={site_literal(self._site)}, N={self.N})"

    def __reduce__(self) -> tuple[type[Chain], tuple[int, object, int]]:
        return Chain, (self.n, self._site.sigma_argument, self.N)
