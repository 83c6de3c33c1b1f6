"""QuSpin as an expert would run it: with every symmetry that it can use, in its faster basis."""

import warnings

import numpy as np

from tests.bench.measuring import cold


def basis_of(N, sigma, general, m, flip, parity=None):
    """The states with a momentum, a sign under spin inversion, and perhaps a parity.

    They have Sz = 0. If `flip` is None, they have Sz = 1 and no sign under spin inversion.
    """
    from quspin.basis import spin_basis_1d, spin_basis_general

    raised = sigma * N // 2 + (flip is None)
    spins = {"Nup": raised, "S": "1/2" if sigma == 1 else "1", "pauli": False}
    sites = np.arange(N)
    if not general:
        mirror = {"pblock": parity} if parity else {}
        return spin_basis_1d(N, **spins, kblock=m, zblock=flip, **mirror)
    symmetries = {"k": ((sites + 1) % N, m)}
    if flip:
        symmetries["z"] = -(sites + 1), int(flip < 0)
    if parity:
        symmetries["p"] = sites[::-1], int(parity < 0)
    with warnings.catch_warnings():  # that the mirror does not commute with every momentum
        warnings.simplefilter("ignore")
        return spin_basis_general(N, **spins, **symmetries)


def hamiltonian(N, sigma, J, general, m, flip, parity=None):
    """The Heisenberg ring in one block. It is real wherever the momentum allows."""
    from quspin.operators import hamiltonian

    bonds = []
    for r, coupling in enumerate(J, 1):
        bonds += [(coupling, i, (i + r) % N) for i in range(N // 2 if 2 * r == N else N)]
    terms = [
        [operator, [[share * coupling, i, j] for coupling, i, j in bonds]]
        for operator, share in (("zz", 1), ("+-", 0.5), ("-+", 0.5))
    ]
    checks = dict.fromkeys(("check_symm", "check_herm", "check_pcon"), False)
    # The chain basis can use the mirror at any momentum, which makes every block real.
    kind = np.complex128 if 2 * m % N and not parity else np.float64
    basis = basis_of(N, sigma, general, m, flip, parity)
    with warnings.catch_warnings():  # that exp(iπ) is taken as real
        warnings.simplefilter("ignore")
        return hamiltonian(terms, [], basis=basis, dtype=kind, **checks)


def singlet_flip(N, sigma):
    """The sign of a singlet under spin inversion."""
    return (-1) ** (sigma * N // 2)


def energies(N, sigma, J, general, m, counts):
    """The levels of the blocks that hold the singlets at m, along with some higher spins.

    `counts` says for each parity how many of the lowest levels are wanted, or None for all.
    """
    found = []
    for parity, count in counts.items():
        if 2 * m % N and not general:
            parity = 1
        H = hamiltonian(N, sigma, J, general, m, singlet_flip(N, sigma), parity)
        if count is None:
            found.append(H.eigvalsh())
        else:
            found.append(H.eigsh(k=count, which="SA", return_eigenvectors=False))
    return np.concatenate(found)


def lowest_triplet(N, J, general, m, parity, Sz):
    """The lowest level of spins ½ in a block without singlets, at Sz = 0 or Sz = 1."""
    flip = None if Sz else -singlet_flip(N, 1)
    H = hamiltonian(N, 1, J, general, m, flip, parity)
    return H.eigsh(k=1, which="SA", return_eigenvectors=False)[0]


def at_its_best(work, runs=3):
    """The seconds and the result of `work(general)`, in whichever basis is faster."""
    general = cold(lambda: work(True), runs)
    chain = cold(lambda: work(False), 1)
    if chain[0] < 1.5 * general[0]:
        chain = cold(lambda: work(False), runs)
    return min(general, chain, key=lambda timed: timed[0])
