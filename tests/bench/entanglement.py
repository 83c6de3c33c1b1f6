"""The entropy of half a ring of spins ½ whose vector is known, beside QuSpin."""

from importlib.util import find_spec

import numpy as np

import eyt_explorer as eyt
from tests.bench import quspin
from tests.bench.measuring import cold, compared


def by_blocks(basis, state):
    """What an expert would write in place of `ent_entropy`: one table for each Sz of the half."""
    half = basis.N // 2
    amplitudes = basis.project_from(state, sparse=False).reshape(2**half, -1)
    ups = np.array([pattern.bit_count() for pattern in range(2**half)])
    tables = [amplitudes[np.ix_(ups == up, ups == half - up)] for up in range(half + 1)]
    p = np.concatenate([np.linalg.eigvalsh(table @ table.T) for table in tables])
    return -p[p > 0] @ np.log(p[p > 0])


def beside_quspin(N, factor):
    (x,) = eyt.Chain(n=2, N=N).sector("singlet").energies(lowest=1)
    assert x.vector.size  # neither side's vector is timed
    ours = cold(lambda: x.entropy(N // 2))
    H = quspin.hamiltonian(N, 1, (1,), True, 0, 1, 1)
    state = H.eigsh(k=1, which="SA")[1][:, 0]
    options = {"sub_sys_A": range(N // 2), "density": False, "enforce_pure": True}
    options |= {"sparse": True, "sparse_diag": False}  # quicker than its default, a dense SVD
    built_in = cold(lambda: H.basis.ent_entropy(state, **options)["Sent_A"], 1)
    by_hand = cold(lambda: by_blocks(H.basis, state), 3)
    assert np.allclose([built_in[1], by_hand[1]], ours[1], atol=1e-8)
    work = f"entropy of half a ring, spin ½ N = {N}, beside QuSpin"
    yield compared(f"{work}'s `ent_entropy`", ours, built_in, factor)
    yield compared(f"{work} with blocks of Sz made by hand", ours, by_hand)


def rows():
    if find_spec("quspin"):
        for N, factor in ((16, None), (20, None), (24, 5)):
            yield from beside_quspin(N, factor)
