"""Dense exact diagonalisation of the Haldane–Shastry Hamiltonian.

    H = (2π/N)² Σ_{α<β} (P_αβ − 1/n) / (2 |η_α − η_β|²),   η_α = exp(2πiα/N)

P_αβ exchanges two sites. H conserves the number of sites in each of the n flavours, and the
momentum 2πm/N. So it is diagonalised in those blocks, in a basis of Bloch waves of product states.
No tableau is used, so this checks the energies that come from spinons.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations
from math import factorial, perm, pi, prod, sin

import numpy as np
from numpy.typing import NDArray

from ..partitions import Vector, partitions
from ..rounding import clusters, without_noise
from ..tracking import Track, untracked

_SAME_ENERGY = 1e-9


def diagonalise(n: int, N: int, track: Track = untracked) -> list[tuple[int, float, int]]:
    """All the levels as (m, energy, states), by rising energy and then by m."""
    found = []
    for flavours in track(list(partitions(N, min(n, N)))):
        # Renaming the flavours gives other blocks with the same energies.
        equal_counts = Counter(flavours).values()
        copies = perm(n, len(flavours)) // prod(map(factorial, equal_counts))
        for m, energies in enumerate(_block_energies(flavours, n, N)):
            found += [(m, float(energy), copies) for energy in energies]

    levels: list[tuple[int, float, int]] = []
    for m, energy, states in sorted(found):
        if levels:
            last_m, last_energy, last_states = levels[-1]
            if last_m == m and energy - last_energy < _SAME_ENERGY:
                levels[-1] = m, last_energy, last_states + states
                continue
        levels.append((m, energy, states))

    ordered = []
    for group in clusters(levels, lambda level: level[1], _SAME_ENERGY):
        shared_energy = without_noise(group[0][1], N)
        ordered += [(m, shared_energy, states) for m, _, states in sorted(group)]
    return ordered


def _product_states(flavours: Vector) -> list[Vector]:
    """Every product state that has `flavours[f]` sites of each flavour f."""
    states: list[Vector] = [()]
    for _ in range(sum(flavours)):
        states = [(*s, f) for s in states for f, most in enumerate(flavours) if s.count(f) < most]
    return states


def _block_energies(flavours: Vector, n: int, N: int) -> Iterator[NDArray[np.float64]]:
    """The eigenvalues at each m, among the states with so many sites of each flavour."""
    place: dict[Vector, tuple[int, int]] = {}  # state → its orbit, and its shift from the first
    firsts: list[Vector] = []
    lengths = []
    for state in _product_states(flavours):
        if state not in place:
            orbit = dict.fromkeys(state[shift:] + state[:shift] for shift in range(N))
            place.update((moved, (len(firsts), shift)) for shift, moved in enumerate(orbit))
            firsts.append(state)
            lengths.append(len(orbit))
    # hopping[shift] takes the first state of an orbit to that of another, moved by `shift` sites.
    hopping = np.zeros((N, len(firsts), len(firsts)))
    for a, b in combinations(range(N), 2):
        coupling = (2 * pi / N) ** 2 / (8 * sin(pi * (b - a) / N) ** 2)
        for source, state in enumerate(firsts):
            swapped = list(state)
            swapped[a], swapped[b] = state[b], state[a]
            target, shift = place[tuple(swapped)]
            hopping[shift, target, source] += coupling
            hopping[0, source, source] -= coupling / n
    norms = np.sqrt(lengths)
    for m, matrix in enumerate(np.fft.fft(hopping, axis=0)):
        allowed = np.flatnonzero(m * np.array(lengths) % N == 0)  # the orbits that have this m
        hermitian = matrix * norms / norms[:, None]
        yield np.linalg.eigvalsh(hermitian[np.ix_(allowed, allowed)])
