"""The figures of chapter 4, and the numbers in its text."""

import re
from itertools import combinations

import numpy as np
import pytest

import eyt_explorer as eyt
from eyt_explorer.render.lessons.weaving import STEPS
from eyt_explorer.widgets.panels.lessons.flips import chances
from eyt_explorer.widgets.panels.lessons.weaving import strengths
from tests.widgets.acting import act, offered, words


def two_flips(N, lower):
    return eyt.Tableau([[k for k in range(1, N + 1) if k not in lower], lower])


@pytest.mark.parametrize("lower, neighbours", [((4, 5), 0.56), ((7, 8), 1), ((4, 6), 0)])
def test_how_often_two_flips_on_twelve_sites_are_neighbours(lower, neighbours):
    found = chances(two_flips(12, lower))
    assert found[0] == pytest.approx(neighbours, abs=0.005) and sum(found) == pytest.approx(1)


def test_a_bound_pair_is_ever_rarer_at_larger_distances_and_a_free_pair_is_not():
    for first, second in combinations(range(2, 13), 2):
        if second >= 4:
            falls = all(np.diff(chances(two_flips(12, (first, second)))) < 1e-9)
            assert falls == (second == first + 1), (first, second)


def test_the_lower_boxes_push_each_other_and_their_links_give_m():
    ui = eyt.Explorer(tableau=two_flips(12, (4, 8)), panels="flips")
    assert "two waves, so m = −(3 + 7), which is the same as 2." in " ".join(words(ui).split())
    act(ui, "flips", "second:", "5")
    assert "Box 5 has no link" in words(ui) and "neighbours 56%" in words(ui)
    act(ui, "flips", "first:", "11")
    assert ui.tableau.rows[1] == (11, 12)
    act(ui, "flips", "second:", "4")
    assert ui.tableau.rows[1] == (3, 4)


def test_each_new_spin_brings_the_wave_with_the_most_turns():
    ui = eyt.Explorer(N=2, panels="turns")
    for tableau, k in [("12/3", 2), ("123/4", 3), ("1234/5", 4)]:
        act(ui, "turns", "add")
        assert f"wave of {k} turns is new. So it belongs to {tableau}," in words(ui)
    act(ui, "turns", "again")
    assert ui.N == 2 and ("turns", "add") in offered(ui)


@pytest.mark.parametrize("away", range(STEPS + 1))
def test_the_drawn_bonds_are_those_of_the_path_along_which_states_grow(away):
    pauli = np.array([[[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]])
    last, new, first = (
        [np.kron(np.kron(np.eye(2**site), s / 2), np.eye(4 >> site)) for s in pauli]
        for site in range(3)
    )

    def bond(a, b):
        return sum(x @ y for x, y in zip(a, b, strict=True))

    angle = np.pi / 2 * (1 - away / STEPS)
    R = np.cos(angle) * (2 * bond(last, new) + np.eye(8) / 2) + 1j * np.sin(angle) * np.eye(8)
    cross = [new[i - 2] @ first[i - 1] - new[i - 1] @ first[i - 2] for i in range(3)]
    old, fresh, twist = strengths(away)
    rest = R @ bond(new, first) @ R.conj().T - old * bond(last, first) - fresh * bond(new, first)
    assert any(np.allclose(rest, sign * 2 * twist * bond(last, cross)) for sign in (1, -1))


def test_the_new_spin_is_dragged_in():
    ui = eyt.Explorer(N=6, panels="weaving")
    assert re.findall(r"(\d+)%", words(ui)) == ["100", "0"]
    act(ui, "weaving", "away:", "0")
    assert re.findall(r"(\d+)%", words(ui)) == ["0", "100"] and "ring of 6" in words(ui)


def test_the_worked_case():
    e = eyt.Tableau("125/346").extend(2)
    assert (e.spinon_numbers, e.b0, e.m) == ((1, 4), -18, 5)
    assert [k for k, count in enumerate(e.tableau.links, 1) if count] == [2, 5]
