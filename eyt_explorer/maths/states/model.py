"""What the eigensolvers take and what they give: a Hamiltonian with its symmetries, and eigenpairs.

`dense.py` finds all the levels of a block, and `lowest.py` finds the lowest few of a large sector.
Both work on vectors in the order of the ring's tables; see `ring.py`.
"""

from collections.abc import Callable
from typing import NamedTuple

from .ring import Action, Ring, Vectors

# Energies that differ by less are one level. H has a norm of 1 or less, so rounding stays some
# thousand times below this.
SAME = 1e-11


class RingHamiltonian(NamedTuple):
    """A Hermitian H of norm 1 or less, and the translation C by one `cell` of sites.

    `has_momenta` says that H commutes with C. The reflection R is given only if the solvers are to
    use it. For that, H must commute with both R and C. It must also be real, unless only the
    momenta 0 and π are solved.
    """

    ring: Ring
    H: Action
    C: Action
    is_real: bool
    has_momenta: bool = True
    R: Action | None = None
    cell: int = 1

    @property
    def cells(self) -> int:
        """The number of cells, which is also the number of momenta."""
        return self.ring.N // self.cell


class Eigenpair(NamedTuple):
    """An eigenstate. Its vector is made when it is asked for."""

    energy: float
    m: int | None
    vector: Callable[[], Vectors]
    parity: int | None = None  # if the solver knows it already
