"""A tableau's Bethe strings, and the nested Bethe equations of long SU(n) rings."""

import random
import re
from itertools import product

import numpy as np
import pytest

import eyt_explorer as eyt
from eyt_explorer.core.tableau import by_columns
from eyt_explorer.maths import seas
from eyt_explorer.maths.holes import Holes
from eyt_explorer.maths.partitions import nearly_full, partitions
from eyt_explorer.solvers import bethe, growing
from tests.support import reference


def has_real_roots(t):
    return all(length == 1 for sea in t.strings() for length, _ in sea)


def test_strings_are_those_of_sage():
    for case in reference("strings"):
        found = eyt.Tableau(case["rows"]).strings()
        assert [[list(string) for string in sea] for sea in found] == case["strings"]
    assert eyt.Tableau("123").strings() == ()
    with pytest.raises(ValueError, match="Strings need σ = 1"):
        eyt.Tableau("112/23/3").strings()


@pytest.mark.parametrize("n, N", [(2, 8), (3, 8), (5, 8)])
def test_the_seas_list_just_the_tableaux_with_real_roots(n, N):
    for sector in eyt.Chain(n, 1, N).sectors:
        shape, tableaux = sector.shape, list(sector.tableaux())
        assert len({t.strings() for t in tableaux}) == len(tableaux)
        real = {seas.rows_of(one): one for one in seas.with_few_columns(shape, shape[0])}
        assert real == {t.rows: seas.seas_of(t.rows) for t in tableaux if has_real_roots(t)}
        for most in range(shape[0], shape[0] + 3):
            asked = [t for t in tableaux if N - sum(t.links) <= most]
            is_solved = all(seas.seas_of(t.rows) for t in asked)
            assert seas.count(shape, most) == (len(asked) if is_solved else None)


@pytest.mark.parametrize("n, N", [(3, 6), (5, 5)])
def test_energy_m_and_parity_are_those_of_growth(n, N):
    chain, parities = eyt.Chain(n, 1, N), set()
    for sector in chain.sectors:
        (grown,) = growing.grown([sector.shape], chain._site)
        for place, t in enumerate(sector.tableaux()):
            if has_real_roots(t):
                x = t.bethe_state(n)
                assert x.energy == pytest.approx(grown.energies[place] + N * (1 - 1 / n) / 2)
                assert x.m == grown.momenta[place]
                vector = grown.vectors[:, place]
                assert x.parity == bethe.parity_of(vector, sector.shape, chain._site, n)
                parities.add(x.parity)
    assert parities == {1, -1, None}


@pytest.mark.parametrize("case", reference("long_sun"), ids=lambda case: f"{case['n']}-{case['N']}")
def test_long_rings(case):
    n, N, moved = case["n"], case["N"], case["moved_up"]
    rows = [[k for k in range(row, N + 1, n) if k not in moved] for row in range(1, n + 1)]
    x = eyt.Tableau([rows[0] + moved, *rows[1:]]).bethe_state(n)
    assert (x.energy, x.m) == (pytest.approx(case["energy"], abs=1e-8), case["m"])


def test_random_long_tableaux_converge_to_their_own_m():
    dice = random.Random(37)
    for _ in range(60):
        shape = sorted((dice.randrange(1, 25) for _ in range(dice.randrange(3, 7))), reverse=True)
        chosen = tuple(
            Holes(sea.slots, tuple(sorted(dice.sample(range(1, sea.slots + 1), len(sea.empty)))))
            for sea in seas.seas_of(by_columns(shape).rows)
        )
        t = eyt.Tableau(seas.rows_of(chosen))
        assert t.bethe_state(6).m == t.m


@pytest.mark.parametrize("shape", [(54, 2, 2), (24, 20, 8, 1, 1), (1017, 12, 11, 9, 7)])
def test_roots_that_crowd_at_the_ends_of_their_seas_converge(shape):
    ends = [
        [Holes(sea.slots, tuple(range(1, len(sea.empty) + 1))), sea]
        for sea in seas.seas_of(by_columns(shape).rows)
    ]
    for chosen in product(*ends):
        t = eyt.Tableau(seas.rows_of(chosen))
        assert t.bethe_state(5).m == t.m


def test_few_dots_on_long_rings():
    (ground,) = eyt.Chain(3, 1, 60).bethe_states(max_spinons=0)
    assert (ground.energy, ground.parity) == (pytest.approx(-31.114682481), 1)
    one_dot = eyt.Chain(4, 1, 39).bethe_states(max_spinons=1)
    assert len(one_dot) == 10 and all(x.m == x.tableau.m for x in one_dot)
    assert [by_columns((k, k)).bethe_state(2).parity for k in (50, 51)] == [1, -1]


def test_a_tall_column_is_grown_since_it_has_too_many_roots():
    t = by_columns((1,) * 12)
    assert bethe.seas_of(t.rows, t._site) is None
    assert t.bethe_state(12).energy == pytest.approx(-6.5)


@pytest.mark.parametrize("text", ["135/246", "1257/3468", "1357/2468", "147/258/369", "145/26/3"])
def test_the_roots_give_the_energy(text):
    t = eyt.Tableau(text)
    found = bethe.long_ring_roots(t.rows)
    assert [len(x) for x in found] == [sum(t.shape[a:]) for a in range(1, len(t.shape))]
    assert t.N / 3 - np.sum(2 / (1 + 4 * found[0] ** 2)) == pytest.approx(t.bethe_state(3).energy)


@pytest.mark.parametrize("n, N", [(2, 40), (2, 41), (2, 600), (3, 30), (3, 31), (3, 32), (4, 42)])
def test_a_refusal_names_calls_that_work_for_its_own_chain(n, N):
    chain = eyt.Chain(n, 1, N)
    sector = chain.sector([len(range(row, N, n)) for row in range(n)])
    by_rows = iter(range(1, N + 1))
    t = eyt.Tableau([[next(by_rows) for _ in range(length)] for length in sector.shape])
    for work in (sector.energies, sector.bethe_states, lambda: t.bethe_state(n)):
        with pytest.raises(eyt.TooLargeError) as refusal:
            work()
        calls = re.findall(r"(?:chain\.|eyt\.Tableau).*?\)(?= gives| lists)", str(refusal.value))
        assert calls
    for call in calls:
        assert eval(call, {"chain": chain, "eyt": eyt})


def test_few_dots_need_no_list_of_all_sectors():
    assert len(eyt.Chain(6, 1, 120).bethe_states(max_spinons=0)) == 1
    assert len(eyt.Chain(3, 1, 31).bethe_states(max_spinons=1)) == 0
    for n, boxes, most in product((2, 3, 5), (1, 4, 9), (0, 2, 7, 20)):
        narrow = [shape for shape in partitions(boxes, n) if n * shape[0] - boxes <= most]
        assert sorted(nearly_full(boxes, n, most)) == sorted(narrow)
