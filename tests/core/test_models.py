"""Users' own operators, and their energies."""

import json
import pickle
import random
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.figure import Figure
from scipy.sparse.linalg import aslinearoperator

import eyt_explorer as eyt
from tests.support import chains, iterating, reference, sector_of, sectors

SIX = eyt.Chain(2, 1, 6)
TRIPLETS = SIX.sector(spin=1)


def model(text):
    def H(sector):
        N = sector.chain.N
        return eval(
            text, {"N": N, "S": lambda i, j: sector.spin_product((i - 1) % N + 1, (j - 1) % N + 1)}
        )

    return H


AKLT, _, OPEN, _, CHIRAL = (model(case["H"]) for case in reference("models"))


@pytest.mark.parametrize("route", ["dense", "iterative"])
@pytest.mark.parametrize("case", reference("models"), ids=lambda c: f"{c['model']}-{c['shape']}")
def test_reference_models(case, route, monkeypatch):
    if route == "iterative":
        iterating(monkeypatch)
    sector, H = sector_of(case), model(case["H"])
    found = sector.energies(H=H, lowest=len(case["lowest"]) + 2)[: len(case["lowest"])]
    assert [[x.energy, x.m] for x in found] == [
        [pytest.approx(e, abs=1e-8), m] for e, m in case["lowest"]
    ]
    for x in found:
        assert H(sector) @ x.vector == pytest.approx(x.energy * x.vector, abs=1e-7)
    for m in {m for _, m in case["lowest"]} - {None}:
        block = [e for e, k in case["lowest"] if k == m]
        at_m = sector.energies(H=H(sector), m=m, lowest=len(block))
        assert [x.energy for x in at_m] == pytest.approx(block, abs=1e-8)


@settings(max_examples=60)
@given(
    sectors(max_n=4, max_boxes=12).filter(lambda s: s.multiplicity < 400 and s.chain.N > 2),
    st.data(),
)
def test_iterating_agrees_with_the_whole_matrix(sector, data):
    N = sector.chain.N
    H = data.draw(
        st.sampled_from([AKLT, OPEN, CHIRAL, lambda s: s.hamiltonian("haldane-shastry")])
    )(sector)
    lowest, whole = data.draw(st.integers(1, 12)), sector.energies(H=H)
    assert [x.energy for x in whole] == pytest.approx(np.linalg.eigvalsh(H.toarray()), abs=1e-9)
    m = data.draw(st.none() | st.integers(0, N - 1)) if whole[0].m is not None else None
    with pytest.MonkeyPatch.context() as patch:
        iterating(patch)
        found = sector.energies(H=H, m=m, lowest=lowest)
    expected = [x.energy for x in whole if m in (None, x.m)][:lowest]
    assert [x.energy for x in found] == pytest.approx(expected, abs=1e-9)
    for levels in filter(None, (found, whole[:20])):
        vectors = np.array([x.vector for x in levels]).T
        assert vectors.conj().T @ vectors == pytest.approx(np.eye(len(levels)), abs=1e-7)
        assert H @ vectors == pytest.approx(vectors * [x.energy for x in levels], abs=1e-7)


def test_with_no_momentum_m_is_none_everywhere():
    found = SIX.energies(H=OPEN)  # although the one multiplet of spin 3 would have an m
    assert {x.m for x in found} == {None} and found[0].energy == pytest.approx(-2.4935771339)
    assert str(found).splitlines()[1].split()[1] == "None" and "m is None" in eyt.draw(found).svg()
    assert found.to_csv().splitlines()[1].startswith("3 3,,-2.49")
    exported = json.loads(found.to_json())
    assert exported["J"] is None and exported["multiplets"][0]["m"] is None
    assert "None" in eyt.draw(found).plot(Figure().subplots()).get_xlabel()


def test_a_chain_takes_m_and_h():
    found = eyt.Chain(2, 2, 6).energies(H=AKLT, m=3, lowest=1)
    assert (found[0].energy, found[0].shape) == (pytest.approx(-3.3042685413), (7, 5))
    assert {x.m for x in SIX.energies(m=2)} == {2}
    assert len(SIX.energies(m=2)) == sum(tally[2] for tally in SIX.tallies())


@given(sectors(max_n=4, max_boxes=8), st.integers().map(random.Random))
def test_spin_products_add_up_to_the_casimir_and_the_mirror_moves_them(sector, dice):
    N, n, R = sector.chain.N, sector.chain.n, sector.reflection()
    total = sum(sector.spin_product(i, j) for i in range(1, N + 1) for j in range(1, N + 1))
    contents = sum(j - i for i, length in enumerate(sector.shape) for j in range(length))
    casimir = contents + sum(sector.shape) * (n - sum(sector.shape) / n) / 2
    assert total.toarray() == pytest.approx(casimir * np.eye(sector.multiplicity))
    i, j = dice.randint(1, N), dice.randint(1, N)
    mirrored = sector.spin_product(N + 1 - i, N + 1 - j).toarray()
    assert (R @ sector.spin_product(i, j) @ R).toarray() == pytest.approx(mirrored)


@settings(max_examples=40)
@given(st.integers().map(random.Random))
def test_any_expression_equals_that_of_its_matrices(dice):
    sector = eyt.Chain(3, 1, 7).sector((4, 2, 1))

    def expression(depth):
        if not depth:
            i, j = dice.randint(1, 7), dice.randint(1, 7)
            one = dice.choice([sector.swap(i, j), sector.spin_product(i, j), sector.translation()])
            one = one if dice.random() < 0.9 else one + np.triu(np.ones((35, 35))) * 0.1j
            return one, one.toarray()
        (a, A), (b, B), c = expression(depth - 1), expression(depth - 1), dice.choice([2, -0.5, 1j])
        return dice.choice(
            [
                lambda: (a + c * b - 1, A + c * B - np.eye(35)),
                lambda: (a - b.H, A - B.conj().T),
                lambda: (a.T @ b / c, A.T @ B / c),
                lambda: (a**2 + b, A @ A + B),
            ]
        )()

    operator, matrix = expression(4)
    for copy in (operator, pickle.loads(pickle.dumps(operator))):
        assert copy.toarray() == pytest.approx(matrix, abs=1e-10 * (1 + abs(matrix).max()))


def test_a_long_sum_stays_flat():
    sector, N = eyt.Chain(2, 1, 41).sector((40, 1)), 41
    pairs = [(i, j) for j in range(2, N + 1) for i in range(1, j)]
    H = sum(
        sector.spin_product(i, j) * (np.pi / N / np.sin(np.pi * (j - i) / N)) ** 2 for i, j in pairs
    )
    levels = [x.energy for x in sector.energies(H=H)]
    assert levels == pytest.approx(sorted(t.extend(2).energy for t in sector.tableaux()))


@pytest.mark.filterwarnings("ignore:numpy is turning")
def test_operators_behave_as_arrays_do():
    H, C, v = TRIPLETS.hamiltonian(), TRIPLETS.translation(), np.arange(9.0)
    assert np.array(H).dtype == np.dot(H, v).dtype == (Fraction(1, 3) * H).toarray().dtype == float
    assert np.dot(H, v) == pytest.approx(H @ v) and v @ C == pytest.approx(C.T @ v)
    assert (H / Fraction(3)).toarray() == pytest.approx(np.array(H) / 3)
    assert (C**-1).toarray() == pytest.approx(pickle.loads(pickle.dumps(C.H)).toarray())
    assert ((2 * C) ** -2 @ C @ C).toarray() == pytest.approx(np.eye(9) / 4)
    assert (H @ aslinearoperator(np.ones((9, 2)))).shape == (9, 2)
    assert b"eyt_explorer.maths" not in pickle.dumps(H @ C + 1)


def test_a_square_batch_is_taken_by_rows():
    C, batch = TRIPLETS.translation(), np.arange(81.0).reshape(9, 9)
    apply = C.matvec if hasattr(C, "rdot") else C._matvec  # scipy takes batches since 1.18
    assert apply(batch) == pytest.approx(batch @ C.toarray().T)


@pytest.mark.parametrize("case", reference("parities"), ids=lambda c: f"{c['n']}-{c['shape']}")
def test_reference_parities(case):
    sector = sector_of(case)
    assert {str(m): list(x) for m, x in sector.parities().items()} == case["multiplets"]
    if "states_at_highest_Sz" in case:
        states = sector.chain.parities(Sz=sector.spin)
        assert {str(m): list(x) for m, x in states.items()} == case["states_at_highest_Sz"]


@settings(max_examples=40)
@given(chains(max_n=5, max_boxes=8))
def test_parities_are_the_reflections_eigenvalues(chain):
    states = {m: np.zeros(2, int) for m in chain.parities()}
    for sector in chain.sectors:
        for m, (even, odd) in sector.parities().items():
            basis = sector.momentum_basis(m)
            signs = (
                np.linalg.eigvalsh(basis.T @ (sector.reflection() @ basis)) if even + odd else []
            )
            assert list(signs) == pytest.approx([-1] * odd + [1] * even)
            states[m] += sector.dimension * np.array([even, odd])
    assert {m: tuple(both) for m, both in states.items()} == chain.parities()


@pytest.mark.parametrize("chain", [eyt.Chain(2, 1, 2000), eyt.Chain(2, 3, 301)], ids=str)
def test_parities_of_long_chains_differ_by_a_sector(chain):
    sector = chain.sectors[-3]
    here, above = chain.parities(Sz=sector.spin), chain.parities(Sz=sector.spin + 1)
    assert {
        m: (here[m][0] - above[m][0], here[m][1] - above[m][1]) for m in here
    } == sector.parities()


@pytest.mark.parametrize(
    "mistake, cause",
    [
        (lambda: SIX.sector(spin=0).swap(1, 2) + SIX.sector(spin=2).swap(1, 2), "Each has its own"),
        (lambda: SIX.sector(spin=0).swap(1, 2) @ SIX.sector(spin=2).swap(1, 2), "Each has its own"),
        (lambda: SIX.sector(spin=0).energies(H=SIX.sector(spin=2).swap(1, 2)), "Each has its own"),
        (lambda: TRIPLETS.energies(H=TRIPLETS.translation()), "not Hermitian"),
        (lambda: TRIPLETS.energies(H=1j * TRIPLETS.swap(1, 2)), "not Hermitian"),
        (lambda: TRIPLETS.energies(H=OPEN, m=0), "does not commute with the translation"),
        (lambda: TRIPLETS.energies(1, H=OPEN), "not both"),
        (lambda: TRIPLETS.energies(OPEN), "as H="),
        (lambda: TRIPLETS.energies(H=np.eye(3)), "does not fit 9 tableaux"),
        (lambda: TRIPLETS.energies(H=lambda sector: None), "is needed, not None"),
        (lambda: SIX.energies(H=TRIPLETS.swap(1, 2)), "as a function"),
        (lambda: TRIPLETS.hamiltonian() ** -1, "negative power"),
        (lambda: TRIPLETS.hamiltonian() ** 0.5, "whole number"),
        (lambda: TRIPLETS.hamiltonian() * np.nan, "finite number"),
    ],
)
def test_mistakes_are_named(mistake, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        mistake()
