"""The Lanczos method for spectral functions (Gagliano and Balseiro).

A few steps from a vector x give energies and weights that have the same first moments ⟨x|H^k|x⟩ as
its true spectrum. No basis is kept, and nothing is reorthogonalised. The loss of orthogonality only
splits a weight among equal energies, or adds energies that have none.
"""

import numpy as np

from .model import SAME
from .ring import Action, Vectors


def spectrum_of(H: Action, x: Vectors, steps: int) -> tuple[Vectors, Vectors]:
    """The energies and weights of a vector, from at most so many steps."""
    diagonal: list[float] = []
    lengths = [np.linalg.norm(x)]
    before, x = np.zeros_like(x), x.copy()
    while len(diagonal) < steps and lengths[-1] > SAME:  # or x lies in a space that H keeps
        x /= lengths[-1]
        w = H(x)
        w -= lengths[-1] * before
        diagonal.append(float(np.vdot(x, w).real))
        w -= diagonal[-1] * x
        lengths.append(np.linalg.norm(w))
        before, x = x, w
    energies, ritz = np.linalg.eigh(np.diag(diagonal) + np.diag(lengths[1:-1], -1))
    return energies, (lengths[0] * ritz[0]) ** 2
