"""The structure factor, beside QuSpin with the same number of Lanczos steps."""

from importlib.util import find_spec

import numpy as np

import eyt_explorer as eyt
from tests.bench import quspin
from tests.bench.measuring import cold, compared, duration


def theirs(N, sigma, steps):
    """The first moment at each q up to π; the others follow by symmetry, as ours do.

    Only the general basis can take a state from one momentum to another.
    """
    from quspin.tools.lanczos import lanczos_iter

    m0 = sigma * N // 2 % 2 * N // 2
    sign = -1 if m0 else 1
    ground = quspin.hamiltonian(N, sigma, (1,), True, m0, sign)
    (energy,), state = ground.eigsh(k=1, which="SA")
    moments = []
    for q in range(1, N // 2 + 1):
        H = quspin.hamiltonian(N, sigma, (1,), True, (m0 + q) % N, -sign)
        wave = [["z", [j], np.exp(-2j * np.pi * q * j / N) / N**0.5] for j in range(N)]
        x = H.basis.Op_shift_sector(ground.basis, wave, state[:, 0].astype(complex))
        x = x if 2 * (m0 + q) % N else x.real
        energies, vectors = lanczos_iter(H, x / np.linalg.norm(x), steps, return_vec_iter=False)
        moments.append(np.linalg.norm(x) ** 2 * vectors[0] ** 2 @ (energies - energy))
    return moments


def rows():
    for N, target in ((200, 0.2), (1000, None)):
        seconds, _ = cold(lambda N=N: eyt.Chain(2, 1, N).structure_factor("haldane-shastry"), 3)
        verdict = (duration(target), seconds < target) if target else ("", None)
        yield f"structure factor, Haldane–Shastry N = {N}", duration(seconds), *verdict
    if not find_spec("quspin"):
        return
    for name, N, sigma, factor in [("½", 24, 1, 2), ("½", 20, 1, None), ("1", 14, 2, None)]:
        ours = cold(lambda a=(2, sigma, N): eyt.Chain(*a).structure_factor(), 1)
        peer = cold(lambda a=(N, sigma, ours[1].lanczos_steps): theirs(*a), 1)
        moments = [
            sum(x.omega * x.weight for x in ours[1] if x.m == q) for q in range(1, N // 2 + 1)
        ]
        assert np.allclose(moments, peer[1], atol=1e-7), (moments, peer[1])
        yield compared(
            f"structure factor, spin {name} N = {N}, every q, beside QuSpin", ours, peer, factor
        )
