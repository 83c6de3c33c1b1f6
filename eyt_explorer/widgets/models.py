"""`ModelChoice`: the Hamiltonian that the Physics tabs, States and Spectrum, share.

There are three kinds. The Heisenberg ring may have a coupling J₂ of second neighbours. The
Haldane–Shastry chain needs σ = 1. The integrable ring is the one whose eigenstates the tableaux
name; for σ = 1 it is the Heisenberg ring with J₂ = 0.
"""

from __future__ import annotations

from typing import NamedTuple

from ..core.chain import Chain
from ..maths.models import INTEGRABLE as INTEGRABLE
from ..reading.models import HALDANE_SHASTRY as HALDANE_SHASTRY
from ..reading.models import read_model
from ..reading.needs import INTEGRABLE_RING

HEISENBERG = "heisenberg"
NAMES = {HEISENBERG: "Heisenberg", HALDANE_SHASTRY: "Haldane–Shastry", INTEGRABLE: "Integrable"}


class ModelChoice(NamedTuple):
    """A kind of model, on one chain that has it."""

    chain: Chain
    kind: str
    j2: float

    @staticmethod
    def on(chain: Chain, kind: str, j2: float) -> ModelChoice:
        """The model of this kind, or the Heisenberg ring if the chain has no such model."""
        if kind not in kinds_of(chain):
            kind = HEISENBERG
        has_j2 = kind == HEISENBERG and chain.N >= 4
        return ModelChoice(chain, kind, j2 if has_j2 else 0.0)

    @property
    def name(self) -> str:
        """The words that stand beside each of its energies."""
        if self.kind == HALDANE_SHASTRY:
            return "Haldane–Shastry chain"
        if self.kind == INTEGRABLE:
            return "integrable ring"
        if self.j2:
            return f"Heisenberg ring with J₂ = {self.j2:g}".replace("-", "−")
        return "Heisenberg ring"

    @property
    def couplings(self) -> tuple[float, ...] | str:
        """The argument J of `Chain.energies`."""
        if self.kind != HEISENBERG:
            return self.kind
        return (1.0, self.j2) if self.j2 else (1.0,)[: self.chain.N // 2]

    @property
    def has_bethe_states(self) -> bool:
        """Whether each tableau names one of its eigenstates."""
        if self.kind == HALDANE_SHASTRY:
            return False  # its tab shows the levels of spinons, even where it has only neighbours
        return read_model(self.couplings, self.chain).is_integrable


def kinds_of(chain: Chain) -> list[str]:
    """The kinds of model that differ from each other on this chain."""
    if chain.sigma == 1:
        return [HEISENBERG, HALDANE_SHASTRY]
    if INTEGRABLE_RING.refusal(chain._site):
        return [HEISENBERG]
    return [HEISENBERG, INTEGRABLE]


def first_kind(tab: str) -> str:
    """The model of an explorer that opens on a tab, if the user names none."""
    return HALDANE_SHASTRY if tab == "spectrum" else INTEGRABLE
