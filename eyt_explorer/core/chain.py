"""Chains: N sites, each in one irrep of SU(n)."""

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
from ..maths.partitions import partitions
from ..maths.sites import Site
from ..reading import models, scalars, sectors
from ..reading.chains import read_n, read_sites, require_fundamental
from ..reading.methods import read_method
from ..reading.models import Couplings
from ..reading.sites import read_sigma_or_site
from ..wording.names import site_literal
from . import routes
from .energies import Energies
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
    """A ring of N sites, each in an irrep of SU(n).

    `sigma` is the number of boxes in a site's one row, or the site's shape, or its name.

    >>> chain = Chain(n=2, sigma=2, N=3)
    >>> chain.dimension, chain.shapes
    (27, ((6,), (5, 1), (4, 2), (3, 3)))
    >>> Chain(n=3, sigma="adjoint", N=4)
    Chain(n=3, sigma=(2, 1), N=4)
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
        """The SU(2) chain of N spins S.

        >>> Chain.of_spins(S="1/2", N=4)
        Chain(n=2, sigma=1, N=4)
        """
        spin = scalars.spin(S)
        if spin == 0:
            raise ValueError("The spin of a site must be at least 1/2, not 0.")
        return cls(2, int(2 * spin), N)

    @property
    def max_rows(self) -> int:
        """The most rows that a shape of this chain can have."""
        return min(self.n, self.N * self._site.height)

    @property
    def dimension(self) -> int:
        """The number of states of the whole chain."""
        size = self._size
        with limits.states(self, size).running():
            return int(size**self.N)

    @property
    def _size(self) -> int:
        """The number of states of one site."""
        return known_sector(self, self.site).dimension

    @property
    def shapes(self) -> tuple[Shape, ...]:
        """The shapes that occur, descending."""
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
        """One sector for each shape."""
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
        """The sector named by row lengths or a text, or by spin (or S), Dynkin labels or dimension.

        >>> chain = Chain(n=3, sigma=2, N=3)
        >>> chain.sector("singlet").shape, chain.sector(dim=8).shape
        ((2, 2, 2), (3, 2, 1))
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
        self, *, Sz: float | str | Fraction | None = None, weight: Iterable[int] | None = None
    ) -> tuple[int, ...]:
        """The number of states at each m: all, or those of one Sz or of one count of each flavour.

        These are the block sizes of a diagonalisation that knows no total spin.

        >>> Chain(n=2, N=6).tally(Sz=0)
        (4, 3, 3, 4, 3, 3)
        """
        flavours = models.read_weight(self, Sz, weight)
        if flavours is None:
            size = self._size
            with limits.all_momenta(self, size).running():
                return Counts(weights.whole_tally(size, self.N))
        cost, way = weight_tally(flavours, self._site)
        with cost.running() as track:
            return Counts(weights.tally(flavours, self._site, way, track))

    def parities(
        self, *, Sz: float | str | Fraction | None = None, weight: Iterable[int] | None = None
    ) -> dict[int, tuple[int, int]]:
        """How many of the states that `tally` counts are (even, odd) under the reflection.

        >>> Chain(n=2, N=6).parities(Sz=0)
        {0: (3, 1), 3: (1, 3)}
        """
        flavours = models.read_weight(self, Sz, weight)
        if flavours is None:
            return mirror.split(self.tally(), self._mirror_trace)
        cost, way = weight_tally(flavours, self._site)
        with cost.running() as track:
            trace = partial(weights.trace, flavours, self._site, 2, way=way, track=track)
            counts = weights.tally(flavours, self._site, way, track)
            return mirror.split(counts, trace)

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
    ) -> Energies:
        """The multiplets of every sector by rising energy; see `Sector.energies`.

        >>> Chain(n=2, N=4).energies(lowest=2)[1]
        Multiplet(energy=-1.000000, m=2, shape=(3, 1))
        """
        from .solving import energies, with_parity

        if H is not None and (hasattr(H, "shape") or not callable(H)):
            raise TypeError(
                "Each sector has its own operators, so a chain takes H as a function from a sector "
                "to one, as in H=lambda sector: sector.swap(1, 2)."
            )
        J, m, lowest = models.read_problem(self.N, J, H, m, lowest)
        if parity is None:
            return energies(self.sectors, H, J, m, lowest)
        parity = models.read_parity(parity, m, self.N)
        return with_parity(self.sectors, H, J, m, lowest, parity)

    def structure_factor(self, J: Couplings = 1) -> StructureFactor:
        """What a neutron sees: S(q, ω) of the lowest singlet, as lines with m, omega and weight.

        >>> len(Chain(n=2, N=200).structure_factor("haldane-shastry"))
        5050
        """
        found = structure_factor(self, J)
        if found._doubt:
            warnings.warn(found._doubt, stacklevel=2)
        return found

    def tallies(self, method: str | None = None) -> Tallies:
        """The tally of every sector. A notebook draws them as a λ × m heat map."""
        counts = routes.tallies(self, read_method(method, self._site))
        return Tallies(self, tuple(map(Tally, counts, self.sectors)))

    def verify(
        self,
        methods: Sequence[str] | None = None,
        progress: bool | Callable[[int, int], object] | None = None,
    ) -> Report:
        """Compare the routes to a tally on every sector.

        By default the two slow routes run on as many sectors as take a few seconds; named
        `methods` run up to the limits. Long runs show a bar. `progress` may also be False for
        none, True for a count on standard error, or a function of (sectors done, sectors in all).

        >>> Chain(n=3, sigma=2, N=3).verify().ok
        True
        """
        return verify(self, None, methods, progress)

    def spectrum(self, max_spinons: int | None = None) -> Spectrum:
        """The Haldane–Shastry levels (σ = 1), or their multiplets with at most `max_spinons`.

        >>> Chain.of_spins("1/2", N=4).spectrum()[0]
        Level(m=0, energy=-2.158976, states=1, spinons=0)
        """
        require_fundamental(self._site)
        if max_spinons is not None:
            max_spinons = scalars.integer(max_spinons, "max_spinons", 0)
        return spectrum(self, max_spinons)

    def diagonalise(self) -> tuple[Eigenvalue, ...]:
        """The Haldane–Shastry levels (σ = 1) of a small chain, from the Hamiltonian itself."""
        require_fundamental(self._site)
        return diagonalise(self.n, self.N)

    def __repr__(self) -> str:
        return f"Chain(n={self.n}, sigma={site_literal(self._site)}, N={self.N})"

    def __reduce__(self) -> tuple[type[Chain], tuple[int, object, int]]:
        return Chain, (self.n, self._site.sigma_argument, self.N)
