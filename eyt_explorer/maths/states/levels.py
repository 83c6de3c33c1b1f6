"""States of one momentum, and the eigenstates of a Hamiltonian among them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from math import inf
from typing import Any, NamedTuple

import numpy as np
from numpy.linalg import eigh, qr

from ..rounding import clusters
from . import lanczos, matrices
from .eigenspaces import with_standard_phases
from .ring import Action, Ring, Vectors

SAME = 1e-11  # energies that differ by less are one level
Map = Callable[[Callable[[int], None], range], Iterable[None]]  # `map`, or that of some threads
CHUNK = 20  # vectors that are translated together, so that they stay in the processor's cache


class RingHamiltonian(NamedTuple):
    """A Hermitian H of norm 1 or less, and the translation C, with which it may commute."""

    ring: Ring
    H: Action
    C: Action
    is_real: bool
    has_momenta: bool = True


class Eigenpair(NamedTuple):
    """An eigenstate. Its vector, in the order of the tables, is made when it is asked for."""

    energy: float
    m: int | None
    vector: Callable[[], Vectors]


class Block(NamedTuple):
    """The levels at one m. Each state is the part at m of a mixture of some seeds."""

    m: int
    energies: Vectors
    seeds: Any  # a matrix, with a seed in each column
    mixtures: Vectors  # one in each row

    def levels(self, model: RingHamiltonian) -> list[Eigenpair]:
        """The same, one by one."""

        def vector(mixture: Vectors) -> Vectors:
            return momentum_part(self.seeds @ mixture, self.m, model.C, model.ring.N)

        both = zip(self.energies.tolist(), self.mixtures, strict=True)
        return [Eigenpair(energy, self.m, partial(vector, mixture)) for energy, mixture in both]

    def overlaps(self, x: Vectors) -> Vectors:
        """⟨k|x⟩ for each state k, where x has this momentum."""
        return np.asarray(self.mixtures.conj() @ (self.seeds.T @ x))


def phases(momenta: Sequence[int], N: int) -> Vectors:
    """exp(−ipt)/N for each momentum and each t. They are real if every p is 0 or π."""
    found = np.exp(-2j * np.pi * np.outer(momenta, range(N)) / N) / N
    return np.asarray(found if any(2 * m % N for m in momenta) else found.real)


def momentum_part(x: Vectors, m: int, C: Action, N: int, real: bool = False) -> Vectors:
    """(1/N) Σ_t exp(−ipt) C^t x. With `real`, the parts of both m and −m."""
    (weights,) = phases([m], N)
    weights = 2 * weights.real if real and 2 * m % N else weights
    total: Vectors = weights[0] * x
    for weight in weights[1:]:
        x = C(x)
        total += weight * x
    return total


def momentum_parts(x: Vectors, momenta: Sequence[int], C: Action, N: int) -> Vectors:
    """The parts of one vector at several momenta, one in each row."""
    orbit = [x]
    for _ in range(N - 1):
        orbit.append(C(orbit[-1]))
    return np.asarray(phases(momenta, N) @ np.array(orbit))


def momentum_basis(ring: Ring, C: Action, m: int, count: int) -> Vectors:
    """Orthonormal states of one momentum, from so many seeded vectors as there are such states."""
    if 2 * m > ring.N:
        return momentum_basis(ring, C, ring.N - m, count).conj()
    if not count:
        return np.zeros((ring.size, 0))
    seeds = np.random.default_rng(m).standard_normal((ring.size, count))
    basis: Vectors = qr(momentum_part(seeds, m, C, ring.N))[0]
    return basis


def in_tableaux(ring: Ring, columns: Vectors) -> Vectors:
    """Vectors in the order of the tableaux, each with its first largest amplitude made positive."""
    return with_standard_phases(columns[ring.place_of])


def whole(model: RingHamiltonian) -> list[Eigenpair]:
    """Every level, from the whole matrix."""
    energies, vectors = eigh(model.H(np.eye(model.ring.size)))
    return [Eigenpair(float(e), None, v.copy) for e, v in zip(energies, vectors.T, strict=True)]


def seeds_for(count: int) -> int:
    """A few more seeds than states keep the projected ones well apart."""
    return count + count // 16 + 8


def blocks(
    model: RingHamiltonian, counts: Mapping[int, int], tick: Callable[[], object], each: Map = map
) -> list[Block]:
    """The block at each m of `counts`, which has their sizes.

    The parts of momentum m of some sparse seeds X span a block. With Π the projector onto m, its
    levels are those of XᵀHΠX against XᵀΠX. Half the translations give Π, as the rest are adjoints.
    """
    (ring, H, C, is_real, _), N = model, model.ring.N
    solved = sorted({min(m, N - m) if is_real else m for m, count in counts.items() if count})
    if not solved:
        return []
    X = _seeds(ring, width := seeds_for(max(counts.values())))
    weights = phases(solved, N)[:, : N // 2 + 1]
    weights[:, [t for t in range(N // 2 + 1) if 2 * t % N == 0]] /= 2
    halves = np.empty((len(solved), 2, width, width), weights.dtype if is_real else complex)

    def fill(start: int) -> None:
        x = np.ascontiguousarray(matrices.dense(X[:, start : start + CHUNK]))
        parts = [weight * x for weight in weights[:, 0]]
        for column in weights.T[1:]:
            x = C(x)
            for part, weight in zip(parts, column, strict=True):
                part += weight * x
        for half, part in zip(halves, parts, strict=True):
            half[:, :, start : start + CHUNK] = X.T @ part, X.T @ H(part)

    for _ in each(fill, range(0, width, CHUNK)):
        tick()

    found = []
    for m, half in zip(solved, halves, strict=True):
        both = half + half.conj().transpose(0, 2, 1)
        overlaps, matrix = both.real if is_real and 2 * m % N == 0 else both
        twins = {m, -m % N if is_real else m} & counts.keys()
        sizes, axes = eigh(overlaps)
        basis = (axes / np.sqrt(abs(sizes) + 1e-300))[:, -counts[min(twins)] :]
        energies, vectors = eigh(basis.conj().T @ matrix @ basis)
        mixtures = (basis @ vectors).T
        # The states of a real H at −m are the complex conjugates.
        found += [Block(k, energies, X, mixtures if k == m else mixtures.conj()) for k in twins]
        tick()
    return found


def _seeds(ring: Ring, width: int) -> Any:
    dice, size = np.random.default_rng(0), ring.size
    columns = np.stack([dice.permutation(size), *dice.integers(0, width, (3, size))]) % width
    rows, values = np.tile(np.arange(size), 4), dice.standard_normal(4 * size)
    return matrices.matrix(
        matrices.Entries(rows, columns.ravel(), values, (size, width)), ring.is_large
    )


def iterative(
    model: RingHamiltonian, m: int | None, wanted: int, ceiling: float = inf
) -> list[Eigenpair]:
    """The lowest levels, or the lowest at m, as far as they lie below a ceiling.

    A Lanczos run sees one state of a degenerate level. So further runs follow, among the states
    not yet known, until one finds nothing below the last level that is wanted.
    """
    (ring, H, C, is_real, _), N = model, model.ring.N
    dice, known = np.random.default_rng(0), np.zeros((0, ring.size))
    found: list[Eigenpair] = []

    def confine(rows: Vectors) -> Vectors:
        if m is not None:
            rows = np.array([momentum_part(row, m, C, N, is_real) for row in rows])
        return lanczos.outside(rows, known) if len(known) else rows

    def leak(x: Vectors) -> float:
        rest = float(np.linalg.norm(known @ x.conj()))
        if m is None:
            return rest
        turn, moved = np.exp(2j * np.pi * m / N), C(x)
        if is_real and 2 * m % N:
            return rest + float(np.linalg.norm(C(moved) - 2 * turn.real * moved + x))
        return rest + float(np.linalg.norm(moved - (turn.real if is_real else turn) * x))

    space = lanczos.Space(confine, leak)
    while True:
        start = dice.standard_normal(ring.size).astype(float if is_real else complex)
        top = found[wanted - 1].energy - SAME if len(found) >= wanted else ceiling
        if found and top < found[0].energy:
            return found[:wanted]
        missing = wanted - len(found) if len(found) < wanted else wanted
        if not (vectors := lanczos.lowest(H, start, space, missing, min(top, ceiling))):
            return found[:wanted]
        for x in vectors:
            new = [known]
            for k, part in _split(model, x, m).items():
                part = lanczos.outside(part[None], known)[0]
                if (size := np.linalg.norm(part)) < 1e-3:
                    continue  # it came with an earlier vector
                state = part / size
                # A state that was found at m still has a trace of the other momenta.
                clean = state.copy if m is None else partial(momentum_part, state, m, C, N)
                found.append(Eigenpair(float(np.vdot(state, H(state)).real), k, clean))
                if not (is_real and np.iscomplexobj(state)):
                    new.append(state[None])
                elif m is not None or 2 * (k or 0) < N:  # the real plane of the momenta ±k
                    new.append(np.sqrt(2) * np.array([state.real, state.imag]))
            known = np.vstack(new) if wanted > 1 else known
        groups = clusters(found, lambda level: level.energy, SAME)
        found = [level for group in groups for level in sorted(group, key=lambda x: x.m or 0)]


def _split(model: RingHamiltonian, x: Vectors, m: int | None) -> dict[int | None, Vectors]:
    """An eigenvector's parts of each momentum. A small one is imprecise, and left for later."""
    (_, _, C, is_real, has_momenta), N = model, model.ring.N
    if not has_momenta or m is not None:
        return {m: momentum_part(x, m, C, N) if m and is_real and 2 * m != N else x}
    moved, overlaps = C(x), [np.vdot(x, x)]
    for k, sign in ((0, 1), (N // 2, -1)):
        if np.linalg.norm(moved - sign * x) < 1e-8:
            return {k: x}
    for _ in range(N - 1):
        overlaps.append(np.vdot(x, moved))
        moved = C(moved)
    weights = np.fft.fft(overlaps).real / N
    return {k: momentum_part(x, k, C, N) for k, weight in enumerate(weights) if weight > 1e-3}
