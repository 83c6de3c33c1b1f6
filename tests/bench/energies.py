"""Energies of Heisenberg rings, beside QuSpin with all the symmetries that it can use."""

from importlib.util import find_spec

import numpy as np

import eyt_explorer as eyt
from tests.bench.measuring import cold, compared, duration

ALL = {"kblock": 0, "pblock": 1, "zblock": 1}


def singlets(N, sigma=1, n=2, **options):
    found = eyt.Chain(n, sigma, N).sector("singlet").energies(**options)
    return np.array([x.energy for x in found])


def quspin(N, sigma=1, J=(1,), general=False, **blocks):
    """Only a `general` basis can take a state from one momentum to another."""
    from quspin.basis import spin_basis_1d, spin_basis_general
    from quspin.operators import hamiltonian

    spins, sites = {"m": 0, "S": "1/2" if sigma == 1 else "1", "pauli": False}, np.arange(N)
    if general:
        flip = -(sites + 1), int(blocks["zblock"] < 0)
        mirror = {"p": (sites[::-1], 0)} if "pblock" in blocks else {}
        turn = (sites + 1) % N, blocks["kblock"]
        basis = spin_basis_general(N, **spins, k=turn, z=flip, **mirror)
    else:
        basis = spin_basis_1d(N, **spins, **blocks)
    bonds = [
        (j, i, (i + r) % N) for r, j in enumerate(J, 1) for i in range(N // (1 + (2 * r == N)))
    ]
    terms = [
        [op, [[share * j, a, b] for j, a, b in bonds]]
        for op, share in (("zz", 1), ("+-", 0.5), ("-+", 0.5))
    ]
    checks = dict.fromkeys(("check_symm", "check_herm", "check_pcon"), False)
    kind = np.complex128 if 2 * blocks["kblock"] % N else np.float64
    return hamiltonian(terms, [], basis=basis, dtype=kind, **checks)


def lowest(k, *chain, **blocks):
    return quspin(*chain, **blocks).eigsh(k=k, which="SA", return_eigenvectors=False)


def parity_blocks(N, m):
    """The blocks that hold the singlets at m, along with higher even spins."""
    both = [{"pblock": 1}, {"pblock": -1}] if 2 * m % N == 0 else [{}]
    return [{"kblock": m, "zblock": (-1) ** (N // 2), **parity} for parity in both]


def rows():
    singlets(4)  # neither side is charged for its imports
    if not find_spec("quspin"):
        yield "QuSpin", 'not installed: pip install ".[bench]"', "", None
    else:
        quspin(4, kblock=0)
        yield from _lowest_rows()
        yield from _block_rows()
    ring = cold(lambda: singlets(24, lowest=1), 3)
    mine = cold(lambda: singlets(24, H=_users_ring, lowest=1), 3)
    assert abs(ring[1] - mine[1]) < 1e-8
    yield compared(
        "lowest singlet, spin ½ N = 24, as a user's sum, beside `J=1`", mine, ring, 1 / 1.3
    )
    for chain, expected in [((18, 1, 3), -9.3904151296), ((12, 2, 3), -16.7563150930)]:
        seconds, energy = cold(lambda c=chain: singlets(*c, lowest=1), 3)
        assert abs(energy - expected) < 1e-8, chain
        work = "lowest singlet, SU({2}) σ = {1} N = {0}".format(*chain)
        yield work, duration(seconds), "about 1 s", seconds < 1.5
    seconds, (energy,) = cold(lambda: singlets(28, lowest=1), 1)
    measured = f"{duration(seconds)} (E = {energy:.8f})"
    yield "lowest singlet, spin ½ N = 28", measured, "the default limits", seconds < 120


def _users_ring(sector):
    N = sector.chain.N
    return sum(sector.spin_product(i, i % N + 1) for i in range(1, N + 1))


def _row(work, ours, theirs, factor):
    """Each of our energies must be one of theirs."""
    fast, slow = cold(ours, 3), cold(theirs, 3)
    assert np.abs(np.subtract.outer(fast[1], slow[1])).min(axis=1).max() < 1e-8, work
    return compared(f"{work}, beside QuSpin", fast, slow, factor)


def _lowest_rows():
    for name, N, sigma, J, factor in [
        ("spin ½ N = 24", 24, 1, 1, 2),
        ("spin 1 N = 14", 14, 2, 1, 8),
        ("spin ½ N = 24, J = (1, 0.3)", 24, 1, (1, 0.3), 2),
        ("Haldane–Shastry N = 20", 20, 1, "haldane-shastry", 2),
        ("Haldane–Shastry N = 16", 16, 1, "haldane-shastry", None),
    ]:
        couplings = eyt.Chain(2, 1, N).sector([N]).energies(J).J
        yield _row(
            f"lowest singlet, {name}",
            lambda a=(N, sigma), J=J: singlets(*a, J=J, lowest=1),
            lambda a=(N, sigma, couplings): lowest(1, *a, **ALL),
            factor,
        )
    yield _row(
        "lowest singlet, spin ½ N = 24, with a general basis",
        lambda: singlets(24, lowest=1),
        lambda: lowest(1, 24, general=True, **ALL),
        None,
    )


def _block_rows():
    for N, m, count, factor in [
        (24, 3, 1, None),
        (22, 11, 10, 1),
        (22, 3, 10, None),
        (22, 11, 30, None),
    ]:
        last, blocks = singlets(N, m=m, lowest=count)[-1], parity_blocks(N, m)
        # QuSpin is told, free of charge, how many levels each block needs.
        needs = [int(sum(lowest(4 * count, N, **b) < last + 1e-8)) for b in blocks]
        yield _row(
            f"the lowest {count} of the singlets at m = {m}, spin ½ N = {N}",
            lambda N=N, m=m, count=count: singlets(N, m=m, lowest=count),
            lambda N=N, both=(needs, blocks): np.concatenate(
                [lowest(k, N, **b) for k, b in zip(*both, strict=True) if k]
            ),
            factor,
        )
    for N, m, factor in [(20, 0, 1), (18, 3, None), (18, 0, None)]:
        yield _row(
            f"all singlets at m = {m}, spin ½ N = {N}",
            lambda N=N, m=m: singlets(N, m=m),
            lambda N=N, m=m: np.concatenate(
                [quspin(N, **b).eigvalsh() for b in parity_blocks(N, m)]
            ),
            factor,
        )
