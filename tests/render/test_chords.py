"""Singlets of spins ½ as chords: the mathematics, the picture, and the figure that turns them."""

from collections import Counter
from itertools import combinations, product
from math import atan2, prod, tau

import pytest

import eyt_explorer as eyt
from eyt_explorer.maths import chords
from eyt_explorer.render.kit.picture import scene_of
from eyt_explorer.render.kit.scene import Circle, Lines, marks
from tests.widgets.acting import act, words


def singlets(N):
    return eyt.Chain(n=2, N=N).sector("singlet")


def patterns(N):
    return [chords.pattern_of(t.rows) for t in singlets(N).tableaux()]


@pytest.mark.parametrize("N", range(2, 15, 2))
def test_the_orbits_give_the_tally(N):
    found = Counter(m for x in chords.orbits(patterns(N)) for m in chords.momenta(len(x), N))
    assert singlets(N).tally() == tuple(found[m] for m in range(N))


def test_each_tableau_has_its_own_pattern_and_no_chords_cross():
    assert len(set(patterns(10))) == 42
    for pattern in patterns(10):
        assert not any(a < c < b < d for (a, b), (c, d) in combinations(pattern, 2))


@pytest.mark.parametrize("N", [2, 4, 6, 8])
def test_a_translation_turns_a_pattern_and_changes_its_sign(N):
    def amplitude(pattern, spins):
        return prod(spins[i - 1] - spins[j - 1] for i, j in pattern)

    for pattern, spins in product(patterns(N), product((0, 1), repeat=N)):
        shifted = spins[-1:] + spins[:-1]
        assert amplitude(chords.turned(pattern), shifted) == -amplitude(pattern, spins)


def test_the_picture_joins_the_sites_of_each_bond():
    t = eyt.Tableau("125/346")
    drawn = [mark for mark, _, _ in marks(scene_of(eyt.draw(t, bonds=True)).items)]
    ring = max((x for x in drawn if isinstance(x, Circle)), key=lambda x: x.radius)
    (curves,) = (x.chains for x in drawn if isinstance(x, Lines) and x.stroke == "accent")

    def site(point):
        return round(atan2(point[0] - ring.x, ring.y - point[1]) * 6 / tau) % 6 + 1

    assert [(site(x[0]), site(x[-1])) for x in curves] == [(1, 4), (2, 3), (5, 6)]
    assert eyt.draw(t.extend(2), bonds=True).svg() == eyt.draw(t, bonds=True).svg()


@pytest.mark.parametrize("rows", ["123/4", "12", "14/25/36", "11/22"])
def test_only_a_singlet_of_spins_one_half_has_bonds(rows):
    with pytest.raises(ValueError, match="singlet of spins ½"):
        eyt.draw(eyt.Tableau(rows), bonds=True)


def test_bonds_need_su2_and_a_picture_of_their_own():
    t = eyt.Tableau("12/34")
    with pytest.raises(ValueError, match="n = 3"):
        eyt.draw(t.extend(3), bonds=True)
    with pytest.raises(TypeError, match="Choose bonds= or links="):
        eyt.draw(t, bonds=True, links=True)


def test_the_figure_closes_one_orbit_and_then_the_other():
    ui = eyt.Explorer(N=6, panels="orbits")
    for reply in [
        "None is back",
        "+1, so they have m = 0 and 3.",
        "−1, so they have m = 1, 3 and 5.",
    ]:
        assert "tally??????" in "".join(words(ui).split())
        act(ui, "orbits", "turn")
        assert reply in " ".join(words(ui).split())
    assert "tally110201" in "".join(words(ui).split())
    act(ui, "orbits", "again")
    assert "Turn them" in words(ui)
