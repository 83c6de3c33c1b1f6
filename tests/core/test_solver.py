"""The eigensolvers against each other and against whole matrices, and their parts."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import eyt_explorer as eyt
from eyt_explorer.core.operator import Operator
from eyt_explorer.maths.states import folding, lanczos
from eyt_explorer.maths.states.words import EXCHANGE, SPIN_PRODUCT, Gate
from tests.support import iterating

GATES = st.builds(Gate, st.integers(1, 4), st.sampled_from([EXCHANGE, SPIN_PRODUCT]))


@given(st.lists(GATES, max_size=8))
def test_a_folded_word_is_the_same_operator_in_another_order(word):
    sector = eyt.Chain(2, 2, 5).sector(spin=1)
    unfold = Operator(sector, {folding.unfolding(5): 1}).toarray()
    plain = Operator(sector, {tuple(word): 1}).toarray()
    folded = Operator(sector, folding.folded({tuple(word): 1}, 5)).toarray()
    assert np.allclose(unfold @ folded, plain @ unfold)


def chiral(sector):
    N = sector.chain.N
    cycles = [
        sector.swap(i, i % N + 1) @ sector.swap(i % N + 1, (i + 1) % N + 1) for i in range(1, N + 1)
    ]
    return sector.hamiltonian() + sum(0.3j * (cycle - cycle.T) for cycle in cycles)


def lopsided(sector):
    """A real H that has the translation, but not the reflection."""
    N = sector.chain.N

    def bond(i, r):
        return sector.spin_product(i % N + 1, (i + r) % N + 1)

    return sector.hamiltonian() + sum(bond(i, 1) @ bond(i + 2, 2) for i in range(N))


MODELS = {
    "Heisenberg": lambda sector: sector.hamiltonian(),
    "Majumdar–Ghosh": lambda sector: sector.hamiltonian((1, 0.5)),
    "Haldane–Shastry": lambda sector: sector.hamiltonian("haldane-shastry"),
    "every pair": lambda sector: sector.hamiltonian([1] * (sector.chain.N // 2)),
    "a matrix": lambda sector: sector.hamiltonian() + sector.hamiltonian((0, 1)).toarray(),
    "chiral": chiral,
    "lopsided": lopsided,
}


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("N, spin", [(10, 1), (9, "1/2")])
def test_both_solvers_find_every_level_of_the_whole_matrix(name, N, spin, monkeypatch):
    sector = eyt.Chain(2, 1, N).sector(spin=spin)
    H, C = MODELS[name](sector), sector.translation()
    every = sector.energies(H=H)
    assert [x.energy for x in every] == pytest.approx(np.linalg.eigvalsh(H.toarray()), abs=1e-9)
    iterating(monkeypatch)
    for m, lowest in [(None, 1), (None, 7), (0, 3), (N // 2, 4), (2, 1), (N - 2, 50)]:
        expected = [x for x in every if m in (None, x.m)][:lowest]
        found = sector.energies(H=H, m=m, lowest=lowest)
        if name != "every pair":  # its one level is the whole sector, and is not found whole
            assert [x.m for x in found] == [x.m for x in expected]
        assert [x.energy for x in found] == pytest.approx([x.energy for x in expected], abs=1e-9)
        for levels in (found, expected):
            V = np.array([x.vector for x in levels]).T
            assert np.allclose(V.conj().T @ V, np.eye(len(levels)), atol=1e-7)
            assert np.allclose(H @ V, V * [x.energy for x in levels], atol=1e-7)
            assert np.allclose(C @ V, V * [np.exp(2j * np.pi * x.m / N) for x in levels], atol=1e-7)


@pytest.mark.parametrize("J, m", [("haldane-shastry", 8), ("haldane-shastry", None), (1, 3)])
def test_long_runs_with_restarts_miss_no_level(J, m, monkeypatch):
    sector = eyt.Chain(2, 1, 16).sector(spin=1)
    expected = sector.energies(J, m=m)[:25]
    iterating(monkeypatch)
    monkeypatch.setattr(lanczos, "_BASIS_ENTRIES", 0)
    found = sector.energies(J, m=m, lowest=25)
    assert [x.m for x in found] == [x.m for x in expected]
    assert [x.energy for x in found] == pytest.approx([x.energy for x in expected], abs=1e-9)


def test_a_run_that_has_drifted_too_far_is_made_again():
    """Far below the space that is searched lies a level, towards which a leak grows very fast."""
    energies = np.concatenate([[-1], np.linspace(0, 0.01, 300)])
    dice = np.random.default_rng(1)
    axes, _ = np.linalg.qr(dice.standard_normal((301, 301)))
    H, inside = axes * energies @ axes.T, axes[:, 1:]
    start = inside @ dice.standard_normal(300)
    space = lanczos.Space(lambda x: inside @ (inside.T @ x), np.zeros((0, 301)))
    found = lanczos.lowest(H.__matmul__, start / np.linalg.norm(start), space, wanted=2)
    assert [x @ H @ x for x in found] == pytest.approx(energies[1:3], abs=1e-12)
