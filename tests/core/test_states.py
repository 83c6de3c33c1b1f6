"""States and operators, against product states and against each other."""

import ast
import pickle
import random
from collections import Counter, defaultdict
from fractions import Fraction
from itertools import product
from math import sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.sparse import eye_array
from scipy.sparse.linalg import eigsh

import eyt_explorer as eyt
from tests.support import ROOT, chains, sectors

SMALL = sectors(max_n=5, max_sigma=4, max_boxes=8).filter(lambda s: len(s.shape) < 5)
SINGLETS = eyt.Chain(2, 1, 4).sector("singlet")


def table(sector):
    """The product states, and a column of amplitudes for each tableau."""
    states = [t.state(sector.chain.n) for t in sector.tableaux()]
    products = sorted({p for state in states for p in state})
    return products, np.array([[state.get(p, 0) for state in states] for p in products])


def moved(products, columns, sites):
    """The columns once each site k holds what the site sites[k] held."""
    place = {p: k for k, p in enumerate(products)}
    result = np.zeros_like(columns)
    result[[place[tuple(p[k] for k in sites)] for p in products]] = columns
    return result


def test_four_spins():
    assert str(eyt.Tableau("13/24").state(2)) == "1/2 |↑↓↑↓⟩ − 1/2 |↑↓↓↑⟩ − 1/2 |↓↑↑↓⟩ + 1/2 |↓↑↓↑⟩"
    assert list(map(str, SINGLETS.tableaux())) == ["12/34", "13/24"]
    assert SINGLETS.translation() @ np.array([0, 1]) == pytest.approx([-sqrt(3) / 2, 1 / 2])
    assert SINGLETS.momentum_basis(0)[:, 0] == pytest.approx([-1 / 2, sqrt(3) / 2])
    assert str(SINGLETS.state([-1 / 2, sqrt(3) / 2])).startswith(
        "1/√3 |↑↓↑↓⟩ + 1/√3 |↓↑↓↑⟩ − 1/√12"
    )


def test_kets_of_other_sites_and_complex_amplitudes():
    assert str(eyt.Tableau("11/22").state(2)) == "1/√3 |+1 −1⟩ − 1/√3 |0 0⟩ + 1/√3 |−1 +1⟩"
    assert str(eyt.Tableau("112/2").state(3)) == "1/√2 |11 12⟩ − 1/√2 |12 11⟩"
    triplets = eyt.Chain(2, 1, 4).sector(spin=1)
    wave = triplets.state(triplets.momentum_basis(1))
    assert wave[(1,), (2,), (1,), (1,)] == pytest.approx(-1j * wave[(2,), (1,), (1,), (1,)])
    assert "i/2" in str(wave) and str(SINGLETS.state([0, 0])) == "0"
    assert repr(eyt.Tableau("13579/2468").state(2)).count("|") == 16


@settings(max_examples=50)
@given(SMALL)
def test_states_are_orthonormal_and_of_highest_weight(sector):
    products, columns = table(sector)
    assert columns.T @ columns == pytest.approx(np.eye(sector.multiplicity))
    weight = dict(enumerate(sector.shape, 1))
    assert all(Counter(f for site in p for f in site) == weight for p in products)
    for flavour in range(2, len(sector.shape) + 1):
        raised = defaultdict(float)
        for p, row in zip(products, columns, strict=True):
            for k, site in enumerate(p):
                if flavour in site:
                    new = list(site)
                    new[site.index(flavour)] -= 1
                    element = sqrt(site.count(flavour) * new.count(flavour - 1))
                    raised[*p[:k], tuple(new), *p[k + 1 :]] += element * row
        assert np.abs(list(raised.values())).max() < 1e-12


@settings(max_examples=50)
@given(SMALL, st.integers().map(random.Random))
def test_operators_move_states_as_sites_move(sector, dice):
    (products, columns), N = table(sector), sector.chain.N
    i, j = dice.randrange(N), dice.randrange(N)
    sites = list(range(N))
    sites[i], sites[j] = j, i
    assert columns @ sector.swap(i + 1, j + 1).toarray() == pytest.approx(
        moved(products, columns, sites)
    )
    C = sector.translation()
    assert columns @ C.toarray() == pytest.approx(moved(products, columns, range(-1, N - 1)))
    assert C.T.toarray() == pytest.approx(C.toarray().T)
    vector = [complex(dice.gauss(0, 1), dice.gauss(0, 1)) for _ in range(sector.multiplicity)]
    state = sector.state(vector)
    assert [state.get(p, 0) for p in products] == pytest.approx(columns @ vector)


def test_large_spins_lose_no_digits():
    sector = eyt.Chain.of_spins(20, 3).sector(spin=20)
    products, columns = table(sector)
    vector = sector.momentum_basis(0)[:, 0]
    state = sector.state(vector)
    amplitudes = np.array([state.get(p, 0) for p in products])
    assert amplitudes == pytest.approx(columns @ vector, abs=1e-10)
    assert moved(products, amplitudes, (2, 0, 1)) == pytest.approx(amplitudes, abs=1e-9)


@settings(max_examples=60)
@given(sectors(max_n=6, max_sigma=4, max_boxes=12).filter(lambda s: s.multiplicity < 150))
def test_the_translations_eigenvalues_are_the_tally(sector):
    N, C = sector.chain.N, sector.translation()
    found = Counter(np.rint(np.angle(np.linalg.eigvals(C.toarray())) * N / 2 / np.pi) % N)
    assert tuple(found[m] for m in range(N)) == sector.tally("enumerate")
    for m in range(N):
        basis = sector.momentum_basis(m)
        assert basis.conj().T @ basis == pytest.approx(np.eye(found[m]))
        assert C @ basis == pytest.approx(np.exp(2j * np.pi * m / N) * basis, abs=1e-10)


def test_no_code_for_states_knows_the_rule():
    for path in ROOT.glob("eyt_explorer/maths/states/*.py"):
        imports = [
            n for n in ast.walk(ast.parse(path.read_text("utf-8"))) if type(n) is ast.ImportFrom
        ]
        names = {name for node in imports for name in [node.module, *(a.name for a in node.names)]}
        assert not names & {"rule", "placement", "spinons", "cocharge", "counting"}


def test_users_build_their_own_models():
    sector = eyt.Chain(3, 1, 6).sector((3, 2, 1))
    exchanges = sum(sector.swap(i, i % 6 + 1) for i in range(1, 7))
    H = sector.hamiltonian().toarray()
    for mine in (
        exchanges / 2 - 1,
        np.float64(0.5) * exchanges - eye_array(16),
        -(1 - exchanges * 0.5),
    ):
        assert mine.toarray() == pytest.approx(H)
    assert (sector.translation() ** 6).toarray() == pytest.approx(np.eye(16))
    assert (exchanges @ exchanges).toarray() == pytest.approx((2 * H + 2 * np.eye(16)) @ exchanges)
    assert eigsh(exchanges, 1, which="SA")[0] / 2 - 1 == pytest.approx(np.linalg.eigvalsh(H)[0])


def test_the_new_values_pickle_without_inner_classes():
    values = [SINGLETS.energies(), SINGLETS.state([1, 1j]), eyt.Tableau("12/3").state(2)]
    stored = pickle.dumps([*values, SINGLETS.swap(1, 3)])
    *copies, swap = pickle.loads(stored)
    assert b"eyt_explorer.maths" not in stored and copies == values
    assert swap.toarray() == pytest.approx(SINGLETS.swap(1, 3).toarray())


@settings(max_examples=40)
@given(chains(max_n=4, max_boxes=6))
def test_block_sizes_against_listed_orbits(chain):
    sites = [
        site for site in product(range(chain.sigma + 1), repeat=chain.n) if sum(site) == chain.sigma
    ]
    blocks = defaultdict(lambda: [0] * chain.N)
    for state in product(sites, repeat=chain.N):
        orbit = {state[k:] + state[:k] for k in range(chain.N)}
        for m in range(0, chain.N, chain.N // len(orbit)) if state == min(orbit) else ():
            blocks[tuple(map(sum, zip(*state, strict=True)))][m] += 1
    assert {weight: list(chain.tally(weight=weight)) for weight in blocks} == blocks
    assert list(chain.tally()) == list(map(sum, zip(*blocks.values(), strict=True)))


@pytest.mark.parametrize("chain", [eyt.Chain(2, 2, 200), eyt.Chain(2, 1, 201)], ids=str)
def test_block_sizes_of_long_chains_differ_by_a_sector(chain):
    sector = chain.sectors[-3]
    here, above = chain.tally(Sz=-sector.spin), chain.tally(Sz=str(sector.spin + 1))
    assert tuple(a - b for a, b in zip(here, above, strict=True)) == sector.tally()
    assert chain.tally(Sz=Fraction(chain.sigma * chain.N, 2))[:2] == (1, 0)


@pytest.mark.parametrize(
    "mistake, cause",
    [
        (lambda: SINGLETS.swap(0, 2), "no site 0: the sites count from 1 to N = 4"),
        (lambda: SINGLETS.swap(1, 5), "no site 5"),
        (lambda: SINGLETS.hamiltonian(float("nan")), "finite real"),
        (lambda: SINGLETS.energies([1, np.inf]), "finite real"),
        (lambda: SINGLETS.energies(1j), "real number"),
        (lambda: SINGLETS.energies("1"), "real number"),
        (lambda: SINGLETS.chain.energies((1, 1, 1)), "3 couplings.*only 2 distances"),
        (lambda: SINGLETS.energies(lowest=0), "at least 1"),
        (lambda: SINGLETS.momentum_basis(4), "between 0 and"),
        (lambda: SINGLETS.state([1]), "1 entries, but there are 2 tableaux"),
        (lambda: SINGLETS.state([1, np.nan]), "finite number"),
        (lambda: eyt.Tableau("1/2/3").state(2), "3 rows"),
        (lambda: SINGLETS.chain.tally(Sz=0.5), "from −2 to 2"),
        (lambda: SINGLETS.chain.tally(weight=(2, 1)), "sum σN = 4"),
        (lambda: eyt.Chain(3, 1, 3).tally(Sz=0), "weight="),
    ],
)
def test_mistakes_are_named(mistake, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        mistake()
