"""Small and medium work needs numpy alone, and gives what scipy's sparse matrices give."""

import subprocess
import sys

import numpy as np
import pytest

import eyt_explorer as eyt
from eyt_explorer.maths.states import matrices

WITHOUT_SCIPY = """
import pickle, sys
sys.modules["scipy"] = None
import numpy as np, eyt_explorer as eyt
sector = eyt.Chain(2, 1, 16).sector("singlet")
print(round(sector.energies(lowest=1)[0].energy, 6))
print(round(eyt.Chain(2, 1, 20).sector("singlet").energies(lowest=1)[0].energy, 6))
print(round(eyt.Chain(2, 1, 16).sector(spin=1).energies(lowest=1)[0].energy, 6))
sector = eyt.Chain(3, 1, 6).sector((3, 2, 1))
H, C, v = sector.hamiltonian(), sector.translation(), np.arange(16.0)
A = pickle.loads(pickle.dumps(2 - (H @ C.T + np.eye(16)) / 2))
M = 2 * np.eye(16) - (H.toarray() @ C.toarray().T + np.eye(16)) / 2
print(np.allclose(A @ v, M @ v), np.allclose(v @ A, v @ M), np.allclose(A.H @ M, M.T @ M))
try:
    eyt.Chain(2, 1, 20).sector(spin=1).energies(lowest=1)
except eyt.TooLargeError as error:
    print("without scipy" in str(error))
"""


def test_it_runs_where_scipy_cannot_be_imported():
    printed = subprocess.check_output([sys.executable, "-c", WITHOUT_SCIPY], text=True)
    assert printed.split() == [
        "-7.142296",
        "-8.904387",
        "-6.872107",
        "True",
        "True",
        "True",
        "True",
    ]


@pytest.mark.parametrize(
    "chain, shape", [((2, 1, 10), (6, 4)), ((3, 2, 6), (6, 4, 2)), ((3, (2, 1), 4), (5, 4, 3))]
)
def test_both_kinds_of_matrix_agree(chain, shape, monkeypatch):
    def solved():
        sector = eyt.Chain(*chain).sector(shape)
        H = sector.hamiltonian("haldane-shastry")
        return H._sum.ring.is_large, H.toarray(), [x.energy for x in sector.energies(H=H)]

    small = solved()
    monkeypatch.setattr(matrices, "is_large", lambda *_: True)
    monkeypatch.setattr("eyt_explorer.solvers.rings._rings", {})
    large = solved()
    assert (small[0], large[0]) == (False, True)
    assert np.allclose(small[1], large[1]) and np.allclose(small[2], large[2])
