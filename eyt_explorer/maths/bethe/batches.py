"""Solving Bethe's equations for many states at once.

A state and its mirror image have the same energy and weight, and opposite momenta, so only one of
each pair is solved. The states go to numpy in batches that fit into the processor's cache.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ..holes import Holes
from ..seas import Seas, mirrored
from ..tracking import Track, untracked
from . import roots, strings
from .growth import momenta_of
from .weights import two_spinon_weights

# The matrices of one batch have about this many entries in all.
_ENTRIES = 100_000


class Solved(NamedTuple):
    """A state's energy, counted from the ferromagnet's, its m, and perhaps its neutron weight."""

    energy: float
    m: int
    weight: float = 0


def levels(states: Sequence[Seas], N: int, track: Track = untracked) -> dict[Seas, Solved]:
    """The energy and m of some states of one sector."""
    found = {}
    for batch in track(_batches(states)):
        if batch[0][0].has_string:
            solution = strings.solved([only for (only,) in batch], N)
            energies, phases = strings.energies_and_phases(*solution)
        else:
            x = roots.solved(batch, N)[0]
            energies, phases = roots.energies(x), roots.phases(x)
        for seas, energy, m in zip(batch, energies.tolist(), momenta_of(phases, N), strict=True):
            found[seas] = Solved(energy, m)
    return _with_mirror_images(found, N)


def lines(triplets: Sequence[Seas], N: int, track: Track = untracked) -> dict[Seas, Solved]:
    """The energy and m that a neutron adds to the ground state to make each triplet of two dots."""
    (ground,) = roots.solved([(Holes(N // 2, ()),)], N)
    ground_energy, ground_phase = roots.energies(ground), roots.phases(ground)
    found = {}
    for batch in track(_batches(triplets)):
        (x,) = roots.solved(batch, N)
        omegas = (roots.energies(x) - ground_energy).tolist()
        transfers = momenta_of(roots.phases(x) / ground_phase, N)
        weights = two_spinon_weights(ground, x, N).tolist()
        for seas, omega, m, weight in zip(batch, omegas, transfers, weights, strict=True):
            found[seas] = Solved(omega, m, weight)
    return _with_mirror_images(found, N)


def _batches(states: Sequence[Seas]) -> list[list[Seas]]:
    """One state of each mirror pair, in batches whose roots are of one kind."""
    distinct = sorted({min(seas, mirrored(seas)) for seas in states})
    batches = []
    for has_string in (False, True):
        alike = [seas for seas in distinct if seas[0].has_string == has_string]
        if alike:
            count_roots = sum(sea.slots - len(sea.empty) for sea in alike[0])
            size = 1 + _ENTRIES // (1 + count_roots) ** 2
            batches += [alike[start : start + size] for start in range(0, len(alike), size)]
    return batches


def _with_mirror_images(found: dict[Seas, Solved], N: int) -> dict[Seas, Solved]:
    images = {mirrored(seas): one._replace(m=-one.m % N) for seas, one in found.items()}
    return images | found
