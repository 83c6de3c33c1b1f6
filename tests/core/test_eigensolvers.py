"""The table of eigensolvers: parities, the cap on iteration, digits, and BLAS's threads."""

import threading

import numpy as np
import pytest
from threadpoolctl import threadpool_info, threadpool_limits

import eyt_explorer as eyt
from eyt_explorer.limits.budget import Cost
from eyt_explorer.maths.states import lanczos
from eyt_explorer.solvers.eigensolvers import blocks, choice
from eyt_explorer.solvers.threads import blas_threads
from tests.support import iterating

MODELS = {
    "couplings": lambda sector: sector.hamiltonian((1, 0.5)),
    "degenerate": lambda sector: sector.hamiltonian("haldane-shastry"),
    "matrix": lambda sector: sector.hamiltonian().toarray(),
    "complex matrix": lambda sector: sector.hamiltonian().toarray().astype(complex),
    "float32": lambda sector: sector.hamiltonian().toarray().astype(np.float32),
}


@pytest.mark.filterwarnings("ignore:.*symmetri")
@pytest.mark.parametrize("iterates", [False, True])
@pytest.mark.parametrize("parity", [1, -1])
@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("chain, shape", [((2, 1, 12), (7, 5)), ((2, 2, 7), (8, 6))])
def test_one_parity_has_the_levels_of_the_projected_matrix(
    chain, shape, model, parity, iterates, monkeypatch
):
    sector = eyt.Chain(*chain).sector(shape)
    H, R, N = MODELS[model](sector), sector.reflection().toarray(), sector.chain.N
    matrix = H if isinstance(H, np.ndarray) else H.toarray()
    expected = []
    for m in sector.parities():
        basis = sector.momentum_basis(m)
        signs, axes = np.linalg.eigh(basis.conj().T @ R @ basis)
        basis = basis @ axes[:, signs * parity > 0]
        expected += list(np.linalg.eigvalsh(basis.conj().T @ matrix @ basis))
    if iterates:
        iterating(monkeypatch)
    levels = sector.energies(H=H, parity=parity, lowest=4)
    error = 1e-5 if model == "float32" else 1e-9
    assert [x.energy for x in levels] == pytest.approx(sorted(expected)[:4], abs=error)
    for x in levels:
        assert x.parity == parity and 2 * x.m % N == 0
        assert R @ x.vector == pytest.approx(parity * x.vector, abs=1e-9)
        assert matrix @ x.vector == pytest.approx(x.energy * x.vector, abs=error)


def test_a_parity_takes_one_run_at_each_momentum_however_degenerate(monkeypatch):
    iterating(monkeypatch)
    runs, run = [], lanczos.lowest
    monkeypatch.setattr(lanczos, "lowest", lambda *args: runs.append(1) or run(*args))
    (x,) = eyt.Chain(2, 1, 18).sector("singlet").energies(J=(1,) * 9, lowest=1, parity=-1)
    assert (x.energy, x.parity, len(runs)) == (-18 * 3 / 8, -1, 2)


def test_a_parity_needs_the_translation():
    sector = eyt.Chain(2, 1, 6).sector("singlet")
    with pytest.raises(ValueError, match=r"commute with the translation.*Leave out parity="):
        sector.energies(H=sector.swap(3, 4), parity=1)


def test_iteration_gives_up_with_a_clear_error(monkeypatch):
    iterating(monkeypatch)
    monkeypatch.setattr(lanczos, "_MOST_STEPS", 10)
    monkeypatch.setattr(lanczos, "_MORE_STEPS", 0)
    with pytest.raises(ValueError, match=r"not converged in 10 steps on \(9,9\)"):
        eyt.Chain(2, 1, 18).sector("singlet").energies(lowest=1)


def test_one_more_entry_in_the_table_is_used_where_it_applies_and_is_cheapest(monkeypatch):
    solved = []

    def for_triplets(task):
        if task.shape != (4, 2):
            return None
        plan = blocks.plan(task)
        return plan._replace(
            cost=Cost(0), solve=lambda *args: solved.append(task.shape) or plan.solve(*args)
        )

    monkeypatch.setattr(choice, "METHODS", (*choice.METHODS, for_triplets))
    assert len(eyt.Chain(2, 1, 6).energies()) == 20 and solved == [(4, 2)]


def test_energies_keep_all_their_digits():
    sector = eyt.Chain(2, 2, 5).sector(spin=1)
    levels = sector.energies(J=(1, 0.5))
    exact = np.linalg.eigvalsh(sector.hamiltonian((1, 0.5)).toarray())
    assert [x.energy for x in levels] == pytest.approx(exact, abs=1e-13, rel=0)
    assert "-3.3185841080" in str(levels)


def test_simple_energies_are_exact_and_zero_has_no_sign():
    for J in (1, -1):
        levels = eyt.Chain(2, 1, 4).energies(J)
        assert {x.energy for x in levels} == {-2 * J, -J, 0, J}
        assert "-0.0" not in levels.to_csv() + str(levels)


def test_blas_gets_its_threads_back_when_calls_overlap():
    def threads():
        return [library["num_threads"] for library in threadpool_info()]

    has_entered, may_leave = threading.Event(), threading.Event()

    def enter_second_and_leave_last():
        with blas_threads(several=False):
            has_entered.set()
            may_leave.wait()

    with threadpool_limits(2):
        before = threads()
        other = threading.Thread(target=enter_second_and_leave_last)
        with blas_threads(several=False):
            other.start()
            has_entered.wait()
            meanwhile = threads()
        may_leave.set()
        other.join()
        assert 1 in meanwhile and threads() == before
