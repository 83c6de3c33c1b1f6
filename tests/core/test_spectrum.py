from collections import Counter
from fractions import Fraction
from math import pi

import pytest
from hypothesis import given

import eyt_explorer as eyt
from eyt_explorer.maths.haldane_shastry import dispersion
from tests.support import chains, extension, reference, tableaux


def flat(levels):
    return [x for level in sorted((v.m, v.energy, v.states) for v in levels) for x in level]


@pytest.mark.parametrize("route", ["spectrum", "diagonalise"])
@pytest.mark.parametrize("case", reference("haldane_shastry"), ids=lambda c: f"{c['n']}-{c['N']}")
def test_reference_levels(case, route):
    levels = getattr(eyt.Chain(case["n"], 1, case["N"]), route)()
    assert flat(levels) == pytest.approx([x for level in case["levels"] for x in level], abs=1e-9)


@pytest.mark.parametrize(("n", "N"), [(2, 1), (2, 2), (2, 11), (2, 12), (3, 8), (4, 7), (7, 5)])
def test_tableaux_against_the_hamiltonian(n, N):
    chain = eyt.Chain(n, 1, N)
    assert flat(chain.spectrum()) == pytest.approx(flat(chain.diagonalise()), abs=1e-9)


@given(tableaux(max_sigma=1, max_boxes=20))
def test_the_two_energy_formulas_agree_exactly(t):
    e = extension(t, t.N % 3)
    n, N = e.n, e.N
    binding = sum(box.label * (N - box.label) for column in e.columns for box in column[:-1])
    momenta = [dispersion.momentum(a, n, N) for a in e.spinon_numbers]
    assert dispersion.energy(momenta, n, N) == dispersion.energy_of_links(binding, n, N)
    assert e.energy == pytest.approx(pi**2 * dispersion.energy_of_links(binding, n, N))
    assert (sum(momenta) - Fraction((n - 1) * N, n)) % 2 == Fraction(2 * e.m, N)
    assert e.spinon_momenta == pytest.approx([pi * p for p in momenta])


@given(chains(max_sigma=1, max_boxes=8))
def test_levels_hold_every_tableau_once(chain):
    seen = Counter()
    for level in chain.spectrum():
        extended = [t.extend(chain.n) for t in level.tableaux()]
        seen.update(level.tableaux())
        assert {(e.m, e.energy) for e in extended} == {(level.m, level.energy)}
        assert {e.dots for e in extended} == set(level.spinon_counts)
        assert Counter(e.tableau.shape for e in extended) == level.multiplets
    assert seen == Counter(t for sector in chain.sectors for t in sector.tableaux())


@given(chains(max_sigma=1, max_boxes=8))
def test_few_spinons_are_a_part_of_the_whole(chain):
    dots = {t: t.extend(chain.n).dots for sector in chain.sectors for t in sector.tableaux()}
    for most in range(9):
        found = [t for level in chain.spectrum(max_spinons=most) for t in level.tableaux()]
        assert Counter(found) == Counter(t for t in dots if dots[t] <= most)


def test_twenty_sites_and_beyond():
    assert sum(level.states for level in eyt.Chain(2, 1, 20).spectrum()) == 2**20
    long = eyt.Chain(2, 1, 100)
    with pytest.raises(eyt.TooLargeError, match="max_spinons=2"):
        long.spectrum()
    levels = long.spectrum(max_spinons=2)
    assert levels[0].energy == pytest.approx(-(pi**2) / 24 * (100 + 5 / 100))
    # two spinons in 50 orbitals of two spin states each, and the ground state
    assert sum(level.states for level in levels) == 100 * 101 // 2 + 1


def test_larger_sites_are_refused_with_the_reason():
    chain, e = eyt.Chain(2, 2, 2), eyt.Tableau("11/22").extend(2)
    for ask in (chain.spectrum, chain.diagonalise, lambda: e.energy, lambda: e.spinon_momenta):
        with pytest.raises(ValueError, match="fundamental irrep"):
            ask()
