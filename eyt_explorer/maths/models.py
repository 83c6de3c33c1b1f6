"""`Model`: which Hamiltonian a ring has, and what is known about it without a calculation."""

from dataclasses import dataclass
from math import isclose, pi, sin

from .sites import Site
from .states import words

# The kinds of model.
COUPLINGS = "couplings"  # H = Σ J_r S_i·S_j, over each pair of sites at the distance r
INTEGRABLE = "integrable"  # H = Σ h over neighbours, for σ > 1; see `states/integrable.py`
OPERATOR = "operator"  # an H that the user has built, of which nothing is known


def haldane_shastry(N: int) -> tuple[float, ...]:
    """The couplings J_r = (π/N)² / sin²(πr/N), which fall as the chord length squared."""
    return tuple((pi / N / sin(pi * r / N)) ** 2 for r in range(1, N // 2 + 1))


@dataclass(frozen=True)
class Model:
    """A Hamiltonian on a ring of N sites of SU(n). `couplings` has a factor for each distance.

    The momentum is that of the translation by one `cell`, which is a number of sites.

    >>> from .sites import BOX
    >>> Model(2, BOX, 8).is_integrable, Model(2, BOX, 8, (1.0, 0.5)).is_integrable
    (True, False)
    """

    n: int
    site: Site
    N: int
    couplings: tuple[float, ...] = (1.0,)
    kind: str = COUPLINGS
    cell: int = 1

    @property
    def cells(self) -> int:
        """The number of cells, which is also the number of momenta."""
        return self.N // self.cell

    @property
    def J(self) -> tuple[float, ...] | str | None:
        """The model as results state it. Read as the argument J, it gives this model again."""
        if self.kind == OPERATOR:
            return None
        return INTEGRABLE if self.kind == INTEGRABLE else self.couplings

    @property
    def is_operator(self) -> bool:
        """Whether it is a user's own H, whose symmetries must be found by trying it."""
        return self.kind == OPERATOR

    @property
    def is_antiferromagnet(self) -> bool:
        """Whether it is the Heisenberg ring with a positive J between neighbours alone."""
        if self.kind != COUPLINGS or not self.couplings:
            return False
        return self.couplings[0] > 0 and not any(self.couplings[1:])

    @property
    def is_integrable(self) -> bool:
        """Whether its eigenstates are the Bethe states that the tableaux name."""
        if self.kind == COUPLINGS:
            return self.site.is_box and not any(self.couplings[1:])
        return self.kind == INTEGRABLE

    @property
    def is_haldane_shastry(self) -> bool:
        """Whether it has those couplings, up to the last digit of a sine."""
        if self.kind != COUPLINGS or not 0 < len(self.couplings) == self.N // 2:
            return False
        pairs = zip(self.couplings, haldane_shastry(self.N), strict=True)
        return all(isclose(ours, theirs, rel_tol=1e-14) for ours, theirs in pairs)

    @property
    def has_spins_half(self) -> bool:
        """Whether its sites are spins ½."""
        return self.n == 2 and self.site.is_box

    @property
    def is_spin_half_antiferromagnet(self) -> bool:
        """Whether it is the model that Bethe's equations are solved for here."""
        return self.has_spins_half and self.is_antiferromagnet

    @property
    def has_singlet_ground_state(self) -> bool:
        """Whether a theorem says that no level lies below the lowest singlet, if there is one."""
        if self.kind != COUPLINGS:
            return False
        odd, even = self.couplings[::2], self.couplings[1::2]  # by their distance
        is_unfrustrated = all(J >= 0 for J in odd) and all(J <= 0 for J in even)
        if self.n == 2 and self.N % 2 == 0 and is_unfrustrated:
            return True  # the Lieb–Mattis theorem
        # These two models are solved exactly: by the Bethe ansatz, and by spinons.
        return self.site.is_box and (self.is_antiferromagnet or self.is_haldane_shastry)

    def terms(self) -> words.Terms:
        """H as a sum of products of gates. A user's operator has its own."""
        gate = words.INTEGRABLE_BOND if self.kind == INTEGRABLE else words.SPIN_PRODUCT
        return words.hamiltonian(self.couplings, gate, self.N)
