"""The panels' work that needs numpy. On the site it is looked up in what the build stored."""

from collections.abc import Callable, Iterator
from functools import cache, lru_cache, partial
from typing import Any, NoReturn

from ..core.chain import Chain
from ..core.energies import Energies, Multiplet
from ..core.sector import Sector
from ..core.shape import Shape
from ..core.spectrum import Eigenvalue
from ..core.structure import Line, StructureFactor, has_closed_form, structure_factor
from ..limits import spectra
from ..limits.budget import TooLargeError, budget
from ..maths.sites import BOX
from ..reading.models import read_couplings
from ..wording.names import site_text
from .host import is_site, shelf
from .selection import PATIENCE

Couplings = tuple[float, ...] | str
MOST = 1200  # multiplets on a plot
_FAINT = 1e-7  # the weight of a line that no picture shows

# For each n and site, the longest chain whose energies and neutron lines are stored.
_LONGEST = {(2, BOX): 14, (2, (2,)): 8, (3, BOX): 9, (3, (2,)): 5, (4, (1, 1)): 6, (3, (2, 1)): 4}
_SECOND = tuple(k / 10 for k in range(11))  # the stored J₂, for spins
_LONGEST_CHECKED = 16  # sites of a chain of spins, for its tallies by `diagonalise`


class NotStored(ValueError):
    """The site lacks a result. The message says which it has."""


def is_stored(chain: Chain) -> bool:
    """Whether the site has a chain's energies."""
    return _LONGEST.get((chain.n, chain.site), 0) >= chain.N


def second_couplings(chain: Chain) -> tuple[float, ...] | None:
    """The values that J₂ can have, or None for any."""
    if chain.N < 4 or (is_site() and chain.n > 2):
        return (0,)
    return _SECOND if is_site() else None


def couplings(N: int, second: float) -> tuple[float, ...]:
    """The J of a Heisenberg ring."""
    return (1.0, second)[: min(N // 2, 2 if second else 1)]


@lru_cache(maxsize=4)
def _energies(whole: Chain | Sector, J: tuple[float, ...]) -> Energies:
    return whole.energies(J, lowest=MOST)


_lines = lru_cache(maxsize=4)(structure_factor)
_eigenvalues = lru_cache(maxsize=2)(Chain.diagonalise)


def energies(sector: Sector, J: tuple[float, ...]) -> tuple[Energies, bool]:
    """The lowest energies, and whether they are the chain's: if that is slow, the sector's."""
    chain = sector.chain
    if is_site():
        rows = _stored(chain, f"energies {J}")
        return Energies(
            chain, J, tuple(Multiplet(e, m, Shape(s), _no_vector) for e, m, *s in rows)
        ), True
    try:
        return _energies(chain, J), True
    except TooLargeError:
        return _energies(sector, J), False


def lines(chain: Chain, J: Couplings) -> StructureFactor:
    """The structure factor."""
    if not is_site() or has_closed_form(chain, J):
        return _lines(chain, J)
    steps, *rows = _stored(chain, f"lines {J}")
    return StructureFactor(chain, read_couplings(J, chain.N), tuple(map(Line._make, rows)), steps)


def can_diagonalise(chain: Chain) -> bool:
    """Whether there are `eigenvalues`."""
    return spectra.diagonalising(chain.n, chain.N).fits and (is_stored(chain) or not is_site())


def eigenvalues(chain: Chain) -> tuple[Eigenvalue, ...]:
    """The Haldane–Shastry levels, from the Hamiltonian."""
    if is_site():
        return tuple(map(Eigenvalue._make, _stored(chain, "eigenvalues")))
    return _eigenvalues(chain)


def orbit_tally(sector: Sector) -> tuple[int, ...]:
    """The tally by `diagonalise`."""
    if is_site():
        return tuple(_stored(sector.chain, f"tally {sector.shape}"))
    return sector.tally("diagonalise")


def _no_vector() -> NoReturn:
    raise ValueError("The site stores no vectors.")


@cache
def chains() -> tuple[Chain, ...]:
    """Those that have a file."""
    lengths = {(n, site): _LONGEST_CHECKED if n == 2 else N for (n, site), N in _LONGEST.items()}
    return tuple(
        Chain(n, site, N) for (n, site), most in lengths.items() for N in range(1, most + 1)
    )


def _file_name(chain: Chain) -> str:
    return f"su{chain.n}-{'-'.join(map(str, chain.site))}-N{chain.N}.json"


def _stored(chain: Chain, key: str) -> Any:
    read = shelf()
    found = read(_file_name(chain)).get(key) if read and chain in chains() else None
    if found is None:
        raise NotStored(f"{_offer(chain)} Jupyter solves any ring.")
    if isinstance(found, str):
        raise ValueError(found)
    return found


def _offer(chain: Chain) -> str:
    rings = {key: f"up to {N} sites of {site_text(*key)}" for key, N in _LONGEST.items()}
    lead = "This page has its rings solved in advance."
    if own := rings.pop((chain.n, chain.site), None):
        return f"{lead} It has {own}, so lower N."
    return f"{lead} It has {'; '.join(rings.values())}."


def to_store() -> Iterator[tuple[str, dict[str, Any]]]:
    """Each chain's file for the site, computed as a panel in Jupyter would."""
    for chain in chains():
        found: dict[str, Any] = {}
        for key, work in _work(chain):
            try:
                with budget(3 * PATIENCE if key.startswith(("energies", "lines")) else PATIENCE):
                    found[key] = work()
            except TooLargeError:
                continue
            except ValueError as error:  # such as a chain with no singlet
                found[key] = str(error)
        yield _file_name(chain), found


def _work(chain: Chain) -> Iterator[tuple[str, Callable[[], object]]]:
    def levels(J: tuple[float, ...]) -> object:
        return [[round(x.energy, 7), x.m, *x.shape] for x in _energies(chain, J)]

    def peaks(J: Couplings) -> object:
        found = _lines(chain, J)
        kept = ([m, round(omega, 6), round(w, 8)] for m, omega, w in found if w > _FAINT)
        return [found.lanczos_steps, *kept]

    for sector in chain.sectors:
        yield f"tally {sector.shape}", partial(orbit_tally, sector)
    if not is_stored(chain):
        return
    for J in dict.fromkeys(couplings(chain.N, j) for j in (_SECOND if chain.n == 2 else (0,))):
        yield f"energies {J}", partial(levels, J)
        yield f"lines {J}", partial(peaks, J)
    if chain.site == BOX:
        yield "eigenvalues", lambda: [[m, round(e, 7), k] for m, e, k in eigenvalues(chain)]
        yield "lines haldane-shastry", partial(peaks, "haldane-shastry")
