"""The structure factor of a user's H: against product states, and against the same model as J."""

import json
import pickle
from functools import reduce

import numpy as np
import pytest

import eyt_explorer as eyt
from eyt_explorer.limits.budget import Cost
from eyt_explorer.solvers import scattering
from eyt_explorer.solvers.eigensolvers import blocks


def heisenberg(bonds):
    return sum(bonds)


def aklt(bonds):
    return sum(bond + bond @ bond / 3 for bond in bonds)


def chiral(bonds):
    """It is complex, and has no reflection."""
    pairs = zip(bonds, bonds[1:] + bonds[:1], strict=True)
    return sum(a + 0.3j * (a @ b - b @ a) for a, b in pairs)


def on_sectors(model):
    def H(sector):
        N = sector.chain.N
        return model([sector.spin_product(i, i % N + 1) for i in range(1, N + 1)])

    return H


def by_product_states(model, sigma, N):
    """The definition, for a single ground state, among the states with Sz = 0."""
    S, z = sigma / 2, sigma / 2 - np.arange(sigma + 1)
    up = np.diag(np.sqrt(S * (S + 1) - z[1:] * (z[1:] + 1)), 1)

    def at(factors):
        return reduce(np.kron, [factors.get(j, np.eye(sigma + 1)) for j in range(N)])

    Sz = np.array([at({j: np.diag(z)}).diagonal() for j in range(N)])
    kept = Sz.sum(axis=0) == 0
    terms = [(np.diag(z), np.diag(z)), (up / 2, up.T), (up.T / 2, up)]
    bonds = [sum(at({j: a, (j + 1) % N: b}) for a, b in terms)[kept][:, kept] for j in range(N)]
    E, vectors = np.linalg.eigh(model(bonds))
    firsts = np.flatnonzero(np.diff(E, prepend=-np.inf) > 1e-9)
    lines = []
    for m in range(N):
        wave = np.exp(-2j * np.pi * m * np.arange(N) / N) @ Sz[:, kept] / N**0.5
        weights = np.add.reduceat(abs(vectors.conj().T @ (wave * vectors[:, 0])) ** 2, firsts)
        lines += [(m, E[k] - E[0], weight) for k, weight in zip(firsts, weights, strict=True)]
    return strong(lines)


def strong(lines):
    return np.array([line for line in lines if line[2] > 1e-8])


@pytest.mark.parametrize(("model", "sigma", "N"), [(aklt, 2, 6), (aklt, 2, 5), (chiral, 1, 8)])
def test_against_product_states(model, sigma, N, monkeypatch):
    chain = eyt.Chain(2, sigma, N)
    expected = pytest.approx(by_product_states(model, sigma, N), abs=1e-7)
    assert strong(chain.structure_factor(H=on_sectors(model))) == expected

    monkeypatch.setattr(scattering, "PATIENT", 0)
    monkeypatch.setattr(blocks, "cost", lambda task: Cost(10**7 * (len({*task.shape}) > 1)))
    iterated = chain.structure_factor(H=on_sectors(model))
    assert iterated.lanczos_steps
    assert strong(iterated) == expected


@pytest.mark.parametrize("chain", [(2, 1, 2), (2, 1, 8), (3, 1, 3), (3, 1, 6), (4, (1, 1), 4)])
@pytest.mark.parametrize("matrices", ["none", "singlet", "others", "all"])
def test_a_sum_or_a_matrix_equals_the_couplings(chain, matrices):
    """A matrix keeps its sites in order, and has a shift and a scale of its own in each sector."""
    chain = eyt.Chain(*chain)

    def H(sector):
        operator = 3 * sector.hamiltonian(1) + 1000
        kind = "singlet" if sector.dimension == 1 else "others"
        return operator.toarray() if matrices in (kind, "all") else operator

    expected = strong(chain.structure_factor(3))
    assert strong(chain.structure_factor(H=H)) == pytest.approx(expected, abs=1e-8)


def test_a_degenerate_ground_state_is_averaged():
    chain = eyt.Chain(2, 1, 8)
    found = chain.structure_factor(H=lambda sector: sector.hamiltonian((1, 0.5)).toarray())
    assert strong(found) == pytest.approx(strong(chain.structure_factor((1, 0.5))), abs=1e-8)


def test_the_result_prints_and_is_stored_without_its_model():
    found = eyt.Chain(2, 1, 4).structure_factor(H=on_sectors(heisenberg))
    assert repr(found) == repr(found.chain.structure_factor())
    assert pickle.loads(pickle.dumps(found)) == found
    assert json.loads(found.to_json())["J"] is None
    assert "<svg" in eyt.draw(found).svg()


def test_lower_levels_are_named_with_their_own_energies():
    chain = eyt.Chain(2, 1, 4)

    def lowering(spin):
        return lambda sector: sector.hamiltonian(1) + (0 if sector.spin == spin else 10)

    with pytest.raises(ValueError, match=r"E = 8\.0.*\(3,1\) has a level at -1\.0"):
        chain.structure_factor(H=lowering(1))
    with pytest.warns(UserWarning, match=r"E = 8\.0.*\(4\).* has a level at 1\.0"):
        chain.structure_factor(H=lowering(2))


def test_bad_models_are_refused():
    chain, ring = eyt.Chain(2, 1, 6), on_sectors(heisenberg)
    for broken in (lambda bonds: sum(bonds[1:]), lambda bonds: sum(bonds + bonds[::2])):
        with pytest.raises(ValueError, match="does not commute with the translation by one site"):
            chain.structure_factor(H=on_sectors(broken))
    for fixed in (ring(chain.sector("singlet")), np.eye(5), 1):
        with pytest.raises(TypeError, match="H must be a function that takes a sector"):
            chain.structure_factor(H=fixed)
    with pytest.raises(TypeError, match="not both"):
        chain.structure_factor(1, H=ring)
    with pytest.raises(TypeError, match="as H="):
        chain.structure_factor(ring)
    with pytest.raises(ValueError, match="max_spinons needs"):
        chain.structure_factor(H=ring, max_spinons=2)
    with pytest.raises(ValueError, match="not Hermitian"):
        chain.structure_factor(H=lambda sector: 1j * ring(sector))
