"""The eigenstate that a tableau names: by growth, by Bethe's equations, and its neutron line."""

import json
import pickle
import random
from cmath import exp, pi

import numpy as np
import pytest

import eyt_explorer as eyt
from eyt_explorer.cli import main
from eyt_explorer.maths import placement, seas
from eyt_explorer.maths.bethe import growth, roots
from eyt_explorer.solvers import bethe, growing
from tests.support import reference, sector_of

CHAINS = [(2, 1, 1), (2, 1, 2), (2, 1, 3), (2, 1, 9), (2, 2, 2), (2, 2, 5), (2, 3, 4), (3, 1, 7)]
CHAINS += [(3, 2, 4), (3, 3, 3), (4, 1, 6), (4, 2, 4), (6, 1, 5)]


def with_dots_in(columns, dots):
    """The tableau of spins ½ whose extension has so many columns, and these lower cells empty."""
    top, bottom = [], []
    for column in range(1, columns + 1):
        top.append(len(top) + len(bottom) + 1)
        if column not in dots:
            bottom.append(top[-1] + 1)
    return eyt.Tableau([top, bottom] if bottom else [top])


@pytest.mark.parametrize("case", reference("bethe_states"), ids=lambda case: str(case["shape"]))
def test_each_tableau_has_the_state_of_the_reference(case):
    listed = {x.tableau: x for x in sector_of(case).bethe_states()}
    assert len(listed) == len(case["states"])
    for text, (energy, m) in case["states"].items():
        t = eyt.Tableau(text)
        for x in (listed[t], t.bethe_state(case["n"])):
            assert (x.energy, x.m, x.tableau) == (pytest.approx(energy, abs=1e-9), m, t)


@pytest.mark.parametrize("chain", [eyt.Chain(*row) for row in CHAINS], ids=repr)
def test_the_states_are_orthonormal_eigenvectors_with_the_m_of_the_rule(chain):
    for sector in chain.sectors:  # SU(3), σ = 2, N = 4 has (4,3,1), with an exact degeneracy
        states = sector.bethe_states()
        V = np.array([x.vector for x in states]).T
        assert np.allclose(V.conj().T @ V, np.eye(sector.multiplicity), atol=1e-8)
        H, C = sector.hamiltonian("integrable"), sector.translation()
        assert np.allclose(H @ V, V * [x.energy for x in states], atol=1e-8)
        assert np.allclose(C @ V, V * [exp(2j * pi * x.tableau.m / chain.N) for x in states])
        assert [x.m for x in states] == [x.tableau.m for x in states]
    named, plain = chain.bethe_states(), chain.energies(J="integrable")
    assert [(x.shape, x.m) for x in named] == [(x.shape, x.m) for x in plain]
    assert [x.energy for x in named] == pytest.approx([x.energy for x in plain], abs=1e-9)
    assert named.J == plain.J and plain[0].tableau is None


def test_m_is_measured_and_does_not_follow_a_broken_rule(monkeypatch):
    monkeypatch.setattr(placement, "links", lambda rows: [0] * (sum(map(len, rows)) - 1))
    growing._grown.cache_clear()
    for text, m in {"124/3": 2, "123/456": 3, "112/23/3": 1}.items():
        t = eyt.Tableau(text)
        assert (t.m, t.bethe_state(3).m) == (0, m)


@pytest.mark.parametrize("N", [5, 8, 10])
def test_bethes_equations_agree_with_growth(N):
    compared = 0
    for sector in eyt.Chain(2, 1, N).sectors:
        (grown,) = growing.grown([sector.shape], sector.chain._site)
        for place, t in enumerate(sector.tableaux()):
            if seas.seas_of(t.rows) is not None:
                x = t.bethe_state(2)
                assert x.energy == pytest.approx(grown.energies[place] + N / 4, abs=1e-9)
                assert x.m == grown.momenta[place]
                if compared % 5 == 0:
                    assert abs(np.vdot(x.vector, grown.vectors[:, place])) == pytest.approx(1)
                compared += 1
    assert compared > N


@pytest.mark.parametrize("chain, most", [((2, 1, 10), 2), ((2, 1, 9), 3), ((3, 1, 6), 3)])
def test_few_spinons_are_a_part_of_all_the_states(chain, most):
    chain = eyt.Chain(*chain)
    few = [x for x in chain.bethe_states() if x.tableau.extend(chain.n).dots <= most]
    found = chain.bethe_states(max_spinons=most)
    assert [(x.tableau, x.m) for x in found] == [(x.tableau, x.m) for x in few]
    assert [x.energy for x in found] == pytest.approx([x.energy for x in few], abs=1e-9)


def test_two_spinon_states_of_a_longer_ring_are_levels_of_the_hamiltonian():
    chain = eyt.Chain(2, 1, 14)
    levels = chain.energies()
    for x in chain.bethe_states(max_spinons=2):
        alike = [y.energy for y in levels if (y.shape, y.m) == (x.shape, x.m)]
        assert min(abs(energy - x.energy) for energy in alike) < 1e-9


@pytest.mark.parametrize("case", reference("bethe_long"), ids=lambda case: str(case["N"]))
def test_long_rings(case):
    x = with_dots_in(case["columns"], case["dots_in_columns"]).bethe_state(2)
    assert (x.energy, x.m) == (pytest.approx(case["energy"], abs=1e-9), case["m"])


def test_random_long_tableaux_converge_to_their_own_m():
    dice = random.Random(27)
    for _ in range(60):
        columns = dice.randrange(2, 150)
        t = with_dots_in(columns, dice.sample(range(1, columns + 1), dice.randrange(columns)))
        assert t.bethe_state(2).m == t.m
    assert all(x.m == x.tableau.m for x in eyt.Chain(2, 1, 50).bethe_states(max_spinons=2))


def test_the_refusal_of_a_vector_names_a_route_that_finds_it():
    (x,) = eyt.Chain(n=3, N=15).bethe_states(max_spinons=0)
    with pytest.raises(eyt.TooLargeError, match=r'energies\(J="integrable", lowest='):
        x.entropy(1)
    (y,) = x.sector.energies(J="integrable", lowest=1)
    assert (y.energy, y.entropy(1)) == pytest.approx((x.energy, np.log(3)))


def test_a_long_rings_vector_is_refused_but_the_state_can_be_stored():
    x = with_dots_in(51, [20, 33]).bethe_state(2)
    with pytest.raises(eyt.TooLargeError, match="Its energy and m need no vector"):
        _ = x.vector
    assert pickle.loads(pickle.dumps(x)) == x and x.parity is None
    for y in eyt.Chain(2, 1, 6).bethe_states():
        stored = pickle.loads(pickle.dumps(y))
        assert stored == y and np.allclose(stored.vector, y.vector) and stored.parity == y.parity


def test_parities_are_those_of_the_diagonalisation():
    chain = eyt.Chain(2, 1, 6)
    assert [x.parity for x in chain.bethe_states()] == [x.parity for x in chain.energies()]


@pytest.mark.parametrize("N", [2, 4, 6, 12])
def test_the_weights_are_those_of_the_diagonalisation(N):
    chain = eyt.Chain(2, 1, N)
    few, every = chain.structure_factor(2, max_spinons=2), chain.structure_factor(2)
    named = [line for line in every if line.tableau is not None]
    assert len(few) == N * (N + 2) // 8 and every.share == 1
    assert np.allclose(named, few, atol=1e-10)
    ground = chain.bethe_states(max_spinons=0)[0]
    for line, twin in zip(few, named, strict=True):
        x = line.tableau.bethe_state(2)
        assert line.tableau == twin.tableau and line.tableau.extend(2).dots == 2
        assert line.m == (x.m - ground.m) % N
        assert line.omega == pytest.approx(2 * (x.energy - ground.energy))


@pytest.mark.parametrize("case", reference("bethe_weights"), ids=lambda case: str(case["N"]))
def test_the_weights_of_long_rings(case):
    lines = eyt.Chain(2, 1, case["N"]).structure_factor(max_spinons=2)
    assert (len(lines), lines.share) == (case["lines"], pytest.approx(case["share"], abs=1e-9))
    dots, omega, weight = case["strongest"]
    strongest = pickle.loads(pickle.dumps(max(lines, key=lambda line: line.weight)))
    assert strongest[1:] == pytest.approx((omega, weight), abs=1e-9)
    assert strongest.tableau == with_dots_in(case["N"] // 2 + 1, dots)
    assert f"hold {case['share']:.1%} of the total" in str(lines)
    assert json.loads(lines.to_json())["share"] == lines.share


def test_the_integrable_ring_of_spins_one_is_the_takhtajan_babujian_chain(capsys):
    def chain_of(sector):
        bonds = [sector.spin_product(i, i % 5 + 1) for i in range(1, 6)]
        return sum(bond - bond @ bond for bond in bonds) / 4

    chain = eyt.Chain(2, 2, 5)
    expected = [x.energy for x in chain.energies(H=chain_of)]
    assert [x.energy for x in chain.energies("integrable")] == pytest.approx(expected)
    main(["energies", "-n", "2", "--sigma", "2", "-N", "5", "-J", "integrable", "--lowest", "1"])
    assert f"{expected[0]:.6f}"[:-1] in capsys.readouterr().out


def test_tables_of_bethe_states_have_the_tableau():
    states = eyt.Chain(2, 1, 4).sector("singlet").bethe_states()
    assert states.to_csv() == "shape,m,energy,tableau\n2 2,0,-2.0,13/24\n2 2,2,0.0,12/34\n"
    assert states.to_pandas()["tableau"].tolist() == ["13/24", "12/34"]


def test_a_refused_heisenberg_ring_names_bethes_equations_and_no_other_ring_does():
    chain = eyt.Chain(2, 1, 60)
    for work in (chain.energies, chain.sector("singlet").energies, chain.structure_factor):
        with pytest.raises(eyt.TooLargeError, match=r"bethe_states\(max_spinons=2\)"):
            work()
        with pytest.raises(eyt.TooLargeError) as refusal:
            work(J=(1, 0.5))
        assert "bethe" not in str(refusal.value)


@pytest.mark.parametrize(
    "work, cause",
    [
        (lambda: eyt.Chain(4, (1, 1), 4).bethe_states(), "a site that has one row"),
        (lambda: eyt.Chain(4, (1, 1), 4).energies("integrable"), "a site that has one row"),
        (lambda: eyt.Tableau("1a 2a / 1b 2b").bethe_state(4), "a site that has one row"),
        (lambda: eyt.Tableau("1/2/3").bethe_state(2), "rows"),
        (lambda: eyt.Chain(2, 1, 4).bethe_states(-1), "max_spinons"),
        (lambda: eyt.Chain(2, 1, 100).bethe_states(4), "Growing the Bethe states"),
        (lambda: eyt.Chain(2, 2, 4).structure_factor(max_spinons=2), "needs spins ½"),
        (lambda: eyt.Chain(2, 1, 8).structure_factor((1, 0.2), max_spinons=2), "neighbours alone"),
        (lambda: eyt.Chain(2, 1, 8).structure_factor(max_spinons=4), "must be 2"),
        (lambda: eyt.draw(eyt.Chain(2, 1, 4).energies()[0], growth=True), "has no tableau"),
    ],
)
def test_refusals_name_their_cause(work, cause):
    with pytest.raises(ValueError, match=cause):
        work()


def test_a_failed_iteration_is_an_error_and_never_a_guess(monkeypatch):
    monkeypatch.setattr(roots, "MOST_STEPS", 1)
    monkeypatch.setattr(growth, "_LEAST_WEIGHT", 1.1)
    growing._grown.cache_clear()
    for text in ("1246/357", "1256/3478", "1235/4678", "123/456"):
        with pytest.raises(ValueError, match=r"did not converge|could not be followed"):
            eyt.Tableau(text).bethe_state(2)


def test_the_tree_marks_a_path_through_every_ring():
    t = eyt.Tableau("1246/35")
    for value in (t, t.extend(2), t.bethe_state(2)):
        assert "m = 0, E = −2.11803" in eyt.draw(value, growth=True).svg()
    assert "E = −44.32296" in eyt.draw(with_dots_in(50, []), growth=True).svg()
    with pytest.raises(TypeError, match="cannot show both"):
        eyt.draw(t, growth=True, links=True)


@pytest.mark.parametrize("N, box", [(122, 2), (122, 122), (200, 2)])
def test_the_vector_of_a_slow_magnon_on_a_long_ring_does_not_overflow(N, box):
    x = eyt.Tableau([[k for k in range(1, N + 1) if k != box], [box]]).bethe_state(2)
    assert x.energy == pytest.approx(N / 4 - 1 + np.cos(2 * pi / N))
    assert np.linalg.norm(x.vector) == pytest.approx(1)
    assert x.sector.translation() @ x.vector == pytest.approx(exp(2j * pi * x.m / N) * x.vector)


@pytest.mark.parametrize("entry", [0, np.nan])
def test_a_spoilt_vector_is_refused(monkeypatch, entry):
    monkeypatch.setattr(bethe, "bethe_vector", lambda *_: np.full(5, entry, complex))
    with pytest.raises(ValueError, match="spoilt its vector"):
        _ = eyt.Tableau("135/246").bethe_state(2).vector


def test_the_estimate_in_a_refusal_counts_the_smaller_rings_too():
    def estimate(seconds):
        with eyt.allow(seconds=seconds):
            return growing._cost([(30, 2)], eyt.Chain(2, 1, 32)._site).steps

    assert estimate(1) == estimate(1000)


def test_energies_and_lines_keep_all_their_digits():
    N = 122
    magnon = eyt.Tableau([[1, *range(3, N + 1)], [2]]).bethe_state(2)
    assert magnon.energy == pytest.approx(N / 4 - 1 + np.cos(2 * pi / N), abs=1e-12, rel=0)
    # Six spins have their ground state at −1 − √13/2, and their lowest triplet at −1 − √5/2.
    gap = min(line.omega for line in eyt.Chain(2, 1, 6).structure_factor(max_spinons=2))
    assert gap == pytest.approx((13**0.5 - 5**0.5) / 2, abs=2e-14, rel=0)
