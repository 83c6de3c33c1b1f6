"""States of one momentum, and the eigenstates of a Hamiltonian among them."""

from collections.abc import Callable, Iterator, Sequence
from inspect import signature
from typing import Any

import numpy as np
from scipy.linalg import eigh, qr
from scipy.sparse.linalg import LinearOperator, eigsh

from .ring import Action, Ring, Vectors

Level = tuple[float, int, Vectors]  # energy, m, and the vector in the order of the tableaux
_PRECISE = 1e-11  # of a residual, as a share of the largest energy that H could have
_SEEDED: dict[str, Any] = {"rng": 0} if "rng" in signature(eigsh).parameters else {}


def momentum_part(x: Vectors, m: int, C: Action, N: int) -> Vectors:
    """(1/N) Σ_t exp(−ipt) C^t x, for a real x. It is real too where p is 0 or π."""
    phases = np.exp(-2j * np.pi * m * np.arange(N) / N) / N
    phases = phases if 2 * m % N else phases.real
    total: Vectors = phases[0] * x
    for phase in phases[1:]:
        x = C(x)
        total += phase * x
    return total


def momentum_basis(ring: Ring, C: Action, m: int, count: int) -> Vectors:
    """Orthonormal states of one momentum, from so many seeded vectors as there are such states."""
    if 2 * m > ring.N:
        return momentum_basis(ring, C, ring.N - m, count).conj()
    if not count:
        return np.zeros((ring.size, 0))
    seeds = np.random.default_rng(m).standard_normal((ring.size, count))
    basis: Vectors = qr(momentum_part(seeds, m, C, ring.N), mode="economic", check_finite=False)[0]
    return basis


def in_tableaux(ring: Ring, columns: Vectors) -> Vectors:
    """Vectors in the order of the tableaux, each with its first largest amplitude made positive."""
    columns = columns[ring.place_of]
    first = np.abs(columns).round(10).argmax(axis=0)
    largest = columns[first, np.arange(columns.shape[1])]
    return np.asarray(columns * (np.abs(largest) / largest))


def dense(
    ring: Ring, J: Sequence[float], counts: dict[int, int], tick: Callable[[], object]
) -> list[Level]:
    """Every level at each m of `counts`. H is real, so those at −m are the complex conjugates."""
    C, H = ring.action([(1, ring.translation())]), ring.action(ring.hamiltonian_at_one_momentum(J))
    levels: list[Level] = []
    for m, count in {min(m, ring.N - m): count for m, count in counts.items() if count}.items():
        basis = momentum_basis(ring, C, m, count)
        energies, vectors = eigh(basis.conj().T @ H(basis), check_finite=False, driver="evd")
        states = in_tableaux(ring, basis @ vectors).T
        for k in {m, -m % ring.N} & counts.keys():
            found = states if k == m else states.conj()
            levels += [(float(e), k, state) for e, state in zip(energies, found, strict=True)]
        tick()
    return levels


def iterative(
    ring: Ring, J: Sequence[float], bound: float, m: int | None, tick: Callable[[], object]
) -> Iterator[Level]:
    """The levels, or those at m, from the lowest up. No energy is further from 0 than `bound`.

    One Lanczos run sees one state of a degenerate level. So each run starts afresh, with the states
    that are already known lifted out of its way.
    """
    C, H = ring.action([(1, ring.translation())]), ring.action(ring.hamiltonian(J))
    known, dice = np.zeros((0, ring.size)), np.random.default_rng(0)

    def shifted(x: Vectors) -> Vectors:
        """H, moved to between −3 and −1, with what is known above that."""
        tick()
        y = H(x)
        y /= bound
        y -= 2 * x
        return y + 2.5 * (known @ x) @ known if len(known) else y

    while True:
        start = dice.standard_normal(ring.size)
        if m is None:
            parts = _momentum_parts(_lowest(shifted, start, _PRECISE), C, ring.N)
        else:
            parts = {m: _lowest_at(m, shifted, start, C, ring.N)}
        for k, part in sorted(parts.items()):
            state = part / np.linalg.norm(part)
            yield float(np.vdot(state, H(state)).real), k, in_tableaux(ring, state[:, None])[:, 0]
            if m is not None or 2 * k <= ring.N:  # the plane of the momenta ±k
                real = (
                    [np.sqrt(2) * state.real, np.sqrt(2) * state.imag]
                    if 2 * k % ring.N
                    else [state]
                )
                known = np.vstack([known, *real])


def _lowest(action: Action, start: Vectors, tolerance: float) -> Vectors:
    operator = LinearOperator((len(start),) * 2, action, dtype=float)
    _, vectors = eigsh(
        operator, 1, which="SA", v0=start, tol=tolerance, ncv=min(len(start), 16), **_SEEDED
    )
    return np.asarray(vectors[:, 0])


def _lowest_at(m: int, action: Action, start: Vectors, C: Action, N: int) -> Vectors:
    """The lowest state of one momentum, found in real arithmetic among those of ±m.

    Rounding lets an iteration leak towards lower levels, and projecting costs N translations. So
    it runs in short stretches with a projection between, and at every step only if it still leaks.
    """
    share = 2 if 2 * m % N else 1

    def real_part(x: Vectors) -> Vectors:
        return np.asarray(share * momentum_part(x, m, C, N).real)

    part = momentum_part(start, m, C, N)
    for tolerance in (1e-4, 1e-8, _PRECISE):
        start, part = part.real, momentum_part(_lowest(action, part.real, tolerance), m, C, N)
        if share * np.linalg.norm(part) ** 2 < 0.9:
            return momentum_part(_lowest(lambda x: real_part(action(x)), start, _PRECISE), m, C, N)
    return part


def _momentum_parts(x: Vectors, C: Action, N: int) -> dict[int, Vectors]:
    """An eigenvector's parts of each momentum. A small one is imprecise, and left for later."""
    moved, overlaps = C(x), [1.0]
    for m, sign in ((0, 1), (N // 2, -1)):
        if np.linalg.norm(moved - sign * x) < 1e-8:
            return {m: x}
    for _ in range(N - 1):
        overlaps.append(float(x @ moved))
        moved = C(moved)
    weights = np.fft.rfft(overlaps).real / N
    parts = {m: momentum_part(x, m, C, N) for m, weight in enumerate(weights) if weight > 1e-4}
    return {-m % N: part.conj() for m, part in parts.items()} | parts
