"""What chapter 5, its figure, and the notebooks D and E say about spinons."""

from collections import Counter
from itertools import pairwise
from math import comb, pi, sin

import pytest

import eyt_explorer as eyt
from eyt_explorer.render.lessons import spinons


@pytest.mark.parametrize("N, error", [(24, 0.07), (100, 0.02)])
def test_the_momenta_of_two_dots_add_exactly_and_their_energies_nearly(N, error):
    misses = []
    for line in spinons.lines_of(N):
        first, second = spinons.spinons_of(line.tableau.extend(2))
        assert first.a + second.a - 1 == 2 * line.m
        assert first.p + second.p == pytest.approx(2 * pi * line.m / N)
        misses.append(abs(first.energy + second.energy - line.omega))
    assert error / 2 < max(misses) < error


def test_a_dot_at_its_end_gives_the_lower_edge_and_neighbours_give_the_upper():
    for line in spinons.lines_of(100):
        a1, a2 = line.tableau.extend(2).spinon_numbers
        q = 2 * pi * line.m / 100
        if a1 == 1 or a2 == 100:
            assert line.omega == pytest.approx(pi / 2 * abs(sin(q)), abs=0.06)
        if a2 == a1 + 1:
            assert line.omega == pytest.approx(pi * sin(q / 2), abs=0.06)


@pytest.mark.parametrize("N", range(2, 10))
def test_spinons_count_as_bosons_that_lose_an_orbital_to_each_pair(N):
    states = Counter()
    for sector in eyt.Chain(n=2, N=N).sectors:
        for t in sector.tableaux():
            states[t.extend(2).dots] += sector.dimension
    assert states == {L: comb(N + 1, L) for L in range(N % 2, N + 1, 2)}


@pytest.mark.parametrize("S, do_steps_grow", [(0.5, False), (1, True)])
def test_n_times_the_gap_tells_the_two_spins_apart(S, do_steps_grow):
    products = []
    for N in range(4, 11, 2):
        chain = eyt.Chain.of_spins(S, N)
        singlet, triplet = (chain.sector(spin=s).energies(lowest=1)[0].energy for s in (0, 1))
        products.append(N * (triplet - singlet))
    steps = [b - a for a, b in pairwise(products)]
    assert products[0] == pytest.approx(4) and min(steps) > 0
    assert [b > a for a, b in pairwise(steps)] == [do_steps_grow] * 2
