"""The paper's figures: what they state, and their three layouts."""

import pickle
import re
from fractions import Fraction

import pytest

import eyt_explorer as eyt
from eyt_explorer.figures import parts_of
from eyt_explorer.hosts.website.cells import as_html, run
from eyt_explorer.render.kit import palette
from eyt_explorer.render.kit.picture import scene_of
from eyt_explorer.render.kit.scene import Group, HitArea, Text, marks

GREEN = palette.light("green")


def lettering(items):
    return [mark for mark, _, _ in marks(items) if isinstance(mark, Text)]


def texts(picture):
    return [mark.text for mark in lettering(scene_of(picture).items)]


def targets(items):
    for item in items:
        if isinstance(item, Group):
            yield from [item] if item.target else targets(item.items)


def rows(number):
    return [group for part in parts_of(number) for group in targets(part.items)]


def number_in(text):
    return Fraction(text.replace("−", "-"))


@pytest.mark.parametrize("wide", [False, True])
@pytest.mark.parametrize("links, expected", [(False, []), (True, [4, 5, 6, 7, 8, 9])])
def test_figures_show_links_only_on_request(links, expected, wide):
    pictures = {k: eyt.figure(k, links=links, wide=wide) for k in range(1, 12)}
    assert [k for k, picture in pictures.items() if GREEN in picture.svg()] == expected


def test_figures_state_the_numbers_of_the_paper():
    momenta = [text for text in texts(eyt.figure(6)) if re.fullmatch(r"m = \d", text)]
    assert momenta == [f"m = {m}" for m in (0, 1, 2, 3, 2, 0)]
    assert "SU(3):  3³ = 27 = 1 + 8 + 8 + 10" in texts(eyt.figure(2))
    assert {"m = 1", "m = 0", "3 dots", "6 dots"} <= set(texts(eyt.figure(7)))
    assert {"(2,1,2,1)", "But m = 2, 3, 0, where (3,1) has 1, 2, 3."} <= set(texts(eyt.figure(9)))


@pytest.mark.parametrize("number, n, N, b0", [(6, 2, 4, -8), (8, 3, 3, -18), (9, 2, 4, -16)])
def test_each_m_follows_by_hand_from_the_spinon_numbers_beside_it(number, n, N, b0):
    assert any(text.endswith(f"N²/2 = −{-b0}.") for text in texts(eyt.figure(number)))
    for row in rows(number):
        shown = lettering(row.items)
        total = sum(number_in(a.text) - Fraction(1, 2) for a in shown if a.colour == "spinon")
        *columns, working, _ = (mark.text for mark in shown if mark.colour == "muted")
        assert sum(map(number_in, columns)) == total
        assert working == f"(−{-b0} + {total})/{n}"
        assert f"m = {Fraction(b0 + total, n) % N}" in [mark.text for mark in shown]


def test_figure_8_marks_the_tableau_of_the_papers_text():
    shown = texts(eyt.figure(8))
    start = shown.index("The example in the paper’s text") + 1
    assert "".join(shown[start : start + 6]) == "112233"
    assert next(text for text in shown[start:] if text.startswith("m = ")) == "m = 1"
    assert shown[start - 5] == "(3,2,1)"


@pytest.mark.parametrize("number, count", [(1, 9), (3, 7), (6, 6), (8, 11), (9, 10)])
def test_each_listed_tableau_can_be_clicked(number, count):
    assert len({eyt.Tableau(row.target.removeprefix("tableau:")) for row in rows(number)}) == count
    assert all(isinstance(row.items[0], HitArea) and row.title for row in rows(number))


@pytest.mark.parametrize("links", [False, True])
@pytest.mark.parametrize("number", range(1, 12))
def test_a_figure_suits_a_slide_and_a_phone(number, links):
    slide = scene_of(eyt.figure(number, links=links, wide=True))
    assert slide.width / slide.height == pytest.approx(16 / 9, rel=0.1)
    assert min(mark.size for mark in lettering(slide.items)) * 1920 / slide.width >= 16
    for part in parts_of(number, links):
        assert part.width <= 340 or number > 9
        assert min(mark.size for mark in lettering(part.items)) >= 11


def test_a_pickle_keeps_the_options():
    picture = eyt.figure(6, links=True, wide=True)
    assert pickle.loads(pickle.dumps(picture)).svg() == picture.svg()


@pytest.mark.parametrize("wide", [False, True])
@pytest.mark.parametrize("links", [False, True])
def test_the_site_keeps_the_options_in_stored_and_in_live_cells(links, wide):
    stored = as_html({"image/svg+xml": eyt.figure(6, links=links, wide=wide).svg()})
    assert run(f"eyt.figure(6, links={links}, wide={wide})", {"eyt": eyt})["html"] == stored
    assert (GREEN in stored) == links
    assert stored.count("<svg") == (1 if wide else len(parts_of(6)))
