"""Energies of Heisenberg rings by the general solver, beside QuSpin at its best."""

from functools import partial
from importlib.util import find_spec

import numpy as np

import eyt_explorer as eyt
from tests.bench import quspin
from tests.bench.bethe import ground_energy
from tests.bench.measuring import cold, compared, duration, in_new_process

HS = "haldane-shastry"
# N, σ, J, m, how many of the lowest singlets, and the target for our time over QuSpin's.
# The rows without a target are neighbours of the others.
CASES = [
    (16, 1, 1, None, 1, 0.7),
    (20, 1, 1, None, 1, 0.25),
    (22, 1, 1, None, 1, 0.25),
    (24, 1, 1, None, 1, 0.25),
    (26, 1, 1, None, 1, 0.25),
    (24, 1, (1, 0.3), None, 1, 0.25),
    (22, 1, (1, -0.4, 0.2), None, 1, None),
    (20, 1, HS, None, 1, 0.8),
    (16, 1, HS, None, 1, None),
    (14, 2, 1, None, 1, 0.4),
    (12, 2, 1, None, 1, None),
    (24, 1, 1, 3, 1, 0.25),
    (22, 1, 1, 7, 1, 0.25),
    (22, 1, 1, 11, 10, 0.25),
    (22, 1, 1, 3, 10, 0.25),
    (22, 1, 1, 11, 30, 0.25),
    (24, 1, 1, 0, 5, 0.25),
    (20, 1, (1, 0.3), 4, 20, 0.25),
    (18, 1, 1, 0, None, 0.7),
    (20, 1, 1, 0, None, 0.25),
    (18, 1, 1, 3, None, 0.7),
    (16, 1, 1, 8, None, 0.7),
    (18, 1, (1, 0.3), 4, None, 0.7),
]
# N and J for the lowest triplet of spins ½.
TRIPLETS = [(N, J) for J in (1, (1, 0.24)) for N in (20, 22, 24)]
# Singlets of spins ½, each in a new process: N, the arguments of `energies` and of `allow`, and the
# targets in seconds and MB.
LONG_RINGS = [
    (30, {"lowest": 1}, {}, 10, 1200),
    (32, {"lowest": 1}, {"seconds": 3600, "gigabytes": 16}, 40, 3000),
    (22, {"m": 0, "parity": -1}, {}, 3, 300),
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
        yield from (_triplet_beside_quspin(*case) for case in TRIPLETS)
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
    yield from (_long_ring(*case) for case in LONG_RINGS)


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
    return work, _ratio(ours, theirs), target or "", ours <= target * theirs if target else None


def _triplet_beside_quspin(N, J):
    """QuSpin is told the level's momentum and parity, and takes the faster of Sz = 0 and Sz = 1."""
    shape = N // 2 + 1, N // 2 - 1
    ours, found = cold(lambda: eyt.Chain(2, 1, N).sector(shape).energies(J=J, lowest=1), 3)
    (level,) = found
    block = {"m": level.m, "parity": level.parity}
    timed = [
        quspin.at_its_best(partial(quspin.lowest_triplet, N, found.J, **block, Sz=Sz))
        for Sz in (0, 1)
    ]
    work = f"the lowest triplet, spin ½ N = {N}{_model_name(J)}"
    assert all(abs(energy - level.energy) < 1e-8 for _, energy in timed), work
    return work, _ratio(ours, min(seconds for seconds, _ in timed)), "", None


def _ratio(ours, theirs):
    return f"{ours / theirs:.2f} ({duration(ours)} and {duration(theirs)})"


def _long_ring(N, wanted, limits, most_seconds, most_megabytes):
    """The time includes the imports of numpy and scipy. Bethe's equations check the result."""
    if "lowest" in wanted:
        work, expected = _name(N, 1, 1, None, 1), [float(ground_energy(N))]
    else:
        work = f"{_name(N, 1, 1, wanted['m'], None)}, parity {wanted['parity']:+}"
        expected = _two_spinon_singlets(N, wanted["m"])
    statement = (
        f"solve = eyt.allow(**{limits})(eyt.Chain(2, 1, {N}).sector('singlet').energies); "
        f"found = solve(**{wanted}); "
        f"assert all(min(abs(x.energy - E) for x in found) < 1e-8 for E in {expected})"
    )
    seconds, megabytes = in_new_process(statement, "import eyt_explorer as eyt")
    return (
        f"{work}, in a new process",
        f"{duration(seconds)}, {megabytes:.0f} MB",
        f"{most_seconds} s, {most_megabytes} MB",
        seconds <= most_seconds and megabytes <= most_megabytes,
    )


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
    return f"{which}{where}, spin {'½' if sigma == 1 else 1} N = {N}{_model_name(J)}"


def _model_name(J):
    return {1: "", HS: ", Haldane–Shastry"}.get(J, f", J = {J}")


def _two_spinon_singlets(N, m):
    """Their energies at one m, from Bethe's equations. For N = 22 and m = 0, all are odd."""
    levels = eyt.Chain(2, 1, N).sector("singlet").bethe_states(max_spinons=2)
    energies = [float(level.energy) for level in levels if level.m == m]
    assert energies, m
    return energies
