"""Energies of Heisenberg rings by the general solver, beside QuSpin at its best."""

from importlib.util import find_spec

import numpy as np

import eyt_explorer as eyt
from tests.bench import quspin
from tests.bench.measuring import cold, compared, duration

HS = "haldane-shastry"
# N, σ, J, m, how many of the lowest singlets, and the target for our time over QuSpin's.
# The rows without a target are neighbours of the others.
CASES = [
    (16, 1, 1, None, 1, None),
    (20, 1, 1, None, 1, 0.8),
    (22, 1, 1, None, 1, None),
    (24, 1, 1, None, 1, 0.8),
    (26, 1, 1, None, 1, 0.8),
    (24, 1, (1, 0.3), None, 1, 1),
    (22, 1, (1, -0.4, 0.2), None, 1, None),
    (20, 1, HS, None, 1, 0.8),
    (16, 1, HS, None, 1, None),
    (14, 2, 1, None, 1, 0.4),
    (12, 2, 1, None, 1, None),
    (24, 1, 1, 3, 1, 0.8),
    (22, 1, 1, 7, 1, None),
    (22, 1, 1, 11, 10, 1.5),
    (22, 1, 1, 3, 10, 2),
    (22, 1, 1, 11, 30, 2),
    (24, 1, 1, 0, 5, None),
    (20, 1, (1, 0.3), 4, 20, None),
    (18, 1, 1, 0, None, 0.7),
    (20, 1, 1, 0, None, 0.7),
    (18, 1, 1, 3, None, 0.5),
    (16, 1, 1, 8, None, None),
    (18, 1, (1, 0.3), 4, None, None),
]


def singlets(N, sigma=1, n=2, **options):
    return eyt.Chain(n, sigma, N).sector("singlet").energies(**options)


def rows():
    singlets(16, lowest=1)  # neither side is charged for its imports
    if not find_spec("quspin"):
        yield "QuSpin", 'not installed: pip install ".[bench]"', "", None
    else:
        quspin.at_its_best(lambda general: quspin.energies(8, 1, (1,), general, 0, {1: 1}), 1)
        yield from (_beside_quspin(*case) for case in CASES)
    ring = cold(lambda: singlets(24, lowest=1), 3)
    mine = cold(lambda: singlets(24, H=_users_ring, lowest=1), 3)
    assert abs(ring[1][0].energy - mine[1][0].energy) < 1e-8
    yield compared(
        "lowest singlet, spin ½ N = 24, as a user's sum, beside `J=1`", mine, ring, 1 / 1.3
    )
    with_vector = cold(lambda: singlets(24, lowest=1)[0].vector, 3)
    yield compared(
        "lowest singlet, spin ½ N = 24, with its vector, beside without", with_vector, ring
    )
    for chain, expected in [((18, 1, 3), -9.3904151296), ((12, 2, 3), -16.7563150930)]:
        seconds, (lowest,) = cold(lambda c=chain: singlets(*c, lowest=1), 3)
        assert abs(lowest.energy - expected) < 1e-8, chain
        work = "lowest singlet, SU({2}) σ = {1} N = {0}".format(*chain)
        yield work, duration(seconds), "about 1 s", seconds < 1.5
    seconds, (lowest,) = cold(lambda: singlets(28, lowest=1), 1)
    measured = f"{duration(seconds)} (E = {lowest.energy:.8f})"
    yield "lowest singlet, spin ½ N = 28", measured, "the default limits", seconds < 120


def _users_ring(sector):
    N = sector.chain.N
    return sum(sector.spin_product(i, i % N + 1) for i in range(1, N + 1))


def _beside_quspin(N, sigma, J, m, lowest, target):
    """Each of our energies must be one of theirs."""
    ours, found = cold(lambda: singlets(N, sigma, J=J, m=m, lowest=lowest), 3)
    counts = _counts(found, N, sigma, lowest)
    theirs, energies = quspin.at_its_best(
        lambda general: quspin.energies(N, sigma, found.J, general, found[0].m, counts)
    )
    work = _name(N, sigma, J, m, lowest)
    assert all(np.abs(energies - x.energy).min() < 1e-8 for x in found), work
    measured = f"{ours / theirs:.2f} ({duration(ours)} and {duration(theirs)})"
    return work, measured, target or "", ours <= target * theirs if target else None


def _counts(found, N, sigma, lowest):
    """QuSpin is told, free of charge, which blocks it needs and how many levels of each."""
    m = found[0].m
    parities = (None,) if 2 * m % N else (1, -1)
    if lowest is None:
        return dict.fromkeys(parities)
    counts = {}
    for parity in parities:
        levels = quspin.energies(N, sigma, found.J, True, m, {parity: 4 * lowest})
        counts[parity] = int(sum(levels < found[-1].energy + 1e-8))
    return {parity: count for parity, count in counts.items() if count}


def _name(N, sigma, J, m, lowest):
    which = {None: "all singlets", 1: "the lowest singlet"}.get(
        lowest, f"the lowest {lowest} singlets"
    )
    where = "" if m is None else f" at m = {m}"
    model = {1: "", HS: ", Haldane–Shastry"}.get(J, f", J = {J}")
    return f"{which}{where}, spin {'½' if sigma == 1 else 1} N = {N}{model}"
