"""The Bethe roots of a tableau's state, and their picture."""

import pickle
from dataclasses import replace

import numpy as np
import pytest

import eyt_explorer as eyt
from eyt_explorer.maths.bethe import wronskian
from eyt_explorer.render.kit.picture import scene_of
from eyt_explorer.render.kit.scene import Circle, marks
from eyt_explorer.solvers import bethe_roots
from eyt_explorer.widgets.page import page_of
from tests.support import reference


def ground_state(N):
    return eyt.Tableau([range(1, N + 1, 2), range(2, N + 1, 2)]).bethe_state(2)


@pytest.mark.parametrize("case", reference("bethe_roots"), ids=lambda case: str(case["rows"]))
def test_roots_equal_the_reference_in_its_order(case):
    x = eyt.Tableau(case["rows"]).bethe_state(len(case["rows"]))
    for sea, expected in zip(x.roots, case["roots"], strict=True):
        assert sea == pytest.approx([complex(*root) for root in expected], abs=1e-6)


@pytest.mark.parametrize(("n", "N"), [(2, 1), (2, 2), (2, 7), (3, 6), (4, 5)])
def test_every_grown_state_has_roots_of_its_own(n, N):
    states = eyt.Chain(n, 1, N).bethe_states()
    for x in states:
        assert list(map(len, x.roots)) == [sum(x.shape[a:]) for a in range(1, len(x.shape))]
    distinct = {tuple(tuple(sea.round(4).tolist()) for sea in x.roots) for x in states}
    assert len(distinct) == len(states)


@pytest.mark.parametrize("text", ["12578/346", "1236/45/7", "125/37/4/6", "13/25/47/68"])
def test_roots_solve_the_nested_equations(text):
    t = eyt.Tableau(text)
    seas = [np.zeros(t.N), *t.bethe_state(4).roots, np.zeros(0)]
    for before, sea, after in zip(seas, seas[1:], seas[2:], strict=False):
        for x in sea:
            near, own = x - np.concatenate([before, after]), x - sea
            left = np.prod(near + 0.5j) * np.prod(own - 1j)
            right = np.prod(near - 0.5j) * np.prod(own + 1j)
            assert left == pytest.approx(-right, rel=1e-6, abs=1e-12)


def test_the_two_kinds_of_equation_agree_on_sixteen_sites():
    x = ground_state(16)
    (sea,) = wronskian.roots_of(x.tableau.rows)
    assert np.sort(sea) == pytest.approx(x.roots[0], abs=1e-7)


def test_a_long_ring_has_the_roots_of_its_energy():
    two_dots = eyt.Chain(2, 1, 30).sector("singlet").bethe_states(max_spinons=2)[7]
    for x, N in [(ground_state(200), 200), (two_dots, 30)]:
        assert N / 4 - np.sum(2 / (1 + 4 * x.roots[0] ** 2)) == pytest.approx(x.energy)
    assert ground_state(200).roots[0].dtype == float


def test_the_singular_pair_is_exact():
    (sea,) = eyt.Tableau("1236/45").bethe_state(2).roots
    assert sea.tolist() == [-0.5j, 0.5j]


def test_an_unpickled_state_has_its_roots():
    x = eyt.Tableau("12578/346").bethe_state(2)
    assert pickle.loads(pickle.dumps(x)).roots[0] == pytest.approx(x.roots[0])


def test_roots_of_another_state_are_refused():
    x = eyt.Tableau("12578/346").bethe_state(2)
    for wrong in (replace(x, energy=x.energy + 1e-4), replace(x, m=7)):
        with pytest.raises(ValueError, match="lack the state's energy or m"):
            _ = wrong.roots


def test_states_without_roots():
    plain = eyt.Chain(2, 1, 4).energies()[0]
    assert plain.roots is None
    with pytest.raises(ValueError, match="no Bethe roots"):
        eyt.draw(plain, roots=True)
    with pytest.raises(ValueError, match="only for σ = 1"):
        _ = eyt.Tableau("11/22").bethe_state(2).roots
    with pytest.raises(ValueError, match="up to 16 sites"):
        bethe_roots.of_state((tuple(range(1, 16)), (16, 17)), 2, 0.0, 0)


def test_the_picture_marks_every_root():
    scene = scene_of(eyt.draw(ground_state(100), roots=True))
    assert sum(isinstance(mark, Circle) for mark, _, _ in marks(scene.items)) == 50 + 1  # the key
    assert "singular pair" in eyt.draw(eyt.Tableau("12/34").bethe_state(2), roots=True).svg()
    assert "sea 2: 2 roots" in eyt.draw(eyt.Tableau("14/25/36").bethe_state(3), roots=True).svg()
    assert "no Bethe roots" in eyt.draw(eyt.Tableau("123").bethe_state(2), roots=True).svg()


def test_crowded_seas_of_real_roots_get_a_line_each():
    x = eyt.Tableau([range(first, 31, 3) for first in (1, 2, 3)]).bethe_state(3)
    assert list(map(len, x.roots)) == [20, 10]
    assert ">sea 2<" in eyt.draw(x, roots=True).svg()


def test_the_states_panel_shows_roots_on_request():
    page = page_of("n=2&N=6&tab=states")
    assert "imaginary part" not in page.frame()
    page.act("states", "roots")
    assert "imaginary part" in page.frame()
    assert "imaginary part" in page_of("n=2&N=6&tab=states&roots=1").frame()
