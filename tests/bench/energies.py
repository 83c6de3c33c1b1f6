"""The lowest singlet of the Heisenberg ring, beside QuSpin with all its symmetries."""

from importlib.util import find_spec

import numpy as np

import eyt_explorer as eyt
from tests.bench.measuring import cold, duration


def lowest(n, sigma, N, m=None):
    return eyt.Chain(n, sigma, N).sector("singlet").energies(m=m, lowest=1)[0].energy


def quspin(sigma, N, **blocks):
    from quspin.basis import spin_basis_1d
    from quspin.operators import hamiltonian

    basis = spin_basis_1d(N, m=0, S="1/2" if sigma == 1 else "1", pauli=False, **blocks)
    bonds = [(i, (i + 1) % N) for i in range(N)]
    terms = [
        [op, [[J, *bond] for bond in bonds]] for op, J in (("zz", 1), ("+-", 0.5), ("-+", 0.5))
    ]
    checks = dict.fromkeys(("check_symm", "check_herm", "check_pcon"), False)
    H = hamiltonian(
        terms, [], basis=basis, dtype=np.complex128 if blocks["kblock"] else np.float64, **checks
    )
    return H.eigsh(k=1, which="SA", return_eigenvectors=False)[0]


def rows():
    lowest(2, 1, 4)  # neither side is charged for its imports
    if not find_spec("quspin"):
        yield "QuSpin", 'not installed: pip install ".[bench]"', "", None
    else:
        quspin(1, 4, kblock=0)
        everything = {"kblock": 0, "pblock": 1, "zblock": 1}
        for name, sigma, N, m, blocks, factor in [
            ("spin ½ N = 24", 1, 24, None, everything, 2),
            ("spin 1 N = 14", 2, 14, None, everything, 8),
            ("spin ½ N = 24, at m = 3", 1, 24, 3, {"kblock": 3, "zblock": 1}, None),
        ]:
            fast, ours = cold(lambda a=(2, sigma, N, m): lowest(*a), 3)
            slow, theirs = cold(lambda a=(sigma, N), b=blocks: quspin(*a, **b), 3)
            assert abs(ours - theirs) < 1e-8, name
            measured = f"{slow / fast:.1f}× faster ({duration(fast)} and {duration(slow)})"
            verdict = (f"{factor}×", slow >= factor * fast) if factor else ("", None)
            yield f"lowest singlet, {name}, beside QuSpin", measured, *verdict
    for chain, expected in [((3, 1, 18), -9.3904151296), ((3, 2, 12), -16.7563150930)]:
        seconds, energy = cold(lambda c=chain: lowest(*c), 3)
        assert abs(energy - expected) < 1e-8, chain
        work = "lowest singlet, SU({}) σ = {} N = {}".format(*chain)
        yield work, duration(seconds), "about 1 s", seconds < 1.5
    seconds, energy = cold(lambda: lowest(2, 1, 28), 1)
    measured = f"{duration(seconds)} (E = {energy:.8f})"
    yield "lowest singlet, spin ½ N = 28", measured, "the default limits", seconds < 120
