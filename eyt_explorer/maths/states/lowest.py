"""The lowest levels of a large sector, by Lanczos runs with deflation.

One run sees only one state of a degenerate level. So further runs follow among the states that are
orthogonal to those already known, until a run finds nothing low enough. The known states go through
a Rayleigh–Ritz step, and then each gets its momentum.

If a momentum or a parity is asked for, the runs stay within it; see `projectors.py`.
"""

from functools import partial
from math import inf, pi

import numpy as np

from ..rounding import clusters
from . import lanczos
from .model import SAME, Eigenpair, RingHamiltonian
from .projectors import is_own_mirror, mirrored_sum, momentum_part, parity_part, real_part
from .ring import Action, Vectors

# Less than this is left of a random unit vector only if no state remains to be found. It is not
# zero, because the known vectors leak a little.
_NOTHING = 1e-5
# A new direction that is shorter than this is too imprecise to keep. A later run will find it.
_SHORT = 1e-3
# With this angle added, no two momenta p have the same cosine.
_ANY_ANGLE = 0.1234


def lowest_levels(
    model: RingHamiltonian,
    m: int | None,
    wanted: int,
    ceiling: float = inf,
    parity: int | None = None,
    start_in: tuple[int, int] | None = None,
) -> list[Eigenpair]:
    """The `wanted` lowest levels below a ceiling, at one m or at any. There may be a few more.

    A parity needs the reflection R, and the momentum 0 or π.

    `start_in` is an m and a parity that all the wanted levels are known to have. Starting there
    saves steps, because the gap is wider. A leak does no harm, as it leads to no lower level.
    """
    project, kind = _projector(model, m, parity)
    project_start = _projector(model, *start_in)[0] if start_in else project
    dice = np.random.default_rng(0)
    known: Vectors = np.zeros((0, model.ring.size), kind)  # an eigenvector in each row
    energies: list[float] = []
    sought = ceiling  # further runs look for states below this
    while True:
        space = lanczos.Space(project, known)
        start = _start(lanczos.Space(project_start, known), dice)
        if start is None:
            break
        new = lanczos.lowest(model.H, start, space, wanted, sought)
        if len(new) == 0:
            break
        known = np.vstack([known, new])
        if m is None and model.has_momenta:
            known = _with_translates(known, new, model.C)
        energies, known = _rayleigh_ritz(model.H, known)
        if len(energies) >= wanted:
            last = energies[wanted - 1]
            ceiling = sought = min(ceiling, last + 10 * SAME)
            # The last level is found whole, so that the choice among its states does not depend on
            # rounding. But a level can hold most of the sector, and is then left incomplete.
            if sum(energy < ceiling for energy in energies) > wanted + 2 * model.ring.N:
                sought = last - 10 * SAME
        if wanted == 1:
            break  # no unseen state lies below the first that a run finds

    found = []
    for level in clusters(range(len(energies)), energies.__getitem__, SAME):
        if energies[level[0]] >= ceiling:
            break
        states = [(m, x) for x in known[level]]
        if m is None and model.has_momenta:
            states = list(_by_momentum(known[level], model))
        for k, x in states:
            found.append(Eigenpair(energies[level[0]], k, partial(_clean, x, k, parity, model)))
    return found


def _projector(
    model: RingHamiltonian, m: int | None, parity: int | None
) -> tuple[Action | None, type]:
    """The projector onto the space to be searched, and whether that space is real or complex."""
    L = model.cells
    if m is None:
        return None, float if model.is_real else complex
    if model.R is not None and not is_own_mirror(m, L):
        return partial(real_part, m=m, C=model.C, R=model.R, N=L), float
    is_real = model.is_real and is_own_mirror(m, L)
    kind = float if is_real else complex
    if model.R is not None and parity is not None:
        return partial(parity_part, m=m, parity=parity, C=model.C, R=model.R, N=L), kind
    return partial(momentum_part, m=m, C=model.C, N=L), kind


def _start(space: lanczos.Space, dice: np.random.Generator) -> Vectors | None:
    """A random unit vector in the space, or None if nothing is left of the space."""
    size = space.known.shape[1]
    x = lanczos.outside(dice.standard_normal(size) / size**0.5, space.known)
    if space.project is not None:
        # The known states leak a little. Once they are out, this no longer brings their leak in.
        x = lanczos.outside(space.project(x), space.known)
    length = np.linalg.norm(x)
    return None if length < _NOTHING else x / length


def _with_translates(known: Vectors, new: Vectors, C: Action) -> Vectors:
    """Add what translations make of some new eigenvectors: the other momenta of their levels."""
    waiting = list(new)
    while waiting:
        moved = lanczos.outside(C(waiting.pop()), known)
        length = np.linalg.norm(moved)
        if length > _SHORT:
            known = np.vstack([known, moved / length])
            waiting.append(known[-1])
    return known


def _rayleigh_ritz(H: Action, rows: Vectors) -> tuple[list[float], Vectors]:
    """Diagonalise H among some rows, which rounding may have left not quite orthonormal."""
    bras = rows.conj()
    norms, axes = np.linalg.eigh(bras @ rows.T)
    basis = axes / np.sqrt(norms)
    matrix = np.array([bras @ H(x) for x in rows]).T
    energies, combinations = np.linalg.eigh(basis.conj().T @ matrix @ basis)
    return energies.tolist(), (basis @ combinations).T @ rows


def _by_momentum(level: Vectors, model: RingHamiltonian) -> list[tuple[int, Vectors]]:
    """Diagonalise the translation among the orthonormal rows of one level."""
    L = model.cells
    C = np.array([level.conj() @ model.C(x) for x in level]).T
    turned = np.exp(1j * _ANY_ANGLE) * C
    hermitian = turned + turned.conj().T  # it has the eigenvectors of C
    if np.isrealobj(C) and np.allclose(C, C.T):
        hermitian = C  # every p is 0 or π, so the states can stay real
    _, combinations = np.linalg.eigh(hermitian)
    found = []
    for combination in combinations.T:
        m = round(L * np.angle(np.vdot(combination, C @ combination)) / (2 * pi)) % L
        found.append((m, combination @ level))
    return found


def _clean(x: Vectors, m: int | None, parity: int | None, model: RingHamiltonian) -> Vectors:
    """A state's unit vector. The projection removes any leak, and a real vector's part at −m."""
    if m is not None:
        x = momentum_part(mirrored_sum(x, model.R, parity), m, model.C, model.cells)
    return np.asarray(x / np.linalg.norm(x))
