"""The solver in valence bonds, against the one in the basis of tableaux and against Bethe."""

import pickle

import numpy as np
import pytest

import eyt_explorer as eyt
from eyt_explorer.maths.bonds import algebra, arnoldi
from eyt_explorer.maths.bonds.blocks import Block, Images
from eyt_explorer.maths.bonds.patterns import Patterns
from eyt_explorer.solvers.eigensolvers import blocks, bonds, choice

MODELS = [1, (1, 0.3), (1, 0.5), -1, (-1, 0.25), (0, 1), 0, (1, -0.4, 0.2), (1e-9, 3e-10)]


def singlets(N):
    return eyt.Chain(2, 1, N).sector("singlet")


def solved(method, sector, **options):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(choice, "METHODS", (method,))
        patch.setattr(bonds, "_FEW", 1)
        return sector.energies(**options)


def agree(found, expected, scale=1):
    assert [(x.m, x.parity) for x in found] == [(x.m, x.parity) for x in expected]
    assert [x.energy / scale for x in found] == pytest.approx(
        [x.energy / scale for x in expected], abs=1e-10
    )


def scale_of(J):
    return float(np.abs(J).max()) or 1


@pytest.mark.parametrize("N", [2, 4, 6, 8, 10, 14])
def test_the_patterns_are_the_tableaux_and_a_block_has_the_size_of_its_tally(N):
    patterns, sector = Patterns(N), singlets(N)
    assert patterns.bits.tolist() == [
        sum(2 ** (k - 1) for k in t.rows[0]) for t in sector.tableaux()
    ]
    images = Images(algebra.of_couplings((1.0,), N), patterns)
    assert tuple(Block(images, m, None).size for m in range(N)) == sector.tally()
    for m, counts in sector.parities().items():
        assert tuple(Block(images, m, parity).size for parity in (1, -1)) == counts


@pytest.mark.parametrize("J", MODELS, ids=str)
@pytest.mark.parametrize("N", [6, 8, 10])
def test_whole_blocks_give_the_same_levels_and_the_same_vectors(N, J):
    found, expected = (solved(x, singlets(N), J=J) for x in (bonds.dense_plan, blocks.plan))
    agree(found, expected, scale_of(J))
    for ours, theirs in list(zip(found, expected, strict=True))[:: 1 if N < 10 else 5]:
        assert ours.vector == pytest.approx(theirs.vector, abs=1e-8)
        assert ours.vector.dtype == theirs.vector.dtype


@pytest.mark.parametrize("J", [J for J in MODELS if J != 0], ids=str)
@pytest.mark.parametrize(
    "options", [{}, {"m": 7}, {"m": 3}, {"m": 12}, {"parity": -1}, {"m": 0, "parity": 1}], ids=str
)
def test_iteration_finds_the_lowest_levels_whole(J, options):
    sector = singlets(14)
    expected, H = solved(bonds.dense_plan, sector, J=J, **options), sector.hamiltonian(J)
    for lowest in (1, 6):
        found = solved(bonds.iterating_plan, sector, J=J, lowest=lowest, **options)
        agree(found, expected[:lowest], scale_of(J))
    vector = found[-1].vector
    assert H @ vector / scale_of(J) == pytest.approx(
        found[-1].energy / scale_of(J) * vector, abs=1e-9
    )


def test_iteration_ends_when_all_levels_are_one():
    found = solved(bonds.iterating_plan, singlets(14), J=0, lowest=5)
    vectors = np.array([x.vector for x in found])
    assert [x.energy for x in found] == [0] * 5
    assert vectors.conj() @ vectors.T == pytest.approx(np.eye(5), abs=1e-10)


def ring_sum(term):
    def H(sector):
        N = sector.chain.N
        return sum(term(sector, lambda k, i=i: (i + k) % N + 1) for i in range(N))

    return H


def four_spins(s, at):
    return (
        s.spin_product(at(0), at(1)) @ s.spin_product(at(2), at(3)) - s.swap(at(0), at(2)) / 3 + 7
    )


def without_mirror(s, at):
    product = s.spin_product(at(0), at(1)) @ s.spin_product(at(2), at(4))
    return product + s.spin_product(at(0), at(1))


@pytest.mark.parametrize("term", [four_spins, without_mirror])
def test_a_users_sum_of_the_sectors_operators_is_solved_in_bonds(term):
    H = ring_sum(term)
    found, expected = (solved(x, singlets(10), H=H) for x in (bonds.dense_plan, blocks.plan))
    agree(found, expected)
    assert found[3].vector == pytest.approx(expected[3].vector, abs=1e-8)


def with_cell(*strengths):
    """Bonds to the next site with these strengths in turn, and equal ones to the next but one."""

    def term(s, at):
        strength = strengths[(at(0) - 1) % len(strengths)]
        return strength * s.spin_product(at(0), at(1)) + s.spin_product(at(0), at(2)) / 3

    return ring_sum(term)


def dimerised(s, at):
    return (1 + at(0) % 2) * s.spin_product(at(0), at(1))


@pytest.mark.parametrize(
    ("N", "cell", "options"),
    [
        (10, 2, {"H": with_cell(2, 0)}),
        (12, 2, {"H": with_cell(1, -0.5)}),
        (12, 3, {"H": with_cell(1, 2, 4)}),
        (10, 5, {"H": with_cell(1, 2, 3, 2, 1)}),
        (10, 2, {"H": ring_sum(dimerised)}),
        (10, 2, {"H": ring_sum(dimerised), "parity": -1}),
        (10, 5, {"J": (1, 0.3)}),
        (8, 8, {}),
    ],
)
def test_a_cell_gives_the_same_levels_in_both_bases(N, cell, options):
    sector = singlets(N)
    expected = solved(blocks.plan, sector, cell=cell, **options)
    found = solved(bonds.dense_plan, sector, cell=cell, **options)
    agree(found, expected)
    assert found[2].vector == pytest.approx(expected[2].vector, abs=1e-8)
    for lowest in (1, 3):
        found = solved(bonds.iterating_plan, sector, cell=cell, lowest=lowest, **options)
        agree(found, expected[:lowest])


@pytest.mark.parametrize(("N", "cell"), [(10, 2), (10, 5), (12, 3), (12, 4), (6, 3)])
def test_with_a_cell_a_block_still_has_the_size_of_its_tally(N, cell):
    images = Images(algebra.of_couplings((1.0,), N, cell), Patterns(N, cell))
    sizes = tuple(Block(images, m, None).size for m in range(N // cell))
    assert sizes == singlets(N).tally(cell=cell)


@pytest.mark.parametrize(
    "H",
    [
        lambda s: s.spin_product(1, 2),
        lambda s: s.translation() + s.translation().T,
        lambda s: s.hamiltonian("haldane-shastry"),
        ring_sum(lambda s, at: s.swap(at(0), at(1)) @ s.swap(at(1), at(2))),
        ring_sum(lambda s, at: 1j * s.swap(at(0), at(1))),
    ],
)
def test_an_operator_without_the_needed_symmetries_or_of_long_range_stays_among_tableaux(H):
    assert algebra.of_words(H(singlets(12))._sum.terms, 12) is None


def test_levels_get_no_m_if_another_sector_breaks_the_translation():
    def H(sector):
        return sector.hamiltonian() if sector.spin == 0 else sector.spin_product(1, 2)

    assert {x.m for x in eyt.Chain(2, 1, 14).energies(H=H, lowest=3)} == {None}


def test_a_complex_eigenvalue_leads_to_the_other_solver(monkeypatch):
    calls = []

    def spoilt(block):
        calls.append(block)
        return np.array([[0.0, 1.0], [-1.0, 0.0]])

    expected = solved(blocks.plan, singlets(14), m=0)
    monkeypatch.setattr(Block, "dense", spoilt)
    agree(singlets(14).energies(m=0), expected)
    assert calls


def test_an_iteration_that_fails_leads_to_the_other_solver(monkeypatch):
    monkeypatch.setattr(arnoldi, "_MOST_RESTARTS", 0)
    assert singlets(20).energies(lowest=1)[0].energy == pytest.approx(-8.904386529876)


def test_a_long_ring_has_the_energy_of_bethes_equations_and_a_pickle_finds_its_vectors():
    (ground,) = singlets(26).energies(lowest=1)
    (by_bethe,) = singlets(26).bethe_states(max_spinons=0)
    assert (ground.energy, ground.m) == (pytest.approx(by_bethe.energy, abs=1e-11), by_bethe.m)
    levels = singlets(16).energies(m=8)
    assert pickle.loads(pickle.dumps(levels))[5].vector == pytest.approx(levels[5].vector, abs=1e-9)
